import type { Source } from '../model/content.js';
import { DESIGNATIONS, ROLES, type Entry, type Host, type Item, type ItemType } from '../model/record/index.js';
import { isEntry } from './ids.js';

type Field = keyof Entry | keyof Host;

const keeping = (record: object, isKept: (field: Field) => boolean): Host =>
  Object.fromEntries(Object.entries(record).filter(([field, value]) => value !== undefined && isKept(field as Field)));

/** What places a record in the bibliography, as opposed to describing it. */
const ACCESS: readonly Field[] = [
  'id',
  'origin',
  'annotation',
  'draft',
  'section',
  'alsoIn',
  'seeAlso',
  'about',
  'subjects',
  'localities',
  'sortAs',
  'shelfmark',
  'classes',
  'accessions',
  'formerIds',
  'differsFrom',
  'gather',
  'verbatim',
  'doubt',
];

const ATTACHED: readonly Field[] = [
  'reviews',
  'abstracts',
  'reviewOf',
  'abstractOf',
  'discussion',
  'versions',
  'related',
];

/** A host's own extent and notes, which would read as the article's. */
const NOT_OF_A_HOST = new Set<Field>([
  ...ACCESS,
  ...ATTACHED,
  ...(['pages', 'leaves', 'columns', 'extent', 'illustrations', 'plates', 'size', 'accompanying'] as const),
  ...(['notes', 'bibliography', 'indexes', 'contents', 'frequency', 'price', 'printRun', 'unseen'] as const),
  ...(['instalments', 'volumes', 'chapters', 'articles', 'supplements', 'holdings', 'changes', 'numbering'] as const),
]);

// An entry describes its item in full, while a citation of it needs only what identifies it.
const OF_A_PERIODICAL = new Set<Field>(['lang', 'title', 'dependent', 'body', 'heading', 'issn']);
const OF_A_BOOK = new Set<Field>([
  ...OF_A_PERIODICAL,
  ...ROLES,
  ...DESIGNATIONS,
  ...(['label', 'volumeTitle', 'subtitle', 'parallel', 'byline', 'responsibility', 'sponsor', 'uniformTitle'] as const),
  ...(['edition', 'place', 'publisher', 'imprint', 'year', 'date', 'series', 'isbn', 'in'] as const),
]);

const HOST_TYPES: Partial<Record<ItemType, ItemType>> = {
  serial: 'journal',
  journal: 'journal',
  newspaper: 'newspaper',
  works: 'works',
  proceedings: 'proceedings',
  encyclopedia: 'encyclopedia',
};

/** A host with the fields of the source or entry that it names under its own. */
export function borrowHost(own: Host, lender: Entry | Source): Host {
  const type = lender.type && (HOST_TYPES[lender.type] ?? 'book');
  const isPeriodical = type === 'journal' || type === 'newspaper';
  const identifying = isPeriodical ? OF_A_PERIODICAL : OF_A_BOOK;
  const isDated = (own.year ?? own.date ?? own.instalments?.[0]?.year ?? own.instalments?.[0]?.date) !== undefined;
  // The years of a periodical's whole run say nothing of one article.
  const lendsYear = !isDated && !(isPeriodical && /\d\]?\s*[-–—,]/.test(lender.year ?? ''));
  const lent = keeping(lender, (field) => {
    if (!lendsYear && (field === 'year' || field === 'date')) return false;
    return isEntry(lender) ? identifying.has(field) : !NOT_OF_A_HOST.has(field);
  });
  return Object.assign(
    lent,
    type && { type },
    lent.imprint && !lendsYear && { imprint: lent.imprint.map(({ year: _, ...imprint }) => imprint) },
    isEntry(lender) && lender.title === undefined && { title: lender.verbatim },
    keeping(own, () => true),
  ) as Host;
}

const NOT_OF_AN_ATTACHMENT = new Set<Field>([...ACCESS, ...ATTACHED, 'unseen']);

/** A review, an abstract or a reviewed work, with the fields of the entry that it names under its own. */
export const borrowItem = (own: Item, lender: Entry): Item => ({
  ...keeping(lender, (field) => !NOT_OF_AN_ATTACHMENT.has(field)),
  ...(lender.title === undefined && lender.verbatim !== undefined && { title: lender.verbatim }),
  ...keeping(own, () => true),
});

/** A citation, with the description of the entry that it stands for. Its own type and language are only defaults. */
export const borrowEntry = (own: Entry, cited: Entry): Entry => ({
  ...keeping(cited, (field) => field === 'verbatim' || (field !== 'cite' && !ACCESS.includes(field))),
  ...own,
  type: cited.type,
  lang: cited.lang,
});
