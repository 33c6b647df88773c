import { directName, familyOf } from '../../names/order.js';
import { isAmbiguousDate } from '../../text/date.js';
import { firstYear } from '../../text/year.js';
import { readDate } from './dates.js';
import { partImprint } from './imprint.js';
import type { Leftovers } from './leftovers.js';
import { addDoubt, type FlatRecord, type FlatText } from './record.js';

/** What can be placed only once the whole record is known. */
export interface Pending extends Partial<Record<'lastPage' | 'month' | 'key' | 'accession', string>> {
  readonly dates: [text: string, name: string][];
}

/** The types whose `archive` is a repository. For others it is usually the database that the record came from. */
const HELD = /^(?:manuscript|graphic|map|music|sound|video)$/;

function setAside(flat: FlatRecord, left: Leftovers, ...fields: readonly FlatText[]): void {
  for (const field of fields) {
    const value = flat[field];
    if (value !== undefined) left.extra(left.nameOf(field), value);
    flat[field] = undefined;
  }
}

function settleHost(flat: FlatRecord, left: Leftovers): void {
  const short = flat.hostShortTitle;
  if (flat.hostType && flat.hostTitle === undefined) flat.hostTitle = short;
  else if (short) left.keep(left.nameOf('hostShortTitle'), short);
  if (flat.hostTitle !== undefined || (flat.event && flat.hostType === 'proceedings')) return;
  setAside(flat, left, 'hostSection');
  if (flat.hostSubtitle) left.extra(left.nameOf('hostSubtitle'), flat.hostSubtitle);
  if (flat.hostAuthor) left.extra(left.nameOf('hostAuthor'), flat.hostAuthor.map(familyOf));
  flat.editor ??= flat.hostEditor;
}

/** Discovery services repeat a book's author among its contributors, which their exports call editors. */
function settleEditors(flat: FlatRecord, left: Leftovers): void {
  const authors = flat.author?.map(directName) ?? [];
  const editors = flat.editor?.map(directName);
  if (flat.hostType || !editors?.every((name) => authors.includes(name))) return;
  left.extra(left.nameOf('editor'), editors.join('; '));
  flat.editor = undefined;
}

function settleNumbers(flat: FlatRecord, left: Leftovers): void {
  const { type, volume = '', issue, hostTitle } = flat;
  if (type === 'electronic' && /^(?:199|20\d)\d$/.test(volume) && !/^\d+$/.test(issue ?? '')) {
    // EndNote and RefWorks keep the year and the day of a visit in these two fields.
    const { date } = readDate(`${issue?.replace(/,$/, '') ?? ''} ${volume}`);
    flat.accessed ??= date ?? volume;
    flat.volume = undefined;
    if (date) flat.issue = undefined;
  } else if (type === 'thesis' && !flat.genre && /^\p{L}[\p{L}. ']+$/u.test(volume) && !/^[IVX]+$/.test(volume)) {
    Object.assign(flat, { thesis: { ...flat.thesis, degree: flat.thesis?.degree ?? volume }, volume: undefined });
  } else if (type === 'thesis' && volume && issue && hostTitle === undefined) {
    // They place the abstract in a journal that the record does not name.
    setAside(flat, left, 'volume', 'issue', 'pages');
  } else if (/^\d{7,}$/.test(volume)) setAside(flat, left, 'volume');
  const isInJournal = flat.hostType === 'journal' && hostTitle && !left.hasUnknownType;
  if (isInJournal && flat.number && !flat.articleNumber) {
    left.noteName('articleNumber', left.nameOf('number'));
    Object.assign(flat, { articleNumber: flat.number, number: undefined });
  }
  // These print only for want of pages.
  if (flat.pages ?? flat.extent) setAside(flat, left, 'articleNumber');
  const isCounted = /^[1-9]\d+$|^[2-9]$/.test(flat.volumeCount ?? '');
  if (flat.pages ?? flat.extent ?? flat.volume ?? hostTitle ?? !isCounted) setAside(flat, left, 'volumeCount');
}

function settleMonth(flat: FlatRecord, left: Leftovers, month: string): void {
  const { year = '', date } = flat;
  const read = readDate(/^\d\d?$/.test(month) ? `${month}/${year}` : `${month} ${year}`).date;
  if (read && /^\d{4}$/.test(year) && (date?.startsWith(read) ?? true)) flat.date ??= read;
  else left.extra(left.nameOf('month'), month);
}

/** A date adds to the year only where the two agree. Web of Science gives `SEP 22` and leaves the year out. */
function settleDate(flat: FlatRecord, left: Leftovers, text: string, name: string): void {
  const completed = flat.year && !/\d{4}/.test(text) ? readDate(`${text} ${flat.year}`) : undefined;
  const { year, date, isWhole } = completed?.date ? completed : readDate(text);
  const agrees = flat.year === undefined || firstYear(flat.year) === firstYear(year);
  // A span or a year in brackets says more than a bare year.
  if (agrees && /^(?:\d{4})?$/.test(flat.year ?? '')) flat.year = year;
  if (isAmbiguousDate(text)) addDoubt(flat, `the date "${text}" could have its day or its month first`);
  const isHeld = agrees && isWhole && (date ? (flat.date ??= date) === date : flat.year?.includes(year ?? ''));
  if (!isHeld) left.extra(name, text);
}

/** Decides what depends on several fields of a record, after all have been gathered. */
export function settle(flat: FlatRecord, { dates, month, lastPage, key, accession }: Pending, left: Leftovers): void {
  if (lastPage && flat.pages?.split('-').at(-1) !== lastPage) {
    flat.pages = flat.pages ? [flat.pages, lastPage].join(/[.,;]$/.test(flat.pages) ? ' ' : '-') : lastPage;
  }
  const hasYear = ([text]: readonly string[]): number => Number(/\d{4}/.test(text ?? ''));
  for (const [text, name] of dates.sort((a, b) => hasYear(b) - hasYear(a))) settleDate(flat, left, text, name);
  if (month) settleMonth(flat, left, month);
  Object.assign(flat, partImprint(flat.place, flat.publisher));
  settleHost(flat, left);
  settleEditors(flat, left);
  settleNumbers(flat, left);
  if (flat.hostTitle !== undefined || !(HELD.test(flat.type ?? '') || left.hasUnknownType))
    setAside(flat, left, 'archive', 'archivePlace', 'archiveCollection', 'archiveLocation');
  // A bare number counts the records of one library only.
  flat.sourceId = (/^\d+$/.test(key ?? '') ? accession : undefined) ?? key ?? flat.sourceId ?? accession;
}
