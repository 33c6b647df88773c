import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { SectionOutline } from '../../desk/overview.js';
import { attempt } from '../api.js';
import { IconButton } from '../parts.js';
import { figure, t } from '../say.js';
import { act, dialog, overview, samePath, savedAll, section, sections } from '../state.js';
import { NewSection, SectionDialog } from './section-dialogs.js';

/** An outline longer than this starts folded. */
const MOST_OPEN = 40;

function Branch({ outline }: { outline: SectionOutline }): VNode {
  const { path, count } = outline;
  const [isOpen, setOpen] = useState(sections.value.length <= MOST_OPEN);
  const holdsShown = section.value.length > path.length && samePath(section.value.slice(0, path.length), path);
  const title = path.at(-1) ?? t('allEntries');
  const isFoldable = path.length > 0 && outline.sections.length > 0;
  return (
    <li>
      <div class="branch">
        {isFoldable && (
          <IconButton
            icon="fold"
            label={t('subsections', { title })}
            isExpanded={isOpen || holdsShown}
            onClick={() => setOpen(!isOpen)}
          />
        )}
        <button
          type="button"
          class="title"
          aria-current={samePath(path, section.value)}
          onClick={() => (section.value = path)}
        >
          <span>{title}</span> <small>{figure(count)}</small>
        </button>
      </div>
      {isFoldable && (isOpen || holdsShown) && <Branches outlines={outline.sections} />}
    </li>
  );
}

const Branches = ({ outlines }: { outlines: readonly SectionOutline[] }): VNode => (
  <ul>
    {outlines.map((outline) => (
      <Branch key={outline.path.join('\n')} outline={outline} />
    ))}
  </ul>
);

export function SectionPane(): VNode {
  const root = overview.value?.bibliography?.outline;
  const path = section.value;
  const siblings = sections.value.find((one) => samePath(one.path, path.slice(0, -1)))?.sections ?? [];
  const place = siblings.findIndex((one) => samePath(one.path, path));
  const shift = async (by: -1 | 1): Promise<unknown> => (await savedAll()) && act('shiftSection', { path, by });
  async function change(): Promise<void> {
    const base = (await savedAll()) && (await attempt('openSection', { path }))?.value;
    if (base) dialog.value = <SectionDialog path={path} base={base} />;
  }
  return (
    <nav class="sections" aria-label={t('sections')}>
      <div class="heading">
        <h2>{t('sections')}</h2>
        <div class="buttons">
          <IconButton icon="add" label={t('addSection')} onClick={() => (dialog.value = <NewSection />)} />
          <IconButton icon="edit" label={t('changeSection')} disabled={place < 0} onClick={change} />
          <IconButton icon="up" label={t('sectionUp')} disabled={place <= 0} onClick={() => shift(-1)} />
          <IconButton
            icon="down"
            label={t('sectionDown')}
            disabled={place < 0 || place === siblings.length - 1}
            onClick={() => shift(1)}
          />
        </div>
      </div>
      {root && <Branches outlines={[root, ...root.sections]} />}
    </nav>
  );
}
