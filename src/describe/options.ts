import { convert, flag, listOrNone, oneOf, text, wholeNumber, type Reading, type Shape } from '../schema/index.js';
import type { Option } from './style.js';

/** The values that a table of options yields. */
export type OptionValues<Table> = {
  readonly [Key in keyof Table]: Table[Key] extends { readonly default: infer Value } ? Value : never;
};

/** One of a few words. The first is the default. */
export const choice = <const Word extends string>(
  words: readonly [Word, ...Word[]],
  explanation: string,
): Option<Word> => ({ shape: oneOf(words), default: words[0], explanation });

export const toggle = (byDefault: boolean, explanation: string): Option<boolean> => ({
  shape: flag,
  default: byDefault,
  explanation,
});

/** A whole number from 1. Left unset, the standard's own rule applies. */
export const limit = (explanation: string): Option<number | undefined> => ({
  shape: wholeNumber(),
  default: undefined,
  explanation,
});

/** Any of a few words: a list, or one text with commas as on the command line. `none` is the empty list. */
export function choices<const Word extends string>(
  words: readonly Word[],
  explanation: string,
): Option<readonly Word[]> {
  const word = oneOf(words);
  const split = (value: string, reading: Reading): Word[] =>
    value === 'none' ? [] : value.split(/\s*,\s*/).flatMap((piece) => word.read(piece, reading) ?? []);
  const pieces: Shape<readonly Word[]> = convert(listOrNone(convert(text, split)), (groups) => groups.flat());
  return { shape: { ...pieces, summary: word.summary.replace('one of', 'any of') }, default: [], explanation };
}

/** The same options with some defaults of a style's own. */
export function withDefaults<Table extends Readonly<Record<string, object>>>(
  table: Table,
  defaults: NoInfer<Partial<OptionValues<Table>>>,
): Table {
  const changed = Object.entries<unknown>(defaults).map(([key, value]): [string, object] => [
    key,
    { ...table[key], default: value },
  ]);
  return { ...table, ...Object.fromEntries(changed) };
}

/** The elements that a description may be told to leave out. */
const ELEMENTS = [
  'subtitle',
  'parallel',
  'parallelStatements',
  'laterStatements',
  'qualifiers',
  'publisher',
  'function',
  'printer',
  'extent',
  'illustrations',
  'size',
  'accompanying',
  'series',
  'seriesDetails',
  'notes',
  'contents',
  'printRun',
  'numbers',
  'price',
] as const;

export type Element = (typeof ELEMENTS)[number];

/** The options that every style has. */
export const COMMON_OPTIONS = {
  layout: choice(['index', 'card'], 'An entry run in as in a list, or the paragraphs of a catalogue card.'),
  headings: toggle(true, '`false` prints the description with no heading.'),
  headingKinds: choice(
    ['all', 'persons'],
    '`persons` puts under its title any entry that would go under another heading.',
  ),
  headingNames: choice(['first', 'all'], '`all` names every author in the heading, however many.'),
  forenames: choice(['typed', 'initials'], 'Forenames in headings and indexes.'),
  headingComma: toggle(true, 'A comma between the family name and the forenames in headings and indexes.'),
  abbreviatePlaces: toggle(true, 'Shortens the places that the standard shortens, such as `М.` and `თბ.`'),
  abbreviateWords: toggle(false, 'Shortens the listed words in subtitles, statements and notes. Never in titles.'),
  terms: choice(
    ['item', 'bibliography'],
    "Whose language words such as `p.` and `ill.` take: the item's or the bibliography's.",
  ),
  volumes: choice(['full', 'short'], '`short` gives the common part of a set, with no line for each volume.'),
  oneVolume: choice(['commonTitle', 'ownTitle'], "Whether a single volume goes under the set's title or its own."),
  maxNames: limit('The most names in one role that are printed before "and others".'),
  maxPlaces: limit('The most places of publication.'),
  maxPublishers: limit('The most publishers.'),
  placeholders: toggle(true, 'What the imprint lacks leaves the mark that the standard prescribes.'),
  transcription: choice(['added', 'instead', 'none'], 'Whether a `transcription` joins the original or replaces it.'),
  finalStop: toggle(true, 'A full stop closes each paragraph.'),
  reviews: choice(['attached', 'subtitle', 'annotation'], 'Where a review names the work reviewed.'),
  unseenMark: { shape: text, default: '*', explanation: 'The sign before an item that was not examined, or `none`.' },
  fullness: choice(
    ['full', 'extended', 'short'],
    'Everything that the record holds; all but the least needed elements; or only what identifies the item.',
  ),
  omit: choices(ELEMENTS, 'Elements to leave out, besides those that `fullness` does.'),
};
