import type { PDFRef } from 'pdf-lib';

/** Something that is drawn on a page, between a pair of marks (ISO 32000-1, 14.7.4.2). */
export interface Mark {
  readonly page: number;
  readonly id: number;
  readonly lang: string;
  readonly text: string;
}

/** The area of a link on a page. `key` finds its element in the parent tree. */
export interface LinkArea {
  readonly page: number;
  readonly annotation: PDFRef;
  readonly key: number;
}

/** An element of the book's logical structure, with a standard role (ISO 32000-1, 14.8.4). */
export interface Tag {
  role: string;
  kids: Kid[];
  /** Further entries of its dictionary, as text. */
  readonly entries?: string;
}

export type Kid = Tag | Mark | LinkArea;

export const isTag = (kid: Kid | undefined): kid is Tag => kid !== undefined && 'role' in kid;
export const isMark = (kid: Kid | undefined): kid is Mark => kid !== undefined && 'text' in kid;
export const tag = (role: string, kids: Kid[] = []): Tag => ({ role, kids });

export const textIn = (kid: Kid): string => (isTag(kid) ? kid.kids.map(textIn).join('') : isMark(kid) ? kid.text : '');
