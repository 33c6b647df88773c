import { basename, extname } from 'node:path';
import { warning, type Diagnostic } from '../../model/diagnostic.js';
import { entryBlock, frontMatterFile } from '../../render/entry-markdown.js';
import { escapeMarkdown } from '../../text/markdown-escape.js';
import { slugify } from '../../text/slug.js';
import { markdownOf, type Incoming } from './records.js';
import type { Target } from './target.js';

// The file's title is the first level, and Markdown's headings are six more.
const DEEPEST = 7;

/** Cuts the records wherever the file or the outermost heading changes. */
function chapters(records: readonly Incoming[]): Incoming[][] {
  const found: Incoming[][] = [];
  records.forEach((record, index) => {
    const before = records[index - 1];
    if (before?.at.file !== record.at.file || before.headings[0] !== record.headings[0]) found.push([]);
    found.at(-1)?.push(record);
  });
  return found;
}

/** The headings that lead from one section to the next. A return to an outer section repeats its heading. */
function headingsBetween(from: readonly string[], to: readonly string[]): string[] {
  const shared = to.findIndex((title, level) => title !== from[level]);
  const first = Math.max(1, shared >= 0 ? shared : from.length > to.length ? to.length - 1 : to.length);
  return to.slice(first).map((title, index) => {
    const text = escapeMarkdown(title.replace(/\s+/g, ' ')).replace(/ #(?=#*$)/, ' \\#');
    return `${'#'.repeat(first + index)} ${text}\n`;
  });
}

/** Writes a compiler's own arrangement: a numbered file for each outermost section, with its entries in their order. */
export function addArranged(
  records: readonly Incoming[],
  ids: ReadonlyMap<Incoming, string>,
  target: Target,
  diagnostics: Diagnostic[],
): void {
  const { files, settings } = target;
  const parts = chapters(records);
  let number = files.existing.reduce((most, name) => Math.max(most, Number(/^\d{1,3}(?!\d)/.exec(name)?.[0] ?? 0)), 0);
  const width = Math.max(2, String(number + parts.length).length);
  for (const part of parts) {
    const { headings: [title] = [], at } = part[0] as Incoming;
    const pieces = title === undefined ? [] : [frontMatterFile({ title, sort: 'manual' })];
    let open: readonly string[] = title === undefined ? [] : [title];
    for (const record of part) {
      const { headings } = record;
      // No heading leads back to the file's own level, or below the deepest.
      const isReached = headings.length <= DEEPEST && (headings.length > 1 || open.length <= 1);
      if (isReached) pieces.push(...headingsBetween(open, headings));
      if (isReached) open = headings;
      const placement = { language: settings.language, id: ids.get(record), section: isReached ? undefined : headings };
      pieces.push(markdownOf(record, entryBlock, placement, diagnostics));
    }
    const words = slugify(title?.replace(/^[\d.\s]+/, '') ?? basename(at.file, extname(at.file)), 40) || 'section';
    const next = (): string => `${String(++number).padStart(width, '0')}-${words}.md`;
    let name = next();
    while (!files.isFree(name)) name = next();
    files.add(name, pieces.join('\n'));
  }

  const loose = records.find(({ headings }) => headings.length === 0);
  if (parts.length > 0 && files.isFree('_index.md')) files.add('_index.md', frontMatterFile({ sort: 'manual' }));
  else if (loose && !settings.sort?.includes('manual')) {
    const message = 'entries under no heading will be sorted as the rest of the folder is';
    const remedy = 'To keep the order of the list, add "sort: manual" to _index.md.';
    diagnostics.push(warning(loose.at, { code: 'import', message, remedy }));
  }
}
