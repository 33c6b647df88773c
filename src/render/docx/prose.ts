import { span } from '../../model/part.js';
import { proseLines, type Block, type Prose } from '../../model/prose.js';
import { LIST_LEVELS } from './styles.js';
import type { Paragraph, Writer } from './writer.js';
import { TAB } from './xml.js';

/** The paragraph styles that prose takes in one place. */
export interface ProseStyles {
  readonly first: string;
  readonly next: string;
  readonly quote: string;
  readonly heading?: string;
  readonly item: (depth: number) => string;
  readonly itemContinued: string;
}

export const RUNNING_PROSE: ProseStyles = {
  first: 'First Paragraph',
  next: 'Body Text',
  quote: 'Quote',
  heading: 'Subheading',
  item: (depth) => `List Item ${Math.min(depth + 1, LIST_LEVELS)}`,
  itemContinued: 'List Continue',
};

export const ANNOTATION: ProseStyles = {
  first: 'Annotation',
  next: 'Annotation',
  quote: 'Annotation Quote',
  item: () => 'Annotation List',
  itemContinued: 'Annotation Quote',
};

export function proseParagraphs(
  writer: Writer,
  prose: Prose,
  styles: ProseStyles,
  lang?: string,
  depth = 0,
): Paragraph[] {
  const inside = (blocks: Prose, style: string, deeper = 0): Paragraph[] =>
    proseParagraphs(writer, blocks, { ...styles, first: style, next: style }, lang, depth + deeper);

  function listItem(item: Prose, marker: string): Paragraph[] {
    const paragraphs = inside(item, styles.itemContinued, 1);
    const opening = item[0]?.kind === 'paragraph' ? paragraphs.shift() : undefined;
    return [
      { style: styles.item(depth), content: writer.runs([marker]) + TAB + (opening?.content ?? '') },
      ...paragraphs,
    ];
  }

  return prose.flatMap((block: Block, index): Paragraph | Paragraph[] => {
    switch (block.kind) {
      case 'paragraph':
        return writer.paragraph(
          prose[index - 1]?.kind === 'paragraph' ? styles.next : styles.first,
          block.children,
          lang,
        );
      case 'heading':
        return styles.heading
          ? writer.paragraph(styles.heading, block.children, lang)
          : { ...writer.paragraph(styles.first, [span('strong', ...block.children)], lang), keepNext: true };
      case 'list':
        return block.items.flatMap((item, place) =>
          listItem(item, block.start === undefined ? '•' : `${block.start + place}.`),
        );
      case 'quote':
        return inside(block.blocks, styles.quote);
      case 'code':
        return writer.paragraph(
          'Preformatted',
          block.text.split('\n').flatMap((line, number) => (number > 0 ? [span('break'), line] : line)),
          lang,
        );
      case 'rule':
        return writer.paragraph('Divider', ['* * *']);
      case 'picture':
      case 'table':
        return proseLines([block]).map((line) => writer.paragraph(styles.first, line, lang));
    }
  });
}
