import {
  isOthers,
  named,
  ROLES,
  type DependentTitle,
  type Edition,
  type Entry,
  type Imprint,
  type Item,
  type ParallelTitle,
  type StandardNumber,
} from '../../../model/record/index.js';
import { directName, familyOf } from '../../../names/order.js';
import { withoutArticle } from '../../../text/articles.js';
import { unmarked } from '../../../text/markup.js';
import { hasWords, joined } from '../../common/text.js';
import type { MarcField } from '../field.js';
import { ILLUSTRATION_TERMS } from '../tables.js';
import { field, hasOnly, isSimple, isWhole, type Holder, type Piece } from './holder.js';
import { arePlainPersons, mainEntryOf } from './names.js';

// Records are written with no punctuation between subfields (leader/18 "c"); ISBD's marks divide elements inside one.

const dependentText = ({ label, title, subtitle = [] }: DependentTitle): string =>
  joined(' : ', joined(', ', label, title), ...subtitle);

/** A title with its parts and other title information, on one line. */
export const titleText = ({ title, dependent = [], subtitle = [] }: ParallelTitle): string =>
  joined(' : ', joined('. ', title, ...dependent.map(dependentText)), ...subtitle);

const plainByline = ({ author }: Item): string => named(author).map(directName).join(', ');

const statementsOf = (entry: Entry): string[] =>
  [
    entry.byline === false ? '' : (entry.byline ?? plainByline(entry)),
    ...(entry.responsibility ?? []),
    ...(entry.dependent ?? []).flatMap(({ responsibility = [] }) => responsibility),
    ...(entry.sponsor ?? []),
  ].filter((text) => hasWords(text) && !isOthers(text));

function titleField(entry: Entry): MarcField[] {
  const { subtitle = [], parallel = [], works = [], sortAs = '' } = entry;
  const title =
    entry.title ?? entry.verbatim ?? `[${joined(' ', 'Review of', (entry.reviewOf ?? entry.abstractOf)?.title)}]`;
  const plain = unmarked(title);
  const filed = sortAs && plain.endsWith(sortAs) ? sortAs : withoutArticle(plain, entry.lang);
  const skipped = plain.endsWith(filed) && plain.length - filed.length < 10 ? plain.length - filed.length : 0;
  const remainder = [
    ...[...subtitle, ...(entry.dependent ?? []).flatMap((part) => part.subtitle ?? [])].map((text) => `: ${text}`),
    ...parallel
      .map(titleText)
      .filter(Boolean)
      .map((text) => `= ${text}`),
    ...works.map((work) => `; ${titleText(work)}`),
  ];
  const parts = (entry.dependent ?? []).flatMap(({ label, title }): Piece[] => [
    ['n', label],
    ['p', title],
  ]);
  return field(
    '245',
    `${mainEntryOf(entry) ? 1 : 0}${skipped}`,
    ['a', title],
    ...parts,
    ['h', entry.material],
    ['b', remainder.join(' ').replace(/^: /, '')],
    ['c', statementsOf(entry).join(' ; ')],
  );
}

