import { HOST_FIELDS, type Raw, type RawMap } from '../model/record/index.js';
import { lazy } from '../text/collect.js';
import { nearest } from '../text/suggest.js';
import { inOurWords } from './everyday-record.js';
import { fieldHint, fieldNamed, fieldSpelt } from './field-names.js';
import { isList, isMap, mismatch, Reading, typedWording, type Field, type Fields, type Shape } from './shape.js';

/** Reads with `shape`, then turns the value into another. */
export function convert<From, To>(
  shape: Shape<From>,
  change: (value: From, reading: Reading) => To | undefined,
): Shape<To> {
  return {
    summary: shape.summary,
    fields: shape.fields,
    json: (definitions) => shape.json(definitions),
    read(raw, reading) {
      const value = shape.read(raw, reading);
      return value === undefined ? undefined : change(value, reading);
    },
  };
}

/** A short form that stands for one field of the long one. */
export const asField = <Key extends string, T>(key: Key, shape: Shape<T>): Shape<Record<Key, T>> =>
  convert(shape, (value) => ({ [key]: value }) as Record<Key, T>);

/** One value or a list of them. For names, index terms and settings, where `[a]` is a list. */
export function list<T>(shape: Shape<T>): Shape<readonly T[]> {
  return {
    summary: `${shape.summary}; or a list`,
    fields: shape.fields,
    json(definitions) {
      const item = shape.json(definitions);
      return { anyOf: [item, { type: 'array', items: item }] };
    },
    read(raw, reading) {
      const read = isList(raw) ? raw.map((item, index) => reading.at(index, shape, item)) : [shape.read(raw, reading)];
      const values = read.includes(undefined) ? read.filter((value) => value !== undefined) : (read as T[]);
      return values.length > 0 ? values : undefined;
    },
  };
}

/** A list that may also be typed on one line, with this mark between its items. */
export const parted = <T>(values: Shape<readonly T[]>, mark: RegExp): Shape<readonly T[]> => ({
  ...values,
  read: (raw, reading) => values.read(typeof raw === 'string' && mark.test(raw) ? raw.split(mark) : raw, reading),
});

/** A list setting in which `[]` means "none" rather than "the default". */
export function listOrNone<T>(shape: Shape<T>): Shape<readonly T[]> {
  const values = list(shape);
  return { ...values, read: (raw, reading) => (isList(raw) && raw.length === 0 ? [] : values.read(raw, reading)) };
}

/** One value or a list of them. For descriptive fields, where an unquoted `[Тбилиси]` is text that the compiler supplies. */
export function several<T>(shape: Shape<T>): Shape<readonly T[]> {
  const values = list(shape);
  return {
    ...values,
    read: (raw, reading) => values.read(isList(raw) && raw.length === 1 ? (typedWording(raw) ?? raw) : raw, reading),
  };
}

/** An everyday name gives way to our own, and a value that does not fit is a warning, as under any unknown name. */
function readEveryday(
  typed: string,
  key: string,
  shape: Shape<unknown>,
  raw: RawMap,
  fields: object,
  reading: Reading,
): unknown {
  const rivals = HOST_FIELDS.includes(key) ? HOST_FIELDS : [key];
  const keys = Object.keys(raw).filter((other) => rivals.includes(fieldNamed(other, fields) ?? ''));
  const chosen = keys.find((other) => fieldSpelt(other, fields)) ?? keys[0];
  if (chosen !== typed) {
    const message = `"${typed}" is ignored, because it means "${key}" and "${chosen ?? key}" is given too`;
    reading.warn({ code: 'unknown-field', message, remedy: 'Put both values under one of them.' }, typed);
    return undefined;
  }
  const trial = new Reading(reading.origin, []);
  trial.path.push(...reading.path);
  const value = trial.at(typed, shape, raw[typed]);
  for (const found of trial.diagnostics) {
    reading.diagnostics.push(
      found.severity === 'error' ? { ...found, severity: 'warning', code: 'unknown-field' } : found,
    );
  }
  return value;
}

export interface MapOptions<T> {
  /** Reads a value that is typed as plain text. */
  readonly short?: Shape<T>;
  readonly required?: readonly (keyof T & string)[];
  /** What to do with a field that does not belong, after any suggestion. */
  readonly advice?: string;
}

