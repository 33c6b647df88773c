// Everything that the page can ask of the folder. The page's types are made from this table.
import type { Saying } from '../protocol.js';
import { correctAll, likeEntries } from './corrections.js';
import type { Call, Desk } from './desk.js';
import { duplicatePairs, mergeEntries, tellApart } from './duplicates.js';
import { addEntries, deleteEntries, openEntry, saveEntry, settleDoubts } from './entries.js';
import { importDropped, lookUp, planImport, readPasted } from './incoming.js';
import { lendersOf } from './links.js';
import { list, position } from './list.js';
import { moveEntries, shiftEntry } from './move-entries.js';
import { moveSection, shiftSection } from './move-sections.js';
import { findNames, judgeNames, nameClusters, partName } from './names.js';
import { overview } from './overview.js';
import { listProblems, openText, saveText } from './problems.js';
import { makeDocument, siteFile } from './publish.js';
import { addSection, deleteSection, openSection, saveSection } from './sections.js';
import { openSettings, saveSettings } from './settings.js';
import { complete, listTerms } from './terms.js';

export const ACTIONS = {
  overview,
  /** A folder on a network may not tell of its changes. */
  reread: (_: object, { desk }: Call): void => desk.reread(),
  undo: (_: object, { desk }: Call): Promise<Saying | undefined> => desk.inTurn(() => desk.journal.undo()),
  redo: (_: object, { desk }: Call): Promise<Saying | undefined> => desk.inTurn(() => desk.journal.redo()),
  ...{ list, position, openEntry, saveEntry, addEntries, deleteEntries, moveEntries, shiftEntry, settleDoubts },
  ...{ addSection, openSection, saveSection, moveSection, shiftSection, deleteSection },
  ...{ duplicatePairs, mergeEntries, tellApart, nameClusters, findNames, judgeNames, partName },
  ...{ complete, listTerms, likeEntries, correctAll, listProblems, openText, saveText },
  ...{ readPasted, lookUp, planImport, importDropped, openSettings, saveSettings, makeDocument },
};

/** What only the server asks. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the server's types are made from it
export const internalActions = (desk: Desk) => ({
  lenders: async (id: string) => lendersOf(await desk.view(), id),
  document: async (file: string) => desk.documents.get(file),
  siteFile: (path: string) => siteFile(desk, path),
  close: (_: undefined) => desk.close(),
});

export type Internal = ReturnType<typeof internalActions>;
