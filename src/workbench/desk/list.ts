import type { EntryNumber } from '../../model/numbers.js';
import { findSpan, plainText } from '../../model/part.js';
import type { Entry } from '../../model/record/index.js';
import type { Ref } from '../protocol.js';
import type { Call } from './desk.js';
import { matcher, textOf, withNumber } from './search.js';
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
  return [...new Set([...withNumber(view, entries, query), ...entries.filter(matcher(view, query))])];
}

/** Scrolling asks for one selection again and again, so the last is kept. */
export function selected(view: View, selection: Selection): readonly Entry[] {
  const last = view.once('selection', (): { key?: string; entries: readonly Entry[] } => ({ entries: [] }));
  const key = JSON.stringify(selection);
  if (last.key !== key) Object.assign(last, { key, entries: select(view, selection) });
  return last.entries;
}

interface Window {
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
