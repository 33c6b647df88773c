import { FlatBuilder } from '../flat/builder.js';
import { isRole, type FlatRecord, type Target } from '../flat/record.js';
import { eachText, noRecords } from '../flat/drafts.js';
import { draftOfFlat } from '../flat/fields.js';
import { cleanText, unwrapped } from '../flat/text.js';
import { isBookkeeping } from '../flat/values.js';
import type { ReadDrafts } from '../format.js';
import { parseRis, type RisRecord } from './parse.js';
import { KINDS, TAGS } from './tables.js';

const ABBREVIATED_TITLES = ['JO', 'JA', 'J1', 'J2'];

/** `1968/04/24/other`. Where the other part has a year, it is the year as its cataloguer typed it. */
function dateOf(value: string): string {
  const [, year = '', month = '', day = '', other = ''] = /^(\d{4}|)\/(\d\d?|)\/(\d\d?|)(?:\/(.*))?$/.exec(value) ?? [];
  if (!year && !other) return /^\/+$/.test(value) ? '' : value;
  // Zotero writes 1913/1914 as `1913///1914`.
  if (year && !month && /^\d{4}$/.test(other) && other > year) return `${year}-${other}`;
  if (month) return [year, month, day].filter(Boolean).join('-');
  return !other || /\d{3}/.test(other) || !year ? other || year : `${other} ${year}`;
}

function flatOf({ tags, isClosed }: RisRecord, isLast: boolean): FlatRecord {
  const first = new Map(tags.filter(([, value]) => value.trim()).reverse());
  const type = first.get('TY')?.trim().toUpperCase() ?? '';
  const isHosted = first.has('T2') || first.has('JF') || first.has('JO');
  // Scopus types a paper in a book series as the series.
  const kind = KINDS.get(type === 'SER' && isHosted && first.has('EP') ? 'JOUR' : type);
  const builder = new FlatBuilder(kind ?? (isHosted ? ['article', 'journal'] : ['book']));
  const usual = (tag: string): Target | undefined => TAGS.targetOf(tag, KINDS.has(type) ? type : '');
  const own: Record<string, Target | undefined> = {};
  // In a book, Zotero and EndNote mean the editor of its series by A2, and Citavi the book's own.
  if (usual('A3') === 'editor' && (first.has('A3') || first.has('T2'))) own['A2'] = undefined;
  // In a journal, EndNote uses SE for the first page.
  if (builder.flat.hostType && /\p{L}{2}/u.test(first.get('SE') ?? '')) own['SE'] = 'hostSection';
  // Beside the title of the proceedings, T2 is the name of the conference.
  if (usual('C3') === 'hostTitle' && first.has('C3') && first.get('C3') !== first.get('T2')) own['T2'] = undefined;
  // Of a thesis, VL is the degree.
  if (type === 'THES' && /\p{L}{2}/u.test(first.get('VL') ?? '')) own['VL'] = first.has('M3') ? undefined : 'genre';
  // Some programs mean other pages by OP.
  if (/^[\d\p{Pd} ]+$/u.test(first.get('OP') ?? '')) own['OP'] = undefined;
  if (!first.has('UR') && !first.has('DO')) own['Y2'] = undefined;
  // Citavi writes the date of publication as Y2, and that of the visit as Y3.
  if (first.get('M4')?.trim() === 'Citavi') Object.assign(own, { Y2: 'date', Y3: 'accessed' });
  if (!first.has('T2') && !first.has('JF') && builder.flat.hostType) {
    own[ABBREVIATED_TITLES.find((tag) => first.has(tag)) ?? 'JO'] = 'hostTitle';
  }
  if (!KINDS.has(type)) builder.put(undefined, type, 'itemType');
  if (isLast && !isClosed) builder.doubt('the file ends before this record does');

  for (const [tag, typed] of tags) {
    const target = tag in own ? own[tag] : usual(tag);
    const value = typed.trim();
    // EndNote puts further names, keywords and addresses on lines without a tag.
    const lines = value.split('\n').filter(Boolean);
    if (tag === 'TY') builder.put(undefined, lines.slice(1).join('\n'), 'unread');
    else if (isRole(target)) for (const line of lines) builder.names(target, cleanText(line), true);
    else if (target === 'url') for (const url of value.split(/\n|; ?(?=https?:)/)) builder.put(target, url, tag);
    else if (target === 'subjects') for (const line of lines) builder.put(target, line, tag);
    else if (target === 'date' || target === 'accessed') builder.put(target, dateOf(value), tag);
    else if (target === 'annotation') builder.put(target, unwrapped(value), tag);
    // Zotero's notes in HTML are a reader's private ones.
    else if (target === 'notes' && (isBookkeeping(value) || /^<(?:p|div|h\d)\b/.test(value)))
      builder.put(undefined, value, tag);
    else if (tag === 'SN' && /^(?:RPRT|STAND)$/.test(type) && !/^[\dX-]{9,17}$/.test(value))
      builder.put('number', value, tag);
    else builder.put(target, value, tag);
  }
  return builder.finish();
}

export const readRis: ReadDrafts = eachText((text, file, diagnostics) => {
  const records = parseRis(text);
  if (records.length === 0) {
    const remedy = 'Export it again as RIS, in which each record starts with a line such as "TY  - BOOK".';
    diagnostics.push(noRecords(file, text, 'this file holds no RIS records', remedy));
  }
  return records.map((record) => ({
    ...draftOfFlat(flatOf(record, record === records.at(-1))),
    file,
    line: record.line,
  }));
});
