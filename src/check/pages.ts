import type { Item } from '../model/record/index.js';
import { romanValue } from '../text/roman.js';
import type { Fault } from './finding.js';

const fault = (message: string, remedy: string): Fault => ({ code: 'page-range', message, remedy });

function rangeFault(range: string): Fault | undefined {
  if (/^\d+ ?[-–—]+$|^[-–—]+ ?\d+$/.test(range)) {
    return fault(`the range "${range}" lacks one of its ends`, 'Type the first and the last page.');
  }
  const [, from, to] = /^(\d+|[a-z]+) ?[-–—−]+ ?(\d+|[a-z]+)$/i.exec(range) ?? [];
  if (from === undefined || to === undefined) return undefined;
  const value = (page: string): number =>
    /\d/.test(from + to) ? Number(page) : (romanValue(page.toUpperCase()) ?? NaN);
  if (value(from) === value(to)) return fault(`the range "${range}" ends where it begins`, `Type ${from} alone.`);
  if (!(value(to) < value(from))) return undefined;
  const inFull = from.slice(0, Math.max(0, from.length - to.length)) + to;
  return Number(inFull) > Number(from)
    ? fault(`the range "${range}" has a shortened end`, `Type both numbers in full: ${from}-${inFull}.`)
    : fault(`the range "${range}" runs backwards`, 'Compare it with the item.');
}

export function pagesFault(text: string): Fault | undefined {
  const dash = text.search(/[-–—−]/);
  // Most are a count or one sound range.
  if (dash < 0 || (dash > 0 && Number(text.slice(0, dash)) < Number(text.slice(dash + 1)))) return undefined;
  for (const range of text.split(/[,;]/)) {
    const found = rangeFault(range.trim());
    if (found) return found;
  }
  return undefined;
}

/** Finds a bibliography, index or chapter that stands beyond the book's last page. */
export function beyondExtent(text: string, book: Item): Fault | undefined {
  if (book.volumes || !/^[\d[\]IVXLC, ]+$/i.test(book.pages ?? '')) return undefined;
  const numbers = (pages: string): number[] => (pages.match(/\d+/g) ?? []).map(Number);
  const total = numbers(book.pages ?? '').reduce((sum, count) => sum + count, 0);
  if (total === 0 || !numbers(text).some((page) => page > total)) return undefined;
  return fault(`pages ${text} lie beyond the end of a book of ${book.pages} pages`, 'Compare both with the item.');
}
