import { isOthers, type Entry, type Person } from '../../model/record/index.js';
import { invertedName } from '../../names/order.js';
import { remembered } from '../../text/collect.js';
import { plainOfRich } from '../../text/rich-text.js';
import { readSeason, SEASONS } from '../../text/season.js';
import { firstYear } from '../../text/year.js';
import { flattenWithExtra, thesisGenre, withSubtitle } from '../flat/flatten.js';
import { fieldSpeller, type Spelling } from '../flat/mapping.js';
import type { FlatRecord, Target } from '../flat/record.js';
import { TAGS, TYPES, TYPES_BY_HOST } from './tables.js';

type Value = string | readonly string[] | undefined;

function name(person: Person): string {
  if (isOthers(person)) return 'et al.';
  // A closing comma tells reference managers not to take a name apart.
  if (person.name !== undefined) return /[,.]/.test(person.name) ? `${person.name},` : person.name;
  return [invertedName(person), ...(person.qualifiers ?? [])].join(', ');
}

/** RIS dates are `year/month/day/other`. */
const slashed = (iso: string): string => [...iso.split('-'), '', '', ''].slice(0, 4).join('/');

function dateOf({ year, date }: FlatRecord): string | undefined {
  const first = firstYear(year)?.toString();
  const season = readSeason(date ?? '');
  if (season) return `${season.year}///${SEASONS[season.index] ?? ''}`;
  return date ? slashed(date) : year === first ? undefined : `${first ?? ''}///${year ?? ''}`;
}

const pageRange = ({ hostType, pages = '' }: FlatRecord): readonly string[] =>
  (hostType && /^(\w+) ?\p{Pd} ?(\w+)$/u.exec(pages)?.slice(1)) ?? [];

const SPELLING: Spelling<Value> = { text: (text) => text, list: (items) => items, persons: (all) => all.map(name) };

/** The values that are more than their field as it stands. */
const DECIDED: Partial<Record<Target, (flat: FlatRecord) => Value>> = {
  title: ({ title, subtitle }) => withSubtitle(title, subtitle),
  hostTitle: ({ hostTitle, hostSubtitle }) => withSubtitle(hostTitle, hostSubtitle),
  editor: ({ editor, compiler }) => (editor ?? compiler)?.map(name),
  genre: thesisGenre,
  place: ({ place }) => place?.join('; '),
  publisher: ({ publisher }) => publisher?.join('; '),
  year: ({ year }) => firstYear(year)?.toString(),
  date: dateOf,
  issue: ({ issue, fascicle }) => issue ?? fascicle,
  pages: (flat) => pageRange(flat)[0] ?? flat.pages,
  lastPage: (flat) => pageRange(flat)[1],
  standardNumber: ({ number, isbn = [], issn = [] }) => [number ?? [], isbn, issn].flat(),
  accessed: ({ accessed }) => accessed && (/^\d{4}(-\d\d)*$/.test(accessed) ? slashed(accessed) : accessed),
};

const writtenFor = remembered((type) =>
  TAGS.written(type, (_, target) => (target && DECIDED[target]) ?? fieldSpeller(target, SPELLING)),
);

/** Lines end with CR LF. */
export function risRecord(flat: FlatRecord): string {
  const { type: own = 'book', hostType } = flat;
  const type = hostType && own === 'article' ? (TYPES_BY_HOST[hostType] ?? 'CHAP') : TYPES[own];
  const lines: string[] = [];
  const put = (tag: string, value: Value): void => {
    if (typeof value !== 'string') return value?.forEach((item) => put(tag, item));
    const plain = plainOfRich(value);
    // A further line is indented, so that it cannot be taken for a tag.
    lines.push(
      `${tag}  - ${plain.includes('\n') ? plain.replace(/\n(?=.)/g, '\n      ').replaceAll('\n', '\r\n') : plain}`,
    );
  };
  put('TY', type);
  // A book that stands in another publication needs T2 for its host, as an article does.
  writtenFor(type === 'BOOK' && hostType ? '' : type).forEach(({ name: tag, write }) => put(tag, write(flat)));
  for (const [tag, value] of Object.entries(flat.extra ?? {})) {
    if (/^(?!ER|TY|ID)[A-Z][A-Z\d]$/.test(tag))
      put(
        tag,
        [value].flat().filter((item) => typeof item === 'string'),
      );
  }
  lines.push('ER  - ', '');
  return lines.join('\r\n');
}

export const toRis = (entries: readonly Entry[]): string =>
  entries.map((entry) => risRecord(flattenWithExtra(entry))).join('\r\n');
