import { error, hasErrors, positionOf, warning, type Diagnostic } from '../model/diagnostic.js';
import { Memo } from '../model/memo.js';
import type { Prose } from '../model/prose.js';
import type { Entry, Item } from '../model/record/index.js';
import { isMap, Reading, type Shape } from '../schema/index.js';
import { entryShape, type EntryFields } from '../schema/record/item.js';
import { familyOf } from '../names/order.js';
import { guessLanguage } from '../text/script.js';
import { fingerprint, slugify, uniqueNames } from '../text/slug.js';
import { yearOf } from '../text/year.js';
import { readAnnotation } from './annotation.js';
import type { Located } from './yaml.js';

/** What an entry takes from its surroundings when its own fields are silent. */
export interface EntryDefaults {
  readonly language: string;
  readonly section: readonly string[];
  /** Absent where a file holds many entries, whose ids are then made from their words. */
  readonly id?: string;
  readonly annotation?: Prose;
}

/** Checks fields against a shape. Returns nothing if that finds an error. */
export function readFields<T>(shape: Shape<T>, { raw, origin }: Located, diagnostics: Diagnostic[]): T | undefined {
  if (raw !== null && !isMap(raw)) {
    const remedy = 'Write each field on its own line as "name: value", with a space after the colon.';
    diagnostics.push(
      error(origin, { code: 'wrong-value', message: 'fields such as "title: …" were expected here', remedy }),
    );
    return undefined;
  }
  const found: Diagnostic[] = [];
  const value = shape.read(raw ?? {}, new Reading(origin, found));
  diagnostics.push(...found);
  return hasErrors(found) ? undefined : value;
}

/** `shaumian-1968-osnovaniia`: the first name, the year and the title's first words. */
export function readableId(item: Item & { readonly verbatim?: string }): string {
  const person = (item.author ?? item.editor ?? item.compiler)?.[0];
  const name = person ? slugify(familyOf(person), 24) : '';
  const words = slugify(item.title ?? item.verbatim ?? '', 80).split('-');
  const title = (words.some((word) => word.length > 3) ? words.filter((word) => word.length > 3) : words).slice(
    0,
    name ? 1 : 3,
  );
  const year = yearOf(item);
  return (name ? [name, year, ...title] : [...title, year]).filter(Boolean).join('-') || 'entry';
}

/** The ids that a record which failed its check would have had, so that references to it raise no second error. */
export const typedId = ({ raw }: Located): string[] => (isMap(raw) && typeof raw['id'] === 'string' ? [raw['id']] : []);

const madeUpIds = new WeakSet<Entry>();

/** Whether the id is made from the entry's words, and so changes with them. */
export const hasMadeUpId = (entry: Entry): boolean => madeUpIds.has(entry);

function wordsForLanguage(fields: EntryFields): string {
  const [author] = fields.author ?? [];
  const title = fields.title ?? fields.verbatim ?? '';
  if (/\p{L}/u.test(title)) return title;
  return [author && familyOf(author), fields.subtitle?.[0], fields.place?.[0]?.name, fields.in?.[0]?.title].join(' ');
}

/** Checks a record and fills in its defaults. Returns nothing after reporting an error. */
export function readEntry(located: Located, defaults: EntryDefaults, diagnostics: Diagnostic[]): Entry | undefined {
  const { origin } = located;
  const fields = readFields(entryShape, located, diagnostics);
  if (!fields) return undefined;
  if (fields.without && !fields.amends) {
    diagnostics.push(
      warning(positionOf(origin, ['without']), {
        code: 'unknown-field',
        message: '"without" is ignored in an entry that amends no record',
        remedy: 'Add "amends: …" with the id of the record, or remove this field.',
      }),
    );
  }
  if (!(
    fields.amends ??
    fields.title ??
    fields.reviewOf ??
    fields.abstractOf ??
    fields.entry ??
    fields.verbatim ??
    fields.draft
  )) {
    const remedy = 'Add "title: …". If the item has none, supply one in square brackets.';
    diagnostics.push(error(origin, { code: 'missing-field', message: 'this entry has no title', remedy }));
    return undefined;
  }
  // A literal that opens with a spread gets a hidden class of its own in V8, which slows every later stage.
  const entry: Entry = Object.assign({}, fields, readAnnotation(fields, origin, defaults, diagnostics), {
    id: fields.id ?? defaults.id ?? readableId(fields),
    type: fields.type ?? (fields.in ? 'article' : 'book'),
    lang: fields.lang ?? guessLanguage(wordsForLanguage(fields), defaults.language),
    section: fields.section ?? defaults.section,
    origin,
  });
  if ((fields.id ?? defaults.id) === undefined) madeUpIds.add(entry);
  return entry;
}

/** Tells apart made-up ids that clash, by the entries' own fields, so that the order of files does not matter. */
export function settleIds(entries: readonly Entry[], memo = new Memo()): readonly Entry[] {
  const repeats = memo.keyed('read.ids', entries, ({ id }) => id).repeats();
  if (repeats.length === 0) return entries;
  const clashing = new Set(repeats.map(({ id }) => id));
  const unique = uniqueNames();
  return entries.map((entry) => {
    if (!clashing.has(entry.id) || !madeUpIds.has(entry)) return entry;
    const digest = fingerprint(JSON.stringify({ ...entry, origin: undefined, annotation: undefined }));
    const settled = { ...entry, id: unique(`${entry.id}-${digest.slice(-4)}`) };
    madeUpIds.add(settled);
    return settled;
  });
}
