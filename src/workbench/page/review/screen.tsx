import type { VNode } from 'preact';
import { figure, t } from '../say.js';
import { goTo, overview, screen } from '../state.js';
import { Corrections } from './corrections.js';
import { Doubts } from './doubts.js';
import { Duplicates } from './duplicates.js';
import { Names } from './names.js';
import { Problems } from './problems.js';

const TOOLS = { doubts: Doubts, duplicates: Duplicates, names: Names, problems: Problems, corrections: Corrections };

export type Tool = keyof typeof TOOLS;

export const TOOL_NAMES = Object.keys(TOOLS) as Tool[];

/** How much a tool has to go through. */
export const countOf = (tool: Tool): number =>
  tool === 'corrections' ? 0 : (overview.value?.bibliography?.counts[tool] ?? 0);

export function ReviewScreen({ tool }: { tool: Tool }): VNode {
  const Shown = TOOLS[tool];
  return (
    <div class="panes">
      <nav class="sections" aria-label={t('review')}>
        <div class="heading">
          <h2>{t('review')}</h2>
        </div>
        <ul>
          {TOOL_NAMES.map((name) => (
            <li class="branch">
              <button type="button" class="title" aria-current={screen.value === name} onClick={() => void goTo(name)}>
                <span>{t(name)}</span> <small>{countOf(name) > 0 && figure(countOf(name))}</small>
              </button>
            </li>
          ))}
        </ul>
      </nav>
      <Shown />
    </div>
  );
}
