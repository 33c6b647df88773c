import type { Picture } from '../../../model/attachment.js';
import { plainText, type Part } from '../../../model/part.js';
import type { FurtherText, Prose } from '../../../model/prose.js';
import { markup, unmarked } from '../../../text/markup.js';
import { bindText } from '../../../text/no-break.js';
import { credits, splitPreface } from '../../front.js';
import { LINK_PREFIX, pagePlaceholder, type Flow, type Heading } from '../flow.js';
import { furtherTextAnchor, type BlockOptions, type Composer } from './composer.js';

/** The leaf before the title page, if there is a picture for either of its sides. A printing house makes the cover apart. */
export function firstLeaf(book: Composer): Flow[] {
  const { cover, frontispiece, settings } = book.bibliography;
  const plate = (kind: 'cover' | 'frontispiece', picture: Picture): Flow[] => {
    book.add(kind, book.type.picture(picture, settings.language), { name: `the ${kind}`, origin: picture.at });
    return book.close({ kind });
  };
  const halfTitle = (): Flow[] => {
    book.add('half-title', `<p>${book.type.line([markup(settings.title)])}</p>`, { name: 'the half title' });
    return book.close({ kind: 'half-title' });
  };
  if (!cover && !frontispiece) return [];
  const alt = cover?.alt || plainText(cover?.caption ?? []) || unmarked(settings.title);
  return [
    ...(cover && book.design.target !== 'press' ? plate('cover', { ...cover, alt, caption: [] }) : halfTitle()),
    ...(frontispiece ? plate('frontispiece', frontispiece) : []),
  ];
}

export function titlePage(book: Composer): Flow[] {
  const { settings } = book.bibliography;
  const html = book.render('book-title', {
    title: book.type.line([markup(settings.title)]),
    subtitle: settings.subtitle && book.type.line([markup(settings.subtitle)]),
    credits: credits(settings).map(({ label, names }) => ({ label, names: names.map(bindText) })),
  });
  book.add('title-page', html, { name: 'the title page', level: 1 });
  return book.close({ kind: 'title', startsOnRight: true });
}

export function titleVerso(book: Composer): Flow[] {
  const { colophon, cover } = book.bibliography;
  const caption = cover?.caption.length
    ? [{ kind: 'cover-caption', children: [book.words.onTheCover, ' ', ...cover.caption] }]
    : [];
  const description = [...caption, ...colophon].map(({ kind, children }) => ({
    kind,
    html: book.type.line(children),
  }));
  book.add('title-verso', book.render('book-verso', { description }), { name: 'the back of the title page' });
  return book.close({ kind: 'verso' });
}

function addText(book: Composer, body: Prose, facts: Pick<BlockOptions, 'name' | 'origin'>): void {
  for (const block of body) {
    const isListed = block.kind === 'heading' && block.depth <= 2;
    const anchor = isListed ? book.outline({ level: 2, title: headingText(block.children) }) : undefined;
    book.addProse('prose', [block], { ...facts, anchor });
  }
}

export function preface(book: Composer): Flow[] {
  const { title, body } = splitPreface(book.bibliography);
  if (body.length === 0) return [];
  book.addPartHeading(title);
  addText(book, body, { name: 'the preface' });
  return book.close({ kind: 'preface', title, startsOnRight: true });
}

/** The texts of `_pages` that stand before the entries, or after them. */
export const furtherTexts = (book: Composer, wanted: FurtherText['place']): Flow[] =>
  book.bibliography.pages.flatMap(({ title, place, prose, origin }, index) => {
    if (place !== wanted) return [];
    book.addPartHeading(markup(title), furtherTextAnchor(index));
    addText(book, prose, { name: `"${unmarked(title)}"`, origin });
    return book.close({ kind: 'preface', title: unmarked(title) });
  });

const headingText = (parts: readonly Part[]): string =>
  plainText(parts.filter((part) => typeof part === 'string' || part.tag !== 'footnote'));

export function contents(book: Composer, headings: readonly Heading[]): Flow[] {
  const listed = headings.filter(({ level }) => level <= book.design.contentsDepth);
  if (listed.length < 2) return [];
  book.addPartHeading(book.words.contents);
  for (const [index, { anchor, level, label, title }] of listed.entries()) {
    const variables = { level, label, title: book.type.line([title]), href: LINK_PREFIX + anchor };
    const html = book.render('book-contents-line', { ...variables, page: pagePlaceholder(anchor) });
    const opens = (listed[index + 1]?.level ?? 0) > level ? ' opens' : '';
    book.add(`contents-line level-${Math.min(level, 4)}${opens}`, html, {
      name: `"${title}" in the contents`,
      item: { list: 'contents', depth: level },
    });
  }
  return book.close({ kind: 'contents', title: book.words.contents, startsOnRight: book.design.contents === 'front' });
}
