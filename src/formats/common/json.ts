import { error, startOf, type Diagnostic } from '../../model/diagnostic.js';
import { LIMITS } from '../../model/limits.js';
import type { Raw } from '../../model/record/index.js';

export interface JsonFile {
  readonly value: Raw;
  /** The lines on which the values at one depth start, in order. The top value has depth 0. */
  readonly linesAt: (depth: number) => readonly number[];
}

interface Outline {
  readonly starts: number[][];
  /** The line on which the nesting passes the limit. */
  tooDeep?: number;
}

/** JSON.parse tells neither where a value stands nor how deep it goes. */
function outline(text: string): Outline {
  const found: Outline = { starts: [[], [], []] };
  let [line, depth, inString] = [1, 0, false];
  for (let index = 0; index < text.length; index++) {
    const sign = text[index];
    if (sign === '\n') line++;
    else if (inString) {
      if (sign === '\\') index++;
      else if (sign === '"') inString = false;
    } else if (sign === '"') inString = true;
    else if (sign === '}' || sign === ']') depth--;
    else if (sign === '{' || sign === '[') {
      if (sign === '{') found.starts[depth]?.push(line);
      if (++depth > LIMITS.nesting / 2) return { ...found, tooDeep: line };
    }
  }
  return found;
}

/** The value of some JSON; nothing if it is not JSON. */
export function jsonIn(text: string): Raw {
  try {
    return JSON.parse(text) as Raw;
  } catch {
    return undefined;
  }
}

/** Returns nothing after reporting text that is not JSON. */
export function parseJson(text: string, file: string, diagnostics: Diagnostic[]): JsonFile | undefined {
  const { starts, tooDeep } = outline(text);
  if (tooDeep) {
    const problem = {
      code: 'limit',
      message: `this JSON nests deeper than ${LIMITS.nesting / 2} levels`,
      remedy: 'Export it again as CSL-JSON.',
    };
    diagnostics.push(error(startOf(file, tooDeep), problem));
    return undefined;
  }
  try {
    return { value: JSON.parse(text) as Raw, linesAt: (depth) => starts[depth] ?? [] };
  } catch (cause) {
    const { message } = cause as SyntaxError;
    const quoted = /\.{3}"([^]*)"(?:\.{3})? is not valid/.exec(message)?.[1];
    const offset = Number(
      /position (\d+)/.exec(message)?.[1] ??
        (quoted ? text.indexOf(quoted) + 10 : /end of/.test(message) ? text.length : 0),
    );
    const before = text.slice(0, offset).split('\n');
    diagnostics.push(
      error(
        { file, line: before.length, column: (before.at(-1)?.length ?? 0) + 1 },
        {
          code: 'json',
          message: offset >= text.trimEnd().length ? 'this JSON ends too early' : 'this is not valid JSON',
          remedy: 'Look here for a missing or spare comma, quotation mark or bracket, or export the file again.',
        },
      ),
    );
    return undefined;
  }
}
