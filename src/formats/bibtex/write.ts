import { isOthers, type Entry, type Person } from '../../model/record/index.js';
import { givenNames } from '../../names/order.js';
import { isoDate } from '../../text/date.js';
import { babelName } from '../../text/language-names.js';
import { mapRich, type RichTag } from '../../text/rich-text.js';
import { scriptOfLanguage } from '../../text/script.js';
import { readSeason } from '../../text/season.js';
import { flattenWithExtra, thesisGenre, yearEnds } from '../flat/flatten.js';
import { fieldSpeller, type Spelling } from '../flat/mapping.js';
import type { FlatRecord } from '../flat/record.js';
import { FIELDS, TYPES, TYPES_BY_HOST } from './tables.js';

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

// TeX would join a doubled sign into a dash or a quotation mark, and babel a quotation mark with the next sign.
const escaped = (text: string): string =>
  /[\\~^`{}&%$#_"]|[-'<>,]{2}/.test(text)
    ? text.replace(/[\\~^`{}&%$#_]|([-'<>,])(?=\1)|"(?=[-=<>])/g, (sign, doubled) =>
        doubled || sign === '"' ? `${sign}{}` : (SPECIALS[sign] ?? `\\${sign}`),
      )
    : text;

const command = (tag: RichTag, inner: string): string => `\\${COMMANDS[tag]}{${inner}}`;

const tex = (text: string | undefined): string | undefined => text && mapRich(text, escaped, command);

const guarded = (text: string, separator: RegExp): string =>
  separator.test(text) ? `{${tex(text) ?? ''}}` : (tex(text) ?? '');

/** The braces around each of several firms show that the "and" between them is not part of a name. */
const list = (items: readonly string[] | undefined, isFirm = true): string | undefined =>
  items?.map((item) => guarded(item, items.length > 1 && isFirm ? /./ : /\band\b|;/i)).join(' and ');

function name(person: Person): string {
  if (isOthers(person)) return 'others';
  const given = givenNames(person);
  if (person.family === undefined || !given) return `{${escaped(person.name ?? person.family ?? '')}}`;
  const piece = (text: string): string => guarded(text, /\band\b|[,=]/i);
  return `${piece(person.family)}, ${person.qualifiers ? `${piece(person.qualifiers.join(', '))}, ` : ''}${piece(given)}`;
}

const names = (persons: readonly Person[] | undefined): string | undefined => persons?.map(name).join(' and ');

const address = (url: string | undefined): string | undefined => url?.replace(/[{}\\]/g, encodeURIComponent);

/** Writes one field, if it has a value and is not written yet. */
type Put = (name: string, value: string | undefined) => void;

type Writer = (put: Put, flat: FlatRecord, type: string) => void;

const SPARE_ROLES = ['compiler', 'composer', 'performer', 'supervisor', 'contributor'] as const;

