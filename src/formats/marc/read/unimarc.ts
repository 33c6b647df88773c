import type { ItemType, Raw, RawMap, Relation } from '../../../model/record/index.js';
import type { MarcField } from '../tables.js';
import { listOf, textIn, type Fields } from '../../common/fields.js';
import {
  bibliographyOf,
  codedYears,
  isPageRange,
  physicalArea,
  printerOf,
  publicationArea,
  standardNumber,
  successive,
  technicalNotes,
} from './areas.js';
import { designationOf, locationOf } from './designation.js';
import {
  descriptionLanguage,
  filingForm,
  languagesOf,
  wordsAround,
  type Mapped,
  type Parent,
  type Source,
} from './mapped.js';
import { elementsOf, unwrapped, withoutMark, type Element } from './punctuation.js';
import { peek, type MarcFields } from './record.js';
import { titleArea, withCredits, type TitleArea, type TitleKind } from './title.js';
import { embeddedIn, headingFields, subjectFields } from './unimarc-headings.js';
import { compact, distinct } from './values.js';

// Record label/06.
const TYPES: Readonly<Record<string, ItemType>> = {
  b: 'manuscript',
  c: 'music',
  d: 'music',
  e: 'map',
  f: 'map',
  g: 'video',
  i: 'sound',
  j: 'sound',
  k: 'graphic',
  l: 'electronic',
};

// The subfields of 200 and 225.
const TITLE_KINDS: Readonly<Record<string, TitleKind>> = {
  a: 'work',
  b: 'material',
  c: 'work',
  d: 'parallel',
  e: 'subtitle',
  f: 'statement',
  g: 'statement',
  h: 'label',
  i: 'part',
};

const RELATIONS: Readonly<Record<string, Relation>> = {
  421: 'supplement',
  422: 'supplementTo',
  423: 'issuedWith',
  430: 'continues',
  431: 'continuesInPart',
  432: 'replaces',
  434: 'absorbed',
  436: 'mergerOf',
  437: 'separatedFrom',
  440: 'continuedBy',
  441: 'continuedInPartBy',
  442: 'replacedBy',
  444: 'absorbedBy',
  446: 'splitInto',
  447: 'mergedWith',
  448: 'continuedBy',
  451: 'otherEdition',
  452: 'otherEdition',
  453: 'translation',
};

// Notes on one copy (316-318) and those with fields of their own are not among these.
const NOTE = /^3(?:0\d|1[0-5]|2[1-5]|28|3[346])$/;

const elementsIn = (field: MarcField | undefined, fields: MarcFields, codes: string): Element[] =>
  elementsOf(fields.take(field, codes), { marks: {}, hasStops: false });

function titleIn(field: MarcField | undefined, fields: MarcFields, codes = 'abcdefghi'): TitleArea {
  const kindOf = ({ code, mark }: Element): TitleKind =>
    mark === '=' ? 'parallel' : (TITLE_KINDS[code] ?? 'subtitle');
  return titleArea(elementsIn(field, fields, codes), kindOf);
}

function editionIn(fields: MarcFields): RawMap | string {
  const field = fields.first('205');
  const [text = '', ...others] = fields.values(field, 'a');
  const part = (codes: string): string[] => fields.values(field, codes).map((value) => value.replace(/^= /, ''));
  const rest = compact({ parallel: part('d'), responsibility: part('fg'), additional: [...others, ...part('b')] });
  return Object.keys(rest).length > 0 || /^\[?\d+\]?$/.test(text) ? { text, ...rest } : text;
}

function keyTitleIn(fields: MarcFields): string {
  const field = fields.first('530');
  const qualifiers = fields.values(field, 'b').map((text) => `(${unwrapped(text)})`);
  return [...fields.values(field, 'a'), ...qualifiers].join(' ');
}

