import type { FlatRecord } from '../../model/flat-record.js';
import { isOthers, type Entry, type ItemType, type Person } from '../../model/record/index.js';
import { invertedName } from '../../text/person.js';
import { plainOfRich } from '../../text/rich-text.js';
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

function dates({ year, date, accessed }: FlatRecord): Record<string, Value> {
  const first = firstYear(year)?.toString();
  return {
    PY: first,
    DA: date ? slashed(date) : year === first ? undefined : `${first ?? ''}///${year ?? ''}`,
    Y2: accessed && (/^\d{4}(-\d\d)*$/.test(accessed) ? slashed(accessed) : accessed),
  };
}

/** The tags follow the RIS specification of 2011, in which a tag's meaning depends on the type. */
function tags(entry: Entry, flat: FlatRecord): Record<string, Value> {
  const { hostType } = flat;
  const type = hostType && entry.type === 'article' ? (TYPES_BY_HOST[hostType] ?? 'CHAP') : TYPES[entry.type];
  const isBook = type === 'BOOK' && !hostType;
  const [, start = flat.pages, end] = (hostType && /^(\w+) ?\p{Pd} ?(\w+)$/u.exec(flat.pages ?? '')) || [];
  return {
    TY: type,
    ID: flat.id,
    AU: flat.author?.map(name),
    TI: withSubtitle(flat.title, flat.subtitle),
    TT: flat.translatedTitle,
    OP: flat.originalTitle,
    T2: isBook ? flat.series : withSubtitle(flat.hostTitle, flat.hostSubtitle),
    [isBook ? 'A3' : 'A2']: (flat.editor ?? flat.compiler)?.map(name),
    ...(type === 'THES' && { A3: flat.supervisor?.map(name) }),
    A4: flat.translator?.map(name),
    C2: type === 'CHAP' ? flat.hostAuthor?.map(name) : undefined,
    C1: type === 'MAP' ? flat.scale : undefined,
    M3: thesisGenre(flat),
    ET: flat.edition,
    CY: flat.place?.join('; '),
    PB: flat.publisher?.join('; '),
    ...dates(flat),
    VL: flat.volume,
    IS: flat.issue ?? flat.fascicle,
    SE: flat.hostSection,
    SP: start,
    EP: end,
    T3: isBook ? undefined : flat.series,
    [isBook ? 'M1' : 'SV']: flat.seriesNumber,
    SN: [...(flat.number ? [flat.number] : []), ...(flat.isbn ?? []), ...(flat.issn ?? [])],
    DO: flat.doi,
    UR: flat.url,
    LA: flat.lang,
    CN: flat.shelfmark,
    N1: flat.notes,
    KW: flat.subjects,
    AB: flat.annotation,
  };
}

function record(entry: Entry, options?: ExportOptions): string {
  const flat = flatten(entry, options);
  const all = tags(entry, flat);
  for (const [tag, value] of Object.entries(flat.extra ?? {})) {
    if (/^(?!ER)[A-Z][A-Z\d]$/.test(tag)) all[tag] ??= [value].flat().filter((text) => typeof text === 'string');
  }
  let text = '';
  for (const tag in all) {
    const value = all[tag] ?? [];
    for (const item of typeof value === 'string' ? [value] : value) {
      // A further line is indented, so that it cannot be taken for a tag.
      text += `${tag}  - ${plainOfRich(item).replace(/\n(?=.)/g, '\n      ')}\n`;
    }
  }
  return `${text}ER  - \n`;
}

/** Lines end with CR LF, as the specification demands. */
export const toRis = (entries: readonly Entry[], options?: ExportOptions): string =>
  entries
    .map((entry) => record(entry, options))
    .join('\n')
    .replaceAll('\n', '\r\n');
