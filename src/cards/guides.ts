import type { Apparatus } from '../arrange/apparatus.js';
import type { Card, CardParagraph } from '../model/cards.js';
import { span } from '../model/part.js';
import type { Guide } from '../model/settings/index.js';
import { markup } from '../text/markup.js';
import { guessLanguage } from '../text/script.js';
import { stopped } from '../text/stops.js';
import { BLANK } from './main.js';
import { RANKS, type CardWords, type FiledCard, type Subject } from './subject.js';

/** A word, and under it where to look (1954 rules, § 37a). */
export function guideCard(
  { heading, text }: Guide,
  wordsFor: (lang: string) => CardWords,
  { settings, filing }: Apparatus,
): FiledCard {
  const lang = guessLanguage(heading, settings.language);
  const paragraphs: CardParagraph[] = [
    { indent: 'heading', children: [span('heading', stopped(heading))] },
    { indent: 'indented', children: [markup(text)] },
  ];
  return {
    card: {
      kind: 'guide',
      lang,
      origin: settings.origin,
      paragraphs,
      label: heading,
      continuation: wordsFor(lang).nextCard,
      ...BLANK,
    },
    key: filing.title(heading, lang),
    rank: RANKS.reference,
    headings: [],
  };
}

/** `Title. ავტ.:`, and under it the author (§ 37b). Like any guide card it has no shelf mark (§ 38). */
export const fictionCard = (main: Card, { filed, words }: Subject): Card => ({
  ...main,
  ...BLANK,
  kind: 'guide',
  paragraphs: [
    { indent: 'added', children: [span('title', markup(stopped(filed.record.title ?? ''))), ` ${words.fictionBy}`] },
    { indent: 'heading', children: [stopped(filed.headingText)] },
  ],
});
