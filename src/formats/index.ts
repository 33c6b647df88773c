import { extname } from 'node:path';
import type { SourceFile } from './common/decode.js';
import type { Exporter, Format, Importer } from './format.js';
import * as list from './list.js';

export { accountsOf } from './accounts.js';
export type * from './format.js';

const FORMATS: readonly Format[] = Object.values(list);

export const IMPORTERS: readonly Importer[] = FORMATS.flatMap(({ importers }) => importers);

export const EXPORTERS: ReadonlyMap<string, Exporter> = new Map(
  FORMATS.flatMap(({ exporter }) => (exporter ? [[exporter.id, exporter]] : [])),
);

export const importerFor = (file: string): Importer | undefined =>
  IMPORTERS.find(({ extensions }) => extensions.includes(extname(file).toLowerCase()));

/** The importer for a file that is named for import. Databases save their exports as `.txt`, so its opening counts too. */
export function importerOf({ file, bytes }: SourceFile): Importer | undefined {
  const named = importerFor(file);
  if (named?.inPlace) return named;
  // Leaving out all but ASCII serves every encoding alike.
  const head = Buffer.from(bytes.subarray(0, 4096).filter((byte) => byte > 0 && byte < 128)).toString();
  return IMPORTERS.find(({ opening }) => opening?.test(head)) ?? named;
}
