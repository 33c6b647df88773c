import type { Settings } from '../../model/settings/index.js';
import { unmarked } from '../../text/markup.js';
import { bookWords } from '../../words/book.js';
import { fill, wordsOf, type Words } from '../../words/table.js';
import type { Render } from '../templates.js';
import { fillPageNumbers, pageClasses, UNNUMBERED, type Block, type Book, type Flow } from './flow.js';
import type { SetPage } from './tab/types.js';

/** A page in its place in the book. One without a flow is blank. */
export interface BookPage extends SetPage {
  /** Counts from the first leaf, so that it is also the page's number in a PDF reader. */
  readonly number: number;
  readonly flow?: Flow;
  readonly isOpening: boolean;
}

export interface Target {
  readonly page: number;
  /** From the top of the type area, in CSS pixels. */
  readonly top: number;
}

/** Numbers the pages as they come, remembers where everything fell, and adds the running heads. */
export class Pagination {
  readonly targets = new Map<string, Target>();
  private count = 0;
  private flow?: Flow;
  private readonly words: Words<typeof bookWords>;

  constructor(
    private readonly book: Book,
    private readonly settings: Settings,
    private readonly render: Render,
  ) {
    this.words = wordsOf(bookWords, settings);
  }

  /** The next page, after a blank one if its flow must begin on the right. */
  add(flow: Flow, page: SetPage): BookPage[] {
    const isOpening = flow !== this.flow;
    this.flow = flow;
    const pages = isOpening && flow.startsOnRight ? this.evenOut() : [];
    const number = ++this.count;
    for (const { id, isContinued, top } of page.pieces) {
      const anchor = this.book.blocks[id]?.anchor;
      if (anchor !== undefined && !isContinued) this.targets.set(anchor, { page: number, top });
    }
    return [...pages, { ...page, number, flow, isOpening }];
  }

  /** The blank back of the last leaf, if that has only its front so far. */
  evenOut(): BookPage[] {
    return this.count % 2 === 1
      ? [{ number: ++this.count, isOpening: false, text: '', footnotes: '', pieces: [] }]
      : [];
  }

  /** A page of the contents can be asked for only when all pages have been added. */
  html(page: BookPage): string {
    const { number, flow, isOpening, footnotes } = page;
    const side = number % 2 === 1 ? 'right' : 'left';
    if (!flow) return `<div class="page blank ${side}"></div>`;
    const { kind, columns } = flow;
    const text = kind === 'contents' ? fillPageNumbers(page.text, (to) => this.targets.get(to)?.page) : page.text;
    const isNumbered = !UNNUMBERED.some((each) => each === kind);
    const inner = this.render('book-page', {
      settings: this.settings,
      words: this.words,
      kind,
      side,
      number: isNumbered ? number : undefined,
      head: isNumbered && !isOpening ? this.runningHead(page, flow) : undefined,
      body: `<div class="type-area"><div class="text"><div>${text}</div></div><div class="footnotes">${footnotes}</div></div>`,
    });
    const classes = `${pageClasses(flow)} ${side}${isOpening ? ' opening' : ''}`;
    return `<div class="${classes}" style="--columns: ${columns}">${inner}</div>`;
  }

  /** A left page names the outermost section of its first entry, and a right page the innermost. */
  private runningHead({ number, pieces }: BookPage, flow: Flow): object {
    const blocksOf = (some: typeof pieces): Block[] => some.flatMap(({ id }) => this.book.blocks[id] ?? []);
    const blocks = blocksOf(pieces);
    const begun = blocksOf(pieces.filter(({ isContinued }) => !isContinued)).filter((block) => block.number);
    const entries = begun.length > 0 ? begun : blocks.filter((block) => block.number);
    const sections = (entries[0] ?? blocks[0])?.sections ?? [];
    const title = sections.at(number % 2 === 1 ? -1 : 0) ?? (flow.title || unmarked(this.settings.title));

    const marks =
      flow.kind === 'index'
        ? blocks.flatMap(({ guideWord }) => guideWord ?? [])
        : entries.map((entry) => String(entry.number));
    const [first, last] = [marks[0], marks.at(-1)];
    if (first === undefined || last === undefined) return { title, sections };
    const [one, several] =
      flow.kind === 'index' ? ['{first}', '{first} — {last}'] : [this.words.pageEntry, this.words.pageEntries];
    const guides = entries.flatMap(({ guideWord }) => guideWord ?? []);
    const guide = [...new Set([guides[0], guides.at(-1)])].join(' — ');
    return { title, sections, first, last, guide, range: fill(first === last ? one : several, { first, last }) };
  }
}
