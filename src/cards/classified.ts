import type { Card } from '../model/cards.js';
import type { Entry } from '../model/record/index.js';
import { byCodePoint } from '../text/collect.js';
import type { FiledCard } from './subject.js';

/** An entry's classes, which may be typed as one with `+`. Without any, the class of its shelf mark serves. */
function classesOf({ classes, shelfmark }: Entry): string[] {
  const typed = classes ?? (shelfmark?.includes(' / ') ? shelfmark.split(' / ').slice(0, 1) : []);
  return [...new Set(typed.flatMap((text) => text.split(/ ?\+ ?/)))].filter(Boolean);
}

/** Class numbers are decimal fractions, so `57` precedes `6`; and `5(09)` precedes `51`. No class comes last. */
const byClass = (a: string, b: string): number =>
  Number(!a) - Number(!b) || byCodePoint(a.replace(/[. ]/g, ''), b.replace(/[. ]/g, ''));

/**
 * A card under each of an entry's classes (1954 rules, § 41). `filed` is in the order of the alphabetical catalogue,
 * which then holds within each class. A guide card opens the class that its heading names.
 */
export function classifiedCards(filed: readonly FiledCard[]): Card[] {
  const classed = filed.flatMap(({ card, filed: entry }): Card[] => {
    if (card.kind !== 'main' || !entry) return [];
    const classes = classesOf(entry.record);
    return (classes.length > 0 ? classes : ['']).map((under, index) => ({
      ...card,
      kind: index === 0 ? 'main' : 'added',
      tracings: [],
      accessions: [],
      classes: [],
      classified: { under, ...(index === 0 && { all: classes.join('+') }) },
    }));
  });
  const guides = filed.filter(isClassGuide).map(({ card }) => ({ ...card, classified: { under: card.label } }));
  return [...guides, ...classed].sort((a, b) => byClass(a.classified?.under ?? '', b.classified?.under ?? ''));
}

/** Whether this is a guide card whose heading is a class number. */
export const isClassGuide = ({ card, filed }: FiledCard): boolean =>
  card.kind === 'guide' && !filed && /^\p{L}{0,2} ?\d\S*$/u.test(card.label);
