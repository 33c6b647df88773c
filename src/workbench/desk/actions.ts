// Everything that the page can ask of the folder. The page's types are made from this table.
import { groupBy } from '../../text/collect.js';
import { primaryLanguage } from '../../text/script.js';
import { unmarked } from '../../text/markup.js';
import { translated } from '../../translate/index.js';
import type { Saying } from '../protocol.js';
import type { Call, Desk } from './desk.js';
import { duplicatePairs, mergeEntries, tellApart } from './duplicates.js';
import { addEntries, deleteEntries, moveEntries, openEntry, saveEntry, settleDoubts, shiftEntry } from './entries.js';
import { importDropped, lookUp, planImport, readPasted } from './incoming.js';
import { lendersOf } from './links.js';
import { list, position, reasonOf } from './list.js';
import { clustersOf, findNames, judgeNames, nameClusters, partName } from './names.js';
import { isProblem, listProblems, openText, saveText } from './problems.js';
import { makeDocument, siteFile } from './publish.js';
import {
  addSection,
  deleteSection,
  moveSection,
  openSection,
  outlineOf,
  saveSection,
  shiftSection,
  type SectionOutline,
} from './sections.js';
import { openSettings, saveSettings } from './settings.js';
import { complete, correctAll, likeEntries, listTerms } from './terms.js';

/** What the frame of the page shows. */
export interface Overview {
  readonly folder: string;
  /** Absent while there is no bibliography. */
  readonly bibliography?: {
    readonly title: string;
    readonly language: string;
    /** The SRU address in which ISBNs are looked up. */
    readonly catalogue?: string;
    readonly outline: SectionOutline;
    readonly counts: Readonly<Record<'doubts' | 'duplicates' | 'names' | 'problems' | 'errors', number>>;
    /** The kinds of doubt, the commonest first. */
    readonly reasons: readonly { readonly reason: string; readonly label: string; readonly count: number }[];
  };
  /** How many actions have changed the folder. */
  readonly deeds: number;
  readonly undo?: Saying;
  readonly redo?: Saying;
}

async function overview(_: object, { desk, language: spoken }: Call): Promise<Overview> {
  const view = await desk.current();
  const frame = { folder: desk.folder, ...desk.journal.labels };
  if (!view) return frame;
  const { settings, entries, sections } = view.content;
  const { diagnostics } = view.loaded;
  const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
  const hasSettings = [...view.files().namesIn(desk.folder)].some((name) => /^_index\.md$/i.test(name));
  if (!hasSettings && entries.length + sections.length + errors === 0) return frame;
  const doubtful = entries.filter(({ doubt }) => doubt);
  const reasons = groupBy(
    doubtful.flatMap(({ doubt = [] }) => doubt),
    reasonOf,
  );
  const counts = {
    doubts: doubtful.length,
    duplicates: diagnostics.filter(({ code }) => code === 'duplicate').length,
    names: diagnostics.some(({ code }) => code === 'similar-names') ? clustersOf(view).length : 0,
    problems: diagnostics.filter(isProblem).length,
    errors,
  };
  const [title, language] = [unmarked(settings.title), primaryLanguage(settings.language)];
  const commonest = [...reasons]
    .sort((a, b) => b[1].length - a[1].length)
    .slice(0, 40)
    .map(([reason, doubts]) => ({
      reason,
      label: reasonOf(translated(doubts[0] ?? '', spoken)),
      count: doubts.length,
    }));
  const { catalogue } = settings;
  return {
    ...frame,
    bibliography: { title, language, catalogue, outline: outlineOf(view), counts, reasons: commonest },
  };
}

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
