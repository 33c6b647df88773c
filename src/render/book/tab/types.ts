// The functions of this folder run in the browser. They travel there as source text, so each stands alone: it imports
// only types, and is handed whatever else it needs.

export interface FlowText {
  /** The classes and the style of the flow's pages. */
  readonly page: { readonly classes: string; readonly columns: number };
  /** Whether the space between blocks may grow to fill a page. */
  readonly isStretched: boolean;
  readonly blocks: readonly string[];
  readonly footnotes: readonly string[];
}

/** A block, or as much of it as stands on one page. */
export interface Piece {
  readonly id: number;
  readonly isContinued: boolean;
  /** From the top of the type area, in CSS pixels. */
  readonly top: number;
  /** What a reader sees of it. */
  readonly text: string;
}

export interface Fault {
  readonly id: number;
  readonly kind: 'lost' | 'doubled' | 'clipped';
}

export interface SetPage {
  readonly text: string;
  readonly footnotes: string;
  readonly pieces: readonly Piece[];
}

/** The next pages of a flow. */
export interface Batch {
  readonly pages: readonly SetPage[];
  readonly faults: readonly Fault[];
  readonly isLast: boolean;
}

// What Pinakes uses of Paged.js 0.4.3, which has no types of its own.

interface Hook<Arguments extends unknown[]> {
  register(task: (...values: Arguments) => unknown): void;
}

export interface PagedPage {
  readonly element: HTMLElement;
  readonly area: HTMLElement;
  readonly footnotesArea: HTMLElement;
  readonly wrapper?: HTMLElement;
}

export interface Chunker {
  readonly pages: readonly PagedPage[];
  readonly pageTemplate: HTMLTemplateElement;
  /** The length of the text on recent pages. */
  readonly maxChars?: number;
  readonly settings: { maxChars?: number };
  readonly hooks: {
    readonly onPageLayout: Hook<[wrapper: HTMLElement, token: unknown, layout: { gap: number; bounds: DOMRect }]>;
    readonly layoutNode: Hook<[node: Node]>;
    readonly layout: Hook<[wrapper: HTMLElement]>;
    readonly onOverflow: Hook<[overflow: Range | undefined, wrapper: HTMLElement]>;
  };
  setup(container: Element): void;
  /** Fills one page at each step, and tells where the next begins. */
  layout(source: Node): AsyncGenerator<{ readonly node: ChildNode } | undefined>;
  addPage(): PagedPage;
  removePages(): void;
  destroy(): void;
}
