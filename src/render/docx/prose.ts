import type { Picture } from '../../model/attachment.js';
import { span } from '../../model/part.js';
import type { Block, Prose } from '../../model/prose.js';
import { LIST_LEVELS } from './styles.js';
import { tableParagraphs } from './tables.js';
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
  readonly picture: PicturePlace;
}

export interface PicturePlace {
  readonly style: string;
  readonly captionStyle: string;
  /** The most that it may take of the width and the height of the text. */
  readonly share: readonly [across: number, down: number];
  readonly fills?: boolean;
  readonly lang?: string | undefined;
}

export function pictureParagraphs(writer: Writer, picture: Picture, place: PicturePlace): Paragraph[] {
  const { style, captionStyle, share, fills, lang } = place;
  const room = { width: writer.room.width * share[0], height: writer.room.height * share[1] };
  const caption = picture.caption.length > 0 ? [writer.paragraph(captionStyle, picture.caption, lang)] : [];
  return [{ style, content: writer.pictures.run(picture, room, fills), keepNext: caption.length > 0 }, ...caption];
}

export const RUNNING_PROSE: ProseStyles = {
  first: 'First Paragraph',
  next: 'Body Text',
  quote: 'Quote',
  heading: 'Subheading',
  item: (depth) => `List Item ${Math.min(depth + 1, LIST_LEVELS)}`,
  itemContinued: 'List Continue',
  picture: { style: 'Picture', captionStyle: 'caption', share: [1, 0.8] },
};

export const ANNOTATION: ProseStyles = {
  first: 'Annotation',
  next: 'Annotation',
  quote: 'Annotation Quote',
  item: () => 'Annotation List',
  itemContinued: 'Annotation Quote',
  picture: { style: 'Entry Picture', captionStyle: 'Entry Caption', share: [0.75, 0.35] },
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
        return pictureParagraphs(writer, block, { ...styles.picture, lang });
      case 'table':
        return tableParagraphs(writer, block, lang);
    }
  });
}
