import type { Origin } from './diagnostic.js';
import type { Part } from './part.js';
import type { Prose } from './prose.js';
import type { EntryNumber } from './numbers.js';

/** In millimetres. */
export const CARD_SIZE = { width: 125, height: 75 } as const;

/**
 * Where a paragraph's first and later lines start (1954 rules, §§ 6-7, 35-36), by the card's two verticals and a third
 * position just right of the second: `heading` 1 and 3, `indented` 2 and 1, `hanging` 1 and 2, `block` 2 and 2, `added`
 * 2 and 3.
 */
export type Indent = 'heading' | 'indented' | 'hanging' | 'block' | 'added' | 'centred';

export interface CardParagraph {
  readonly indent: Indent;
  readonly children: readonly Part[];
  /** The shelf mark of an issue of a series, which stands left of its line (§ 38). */
  readonly shelfmark?: string;
  /** Starts the second card: always, or when what precedes it fills more than half of the first (§§ 76, 106). */
  readonly opensCard?: 'always' | 'past-half';
}

/** One entry of the catalogue. It runs on to further cards if it must. */
export interface Card {
  readonly kind: 'main' | 'added' | 'reference' | 'guide';
  readonly lang: string;
  /** Where the entry was typed, for messages. */
  readonly origin: Origin;
  /** The entry's number in the bibliography. */
  readonly number?: EntryNumber;
  /** Line by line: the class, then the author mark. */
  readonly shelfmark: readonly string[];
  readonly paragraphs: readonly CardParagraph[];
  readonly annotation: Prose;
  /** The added entries that were made for a main card. */
  readonly tracings: readonly string[];
  readonly accessions: readonly string[];
  readonly classes: readonly string[];
  /** In the classified catalogue, the class that the card files under and, on the main card, all of them (§ 41). */
  readonly classified?: { readonly under: string; readonly all?: string };
  /** The heading and the first words of the title, which continuation cards repeat. */
  readonly label: string;
  /** "See next card". */
  readonly continuation: string;
}
