import { LIMITS } from '../../../model/limits.js';
import type { Raw, RawMap } from '../../../model/record/index.js';
import { isList, isMap } from '../../../schema/index.js';
import { omit, type Fields } from '../../common/fields.js';
import { jsonIn } from '../../common/json.js';
import type { MarcField } from '../field.js';
import { digestOf, OWN_SOURCE, type Rider } from '../rider.js';
import { peek, type MarcFields } from './record.js';

const isShallow = (raw: Raw, depth = 0): boolean =>
  typeof raw !== 'object' ||
  raw === null ||
  (depth < LIMITS.nesting && Object.values(raw).every((inner: Raw) => isShallow(inner, depth + 1)));

function parseRider(text: string): Rider | undefined {
  const raw = jsonIn(text);
  const hasLists = isMap(raw) && [raw['without'], raw['tags']].every((list) => list === undefined || isList(list));
  return hasLists && isMap(raw['fields']) && isShallow(raw) ? (raw as unknown as Rider) : undefined;
}

/** What our own export put in fields 887, but for what has since been edited in the MARC fields that say the same. */
export function ridersIn(fields: MarcFields, all: readonly MarcField[]): Rider[] {
  let pieces: MarcField[] = [];
  return fields.all('887').flatMap((field) => {
    if (peek(field, '2') !== OWN_SOURCE) return [];
    // A long rider runs on through several fields.
    pieces = peek(field, 'a')?.startsWith('{"fields":') ? [field] : [...pieces, field];
    const rider = peek(field, 'a')?.endsWith('}') && parseRider(pieces.map((piece) => peek(piece, 'a')).join(''));
    if (!rider) return [];
    for (const piece of pieces) fields.take(piece, 'a');
    if (rider.tags && rider.digest !== digestOf(all, rider.tags)) return [];
    for (const loose of fields.all(...(rider.tags ?? [])))
      fields.take(loose, loose.subfields.map(({ code }) => code).join(''));
    return [rider];
  });
}

export function withRiders(fields: RawMap, riders: readonly Rider[]): Fields {
  const replaced = riders.flatMap(({ without = [] }) => without);
  const kept = Object.entries(omit(fields, replaced));
  return Object.fromEntries([...kept, ...riders.flatMap((rider) => Object.entries(rider.fields))]);
}
