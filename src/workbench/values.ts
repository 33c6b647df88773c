// The values of a form, which has only text, lists and sets of fields.
import type { Raw, RawMap } from '../model/record/index.js';
import { isList, isMap } from '../schema/shape.js';

export const itemsOf = (raw: Raw): readonly Raw[] =>
  isList(raw) ? raw : raw === undefined || raw === null ? [] : [raw];

export const textOf = (raw: Raw): string => (typeof raw === 'object' || raw === undefined ? '' : String(raw));

/** A copy with its numbers and flags as text, as a form has them. */
export const asFormValue = (value: object): RawMap =>
  JSON.parse(JSON.stringify(value), (_, inner: Raw) => (typeof inner === 'object' ? inner : textOf(inner))) as RawMap;

const sorted = (_: string, raw: Raw): Raw =>
  isMap(raw) ? Object.fromEntries(Object.entries(raw).sort(([a], [b]) => (a < b ? -1 : 1))) : raw;

export const isSame = (a: Raw, b: Raw): boolean =>
  a === b || JSON.stringify(a ?? null, sorted) === JSON.stringify(b ?? null, sorted);

/** A value without the boxes that were left empty. Whatever is as it was in `base` stays exactly so. */
function cleaned(raw: Raw, base?: Raw): Raw {
  if (base !== undefined && isSame(raw, base)) return base;
  if (isList(raw)) {
    const asItWas = (item: Raw): Raw => itemsOf(base).find((old) => isSame(old, item));
    const items = raw.map((item) => cleaned(item, asItWas(item))).filter((item) => item !== undefined);
    return items.length > 1 || (items.length > 0 && isList(base)) ? items : items[0];
  }
  if (!isMap(raw)) return textOf(raw).trim() || undefined;
  const pairs = Object.entries(raw).map(
    ([name, value]) => [name, cleaned(value, isMap(base) ? base[name] : undefined)] as const,
  );
  const kept = pairs.filter(([name, value]) => name !== '' && value !== undefined);
  return kept.length > 0 ? Object.fromEntries(kept) : undefined;
}

export const cleanedFields = (fields: RawMap, base: RawMap = {}): RawMap => (cleaned(fields, base) ?? {}) as RawMap;

export const differing = (...versions: readonly RawMap[]): string[] =>
  [...new Set(versions.flatMap(Object.keys))].filter((name) =>
    versions.some((one) => !isSame(one[name], versions[0]?.[name])),
  );

/** `theirs`, with the fields in which `mine` differs from `base`. */
export const rebased = (base: RawMap, mine: RawMap, theirs: RawMap): RawMap => ({
  ...theirs,
  ...Object.fromEntries(differing(base, mine).map((name) => [name, mine[name]])),
});

export const without = (fields: RawMap, ...names: readonly string[]): RawMap =>
  Object.fromEntries(Object.entries(fields).filter(([name]) => !names.includes(name)));
