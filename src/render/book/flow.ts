import type { Attachment } from '../../model/attachment.js';
import type { Position } from '../../model/diagnostic.js';
import type { EntryNumber } from '../../model/numbers.js';
import { ORIGIN } from '../browser/page.js';

/** What the running heads, the links and the proof know of a block. */
export interface BlockFacts {
  /** For messages, such as `entry 12`. */
  readonly name: string;
  readonly origin: Position;
  /** What links to this block call it. */
  readonly anchor?: string;
  readonly number?: EntryNumber;
  /** Headings from the outermost section to the block's own. */
  readonly sections?: readonly string[];
  /** What a running head calls this line of an index, or this entry of an alphabetical list. */
  readonly guideWord?: string;
  /** The level of a heading, from 1. */
  readonly level?: number;
  /** Its place in a list that is made of blocks. */
  readonly item?: { readonly list: 'entries' | 'lines' | 'contents'; readonly depth: number };
}

/** One element of the book's text, such as an entry, a heading, an index line or a footnote. */
export interface Block extends BlockFacts {
  /** Its place in `Book.blocks`. */
  readonly id: number;
  readonly html: string;
}

/** The leaves that open a book have no page numbers and no running heads. */
export const UNNUMBERED = ['cover', 'half-title', 'frontispiece', 'title', 'verso'] as const;

/** Further texts are of the kind `preface`, wherever they stand. */
export type FlowKind = (typeof UNNUMBERED)[number] | 'contents' | 'preface' | 'entries' | 'index' | 'list';

/** Text that begins on a page of its own and runs on from page to page. */
export interface Flow {
  readonly kind: FlowKind;
  readonly title: string;
  readonly columns: number;
  readonly startsOnRight: boolean;
  readonly blocks: readonly Block[];
  readonly footnotes: readonly Block[];
}

export const pageClasses = ({ kind, columns }: Flow): string => `page in-${kind}${columns > 1 ? ' in-columns' : ''}`;

/** A line of the table of contents, or a bookmark. Levels count from 1. */
export interface Heading {
  readonly anchor: string;
  readonly level: number;
  readonly label?: string | undefined;
  readonly title: string;
}

export interface Book {
  readonly flows: readonly Flow[];
  readonly blocks: readonly Block[];
  readonly bookmarks: readonly Heading[];
}

/** Links inside the book leave the browser as addresses, since their targets may be printed in another slice. */
export const LINK_PREFIX = `${ORIGIN}to/`;

/** Where the tab finds a picture, beside the theme's files. */
export const picturePath = ({ path }: Attachment): string => `_attached/${path}`;

/** Stands for a page number until it is known. The stylesheet gives it a width that no number changes. */
export const pagePlaceholder = (anchor: string): string => `<span class="page-number" data-of="${anchor}"></span>`;

export const fillPageNumbers = (html: string, pageOf: (anchor: string) => number | undefined): string =>
  html.replace(/ data-of="(\w+)">/g, (_, anchor: string) => `>${pageOf(anchor) ?? ''}`);
