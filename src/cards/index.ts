import type { AccessPath } from '../arrange/access-points.js';
import { apparatusFor } from '../arrange/apparatus.js';
import { fileEntry } from '../arrange/filed.js';
import { DEFAULT_SORT, entryOrder } from '../arrange/order.js';
import type { Describer } from '../describe/index.js';
import { statementIn } from '../link/series.js';
import type { Entry } from '../model/record/index.js';
import type { NumberedEntry } from '../model/bibliography.js';
import type { Card, CardParagraph } from '../model/cards.js';
import type { Content } from '../model/content.js';
import type { Description } from '../model/description.js';
import { Memo } from '../model/memo.js';
import { plainText, span } from '../model/part.js';
import { ADDED_ENTRIES } from '../model/settings/index.js';
import { byCodePoint, groupBy, lazy } from '../text/collect.js';
import { fill } from '../words/table.js';
import { ADDED, type AddedEntry } from './added.js';
import { classifiedCards, isClassGuide } from './classified.js';
import { fictionCard, guideCard } from './guides.js';
import { cardFor, paragraphsOf } from './main.js';
import { isNeedless, referenceCards } from './references.js';
import { shortDescription } from './short.js';
import { RANKS, wordsByLanguage, type FiledCard, type Subject } from './subject.js';

const DEFAULT_ADDED = ADDED_ENTRIES.filter((kind) => kind !== 'localities' && kind !== 'fiction');

/** The added heading stands above the short description; on a title card the main heading comes last (§ 35). */
function addedParagraphs({ heading }: AddedEntry, short: Description): CardParagraph[] {
  if (heading !== undefined) return [{ indent: 'added', children: [span('heading', heading)] }, ...paragraphsOf(short)];
  const [main, ...rest] = paragraphsOf(short);
  if (main?.indent !== 'heading') return main ? [main, ...rest] : [];
  return [
    ...rest.map((paragraph): CardParagraph => ({ ...paragraph, indent: 'added' })),
    { indent: 'heading', children: [plainText(main.children)] },
  ];
}

function tracingsOf(added: readonly AddedEntry[], { words }: Subject): string[] {
  return [...groupBy(added, ({ tracing }) => tracing)].map(([tracing, { length: count }]) => {
    if (count === 1) return tracing;
    return tracing === words.traceCoauthor ? fill(words.traceCoauthors, { count }) : `${count} ${tracing}`;
  });
}

function mainHeadings({ filed: { persons, record, headingText }, apparatus: { points } }: Subject): AccessPath[] {
  if (persons[0]) return [[points.person(persons[0], record.lang)]];
  return headingText && record.body?.[0] ? [points.body(record.body[0], record.lang)] : [];
}

function cardsOf({ number, annotation }: NumberedEntry, subject: Subject, series: readonly Entry[]): FiledCard[] {
  const { filed, apparatus } = subject;
  const { record, description, lead } = filed;
  const { addedEntries = DEFAULT_ADDED, annotations = true } = apparatus.settings.cards ?? {};
  const wanted = ADDED_ENTRIES.filter((kind) => addedEntries.includes(kind)).flatMap((kind) => ADDED[kind](subject));
  const added = [...groupBy(wanted, ({ heading }) => heading).values()].flatMap(
    (alike) => alike.find(({ isGuide }) => isGuide) ?? alike.slice(0, 1),
  );
  const isInSeries = series.some((one) => statementIn(record, one));
  const short = lazy(() => shortDescription(record, apparatus.describer));
  const card: Card = {
    ...cardFor(subject, number, paragraphsOf(description, record)),
    kind: 'main',
    annotation: annotations ? annotation : [],
    tracings: [...tracingsOf(added, subject), ...(isInSeries ? [subject.words.traceSeries] : [])],
    accessions: record.accessions ?? [],
    classes: record.classes ?? [],
  };
  return [
    { card, key: lead, rank: RANKS.main, filed, headings: mainHeadings(subject) },
    ...added.map((entry) => ({
      card: entry.isGuide ? fictionCard(card, subject) : cardFor(subject, number, addedParagraphs(entry, short())),
      key: entry.key,
      rank: entry.rank,
      filed,
      headings: entry.path ? [entry.path] : [],
    })),
  ];
}

/** The card catalogues of the entries, each in its filing order. `describer` must have the card layout. */
export function catalogue(entries: readonly NumberedEntry[], content: Content, describer: Describer): Card[] {
  const apparatus = apparatusFor(content, describer, new Memo());
  const { filing, settings } = apparatus;
  const wordsFor = wordsByLanguage(settings);
  const series = entries.flatMap(({ record }) => (record.gather ? record : []));
  const described = entries.flatMap((entry) => {
    const filed = fileEntry(entry.record, undefined, apparatus);
    return cardsOf(entry, { filed, words: wordsFor(entry.record.lang), apparatus }, series);
  });
  const references = settings.cards?.references === false ? [] : referenceCards(described, wordsFor, apparatus);
  const { catalogue: kinds = ['alphabetical'], guides = [] } = settings.cards ?? {};
  const sort = settings.sort?.includes('collected') ? (['heading', 'collected'] as const) : DEFAULT_SORT;
  const byEntry = entryOrder(sort, { filing, typedPlace: () => 0 });
  const filed = [...described, ...references, ...guides.map((guide) => guideCard(guide, wordsFor, apparatus))]
    .sort(
      (a, b) =>
        filing.compare(a.key, b.key) ||
        a.rank - b.rank ||
        (a.filed && b.filed ? byEntry(a.filed, b.filed) : byCodePoint(a.card.label, b.card.label)),
    )
    .filter((card, index, all) => !isNeedless(card, [all[index - 1], all[index + 1]]));
  const alphabetical = kinds.includes('classified') ? filed.filter((one) => !isClassGuide(one)) : filed;
  return kinds.flatMap((kind) =>
    kind === 'classified' ? classifiedCards(filed) : alphabetical.map(({ card }) => card),
  );
}
