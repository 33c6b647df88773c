import type { Description, Paragraph } from '../../model/description.js';
import type { Entry, Item } from '../../model/record/index.js';
import type { Describer, Setup, Surroundings } from '../style.js';
import { entryLines } from './entry.js';
import { atCitedPlace, firstFootnote, footnotes } from './footnotes.js';
import { bodyName, headingName } from './names.js';
import type { FamilyOptions } from './options.js';
import type { Profile } from './profile.js';
import type { Line } from './publication.js';
import { RANGE_DASH, Rules, Scope } from './scope.js';
import { close, type Piece } from './signs.js';

/** A reference in parentheses is part of a sentence, and takes no stop. */
const citation = ({ cite }: Item, text: Piece): Line => ({
  kind: 'main',
  text,
  isOpen: cite?.form === 'imprint' || cite?.form === 'place',
});

/** The older family of styles, in which elements follow one another as sentences. */
export function sentenceDescriber(profile: Profile, options: FamilyOptions, setup: Setup): Describer {
  const rules = new Rules(profile, options, setup);
  const scopeOf = (entry: Entry, surroundings?: Surroundings): Scope =>
    new Scope(rules, entry, entry.lang, surroundings);

  function finished(lines: readonly Line[]): Description {
    const paragraphs: Paragraph[] = [];
    for (const { kind, text, isOpen } of lines) {
      if (text) paragraphs.push({ kind, children: isOpen || !options.finalStop ? [text] : close(text) });
    }
    return paragraphs;
  }

  function describe(entry: Entry, surroundings?: Surroundings): Description {
    const [item, scope] = [atCitedPlace(entry), scopeOf(entry, surroundings)];
    const isBrief = options.footnotes || item.cite?.form !== undefined;
    return finished(isBrief ? [citation(item, firstFootnote(item, scope))] : entryLines(item, scope));
  }

  const describeSequence = (entries: readonly Entry[]): Description[] =>
    footnotes(entries, scopeOf).map((text, index) => finished([citation(entries[index] ?? {}, text)]));

  return {
    describe,
    ...(options.footnotes && { describeSequence }),
    personHeading: (person) => headingName(person, rules),
    bodyHeading: (body, lang) => bodyName(body, lang, rules),
    rangeDash: RANGE_DASH,
  };
}
