import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Chosen } from '../../desk/entries.js';
import type { Selection } from '../../desk/list.js';
import { useAnswer } from '../api.js';
import { SectionChoice } from '../inputs.js';
import { Button } from '../parts.js';
import { Merge } from '../review/merge.js';
import { t } from '../say.js';
import { act, savedAll, section as shown } from '../state.js';
import { ticked } from './entry-list.js';

/** What can be done to several entries at once. */
export function Several({ selection }: { selection: Selection }): VNode {
  const [section, setSection] = useState(shown.value);
  const [isMerging, setMerging] = useState(false);
  const rows = ticked.value;
  const total = useAnswer('list', { selection, from: 0, count: 0 })?.total ?? 0;
  const chosen: Chosen = rows === 'all' ? { selection } : { refs: rows };
  const [first, second, third] = rows === 'all' ? [] : rows;
  const pair = first && second && !third ? ([first, second] as const) : undefined;
  const done = (): void => void (ticked.value = []);
  const run = (work: () => Promise<unknown>) => async (): Promise<void> => {
    if ((await savedAll()) && (await work())) done();
  };
  if (pair && isMerging) return <Merge pair={pair} onDone={done} />;
  return (
    <section class="page">
      <h2>{t('chosen', { count: rows === 'all' ? total : rows.length })}</h2>
      <div class="buttons">
        <SectionChoice label={t('section')} path={section} onChange={setSection} />
        <Button onClick={run(() => act('moveEntries', { ...chosen, section }))}>{t('moveThere')}</Button>
      </div>
      <div class="buttons">
        {pair && <Button onClick={async () => setMerging(await savedAll())}>{t('merge')}</Button>}
        {(selection.only === 'doubts' || (rows !== 'all' && rows.some(({ mark }) => mark === 'doubt'))) && (
          <Button onClick={run(() => act('settleDoubts', chosen))}>{t('settleAll')}</Button>
        )}
        <Button onClick={run(() => act('deleteEntries', chosen))}>{t('delete')}</Button>
        <Button look="quiet" onClick={done}>
          {t('cancel')}
        </Button>
      </div>
    </section>
  );
}
