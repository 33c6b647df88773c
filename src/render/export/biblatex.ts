import type { FlatRecord } from '../../model/flat-record.js';
import { isOthers, type Entry, type ItemType, type Person } from '../../model/record/index.js';
import { isoDate } from '../../text/date.js';
import { babelName } from '../../text/language-names.js';
import { mapRich, type RichTag } from '../../text/rich-text.js';
import { scriptOfLanguage } from '../../text/script.js';
import { readSeason } from '../../text/season.js';
import { flatten, thesisGenre, yearSpan, type ExportOptions } from './flatten.js';

// The entry type, and the subtype where biblatex has no type of that name.
const TYPES: Readonly<Record<ItemType, readonly [string, string?]>> = {
  book: ['book'],
  article: ['article'],
  serial: ['periodical'],
  newspaper: ['periodical', 'newspaper'],
  thesis: ['thesis'],
  report: ['report'],
  standard: ['standard'],
  patent: ['patent'],
  catalogue: ['book', 'catalogue'],
  map: ['misc', 'map'],
  music: ['misc', 'music'],
  graphic: ['image'],
  sound: ['audio'],
  video: ['video'],
  electronic: ['online'],
  microform: ['book', 'microform'],
  manuscript: ['unpublished'],
  journal: ['periodical', 'journal'],
  works: ['book', 'works'],
  proceedings: ['proceedings'],
  encyclopedia: ['reference'],
};

const TYPES_BY_HOST: Partial<typeof TYPES> = {
  journal: ['article'],
  serial: ['article'],
  newspaper: ['article', 'newspaper'],
  proceedings: ['inproceedings'],
  encyclopedia: ['inreference'],
  works: ['bookinbook'],
};

const SPECIALS: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '`': '\\textasciigrave{}',
  // Commands, because BibTeX counts even an escaped brace.
  '{': '\\textbraceleft{}',
  '}': '\\textbraceright{}',
};

const COMMANDS: Readonly<Record<RichTag, string>> = {
  i: 'emph',
  b: 'textbf',
  sub: 'textsubscript',
  sup: 'textsuperscript',
};

