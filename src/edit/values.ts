import { startOf } from '../model/diagnostic.js';
import type { Raw, RawMap } from '../model/record/index.js';
import { parseYaml } from '../read/yaml.js';
import { fieldNamed } from '../schema/field-names.js';
import { isList, isMap, Reading, typedWording, type Shape } from '../schema/index.js';

export type AnyShape = Shape<unknown> | undefined;

/** A value as text that is equal for equal values: the order of fields does not count, and every scalar is text. */
export function keyOf(raw: Raw): string {
  if (isList(raw)) return `[${raw.map(keyOf).join()}]`;
  if (!isMap(raw)) return JSON.stringify(String(raw ?? '').normalize('NFC'));
  const names = Object.keys(raw).filter((name) => raw[name] !== undefined);
  return `{${names
    .sort()
    .map((name) => JSON.stringify(name) + keyOf(raw[name]))
    .join()}}`;
}

export const isSame = (a: Raw, b: Raw): boolean => a === b || keyOf(a) === keyOf(b);

export const isBlank = (raw: Raw): boolean => raw === undefined || raw === null || raw === '';

/** The changes that turn one set of fields into another. `null` removes a field. */
export function changesBetween(before: RawMap, after: RawMap): RawMap {
  const names = [...new Set([...Object.keys(before), ...Object.keys(after)])];
  return Object.fromEntries(
    names.filter((name) => !isSame(before[name], after[name])).map((name) => [name, after[name] ?? null]),
  );
}

export function withChanges(fields: RawMap, changes: RawMap): RawMap {
  const real = Object.entries(changes).filter(([name, value]) => !isSame(fields[name], value));
  const removed = new Set(real.filter(([, value]) => isBlank(value)).map(([name]) => name));
  return Object.fromEntries([...Object.entries(fields), ...real].filter(([name]) => !removed.has(name)));
}

/** The schema's names for keys as they were typed. An unknown or repeated one stays as it is. */
export function namesOf(keys: readonly string[], shape: AnyShape): string[] {
  const fields = shape?.fields?.() ?? {};
  const taken = new Set(keys);
  return keys.map((key) => {
    const name = fieldNamed(key, fields);
    if (name === undefined || taken.has(name)) return key;
    taken.add(name);
    return name;
  });
}

export const shapeOf = (shape: AnyShape, name: string): AnyShape => shape?.fields?.()?.[name]?.[0];

const meaning = (raw: Raw, shape: Shape<unknown>): string =>
  JSON.stringify(shape.read(raw, new Reading(startOf(''), [])));

/** A parsed value as its author meant it: fields under the schema's names, and `[Тбилиси]` as text where it is text. */
export function asTyped(raw: Raw, shape: AnyShape, isRecord = true): Raw {
  const wording = isRecord ? undefined : typedWording(raw);
  if (wording !== undefined && shape && meaning(wording, shape) === meaning(raw, shape)) return wording;
  if (isList(raw)) return raw.map((item) => asTyped(item, shape, false));
  if (!isMap(raw)) return raw;
  const values = Object.values(raw);
  return Object.fromEntries(
    namesOf(Object.keys(raw), shape).map((name, index) => [name, asTyped(values[index], shapeOf(shape, name), false)]),
  );
}

/** The first document of some YAML; nothing if it has a fault. */
export function parsed(yaml: string): Raw {
  const documents = parseYaml(yaml, startOf(''), []);
  return documents && (documents[0]?.raw ?? null);
}
