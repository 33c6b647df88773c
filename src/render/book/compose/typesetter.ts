import type { Picture } from '../../../model/attachment.js';
import { plainText, type Part, type Span, type Tag } from '../../../model/part.js';
import { mapBlocks, mapTexts, type Block, type Prose } from '../../../model/prose.js';
import { bindParts, NO_BREAK_SPACE } from '../../../text/no-break.js';
import { escapeHtml, partsHtml, proseHtml, type HtmlContext } from '../../html.js';
import { SOFT_HYPHEN, type Hyphenator, type WordLanguages } from './hyphenate.js';
import { likelyLanguage } from './language.js';
import { curlParts } from './quotes.js';

export interface TypesetterOptions extends Omit<HtmlContext, 'span'> {
  /** The alternative text of a picture that has neither that nor a caption. */
  readonly unnamedPicture: string;
  /** Absent when words are not divided. */
  readonly hyphenator: Hyphenator | undefined;
  /** Whether any stylesheet mentions this class. */
  readonly isStyled: (name: string) => boolean;
  /** Takes the HTML of a footnote's text, and returns that of its call. */
  readonly footnote: (html: string) => string;
}

/** A piece that is already HTML. */
interface Ready extends Span {
  readonly html: string;
}

const ready = (html: string): Ready => ({ tag: 'group', children: [], html });

const UNDIVIDED: ReadonlySet<Tag> = new Set(['heading', 'identifier', 'code']);
const OWN_ELEMENT: ReadonlySet<Tag> = new Set(['emphasis', 'strong', 'sub', 'sup', 'code', 'isolate', 'break']);

const ADDRESS = String.raw`(?:https?://|www\.|\b10\.\d{4,}/)\S+`;
const UNBROKEN = [
  // A range of numbers.
  String.raw`\d[–—-]\d`,
  // A dash with the word that it touches.
  String.raw`[\p{L}\p{N}.,)\]]\p{M}*[–—]`,
  // A contraction or an ordinal: `ин-т`, `3-е`.
  String.raw`[\p{L}\p{N}]-\p{L}{1,2}(?![\p{L}\p{M}\u00ad])`,
].join('|');
const SPECIAL = new RegExp(`(${ADDRESS})|${UNBROKEN}`, 'gu');
const MAY_BE_SPECIAL = /\S[–—-]|:\/\/|www\.|10\.\d{4}/;
const BREAKS_IN_ADDRESS = /(?<=[^/]\/|[^/]\/\/|[=&])(?!\/)|(?=[-?#_%~]\w|(?<!\d)\.\w|\.\d{5})/;

const RANGE_OF_LINKS = /<a class="reference"[^>]*>[^<]*<\/a>[-–]<a class="reference"[^>]*>[^<]*<\/a>/g;

const LONGEST_WHOLE_WORD = 12;
const SHORTEST_LAST_LINE = 5;

/** A paragraph should not end in a line that holds only the tail of a word, or a word of a few letters. */
function withoutRunt(text: string): string {
  const start = text.lastIndexOf(' ') + 1;
  const word = text.slice(start).replaceAll(SOFT_HYPHEN, '');
  if (word.length > LONGEST_WHOLE_WORD) return text;
  const before = text.slice(0, start);
  return (word.length < SHORTEST_LAST_LINE ? before.replace(/ $/, NO_BREAK_SPACE) : before) + word;
}

/** Turns text into the HTML of a printed page: bound at no-break spaces, hyphenated, and with its footnotes apart. */
export class Typesetter {
  private readonly context: HtmlContext;

  constructor(private readonly options: TypesetterOptions) {
    this.context = {
      ...options,
      span: (span, inner) => {
        if ('html' in span) return (span as Ready).html;
        if (span.tag === 'footnote') return options.footnote(inner());
        // The browser's time goes by the element, so one that nothing styles is left out.
        const isBare = !span.lang && !span.href && !span.path && span.ref === undefined && !OWN_ELEMENT.has(span.tag);
        return isBare && !options.isStyled(span.tag) ? inner() : undefined;
      },
    };
  }

  /** Without `lang`, words stay whole, as in a heading. */
  line(parts: readonly Part[], lang?: string, others?: WordLanguages): string {
    const language = lang === 'en' ? likelyLanguage(plainText(parts), lang) : lang;
    const html = partsHtml(this.set(bindParts(parts), language, others), this.context);
    return html.replace(RANGE_OF_LINKS, '<span class="unbroken">$&</span>');
  }

  prose(prose: Prose, lang: string): string {
    return proseHtml(
      mapBlocks(prose, (block) => this.setBlock(block, lang)),
      this.context,
      3,
    );
  }

  picture(picture: Picture, lang: string): string {
    return this.prose([{ kind: 'picture', ...picture }], lang);
  }

  private setBlock(block: Block, lang: string): Block {
    // The widths of a table's columns would change once its soft hyphens were removed.
    const isDivided = block.kind === 'paragraph';
    const set = mapTexts(block, (typed) => {
      const text = plainText(typed);
      // Prose that a translation lacks is one span in the language of the original.
      const own = (typed.length === 1 && typeof typed[0] === 'object' && typed[0].lang) || lang;
      const language = likelyLanguage(text, own);
      const parts = /["']/.test(text) ? curlParts(typed, language) : typed;
      const children = this.set(bindParts(parts), isDivided ? language : undefined);
      const last = children.at(-1);
      if (typeof last === 'string' && 'children' in block) children[children.length - 1] = withoutRunt(last);
      return children;
    });
    if (block.kind !== 'picture' || set.kind !== 'picture') return set;
    return { ...set, alt: block.alt || plainText(block.caption) || this.options.unnamedPicture };
  }

  private set(parts: readonly Part[], lang: string | undefined, others?: WordLanguages): Part[] {
    return parts.map((part) => {
      if (typeof part === 'string') return this.setText(part, lang, others);
      const inner = lang === undefined || UNDIVIDED.has(part.tag) ? undefined : (part.lang ?? lang);
      return { ...part, children: this.set(part.children, inner, others) };
    });
  }

  private setText(typed: string, lang: string | undefined, others?: WordLanguages): Part {
    const text = (lang && this.options.hyphenator?.hyphenate(typed, lang, others)) || typed;
    if (!MAY_BE_SPECIAL.test(typed)) return text;
    let html = '';
    let end = 0;
    // Elements, because a word joiner or a zero-width space would end up in the PDF and spoil its search.
    for (const { 0: found, 1: address, index } of text.matchAll(SPECIAL)) {
      html += escapeHtml(text.slice(end, index));
      html += address
        ? address.replaceAll(SOFT_HYPHEN, '').split(BREAKS_IN_ADDRESS).map(escapeHtml).join('<wbr>')
        : `<span class="unbroken">${found}</span>`;
      end = index + found.length;
    }
    return ready(html + escapeHtml(text.slice(end)));
  }
}
