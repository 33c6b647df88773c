import { plainText, type Part } from './part.js';

/**
 * `main` opens every description, after `heading` where a card gives that its own line. `extent` and `notes` continue
 * it, `level` is a volume, holdings line or chapter, and `attached` is another edition, a review or an abstract.
 */
export type ParagraphKind = 'heading' | 'main' | 'extent' | 'notes' | 'level' | 'attached';

export interface Paragraph {
  readonly kind: ParagraphKind;
  readonly children: readonly Part[];
}

/** A record as one style prints it. */
export type Description = readonly Paragraph[];

export const descriptionText = (description: Description): string =>
  description.map(({ children }) => plainText(children)).join('\n');
