import type { Raw, RawMap } from '../../../src/model/record/index.js';
import type { Shape } from '../../../src/schema/index.js';
import { entryShape, fieldTopics } from '../../../src/schema/record/item.js';

type Fields = NonNullable<ReturnType<NonNullable<Shape<unknown>['fields']>>>;

export interface Marker {
  /** The fields that lead to it. */
  readonly path: readonly string[];
  /** Absent for a flag or a word from a list, which cannot be told in a description. */
  readonly text?: string;
}

const isRecord = (fields?: Fields): fields is Fields => fields !== undefined && 'volumes' in fields;

/** A value for a shape, with a marker in each text at any depth. */
export function markedValue(shape: Shape<unknown>, path: readonly string[], markers: Marker[]): Raw {
  const fields = shape.fields?.();
  const marked = (text?: string) => (markers.push({ path, text }), text);
  if (isRecord(fields)) return { title: markedValue(fields['title']![0], [...path, 'title'], markers) };
  if (fields) {
    // A field that holds its own kind, as a person does variants, is entered once.
    const own = Object.entries(fields).filter(([name]) => !path.slice(1).includes(name) && name !== 'entry');
    return Object.fromEntries(own.map(([name, [inner]]) => [name, markedValue(inner, [...path, name], markers)]));
  }
  const word = /^one of `(\w+)`/.exec(shape.summary)?.[1];
  if (word) return marked() ?? word;
  if (shape.summary.startsWith('`true` or')) return marked() ?? 'true';
  if (shape.summary.startsWith('a language')) return marked() ?? 'en';
  if (shape.summary.startsWith('a whole number')) return marked(String(7001 + markers.length));
  const text = marked(`Mk${markers.length.toString(20).replace(/\d/g, (digit) => 'klmnoprstu'[+digit]!)}km`);
  if (shape.summary.startsWith('roles')) return { editor: text };
  return shape.summary.startsWith('names, each') ? { own: text } : text;
}

const ENTRY = entryShape.fields!()!;
const ACCESS = fieldTopics['Arrangement and access'];

export interface Container {
  readonly path: readonly string[];
  readonly fields: Fields;
  /** An entry that has these fields in this container. */
  readonly around: (fields: RawMap) => RawMap;
}

const BOOK = { title: 'Book', place: 'London', year: '1950' };

/** The entry itself, and every field of the schema that holds a record. */
export function containers(): Container[] {
  const described = Object.fromEntries(Object.entries(ENTRY).filter(([name]) => !(name in ACCESS)));
  const found: Container[] = [{ path: [], fields: described, around: (own) => ({ ...BOOK, ...own }) }];
  const seen = new Set<string>();
  for (const { path, fields, around } of found) {
    for (const [name, [shape]] of Object.entries(fields)) {
      const inner = shape.fields?.();
      if (!isRecord(inner) || seen.has(name)) continue;
      seen.add(name);
      found.push({
        path: [...path, name],
        fields: inner,
        around: (own) => around({ [name]: { title: 'Inner', ...own } }),
      });
    }
  }
  return found;
}
