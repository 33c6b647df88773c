import type { TaggedSyntax } from '../common/tagged.js';
import { FlatBuilder } from '../flat/builder.js';
import { eachTagged } from '../flat/drafts.js';
import { isRole, type FlatRecord, type Target } from '../flat/record.js';
import { cleanText, unwrapped } from '../flat/text.js';
import { KINDS, TAGS } from './tables.js';

// The specification wants two spaces before the hyphen and one after; programs and people write fewer or more.
const TAGGED = /^ {0,3}([A-Z][A-Z\d])[ \t\u00a0]{0,4}[-–](?:[ \t\u00a0](.*))?$|^([A-Za-z][A-Za-z\d]) {2}-(.*)$/;

const SYNTAX: TaggedSyntax = {
  cut(line) {
    const [, tag, value, looseTag = tag, looseValue = value] = TAGGED.exec(line) ?? [];
    return looseTag === undefined ? undefined : [looseTag.toUpperCase(), looseValue ?? ''];
  },
  opens: 'TY',
  closes: /^ {0,3}ER[ \t\u00a0]{0,4}[-–](?:[ \t\u00a0]|$)|^[Ee][Rr] {2}-/,
  outside: /^EF$/,
};

/** `1968/04/24/other`. Where the other part has a year, it is the year as its cataloguer typed it. */
function dateOf(value: string): string {
  const [, year = '', month = '', day = '', other = ''] = /^(\d{4}|)\/(\d\d?|)\/(\d\d?|)(?:\/(.*))?$/.exec(value) ?? [];
  if (!year && !other) return /^\/+$/.test(value) ? '' : value;
  // Zotero writes 1913/1914 as `1913///1914`.
  if (year && !month && /^\d{4}$/.test(other) && other > year) return `${year}-${other}`;
  if (month) return [year, month, day].filter(Boolean).join('-');
  return year && other && !/\d{3}/.test(other) ? `${other} ${year}` : other || year;
}

/** The tags whose meaning depends on the rest of the record. */
function decided(
  type: string,
  first: ReadonlyMap<string, string>,
  isPart: boolean,
): Record<string, Target | undefined> {
  const usual = (tag: string): Target | undefined => TAGS.targetOf(tag, type);
  const isWorded = (tag: string): boolean => /\p{L}{2}/u.test(first.get(tag) ?? '');
  const own: Record<string, Target | undefined> = {};
  // In a book, Zotero and EndNote mean the editor of its series by A2, and Citavi the book's own.
  if (usual('A3') === 'editor' && (first.has('A3') || first.has('T2'))) own['A2'] = 'seriesEditor';
  // In a journal, EndNote uses SE for the first page.
  if (isPart && isWorded('SE')) own['SE'] = 'hostSection';
  else if (first.has('SE') && first.get('SP')?.startsWith(first.get('SE') ?? '')) own['SE'] = 'bookkeeping';
  if (usual('C3') === 'hostTitle') {
    // Beside the title of the proceedings, T2 is the name of the meeting; beside their place, CY is where it was held.
    if (first.has('C3') && first.get('C3') !== first.get('T2')) own['T2'] = 'event';
    if (first.has('C1') && first.get('C1') !== first.get('CY')) own['CY'] = 'eventPlace';
    if (first.get('C2') === first.get('PY')) own['C2'] = 'bookkeeping';
  }
  // Of a thesis, VL is the degree.
  if (type === 'THES' && isWorded('VL')) own['VL'] = first.has('M3') ? undefined : 'genre';
  // OP is the original publication, which is an imprint unless it is a translation's title. Some mean other pages by it.
  if (!isWorded('OP')) own['OP'] = undefined;
  else if (usual('OP') && /[,:] .*\b\d{4}\.?$/.test(first.get('OP') ?? '')) own['OP'] = 'originalPublisher';
  if (!first.has('UR') && !first.has('DO')) own['Y2'] = 'bookkeeping';
  // Citavi writes the date of publication as Y2, and that of the visit as Y3.
  if (first.get('M4') === 'Citavi') Object.assign(own, { Y2: 'date', Y3: 'accessed' });
  // JO holds the full title in some programs, and the other three never do.
  if (first.has('JO')) for (const tag of ['JA', 'J1', 'J2']) own[tag] = 'bookkeeping';
  return own;
}

/** A value under its RIS tag, and under its own name where it comes from a kindred format. */
export type RisValue = readonly [tag: string, value: string, name?: string];

export function flatOfRis(tags: readonly RisValue[]): FlatRecord {
  const first = new Map(tags.flatMap(([tag, value]) => (value.trim() ? [[tag, value.trim()] as const] : [])).reverse());
  const type = first.get('TY')?.toUpperCase() ?? '';
  const isHosted = first.has('T2') || first.has('JF') || first.has('JO');
  // Scopus types a paper in a book series as the series.
  const kind = KINDS.get(type === 'SER' && isHosted && first.has('EP') ? 'JOUR' : type);
  const builder = new FlatBuilder(kind ?? (isHosted ? ['article', 'journal'] : ['book']));
  const known = KINDS.has(type) ? type : '';
  const own = decided(known, first, builder.flat.hostType !== undefined);
  if (!known) builder.put('bookkeeping', type, 'itemType');

  for (const [tag, typed, name = tag] of tags) {
    const target = Object.hasOwn(own, tag) ? own[tag] : TAGS.targetOf(tag, known);
    const value = typed.trim();
    // EndNote puts further names, keywords and addresses on lines without a tag.
    const lines = value.split('\n').filter(Boolean);
    if (tag === 'TY') builder.put(undefined, lines.slice(1).join('\n'), 'unread');
    else if (isRole(target)) for (const line of lines) builder.names(target, cleanText(line), true);
    else if (target === 'url') for (const url of value.split(/\n|; ?(?=https?:)/)) builder.put(target, url, name);
    else if (target === 'subjects') for (const line of lines) builder.put(target, line, name);
    else if (target === 'date' || target === 'accessed') builder.put(target, dateOf(value), name);
    else if (target === 'annotation') builder.put(target, unwrapped(value), name);
    // Zotero's notes in HTML are a reader's private ones.
    else if (target === 'notes' && /^<(?:p|div|h\d)\b/.test(value)) builder.put(undefined, value, name);
    else if (tag === 'SN' && /^(?:RPRT|STAND)$/.test(type) && !/^[\dX-]{9,17}$/.test(value))
      builder.put('number', value, name);
    else builder.put(target, value, name);
  }
  return builder.finish();
}

export const readRis = eachTagged(SYNTAX, { name: 'RIS', sample: 'TY  - BOOK' }, ({ tags }) => flatOfRis(tags));
