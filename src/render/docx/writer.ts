import { publicAddress, type Bibliography } from '../../model/bibliography.js';
import { pageDesign } from '../../model/page.js';
import { furtherTextPath } from '../../model/prose.js';
import type { PageSize } from '../../model/settings/index.js';
import { plainText, type Part, type Span, type Tag } from '../../model/part.js';
import { numberKey, type EntryNumber } from '../../model/numbers.js';
import { bindParts } from '../../text/no-break.js';
import { isRightToLeft, scriptOf } from '../../text/script.js';
import { safeHref } from '../../text/url.js';
import { stretchesOf, type Stretch } from './languages.js';
import { Pictures } from './pictures.js';
import { CHARACTER_STYLES, styleId, wordLanguage, type CharacterStyle } from './styles.js';
import { FIELD_END, fieldStart, run, textXml, val, w } from './xml.js';

const STYLE_OF_TAG: Partial<Record<Tag, CharacterStyle>> = {
  emphasis: 'Emphasis',
  strong: 'Strong',
  sub: 'Subscript',
  sup: 'Superscript',
  'small-caps': 'Small Capitals',
  code: 'Code',
  link: 'Hyperlink',
  reference: 'Entry Reference',
  heading: 'Entry Heading',
  title: 'Entry Title',
  host: 'Entry Host',
  term: 'Index Term',
  see: 'Emphasis',
};

interface Setting {
  readonly lang: string;
  /** From the outermost span inward. */
  readonly styles: readonly CharacterStyle[];
  readonly isLinked?: boolean;
  /** Inside an element that reads from right to left, its brackets and marks do too. */
  readonly isInRightToLeft?: boolean;
}

export interface Paragraph {
  /** The name of a paragraph style. */
  readonly style: string;
  readonly content: string;
  readonly keepNext?: boolean;
  /** Over that of the style. */
  readonly align?: string | undefined;
  /** A table that stands before it. */
  readonly before?: string;
  /** Takes the paragraph out of the flow, to a place of its own on the page. */
  readonly frame?: string;
  /** Set on the paragraph that ends a section of the document. */
  readonly section?: string;
}

export function paragraphXml({
  style,
  content,
  keepNext,
  align,
  before = '',
  frame = '',
  section = '',
}: Paragraph): string {
  const properties = `${keepNext ? '<w:keepNext/>' : ''}${frame}${align ? val('jc', align) : ''}${section}`;
  return `${before}<w:p><w:pPr><w:pStyle w:val="${styleId(style)}"/>${properties}</w:pPr>${content}</w:p>`;
}

/** An empty paragraph of almost no height, where Word needs one to hang a frame or a break on. */
export const ANCHOR: Paragraph = { style: 'Anchor', content: '' };

export const entryBookmark = (number: EntryNumber): string => `entry_${numberKey(number)}`;

/** Of a further text, by its place among them. */
export const textBookmark = (place: number): string => `text_${place + 1}`;

/** Turns parts into Word's runs, and keeps count of the footnotes and bookmarks on the way. */
export class Writer {
  /** The text of each footnote; its id is its place from 1. */
  readonly footnotes: string[] = [];
  readonly pictures = new Pictures();
  /** What a picture or a table may take up in the part being written, in millimetres. */
  room: PageSize;
  private bookmarks = 0;
  private readonly properties = new Map<string, string>();
  readonly language: string;

  constructor(private readonly bibliography: Bibliography) {
    this.language = bibliography.settings.language;
    this.room = pageDesign(bibliography.settings.print).typeArea;
  }

  /** The runs of one paragraph, with no-break spaces where a line may not end. */
  runs(parts: readonly Part[], lang = this.language, style?: CharacterStyle): string {
    return this.parts(bindParts(parts), { lang, styles: style ? [style] : [] });
  }

  paragraph(style: string, parts: readonly Part[], lang?: string): Paragraph {
    return { style, content: this.runs(parts, lang) };
  }

  bookmark(name: string, content: string): string {
    const id = ++this.bookmarks;
    return w('bookmarkStart', { id, name }) + content + w('bookmarkEnd', { id });
  }

