import { decodeText } from '../common/decode.js';
import { eachElement } from '../common/xml-records.js';
import type { ReadDrafts } from '../format.js';
import { draftsOf } from '../marc/read/drafts.js';
import { fromMods } from './convert.js';

/** MODS records, bare or inside a collection or the envelope of a harvesting protocol. */
export const readMods: ReadDrafts = (files, context) =>
  draftsOf(
    files.flatMap((source) => {
      const { file } = source;
      const text = decodeText(source, context);
      const format = { name: 'MODS', element: 'mods' };
      return text === undefined
        ? []
        : eachElement(text, file, format, context.diagnostics, (mods, index) => ({
            ...fromMods(mods, index + 1),
            file,
          }));
    }),
  );
