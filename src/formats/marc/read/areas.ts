import type { RawMap } from '../../../model/record/index.js';
import { firstYear } from '../../../text/year.js';
import { textIn, type Fields } from '../../common/fields.js';
import { ILLUSTRATION_TERMS } from '../tables.js';
import { splitOutside, unwrapped, type Element } from './punctuation.js';
import { distinct } from './values.js';

type Named = { name: string; parallel: string[] };
type Imprint = { place: Named[]; publisher: Named[]; year?: string };

/** The codes of a flavour's subfields for place, name and date. */
export type ImprintCodes = readonly [place: string, name: string, date: string];

// A span of years or a supplied year, which is no publisher whatever subfield it is in.
const YEARS = /^(?:1[5-9]|20)[\d?.]{2}-(?:\d{4})?$|^\[(?:1[5-9]|20)\d\d\??\]$/;

// What a system puts in a span for a year that is not known.
const UNKNOWN_YEAR = /^000[01]-$|(?<=^\d{4}-)(?:000[01]|9999)$/;

// Before ISBD a further place kept the word that joined it to the first: `New York $a and London`.
const CONJUNCTION = /^(?:and|&|und|u\.|et|и|და) /;

function imprintsOf(elements: readonly Element[], [place, name]: ImprintCodes): Imprint[] {
  const imprints: Imprint[] = [];
  for (const { code, mark, text: typed } of elements) {
    let imprint = imprints.at(-1);
    const key = code === place ? 'place' : code === name && !YEARS.test(typed) ? 'publisher' : 'year';
    const text = key === 'year' ? typed.replace(UNKNOWN_YEAR, '') : typed;
    if (text === '') continue;
    const last = key === 'year' ? undefined : imprint?.[key].at(-1);
    if (last && mark === '=') {
      last.parallel.push(text);
      continue;
    }
    if (!imprint || (key !== 'year' && imprint.year) || (key === 'place' && imprint.publisher.length > 0)) {
      imprints.push((imprint = { place: [], publisher: [] }));
    }
    if (key === 'year') imprint.year = imprint.year ? `${imprint.year}, ${text}` : text;
    else imprint[key].push({ name: last && key === 'place' ? text.replace(CONJUNCTION, '') : text, parallel: [] });
  }
  return imprints;
}

/** The publication area. Places that have publishers of their own are kept paired. */
export function publicationArea(elements: readonly Element[], codes: ImprintCodes): Fields {
  const imprints = imprintsOf(elements, codes);
  const last = imprints.at(-1);
  if (!last || imprints.length === 1) return { ...last };
  const { year, ...rest } = last;
  return { imprint: [...imprints.slice(0, -1), rest], year };
}

/** A serial's successive statements of publication, each with its own years. One statement stays as it is. */
export function successive(areas: readonly Fields[]): Fields {
  const [first = {}, ...later] = areas;
  if (later.length === 0) return first;
  const begun = ({ year }: Fields): number => firstYear(textIn(year)) ?? NaN;
  const inTurn = areas.every(begun) ? areas.toSorted((a, b) => begun(a) - begun(b)) : areas;
  const imprint = inTurn.flatMap(({ imprint: paired, ...own }) => {
    const list = paired ? (paired as RawMap[]) : [own];
    return list.with(-1, { ...list.at(-1), year: own['year'] });
  });
  // A year that the statements share is given once, at the end.
  const years = distinct(imprint.flatMap(({ year }) => year ?? []));
  const isShared =
    years.length === 1 && imprint.every(({ year }, index) => index === 0 || !year || year === imprint[0]?.['year']);
  return isShared ? { imprint: imprint.map(({ year: _, ...rest }) => rest), year: years[0] } : { imprint };
}

/**
 * The years of a serial whose description gives none, from the two coded dates that `span` opens with. They are not
 * from the item, so they stand in brackets.
 */
export function codedYears(described: Fields, span = ''): Fields {
  const [, first, last] = /^(1[5-9]\d\d|20\d\d)(1[5-9]\d\d|20\d\d|9999)/.exec(span) ?? [];
  const stated = ['year', 'imprint', 'place', 'publisher', 'numbering'].map((key) => described[key]);
  if (!first || /\d{3}/.test(JSON.stringify(stated))) return {};
  return { year: last === '9999' ? `[${first}]-` : last === first ? `[${first}]` : `[${first}-${last}]` };
}

export function printerOf(elements: readonly Element[], codes: ImprintCodes): RawMap {
  // One pair of parentheses encloses all three elements.
  const isEnclosed = elements[0]?.text.startsWith('(') && elements.at(-1)?.text.endsWith(')');
  const opened = elements.map((element, index) => {
    const [from, to] = isEnclosed ? [Number(index === 0), index === elements.length - 1 ? -1 : undefined] : [0];
    return { ...element, text: element.text.slice(from, to) };
  });
  const [place, name, year] = codes.map((code) => opened.filter((each) => each.code === code).map(({ text }) => text));
  return { place, name, year: year?.join(', ') };
}

const UNITS = {
  pages: 'pages?|pp?\\.?|S\\.|с\\.?|c\\.|стр\\.?|გვ\\.?',
  leaves: 'leaves|leaf|l\\.|ff?\\.|Bl\\.|л\\.?|ფ\\.',
  columns: 'columns?|cols?\\.|Sp\\.|стб\\.?|სვ\\.',
};

