import type { ItemType, RawMap, Relation } from '../../../model/record/index.js';
import type { MarcField } from '../tables.js';
import { textIn, type Fields } from '../../common/fields.js';
import {
  bibliographyOf,
  extentOf,
  physicalArea,
  printerOf,
  publicationArea,
  standardNumber,
  technicalNotes,
} from './areas.js';
import { designationOf, locationOf } from './designation.js';
import { descriptionLanguage, languagesOf, type Mapped, type Parent, type Source } from './mapped.js';
import { elementsOf, withoutMark, type Element } from './punctuation.js';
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
  430: 'continues',
  432: 'replaces',
  434: 'absorbed',
  436: 'mergerOf',
  437: 'separatedFrom',
  440: 'continuedBy',
  442: 'replacedBy',
  444: 'absorbedBy',
  446: 'splitInto',
  447: 'mergedWith',
  448: 'continuedBy',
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

/** The areas that a record and the fields embedded in a link have alike. */
function describe(source: Source): Fields {
  const { fields } = source;

  const imprint =
    fields.first('210') ?? fields.all('214').find(({ indicators }) => indicators[1] !== '3' && indicators[1] !== '4');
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
    ...publicationArea(elementsIn(imprint, fields, 'acd'), ['a', 'c', 'd']),
    printer: printerOf(elementsIn(imprint, fields, 'egh'), ['e', 'g', 'h']),
    ...physicalArea(elementsIn(fields.first('215'), fields, 'acde'), ['a', 'c', 'd', 'e']),
    series: fields.all('225').map((field) => {
      const { works: _, material: __, ...series } = titleIn(field, fields, 'adefhi');
      return { ...series, issn: fields.one(field, 'x'), number: fields.values(field, 'v').join(', ') };
    }),
    isbn: numbered('010'),
    issn: numbered('011'),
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
  const [set, subset, piece] = ['461', '462', '463'].map((tag) => {
    const field = fields.first(tag);
    return field && linkIn(field, source);
  });
  if (!set && !subset && !piece) return [];
  const isRange = /^\P{N}*\d+ ?\p{Pd} ?\d+$/u.test(
    textIn(extentOf(peek(fields.first('215'), 'a') ?? '')['pages']) ?? '',
  );
  const isVolume = leader[7] !== 'a' && !piece && !isRange && (leader[8] === '2' || (subset ?? set)?.place);
  if (!isVolume) return [hostOf(set ?? subset, piece, leader[7])];
  // The nearest level comes first, and the whole set serves if that record is not at hand.
  const ids = [...(subset?.ids ?? []), ...(set?.ids ?? [])];
  return [{ kind: 'set', ids, fields: (set ?? subset)?.fields ?? {}, designation: subset?.place ?? set?.place }];
}

/** The title that a link names, leaving the rest of it on record. */
const linkedTitle = (field: MarcField | undefined, fields: MarcFields): string | undefined =>
  field && (fields.one(field, 't') ?? fields.one(embeddedIn(field, fields).first('200'), 'a'));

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
  const general = fields.list.filter(({ tag }) => NOTE.test(tag)).flatMap((field) => fields.values(field, 'a'));
  const isSaid = (pattern: RegExp): boolean => general.some((note) => pattern.test(note));
  const coded = isSaid(/яз\.|англ\.|lang|texte? (?:en|in)|résumé/i) ? undefined : fields.first('101');
  const spoken = coded?.subfields.filter(({ code }) => code === 'a') ?? [];
  const merged = fields.all('447');
  // Indicator 0 asks for no note, usually because field 311 has it.
  const noted = fields.list.filter(({ tag, indicators }) => Object.hasOwn(RELATIONS, tag) && indicators[1] !== '0');
  const original = fields.first('454');
  return {
    translatedTitle: fields.one(fields.first('541'), 'a'),
    originalTitle: original?.indicators[1] === '1' || !isSaid(/ориг|trad/i) ? linkedTitle(original, fields) : undefined,
    coverTitle: isSaid(/обл\.|couv|cover/i) ? undefined : fields.one(fields.first('512'), 'a'),
    scale: fields.text(fields.first('206'), 'abcd'),
    specific: [...fields.gather('208', 'a'), ...fields.gather('230', 'a')],
    numbering: fields.gather('207', 'a'),
    frequency: fields.values(fields.first('326'), 'ab').join(', '),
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
      return title ? [{ as, title, issn: fields.one(field, 'x') }] : [];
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
  // Indicator 0 marks a title that is no title, such as a volume's "Вып. 13".
  const isDesignation = main?.indicators[0] === '0' && parents[0]?.kind === 'set';
  return {
    fields: {
      type: typeOf(source),
      lang: descriptionLanguage(codes, textIn(described['title']) ?? ''),
      ...described,
      ...(isDesignation && { title: undefined, ...designationOf(textIn(described['title']) ?? '') }),
      transcription: twin && titleIn(twin, fields),
      ...notesIn(source),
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
