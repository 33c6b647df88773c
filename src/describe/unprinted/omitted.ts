import type { FieldPath } from '../../model/diagnostic.js';
import type { Host, Item, Person } from '../../model/record/index.js';
import { LIMITED_LISTS, OMISSIONS } from './omissions.js';
import { holders, valueAt } from './probe.js';

const names = (list: string): string[] => list.trim().split(/\s+/);

/** A field covers all that is inside it. */
const covers = (field: string, steps: readonly unknown[]): boolean =>
  field.startsWith('*.') ? steps.includes(field.slice(2), 1) : `${steps.join('.')}.`.startsWith(`${field}.`);

/** Returns a function that says whether a style leaves out on purpose what a record has at a path. */
export function omissionsOf(style: string): (record: Item, path: FieldPath) => boolean {
  const rules = OMISSIONS.filter(({ styles }) => !styles || names(styles).includes(style)).map((rule) => ({
    fields: names(rule.fields),
    within: rule.within && names(rule.within),
    when: rule.when,
  }));
  return (record, path) => {
    if (path.some((step, at) => step !== 0 && typeof step === 'number' && LIMITED_LISTS.has(path[at - 1]))) return true;
    const last = path.findLastIndex((step) => holders().has(step));
    const start = last < 0 ? 0 : last + (typeof path[last + 1] === 'number' ? 2 : 1);
    const steps = path.slice(start).filter((step) => typeof step === 'string');
    const [item, owner] = [valueAt(record, path.slice(0, start)), valueAt(record, path.slice(0, -1))];
    return rules.some(
      ({ fields, within, when }) =>
        fields.some((field) => covers(field, steps)) &&
        (!within || within.some((field) => path.slice(0, start).includes(field))) &&
        (!when || when(item as Host, owner as Person)),
    );
  };
}