/** The areas that a record and the fields embedded in a link have alike. */
function describe(source: Source): Fields {
  const { fields } = source;
  const stated = (kinds: RegExp): MarcField[] =>
    fields.all('214').filter(({ indicators }) => kinds.test(indicators.charAt(1)));
  const imprints = fields.first('210') ? fields.all('210') : stated(/[^34]/);
  const [made] = stated(/3/);
  const publication = successive(
    imprints.map((field) => publicationArea(elementsIn(field, fields, 'acd'), ['a', 'c', 'd'])),
  );
  const isDated = imprints.some((field) => peek(field, 'd'));
  const numbered = (tag: string): RawMap[] =>
    fields
      .all(tag)
      .flatMap((field) =>
        fields
          .values(field, 'a')
          .map((number) => standardNumber(number, fields.values(field, 'b'), fields.text(field, 'd'))),
      );
  return {
    ...withCredits(titleIn(fields.first('200'), fields), (statements) => headingFields(source, statements)),
    edition: editionIn(fields),
    ...publication,
    ...(!isDated && { year: publication['year'] ?? fields.one(stated(/4/)[0], 'd') }),
    printer: made
      ? printerOf(elementsIn(made, fields, 'acd'), ['a', 'c', 'd'])
      : printerOf(elementsIn(imprints[0], fields, 'egh'), ['e', 'g', 'h']),
    ...physicalArea(elementsIn(fields.first('215'), fields, 'acde'), ['a', 'c', 'd', 'e']),
    series: fields.all('225').map((field) => {
      const { works: _, material: __, ...series } = titleIn(field, fields, 'adefhi');
      return { ...series, issn: fields.one(field, 'x'), number: fields.values(field, 'v').join(', ') };
    }),
    isbn: numbered('010'),
    issn: numbered('011').map(({ number, ...rest }, index) => ({
      ...rest,
      number: textIn(number)?.replace(/^(\d{4})(?=\d{3}[\dX]$)/, '$1-'),
      keyTitle: index === 0 ? keyTitleIn(fields) : undefined,
    })),
    ismn: numbered('013'),
  };
}

interface Link {
  readonly ids: string[];
  readonly fields: Fields;
  /** Subfield $v: the volume's number, or the article's pages. */
  readonly place: string | undefined;
}

/** A field of block 4XX, in either technique: embedded fields, or standard subfields. */
function linkIn(field: MarcField, source: Source): Link {
  if (peek(field, '1') !== undefined) {
    const fields = embeddedIn(field, source.fields);
    const place = fields.values(fields.first('200'), 'v').join(', ') || undefined;
    return { ids: fields.gather('001', ''), fields: compact(describe({ ...source, fields })), place };
  }
  const part = (code: string): string[] => source.fields.values(field, code).map(withoutMark);
  const [title, ...works] = part('t');
  const fields = {
    author: part('a'),
    title,
    works,
    subtitle: part('o'),
    responsibility: part('fg'),
    edition: part('e')[0],
  };
  const published = {
    place: part('c'),
    publisher: part('n'),
    year: part('d').join(', '),
    issn: part('x'),
    isbn: part('y'),
  };
  return { ids: part('0'), fields: compact({ ...fields, ...published }), place: part('v').join(', ') || undefined };
}

/** An article links to its serial or set in 461, and to the issue or book in 463. */
function hostOf(set: Link | undefined, piece: Link | undefined, level: string | undefined): Parent {
  const { title, pages: _, size: __, ...issue } = piece?.fields ?? {};
  const pieceTitle = textIn(title) ?? '';
  const numbers = compact({ ...locationOf(set?.place ?? ''), ...(set && locationOf(pieceTitle)) });
  const isTitled =
    set && pieceTitle !== '' && locationOf(pieceTitle)['label'] !== undefined && !/^\P{L}|^.{0,20}\d/u.test(pieceTitle);
  const where = piece?.place && (/^[\d\p{Pd}]+$/u.test(piece.place) ? { pages: piece.place } : locationOf(piece.place));
  const fields: Fields = {
    ...(set
      ? { ...set.fields, ...issue, ...(isTitled ? { ...locationOf(set.place ?? ''), volumeTitle: title } : numbers) }
      : { title, ...issue }),
    ...where,
  };
  const isSerial = set && (fields['issn'] ?? fields['issue'] ?? (level === 'a' && !fields['place'] ? true : undefined));
  return {
    kind: 'host',
    ids: (set ?? piece)?.ids ?? [],
    fields: { type: isSerial ? 'journal' : piece && 'book', ...fields },
  };
}

function parentsIn(source: Source): Parent[] {
  const { leader, fields } = source;
  const isPart =
    leader[7] === 'a' || fields.first('463') !== undefined || isPageRange(peek(fields.first('215'), 'a') ?? '');
  // A whole book that links to a set without a number in it is no volume, and field 225 has its series.
  if (!isPart && leader[8] !== '2' && !fields.all('461', '462').some((field) => peek(field, 'v'))) return [];
  const [set, subset, piece] = ['461', '462', '463'].map((tag) => {
    const field = fields.first(tag);
    return field && linkIn(field, source);
  });
  if (!set && !subset && !piece) return [];
  if (isPart) {
    // An article that runs through several issues links to each.
    const further = set && piece ? fields.all('463').slice(1) : [];
    return [piece, ...further.map((field) => linkIn(field, source))].map((each) =>
      hostOf(set ?? subset, each, leader[7]),
    );
  }
  // The nearest level comes first, and the whole set serves if that record is not at hand.
  const ids = [...(subset?.ids ?? []), ...(set?.ids ?? [])];
  return [{ kind: 'set', ids, fields: (set ?? subset)?.fields ?? {}, designation: subset?.place ?? set?.place }];
}

