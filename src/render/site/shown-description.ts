import type { Description } from '../../model/description.js';
import { findSpan, type Part } from '../../model/part.js';
import { descriptionHtml, escapeHtml, type HtmlContext } from '../html.js';

const hasLink = (parts: readonly Part[]): boolean => !!(findSpan(parts, 'reference') ?? findSpan(parts, 'link'));

/** Stands for the title in a description's HTML. No text gives it, since text is escaped. */
const TITLE = '<>';

/** A description's HTML, cut at its title, which a list links and the entry's own page does not. */
export class ShownDescription {
  private readonly before: string;
  private readonly after: string;
  private title = '';
  private language = '';

  constructor(description: Description, context: HtmlContext) {
    let isPassed = false;
    const span: HtmlContext['span'] = ({ tag, children, lang }, inner) => {
      if (isPassed || tag !== 'title') return undefined;
      isPassed = true;
      if (hasLink(children)) return undefined;
      [this.title, this.language] = [inner(), lang ? ` lang="${escapeHtml(lang)}"` : ''];
      return TITLE;
    };
    const html = descriptionHtml(description, { ...context, span });
    const at = html.indexOf(TITLE);
    [this.before, this.after] = at < 0 ? [html, ''] : [html.slice(0, at), html.slice(at + TITLE.length)];
  }

  html(href?: string): string {
    const { before, title, language, after } = this;
    if (after === '') return before;
    return href === undefined
      ? `${before}<span class="title"${language}>${title}</span>${after}`
      : `${before}<a class="title" href="${escapeHtml(href)}"${language}>${title}</a>${after}`;
  }
}
