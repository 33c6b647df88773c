import type { Amended } from '../model/content.js';
import { error, placeName, positionOf, warning, type Diagnostic, type Origin } from '../model/diagnostic.js';
import { HOST_FIELDS, type Entry, type Host } from '../model/record/index.js';
import { fieldNamed } from '../schema/field-names.js';
import { entryShape, LOCATING, type EntryFields } from '../schema/record/item.js';
import { didYouMean } from '../text/suggest.js';

/** An entry with `amends`: the fields that were typed in it, and the entry that they would make alone. */
export interface Amendment {
  readonly fields: EntryFields;
  readonly entry: Entry;
}

type Fields = Record<string, unknown>;

const ALWAYS = ['id', 'type', 'lang'];

/** Takes a field such as `year` or `in.pages` out of a record, or out of its host if it locates the record there. */
function drop(record: Fields, typed: string): boolean {
  const fields = entryShape.fields?.() ?? {};
  const [outer = '', inner] = typed.split('.');
  const name = fieldNamed(outer, fields);
  if (name === undefined || ALWAYS.includes(name)) return false;
  const less = (value: unknown, key: string): Fields => ({ ...(value as Fields), [key]: undefined });
  const hosts = record['in'] as readonly Host[] | undefined;
  const ofHost = HOST_FIELDS.includes(name) ? inner : isLocating(name) && record[name] === undefined ? name : undefined;
  if (ofHost !== undefined) record['in'] = hosts?.map((host) => less(host, fieldNamed(ofHost, fields) ?? ofHost));
  else if (inner !== undefined && name === 'extra') record[name] = less(record[name], inner);
  else if (inner !== undefined) return false;
  else record[HOST_FIELDS.includes(name) ? 'in' : name] = name === 'annotation' || name === 'section' ? [] : undefined;
  return true;
}

const isLocating = (name: string): boolean => (LOCATING as readonly string[]).includes(name);

const defined = (fields: object): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));

function amended(original: Entry, { fields, entry }: Amendment, diagnostics: Diagnostic[]): Entry {
  const { amends: _id, without = [], in: hosts, extra, annotation: _typed, annotations: _others, ...own } = fields;
  const record: Fields = { ...original };
  without.forEach((name, index) => {
    if (drop(record, name)) return;
    diagnostics.push(
      warning(positionOf(entry.origin, ['without', index]), {
        code: 'unknown-field',
        message: `"${name}" is not a field that can be taken away`,
        remedy: 'Name a field as it is typed in an entry, such as "notes" or "in.pages".',
      }),
    );
  });
  const old = record['in'] as readonly Host[] | undefined;
  const [host] = old?.length === 1 && (hosts?.length ?? 1) === 1 ? old : [];
  const located: Fields = {};
  for (const [name, value] of Object.entries(own)) {
    (host && isLocating(name) && record[name] === undefined ? located : record)[name] = value;
  }
  record['in'] = (host ? [{ ...host, ...hosts?.[0], ...located }] : (hosts ?? old))?.map(defined);
  if (extra ?? record['extra']) record['extra'] = defined({ ...(record['extra'] as Fields), ...extra });
  if (entry.annotation.length > 0) record['annotation'] = entry.annotation;
  if (entry.annotations) record['annotations'] = entry.annotations;

  const { file, line, column, key } = original.origin;
  const locate: Origin['locate'] = (path) =>
    positionOf(path[0] !== undefined && path[0] in fields ? entry.origin : original.origin, path);
  return defined({ ...record, origin: { file, line, column, key, locate } }) as unknown as Entry;
}

// While neither changes, the result is the same object, and so is not described again.
const made = new WeakMap<Amendment, { original: Entry; entry: Entry; diagnostics: Diagnostic[] }>();

/** Lays each amendment over the record that it names, by its id or by its key in the exported file. */
export function amend(
  read: readonly Entry[],
  amendments: readonly Amendment[],
  diagnostics: Diagnostic[],
): { entries: readonly Entry[]; amended?: ReadonlyMap<string, Amended> } {
  if (amendments.length === 0) return { entries: read };
  const entries = [...read];
  const places = new Map<string, number>();
  for (const [index, { origin }] of read.entries()) {
    // A key that several records have names none of them.
    if (origin.key !== undefined) places.set(origin.key, places.has(origin.key) ? -1 : index);
  }
  read.forEach(({ id }, index) => places.set(id, index));
  const done = new Map<number, Amended>();
  for (const amendment of amendments) {
    const { amends: id = '', origin } = amendment.entry;
    const [at, index] = [positionOf(origin, ['amends']), places.get(id) ?? -1];
    const [original, earlier] = [read[index], done.get(index)];
    if (!original) {
      diagnostics.push(
        error(at, {
          code: 'unknown-id',
          message: `there is no record "${id}" to amend`,
          remedy: `${didYouMean(id, places.keys())}If it was renamed or deleted at its source, change "amends" or remove this entry.`,
        }),
      );
    } else if (earlier) {
      diagnostics.push(
        error(at, {
          code: 'duplicate-id',
          message: `the record "${id}" is already amended at ${placeName(earlier.origin)}`,
          remedy: 'Put all the changes to one record in one entry.',
        }),
      );
    } else {
      let kept = made.get(amendment);
      if (kept?.original !== original) {
        const found: Diagnostic[] = [];
        made.set(amendment, (kept = { original, entry: amended(original, amendment, found), diagnostics: found }));
      }
      diagnostics.push(...kept.diagnostics);
      entries[index] = kept.entry;
      done.set(index, { origin, original });
    }
  }
  return { entries, amended: new Map([...done].map(([index, each]) => [entries[index]?.id ?? '', each])) };
}