const escaped = (text: string): string =>
  // TeX would join a doubled sign into a dash or a quotation mark, and babel a quotation mark with the next sign.
  text.replace(/[\\~^`{}&%$#_]|([-'<>,])(?=\1)|"(?=[-=<>])/g, (sign, doubled) =>
    doubled || sign === '"' ? `${sign}{}` : (SPECIALS[sign] ?? `\\${sign}`),
  );

const tex = (text: string | undefined): string | undefined =>
  text && mapRich(text, escaped, (tag, inner) => `\\${COMMANDS[tag]}{${inner}}`);

const guarded = (text: string, separator: RegExp): string =>
  separator.test(text) ? `{${tex(text) ?? ''}}` : (tex(text) ?? '');

/** The braces around each of several firms show that the "and" between them is not part of a name. */
const list = (items: readonly string[] | undefined, isFirm = true): string | undefined =>
  items?.map((item) => guarded(item, items.length > 1 && isFirm ? /./ : /\band\b|;/i)).join(' and ');

function name(person: Person): string {
  if (isOthers(person)) return 'others';
  const given = [person.given ?? person.initials, person.particle].filter(Boolean).join(' ');
  if (person.family === undefined || !given) return `{${escaped(person.name ?? person.family ?? '')}}`;
  const pieces = [person.family, person.qualifiers?.join(', '), given].filter((piece) => piece !== undefined);
  return pieces.map((piece) => guarded(piece, /\band\b|[,=]/i)).join(', ');
}

const names = (persons: readonly Person[] | undefined): string | undefined => persons?.map(name).join(' and ');

const address = (url: string | undefined): string | undefined => url?.replace(/[{}\\]/g, encodeURIComponent);

/** Writes one field, if it has a value and is not written yet. */
type Put = (name: string, value: string | undefined) => void;

const SPARE_ROLES = ['compiler', 'composer', 'performer', 'supervisor', 'contributor'] as const;

function putTitles(put: Put, flat: FlatRecord, type: string): void {
  // A volume's own title is biblatex's `title` or `booktitle`, and that of its set is `maintitle`.
  const own = flat.volumeTitle && !flat.hostType ? 'main' : '';
  const host = type === 'article' ? 'journal' : flat.volumeTitle ? 'main' : 'book';
  put(`${own}title`, tex(flat.title));
  put(`${own}subtitle`, tex(flat.subtitle?.join(' : ')));
  put(`${host}title`, tex(flat.hostTitle));
  put(`${host}subtitle`, tex(flat.hostSubtitle?.join(' : ')));
  put(own ? 'title' : type === 'article' ? 'issuetitle' : 'booktitle', tex(flat.volumeTitle));
  put('origtitle', tex(flat.originalTitle));
}

function putNames(put: Put, flat: FlatRecord): void {
  put('bookauthor', names(flat.hostAuthor));
  put('editor', names(flat.editor));
  // biblatex has three spare lists of editors, each with its role.
  SPARE_ROLES.filter((role) => flat[role])
    .slice(0, 3)
    .forEach((role, index) => {
      put(`editor${'abc'.charAt(index)}`, names(flat[role]));
      put(`editor${'abc'.charAt(index)}type`, role === 'contributor' ? 'collaborator' : role);
    });
  put('translator', names(flat.translator));
  put('illustrator', names(flat.illustrator));
  put('credits', list(flat.responsibility));
  put('organization', list(flat.sponsor));
}

/** Russian degrees and the fields of a patent are those of biblatex-gost. */
function putTechnical(put: Put, { thesis, patent, lang = 'en' }: FlatRecord): void {
  if (patent) {
    put('type', tex(patent.kind));
    put('holder', patent.holder && `{${escaped(patent.holder)}}`);
    put('location', patent.country && list([patent.country]));
    put('reqnumber', tex(patent.application));
    put('date', patent.filed?.year ? isoDate(patent.filed) : undefined);
    put('publdate', patent.published?.year ? isoDate(patent.published) : undefined);
    put('publication', tex(patent.bulletin));
    put('ipc', tex(patent.ipc));
  } else if (thesis) {
    const { degree, abstract } = thesis;
    const level = degree === 'candidate' ? 'cand' : degree === 'doctor' ? 'doc' : undefined;
    const isPhD = level === 'doc' && !abstract && scriptOfLanguage(lang) === 'latin';
    const key = level && (isPhD ? 'phdthesis' : level + (abstract ? 'autoref' : 'thesis'));
    put('type', key ?? tex(thesisGenre({ thesis })));
    put('science', tex(thesis.field));
    put('specialitycode', tex(thesis.speciality));
  }
}

function putPublication(put: Put, flat: FlatRecord, type: string): void {
  const { year = '' } = flat;
  const season = readSeason(flat.date ?? '');
  const date =
    (season ? `${season.year}-${21 + season.index}` : flat.date) ??
    (/^\d{4}$/.test(year) ? year : yearSpan(year)?.join('/'));
  const isIssued = type === 'article' || !flat.seriesNumber;
  put('media', tex(flat.material));
  put('edition', tex(flat.edition));
  put('location', list(flat.place, false));
  put(type === 'thesis' || type === 'report' ? 'institution' : 'publisher', list(flat.publisher));
  // A patent's `date` is the day of its filing.
  if (date && !flat.patent?.filed) put('date', date);
  else put('year', tex(year));
  put('volume', tex(flat.volume));
  put('volumes', flat.volumeCount);
  put('book', tex(flat.book));
  put('part', tex(flat.part));
  put('issue', tex(flat.fascicle ?? (isIssued ? undefined : flat.issue)));
  put('series', tex(flat.series));
  put('number', tex(flat.number ?? (isIssued ? flat.issue : flat.seriesNumber)));
  put(flat.hostType ? 'pages' : 'pagetotal', tex(flat.pages ?? flat.columns)?.replace(/(?<=\w)[-–](?=\w)/g, '--'));
  put('bookpagination', !flat.pages && flat.columns ? 'column' : undefined);
}

function putAccess(put: Put, flat: FlatRecord): void {
  put('isbn', tex(flat.isbn?.join(', ')));
  put('issn', tex(flat.issn?.join(', ')));
  put('ismn', tex(flat.ismn?.join(', ')));
  put('doi', address(flat.doi));
  put('url', address(flat.url));
  put('urldate', tex(flat.accessed));
  put('langid', flat.lang && babelName(flat.lang));
  put('library', tex(flat.shelfmark));
  put('sortkey', tex(flat.sortAs));
  put('note', flat.notes?.map(tex).join('\n\n'));
  put('keywords', flat.subjects?.map((term) => guarded(term, /[,;]/)).join(', '));
  put('annotation', tex(flat.annotation));
}

export function bibLaTeXRecord(flat: FlatRecord): string {
  const { id = '', type: own = 'book', hostType } = flat;
  const [type, subtype] = hostType && own === 'article' ? (TYPES_BY_HOST[hostType] ?? ['incollection']) : TYPES[own];
  const lines = [`@${type}{${id.replace(/[\s"#%'(),={}\\~]+/g, '-')},`];
  const written: string[] = [];
  const put: Put = (name, value) => {
    if (!value || written.includes(name)) return;
    written.push(name);
    lines.push(`  ${name} = {${value}},`);
  };
  put('entrysubtype', subtype);
  put('author', names(flat.author));
  putTitles(put, flat, type);
  putNames(put, flat);
  putTechnical(put, flat);
  putPublication(put, flat, type);
  putAccess(put, flat);
  for (const [key, value] of Object.entries(flat.extra ?? {})) {
    const isField = typeof value === 'string' && /^(?!crossref$|xdata$)[a-z_][\w-]*$/i.test(key);
    if (isField) put(key.toLowerCase(), /^(?:eprint|file|pdf|ids|related)$/.test(key) ? address(value) : tex(value));
  }
  return [...lines, '}', ''].join('\n');
}

/** BibLaTeX in UTF-8, as Biber reads it. */
export const toBibLaTeX = (entries: readonly Entry[], options?: ExportOptions): string =>
  entries.map((entry) => bibLaTeXRecord(flatten(entry, options))).join('\n');
