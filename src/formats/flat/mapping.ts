import type { Person } from '../../model/record/index.js';
import { getOrAdd } from '../../text/collect.js';
import { isRole, isUnwritten, type FlatRecord, type Target } from './record.js';

interface Limits {
  /** The one direction in which the row holds. Default: both. */
  readonly only?: 'read' | 'write';
  /** The format's own types that the row holds for, in which it displaces the general rows. Default: all. */
  readonly types?: string;
}

/** A format's field and ours. All the names are read, and the first is written. With no target, it goes to `extra`. */
export type Row = readonly [names: string, target: Target | undefined, limits?: Limits];

export const READ = { only: 'read' } as const;
export const WRITE = { only: 'write' } as const;

function rowsFor(rows: readonly Row[], direction: 'read' | 'write', type: string): Row[] {
  return rows.filter(([, , { only = direction, types } = {}]) => {
    return only === direction && (types === undefined || types.split(' ').includes(type));
  });
}

/** Rows that are only read, from a table of names to targets. */
export const read = (targets: Readonly<Record<string, Target | undefined>>, types?: string): Row[] =>
  Object.entries(targets).map(([names, target]) => [names.replace(/\s+/g, ' '), target, { ...READ, types }]);

const isSpecial = ([, , limits]: Row): boolean => limits?.types !== undefined;

/** The fields of a format, in the order in which they are written. Its reader and its writer both go by this. */
export class Mapping {
  private readonly readers = new Map<string, ReadonlyMap<string, Target | undefined>>();

  constructor(private readonly rows: readonly Row[]) {}

  /** Where a field goes, whatever the case of its name. */
  targetOf(name: string, type = ''): Target | undefined {
    const targets = getOrAdd(this.readers, type, () => {
      const rows = rowsFor(this.rows, 'read', type).sort((a, b) => Number(isSpecial(a)) - Number(isSpecial(b)));
      return new Map(rows.flatMap(([names, target]) => names.split(' ').map((one) => [one.toLowerCase(), target])));
    });
    return targets.get(name.toLowerCase());
  }

  /** The fields to write for a record of a type, each with what `writerOf` makes for its source, if anything. */
  written<Writer>(
    type: string,
    writerOf: (name: string, target: Target | undefined) => Writer | undefined,
  ): readonly { readonly name: string; readonly write: Writer }[] {
    const rows = rowsFor(this.rows, 'write', type);
    const nameOf = ([names]: Row): string => names.replace(/ .*/, '');
    const isDisplaced = (row: Row): boolean =>
      !isSpecial(row) && rows.some((own) => isSpecial(own) && (own[1] === row[1] || nameOf(own) === nameOf(row)));
    return rows.flatMap((row) => {
      const write = isDisplaced(row) ? undefined : writerOf(nameOf(row), row[1]);
      return write ? { name: nameOf(row), write } : [];
    });
  }
}

/** How a format spells each kind of value. */
export interface Spelling<Value> {
  readonly text: (text: string) => Value;
  readonly list: (items: readonly string[]) => Value;
  readonly persons: (persons: readonly Person[]) => Value;
}

/** Gives a field's value in a format's spelling, for a row that needs no decision. Nothing if the row has no field. */
export function fieldSpeller<Value>(
  target: Target | undefined,
  { text, list, persons }: Spelling<Value>,
): ((flat: FlatRecord) => Value | undefined) | undefined {
  if (isRole(target))
    return (flat) => {
      const all = flat[target];
      return all && persons(all);
    };
  if (target === undefined || isUnwritten(target)) return undefined;
  const field = target === 'key' || target === 'citationKey' ? 'id' : target;
  return (flat) => {
    const value = flat[field];
    return value === undefined ? undefined : typeof value === 'string' ? text(value) : list(value);
  };
}
