import type { Card, CardParagraph, Indent } from '../model/cards.js';
import type { Description, Paragraph } from '../model/description.js';
import type { Entry } from '../model/record/index.js';
import type { EntryNumber } from '../model/numbers.js';
import { plainText } from '../model/part.js';
import { unmarked } from '../text/markup.js';
import { stopped } from '../text/stops.js';
import type { Subject } from './subject.js';

const lettersOf = (text: string): string =>
  unmarked(text)
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

/** An entry under its title hangs, down to its notes (1954 rules, § 7). */
export function paragraphsOf(description: Description, record?: Entry): CardParagraph[] {
  const hangs = description[0]?.kind !== 'heading';
  const indents: Partial<Record<string, Indent>> = {
    heading: 'heading',
    ...(hangs && { main: 'hanging', extent: 'block' }),
  };
  const firstLevel = description.findIndex(({ kind }) => kind === 'level');
  const opensCard = record?.holdings ? 'always' : record?.volumes ? 'past-half' : undefined;
  const marked = record?.volumes?.filter(({ shelfmark }) => shelfmark) ?? [];
  const shelfmarkOf = ({ kind, children }: Paragraph): string | undefined => {
    const text = marked.length > 0 && kind === 'level' ? lettersOf(plainText(children)) : '';
    const at = marked.findIndex(
      (issue) => text && text.includes(lettersOf(issue.title ?? issue.label ?? issue.volume ?? issue.fascicle ?? '')),
    );
    return at < 0 ? undefined : marked.splice(at, 1)[0]?.shelfmark?.replace(' / ', ' ');
  };
  const shelfmarks = description.map(shelfmarkOf);
  return description.map(({ kind, children }, index) => ({
    ...(shelfmarks[index] && { shelfmark: shelfmarks[index] }),
    indent: indents[kind] ?? 'indented',
    children,
    ...(index === firstLevel && opensCard && { opensCard }),
  }));
}

/** The class stands above the author mark (§ 38). They are parted by ` / `, or by a space before a mark such as `Ш 29`. */
function shelfmarkLines(shelfmark = ''): string[] {
  const lines = shelfmark.includes(' / ') ? shelfmark.split(' / ') : shelfmark.split(/ (?=\p{L}+[ .-]?\d+\S*$)/u);
  return lines.filter(Boolean);
}

const LABEL_LENGTH = 48;

function labelOf({ filed: { headingText, record } }: Subject): string {
  const title = unmarked(record.title ?? record.verbatim ?? '');
  const label = (headingText ? `${stopped(headingText)} ${title}` : title).trim();
  return label.length <= LABEL_LENGTH ? label : `${label.slice(0, LABEL_LENGTH).replace(/[\s,.:;]+\S*$/, '')}…`;
}

/** A card with nothing around its text. */
export const BLANK = { shelfmark: [], annotation: [], tracings: [], accessions: [], classes: [] } as const;

/** What every card of one entry has, around the given text. */
export function cardFor(subject: Subject, number: EntryNumber, paragraphs: readonly CardParagraph[]): Card {
  const { lang, origin, shelfmark } = subject.filed.record;
  return {
    ...BLANK,
    kind: 'added',
    lang,
    origin,
    number,
    shelfmark: shelfmarkLines(shelfmark),
    paragraphs,
    label: labelOf(subject),
    continuation: subject.words.nextCard,
  };
}
