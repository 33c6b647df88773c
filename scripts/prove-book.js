#!/usr/bin/env node
// Reads a built book back, and compares it with bibliography.json. It expects a built-in theme and templates.
// Usage: node scripts/prove-book.js [OUTPUT_FOLDER]
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readPdf } from './read-pdf.js';

/** Letters and digits. PDF.js reads an i under an accent as dotless, and has no letters for some forms of Arabic. */
export const letters = (text) =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replaceAll('ı', 'i')
    .replace(/[^\p{L}\p{N}]|[\p{Script=Arabic}\p{Script=Hebrew}]/gu, '');

/** Parts each page into its running head, its text and its number. */
function dissect({ pages, bookmarks }) {
  const openings = new Set(bookmarks.map(({ page }) => page));
  const heights = pages.slice(2).flatMap(({ lines }) => lines[0]?.y ?? []);
  const headHeight = Math.max(...heights);
  const isHead = (line) => line && Math.abs(line.y - headHeight) < 1;
  // In a book of openings only, the highest line is a heading.
  const hasHeads = pages.some(({ number, lines }) => isHead(lines[0]) && number > 2 && !openings.has(number));
  return pages.map((page) => {
    const lines = [...page.lines];
    const folio = lines.at(-1)?.text === String(page.number) ? lines.pop() : undefined;
    const head = [];
    while (hasHeads && page.number > 2 && isHead(lines[0])) head.push(lines.shift().text);
    return { ...page, lines, folio, head: head.join(' ') };
  });
}

/** The letters of the book's text as one string, with where each line and page begins in it. */
function streamOf(pages) {
  let text = '';
  const lines = [];
  const pageEnds = [];
  for (const page of pages) {
    for (const line of page.lines) {
      lines.push({ ...line, page: page.number, at: text.length });
      text += letters(line.text);
    }
    pageEnds[page.number] = text.length;
  }
  return { text, lines, pageEnds, lineStarts: new Set(lines.map(({ at }) => at)) };
}

/**
 * Whether `wanted` is printed from `at` on, letter for letter. Two things may interrupt it: footnotes between the last
 * line of a page and the next page, and the call of a footnote, whose text the JSON has in parentheses.
 */
