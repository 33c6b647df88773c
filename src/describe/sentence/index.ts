import { span, type Part } from '../../model/part.js';
import type { Item, Person } from '../../model/record/index.js';
import { capitalise } from '../../text/case.js';
import { markup } from '../../text/markup.js';
import { familyOf, initialsOf } from '../../text/person.js';
import { Joiner } from '../join.js';
import type { Describer, Setup } from '../style.js';
import { termsFor, type Terms } from '../terms/index.js';

const joiner = new Joiner({ absorbsStop: /[.!?…]$/ });

const personHeading = (person: Person): string => `${familyOf(person)} ${initialsOf(person)}`.trim();

function sentences(item: Item, terms: Terms): Part | undefined {
  const hosts = item.in?.map(({ title = '', year, issue, pages }) =>
    joiner.list(', ', [
      `«${title}»`,
      year,
      issue && `${terms.issue} ${issue}`,
      pages && `${terms.pages} ${pages.replace('-', '—')}`,
    ]),
  );
  const own = joiner.list('. ', [
    item.volume && capitalise(`${terms.volume} ${item.volume}`),
    item.title && span('title', markup(item.title)),
    ...[...(item.subtitle ?? []), ...(item.responsibility ?? [])].map((phrase) => markup(capitalise(phrase))),
    joiner.list(', ', [
      item.place?.map(({ name }) => name).join('—'),
      ...(item.publisher ?? []).map(({ name }) => name),
      item.year,
    ]),
    item.pages && span('extent', `${item.pages} ${terms.pages}`),
  ]);
  return joiner.list('.— ', [own, joiner.list('; ', hosts ?? [])]);
}

/** The older family: elements follow one another as sentences. */
export const sentenceDescriber = (setup: Setup): Describer => ({
  rangeDash: '—',
  personHeading,
  bodyHeading: ({ units }) => units.map(({ name }) => name).join('. '),
  describe(entry) {
    const terms = termsFor(entry.lang, setup);
    const heading =
      entry.author && entry.author.length < 4 && span('heading', entry.author.map(personHeading).join(', '));
    const main = joiner.list('. ', [heading, sentences(entry, terms)]);
    const levels = entry.volumes?.map((volume) => sentences(volume, terms)) ?? [];
    return [main, ...levels].map((part, index) => ({
      kind: index === 0 ? 'main' : 'level',
      children: joiner.close(part ?? ''),
    }));
  },
});