/** The title that a link names, leaving the rest of it on record. */
function linkedTitle(field: MarcField | undefined, fields: MarcFields): string | undefined {
  if (!field) return undefined;
  if (peek(field, '1') !== undefined) {
    const embedded = embeddedIn(field, fields);
    return fields.values(embedded.first('200', '530', '500'), 'ahi').join('. ') || undefined;
  }
  // Subfield $a is for the author, but some catalogues put the title there.
  const title = fields.one(field, 't') ?? fields.one(field, 'a');
  return title && [withoutMark(title), ...fields.values(field, 'hi')].join('. ');
}

function linkedIssn(field: MarcField, fields: MarcFields): string | undefined {
  const issn = peek(field, '1') ? fields.one(embeddedIn(field, fields).first('011'), 'a') : fields.one(field, 'x');
  return (
    issn &&
    unwrapped(withoutMark(issn))
      .replace(/^ISSN:? ?/, '')
      .replace(/^(\d{4})(?=\d{3}[\dX]$)/, '$1-')
  );
}

/** RUSMARC gives the further works of a book with no common title in field 423, each with its own statements. */
function issuedTogether({ leader, fields }: Source, named: readonly Raw[]): RawMap[] {
  const links = leader[7] === 'm' ? fields.all('423').filter((field) => peek(field, '1') && !peek(field, 't')) : [];
  return links.flatMap((link) => {
    const { title, dependent, parallel, subtitle, responsibility, works } = titleIn(
      embeddedIn(link, fields).first('200'),
      fields,
      'acdefghi',
    );
    const parts = dependent.map((part) => [part.label, part.title].filter(Boolean).join(', '));
    const whole = [[title, ...parts].join('. '), ...parallel.map((other) => other.title)].join(' = ');
    const after = dependent.at(-1) ?? {
      subtitle: [...subtitle, ...parallel.flatMap((other) => other.subtitle)],
      responsibility,
    };
    const titles = [whole, ...works.map((work) => textIn(work['title']))].join(' ; ');
    const last = works.at(-1);
    const isNamed = title === '' || named.includes(title);
    return isNamed
      ? []
      : {
          title: titles,
          subtitle: [...(after.subtitle ?? []), ...works.flatMap((work) => listOf(work['subtitle']))],
          responsibility: [...(after.responsibility ?? []), ...listOf(last?.['responsibility'])],
        };
  });
}

/** Field 203: `Изображение (неподвижное ; двухмерное) : непосредственное`. */
const contentTypes = (fields: MarcFields): string[] =>
  fields.all('203').map((field) => {
    const forms = fields.take(field, 'ab').map(({ code, value }) => (code === 'a' ? `. ${value}` : ` (${value})`));
    return [forms.join('').slice(2).replaceAll(') (', ' ; '), ...fields.values(field, 'c')].join(' : ');
  });

