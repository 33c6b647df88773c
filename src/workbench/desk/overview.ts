import { existsSync } from 'node:fs';
import { groupBy } from '../../text/collect.js';
import { primaryLanguage } from '../../text/script.js';
import { unmarked } from '../../text/markup.js';
import { translated } from '../../translate/index.js';
import type { Language, Saying, SectionPath } from '../protocol.js';
import type { Call } from './desk.js';
import { reasonOf } from './list.js';
import { clustersOf } from './names.js';
import { indexIn } from './places.js';
import { isProblem } from './problems.js';
import type { SectionNode } from './section-tree.js';

export interface SectionOutline {
  readonly path: SectionPath;
  /** With those of the sections inside it. */
  readonly count: number;
  readonly sections: readonly SectionOutline[];
}

function outlineOf(node: SectionNode): SectionOutline {
  const sections = node.children.map(outlineOf);
  return { path: node.path, count: sections.reduce((sum, { count }) => sum + count, node.entries.length), sections };
}

interface Reason {
  readonly reason: string;
  readonly label: string;
  readonly count: number;
}

const MOST_REASONS = 40;

const reasonsOf = (doubts: readonly string[], language: Language): Reason[] =>
  [...groupBy(doubts, reasonOf)]
    .sort((a, b) => b[1].length - a[1].length)
    .slice(0, MOST_REASONS)
    .map(([reason, alike]) => ({ reason, label: reasonOf(translated(alike[0] ?? '', language)), count: alike.length }));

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
    readonly reasons: readonly Reason[];
  };
  /** How many actions have changed the folder. */
  readonly deeds: number;
  readonly undo?: Saying;
  readonly redo?: Saying;
}

export async function overview(_: object, { desk, language }: Call): Promise<Overview> {
  const view = await desk.current();
  const frame = { folder: desk.folder, ...desk.journal.labels };
  if (!view) return frame;
  const { settings, entries, sections } = view.content;
  const { diagnostics } = view.loaded;
  const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
  const hasSettings = existsSync(indexIn(view.files(), desk.folder));
  if (!hasSettings && entries.length + sections.length + errors === 0) return frame;
  const doubtful = entries.filter(({ doubt }) => doubt);
  const doubts = doubtful.flatMap(({ doubt = [] }) => doubt);
  const counts = {
    doubts: doubtful.length,
    duplicates: diagnostics.filter(({ code }) => code === 'duplicate').length,
    names: diagnostics.some(({ code }) => code === 'similar-names') ? clustersOf(view).length : 0,
    problems: diagnostics.filter((diagnostic) => isProblem(view, diagnostic)).length,
    errors,
  };
  const bibliography = {
    title: unmarked(settings.title),
    language: primaryLanguage(settings.language),
    catalogue: settings.catalogue,
    outline: outlineOf(view.sections().root),
    counts,
    reasons: reasonsOf(doubts, language),
  };
  return { ...frame, bibliography };
}
