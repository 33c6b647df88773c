import { basename, extname } from 'node:path';
import { entryBlock, frontMatterFile, headingLine } from '../../formats/native/markdown.js';
import { warning, type Diagnostic, type Position } from '../../model/diagnostic.js';
import { slugify } from '../../text/slug.js';
import { markdownOf, type Incoming } from './records.js';
import type { Target } from './target.js';

// The file's title is the first level, and Markdown's headings are six more.
const DEEPEST = 7;

/** An entry, or the prose under a heading. */
interface Stretch {
  readonly at: Position;
  readonly headings: readonly string[];
  readonly record?: Incoming;
  readonly text?: string;
}

/** All that stands under one outermost heading. */
type Chapter = [Stretch, ...Stretch[]];

function chaptersOf(records: readonly Incoming[]): Chapter[] {
  const stretches = records.flatMap((record): Stretch[] => {
    const { at, headings, draft } = record;
    const prose = (introductions: typeof draft.closing = []): Stretch[] =>
      introductions.map((each) => ({ ...each, at }));
    return [...prose(draft.introductions), { at, headings, record }, ...prose(draft.closing)];
  });
  const chapters: Chapter[] = [];
  for (const stretch of stretches) {
    const open = chapters.at(-1);
    if (open?.[0].at.file === stretch.at.file && open[0].headings[0] === stretch.headings[0]) open.push(stretch);
    else chapters.push([stretch]);
  }
  return chapters;
}

/** The headings that lead from one section to the next. A return to an outer section repeats its heading. */
function headingsBetween(from: readonly string[], to: readonly string[]): string[] {
  const shared = to.findIndex((title, level) => title !== from[level]);
  const first = Math.max(1, shared >= 0 ? shared : from.length > to.length ? to.length - 1 : to.length);
  return to.slice(first).map((title, index) => headingLine(first + index, title));
}

function chapterText(chapter: Chapter, block: (record: Incoming, section?: readonly string[]) => string): string {
  let open = chapter[0].headings.slice(0, 1);
  const pieces = open.map((title) => frontMatterFile({ title, sort: 'manual' }));
  for (const { headings, record, text } of chapter) {
    // No heading leads back to the file's own level, or below the deepest.
    const isReached = headings.length <= DEEPEST && (headings.length > 1 || open.length <= 1);
    if (isReached) {
      pieces.push(...headingsBetween(open, headings));
      open = [...headings];
    }
    if (record) pieces.push(block(record, isReached ? undefined : headings));
    else if (text) pieces.push(`${text}\n`);
  }
  return pieces.join('\n');
}

/** Text that belongs to no entry's section, such as a foreword, with its headings. */
const prefaceOf = (stretches: readonly Stretch[]): string =>
  stretches
    .flatMap(({ headings, text }) => [
      ...headings.slice(-1).map((title) => headingLine(headings.length, title)),
      ...(text ? [`${text}\n`] : []),
    ])
    .join('\n')
    .trim();

function addIndexFile(records: readonly Incoming[], preface: string, target: Target, diagnostics: Diagnostic[]): void {
  const { files, settings } = target;
  const [first] = records;
  if (!first) return;
  if (files.isFree('_index.md')) {
    // A folder inside a bibliography is a section, which has no style or language of its own.
    const guessed = target.isSection ? { title: first.draft.settings?.['title'] } : first.draft.settings;
    return files.add('_index.md', frontMatterFile({ ...guessed, sort: 'manual' }, preface));
  }
  const warn = (at: Position, message: string, remedy: string): number =>
    diagnostics.push(warning(at, { code: 'import', message, remedy }));
  if (preface) {
    const name = files.freeName('_preface', '.txt');
    files.add(name, `${preface}\n`);
    warn(
      first.at,
      `the text that stands outside the list's sections is kept in ${name}`,
      'To print it, move it into _index.md.',
    );
  }
  const loose = records.find(({ headings }) => headings.length === 0);
  if (loose && !settings.sort?.includes('manual')) {
    const remedy = 'To keep the order of the list, add "sort: manual" to _index.md.';
    warn(loose.at, 'entries under no heading will be sorted as the rest of the folder is', remedy);
  }
}

/** Writes a compiler's own arrangement: a numbered file for each outermost section, with its entries in their order. */
export function addArranged(
  records: readonly Incoming[],
  ids: ReadonlyMap<Incoming, string>,
  target: Target,
  diagnostics: Diagnostic[],
): void {
  const { files, settings } = target;
  const block = (record: Incoming, section?: readonly string[]): string =>
    markdownOf(record, entryBlock, { language: settings.language, id: ids.get(record), section }, diagnostics);
  const outside: Stretch[] = [];
  const chapters = chaptersOf(records).flatMap((chapter): Chapter[] => {
    const start = chapter.findIndex(({ record }) => record);
    const isOutside = (index: number): boolean => start < 0 || (index < start && chapter[0].headings.length === 0);
    outside.push(...chapter.filter((_, index) => isOutside(index)));
    return start < 0 ? [] : [chapter.filter((_, index) => !isOutside(index)) as Chapter];
  });

  const last = files.existing.reduce((most, name) => Math.max(most, Number(/^\d{1,3}(?!\d)/.exec(name)?.[0] ?? 0)), 0);
  const width = Math.max(2, String(last + chapters.length).length);
  chapters.forEach((chapter, index) => {
    const [{ headings, at }] = chapter;
    const words =
      slugify(headings[0]?.replace(/^[\d.\s]+/, '') ?? basename(at.file, extname(at.file)), 40) || 'section';
    const number = String(last + index + 1).padStart(width, '0');
    files.add(files.freeName(`${number}-${words}`, '.md'), chapterText(chapter, block));
  });
  addIndexFile(records, prefaceOf(outside), target, diagnostics);
}
