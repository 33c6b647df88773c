// A probe is a record with a marker in place of each text. Describing it shows which fields a style prints, whatever
// the style does inside.
import type { FieldPath } from '../../model/diagnostic.js';
import { OTHERS, type Entry } from '../../model/record/index.js';
import { entryShape, fieldTopics } from '../../schema/record/item.js';
import { lazy } from '../../text/collect.js';

type Fields = Readonly<Record<string, unknown>>;

/** An entry's fields that place it in the bibliography, and are no part of its description. */
const ACCESS = new Set(Object.keys(fieldTopics['Arrangement and access']));

/** The fields that hold another record. */
export const holders = lazy(() => {
  const host = entryShape.fields?.()?.['in']?.[0].fields?.() ?? {};
  return new Set<unknown>(Object.keys(host).filter((name) => host[name]?.[0].fields?.()?.['volumes']));
});

/** Fields that link, or pass to templates. */
const PASSED = new Set(['origin', 'extra', 'id', 'entry', 'source']);

/** Fields that say how the others print. */
export const STEERING = new Set(['type', 'lang', 'heading', 'order', 'printRoles', 'as']);

const isPassed = (field: string, depth: number): boolean => PASSED.has(field) || (depth === 0 && ACCESS.has(field));

/** A word such as `others`, `maps` or `ru` may mean something to a style, so a marker cannot stand for it. */
const KEYWORD = /^[a-z][a-zA-Z-]{0,24}$/;

const isDate = (value: object): boolean => typeof (value as Fields)['year'] === 'number';

/** Equal for records that have the same probe. */
export function outlineOf(value: unknown, depth = 0): string {
  if (typeof value === 'string') return value >= 'a' && value < '{' && KEYWORD.test(value) ? `=${value}` : '';
  if (typeof value !== 'object' || value === null) return typeof value === 'number' ? '' : `=${String(value)}`;
  let outline = '(';
  if (Array.isArray(value)) for (const item of value) outline += `${outlineOf(item, 1)},`;
  else
    for (const field in value)
      if (!isPassed(field, depth)) outline += `${field}${outlineOf((value as Fields)[field], 1)},`;
  return `${outline})`;
}

/** One value of a record. A flag, a date or a keyword has no marker. */
export interface Leaf {
  readonly path: FieldPath;
  readonly marker?: string;
}

const letters = (count: number): string => count.toString(20).replace(/\d/g, (digit) => 'klmnoprstu'.charAt(+digit));

export function probeOf(entry: Entry): { readonly probe: Entry; readonly leaves: readonly Leaf[] } {
  const leaves: Leaf[] = [];
  function marked(value: unknown, path: FieldPath): unknown {
    if (value === undefined || value === false || value === OTHERS) return value;
    if (Array.isArray(value)) return value.map((item, index) => marked(item, [...path, index]));
    if (typeof value === 'object' && value !== null && !isDate(value)) {
      const fields = Object.entries(value).map(([field, inner]: [string, unknown]) => [
        field,
        isPassed(field, path.length) || STEERING.has(field) ? inner : marked(inner, [...path, field]),
      ]);
      return Object.fromEntries(fields);
    }
    const marker = typeof value === 'string' && !KEYWORD.test(value) ? `qz${letters(leaves.length)}zq` : undefined;
    leaves.push({ path, marker });
    return marker ? `Q${marker.slice(1)}` : value;
  }
  return { probe: marked(entry, []) as Entry, leaves };
}

export const valueAt = (record: object, path: FieldPath): unknown =>
  path.reduce<unknown>((value, step) => (value as Fields | undefined)?.[step], record);

function other(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(other);
  if (typeof value === 'string') return 'Xxq 1717';
  if (typeof value === 'number') return value === 1 ? 2 : value - 1;
  if (typeof value !== 'object' || value === null) return undefined;
  return Object.fromEntries(
    Object.entries(value).map(([field, inner]: [string, unknown]) => [
      field,
      PASSED.has(field) || STEERING.has(field) ? inner : other(inner),
    ]),
  );
}

/** The record with other values at this place. If it prints as before, nothing there is used. */
export function altered<T>(value: T, [step, ...rest]: FieldPath): T {
  if (step === undefined) return other(value) as T;
  const inner = altered((value as Fields)[step], rest);
  return (Array.isArray(value) ? value.with(step as number, inner) : { ...value, [step]: inner }) as T;
}
