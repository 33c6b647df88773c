import type { VNode } from 'preact';
import type { Notice } from '../../protocol.js';
import type { Composed } from '../../server/compositor.js';
import { textOf } from '../../values.js';
import { Marked } from '../form/compare.js';
import { focusField } from '../form/cursor.js';
import { Button, Description, NoticeText } from '../parts.js';
import { t } from '../say.js';
import { dialog } from '../state.js';
import { typed, type Draft } from './editor.js';
import { Reread } from './reread.js';

interface ProofProps {
  readonly draft: Draft;
  readonly composed: Composed | undefined;
  readonly notices: readonly Notice[];
}

/** The description as it will print, with the original wording if there is one, and the warnings. */
export function Proof({ draft, composed, notices }: ProofProps): VNode {
  const original = textOf(typed.value['verbatim']);
  const number = draft.opened?.row.number;
  return (
    <section class="proof" aria-label={t('description')} tabIndex={0}>
      {original && (
        <div class="original">
          <h3>{t('originalWording')}</h3>
          <p lang={composed?.lang}>
            <Marked text={original} against={composed?.text ?? ''} />
          </p>
          <Button look="quiet" onClick={() => (dialog.value = <Reread wording={original} />)}>
            {t('reread')}
          </Button>
        </div>
      )}
      {original && <h3>{t('fromFields')}</h3>}
      <div class="card">
        {number !== undefined && <span class="number">{number}.</span>}
        {composed && Object.keys(typed.value).length > 0 ? (
          <div>
            <Description composed={composed} />
            <div class="annotation" dangerouslySetInnerHTML={{ __html: composed.annotation }} />
          </div>
        ) : (
          <p class="waiting">{t('descriptionHere')}</p>
        )}
      </div>
      {composed?.doubts.map((reason) => (
        <div class="notice doubt">
          <p class="message">{reason}</p>
        </div>
      ))}
      {notices.map((notice) => (
        <div onClick={() => focusField(notice.path ?? [])}>
          <NoticeText notice={notice} />
        </div>
      ))}
    </section>
  );
}
