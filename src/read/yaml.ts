import { FAILSAFE_SCHEMA, loadAll, YAMLException, type EventType, type State } from 'js-yaml';
import {
  error,
  startOf,
  warning,
  type Diagnostic,
  type FieldPath,
  type Origin,
  type Position,
  type Problem,
} from '../model/diagnostic.js';
import type { Raw } from '../model/record/index.js';
import { everydayField } from '../schema/everyday.js';
import { AS_TYPED, isList } from '../schema/index.js';
import { LIMITS } from '../model/limits.js';
import { parsePlainYaml } from './plain-yaml.js';
import { asMeant } from './yaml-as-meant.js';
import { quoted } from './yaml-marks.js';
import { locator } from './yaml-positions.js';

/** A value whose scalars are all text, and where it stands. */
export interface Located {
  readonly raw: Raw;
  readonly origin: Origin;
}

const originAt = ({ file, line, column }: Position, locate: Origin['locate']): Origin => ({
  file,
  line,
  column,
  locate,
});

class LimitExceeded extends Error {}

/** Leaves the typed wording on values that YAML took for a list or a field, and bounds the nesting. */
function watch(typed: string): (event: EventType, state: State) => void {
  const starts: number[] = [];
  let lines: string[] | undefined;
  return (event, { position, input, kind, line, result }) => {
    if (event === 'open') {
      if (starts.push(position) > LIMITS.nesting * 2)
        throw new LimitExceeded(`it nests deeper than ${LIMITS.nesting} levels`);
      return;
    }
    const start = starts.pop() ?? 0;
    if (starts.length === 0 || (kind !== 'sequence' && kind !== 'mapping') || position - start > 5000) return;
    const value = result as object;
    const wording = input.slice(start, position).trim();
    if (AS_TYPED in value || wording.includes('\n')) return;
    if (kind === 'sequence') {
      if (/^\[(?!\s*["'{[\]]).*\]$/.test(wording)) Object.defineProperty(value, AS_TYPED, { value: wording });
    } else if (!wording.startsWith('{')) {
      const own = line - (input.slice(start, position).replace(/^\s+/, '').match(/\n/g)?.length ?? 0);
      const item = /^\s*- +(.*)/.exec((lines ??= typed.split('\n'))[own] ?? '')?.[1];
      if (item?.startsWith(Object.keys(value)[0] ?? '')) Object.defineProperty(value, AS_TYPED, { value: item });
    }
  };
}

/** Aliases are shared rather than copied, so only walking the value shows what they amount to. */
function boundAliases(documents: readonly Raw[], source: string): void {
  let budget = source.length + LIMITS.aliasedValues;
  const walk = (raw: Raw, depth: number): void => {
    if (--budget < 0 || depth > LIMITS.nesting)
      throw new LimitExceeded('its aliases (*name) multiply beyond the limit');
    if (typeof raw === 'object' && raw !== null) for (const inner of Object.values(raw)) walk(inner, depth + 1);
  };
  walk(documents, 0);
}

const NO_FIELD = /^[\p{L}\d«(][^:]*$/u;

function explain(reason: string, line: string): Problem {
  const [, head, value] = /^(\s*(?:- )?\w+: +)(\S.*)/.exec(line) ?? [];
  if (reason.includes('duplicated mapping key')) {
    const name = line.replace(/^\s*-?|:.*/g, '').trim();
    const remedy =
      (everydayField(name) ?? name) === 'title'
        ? 'If another entry starts here, give it a block of its own, or "- " in a list. If this is the title of a host, indent its fields under "in:".'
        : 'Keep one. To give several values, list them under one field, each on a line that starts with "- ".';
    return { code: 'repeated-field', message: `"${name}" is given twice`, remedy };
  }
  if (NO_FIELD.test(line)) {
    return {
      code: 'yaml',
      message: "this line does not start with a field's name and a colon",
      remedy: 'If it continues the line above, join the two. Otherwise write it as "name: value".',
    };
  }
  const stray = /^ *\t/.test(line) ? 'is indented with a tab' : line.startsWith('```') ? 'is a Markdown fence' : '';
  if (stray)
    return { code: 'yaml', message: `this line ${stray}`, remedy: 'Leave only fields here, indented with spaces.' };
  const remedy = /^\s*\w+:\S/.test(line)
    ? `Put a space after the colon:\n${line.replace(':', ': ')}`
    : head && value && /^["'[{]/.test(value)
      ? `Close the quotation mark or bracket, or if it is part of the text, write:\n${head}${quoted(value)}`
      : 'Write each field as "name: value", and start the fields of one record in the same column.';
  return { code: 'yaml', message: `this line cannot be read (${reason})`, remedy };
}

/** The parser notices an open quote or bracket, or a missing space, only some lines later. */
function culprit(lines: readonly string[], noticed: number): number {
  const isSuspect = (line: string): boolean =>
    /^\s*\w+:[^\s/]|^\s*(?:- |(?:- )?\w+: +)(?:"[^"]*|'[^']*|\[[^\]]+|\{[^}]+)$/.test(line);
  const bare = lines.findIndex((line, index) => index <= noticed && index >= noticed - 2 && NO_FIELD.test(line));
  const suspect = lines.findLastIndex((line, index) => index <= noticed && index > noticed - 60 && isSuspect(line));
  return suspect >= 0 ? suspect : bare >= 0 ? bare : Math.min(noticed, Math.max(0, lines.findLastIndex(Boolean)));
}

function located(documents: readonly Raw[], source: string, start: Position): Located[] {
  let find: ReturnType<typeof locator> | undefined;
  return documents.map((raw, index) => {
    const locate = (path: FieldPath): Position => {
      const { line, column } = (find ??= locator(source))([index, ...path]);
      return { file: start.file, line: start.line + line, column: column + 1 };
    };
    return { raw, origin: originAt(index === 0 ? start : locate([]), locate) };
  });
}

/** As `parseYaml`, for plain fields alone. Returns nothing for any other text. */
export function plainDocuments(typed: string, start: Position): Located[] | undefined {
  const plain = parsePlainYaml(typed);
  return plain && located([plain], typed, start);
}

/** Reads the YAML documents of a text that starts at `start`. Returns nothing after reporting a fault. */
export function parseYaml(typed: string, start: Position, diagnostics: Diagnostic[]): Located[] | undefined {
  const plain = plainDocuments(typed, start);
  if (plain) return plain;
  const { file } = start;
  const source = asMeant(typed, (line, problem) =>
    diagnostics.push(warning(startOf(file, start.line + line), problem)),
  );
  try {
    const documents = loadAll(source, null, { schema: FAILSAFE_SCHEMA, listener: watch(typed) }) as Raw[];
    if (/[:\-[,]\s*&/.test(source)) boundAliases(documents, source);
    return located(documents, source, start);
  } catch (cause) {
    if (cause instanceof LimitExceeded) {
      const remedy = 'Write the values out plainly; no real record needs this much.';
      diagnostics.push(error(start, { code: 'limit', message: `this YAML is refused: ${cause.message}`, remedy }));
    } else if (cause instanceof YAMLException) {
      const lines = typed.split('\n');
      const line = cause.reason.includes('duplicated') ? cause.mark.line : culprit(lines, cause.mark.line);
      diagnostics.push(error(startOf(file, start.line + line), explain(cause.reason, lines[line] ?? '')));
    } else throw cause;
    return undefined;
  }
}

/** The items of a list, or the value alone; empty ones are skipped. */
export function itemsOf({ raw, origin }: Located): Located[] {
  if (!isList(raw)) return raw === null || raw === undefined ? [] : [{ raw, origin }];
  return raw.flatMap((item, index) => (item === null ? [] : inside({ raw, origin }, index, item)));
}

/** A value one step inside another. */
export function inside({ origin }: Located, step: string | number, raw: Raw): Located {
  const locate = (path: FieldPath): Position => origin.locate?.([step, ...path]) ?? origin;
  return { raw, origin: originAt(locate([]), locate) };
}