/** Named fields. Keys match in any case or by an everyday name, and an unknown one earns a warning. */
export function map<T extends object>(
  fields: Fields<T>,
  { short, required = [], advice }: MapOptions<T> = {},
): Shape<T> {
  const table = new Map(Object.entries<Field<unknown>>(fields));
  const isRecord = table.has('in');
  const long = table.size > 12 ? 'a set of fields' : `\`{${[...table.keys()].join(', ')}}\``;

  function readFields(raw: RawMap, reading: Reading): T | undefined {
    const value: Record<string, unknown> = {};
    const before = reading.diagnostics.length;
    for (const typed in raw) {
      const key = table.has(typed) ? typed : (fieldNamed(typed, fields) ?? typed);
      const shape = table.get(key)?.[0];
      if (!shape) {
        const remedy = fieldHint(typed, fields) + (advice ?? `The fields here are: ${[...table.keys()].join(', ')}.`);
        reading.warn({ code: 'unknown-field', message: `unknown field "${typed}" is ignored`, remedy }, typed);
      } else if (key !== typed && !fieldSpelt(typed, fields)) {
        const read = readEveryday(typed, key, shape, raw, fields, reading);
        if (read !== undefined) value[key] = read;
      } else if (key in value) {
        reading.fail(
          { code: 'repeated-field', message: `"${key}" is given twice`, remedy: 'Keep one of them.' },
          typed,
        );
      } else {
        const read = reading.at(typed, shape, raw[typed]);
        if (read !== undefined) value[key] = read;
      }
    }
    const missing = required.find((key) => !(key in value));
    if (missing === undefined) return value as T;
    if (reading.diagnostics.slice(before).some(({ severity }) => severity === 'error')) return undefined;
    return reading.fail({
      code: 'missing-field',
      message: `"${reading.field}" has no "${missing}"`,
      remedy: `Add "${missing}: …" to it.`,
    });
  }

  return {
    summary: short ? `${short.summary}, or ${long}` : long,
    fields: () => fields,
    json(definitions) {
      const properties = Object.fromEntries(
        [...table].map(([key, [shape, description]]) => [key, { description, ...shape.json(definitions) }]),
      );
      const object = {
        type: 'object',
        properties,
        ...(required.length > 0 && { required }),
        additionalProperties: false,
      };
      return short ? { anyOf: [short.json(definitions), object] } : object;
    },
    read(raw, reading) {
      const isText = short && typedWording(raw) && !nearest(Object.keys(raw ?? {})[0] ?? '', table.keys());
      if (isMap(raw) && !isText) return readFields(isRecord ? inOurWords(raw, fields) : raw, reading);
      return short ? short.read(raw, reading) : mismatch(raw, reading, `fields, each as "name: value"`);
    },
  };
}

/** Any keys, each with a value of one shape. */
export function dictionary<T>(shape: Shape<T>): Shape<Readonly<Record<string, T>>> {
  return {
    summary: `names, each with ${shape.summary}`,
    json: (definitions) => ({ type: 'object', additionalProperties: shape.json(definitions) }),
    read(raw, reading) {
      if (!isMap(raw)) return mismatch(raw, reading, 'fields, each as "name: value"');
      const pairs = Object.entries(raw).map(([key, value]) => [key, reading.at(key, shape, value)] as const);
      return Object.fromEntries(pairs.filter((pair): pair is [string, T] => pair[1] !== undefined));
    },
  };
}

const anything: Shape<Raw> = { summary: 'any value', json: () => ({}), read: (raw) => raw };

/** Fields that pass through untouched. */
export const anyFields: Shape<RawMap> = dictionary(anything);

/** A shape that is built on first use and written once in the JSON Schema, so that it can contain itself. */
export function shared<T>(name: string, summary: string, build: () => Shape<T>): Shape<T> {
  const shape = lazy(build);
  return {
    summary,
    fields: () => shape().fields?.(),
    read: (raw, reading) => shape().read(raw, reading),
    json(definitions) {
      if (!(name in definitions)) {
        definitions[name] = {};
        definitions[name] = shape().json(definitions);
      }
      return { $ref: `#/definitions/${name}` };
    },
  };
}
