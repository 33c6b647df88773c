import { plainText, type Part } from '../../../model/part.js';
import { markup } from '../../../text/markup.js';
import { bindText } from '../../../text/no-break.js';
import { LINK_PREFIX, pagePlaceholder, type Flow, type Heading } from '../flow.js';
import { credits, splitPreface } from '../front.js';
import type { Composer } from './composer.js';

export function titlePage(book: Composer): Flow[] {
  const { settings } = book.bibliography;
  const html = book.render('book-title', {
    title: book.type.line([markup(settings.title)]),
    subtitle: settings.subtitle && book.type.line([markup(settings.subtitle)]),
    credits: credits(settings).map(({ label, names }) => ({ label, names: names.map(bindText) })),
  });
  book.add('title-page', html, { name: 'the title page' });
  return book.close({ kind: 'title' });
}

export function titleVerso(book: Composer): Flow[] {
  const description = book.bibliography.colophon.map(({ kind, children }) => ({
    kind,
    html: book.type.line(children),
  }));
  book.add('title-verso', book.render('book-verso', { description }), { name: 'the back of the title page' });
  return book.close({ kind: 'verso' });
}

export function preface(book: Composer): Flow[] {
  const { title, body } = splitPreface(book.bibliography);
  if (body.length === 0) return [];
  book.addPartHeading(title);
  for (const block of body) {
    const isListed = block.kind === 'heading' && block.depth <= 2;
    const anchor = isListed ? book.outline({ level: 2, title: headingText(block.children) }) : undefined;
    book.addProse('prose', [block], { name: 'the preface', anchor });
  }
  return book.close({ kind: 'preface', title, startsOnRight: true });
}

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
    book.add(`contents-line level-${Math.min(level, 4)}${opens}`, html, { name: `"${title}" in the contents` });
  }
  return book.close({ kind: 'contents', title: book.words.contents, startsOnRight: book.design.contents === 'front' });
}
