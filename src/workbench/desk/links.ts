import { changeEntry, changesBetween, entriesIn } from '../../edit/index.js';
import { numbersFile } from '../../formats/native/numbers.js';
import { typedLinks } from '../../link/links.js';
import { referencesIn } from '../../link/references.js';
import { mapAllProse } from '../../model/content.js';
import type { Prose } from '../../model/prose.js';
import type { Entry, Raw, RawMap } from '../../model/record/index.js';
import { REFERENCE } from '../../read/prose.js';
import { isList, isMap } from '../../schema/index.js';
import { idsNamedBy } from '../named-ids.js';
import { HOLDS_ID } from '../vocabulary.js';
import type { Lender } from './messages.js';
import { isOwnFile } from './records.js';
import type { Transaction } from './transaction.js';
import { detached, type View } from './view.js';

/** The entries that name any of these ids. */
export const referrers = (view: View, ids: ReadonlySet<string>): Entry[] =>
  view.content.entries.filter((entry) => idsNamedBy(entry).some((id) => ids.has(id)));

/** The files whose pages, preface or introductions name any of these ids, and the shared sources if one of them does. */
export function referringFiles({ content }: View, ids: ReadonlySet<string>): string[] {
  const sources = content.sources.filter((source) => typedLinks(source).some(({ id }) => ids.has(id)));
  const found = new Set(sources.map(({ origin }) => origin.file));
  const translations = content.translations?.map((each) => ({ ...each, annotations: new Map<string, Prose>() }));
  mapAllProse({ ...content, entries: [], translations }, (prose) => {
    for (const { ref = '', at } of referencesIn(prose)) if (at && ids.has(ref)) found.add(at.file);
    return prose;
  });
  return [...found];
}

const withReferences = (text: string, from: string, to: string): string =>
  text.replace(REFERENCE, (whole, id: string) => (id === from ? `[[${to}]]` : whole));

/** Fields with every link to one id leading to another. */
export function relinked(fields: RawMap, from: string, to: string): RawMap {
  const walk = (raw: Raw, key: string): Raw => {
    if (key === 'extra') return raw;
    if (isList(raw)) {
      const items = raw.map((item) => walk(item, key));
      return HOLDS_ID.test(key) && raw.includes(from) ? [...new Set(items)] : items;
    }
    if (isMap(raw)) return Object.fromEntries(Object.entries(raw).map(([name, value]) => [name, walk(value, name)]));
    if (typeof raw !== 'string') return raw;
    return HOLDS_ID.test(key) ? (raw === from ? to : raw) : withReferences(raw, from, to);
  };
  return walk(fields, '') as RawMap;
}

function relinkFiles(files: Transaction, view: View, from: string, to: string): void {
  for (const file of referringFiles(view, new Set([from])).filter(isOwnFile)) {
    if (!/\.ya?ml$/i.test(file)) files.edit(file, ({ text }) => withReferences(text, from, to));
    else {
      for (const item of entriesIn(files.doc(file)).toReversed()) {
        files.edit(file, (doc) => changeEntry(doc, item, changesBetween(item.fields, relinked(item.fields, from, to))));
      }
    }
  }
}

/** A published number is held by an id. It passes to the id that takes that one's place, unless this has its own. */
function keepNumber(files: Transaction, { loaded, content }: View, from: string, to: string): void {
  const file = loaded.files().find(({ reason }) => reason === 'numbers')?.file;
  const { published = [] } = content;
  const isPublished = (wanted: string): boolean => published.some(({ id }) => id === wanted);
  if (!file || !isPublished(from) || isPublished(to)) return;
  files.write(file, numbersFile(published.map((line) => (line.id === from ? { ...line, id: to } : line))));
}

/** Makes what knows an id from outside the entries' fields follow it to another, which lies in `file`. */
export function handOver(files: Transaction, view: View, from: string, to: string, file: string): void {
  relinkFiles(files, view, from, to);
  keepNumber(files, view, from, to);
  if (isOwnFile(file)) files.redirects.set(from, { file, id: to });
}

/** The entries that a link to this id draws on, for another thread. */
export function lendersOf(view: View, id: string): Lender[] {
  const ids = new Set([id]);
  const found: Lender[] = [];
  for (const next of ids) {
    const entry = view.withId(next);
    const record = entry ?? view.content.sources.find((source) => source.id === next);
    for (const link of record ? typedLinks(record) : []) ids.add(link.id);
    if (entry)
      found.push({ entry: detached({ ...entry, annotation: [], seeAlso: [] }), number: view.numbered(entry)?.number });
  }
  return found;
}
