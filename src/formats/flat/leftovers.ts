import type { Raw } from '../../model/record/index.js';
import { getOrAdd } from '../../text/collect.js';
import { unlessEmpty } from '../common/fields.js';
import type { FlatRecord, Target } from './record.js';

/** The values of a foreign record that have no field, under the names that its own format gives them. */
export class Leftovers {
  private readonly values = new Map<string, Raw[]>();
  private readonly unprinted = new Set<string>();
  private readonly names = new Map<Target, string>();

  /** Remembers what the format first called a field, in case its value is put out of it later. */
  noteName(target: Target, name: string): void {
    if (!this.names.has(target)) this.names.set(target, name);
  }

  nameOf(target: Target): string {
    return this.names.get(target) ?? target;
  }

  /** Keeps a value that is bookkeeping. */
  keep(name: string, value: Raw): void {
    getOrAdd(this.values, name, () => []).push(value);
  }

  /** Keeps and counts a value that a description might have shown. */
  extra(name: string, value: Raw): void {
    this.unprinted.add(name);
    this.keep(name, value);
  }

  /** Whether the record's type is one that its format's table lacks. */
  get hasUnknownType(): boolean {
    return this.values.has('itemType');
  }

  get fields(): Pick<FlatRecord, 'extra' | 'unprinted'> {
    const pairs = [...this.values].map(([name, all]) => [name, all.length > 1 ? all : all[0]] as const);
    return { extra: unlessEmpty(Object.fromEntries(pairs)), unprinted: unlessEmpty([...this.unprinted]) };
  }
}
