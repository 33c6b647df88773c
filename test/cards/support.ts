import { cardsOf } from '../../src/commands/cards.js';
import type { Card } from '../../src/model/cards.js';
import { diagnosticText } from '../../src/model/diagnostic.js';
import { plainText } from '../../src/model/part.js';
import { load } from '../support/project.js';

/** A content folder's cards, and the job that would print them. */
export async function catalogueOf(files: Record<string, string>) {
  const { bibliography, content, theme, diagnostics } = await load(files);
  if (!bibliography) throw new Error(diagnostics.map(diagnosticText).join('\n'));
  return { cards: cardsOf(bibliography, content), job: { bibliography, theme, diagnostics: [] } };
}

const FIRST_LINE = { heading: 0, hanging: 0, indented: 4, block: 4, added: 4, centred: 12 };

/** A card as it would be typed, with the shelf mark left of the first vertical and the tracings last. */
export function cardText({ shelfmark, paragraphs, tracings }: Card) {
  const lines = paragraphs.map(
    ({ indent, children }) => ' '.repeat(FIRST_LINE[indent]) + plainText(children).replace(/\s+/g, ' '),
  );
  return [...lines, ...(tracings.length > 0 ? [tracings.join('; ')] : [])]
    .map((line, index) => (shelfmark.length > 0 ? (shelfmark[index] ?? '').padEnd(7) : '') + line)
    .join('\n');
}
