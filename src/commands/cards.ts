import { catalogue } from '../cards/index.js';
import type { Bibliography } from '../model/bibliography.js';
import type { Card } from '../model/cards.js';
import type { Content } from '../model/content.js';
import { isCslFile } from '../model/csl.js';
import { renderCards } from '../render/cards/index.js';
import type { RenderJob } from '../render/job.js';
import { describerFor } from './describer.js';

/** The cards of a bibliography, in its own style with the card layout. CSL has none, so ISBD stands in. */
export function cardsOf({ settings, entries }: Bibliography, content: Content): Card[] {
  const { style, options, language, terms } = settings;
  return catalogue(
    entries,
    content,
    describerFor({
      style: isCslFile(style) ? 'isbd' : style,
      language,
      terms,
      options: { ...options, layout: 'card', gaps: true },
    }),
  );
}

export const makeCards = (job: RenderJob, content: Content): Promise<Uint8Array> =>
  renderCards(cardsOf(job.bibliography, content), job);
