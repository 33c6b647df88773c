import type { AccessPath } from '../arrange/access-points.js';
import type { Apparatus } from '../arrange/apparatus.js';
import type { Filed } from '../arrange/filed.js';
import type { FilingKey } from '../arrange/filing.js';
import type { Card } from '../model/cards.js';
import type { Settings } from '../model/settings/index.js';
import { primaryLanguage } from '../text/script.js';
import { asSentences } from '../text/stops.js';
import { cardWords } from '../words/cards.js';
import { listWords } from '../words/lists.js';
import { wordsOf, type Words } from '../words/table.js';

export type CardWords = Words<typeof cardWords & typeof listWords>;

/** An entry that cards are being made for. */
export interface Subject {
  readonly filed: Filed;
  readonly words: CardWords;
  readonly apparatus: Apparatus;
}

/** Under one heading: references, then a person's own works, those shared, those edited, and those about them. */
export const RANKS = { reference: 0, main: 1, author: 2, title: 2, contributor: 3, about: 4 } as const;

/** A card with what it files by. */
export interface FiledCard {
  readonly card: Card;
  readonly key: FilingKey;
  readonly rank: number;
  readonly filed?: Filed;
  /** The headings whose references the catalogue needs because of this card. */
  readonly headings: readonly AccessPath[];
}

/** A Georgian or Russian catalogue words each card in the language of its entry, if that is one of the two (§ 10). */
export function wordsByLanguage(settings: Settings): (lang: string) => CardWords {
  const wordsIn = (language: string): CardWords => wordsOf({ ...cardWords, ...listWords }, { ...settings, language });
  const own = wordsIn(settings.language);
  const follows = ['ka', 'ru'].includes(primaryLanguage(settings.language));
  const others = new Map(follows ? ['ka', 'ru'].map((language) => [language, wordsIn(language)]) : []);
  return (lang) => others.get(primaryLanguage(lang)) ?? own;
}

export const pathText = (path: readonly { readonly heading: string }[]): string =>
  asSentences(path.map(({ heading }) => heading));
