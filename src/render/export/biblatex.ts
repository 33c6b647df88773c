import type { FlatRecord } from '../../model/flat-record.js';
import { isOthers, type Entry, type ItemType, type Person } from '../../model/record/index.js';
import { isoDate } from '../../text/date.js';
import { babelName } from '../../text/language-names.js';
import { mapRich, type RichTag } from '../../text/rich-text.js';
import { scriptOfLanguage } from '../../text/script.js';
import { flatten, yearSpan, type ExportOptions } from './flatten.js';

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
  music: ['music'],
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
  '\u00a0': '~',
};

const COMMANDS: Readonly<Record<RichTag, string>> = {
  i: 'emph',
  b: 'textbf',
  sub: 'textsubscript',
  sup: 'textsuperscript',
};

const escaped = (text: string): string =>
  text
    .replace(/[\\~^`{}\u00a0&%$#_]/g, (sign) => SPECIALS[sign] ?? `\\${sign}`)
    // TeX would join these pairs into a dash or a quotation mark.
    .replace(/([-'<>,])(?=\1)/g, '$1{}');

const tex = (text: string | undefined): string | undefined =>
  text && mapRich(text, escaped, (tag, inner) => `\\${COMMANDS[tag]}{${inner}}`);

const guarded = (text: string, separator: RegExp): string =>
  separator.test(text) ? `{${tex(text) ?? ''}}` : (tex(text) ?? '');

const list = (items: readonly string[] | undefined): string | undefined =>
  items?.map((item) => guarded(item, items.length > 1 ? /[ ;]/ : /\band\b|;/i)).join(' and ');

function name(person: Person): string {
  if (isOthers(person)) return 'others';
  const given = [person.given ?? person.initials, person.particle].filter(Boolean).join(' ');
  if (person.family === undefined || !given) return `{${escaped(person.name ?? person.family ?? '')}}`;
  const pieces = [person.family, person.qualifiers?.join(', '), given].filter((piece) => piece !== undefined);
  return pieces.map((piece) => guarded(piece, /\band\b|[,=]/i)).join(', ');
}

const names = (persons: readonly Person[] | undefined): string | undefined => persons?.map(name).join(' and ');

const address = (url: string | undefined): string | undefined => url?.replace(/[{}\\]/g, encodeURIComponent);

type Fields = Record<string, string | undefined>;

/** biblatex has three spare lists of editors, each with its role. */
function otherRoles(flat: FlatRecord): Fields {
  const roles = (['compiler', 'composer', 'performer', 'supervisor', 'contributor'] as const).filter(
    (role) => flat[role],
  );
  const fields: Fields = {};
  roles.slice(0, 3).forEach((role, index) => {
    fields[`editor${'abc'.charAt(index)}`] = names(flat[role]);
    fields[`editor${'abc'.charAt(index)}type`] = role === 'contributor' ? 'collaborator' : role;
  });
  return fields;
}

function dates({ year = '', date }: FlatRecord): Fields {
  const iso = date ?? (/^\d{4}$/.test(year) ? year : yearSpan(year)?.join('/'));
  return iso ? { date: iso } : { year: tex(year) };
}

/** Russian degrees and the fields of a patent are those of biblatex-gost. */
function technical({ thesis, patent, lang = 'en' }: FlatRecord): Fields {
  if (patent) {
    const { kind, holder, country, application, filed, published, bulletin, ipc } = patent;
    return {
      type: tex(kind),
      holder: holder && `{${escaped(holder)}}`,
      ...(country && { location: list([country]) }),
      reqnumber: tex(application),
      ...(filed?.year && { date: isoDate(filed) }),
      publdate: published?.year ? isoDate(published) : undefined,
      publication: tex(bulletin),
      ipc: tex(ipc),
    };
  }
  if (!thesis) return {};
  const { degree, abstract, field, speciality } = thesis;
  const level = degree === 'candidate' ? 'cand' : degree === 'doctor' ? 'doc' : undefined;
  const isPhD = level === 'doc' && !abstract && scriptOfLanguage(lang) === 'latin';
  const key = level && (isPhD ? 'phdthesis' : level + (abstract ? 'autoref' : 'thesis'));
  const words = abstract ? `${degree ?? 'Thesis'} (abstract)` : degree;
  return { type: key ?? tex(words), science: tex(field), specialitycode: tex(speciality) };
}

function fieldsOf(flat: FlatRecord, type: string): Fields {
  const host = type === 'article' ? 'journal' : 'book';
  // A volume's own title is biblatex's `title`, and that of its set is `maintitle`.
  const [own, container] = !flat.volumeTitle ? ['', host] : flat.hostType ? ['', 'main'] : ['main', host];
  const isIssued = type === 'article' || !flat.seriesNumber;
  return {
    author: names(flat.author),
    [`${own}title`]: tex(flat.title),
    [`${own}subtitle`]: tex(flat.subtitle?.join(' : ')),
    [`${type === 'article' ? host : container}title`]: tex(flat.hostTitle),
    [`${type === 'article' ? host : container}subtitle`]: tex(flat.hostSubtitle?.join(' : ')),
    ...(flat.volumeTitle && {
      [own ? 'title' : type === 'article' ? 'issuetitle' : 'booktitle']: tex(flat.volumeTitle),
    }),
    origtitle: tex(flat.originalTitle),
    bookauthor: names(flat.hostAuthor),
    editor: names(flat.editor),
    ...otherRoles(flat),
    translator: names(flat.translator),
    illustrator: names(flat.illustrator),
    credits: list(flat.responsibility),
    organization: list(flat.sponsor),
    media: tex(flat.material),
    edition: tex(flat.edition),
    location: list(flat.place),
    [type === 'thesis' || type === 'report' ? 'institution' : 'publisher']: list(flat.publisher),
    ...dates(flat),
    volume: tex(flat.volume),
    book: tex(flat.book),
    part: tex(flat.part),
    issue: tex(flat.fascicle ?? (isIssued ? undefined : flat.issue)),
    series: tex(flat.series),
    number: tex(flat.number ?? (isIssued ? flat.issue : flat.seriesNumber)),
    [flat.hostType ? 'pages' : 'pagetotal']: tex(flat.pages ?? flat.columns)?.replace(/(?<=\w)[-–](?=\w)/g, '--'),
    bookpagination: !flat.pages && flat.columns ? 'column' : undefined,
    ...technical(flat),
    isbn: tex(flat.isbn?.join(', ')),
    issn: tex(flat.issn?.join(', ')),
    ismn: tex(flat.ismn?.join(', ')),
    doi: address(flat.doi),
    url: address(flat.url),
    urldate: tex(flat.accessed),
    langid: flat.lang && babelName(flat.lang),
    library: tex(flat.shelfmark),
    sortkey: tex(flat.sortAs),
    note: flat.notes?.map(tex).join('\n\n'),
    keywords: flat.subjects?.map((term) => guarded(term, /[,;]/)).join(', '),
    annotation: tex(flat.annotation),
  };
}

function record(entry: Entry, options?: ExportOptions): string {
  const flat = flatten(entry, options);
  const { hostType } = flat;
  const [type, entrysubtype] =
    hostType && entry.type === 'article' ? (TYPES_BY_HOST[hostType] ?? ['incollection']) : TYPES[entry.type];
  const fields: Fields = { entrysubtype, ...fieldsOf(flat, type) };
  for (const [key, value] of Object.entries(flat.extra ?? {})) {
    if (typeof value === 'string' && /^(?!crossref$|xdata$)[a-z_][\w-]*$/i.test(key)) fields[key] ??= tex(value);
  }
  let text = `@${type}{${entry.id.replace(/[\s"#%'(),={}\\~]+/g, '-')},\n`;
  for (const key in fields) if (fields[key]) text += `  ${key} = {${fields[key]}},\n`;
  return `${text}}\n`;
}

/** BibLaTeX in UTF-8, as Biber reads it. */
export const toBibLaTeX = (entries: readonly Entry[], options?: ExportOptions): string =>
  entries.map((entry) => record(entry, options)).join('\n');
