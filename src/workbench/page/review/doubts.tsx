import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Selection } from '../../desk/list.js';
import { useAnswer } from '../api.js';
import { draft, open } from '../entries/editor.js';
import { EntryList, hasSeveral, rowsAt, ticked } from '../entries/entry-list.js';
import { EntryPane } from '../entries/entry-pane.js';
import { Several } from '../entries/several.js';
import { Select } from '../inputs.js';
import { Button, Empty } from '../parts.js';
import { figure, t } from '../say.js';
import { overview } from '../state.js';

/** Goes through the doubts one by one. Settling one opens the next. */
export function Doubts(): VNode {
  const { reasons = [], counts } = overview.value?.bibliography ?? {};
  const [wanted, setWanted] = useState('');
  const reason = reasons.some(({ reason: one }) => one === wanted) ? wanted : '';
  const selection: Selection = { only: 'doubts', reason };
  const options = reasons.map(({ reason: one, label, count }) => [one, `${figure(count)} · ${label}`] as const);
  const ref = draft.value?.opened?.row;
  const place = useAnswer('position', ref && { selection, ref }) ?? -1;

  /** The entry that has taken this place, or else the first. */
  async function openAt(index: number): Promise<void> {
    const [row] = [...(await rowsAt(selection, index)), ...(await rowsAt(selection, 0))];
    if (row) await open(row);
    else draft.value = undefined;
  }
  useEffect(() => void (counts?.doubts && openAt(0)), [reason]);

  if (!counts?.doubts) return <Empty>{t('noDoubts')}</Empty>;
  return (
    <>
      <section class="list" aria-label={t('doubts')}>
        <div class="finding">
          <Select
            aria-label={t('reason')}
            value={reason}
            options={[['', t('anyReason')], ...options]}
            onChange={setWanted}
          />
          <Button onClick={() => (ticked.value = 'all')}>{t('chooseAll')}</Button>
        </div>
        <EntryList selection={selection} empty={t('noDoubts')} />
      </section>
      {hasSeveral() ? (
        <Several selection={selection} />
      ) : (
        draft.value && <EntryPane draft={draft.value} onSettled={() => openAt(Math.max(0, place))} />
      )}
    </>
  );
}
