// The functions of this folder run in the browser. They travel there as source text, so each stands alone: it imports
// only types, and is handed whatever else it needs.

/** The classes and the style of a flow's pages. */
export interface PageKind {
  readonly classes: string;
  readonly columns: number;
}

/** A block whose texts and tags are labelled with their places among its tokens, after an empty one like the one before it. */
export interface Specimen {
  readonly page: PageKind;
  readonly isFootnote: boolean;
  readonly html: string;
}

/** A text, and the type that it is set in. Lengths are in CSS pixels. */
export interface TextStep {
  readonly kind: 'text';
  readonly token: number;
  /** Its place in `Survey.faces`. */
  readonly face: number;
  readonly size: number;
  readonly letterSpacing: number;
  readonly wordSpacing: number;
  readonly wraps: boolean;
}

export type Step =
  | TextStep
  | { readonly kind: 'break'; readonly token: number }
  // Padding, or an inline block, which is `width` wider than its `content`.
  | { readonly kind: 'box'; readonly width: number; readonly least: number; readonly content?: TextStep };

/** How the stylesheets set a paragraph. */
export interface ParagraphPlan {
  /** Its opening tag. */
  readonly token: number;
  readonly width: number;
  readonly indent: number;
  readonly size: number;
  readonly isJustified: boolean;
  readonly steps: readonly Step[];
}

/** A font as some text asks for it. */
export interface FontUse {
  /** The value of `font-family`. */
  readonly families: string;
  readonly isBold: boolean;
  readonly isItalic: boolean;
}

/** A font that is missing, or a face of it. */
export interface Lack {
  readonly family: string;
  readonly face?: FontUse;
}

export interface Survey {
  /** The fonts of all the specimens' text, measurable or not. */
  readonly uses: readonly FontUse[];
  /** For each specimen. */
  readonly plans: readonly (readonly ParagraphPlan[])[];
  /** The CSS of each typeface. */
  readonly faces: readonly string[];
}

export interface FlowText {
  readonly page: PageKind;
  /** Whether the space between blocks may grow to fill a page. */
  readonly isStretched: boolean;
  readonly footnotes: readonly string[];
}

/** The next blocks of a flow. */
export interface Instalment {
  readonly blocks: readonly string[];
  readonly isLast: boolean;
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

/** A piece as the tagging knows it. `depth` is how many of its elements go on from the piece before. */
export interface Labelled {
  readonly id: number;
  readonly depth: number;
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
  readonly area: HTMLElement;
  readonly footnotesArea: HTMLElement;
  readonly wrapper?: HTMLElement;
}

export interface PagedLayout {
  gap: number;
  readonly bounds: DOMRect;
  findOverflow(wrapper: Element): Range | undefined;
}

export interface Chunker {
  readonly pages: readonly PagedPage[];
  readonly pageTemplate: HTMLTemplateElement;
  /** The length of the text on recent pages. */
  readonly maxChars?: number;
  readonly settings: { maxChars?: number };
  readonly hooks: {
    readonly onPageLayout: Hook<[wrapper: HTMLElement, token: { node?: Node }, layout: PagedLayout]>;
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
