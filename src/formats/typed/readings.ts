import { directHeadingOf, headingOf, type Heading } from '../../names/in-text.js';
import { remarksOf, splitAtLabels, withoutAnnotation, type Remark } from './annotation.js';
import type { Parsed } from './description.js';
import type { Paragraph } from './paragraphs.js';
import { parse } from './parse.js';
import { isReference, OPENS_SAME_WORK, REPEATED_AUTHOR } from './signs.js';

/** An entry that is parsed but not yet proved. */
export interface Reading extends Parsed {
  /** The description, with the author's name for a dash. */
  readonly text: string;
  readonly paragraph: Paragraph;
  readonly remarks: readonly Remark[];
  readonly italics: readonly string[];
  readonly strays: readonly string[];
}

const TWO_WORDS = /^(\p{L}[\p{L}-]+)(,? )(\p{L}[\p{L}-]+)\.(?= )|^(\p{L}[\p{L}-]+)\.(?= )/u;

/** A dash below shows that the first sentence is a name, whatever its form. */
function repeatedName(text: string): Heading | undefined {
  const [whole, family, comma, given = '', sole] = TWO_WORDS.exec(text) ?? [];
  const isCapital = /^[\p{Lu}ა-ჰ]/u.test(given);
  if (!whole || OPENS_SAME_WORK.test(text) || (!sole && !isCapital && comma !== ', ')) return undefined;
  return { names: [sole ?? `${family}, ${given}`], role: 'author', text: whole };
}

/** Reads the entries of a list in their order, since a dash stands for the heading above. */
export function readingsOf(
  entries: readonly { description: Paragraph; paragraphs: readonly Paragraph[] }[],
): Reading[] {
  // `А. С. Пушкин. Биография` is a title, unless the list puts its authors that way.
  const count = (find: (text: string) => unknown): number =>
    entries.filter(({ description }) => find(description.text)).length;
  const isDirect = count(directHeadingOf) > Math.max(count(headingOf), entries.length / 3);
  let above: Heading | undefined;
  return entries.map(({ description: paragraph, paragraphs: following }, index) => {
    const { description, remarks } = withoutAnnotation(paragraph);
    const bare = description.replace(REPEATED_AUTHOR, '');
    const isRepeated = bare !== description && above !== undefined;
    const text = isRepeated ? `${above?.text} ${bare}` : OPENS_SAME_WORK.test(bare) ? bare : description;
    const isRepeatedBelow = /^[—–] (?!То же)/.test(entries[index + 1]?.description.text ?? '');
    const heading = isRepeated
      ? above
      : (headingOf(text.slice(0, 600)) ??
        (isDirect ? directHeadingOf(text) : undefined) ??
        (isRepeatedBelow ? repeatedName(text) : undefined));
    const parsed = parse(text, heading);
    const doubt = REPEATED_AUTHOR.test(text) ? 'no author stands above its dash' : parsed.doubt;
    if (parsed.heading || !OPENS_SAME_WORK.test(text)) above = parsed.heading;
    for (const { text: later } of following) if (isReference(later)) above = headingOf(later) ?? above;
    const all = [paragraph, ...following];
    return {
      ...parsed,
      doubt: doubt ?? ('title' in parsed.fields ? undefined : 'its title was not found'),
      text,
      paragraph,
      remarks: [...remarks, ...following.flatMap((later) => splitAtLabels(later.text).flatMap(remarksOf))],
      italics: all.flatMap(({ italics }) => italics),
      strays: all.flatMap(({ strays }) => strays),
    };
  });
}