function isPrinted(stream, wanted, at, page) {
  const all = letters(wanted);
  if (stream.text.startsWith(all, at)) return true;
  let same = 0;
  while (stream.text[at + same] === all[same]) same++;
  for (const { index } of wanted.matchAll(/ \(/g)) {
    const before = letters(wanted.slice(0, index)).length;
    const call = before <= same && /^\d+/.exec(stream.text.slice(at + before, at + before + 4))?.[0];
    for (let end = wanted.indexOf(')', index); call && end >= 0; end = wanted.indexOf(')', end + 1)) {
      if (!stream.text.includes(letters(wanted.slice(index, end)).slice(0, 40), at + before)) break;
      const goesOn = (digits) => isPrinted(stream, wanted.slice(end + 1), at + before + digits, page);
      if ([...call].some((_, digit) => goesOn(digit + 1))) return true;
    }
  }
  while (stream.pageEnds[page] < at + same) page++;
  for (let kept = same; kept >= Math.max(1, same - 3); kept--) {
    if (!stream.lineStarts.has(at + kept) || stream.pageEnds[page] <= at + kept) continue;
    let cut = 0;
    for (let count = 0; count < kept; cut++) count += letters(wanted[cut]).length;
    if (isPrinted(stream, wanted.slice(cut), stream.pageEnds[page], page + 1)) return true;
  }
  return false;
}

/** Finds each entry after the one before, and returns the line on which it begins, by number. */
function findEntries(stream, entries, faults) {
  const starts = new Map();
  let from = 0;
  for (const { number, text, annotation, seeAlso = '' } of entries) {
    const wanted = `${number}\n${text}\n${annotation}\n${seeAlso}`;
    const begins = (line) => line.text.startsWith(`${number}.`) && isPrinted(stream, wanted, line.at, line.page);
    let found = from;
    while (found < stream.lines.length && !begins(stream.lines[found])) found++;
    if (found < stream.lines.length) starts.set(number, stream.lines[(from = found)]);
    else faults.push(`entry ${number} is not in the book letter for letter: ${text.slice(0, 60)}`);
  }
  return starts;
}

function checkHeads(pages, entries, starts, bookmarks, faults) {
  const byPage = new Map();
  for (const entry of entries) {
    const page = starts.get(entry.number)?.page;
    if (page) byPage.set(page, [...(byPage.get(page) ?? []), entry]);
  }
  for (const [number, onPage] of byPage) {
    const { head } = pages[number - 1];
    const [first, last] = [onPage[0], onPage.at(-1)];
    const range = first === last ? `${first.number}` : `${first.number}–${last.number}`;
    const section = letters(first.section.at(number % 2 === 1 ? -1 : 0) ?? '').slice(0, 15);
    const isRight = head.split(/\s/).includes(range) && letters(head).includes(section);
    const isOpening = head === '' && bookmarks.some(({ page, level }) => page === number && level === 1);
    if (!isRight && !isOpening) faults.push(`page ${number} has the head "${head}" over entries ${range}`);
  }
  return byPage.size;
}

/** A destination lies a little above the line that it means. */
const leadsTo = (to, line) => to.page === line.page && to.y >= line.y && to.y - line.y < 30;

/** Every link to an entry must stand on that entry's number, and every line of the contents must give its page. */
function checkLinks(pages, starts, bookmarks, faults) {
  const entriesOn = new Map();
  for (const [number, line] of starts) entriesOn.set(line.page, [...(entriesOn.get(line.page) ?? []), [number, line]]);
  const counts = { links: 0, contentsLines: 0 };
  for (const { number: page, lines, links } of pages) {
    for (const { rect, to } of links.filter((link) => link.to)) {
      const under = lines.filter(({ x, y, right }) => y > rect[1] && y < rect[3] && x < rect[2] && right > rect[0]);
      const figures = under.flatMap(({ text }) => text.match(/\d+/g) ?? []).map(Number);
      const shown = letters(under.map(({ text }) => text).join(''));
      const isContents = bookmarks.some(
        ({ title, page, y }) => page === to.page && y === to.y && shown === letters(title + page),
      );
      const isReference = entriesOn
        .get(to.page)
        ?.some(([number, line]) => figures.includes(number) && leadsTo(to, line));
      if (isContents || isReference) counts[isContents ? 'contentsLines' : 'links']++;
      else faults.push(`on page ${page}, the link in "${under[0]?.text}" leads to the wrong place`);
    }
  }
  return counts;
}

function checkBookmarks(pages, bookmarks, faults) {
  for (const { title, page } of bookmarks) {
    const printed = letters(pages[page - 1].lines.map(({ text }) => text).join(''));
    if (!printed.includes(letters(title))) faults.push(`"${title}" is not on page ${page}, where its bookmark leads`);
  }
}

/** Every line of every index must be printed, in order. Returns the numbers whose entry does not show the heading. */
function checkIndexes(stream, { entries, indexes }, from, faults) {
  const texts = new Map(entries.map(({ number, text, annotation }) => [number, letters(text + annotation)]));
  const result = { indexNumbers: 0, unseen: [] };
  let at = from;
  for (const [kind, lines] of Object.entries(indexes)) {
    for (const { heading, numbers = [], about = [] } of lines) {
      const found = stream.text.indexOf(letters(heading.split(' / ').at(-1)), at);
      if (found < 0) faults.push(`"${heading}" is not in the printed index of ${kind}`);
      else at = found;
      const all = [...numbers, ...about];
      const nearby = stream.text.slice(at, at + heading.length + 80 + 6 * all.length);
      // A run of numbers is printed as its two ends.
      for (const number of all.filter((each) => !all.includes(each - 1) || !all.includes(each + 1))) {
        if (found >= 0 && !nearby.includes(number)) faults.push(`"${heading}" is printed without ${number}`);
      }
      if (kind !== 'names' && kind !== 'titles') continue;
      // A name is known by its first word, and a title without what the index adds in parentheses.
      const key = letters(kind === 'names' ? heading.split(/[\s,]/)[0] : heading.replace(/ \([^()]*\)$/, ''));
      for (const number of numbers) {
        result.indexNumbers++;
        if (!texts.has(number)) faults.push(`"${heading}" leads to ${number}, which no entry has`);
        else if (!texts.get(number).includes(key)) result.unseen.push({ kind, heading, number });
      }
    }
  }
  return result;
}

/** The largest space left at the foot of a page of entries, the last aside, as a share of the height of the page. */
function largestHole(pages, starts) {
  const lines = [...starts.values()];
  const list = pages.slice((lines[0]?.page ?? 1) - 1, (lines.at(-1)?.page ?? 1) - 1);
  const feet = list.map(({ lines }) => Math.min(...lines.map(({ y }) => y)));
  return feet.length === 0 ? 0 : (Math.max(...feet) - Math.min(...feet)) / (list[0].box[3] - list[0].box[1]);
}

/** What was checked in a built folder, and every fault that was found. */
export async function proveBook(folder) {
  const data = JSON.parse(readFileSync(join(folder, 'bibliography.json'), 'utf8'));
  const pdf = await readPdf(readFileSync(join(folder, 'bibliography.pdf')));
  const pages = dissect(pdf);
  const stream = streamOf(pages);
  const faults = [];
  const starts = findEntries(stream, data.entries, faults);
  checkBookmarks(pages, pdf.bookmarks, faults);
  return {
    pages: pages.length,
    entries: starts.size,
    letters: data.entries.reduce((sum, { text, annotation }) => sum + letters(text + annotation).length, 0),
    heads: checkHeads(pages, data.entries, starts, pdf.bookmarks, faults),
    ...checkLinks(pages, starts, pdf.bookmarks, faults),
    ...checkIndexes(stream, data, [...starts.values()].at(-1)?.at ?? 0, faults),
    largestHole: largestHole(pages, starts),
    faults,
  };
}

if (import.meta.url === pathToFileURL(process.argv[1] ?? '').href) {
  const proof = await proveBook(process.argv[2] ?? '_site');
  const { faults, unseen } = proof;
  console.log(`${proof.pages} pages; ${proof.entries} entries found whole and in order, of ${proof.letters} letters`);
  console.log(`${proof.heads} running heads, ${proof.contentsLines} lines of contents and ${proof.links} links read`);
  console.log(`The largest space at the foot of a page of entries is ${Math.round(proof.largestHole * 100)}% of it`);
  console.log(
    `${proof.indexNumbers} numbers in the name and title indexes; ${unseen.length} lead to an entry that omits or declines the name`,
  );
  for (const { heading, number } of unseen.slice(0, 20)) console.log(`  ${heading}: ${number}`);
  for (const fault of faults.slice(0, 50)) console.error(fault);
  console.log(`${faults.length} faults`);
  process.exitCode = faults.length > 0 ? 1 : 0;
}
