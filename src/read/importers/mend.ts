import { startOf, type Diagnostic } from '../../model/diagnostic.js';
import type { Raw, RawMap } from '../../model/record/index.js';
import { isMap, Reading } from '../../schema/index.js';
import { entryShape } from '../../schema/record/item.js';
import { UNTITLED } from './untitled.js';

function faultIn(fields: RawMap): Diagnostic | undefined {
  const found: Diagnostic[] = [];
  entryShape.read(fields, new Reading(startOf(''), found));
  return found.find(({ severity, code }) => severity === 'error' || code === 'unknown-field');
}

export const withDoubts = (fields: RawMap, doubts: readonly string[]): RawMap =>
  doubts.length === 0 ? fields : { ...fields, doubt: [...[fields['doubt'] ?? []].flat(), ...doubts] };

function salvaged(fields: RawMap): RawMap {
  const kept: Record<string, Raw> = {};
  const aside: [string, Raw][] = [];
  const doubts: string[] = [];
  for (const [key, value] of Object.entries(fields)) {
    const fault = faultIn({ ...kept, [key]: value });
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
  const sound = faultIn(fields) ? salvaged(fields) : fields;
  const isTitled = ['title', 'verbatim', 'reviewOf', 'abstractOf', 'entry'].some((key) => sound[key]);
  return isTitled ? sound : withDoubts({ ...sound, title: UNTITLED.title }, [UNTITLED.doubt]);
}
