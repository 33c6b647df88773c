import type { VNode } from 'preact';
import { SideMenu } from '../parts.js';
import { t } from '../say.js';
import { goTo, overview } from '../state.js';
import { Corrections } from './corrections.js';
import { Doubts } from './doubts.js';
import { Duplicates } from './duplicates.js';
import { Names } from './names.js';
import { Problems } from './problems.js';

const TOOLS = { doubts: Doubts, duplicates: Duplicates, names: Names, problems: Problems, corrections: Corrections };

type Tool = keyof typeof TOOLS;

export const TOOL_NAMES = Object.keys(TOOLS) as Tool[];

/** How much a tool has to go through. */
export const countOf = (tool: Tool): number =>
  tool === 'corrections' ? 0 : (overview.value?.bibliography?.counts[tool] ?? 0);

export function ReviewScreen({ tool }: { tool: Tool }): VNode {
  const Shown = TOOLS[tool];
  return (
    <div class="panes">
      <SideMenu title={t('review')} names={TOOL_NAMES} current={tool} onChoose={goTo} countOf={countOf} />
      <Shown />
    </div>
  );
}
