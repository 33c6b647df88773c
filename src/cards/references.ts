import type { Apparatus } from '../arrange/apparatus.js';
import { personKey } from '../arrange/forms.js';
import { HeadingTree, type Heading } from '../indexes/tree.js';
import type { CardParagraph } from '../model/cards.js';
import { span } from '../model/part.js';
import { BLANK } from './main.js';
import { pathText, RANKS, type CardWords, type FiledCard } from './subject.js';

const allHeadings = (level: ReadonlyMap<string, Heading> | undefined): Heading[] =>
  [...(level?.values() ?? [])].flatMap((heading) => [heading, ...allHeadings(heading.below)]);

const textOf = (heading: Heading): string => pathText(heading.path.map(({ point }) => point));

/** The "see" and "see also" cards for the headings that other cards stand under (1954 rules, § 36). */
export function referenceCards(
  cards: readonly FiledCard[],
  wordsFor: (lang: string) => CardWords,
  { filing, settings }: Apparatus,
): FiledCard[] {
  const tree = new HeadingTree();
  for (const { headings } of cards) for (const path of headings) tree.post({ number: 0, place: 0, id: '' }, { path });
  tree.addReferences();
  // A main card keeps the name as its entry has it, even a variant, and a reader must not be sent past it.
  const printed = new Set(
    cards.flatMap(({ card, filed }) => (card.kind === 'main' && filed?.persons.slice(0, 1).map(personKey)) || []),
  );

  return allHeadings(tree.top).flatMap((heading): FiledCard[] => {
    const { point, preferredForms = [], related = [] } = heading;
    const targets = [...new Set([...preferredForms, ...related])];
    const [first, ...rest] = heading.path.map((step) => step.point.filing);
    if (targets.length === 0 || !first) return [];
    const words = wordsFor(point.lang);
    const word = heading.isUsed || printed.has(point.key) ? words.cardSeeAlso : words.see;
    const label = textOf(heading);
    const paragraphs: CardParagraph[] = [
      { indent: 'added', children: [span('heading', label)] },
      { indent: 'centred', children: [word] },
      ...targets
        .sort((a, b) => filing.compare(a.point.filing, b.point.filing))
        .map((target): CardParagraph => ({ indent: 'heading', children: [textOf(target)] })),
    ];
    return [
      {
        card: {
          kind: 'reference',
          lang: point.lang,
          origin: settings.origin,
          paragraphs,
          label,
          continuation: words.nextCard,
          ...BLANK,
        },
        key: filing.joined([first, ...rest]),
        rank: RANKS.reference,
        headings: targets.map(({ path }) => path.map((step) => step.point)),
      },
    ];
  });
}

/** A reference is not made if it would stand next to its target and begins as the target does (§ 36). */
export function isNeedless(
  { card, key, headings }: FiledCard,
  neighbours: readonly (FiledCard | undefined)[],
): boolean {
  const [target] = headings.length === 1 && card.kind === 'reference' ? (headings[0] ?? []) : [];
  if (!target || target.filing.words.slice(0, 3).toLowerCase() !== key.words.slice(0, 3).toLowerCase()) return false;
  return neighbours.some((next) => next?.card.kind !== 'reference' && next?.headings[0]?.[0]?.key === target.key);
}
