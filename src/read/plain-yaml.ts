import type { RawMap } from '../model/record/index.js';
import { withStraightQuotes } from './yaml-marks.js';

// A value that opens with a letter, a digit or a guillemet, and has nothing in it that YAML or `asMeant` looks at.
const PLAIN_LINE = /^(?:([a-z][a-zA-Z]*):| {2}-)(?: ([\w«„\u0400-\u04ff\u10d0-\u10ff][ !"$-9;-~\u00a1-\u2027]*))?$/;

/**
 * Reads the commonest front matter, plain fields and plain lists, at a fraction of a full parser's cost. Returns
 * nothing at the first line of any other kind.
 */
export function parsePlainYaml(source: string): RawMap | undefined {
  const fields: Record<string, string | string[] | null> = {};
  let open: string | undefined;
  let isEmpty = true;
  for (const line of source.split('\n')) {
    if (line === '') continue;
    const found = PLAIN_LINE.exec(line);
    if (!found || line.endsWith(' ')) return undefined;
    const [key, value] = [found[1], found[2]];
    if (value !== undefined && /^[«„]/.test(value) && withStraightQuotes(value, key ?? open, false) !== value)
      return undefined;
    if (key === undefined) {
      if (open === undefined || value === undefined) return undefined;
      ((fields[open] ??= []) as string[]).push(value);
    } else {
      if (key in fields) return undefined;
      fields[key] = value ?? null;
      open = value === undefined ? key : undefined;
      isEmpty = false;
    }
  }
  return isEmpty ? undefined : fields;
}
