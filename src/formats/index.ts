import { extname } from 'node:path';
import type { SourceFile } from './common/decode.js';
import type { Exporter, Format, Importer } from './format.js';
import * as list from './list.js';
import { REFUSERS } from './unread.js';

export { accountsOf } from './accounts.js';
export type * from './format.js';

const FORMATS: readonly Format[] = Object.values(list);

export const IMPORTERS: readonly Importer[] = FORMATS.flatMap(({ importers }) => importers);

export const EXPORTERS: ReadonlyMap<string, Exporter> = new Map(
  FORMATS.flatMap(({ exporter }) => (exporter ? [[exporter.id, exporter]] : [])),
);

/** The importer that a file's name suggests. Of several, it is the one that can say most of a file that fits none. */
export const importerFor = (file: string): Importer | undefined =>
  [...list.marc.importers, ...IMPORTERS].find(({ extensions }) => extensions.includes(extname(file).toLowerCase()));

/** How many of a file's first bytes tell its format. */
const TELLING_BYTES = 16_384;

/** Leaving out all but ASCII serves every encoding alike. An archive lists its members at its end. */
function headOf(bytes: Uint8Array): string {
  const isArchive = bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3;
  const ends = [bytes.subarray(0, TELLING_BYTES), ...(isArchive ? [bytes.subarray(-TELLING_BYTES)] : [])];
  return Buffer.from(Buffer.concat(ends).filter((byte) => byte > 0 && byte < 128)).toString();
}

/** The importer for a file, told from its bytes. Its name decides only where they fit several formats, or none. */
export function importerOf({ file, bytes }: SourceFile): Importer | undefined {
  const named = importerFor(file);
  const head = headOf(bytes);
  const fits = ({ opening }: Importer): boolean => opening?.test(head) ?? false;
  if (named && fits(named)) return named;
  const refuser = REFUSERS.find(fits);
  if (refuser) return named && refuser.extensions.includes(extname(file).toLowerCase()) ? named : refuser;
  return IMPORTERS.find(fits) ?? named;
}