  /** Without the site's address, a link to one of its files leads nowhere. */
  addressOf({ href, path }: Span): string | undefined {
    return path === undefined ? href && safeHref(href) : publicAddress(this.bibliography, path);
  }

  private parts(parts: readonly Part[], setting: Setting): string {
    let xml = '';
    for (const part of parts) xml += typeof part === 'string' ? this.text(part, setting) : this.span(part, setting);
    return xml;
  }

  private span(span: Span, outer: Setting): string {
    if (span.tag === 'break') return run('<w:br/>');
    if (span.tag === 'footnote') return this.footnote(span, outer.lang);
    const style = STYLE_OF_TAG[span.tag];
    const setting = {
      ...outer,
      ...(span.tag === 'isolate' && { isInRightToLeft: isRightToLeft(scriptOf(plainText(span))) }),
      lang: span.lang ?? outer.lang,
      styles: style ? [...outer.styles, style] : outer.styles,
    };
    const target = this.bookmarkOf(span);
    const href = this.addressOf(span);
    if (outer.isLinked || !(target ?? href)) {
      const inner = this.parts(span.children, setting);
      // Word has no isolates. A left-to-right mark keeps the next element from joining a right-to-left one.
      return span.tag === 'isolate' && inner.includes('<w:rtl/>') ? inner + run(textXml('\u200e')) : inner;
    }
    const inner = this.parts(span.children, { ...setting, isLinked: true });
    if (target) return `<w:hyperlink w:anchor="${target}">${inner}</w:hyperlink>`;
    // A quotation mark or a backslash would end the address and start an instruction of the field.
    return fieldStart(`HYPERLINK "${(href ?? '').replace(/["\\\s]/g, encodeURIComponent)}"`) + inner + FIELD_END;
  }

  private bookmarkOf({ ref, path }: Span): string | undefined {
    const { entriesById, pages } = this.bibliography;
    const entry = ref === undefined ? undefined : entriesById.get(ref);
    const page = path === undefined ? -1 : pages.findIndex(({ slug }) => furtherTextPath(slug) === path);
    return entry ? entryBookmark(entry.number) : page >= 0 ? textBookmark(page) : undefined;
  }

  private footnote({ children }: Span, lang: string): string {
    const mark = (content: string): string => run(w('rPr', {}, val('rStyle', styleId('footnote reference'))) + content);
    const content = mark(w('footnoteRef')) + this.parts(['\u00a0', ...children], { lang, styles: [] });
    return mark(w('footnoteReference', { id: this.footnotes.push(paragraphXml({ style: 'footnote text', content })) }));
  }

  private text(text: string, { lang, styles, isInRightToLeft }: Setting): string {
    let xml = '';
    for (const stretch of stretchesOf(text, [lang, this.language], isInRightToLeft)) {
      const key = `${stretch.lang} ${stretch.isRightToLeft} ${styles.join()}`;
      let properties = this.properties.get(key);
      if (properties === undefined) this.properties.set(key, (properties = this.runProperties(styles, stretch)));
      xml += run(properties + textXml(stretch.text));
    }
    return xml;
  }

  /** A run has one style, the innermost; what the outer ones add is set on the run itself. */
  private runProperties(styles: readonly CharacterStyle[], { lang, isRightToLeft: isReversed }: Stretch): string {
    const style = styles.at(-1);
    const outer = styles.slice(0, -1).map((name) => CHARACTER_STYLES[name]);
    const shift = outer.findLast((look) => 'shift' in look)?.shift;
    const tag = wordLanguage(lang);
    return w(
      'rPr',
      {},
      style && val('rStyle', styleId(style)),
      outer.some((look) => 'bold' in look) && w('b') + w('bCs'),
      outer.some((look) => 'italic' in look) && w('i') + w('iCs'),
      shift && val('vertAlign', shift),
      isReversed && w('rtl'),
      w('lang', isReversed ? { bidi: tag } : /^(zh|ja|ko)-/.test(tag) ? { eastAsia: tag } : { val: tag }),
    );
  }
}
