import { publicAddress, type Bibliography } from '../../../model/bibliography.js';
import { pageDesign, type PageDesign } from '../../../model/page.js';
import { plainText, type Part } from '../../../model/part.js';
import { furtherTextPath, proseText, type Prose } from '../../../model/prose.js';
import { numberKey } from '../../../model/numbers.js';
import { guessLanguage } from '../../../text/script.js';
import { encodedPath } from '../../../text/url.js';
import { bookWords } from '../../../words/book.js';
import { wordsOf, type Words } from '../../../words/table.js';
import { escapeHtml } from '../../html.js';
import type { Render } from '../../templates.js';
import { LINK_PREFIX, picturePath, type Block, type BlockFacts, type Flow, type Heading } from '../flow.js';
import { Hyphenator } from './hyphenate.js';
import { Typesetter } from './typesetter.js';

export interface BlockOptions extends Partial<BlockFacts> {
  readonly name: string;
  readonly lang?: string;
  /** The text of a footnote without a call, for the page on which the block begins. */
  readonly remark?: string | undefined;
  /** What is printed over the block if a page begins with it, and if a page begins inside it. */
  readonly above?: string;
  readonly within?: string;
}

export const furtherTextAnchor = (index: number): string => `t${index}`;

/** Gathers the blocks of the book, one flow after another. */
export class Composer {
  readonly design: PageDesign;
  readonly words: Words<typeof bookWords>;
  readonly type: Typesetter;
  readonly blocks: Block[] = [];
  private readonly headings = new Map<Flow, readonly Heading[]>();
  private open = { blocks: [] as Block[], footnotes: [] as Block[], headings: [] as Heading[], calls: 0 };
  /** The HTML of the footnotes called since the last block, by their number. */
  private readonly called = new Map<number, string>();

  constructor(
    readonly bibliography: Bibliography,
    private readonly renderTemplate: Render,
    isStyled: (name: string) => boolean,
  ) {
    const { settings, entriesById, pages } = bibliography;
    this.design = pageDesign(settings.print);
    this.words = wordsOf(bookWords, settings);
    this.type = new Typesetter({
      entryHref: (id) => `${LINK_PREFIX}${numberKey(entriesById.get(id)?.number ?? '')}`,
      pathHref: (path) => {
        const page = pages.findIndex(({ slug }) => path.replace(/#.*/, '') === encodedPath(furtherTextPath(slug)));
        return page < 0 ? (publicAddress(bibliography, path) ?? path) : LINK_PREFIX + furtherTextAnchor(page);
      },
      pictureSrc: (file) => encodedPath(picturePath(file)),
      unnamedPicture: this.words.illustration,
      hyphenator: this.design.hyphenate ? new Hyphenator() : undefined,
      isStyled,
      footnote: (html) => {
        const number = ++this.open.calls;
        this.called.set(number, `<sup class="footnote-number">${number}</sup>${html}`);
        return `<sup class="footnote-call" data-call="${number}">${number}</sup>`;
      },
    });
  }

  render(template: string, variables: object): string {
    return this.renderTemplate(template, { settings: this.bibliography.settings, words: this.words, ...variables });
  }

  /** Adds a block with these classes to the open flow. */
  add(classes: string, inner: string, options: BlockOptions): void {
    const { lang, remark, above, within, origin } = options;
    const language = lang ? ` lang="${escapeHtml(lang)}"` : '';
    const footnote = (html: string, number: number): void => {
      const name = `a footnote to ${options.name}`;
      const attributes = `class="block footnote" data-footnote="${number}"${language}`;
      this.open.footnotes.push(this.register(attributes, `<p>${html}</p>`, { name, origin }));
    };
    if (remark) footnote(remark, 0);
    // A template may leave out the text that calls a footnote.
    for (const [number, html] of this.called) if (inner.includes(`data-call="${number}"`)) footnote(html, number);
    this.called.clear();
    const first = this.open.blocks.length === 0 ? ' first' : '';
    const data = (name: string, value?: string): string => (value ? ` data-${name}="${escapeHtml(value)}"` : '');
    const attributes = `class="block ${classes}${first}"${language}${data('call', remark && '0')}${data('above', above)}${data('within', within)}`;
    this.open.blocks.push(this.register(attributes, inner, options));
  }

  /** Adds each paragraph as a block of its own. */
  addProse(classes: string, prose: Prose, options: BlockOptions): void {
    for (const block of prose) {
      const lang = guessLanguage(proseText([block]), this.bibliography.settings.language);
      this.add(`${classes} of-${block.kind}`, this.type.prose([block], lang), { ...options, lang });
    }
  }

  /** Notes a heading for the contents and the bookmarks, and returns the anchor to give its block. */
  outline(heading: Omit<Heading, 'anchor'>, anchor = `h${this.blocks.length}`): string {
    this.open.headings.push({ ...heading, anchor });
    return anchor;
  }

  /** Adds the heading that opens a text, the contents, an index or a list. */
  addPartHeading(heading: Part, anchor?: string): void {
    const title = plainText(heading);
    const html = this.render('book-heading', { level: 0, title: this.type.line([heading]) });
    this.add('part-head', html, {
      name: `the heading "${title}"`,
      anchor: this.outline({ level: 1, title }, anchor),
      level: 1,
    });
  }

  /** Ends the open flow. It is left out if it has no blocks. */
  close(flow: Pick<Flow, 'kind'> & Partial<Pick<Flow, 'title' | 'columns' | 'startsOnRight'>>): Flow[] {
    const { blocks, footnotes, headings } = this.open;
    this.open = { blocks: [], footnotes: [], headings: [], calls: 0 };
    const closed = { title: '', columns: 1, startsOnRight: false, ...flow, blocks, footnotes };
    this.headings.set(closed, headings);
    return blocks.length > 0 ? [closed] : [];
  }

  headingsOf(flow: Flow): readonly Heading[] {
    return this.headings.get(flow) ?? [];
  }

  private register(attributes: string, inner: string, facts: BlockOptions): Block {
    const {
      name,
      origin = this.bibliography.settings.origin,
      anchor,
      number,
      sections,
      guideWord,
      level,
      item,
    } = facts;
    const id = this.blocks.length;
    // Paged.js copies a <dd> whole, but a <div> node by node, measuring as it goes. Joining gives a flat string.
    const html = [`<dd ${attributes} data-ref="${id}">`, inner, '</dd>'].join('');
    const block = { id, html, name, origin, anchor, number, sections, guideWord, level, item };
    this.blocks.push(block);
    return block;
  }
}
