import { isUtf8 } from 'node:buffer';
import { error, startOf, warning, type Diagnostic } from '../../model/diagnostic.js';
import { decodeAs, guessEncoding } from './legacy-encoding.js';
import { countOf } from './text.js';

export interface SourceFile {
  readonly file: string;
  readonly bytes: Uint8Array;
}

export interface DecodeContext {
  /** Used for a file that is not Unicode. */
  readonly encoding?: string | undefined;
  readonly diagnostics: Diagnostic[];
}

const utf8 = new TextDecoder();

function wideEncoding(bytes: Uint8Array): string | undefined {
  const [a, b, c, d] = bytes;
  if (a === 0xff && b === 0xfe) return c === 0 && d === 0 ? 'utf-32le' : 'utf-16le';
  if (a === 0xfe && b === 0xff) return 'utf-16be';
  if (a === 0 && b === 0 && c === 0xfe && d === 0xff) return 'utf-32be';
  // Without a byte-order mark, spaces and line ends still leave zeros on one side of each pair.
  if (bytes.length % 2 !== 0 || !bytes.includes(0)) return undefined;
  const head = bytes.subarray(0, 400);
  const zeros = (side: number): number => head.filter((byte, index) => byte === 0 && index % 2 === side).length;
  const [even, odd] = [zeros(0), zeros(1)];
  return Math.abs(even - odd) < 3 ? undefined : odd > even ? 'utf-16le' : 'utf-16be';
}

/** Whether the bytes are UTF-8, but perhaps for a damaged character here and there. */
export function isMostlyUtf8(bytes: Uint8Array): boolean {
  if (isUtf8(bytes)) return true;
  const lossy = utf8.decode(bytes);
  return countOf(lossy, /[\u0080-\ufffc]/g) > countOf(lossy, /\ufffd/g) * 2;
}

const lineOf = (text: string, offset: number): number => text.slice(0, offset).split(/\r\n?|\n/).length;

function decodeLegacy({ file, bytes }: SourceFile, { encoding, diagnostics }: DecodeContext): string | undefined {
  if (encoding !== undefined && !/^utf-?8$/i.test(encoding)) return decodeAs(bytes, encoding);
  const lossy = utf8.decode(bytes);
  const at = startOf(file, lineOf(lossy, lossy.indexOf('\ufffd')));
  if (encoding !== undefined || isMostlyUtf8(bytes)) {
    const remedy = 'Retype the damaged character on this line, and save the file as UTF-8.';
    diagnostics.push(error(at, { code: 'encoding', message: 'this UTF-8 file has a damaged character', remedy }));
    return undefined;
  }
  const guess = guessEncoding(bytes);
  if (guess.certain) return decodeAs(bytes, guess.encoding);
  const remedy = `Save it as UTF-8, or name its encoding: "encoding: ${guess.encoding}" in _index.md, or --encoding ${guess.encoding}.`;
  if (guess.encoding === 'windows-1252') {
    const message = 'this file is not in UTF-8, and was read as Western European (windows-1252)';
    diagnostics.push(warning(at, { code: 'encoding', message, remedy: `Check its accented letters. ${remedy}` }));
    return decodeAs(bytes, guess.encoding);
  }
  const message = `this file is not in UTF-8, and its encoding cannot be told for certain (perhaps ${guess.encoding})`;
  diagnostics.push(error(at, { code: 'encoding', message, remedy }));
  return undefined;
}

/** The encoding that `decodeText` reads these bytes in. */
export const encodingOf = (bytes: Uint8Array, named: string | undefined): string =>
  wideEncoding(bytes) ?? (isUtf8(bytes) ? 'utf-8' : (named ?? guessEncoding(bytes).encoding));

/** Text with composed accents and `\n` line ends. */
export const tidied = (text: string): string =>
  text
    .replace(/\r\r?\n|[\r\u0085\u2028\u2029]/g, '\n')
    // Files that were joined keep byte-order marks inside, and DOS ends a file with Ctrl-Z.
    // eslint-disable-next-line no-control-regex
    .replace(/\ufeff|\x1a\s*$/g, '')
    .normalize('NFC');

/** A file's text, with composed accents and `\n` line ends; nothing if it cannot be read, which is then reported. */
export function decodeText(source: SourceFile, context: DecodeContext): string | undefined {
  const { file, bytes } = source;
  const wide = wideEncoding(bytes);
  const text = wide ? decodeAs(bytes, wide) : isUtf8(bytes) ? utf8.decode(bytes) : decodeLegacy(source, context);
  if (text?.includes('\0')) {
    const remedy = 'Save it as plain text in UTF-8, or move it out of the folder.';
    context.diagnostics.push(error(startOf(file), { code: 'encoding', message: 'this is not a text file', remedy }));
    return undefined;
  }
  return text && tidied(text);
}
