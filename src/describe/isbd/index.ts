import { span, type Part } from '../../model/part.js';
import type { Item, Person } from '../../model/record/index.js';
import { capitalise } from '../../text/case.js';
import { markup } from '../../text/markup.js';
import { directName, invertedName } from '../../text/person.js';
import { Joiner } from '../join.js';
import type { Describer, Setup } from '../style.js';
import { termsFor, type Terms } from '../terms/index.js';

const AREA = '. – ';
const joiner = new Joiner({ absorbsStop: /\.$/, keepsSpace: /\d-$/ });

const titleArea = (item: Item): Part | undefined =>
  joiner.join('group', [
    ['', item.title && span('title', markup(item.title))],
    [' : ', joiner.list(' : ', item.subtitle?.map(markup) ?? [])],
    [' / ', joiner.list(' ; ', [item.author?.map(directName).join(', '), ...(item.responsibility ?? [])])],
  ]);

const publicationArea = (item: Item): Part | undefined =>
  joiner.join('imprint', [
    ['', item.place?.map(({ name }) => name).join(' ; ')],
    [' : ', item.publisher?.map(({ name }) => name).join(' : ')],
    [', ', item.year ?? item.date?.text],
  ]);

const designation = ({ volume, issue }: Item, terms: Terms): string =>
  capitalise([volume && `${terms.volume} ${volume}`, issue && `${terms.issue} ${issue}`].filter(Boolean).join(', '));

function areas(item: Item, terms: Terms): Part | undefined {
  const hosts = item.in?.map((host) =>
    joiner.list(AREA, [
      host.title,
      publicationArea(host),
      designation(host, terms),
      host.pages && capitalise(`${terms.pages} ${host.pages}`),
    ]),
  );
  return joiner.join('group', [
    ['', titleArea(item)],
    [' // ', joiner.list(' ; ', hosts ?? [])],
    [AREA, publicationArea(item)],
    [AREA, item.pages && span('extent', `${item.pages} ${terms.pages}`)],
  ]);
}

/** The ISBD family: areas parted by prescribed punctuation. */
export function isbdDescriber(setup: Setup): Describer {
  const personHeading = (person: Person): string => invertedName(person);
  return {
    rangeDash: '-',
    personHeading,
    bodyHeading: ({ units }) => units.map(({ name }) => name).join('. '),
    describe(entry) {
      const terms = termsFor(setup.language ?? entry.lang, setup);
      const [first] = entry.author && entry.author.length < 4 ? entry.author : [];
      const main = joiner.list('. ', [first && span('heading', personHeading(first)), areas(entry, terms)]);
      const levels =
        entry.volumes?.map((volume) => joiner.list(': ', [designation(volume, terms), areas(volume, terms)])) ?? [];
      return [main, ...levels].map((part, index) => ({
        kind: index === 0 ? 'main' : 'level',
        children: joiner.close(part ?? ''),
      }));
    },
  };
}
