import type { Block, Book, Flow } from '../../flow.js';
import { isMark, isTag, tag, type Kid, type Tag } from './tree.js';

/** Adds to a block what stands of it on the next page. `depth` elements were divided there, one inside another. */
export function rejoin(head: Kid[], tail: readonly Kid[], depth: number): void {
  const [last, first] = [head.at(-1), tail[0]];
  const isDivided = depth > 0 && isTag(last) && isTag(first) && last.role === first.role;
  if (isDivided) rejoin(last.kids, first.kids, depth - 1);
  head.push(...tail.slice(isDivided ? 1 : 0));
}

const isInline = (kid: Kid): boolean => !isTag(kid) || kid.role === 'Link' || kid.role === 'Code';

/** Text that stands in no paragraph gets one. */
function inParagraphs(kids: readonly Kid[]): Kid[] {
  const blocks: Kid[] = [];
  let open: Tag | undefined;
  for (const kid of kids) {
    if (!isInline(kid)) blocks.push(kid);
    else if (!open) blocks.push((open = tag('P')));
    if (isInline(kid)) open?.kids.push(kid);
    else open = undefined;
  }
  return blocks;
}

/** An item holds a label and a body, and nothing else (ISO 32000-1, 14.8.4.3.3). */
function itemKids(kids: readonly Kid[]): Kid[] {
  const labels = kids.filter((kid) => isTag(kid) && kid.role === 'Lbl');
  return [
    ...labels,
    tag(
      'LBody',
      kids.filter((kid) => !labels.includes(kid)),
    ),
  ];
}

/** Takes an entry's number out of its first paragraph. */
function numberLabel({ number }: Block, [first]: readonly Kid[]): Tag[] {
  const mark = isTag(first) && first.kids.length > 1 ? first.kids[0] : undefined;
  const isNumber = number !== undefined && isMark(mark) && mark.text.replace(/[.\s]+$/, '') === String(number);
  return isNumber ? [tag('Lbl', (first as Tag).kids.splice(0, 1))] : [];
}

/** Puts the blocks together in the order of reading, whatever pages and slices they were printed in. */
class Outline {
  /** The level of the last heading that is a block, and of the last of any kind. */
  private section = 0;
  private level = 0;

  constructor(private readonly contents: ReadonlyMap<number, Kid[]>) {}

  flow({ blocks, footnotes }: Flow): Tag {
    const section = tag('Sect');
    let lists: Tag[] = [];
    let noted = 0;
    for (const block of blocks) {
      const kids = this.kidsOf(block);
      // A footnote is registered just before the block that calls it.
      for (let note; (note = footnotes[noted]) && note.id < block.id; noted++)
        kids.push(tag('Note', this.kidsOf(note)));
      if (kids.length === 0) continue;
      if (!block.item) section.kids.push(...kids);
      lists = block.item ? this.addItem(block, block.item, kids, lists, section) : [];
    }
    return section;
  }

  /** `lists` are those that are open, from the outermost. Returns those that are open afterwards. */
  private addItem(
    block: Block,
    { list, depth }: NonNullable<Block['item']>,
    kids: Kid[],
    lists: Tag[],
    section: Tag,
  ): Tag[] {
    const isContents = list === 'contents';
    const open = lists.slice(0, depth);
    if (open.length < depth) {
      const outer = open.at(-1);
      const body = (outer?.kids.at(-1) as Tag | undefined)?.kids.at(-1) as Tag | undefined;
      const entries = list === 'entries' ? '/A<</O/List/ListNumbering/Decimal>>' : '';
      const inner: Tag = { role: isContents ? 'TOC' : 'L', kids: [], entries };
      ((isContents ? outer : body) ?? section).kids.push(inner);
      open.push(inner);
    }
    open
      .at(-1)
      ?.kids.push(isContents ? tag('TOCI', kids) : tag('LI', itemKids([...numberLabel(block, kids), ...kids])));
    return open;
  }

  private kidsOf(block: Block): Kid[] {
    const kids = inParagraphs(this.contents.get(block.id) ?? []);
    for (const kid of kids) this.settle(kid, block);
    return kids;
  }

  /** No level of headings may be skipped (ISO 14289-1, 7.4.2). Those of prose begin at `<h3>`, below their section's. */
  private settle(kid: Kid, block: Block): void {
    if (!isTag(kid)) return;
    if (/^H\d$/.test(kid.role)) {
      const wanted = block.level ?? this.section + Math.max(1, Number(kid.role[1]) - 2);
      this.level = Math.min(wanted, this.level + 1, 6);
      if (block.level) this.section = this.level;
      kid.role = `H${this.level}`;
    }
    for (const inner of kid.kids) this.settle(inner, block);
    if (kid.role === 'LI') kid.kids = itemKids(kid.kids);
  }
}

/** The whole book's structure, from the contents of each block by its id. */
export function outlineOf({ flows }: Book, contents: ReadonlyMap<number, Kid[]>): Tag {
  const outline = new Outline(contents);
  return tag(
    'Document',
    flows.map((flow) => outline.flow(flow)).filter(({ kids }) => kids.length > 0),
  );
}