const WORD = /(\\[a-zA-Z]+\{)|[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu;

/** A word that title case would give a capital. */
const SMALL_WORD =
  /(?:^| )(?!(?:about|after|against|among|before|between|during|through|towards?|under|within|without|with|from|into|upon|over|versus|their)\b)\p{Ll}{4}/u;

/**
 * Styles that use sentence case lower each unbraced capital of an English title. In a title that is in sentence case
 * already, the capitals belong to names; in one that is not, only those inside a word are sure to.
 */
function withCapitalsKept(title: string | undefined): string | undefined {
  const isSentence = SMALL_WORD.test(title ?? '');
  return title?.replace(WORD, (word, opening: string | undefined, at: number) => {
    const isKept = !opening && (/.\p{Lu}/u.test(word) || (isSentence && at > 0 && /^\p{Lu}/u.test(word)));
    return isKept ? `{${word}}` : word;
  });
}

function putTitles(put: Put, flat: FlatRecord, type: string): void {
  const isEnglish = /^en\b/.test(flat.lang ?? 'en');
  const cased = (text: string | undefined): string | undefined => (isEnglish ? withCapitalsKept(tex(text)) : tex(text));
  // A volume's own title is biblatex's `title` or `booktitle`, and that of its set is `maintitle`.
  const own = flat.volumeTitle && !flat.hostType ? 'main' : '';
  const host = type === 'article' ? 'journal' : flat.volumeTitle ? 'main' : 'book';
  put(`${own}title`, cased(flat.title));
  put(`${own}subtitle`, cased(flat.subtitle?.join(' : ')));
  put(`${host}title`, (host === 'journal' ? tex : cased)(flat.hostTitle));
  put(`${host}subtitle`, (host === 'journal' ? tex : cased)(flat.hostSubtitle?.join(' : ')));
  put(own ? 'title' : type === 'article' ? 'issuetitle' : 'booktitle', cased(flat.volumeTitle));
}

/** biblatex has three spare lists of editors, each with its role. */
function putSpareRoles(put: Put, flat: FlatRecord): void {
  SPARE_ROLES.filter((role) => flat[role])
    .slice(0, 3)
    .forEach((role, index) => {
      put(`editor${'abc'.charAt(index)}`, names(flat[role]));
      put(`editor${'abc'.charAt(index)}type`, role === 'contributor' ? 'collaborator' : role);
    });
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

/** A patent's `date` is the day of its filing. */
function dateOf({ date, year = '', patent }: FlatRecord): string | undefined {
  if (patent?.filed) return undefined;
  const season = readSeason(date ?? '');
  if (season) return `${season.year}-${21 + season.index}`;
  return date ?? (/^\d{4}$/.test(year) ? year : yearEnds(year)?.join('/'));
}

/** Whether `number` is free for the issue, and not needed for the number in a series. */
const isIssued = ({ seriesNumber }: FlatRecord, type: string): boolean => type === 'article' || !seriesNumber;

function putPages(put: Put, { hostType, pages, columns }: FlatRecord): void {
  put(hostType ? 'pages' : 'pagetotal', tex(pages ?? columns)?.replace(/(?<=\w)[-–](?=\w)/g, '--'));
  put('bookpagination', !pages && columns ? 'column' : undefined);
}

const SPELLING: Spelling<string | undefined> = { text: tex, list: (items) => tex(items.join(', ')), persons: names };

/** The fields that are more than ours as it stands. */
const DECIDED: Readonly<Record<string, Writer>> = {
  title: putTitles,
  editora: putSpareRoles,
  credits: (put, flat) => put('credits', list(flat.responsibility)),
  organization: (put, flat) => put('organization', list(flat.sponsor)),
  type: putTechnical,
  location: (put, flat) => put('location', list(flat.place, false)),
  publisher: (put, flat, type) =>
    put(/^(?:thesis|report)$/.test(type) ? 'institution' : 'publisher', list(flat.publisher)),
  date: (put, flat) => put('date', dateOf(flat)),
  year: (put, flat) => put('year', dateOf(flat) ? undefined : tex(flat.year)),
  issue: (put, flat, type) => put('issue', tex(flat.fascicle ?? (isIssued(flat, type) ? undefined : flat.issue))),
  number: (put, flat, type) =>
    put('number', tex(flat.number ?? (isIssued(flat, type) ? flat.issue : flat.seriesNumber))),
  pages: putPages,
  doi: (put, flat) => put('doi', address(flat.doi)),
  url: (put, flat) => put('url', address(flat.url)),
  langid: (put, flat) => put('langid', flat.lang && babelName(flat.lang)),
  note: (put, flat) => put('note', flat.notes?.map(tex).join('\n\n')),
  keywords: (put, flat) => put('keywords', flat.subjects?.map((term) => guarded(term, /[,;]/)).join(', ')),
};

const WRITTEN = FIELDS.written('', (field, target): Writer | undefined => {
  const spell = fieldSpeller(target, SPELLING);
  return DECIDED[field] ?? (spell && ((put, flat) => put(field, spell(flat))));
});

export function bibLaTeXRecord(flat: FlatRecord): string {
  const { id = '', type: own = 'book', hostType } = flat;
  // A book needs an author in biblatex's data model.
  const usual = own === 'book' && !flat.author && flat.editor ? (['collection'] as const) : TYPES[own];
  const [type, subtype] = hostType && own === 'article' ? (TYPES_BY_HOST[hostType] ?? ['incollection']) : usual;
  const lines = [`@${type}{${id.replace(/[\s"#%'(),={}\\~]+/g, '-')},`];
  const written: string[] = [];
  const put: Put = (name, value) => {
    if (!value || written.includes(name)) return;
    written.push(name);
    lines.push(`  ${name} = {${value}},`);
  };
  put('entrysubtype', subtype);
  WRITTEN.forEach(({ write }) => write(put, flat, type));
  for (const [key, value] of Object.entries(flat.extra ?? {})) {
    const isField = typeof value === 'string' && /^(?!crossref$|xdata$)[a-z_][\w-]*$/i.test(key);
    if (isField) put(key.toLowerCase(), /^(?:eprint|file|pdf|ids|related)$/.test(key) ? address(value) : tex(value));
  }
  lines.push('}', '');
  return lines.join('\n');
}

/** BibLaTeX in UTF-8, as Biber reads it. */
export const toBibLaTeX = (entries: readonly Entry[]): string =>
  entries.map((entry) => bibLaTeXRecord(flattenWithExtra(entry))).join('\n');
