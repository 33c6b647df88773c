import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { error, startOf, type Diagnostic } from '../model/diagnostic.js';
import { decodeText, type DecodeContext, type SourceFile } from '../formats/common/decode.js';
import { LIMITS } from '../model/limits.js';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'it does not exist, or is a link to something that does not',
  EACCES: 'you have no permission to read it',
  EISDIR: 'it is a folder',
  ELOOP: 'it is a link to itself',
};

export function unreadable(file: string, cause: unknown): Diagnostic {
  const { code = '', message } = cause as NodeJS.ErrnoException;
  const remedy = 'Check its name and permissions, and close any program that holds it.';
  return error(startOf(file), {
    code: 'unreadable',
    message: `this cannot be read: ${REASONS[code] ?? message}`,
    remedy,
  });
}

const FIRST_READ = Buffer.allocUnsafe(64 * 1024);

/** Most files end within the first read, which spares asking for their size. */
function readWithinLimit(file: string): Buffer | undefined {
  const handle = openSync(file, 'r');
  try {
    const length = readSync(handle, FIRST_READ, 0, FIRST_READ.length, 0);
    if (length < FIRST_READ.length) return Buffer.from(FIRST_READ.subarray(0, length));
    return fstatSync(handle).size <= LIMITS.fileBytes ? readFileSync(handle) : undefined;
  } finally {
    closeSync(handle);
  }
}

/** A file's bytes; nothing after reporting why they cannot be had. */
export function readSource(file: string, diagnostics: Diagnostic[]): SourceFile | undefined {
  try {
    const bytes = readWithinLimit(file);
    if (bytes) return { file, bytes };
    const message = `this file is larger than the limit of ${LIMITS.fileBytes / 2 ** 20} MB`;
    diagnostics.push(error(startOf(file), { code: 'limit', message, remedy: 'Divide it into several files.' }));
  } catch (cause) {
    diagnostics.push(unreadable(file, cause));
  }
  return undefined;
}

export function readText(file: string, context: DecodeContext): string | undefined {
  const source = readSource(file, context.diagnostics);
  return source && decodeText(source, context);
}

/** How a file opens, good enough to tell its kind by; empty if it cannot be read. */
export function openingOf(file: string): string {
  let handle: number | undefined;
  try {
    handle = openSync(file, 'r');
    const length = readSync(handle, FIRST_READ, 0, FIRST_READ.length, 0);
    // Without byte-order marks and zeros, the ASCII of UTF-16 reads as itself.
    return FIRST_READ.toString('utf8', 0, length).replace(/^[\ufeff\ufffd]+|\0/g, '');
  } catch {
    return '';
  } finally {
    if (handle !== undefined) closeSync(handle);
  }
}
