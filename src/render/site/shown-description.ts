import type { Description } from '../../model/description.js';
import { findSpan, type Part } from '../../model/part.js';
import { descriptionHtml, escapeHtml, withSpans, type HtmlContext } from '../html.js';

const hasLink = (parts: readonly Part[]): boolean => !!(findSpan(parts, 'reference') ?? findSpan(parts, 'link'));

/** Stands for the title in a description's HTML. No text gives it, since text is escaped. */
const TITLE = '<>';

/** A description's HTML, cut at its title, which a list links and the entry's own page does not. */
export interface ShownDescription {
  readonly before: string;
  /** From the title's last attribute to its text. Empty where there is no title to link. */
  readonly title: string;
  readonly after: string;
}

export function shownDescription(description: Description, context: HtmlContext): ShownDescription {
  let isPassed = false;
  let title = '';
  const span: HtmlContext['span'] = ({ tag, children, lang }, inner) => {
    if (isPassed || tag !== 'title') return undefined;
    isPassed = true;
    if (hasLink(children)) return undefined;
    title = `${lang ? ` lang="${escapeHtml(lang)}"` : ''}>${inner()}`;
    return TITLE;
  };
  const html = descriptionHtml(description, withSpans(context, span));
  const at = html.indexOf(TITLE);
  return at < 0
    ? { before: html, title: '', after: '' }
    : { before: html.slice(0, at), title, after: html.slice(at + TITLE.length) };
}

/** With `href`, the title is a link. */
export function shownHtml({ before, title, after }: ShownDescription, href?: string): string {
  if (title === '') return before;
  return href === undefined
    ? `${before}<span class="title"${title}</span>${after}`
    : `${before}<a class="title" href="${escapeHtml(href)}"${title}</a>${after}`;
}
