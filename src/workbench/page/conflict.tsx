import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { RawMap } from '../../model/record/index.js';
import type { FormField } from '../server/forms.js';
import { differing, rebased } from '../values.js';
import { Compare } from './form/compare.js';
import { Button, Dialog } from './parts.js';
import { t } from './say.js';
import { closeDialog } from './state.js';

interface ConflictProps {
  readonly group: readonly FormField[];
  readonly base: RawMap;
  readonly mine: RawMap;
  readonly theirs: RawMap;
  readonly onSettle: (fields: RawMap) => unknown;
}

/** Shows a change made outside beside one's own. At first each field is taken from the side that changed it. */
export function Conflict({ group, base, mine, theirs, onSettle }: ConflictProps): VNode {
  const [chosen, setChosen] = useState(rebased(base, mine, theirs));
  function settle(): unknown {
    closeDialog();
    return onSettle(chosen);
  }
  return (
    <Dialog
      title={t('conflictTitle')}
      isWide
      onSubmit={settle}
      buttons={<Button look="main">{t('saveChosen')}</Button>}
    >
      <p>{t('conflictText')}</p>
      <Compare
        group={group}
        titles={[t('mine'), t('theirs')]}
        sides={[mine, theirs]}
        names={differing(mine, theirs)}
        chosen={chosen}
        onChange={setChosen}
      />
    </Dialog>
  );
}
