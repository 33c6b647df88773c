import type { Position } from './diagnostic.js';
import type { Part } from './part.js';
import type { Entry } from './record/index.js';

export const isCslFile = (style: string): boolean => /\.csl$/i.test(style);

/** A style in the Citation Style Language, as read from the content folder. */
export interface CslFile {
  readonly file: string;
  readonly xml: string;
  /** The locale files that lie beside it, by their language tags. */
  readonly locales: Readonly<Record<string, string>>;
  /** Where the settings name it. */
  readonly at: Position;
}

/** A style in which an entry's page offers it for citing. */
export interface CitationStyle {
  readonly name: string;
  /** Empty for a record that the style cannot print. */
  readonly cite: (record: Entry) => readonly Part[];
}
