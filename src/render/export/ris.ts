import type { FlatRecord } from '../../model/flat-record.js';
import { isOthers, type Entry, type ItemType, type Person } from '../../model/record/index.js';
import { invertedName } from '../../text/person.js';
import { plainOfRich } from '../../text/rich-text.js';
import { readSeason, SEASONS } from '../../text/season.js';
import { firstYear } from '../../text/year.js';
import { flatten, thesisGenre, withSubtitle, type ExportOptions } from './flatten.js';

const TYPES: Readonly<Record<ItemType, string>> = {
  book: 'BOOK',
  article: 'JOUR',
  serial: 'JFULL',
  newspaper: 'JFULL',
  thesis: 'THES',
  report: 'RPRT',
  standard: 'STAND',
  patent: 'PAT',
  catalogue: 'CTLG',
  map: 'MAP',
  music: 'MUSIC',
  graphic: 'ART',
  sound: 'SOUND',
  video: 'VIDEO',
  electronic: 'ELEC',
  microform: 'BOOK',
  manuscript: 'MANSCPT',
  journal: 'JFULL',
  works: 'BOOK',
  proceedings: 'BOOK',
  encyclopedia: 'BOOK',
};

const TYPES_BY_HOST: Partial<Record<ItemType, string>> = {
  journal: 'JOUR',
  serial: 'JOUR',
  newspaper: 'NEWS',
  proceedings: 'CPAPER',
  encyclopedia: 'ENCYC',
  electronic: 'ELEC',
};

type Value = string | readonly string[] | undefined;

function name(person: Person): string {
  if (isOthers(person)) return 'et al.';
  // A closing comma tells reference managers not to take a name apart.
  if (person.name !== undefined) return /[,.]/.test(person.name) ? `${person.name},` : person.name;
  return [invertedName(person), ...(person.qualifiers ?? [])].join(', ');
}

/** RIS dates are `year/month/day/other`. */
const slashed = (iso: string): string => [...iso.split('-'), '', '', ''].slice(0, 4).join('/');

function dateOf({ year, date }: FlatRecord, first: string | undefined): string | undefined {
  const season = readSeason(date ?? '');
  if (season) return `${season.year}///${SEASONS[season.index] ?? ''}`;
  return date ? slashed(date) : year === first ? undefined : `${first ?? ''}///${year ?? ''}`;
}

/** The tags follow the RIS specification of 2011, in which a tag's meaning depends on the type. Lines end with CR LF. */
export function risRecord(flat: FlatRecord): string {
  const { type: own = 'book', hostType, accessed } = flat;
  const type = hostType && own === 'article' ? (TYPES_BY_HOST[hostType] ?? 'CHAP') : TYPES[own];
  const isBook = type === 'BOOK' && !hostType;
  const [, start = flat.pages, end] = (hostType && /^(\w+) ?\p{Pd} ?(\w+)$/u.exec(flat.pages ?? '')) || [];
  const year = firstYear(flat.year)?.toString();
  const lines: string[] = [];
  const put = (tag: string, value: Value): void => {
    if (typeof value !== 'string') return value?.forEach((item) => put(tag, item));
    const plain = plainOfRich(value);
    // A further line is indented, so that it cannot be taken for a tag.
    lines.push(
      `${tag}  - ${plain.includes('\n') ? plain.replace(/\n(?=.)/g, '\n      ').replaceAll('\n', '\r\n') : plain}`,
    );
  };
  put('TY', type);
  put('ID', flat.id);
  put('AU', flat.author?.map(name));
  put('TI', withSubtitle(flat.title, flat.subtitle));
  put('TT', flat.translatedTitle);
  put('OP', flat.originalTitle);
  put('T2', isBook ? flat.series : withSubtitle(flat.hostTitle, flat.hostSubtitle));
  put(isBook ? 'A3' : 'A2', (flat.editor ?? flat.compiler)?.map(name));
  if (type === 'THES') put('A3', flat.supervisor?.map(name));
  put('A4', flat.translator?.map(name));
  if (type === 'CHAP') put('C2', flat.hostAuthor?.map(name));
  if (type === 'MAP') put('C1', flat.scale);
  put('M3', thesisGenre(flat));
  put('ET', flat.edition);
  put('CY', flat.place?.join('; '));
  put('PB', flat.publisher?.join('; '));
  put('PY', year);
  put('DA', dateOf(flat, year));
  put('VL', flat.volume);
  put('NV', flat.volumeCount);
  put('IS', flat.issue ?? flat.fascicle);
  put('SE', flat.hostSection);
  put('SP', start);
  put('EP', end);
  if (!isBook) put('T3', flat.series);
  put(isBook ? 'M1' : 'SV', flat.seriesNumber);
  put('SN', flat.number);
  put('SN', flat.isbn);
  put('SN', flat.issn);
  put('DO', flat.doi);
  put('UR', flat.url);
  put('Y2', accessed && (/^\d{4}(-\d\d)*$/.test(accessed) ? slashed(accessed) : accessed));
  put('LA', flat.lang);
  put('CN', flat.shelfmark);
  put('N1', flat.notes);
  put('KW', flat.subjects);
  put('AB', flat.annotation);
  for (const [tag, value] of Object.entries(flat.extra ?? {})) {
    if (/^(?!ER|TY|ID)[A-Z][A-Z\d]$/.test(tag))
      put(
        tag,
        [value].flat().filter((item) => typeof item === 'string'),
      );
  }
  return [...lines, 'ER  - ', ''].join('\r\n');
}

export const toRis = (entries: readonly Entry[], options?: ExportOptions): string =>
  entries.map((entry) => risRecord(flatten(entry, options))).join('\r\n');
