import { relative, resolve, sep } from 'node:path';
import { changeEntry, changesBetween, entriesIn } from '../../edit/index.js';
import { numbersFile } from '../../formats/native/numbers.js';
import { typedLinks } from '../../link/links.js';
import { referencesIn } from '../../link/references.js';
import type { Prose } from '../../model/prose.js';
import type { Entry, Raw, RawMap } from '../../model/record/index.js';
import { isList, isMap } from '../../schema/index.js';
import type { Lender } from '../server/compositor.js';
import { HOLDS_ID } from '../vocabulary.js';
import { isOwnFile } from './records.js';
import type { Transaction } from './transaction.js';
import { detached, type View } from './view.js';

const idsIn = (prose: Prose): string[] => referencesIn(prose).flatMap(({ ref }) => ref ?? []);

const linksOf = (entry: Entry): string[] => [
  ...typedLinks(entry).map(({ id }) => id),
  ...(entry.seeAlso ?? []),
  ...idsIn(entry.annotation),
];

/** The entries that name any of these ids. */
export const referrers = (view: View, ids: ReadonlySet<string>): Entry[] =>
  view.content.entries.filter((entry) => linksOf(entry).some((id) => ids.has(id)));

/** The files whose preface or introductions name any of these ids, and the shared sources if one of them does. */
export function referringFiles({ content }: View, ids: ReadonlySet<string>): string[] {
  const further = [content, ...(content.translations ?? [])].flatMap(({ pages = [] }) => pages);
  const texts = [
    { introduction: content.preface, origin: content.settings.origin },
    ...content.sections,
    ...(content.translations ?? []).map(({ preface, origin }) => ({ introduction: preface, origin })),
    ...further.map(({ prose, origin }) => ({ introduction: prose, origin })),
  ];
  return [
    ...texts.filter(({ introduction }) => idsIn(introduction).some((id) => ids.has(id))),
    ...content.sources.filter((source) => typedLinks(source).some(({ id }) => ids.has(id))),
  ].map(({ origin }) => origin.file);
}

const withReferences = (text: string, from: string, to: string): string =>
  text.replace(/\[\[\s*([^[\]\n]+?)\s*\]\]/g, (whole, id: string) => (id === from ? `[[${to}]]` : whole));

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

/** Makes the links that stand outside entries follow an id. */
export function relinkFiles(files: Transaction, view: View, from: string, to: string): void {
  for (const file of new Set(referringFiles(view, new Set([from])).filter(isOwnFile))) {
    if (!/\.ya?ml$/i.test(file)) files.edit(file, ({ text }) => withReferences(text, from, to));
    else {
      for (const item of entriesIn(files.doc(file)).toReversed()) {
        files.edit(file, (doc) => changeEntry(doc, item, changesBetween(item.fields, relinked(item.fields, from, to))));
      }
    }
  }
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

/** A published number is held by an id, and stays with the entry that changes its id. */
export function keepNumber(files: Transaction, { loaded, content }: View, from: string, to: string): void {
  const file = loaded.files.find(({ reason }) => reason === 'numbers')?.file;
  if (!file || !content.published?.some(({ id }) => id === from)) return;
  files.write(file, numbersFile(content.published.map((line) => (line.id === from ? { ...line, id: to } : line))));
}

/** Fields whose paths to pictures and other files still lead there from another folder. */
export function relocated(fields: RawMap, { content }: View, from: string, to: string): RawMap {
  if (from === to) return fields;
  const pathFrom = (folder: string, file: string): string => relative(folder, file).replaceAll(sep, '/');
  const sources = new Set([...(content.attachments?.values() ?? [])].map(({ source }) => source));
  const moved = (path: string): string => (sources.has(resolve(from, path)) ? pathFrom(to, resolve(from, path)) : path);
  const revive = (_: string, value: unknown): unknown =>
    typeof value === 'string' ? moved(value).replace(/(?<=\]\(<)[^>\n]+|(?<=\]\()[^\s<)]+/g, moved) : value;
  return sources.size > 0 ? (JSON.parse(JSON.stringify(fields), revive) as RawMap) : fields;
}