function hasExactTitle(entry: Entry): boolean {
  const { title, subtitle, dependent = [], parallel, works, material } = entry;
  // After a section's title, what follows would be read as the section's own.
  if (title === undefined || works || (dependent.length > 0 && (subtitle || statementsOf(entry).length > 0)))
    return false;
  return (
    isWhole(title, dependent, statementsOf(entry)) &&
    isSimple(subtitle, parallel, material) &&
    !/^[([]|^microf/i.test(material ?? '') &&
    hasOnly(dependent, 'label', 'title') &&
    dependent.every((part, index) => part.label ?? (part.title && (index === 0 || dependent[index - 1]?.title))) &&
    hasOnly(parallel, 'title', 'subtitle') &&
    (parallel ?? []).every((other) => other.title)
  );
}

function hasExactStatements(entry: Entry): boolean {
  const { author, byline, responsibility = [], sponsor } = entry;
  if (!isWhole(entry.title, entry.subtitle, entry.parallel)) return false;
  if (
    sponsor ||
    entry.works ||
    (entry.dependent && statementsOf(entry).length > 0) ||
    responsibility.some(isOthers) ||
    !isSimple(byline, responsibility)
  )
    return false;
  if (!author) return byline === undefined;
  const hasOtherRoles = ROLES.some((role) => role !== 'author' && role !== 'contributor' && entry[role]);
  if (hasOtherRoles && byline !== false && responsibility.length === 0) return false;
  if (!arePlainPersons(author) || byline === plainByline(entry)) return false;
  if (byline === undefined) return author.length <= 3 && author.every((person) => /\p{L}/u.test(familyOf(person)));
  return byline === false
    ? responsibility.length === 0
    : author.some((person) => /^\p{L}+$/u.test(familyOf(person)) && byline.includes(familyOf(person)));
}

const editionText = ({ text, number, note }: Edition): string => text ?? joined(', ', number && `ed. ${number}`, note);

const namesOf = (items: readonly { name: string }[] = []): string[] => named(items).map(({ name }) => name);

const imprintsOf = (item: Item): readonly Imprint[] => [item, ...(item.imprint ?? [])];

/** `Place : Publisher, 1968` */
export const imprintText = (item: Item): string =>
  joined(
    ', ',
    joined(
      ' ; ',
      ...imprintsOf(item).map(({ place, publisher }) =>
        joined(' : ', namesOf(place).join(' ; '), ...namesOf(publisher)),
      ),
    ),
    item.year,
  );

function publicationFields(entry: Entry): MarcField[] {
  const { imprint = [], printer } = entry;
  const pieces = imprintsOf(entry).flatMap(({ place, publisher, year }, index): Piece[] => [
    ['a', namesOf(place)],
    ['b', namesOf(publisher)],
    ['c', index > 0 ? year : undefined],
  ]);
  return [
    ...field('264', ' 1', ...pieces, ['c', imprint.some(({ year }) => year === entry.year) ? undefined : entry.year]),
    ...field('264', ' 3', ['a', namesOf(printer?.place)], ['b', printer?.name], ['c', printer?.year]),
  ];
}

function hasExactPublication({ place, publisher, imprint, year, printer, in: hosts }: Entry): boolean {
  if (hosts && year) return false;
  const areas = [{ place, publisher }, ...(imprint ?? [])];
  const names = areas.flatMap((area) => [...(area.place ?? []), ...(area.publisher ?? [])]);
  const isPaired =
    !imprint ||
    (!place && !publisher && imprint.length > 1 && imprint.every((area) => area.place && area.publisher && !area.year));
  return isPaired && !printer && hasOnly(names, 'name') && !names.some(isOthers) && isSimple(names, year);
}

const COUNTS = ['pages', 'leaves', 'columns'] as const;

const sizeText = (size = ''): string => (/^\d+(x\d+)?$/.test(size) ? `${size.replace('x', ' x ')} cm` : size);

function physicalField(entry: Entry): MarcField[] {
  const counts = COUNTS.map((unit) => {
    const count = entry[unit];
    return count && (/^\d+\p{Pd}\d+$/u.test(count) ? `${unit} ${count}` : `${count} ${unit}`);
  });
  const plates =
    entry.plates?.map(({ count }) => joined(' ', count, count === '1' ? 'leaf of plates' : 'leaves of plates')) ?? [];
  const terms =
    entry.illustrations?.map((kind) => (Object.hasOwn(ILLUSTRATION_TERMS, kind) ? ILLUSTRATION_TERMS[kind] : kind)) ??
    [];
  return field(
    '300',
    '  ',
    ['a', joined(', ', entry.extent, ...counts, ...plates)],
    ['b', joined(', ', ...terms)],
    ['c', sizeText(entry.size)],
    ['e', entry.accompanying?.map(({ text }) => text)],
  );
}

function hasExactPhysical(entry: Entry): boolean {
  const counts = COUNTS.flatMap((unit) => entry[unit] ?? []);
  const { extent, plates, illustrations = [], size, accompanying } = entry;
  return (
    !plates &&
    !(entry.in && entry.pages) &&
    counts.length + Number(extent !== undefined) <= 1 &&
    counts.every((count) => /^(?:\[?(?:\d+|[ivxlc]+|[IVXLC]+)\]?(?:, (?!$)|$))+$|^\d+\p{Pd}\d+$/u.test(count)) &&
    /^(?:\d+ )?(?!vol\. ?\()[a-z]{4,}(?<!pages?|leaves|leaf|columns?)(?: .*)?$|^v\.$|^$/.test(extent ?? '') &&
    illustrations.every((kind) => Object.hasOwn(ILLUSTRATION_TERMS, kind)) &&
    !/^[\d x×х]+(cm|см|სმ)\.?$/.test(size ?? '') &&
    hasOnly(accompanying, 'text') &&
    isWhole(counts, extent, size, accompanying)
  );
}

const numberField = (tag: string, indicators: string) => (each: StandardNumber) =>
  field(tag, indicators, ['a', each.number], ['q', each.qualifier], ['c', each.price]);

const areExactNumbers = (numbers: readonly StandardNumber[] = []): boolean =>
  hasOnly(numbers, 'number', 'qualifier', 'price') &&
  isSimple(numbers) &&
  numbers.every(({ number = '', qualifier = '' }) => /^[\dXM][\dX-]{6,}$/.test(number) && !/^[([]|\)$/.test(qualifier));

export const areaHolders: readonly Holder[] = [
  {
    keys: ['title', 'subtitle', 'dependent', 'parallel', 'works', 'material'],
    tags: ['245'],
    write: titleField,
    isExact: hasExactTitle,
  },
  { keys: ['byline', 'responsibility', 'sponsor'], tags: ['245'], write: () => [], isExact: hasExactStatements },
  {
    keys: ['edition'],
    tags: ['250'],
    write: ({ edition }) =>
      (edition ? [edition, ...(edition.additional ?? [])] : []).flatMap((each) =>
        field('250', '  ', ['a', editionText(each)], ['b', each.responsibility?.join(' ; ')]),
      ),
    isExact: ({ edition }) =>
      !edition || (edition.text !== undefined && hasOnly(edition, 'text', 'responsibility') && isSimple(edition)),
  },
  {
    keys: ['place', 'publisher', 'imprint', 'year', 'printer'],
    tags: ['264'],
    write: publicationFields,
    isExact: hasExactPublication,
  },
  {
    keys: [...COUNTS, 'extent', 'plates', 'illustrations', 'size', 'accompanying'],
    tags: ['300'],
    write: physicalField,
    isExact: hasExactPhysical,
  },
  {
    keys: ['series'],
    tags: ['490'],
    write: ({ series = [] }) =>
      series.flatMap((each) => {
        const titles = joined(' = ', titleText(each), ...(each.parallel ?? []).map(titleText));
        return field(
          '490',
          '0 ',
          ['a', joined(' / ', titles, each.responsibility?.join(' ; '))],
          ['x', each.issn],
          ['v', each.number],
        );
      }),
    isExact: ({ series = [] }) =>
      isSimple(series) &&
      hasOnly(series, 'title', 'subtitle', 'responsibility', 'issn', 'number') &&
      series.every(
        ({ title, responsibility = [], issn }) => title && responsibility.length < 2 && !issn?.startsWith('ISSN'),
      ),
  },
  {
    keys: ['isbn', 'price'],
    tags: ['020'],
    write: ({ isbn = [], price = [] }) =>
      // MARC 21 does not carry the hyphens of an ISBN (field 020, input conventions).
      [
        ...isbn.map((each) => ({ ...each, number: each.number?.replaceAll('-', '') })),
        ...price.map((each) => ({ price: each })),
      ].flatMap(numberField('020', '  ')),
    isExact: ({ isbn, price }) =>
      areExactNumbers(isbn) && isWhole(price) && !isbn?.some(({ number }) => number?.includes('-')),
  },
  {
    keys: ['issn'],
    tags: ['022', '222'],
    write: ({ issn = [] }) => [
      ...issn.flatMap(({ number }) => field('022', '  ', ['a', number])),
      ...field('222', ' 0', ['a', issn[0]?.keyTitle]),
    ],
    isExact: ({ issn = [] }) =>
      isWhole(issn) &&
      hasOnly(issn[0], 'number', 'keyTitle') &&
      hasOnly(issn.slice(1), 'number') &&
      issn.every(({ number }) => number),
  },
  {
    keys: ['ismn', 'doi'],
    tags: ['024'],
    write: ({ ismn = [], doi }) => [
      ...ismn.flatMap(numberField('024', '2 ')),
      ...field('024', '7 ', ['a', doi], ['2', 'doi']),
    ],
    isExact: ({ ismn, doi }) => areExactNumbers(ismn) && isWhole(doi),
  },
  {
    keys: ['tradeNumber'],
    tags: ['028'],
    write: ({ tradeNumber = [] }) =>
      tradeNumber.flatMap(({ number, label, qualifier }) =>
        field('028', '52', ['a', number], ['b', label], ['q', qualifier]),
      ),
    isExact: ({ tradeNumber }) => isWhole(tradeNumber),
  },
  {
    keys: ['url'],
    tags: ['856'],
    // An address has no markup, whatever stars it holds.
    write: ({ url }) => (url ? [{ tag: '856', indicators: '40', subfields: [{ code: 'u', value: url }] }] : []),
    isExact: ({ url }) => !/\p{C}/u.test(url ?? ''),
  },
];
