import type { Block, Prose } from '../../model/prose.js';
import { escapeHtml, proseHtml, withSpans, type HtmlContext } from '../html.js';

export interface ProsePlace {
  /** Opens the ids of the footnotes, which must differ between the texts of one page. */
  readonly anchor: string;
  /** The HTML level of the text's highest headings. */
  readonly level: number;
  /** Names the link from a footnote back to the text. */
  readonly backLabel: string;
}

/** Screen readers navigate by headings, so no level may be skipped, whatever depths were typed. */
function withoutGaps(prose: Prose): Prose {
  const open: number[] = [];
  return prose.map((block): Block => {
    if (block.kind !== 'heading') return block;
    while ((open.at(-1) ?? 0) >= block.depth) open.pop();
    open.push(block.depth);
    return { ...block, depth: open.length + 1 };
  });
}

/** Prose with its footnotes beneath it. */
export function annotatedHtml(prose: Prose, context: HtmlContext, { anchor, level, backLabel }: ProsePlace): string {
  if (prose.length === 0) return '';
  const notes: string[] = [];
  const span: HtmlContext['span'] = ({ tag }, inner) => {
    if (tag !== 'footnote') return undefined;
    const number = notes.push('');
    const [note, mark] = [`${anchor}.note${number}`, `${anchor}.mark${number}`];
    const back = `<a class="back" href="#${mark}" role="doc-backlink" aria-label="${escapeHtml(backLabel)}">↑</a>`;
    notes[number - 1] = `<li id="${note}">${inner()} ${back}</li>`;
    return `<sup><a id="${mark}" href="#${note}" role="doc-noteref">${number}</a></sup>`;
  };
  const html = proseHtml(withoutGaps(prose), withSpans(context, span), level)
    // A wide table scrolls by itself, and a keyboard must be able to reach it.
    .replace(/<table>[^]*?<\/table>/g, '<div class="table" tabindex="0">$&</div>');
  return notes.length > 0 ? `${html}<ol class="footnotes">${notes.join('')}</ol>` : html;
}
