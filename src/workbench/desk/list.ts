import { setImmediate } from 'node:timers/promises';
import { descriptionText } from '../../model/description.js';
import type { EntryNumber } from '../../model/numbers.js';
import { findSpan, plainText } from '../../model/part.js';
import { proseText } from '../../model/prose.js';
import type { Entry } from '../../model/record/index.js';
import { mentionsOf } from '../../arrange/mentions.js';
import { fullName } from '../../names/order.js';
import { fold } from '../../text/search-words.js';
import type { Ref } from '../protocol.js';
import type { Call } from './desk.js';
import type { View } from './view.js';

/** One line of the list. */
export interface Row extends Ref {
  readonly number?: EntryNumber;
  /** The start of `text` that is its heading. */
  readonly heading: string;
  readonly text: string;
  readonly lang: string;
  readonly mark?: 'error' | 'doubt' | 'warning' | 'draft';
}

export interface Selection {
  readonly section?: readonly string[];
  readonly query?: string;
  readonly only?: 'doubts' | 'warnings' | 'drafts';
  /** Among the doubts, those with this reason. */
  readonly reason?: string;
}

const ROW_LENGTH = 260;

function textOf(view: View, entry: Entry): string {
  const description = view.numbered(entry)?.description;
  if (description) return descriptionText(description);
  return (
    entry.verbatim ??
    [entry.author?.[0] && fullName(entry.author[0]), entry.title ?? entry.id].filter(Boolean).join('. ')
  );
}

function markOf(view: View, entry: Entry): Row['mark'] {
  const findings = view.findings().get(entry);
  if (findings?.some(({ severity }) => severity === 'error')) return 'error';
  return entry.doubt ? 'doubt' : entry.draft ? 'draft' : findings && 'warning';
}

export function rowOf(view: View, entry: Entry): Row {
  const { number, description } = view.numbered(entry) ?? {};
  const text = textOf(view, entry).slice(0, ROW_LENGTH);
  const heading = plainText(findSpan(description?.[0]?.children ?? [], 'heading') ?? '');
  const mark = markOf(view, entry);
  return {
    ...view.refOf(entry),
    number,
    heading: text.startsWith(heading) ? heading : '',
    text,
    lang: entry.lang,
    mark,
  };
}

/** Doubts that differ only in the words that they quote are of one kind. */
export const reasonOf = (doubt: string): string =>
  doubt.replace(/"[^"]*"|“[^”]*”|«[^»]*»|„[^“]*“/g, '"…"').replace(/\d+/g, '…');

/** All the words by which an entry is found, folded. */
function searchText(view: View): (entry: Entry) => string {
  const { memo } = view.loaded;
  const ofRecord = memo.cached('workbench.search', (record: Entry) => {
    const names = mentionsOf(record).map(({ person }) => fullName(person));
    const terms = [...(record.subjects ?? []), ...(record.localities ?? [])].flat();
    return fold([textOf(view, record), proseText(record.annotation), record.id, ...names, ...terms].join(' '));
  });
  // The linked record is another object when a source of the entry has changed.
  return (entry) => ofRecord(view.numbered(entry)?.record ?? entry);
}

const AT_ONCE = 200;

/** Folds the entries' words between other work, so that the first search need not. */
export async function prepareSearch(view: View, isWanted: () => boolean): Promise<void> {
  const [{ entries }, textOfEntry] = [view.content, searchText(view)];
  for (let from = 0; from < entries.length; from += AT_ONCE) {
    await setImmediate();
    if (!isWanted()) return;
    entries.slice(from, from + AT_ONCE).forEach(textOfEntry);
  }
}

/** Every word of the query must stand somewhere in the entry. */
function matcher(view: View, query: string): (entry: Entry) => boolean {
  const [words, textOfEntry] = [fold(query).match(/[^\s,;:]+/g) ?? [], searchText(view)];
  return (entry) => {
    const text = textOfEntry(entry);
    return words.every((word) => text.includes(word));
  };
}

function select(view: View, { section = [], query = '', only, reason }: Selection): readonly Entry[] {
  let entries = view.ordered();
  if (section.length > 0) {
    const tree = view.sections();
    const inside = new Set(tree.find(section)?.all());
    entries = entries.filter((entry) => inside.has(tree.of(entry)));
  }
  if (only === 'doubts')
    entries = entries.filter(({ doubt }) => doubt?.some((one) => !reason || reasonOf(one) === reason));
  if (only === 'warnings') entries = entries.filter((entry) => view.findings().has(entry));
  if (only === 'drafts') entries = entries.filter(({ draft }) => draft);
  if (query.trim() === '') return entries;
  const wanted = query.trim();
  const numbered = /^\d/.test(wanted) ? entries.filter((entry) => String(view.numbered(entry)?.number) === wanted) : [];
  return [...new Set([...numbered, ...entries.filter(matcher(view, query))])];
}

/** Scrolling asks for one selection again and again, so the last is kept. */
export function selected(view: View, selection: Selection): readonly Entry[] {
  const last = view.once('selection', (): { key?: string; entries: readonly Entry[] } => ({ entries: [] }));
  const key = JSON.stringify(selection);
  if (last.key !== key) Object.assign(last, { key, entries: select(view, selection) });
  return last.entries;
}

export interface Window {
  readonly total: number;
  readonly from: number;
  readonly rows: readonly Row[];
}

/** Only the rows in sight are sent, so the list costs the same at any length. */
export async function list(
  input: { selection: Selection; from: number; count: number },
  { desk }: Call,
): Promise<Window> {
  const view = await desk.view();
  const entries = selected(view, input.selection);
  const from = Math.max(0, Math.min(input.from, entries.length - input.count));
  return {
    total: entries.length,
    from,
    rows: entries.slice(from, from + input.count).map((entry) => rowOf(view, entry)),
  };
}

/** Where an entry stands in the list, or -1. */
export async function position(input: { selection: Selection; ref: Ref }, { desk }: Call): Promise<number> {
  const view = await desk.view();
  const entry = view.find(input.ref);
  return entry ? selected(view, input.selection).indexOf(entry) : -1;
}
