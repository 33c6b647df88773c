import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useAnswer } from '../api.js';
import { Empty, RowText } from '../parts.js';
import { t } from '../say.js';
import { Merge } from './merge.js';

export function Duplicates(): VNode | null {
  const pairs = useAnswer('duplicatePairs', {});
  const [wanted, setWanted] = useState(0);
  if (!pairs) return null;
  const place = Math.min(wanted, pairs.length - 1);
  const pair = pairs[place];
  if (!pair) return <Empty>{t('noDuplicates')}</Empty>;
  return (
    <>
      <section class="list" aria-label={t('duplicates')}>
        <div class="rows">
          {pairs.map(([first], index) => (
            <button type="button" class="row" aria-current={index === place} onClick={() => setWanted(index)}>
              <RowText row={first} />
            </button>
          ))}
        </div>
      </section>
      <Merge key={pair.map(({ id }) => id).join('\n')} pair={pair} />
    </>
  );
}