const SEQUENCES = String.raw`[\d[\]ivxlcdmIVXLCDM][\d[\]ivxlcdmIVXLCDM, \p{Pd}]*`;

const COUNTED = Object.entries(UNITS).map(([key, unit]) => ({
  key,
  total: new RegExp(String.raw`^(${SEQUENCES}) ?(?<![a-zA-Z])(?:${unit})$`, 'u'),
  range: new RegExp(String.raw`^(?:${unit}) ?([\d[][\d[\], \p{Pd}]*)$`, 'iu'),
}));

/** `pages`, `leaves` or `columns` when the text counts just one of them; otherwise `extent`, as it stands. */
function extentOf(text: string): Fields {
  // French catalogues wrap every pagination: `1 vol. (144 p.)`.
  const inner = (/^1 vol\. ?\((.+)\)$/.exec(text)?.[1] ?? text).trim();
  for (const { key, total, range } of COUNTED) {
    const counted = total.exec(inner)?.[1];
    // Before the unit a hyphen may join sequences, as in `XXV-183 p.`, which `pages` would take for a range.
    if (counted && /\p{Pd}/u.test(counted)) return { extent: inner };
    const numbers = counted ?? range.exec(inner)?.[1];
    if (numbers) return { [key]: numbers.trim().replace(/,(?=\[|\d{1,2}\b)|(?<=[\]a-z]),(?=\S)/gi, ', ') };
  }
  return { extent: text };
}

/** Whether an extent is a stretch of another item's pages. */
export const isPageRange = (extent: string): boolean => /^\P{N}*\d+\]? ?\p{Pd} ?\[?\d+\P{N}*$/u.test(extent);

const ABBREVIATED_TERMS = {
  ill: 'ill.|illus.|ил.|илл.|ილ.',
  maps: 'карт.|карты',
  portraits: 'ports.|портр.',
  drawings: 'черт.',
  tables: 'табл.',
  diagrams: 'diagrs.|диагр.',
  facsimiles: 'facsims.|факс.',
  music: 'нот.',
  photos: 'photos.|фот.',
};

const ILLUSTRATIONS = new Map(
  [...Object.entries(ILLUSTRATION_TERMS), ...Object.entries(ABBREVIATED_TERMS)].flatMap(([kind, terms]) =>
    terms.split('|').map((term) => [term.replace('.', ''), kind]),
  ),
);

/**
 * The physical description, from subfields with the codes of extent, other details, size and accompanying material.
 * `isForeign` says that the cataloguer wrote it in another language than the description's.
 */
export function physicalArea(elements: readonly Element[], codes: readonly string[], isForeign = false): Fields {
  const [extent = [], details = [], size = [], accompanying] = codes.map((code) =>
    elements.filter((element) => code.includes(element.code)).map(({ text }) => text),
  );
  const terms = details.flatMap((text) => splitOutside(text, /, /g));
  const kinds = terms.map((term) => ILLUSTRATIONS.get(term.replace(/\.$/, '')));
  const counted = extent.length > 0 ? extentOf(extent.join(', ')) : {};
  // Where some words can only print as the cataloguer typed them, the style must not translate the others.
  if (isForeign && (kinds.includes(undefined) || ('extent' in counted && terms.length > 0)))
    return { extent: extent.join(', '), illustrations: terms.join(', '), size: size.join(', '), accompanying };
  return {
    ...counted,
    illustrations: terms.map((term, index) => kinds[index] ?? term),
    size: size
      .join(', ')
      .replace(/^(\d+)(?: ?[x×х] ?(\d+))? ?(?:cm|см|სმ)\.?$/, (_, height: string, width?: string) =>
        width ? `${height}x${width}` : height,
      ),
    accompanying,
  };
}

const REFERENCES =
  /^(?:Includes bibliographical references \((?:pages?|p\.) ([\d\p{Pd}, [\]]+)\)|(?:Bibliography|Bibliogr\.|Библиогр\.) ?:? (?:pages?|p\.|с\.) ?([\d\p{Pd}, [\]]+?)(?: \((\d+) (?:назв\.|titles)\))?)\.?$/u;

/** A note on references: its pages where it has the usual wording, otherwise whole. */
export function bibliographyOf(note = ''): RawMap | string {
  const [, included, pages = included, count] = REFERENCES.exec(note) ?? [];
  return pages ? (count ? { pages, count } : pages) : note;
}

const REQUIREMENTS = /^(?:System requirements|Систем(?:\.|ные) требования|Configuration requise) ?: ?/i;

/** Divides technical notes into system requirements, without their label, and the rest, such as the mode of access. */
export const technicalNotes = (notes: readonly string[]): { requirements: string[]; others: string[] } => ({
  requirements: notes.filter((note) => REQUIREMENTS.test(note)).map((note) => note.replace(REQUIREMENTS, '')),
  others: notes.filter((note) => !REQUIREMENTS.test(note)),
});

/** An ISBN or the like, whose qualifier older records put in the same subfield. */
export function standardNumber(text: string, qualifiers: readonly string[] = [], price?: string): RawMap {
  const [, number = text, rest = ''] = /^([\dXxMХх][\dXxХх-]{6,}) ?(.*)$/.exec(text) ?? [];
  const qualifier = [rest, ...qualifiers].map((words) => unwrapped(words).replace(/^\((?!.*\))|(?<!\(.*)\)$/g, ''));
  return { number: number.replace(/[Хх]/, 'X'), qualifier: qualifier.filter(Boolean).join(' ; '), price };
}
