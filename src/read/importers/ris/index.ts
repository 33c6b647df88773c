import type { FlatRecord } from '../../../model/flat-record.js';
import { personOf } from '../../../text/foreign-names.js';
import { lookup } from '../../../text/lookup.js';
import { plainOfRich } from '../../../text/rich-text.js';
import { FlatBuilder, isRole, type Kind, type Target } from '../flat/builder.js';
import { eachText, noRecords } from '../flat/drafts.js';
import { fieldsOfFlat } from '../flat/fields.js';
import { cleanText, unwrapped } from '../flat/text.js';
import { isBookkeeping } from '../flat/values.js';
import type { ReadDrafts } from '../importer.js';
import { parseRis, type RisRecord } from './parse.js';

const KINDS = lookup<Kind>({
  'JOUR EJOUR MGZN ABST INPR': ['article', 'journal'],
  NEWS: ['article', 'newspaper'],
  'CHAP ECHAP': ['article', 'book'],
  'CONF CPAPER': ['article', 'proceedings'],
  'ENCYC DICT': ['article', 'encyclopedia'],
  'BOOK EBOOK EDBOOK CLSWK PAMP': ['book'],
  'JFULL SER': ['serial'],
  THES: ['thesis'],
  'RPRT GOVDOC': ['report'],
  STAND: ['standard'],
  PAT: ['patent'],
  CTLG: ['catalogue'],
  MAP: ['map'],
  MUSIC: ['music'],
  'ART FIGURE CHART SLIDE': ['graphic'],
  SOUND: ['sound'],
  'VIDEO MPCT ADVS': ['video'],
  'ELEC WEB BLOG COMP DATA DBASE AGGR MULTI ICOMM': ['electronic', 'electronic'],
  'MANSCPT UNPB UNPD PCOMM': ['manuscript'],
});

const TAGS = lookup<Target>({
  ID: 'key',
  'AU A1': 'author',
  'A2 ED': 'editor',
  A4: 'translator',
  'TI T1 CT': 'title',
  'T2 JF BT': 'hostTitle',
  T3: 'series',
  SV: 'seriesNumber',
  TT: 'translatedTitle',
  OP: 'originalTitle',
  ET: 'edition',
  // PI and PU are those of Web of Science, whose PI for a journal is only the seat of its present publisher.
  'CY PP PI': 'place',
  'PB PU': 'publisher',
  'PY Y1 DA': 'date',
  VL: 'volume',
  NV: 'volumeCount',
  'IS CP': 'issue',
  SP: 'pages',
  EP: 'lastPage',
  SN: 'standardNumber',
  DO: 'doi',
  UR: 'url',
  Y2: 'accessed',
  LA: 'lang',
  CN: 'shelfmark',
  N1: 'notes',
  KW: 'subjects',
  'AB N2': 'annotation',
});

// The specification of 2011 gives some tags another meaning in some types. `undefined` sends a tag to `extra`.
const TAGS_BY_TYPE = lookup<Readonly<Record<string, Target | undefined>>>({
  'BOOK EBOOK CLSWK': { T2: 'series', M1: 'seriesNumber', A3: 'editor', BT: 'title' },
  EDBOOK: { T2: 'series', M1: 'seriesNumber', AU: 'editor', A2: undefined, BT: 'title' },
  'CHAP ECHAP': { C2: 'hostAuthor' },
  'JOUR EJOUR MGZN': { M1: 'issue', C7: 'articleNumber', ET: undefined, PI: undefined },
  NEWS: { M1: 'issue', SE: 'hostSection' },
  'CONF CPAPER': { C3: 'hostTitle', C1: 'place' },
  THES: { M3: 'genre', A3: 'supervisor', T2: undefined },
  'RPRT GOVDOC': { M3: 'genre', T2: 'series' },
  PAT: { SN: 'number', OP: undefined, A2: undefined },
  MAP: { C1: 'scale' },
  'UNPB MANSCPT': { BT: 'title' },
});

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
  const own = { ...TAGS_BY_TYPE.get(type) };
  // In a book, Zotero and EndNote mean the editor of its series by A2, and Citavi the book's own.
  if (own['A3'] === 'editor' && (first.has('A3') || first.has('T2'))) own['A2'] = undefined;
  // In a journal, EndNote uses SE for the first page.
  if (builder.flat.hostType && /\p{L}{2}/u.test(first.get('SE') ?? '')) own['SE'] = 'hostSection';
  // Beside the title of the proceedings, T2 is the name of the conference.
  if (own['C3'] === 'hostTitle' && first.has('C3') && first.get('C3') !== first.get('T2')) own['T2'] = undefined;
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
    const target = tag in own ? own[tag] : TAGS.get(tag);
    const value = typed.trim();
    // EndNote puts further names, keywords and addresses on lines without a tag.
    const lines = value.split('\n').filter(Boolean);
    if (tag === 'TY') builder.put(undefined, lines.slice(1).join('\n'), 'unread');
    else if (isRole(target))
      builder.people(
        target,
        lines
          .flatMap((line) => plainOfRich(cleanText(line)).split(';'))
          .filter((name) => name.trim())
          .map(personOf),
      );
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
    fields: fieldsOfFlat(flatOf(record, record === records.at(-1))),
    file,
    line: record.line,
  }));
});
