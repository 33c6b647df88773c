import type { Description } from '../model/description.js';
import { span } from '../model/part.js';
import type { Entry, RawMap } from '../model/record/index.js';
import { language, type Reading } from '../schema/index.js';
import { didYouMean } from '../text/suggest.js';
import { ISBD_STYLES } from './isbd/styles/index.js';
import { SENTENCE_STYLES } from './sentence/styles/index.js';
import type { Describer, Setup, Style, Surroundings } from './style.js';
import { field } from './text.js';
import { checkTerms } from './unknown-terms.js';

export type * from './style.js';

export const STYLES: readonly Style[] = [...ISBD_STYLES, ...SENTENCE_STYLES];

export interface StyleChoice extends Setup {
  readonly style: string;
  readonly options?: RawMap | undefined;
  /** Words a description in the style's place, where it can. Headings for the indexes remain the style's. */
  readonly describe?: ((entry: Entry) => Description | undefined) | undefined;
}

/** A finished description files by its opening words, as an entry under its title does. */
const verbatim = (text: string): Description =>
  text
    .split('\n')
    .map((line, index) =>
      index === 0
        ? { kind: 'main', children: [span('title', field(line))] }
        : { kind: 'level', children: [field(line)] },
    );

/** The description, after `mark` if the item was not examined de visu. The mark is no part of the heading. */
function markUnseen(description: Description, { unseen }: Entry, mark: string): Description {
  const first = description[0];
  if (!unseen || !first || mark === 'none') return description;
  return description.with(0, { kind: first.kind, children: [mark, ...first.children] });
}

/** An option of another style is no fault, so that one folder can be built in any style. */
function readOptions(style: Style, typed: RawMap, reading: Reading): Record<string, unknown> {
  const known = new Set(['language', ...STYLES.flatMap(({ options }) => Object.keys(options))]);
  for (const key of Object.keys(typed).filter((name) => !known.has(name))) {
    const own = ['language', ...Object.keys(style.options)];
    const remedy = `${didYouMean(key, own)}The options of ${style.id} are: ${own.join(', ')}.`;
    reading.fail({ code: 'unknown-option', message: `unknown option "${key}"`, remedy }, key);
  }
  return Object.fromEntries(
    Object.entries(style.options).map(([key, option]) => [
      key,
      reading.at(key, option.shape, typed[key]) ?? option.default,
    ]),
  );
}

/** Settles a style and its options. Returns nothing for an unknown style; every fault goes to `reading`. */
export function createDescriber(
  { style: id, options = {}, describe, ...setup }: StyleChoice,
  reading: Reading,
): Describer | undefined {
  const style = STYLES.find((candidate) => candidate.id === id);
  if (!style) {
    const ids = STYLES.map((candidate) => candidate.id);
    const remedy = `${didYouMean(id, ids)}Use one of: ${ids.join(', ')}; or name a .csl file of the content folder.`;
    return reading.fail({ code: 'unknown-style', message: `unknown style "${id}"`, remedy }, 'style');
  }
  checkTerms(setup.terms, reading);
  reading.path.push('options');
  const own = reading.at('language', language, options['language']) ?? setup.language;
  const settled = readOptions(style, options, reading);
  const describer = style.create(settled, { ...setup, language: own });
  reading.path.pop();
  const mark = typeof settled['unseenMark'] === 'string' ? settled['unseenMark'] : 'none';
  const finished = (entry: Entry, surroundings?: Surroundings, described?: Description): Description =>
    markUnseen(
      entry.verbatim
        ? verbatim(entry.verbatim)
        : (describe?.(entry) ?? described ?? describer.describe(entry, surroundings)),
      entry,
      mark,
    );
  return {
    rangeDash: describer.rangeDash,
    personHeading: (person, lang) => describer.personHeading(person, lang),
    bodyHeading: (body, lang) => describer.bodyHeading(body, lang),
    describe: (entry, surroundings) => finished(entry, surroundings),
    describeSequence(entries) {
      const described = describer.describeSequence?.(entries);
      return entries.map((entry, index) => finished(entry, undefined, described?.[index]));
    },
  };
}
