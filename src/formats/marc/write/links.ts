import { DESIGNATIONS, named, type Designation, type Host, type Item } from '../../../model/record/index.js';
import { invertedName } from '../../../names/order.js';
import { isoDate } from '../../../text/date.js';
import { hasWords, joined } from '../../common/text.js';
import type { MarcField } from '../field.js';
import { LINKING_FIELDS } from '../tables.js';
import { imprintText, titleText } from './areas.js';
import { field, hasOnly, isSimple, isWhole, type Holder, type Piece } from './holder.js';

const CAPTIONS = { volume: 'vol.', book: 'book', part: 'pt.', fascicle: 'fasc.', issue: 'no.' };

const designationText = (item: Designation): string =>
  joined(', ', ...DESIGNATIONS.map((level) => item[level] && `${CAPTIONS[level]} ${item[level]}`), item.label);

const isPeriodical = ({ type }: Item): boolean => type === 'journal' || type === 'newspaper' || type === 'serial';

/** `vol. 17, no. 98 (1948), p. 78-159` */
function locationText(host: Host, isDated: boolean): string {
  const when = host.date ? isoDate(host.date) : isDated ? host.year : undefined;
  const numbers = designationText(host);
  return joined(', ', numbers && when ? `${numbers} (${when})` : numbers || when, host.pages && `p. ${host.pages}`);
}

function linkField(tag: string, item: Item, ...more: readonly Piece[]): MarcField[] {
  const [author] = named(item.author);
  return field(
    tag,
    more.some(([code]) => code === 'i') ? '08' : '0 ',
    ...more.filter(([code]) => code === 'i' || code === '7'),
    ['a', author && invertedName(author)],
    ['t', joined(' / ', titleText(item), item.responsibility?.join(' ; '))],
    ['b', item.edition?.text],
    ['d', imprintText(isPeriodical(item) ? { ...item, year: '' } : item)],
    ...more.filter(([code]) => code === 'g'),
    ['x', item.issn?.[0]?.number],
    ['z', item.isbn?.map(({ number }) => number)],
  );
}

function hostField(host: Host): MarcField[] {
  const places = [host, ...(host.instalments ?? [])].map((each) =>
    locationText(each, each !== host || isPeriodical(host)),
  );
  const kind = `${host.author ? 'p1' : 'nn'}a${isPeriodical(host) ? 's' : 'm'}`;
  return linkField('773', host, ['7', kind], ['g', places]);
}

function isExactHost(host: Host): boolean {
  const { type, title, year = '1900', pages = '1', volume = '1', issue = '1', place = [], publisher = [] } = host;
  const own = type === 'book' ? ['place', 'publisher'] : [];
  return (
    (type === 'journal' || type === 'book') &&
    title !== undefined &&
    hasOnly(host, 'type', 'title', 'subtitle', 'year', 'volume', 'issue', 'pages', 'issn', ...own) &&
    hasOnly([...place, ...publisher], 'name') &&
    (place.length > 0 || publisher.length === 0) &&
    ![...place, ...publisher].some(({ name }) => /[:;\d]|^others$/.test(name)) &&
    hasOnly(host.issn, 'number') &&
    (host.issn?.length ?? 0) < 2 &&
    isSimple(host) &&
    /^(1[5-9]|20)\d\d$/.test(year) &&
    [pages, volume, issue].every((number) => /^\d+(\p{Pd}\d+)?$/u.test(number))
  );
}

export const linkHolders: readonly Holder[] = [
  {
    keys: ['in'],
    tags: ['773'],
    write: (entry) => (entry.in ?? []).filter(({ title }) => hasWords(title)).flatMap(hostField),
    // Importing moves an article's own year and pages to its host.
    isExact: ({ in: hosts, year, pages }) => !hosts || (!year && !pages && hosts.every(isExactHost)),
  },
  {
    keys: ['related'],
    tags: ['765', '770', '772', '780', '785'],
    write: ({ related = [] }) =>
      related.flatMap(({ as, title, issn }) => {
        const [tag, indicator] = LINKING_FIELDS[as === 'toBecome' ? 'mergedWith' : as] ?? [];
        return tag ? field(tag, `0${indicator}`, ['t', title], ['x', issn]) : [];
      }),
    isExact: ({ related = [] }) =>
      isWhole(related) &&
      hasOnly(related, 'as', 'title', 'issn') &&
      related.every(({ as, title }) => title && LINKING_FIELDS[as] && as !== 'mergedWith') &&
      new Set(related.map(({ as }) => LINKING_FIELDS[as]?.[0])).size < 2,
  },
  {
    keys: ['volumes', 'chapters'],
    tags: ['774'],
    write: ({ volumes = [], chapters = [] }) =>
      [...volumes, ...chapters].flatMap((part) => linkField('774', part, ['g', designationText(part)])),
    isExact: ({ volumes, chapters }) => !volumes && !chapters,
  },
  {
    keys: ['versions'],
    tags: ['775'],
    write: ({ versions = [] }) => versions.flatMap((version) => linkField('775', version)),
    isExact: ({ versions }) => !versions,
  },
  {
    keys: ['reviewOf', 'abstractOf'],
    tags: ['787'],
    write: ({ reviewOf, abstractOf }) => [
      ...(reviewOf ? linkField('787', reviewOf, ['i', 'Review of:']) : []),
      ...(abstractOf ? linkField('787', abstractOf, ['i', 'Abstract of:']) : []),
    ],
    isExact: ({ reviewOf, abstractOf }) => !reviewOf && !abstractOf,
  },
];
