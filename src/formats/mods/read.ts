import { inEachText } from '../common/files.js';
import { eachElement } from '../common/xml-records.js';
import type { ReadDrafts } from '../format.js';
import { draftsOf } from '../marc/read/drafts.js';
import { fromMods } from './convert.js';

const FORMAT = { name: 'MODS', element: 'mods' };

/** MODS records, bare or inside a collection or the envelope of a harvesting protocol. */
export const readMods: ReadDrafts = (files, context) =>
  draftsOf(
    inEachText(files, context, (text, file, diagnostics) =>
      eachElement(text, file, FORMAT, diagnostics, (mods, index) => ({ ...fromMods(mods, index + 1), file })),
    ),
  );