function notesIn({ fields }: Source): Fields {
  // Field 320 also holds the notes on indexes.
  const apparatus = fields.gather('320', 'a');
  const references = apparatus.find((note) =>
    /biblio|библиогр|бібліогр|ბიბლიოგრ|literatur|r[eé]f[eé]rences/i.test(note),
  );
  const others = apparatus.filter((note) => note !== references);
  const technical = technicalNotes(fields.gather('337', 'a'));
  const listed = fields.gather('327', 'a');
  // A contents note that opens with its own words, such as "Содерж.:", is whole as it stands.
  const isWorded = /^[^:/;]{3,30}: /.test(listed[0] ?? '');
  const general = fields.list
    .filter(({ tag }) => NOTE.test(tag))
    .flatMap((field) =>
      // A dissertation note may be given in parts: degree, discipline, institution and date.
      field.tag === '328' ? fields.values(field, 'zabcedt').map(withoutMark).join(' : ') : fields.values(field, 'a'),
    );
  const isSaid = (pattern: RegExp): boolean => general.some((note) => pattern.test(note));
  const coded = isSaid(/яз\.|англ\.|lang|texte? (?:en|in)|résumé/i) ? undefined : fields.first('101');
  const spoken = languagesOf(coded?.subfields.flatMap(({ code, value }) => (code === 'a' ? value : [])) ?? []);
  const merged = fields.all('447');
  // Indicator 0 asks for no note, usually because field 311 has it.
  const noted = fields.list
    .filter(({ tag, indicators }) => Object.hasOwn(RELATIONS, tag) && indicators[1] !== '0')
    .filter((field) => !fields.isTouched(field));
  const original = fields.first('454');
  return {
    translatedTitle: fields.one(fields.first('541'), 'a'),
    originalTitle:
      original?.indicators[1] === '1' || !isSaid(/ориг|пер\. изд|перевод|trad/i)
        ? linkedTitle(original, fields)
        : undefined,
    coverTitle: isSaid(/обл\.|couv|cover/i) ? undefined : fields.one(fields.first('512'), 'a'),
    scale: fields.text(fields.first('206'), 'abcd'),
    specific: [...fields.gather('208', 'a'), ...fields.gather('230', 'a')],
    numbering: fields.gather('207', 'a'),
    frequency: fields
      .all('326')
      .map((field) => fields.values(field, 'ab').join(', '))
      .filter(Boolean)
      .join(' ; '),
    contentType: contentTypes(fields),
    textLanguage: spoken.length > 1 ? distinct(languagesOf(fields.values(coded, 'a'))) : undefined,
    summaryLanguage: distinct(languagesOf(fields.values(coded, 'd'))),
    requirements: technical.requirements,
    bibliography: bibliographyOf(references),
    notes: distinct([...technical.others, ...general, ...others, isWorded ? listed.join(' ; ') : '']),
    contents:
      listed.length === 0 ? fields.all('464').map((field) => linkedTitle(field, fields)) : isWorded ? [] : listed,
    related: noted.flatMap((field) => {
      const title = linkedTitle(field, fields);
      const as = merged.length > 1 && field === merged.at(-1) ? 'toBecome' : RELATIONS[field.tag];
      return title ? [{ as, title, issn: linkedIssn(field, fields) }] : [];
    }),
  };
}

function typeOf({ leader, fields }: Source): ItemType | undefined {
  if (fields.first('328')) return 'thesis';
  if (leader[7] !== 's') return TYPES[leader.charAt(6)];
  return peek(fields.first('110'), 'a')?.startsWith('c') ? 'newspaper' : 'serial';
}

/** Maps a UNIMARC or RUSMARC bibliographic record. */
export function mapUnimarc(source: Source): Mapped {
  const { fields, romanised } = source;
  const described = describe(source);
  const main = fields.first('200');
  const twin = main && romanised.get(main);
  const copy = fields.first('899', '852', '995');
  const codes = fields.first('101')?.subfields.flatMap(({ code, value }) => ('ag'.includes(code) ? value : [])) ?? [];
  const parents = parentsIn(source);
  const works = [...listOf(described['works']), ...issuedTogether(source, fields.values(main, 'ac'))];
  const [review] = fields.all('470').map((field) => linkIn(field, source).fields);
  const lang = descriptionLanguage(
    codes,
    textIn(described['title']) ?? '',
    wordsAround(fields.all('200', '210', '214')),
  );
  // Indicator 0 marks a title that is no title, such as a volume's "Вып. 13".
  const isDesignation = main?.indicators[0] === '0' && parents[0]?.kind === 'set';
  const notes = notesIn(source);
  return {
    fields: {
      type: typeOf(source),
      lang,
      ...described,
      works,
      reviewOf: review?.['title'] ? review : undefined,
      sortAs: filingForm({ ...described, lang }, main?.subfields.find(({ code }) => code === 'a')?.skip),
      ...(isDesignation && { title: undefined, ...designationOf(textIn(described['title']) ?? '') }),
      transcription: twin && titleIn(twin, fields),
      ...notes,
      ...(source.leader[7] === 's' && codedYears({ ...described, ...notes }, peek(fields.first('100'), 'a')?.slice(9))),
      tradeNumber: fields
        .all('071')
        .flatMap((field) => fields.values(field, 'a').map((number) => ({ number, label: fields.text(field, 'b') }))),
      price: fields.all('010').flatMap((field) => (peek(field, 'a') ? [] : fields.values(field, 'd'))),
      printRun: fields.one(
        fields.all('010').find((field) => peek(field, '9')),
        '9',
      ),
      doi: fields.one(
        fields.all('017').find((field) => peek(field, '2')?.toLowerCase() === 'doi'),
        'a',
      ),
      url: fields.one(
        fields.all('856').find((field) => peek(field, 'u')),
        'u',
      ),
      classes: distinct(['675', '676', '686'].flatMap((tag) => fields.gather(tag, 'a'))),
      shelfmark: fields.one(copy, copy?.tag === '995' ? 'k' : 'j'),
      ...subjectFields(source),
    },
    ids: fields.all('001').flatMap((field) => peek(field) ?? []),
    parents,
    summary: fields.gather('330', 'a'),
  };
}
