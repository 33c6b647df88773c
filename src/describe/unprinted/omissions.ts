import type { FieldPath } from '../../model/diagnostic.js';
import { ROLES, type Host, type Item } from '../../model/record/index.js';
import { NESTING } from '../../text/items.js';
import { valueAt } from './probe.js';

/** Fields that a style leaves out on purpose. `docs/omissions.md` is made from these. */
export interface Omission {
  /** Names parted by spaces. `author.dates` is a field inside another, and a field covers all that is inside it. */
  readonly fields: string;
  /** The fields that hold the record, at any height. Default: any record. */
  readonly within?: string;
  /** Default: every style. */
  readonly styles?: string;
  /** Asked of the record that has the field. */
  readonly when?: (item: Host) => boolean;
  readonly reason: string;
}

export const OMISSIONS: readonly Omission[] = [];

const names = (list: string): string[] => list.trim().split(/\s+/);

const isNesting = (step: unknown): boolean => (NESTING as readonly unknown[]).includes(step);

/** Whether a style leaves out on purpose what a record has at a path. */
export function omissionsOf(style: string): (record: Item, path: FieldPath) => boolean {
  const rules = OMISSIONS.filter(({ styles }) => !styles || names(styles).includes(style)).map((rule) => ({
    fields: names(rule.fields).map((field) => `.${field}.`),
    within: rule.within && names(rule.within),
    when: rule.when,
  }));
  return (record, path) => {
    const last = path.findLastIndex(isNesting);
    const start = last < 0 ? 0 : last + (typeof path[last + 1] === 'number' ? 2 : 1);
    const own = `.${path
      .slice(start)
      .filter((step) => typeof step === 'string')
      .join('.')}.`;
    return rules.some(
      ({ fields, within, when }) =>
        fields.some((field) => own.startsWith(field)) &&
        (!within || within.some((field) => path.slice(0, start).includes(field))) &&
        (!when || when(valueAt(record, path.slice(0, start)) as Host)),
    );
  };
}
