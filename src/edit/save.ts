import { createHash, randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { decodeText, encodingOf } from '../formats/common/decode.js';
import { isKnownEncoding } from '../formats/common/legacy-encoding.js';
import { ContentError, UsageError, type Diagnostic } from '../model/diagnostic.js';
import { unreadable } from '../read/files.js';
import { reencoded } from './bytes.js';
import type { Doc } from './document.js';

export interface OpenFile extends Doc {
  /** A digest of the bytes; empty if there is no such file. */
  readonly version: string;
}

/** The file is no longer the one that was opened, so nothing was written. */
export class ChangedOutside extends UsageError {
  constructor(readonly current: OpenFile) {
    super(`"${current.file}" was changed by another program meanwhile`, 'Open it again, and repeat the change.');
  }
}

export const versionOf = (bytes: Uint8Array | undefined): string =>
  bytes ? createHash('sha256').update(bytes).digest('base64url').slice(0, 22) : '';

/** A file's bytes; nothing if there is no such file. */
export function readBytes(file: string): Uint8Array | undefined {
  try {
    return fs.readFileSync(file);
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw new ContentError([unreadable(file, cause)]);
  }
}

/** The settings' own file may be in the encoding that it names. */
function encodingFor(file: string, bytes: Uint8Array, encoding: string | undefined): string | undefined {
  const head = /^_index\.md$/i.test(basename(file)) ? Buffer.from(bytes).toString('latin1') : '';
  const declared = /^encoding: *["']?([\w-]+)/im.exec(head)?.[1];
  return declared && isKnownEncoding(declared) ? declared : encoding;
}

export function opened(file: string, bytes: Uint8Array | undefined, encoding: string | undefined): OpenFile {
  const diagnostics: Diagnostic[] = [];
  const text = bytes ? decodeText({ file, bytes }, { encoding: encodingFor(file, bytes, encoding), diagnostics }) : '';
  if (text === undefined) throw new ContentError(diagnostics);
  return { file, text, version: versionOf(bytes) };
}

/** `encoding` is the folder's setting, for a file that is not Unicode. A missing file is empty. */
export const openFile = (file: string, encoding?: string): OpenFile => opened(file, readBytes(file), encoding);

function current(file: string, version: string, encoding?: string): Uint8Array | undefined {
  const bytes = readBytes(file);
  if (versionOf(bytes) !== version) throw new ChangedOutside(opened(file, bytes, encoding));
  return bytes;
}

function replace(file: string, bytes: Uint8Array, beforeRenaming: () => void): void {
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  // A link stays a link, and a file that is marked read-only stays as it is.
  const real = stats ? fs.realpathSync(file) : file;
  if (stats) fs.accessSync(real, fs.constants.W_OK);
  else fs.mkdirSync(dirname(real), { recursive: true });
  // The reader passes over a name that opens with a dot, so one that a crash leaves behind does no harm.
  const draft = join(dirname(real), `.pinakes-${randomUUID()}.tmp`);
  try {
    fs.writeFileSync(draft, bytes, { flag: 'wx', flush: stats !== undefined });
    if (stats) fs.chmodSync(draft, stats.mode);
    beforeRenaming();
    fs.renameSync(draft, real);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

/** Replaces, makes or (without bytes) deletes a file in one step, if it is still at `version`. Gives the new version. */
export function saveBytes(file: string, version: string, bytes: Uint8Array | undefined, encoding?: string): string {
  const check = (): unknown => current(file, version, encoding);
  const next = versionOf(bytes);
  try {
    if (!bytes || next === version) check();
    if (!bytes) fs.rmSync(file, { force: true });
    else if (next !== version) replace(file, bytes, check);
    return next;
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    if (code === undefined) throw cause;
    throw new UsageError(
      `"${file}" could not be saved (${code}), and is as it was`,
      'Check that the disk has room, that you may write there, and that no other program holds the file.',
    );
  }
}

/** The bytes of a file's new text. It keeps its encoding and byte-order mark, and unchanged lines keep their bytes. */
export function editedBytes(
  file: string,
  old: Uint8Array | undefined,
  text: string,
  encoding?: string,
): { bytes: Uint8Array; recoded?: true } {
  if (!old) return { bytes: Buffer.from(text) };
  if (opened(file, old, encoding).text === text) return { bytes: old };
  const own = encodingOf(old, encodingFor(file, old, encoding));
  const { bytes, typed } = reencoded(old, own, text);
  if (/^utf/i.test(own)) return { bytes };
  // A code page may lack a letter, and one that was told from the letters may no longer be once they have changed.
  const readBack = decodeText({ file, bytes }, { encoding: encodingFor(file, bytes, encoding), diagnostics: [] });
  return readBack === text.normalize('NFC') ? { bytes } : { bytes: Buffer.from(typed), recoded: true };
}

/** Saves a text with `editedBytes` and `saveBytes`. `recoded` says that the file had to become UTF-8. */
export function saveFile(
  file: string,
  version: string,
  text: string | undefined,
  encoding?: string,
): OpenFile & { readonly recoded?: true } {
  const old = current(file, version, encoding);
  const { bytes, recoded } = text === undefined ? {} : editedBytes(file, old, text, encoding);
  const saved = saveBytes(file, version, bytes, encoding);
  return { file, text: text?.normalize('NFC') ?? '', version: saved, ...(recoded && { recoded }) };
}
