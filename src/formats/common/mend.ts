import { startOf, type Diagnostic } from '../../model/diagnostic.js';
import type { Raw, RawMap } from '../../model/record/index.js';
import { isMap, Reading } from '../../schema/index.js';
import { entryShape, type EntryFields } from '../../schema/record/item.js';
import { UNTITLED } from './fields.js';

function check(fields: RawMap): { readonly read?: EntryFields; readonly fault?: Diagnostic } {
  const found: Diagnostic[] = [];
  const read = entryShape.read(fields, new Reading(startOf(''), found));
  return { read, fault: found.find(({ severity, code }) => severity === 'error' || code === 'unknown-field') };
}

export const withDoubts = (fields: RawMap, doubts: readonly string[]): RawMap =>
  doubts.length === 0 ? fields : { ...fields, doubt: [...[fields['doubt'] ?? []].flat(), ...doubts] };

function salvaged(fields: RawMap): RawMap {
  const kept: Record<string, Raw> = {};
  const aside: [string, Raw][] = [];
  const doubts: string[] = [];
  for (const [key, value] of Object.entries(fields)) {
    const { fault } = check({ ...kept, [key]: value });
    if (fault) {
      aside.push([key, value]);
      doubts.push(`${fault.message}, so "${key}" is kept under "extra"`);
    } else kept[key] = value;
  }
  const extra = { ...(isMap(kept['extra']) && kept['extra']), ...Object.fromEntries(aside) };
  return withDoubts({ ...kept, extra }, doubts);
}

/** Fields that the schema accepts: what it would refuse or ignore moves under `extra`, and `doubt` says why. */
export function mended(fields: RawMap): RawMap {
  const first = check(fields);
  const sound = first.fault ? salvaged(fields) : fields;
  const { title, verbatim, reviewOf, abstractOf, entry } = (first.fault ? check(sound) : first).read ?? {};
  const isTitled = title ?? verbatim ?? reviewOf ?? abstractOf ?? entry;
  return isTitled ? sound : withDoubts({ ...sound, title: UNTITLED.title }, [UNTITLED.doubt]);
}
