import { error, hasErrors, positionOf, warning, type Diagnostic } from '../model/diagnostic.js';
import type { Prose } from '../model/prose.js';
import type { Entry } from '../model/record/index.js';
import { isMap, Reading, type Shape } from '../schema/index.js';
import { entryShape, type EntryFields } from '../schema/record/item.js';
import { familyOf } from '../names/order.js';
import { guessLanguage } from '../text/script.js';
import { readAnnotation } from './annotation.js';
import { madeUpIds, readableId } from './made-up-ids.js';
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

/** The ids that a record which failed its check would have had, so that references to it raise no second error. */
export const typedId = ({ raw }: Located): string[] => (isMap(raw) && typeof raw['id'] === 'string' ? [raw['id']] : []);

/** Whether the fields say which item is meant. */
const isNamed = ({ amends, title, reviewOf, abstractOf, entry, verbatim }: EntryFields): boolean =>
  Boolean(amends ?? title ?? reviewOf ?? abstractOf ?? entry ?? verbatim);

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
  if (!fields.draft && !isNamed(fields)) {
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
