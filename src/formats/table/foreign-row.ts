import { invertedName } from '../../names/order.js';
import { loose } from '../../schema/everyday.js';
import { getOrAdd } from '../../text/collect.js';
import { FlatBuilder } from '../flat/builder.js';
import { draftOfFlat } from '../flat/fields.js';
import type { FlatRecord, Kind, Target } from '../flat/record.js';
import { unwrapped } from '../flat/text.js';
import { fullPages } from '../flat/values.js';
import { unguarded } from './cell.js';
import { COLUMNS, KINDS, TYPE_COLUMNS } from './columns.js';
import { ownField } from './headers.js';
import type { RowReader } from './own-row.js';

const SURE_SIGNS = new Set(['itemtype', 'sourcetitle', 'publicationtitle', 'journalbook', 'so']);

// A table of the user's own might have one of these too, but then also columns that no program writes.
const SIGNS = /^(?:articletitle|documenttitle|itemtitle|titleprimary|primarytitle|publishedyear|publication|pubtitle)$/;

export const foreignTarget = (header: string): Target | undefined => COLUMNS.get(loose(header));

/** Whether these are the headers of a program's export, rather than of a table of the user's own. */
export function isForeign(headers: readonly string[]): boolean {
  const names = headers.filter((header) => !header.includes('.')).map(loose);
  const isOnlyOurs = (header: string): boolean =>
    /^(?:id|section)$/.test(loose(header)) ||
    (ownField(header) !== undefined && !foreignTarget(header) && !/^(?:Notes|Tags)$/.test(header));
  return (
    names.some((name) => SURE_SIGNS.has(name)) || (names.some((name) => SIGNS.test(name)) && !headers.some(isOnlyOurs))
  );
}

const PRECEDENCE = new Map([...COLUMNS.keys()].map((name, index) => [name, index]));

// PubMed's table has the issue and the pages only here: `Eur J Med Genet. 2020 Feb;63(2):103640. doi: …`
const CITATION = /\. (\d{4}[\w -]*);([^(:.]*)(?:\(([^()]+)\))?(?::([^.]+))?\./;

function putCitation(builder: FlatBuilder, text: string, header: string): void {
  const [found, date = '', volume = '', issue = '', pages = ''] = CITATION.exec(text) ?? [];
  builder.put(found ? 'bookkeeping' : undefined, text, header);
  const parts = { date, volume, issue, pages: fullPages(pages) };
  for (const [target, value] of Object.entries(parts)) builder.put(target as keyof typeof parts, value, header);
}

/** The columns whose meaning depends on the rest of the row. */
function decided(
  name: string,
  target: Target | undefined,
  [type, host]: Kind,
  has: (name: string) => boolean,
): Target | undefined {
  if (name === 'numpages' && host && has('publicationtitle')) return has('pages') ? 'bookkeeping' : undefined;
  // For a journal it is only the seat of its present publisher.
  if (target === 'place' && !name.startsWith('place') && host === 'journal') return 'bookkeeping';
  if (target === 'genre' && host) return undefined;
  if (name === 'number' && host === 'journal' && !has('issue')) return 'issue';
  return name === 'pn' && type !== 'patent' ? 'part' : target;
}

/** A record from its values, each under a program's name for it. `names` remembers how those are spelt. */
export function flatOfColumns(
  row: readonly (readonly [header: string, cell: string])[],
  names = new Map<string, string>(),
): FlatRecord {
  const given = row
    .filter(([, cell]) => cell !== '' && !/^\[No .{4,12} (?:available|found)\]$/.test(cell))
    .map(([header, cell]) => ({ header, cell, name: getOrAdd(names, header, () => loose(header)) }))
    .sort((a, b) => (PRECEDENCE.get(a.name) ?? PRECEDENCE.size) - (PRECEDENCE.get(b.name) ?? PRECEDENCE.size));
  const has = (wanted: string): boolean => given.some(({ name }) => name === wanted);
  const typed = TYPE_COLUMNS.flatMap((wanted) =>
    given.filter(({ name, cell }) => name === wanted && KINDS.has(loose(cell))),
  )[0];
  const [title, host] = ['title', 'hostTitle'].map(
    (field) => given.find(({ name }) => COLUMNS.get(name) === field)?.cell,
  );
  const kind = KINDS.get(loose(typed?.cell ?? '')) ?? (host ? ['article', 'journal'] : ['book']);
  const builder = new FlatBuilder(kind);
  const used = new Set<Target | undefined>();
  for (const { header, name, cell } of given.filter((column) => column !== typed)) {
    const target = decided(name, COLUMNS.get(name), kind, has);
    // Scopus names a book as its own source, and gives its authors twice.
    if (target === 'hostTitle' && cell === title && !kind[1]) continue;
    if (target === 'author' && used.has(target) && !/^(?:ca|groupauthors)$/.test(name)) continue;
    if (name === 'authorkeywords' && !cell.includes(';')) builder.list('subjects', cell.split(','));
    else if (name === 'citation') putCitation(builder, cell, header);
    // EBSCO puts the month first.
    else if (target === 'date' && has('plink'))
      builder.put(target, cell.replace(/^(\d\d?)\/(\d\d?)\/(\d{4})$/, '$3-$1-$2'), header);
    else builder.put(target, target === 'annotation' ? unwrapped(cell) : cell, header);
    used.add(target);
  }
  const flat = builder.finish();
  // Some tables repeat the contributors after the authors.
  const contributors = new Set(flat.contributor?.map(invertedName));
  flat.author &&= flat.author.filter((person, index) => index === 0 || !contributors.has(invertedName(person)));
  return flat;
}

export function foreignRows(headers: readonly string[]): RowReader {
  const names = new Map<string, string>();
  return (cells) =>
    draftOfFlat(
      flatOfColumns(
        headers.map((header, index) => [header, unguarded(cells[index] ?? '')]),
        names,
      ),
    );
}
