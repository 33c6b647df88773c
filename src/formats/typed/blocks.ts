import { Outline } from './headings.js';
import type { Line } from './lines.js';
import { entryNumbers } from './numbers.js';
import { withoutTableOfContents, withWholeHeadings } from './outline.js';
import { paragraphsOf, type Paragraph } from './paragraphs.js';
import {
  describes,
  isReference,
  OPENS_CONTENTS,
  OPENS_REVIEW,
  OPENS_SAME_WORK,
  opensVolume,
  opensWithHeading,
} from './signs.js';

/** A heading with the prose under it, or an entry with the paragraphs that follow its description. */
export interface Block {
  readonly headings: readonly string[];
  readonly description?: Paragraph;
  readonly paragraphs: Paragraph[];
}

/** A list whose every description has a bullet has no use for the dash as a sign of the same author. */
function withoutBullets(lines: readonly Line[]): readonly Line[] {
  const BULLET = /^[—–*-] /;
  const described = lines.filter(({ text }) => describes(text));
  const hasBullets =
    BULLET.test(described[0]?.text ?? '') &&
    described.filter(({ text }) => BULLET.test(text)).length > described.length / 2;
  return hasBullets ? lines.map((line) => ({ ...line, text: line.text.replace(BULLET, '') })) : lines;
}

/** In a list without numbers, an entry is known by its look alone. */
function isUnnumberedEntry({ text }: Paragraph): boolean {
  if (OPENS_REVIEW.test(text) || OPENS_CONTENTS.test(text) || OPENS_SAME_WORK.test(text) || opensVolume(text))
    return false;
  if (isReference(text) || text.startsWith('{')) return false;
  return describes(text.split('{')[0] ?? '') || (opensWithHeading(text) && text.length < 200);
}

/** Divides a list into its headings and entries. Every line ends up in one block. */
export function blocksOf(typed: readonly Line[]): Block[] {
  const lines = withoutTableOfContents(withWholeHeadings(withoutBullets(typed)));
  const numbers = entryNumbers(lines);
  const paragraphs = paragraphsOf(lines, numbers);
  const outline = new Outline();
  const blocks: Block[] = [{ headings: [], paragraphs: [] }];
  paragraphs.forEach((paragraph, index) => {
    const { look, text, numbered } = paragraph;
    const isAfterHeading = blocks.length > 1 && !blocks.at(-1)?.description;
    if (look) {
      outline.enter(text, look, paragraphs[index + 1]?.look);
      blocks.push({
        headings: outline.path,
        paragraphs: paragraph.strays.length > 0 ? [{ ...paragraph, text: '' }] : [],
      });
    } else if (
      numbered ||
      ((numbers.size === 0 || (isAfterHeading && opensWithHeading(text))) && isUnnumberedEntry(paragraph))
    ) {
      blocks.push({ headings: outline.path, description: paragraph, paragraphs: [] });
    } else blocks.at(-1)?.paragraphs.push(paragraph);
  });
  return blocks;
}
