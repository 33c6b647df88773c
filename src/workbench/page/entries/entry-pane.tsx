import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { RawMap } from '../../../model/record/index.js';
import { capitalise } from '../../../text/case.js';
import type { Notice, Ref } from '../../protocol.js';
import { textOf, without } from '../../values.js';
import { useAnswer } from '../api.js';
import { lacksWords } from '../form/compare.js';
import { focused, noticesAt, onFormKey } from '../form/cursor.js';
import { Fields, FormContext, HelpText } from '../form/fields.js';
import { TOLD_BY_FIELDS, usualFor } from '../form/usual.js';
import { including, Labelled, SectionChoice, Select } from '../inputs.js';
import { Button, IconButton, submitting } from '../parts.js';
import { t } from '../say.js';
import { act, fieldIn, forms, groupOf } from '../state.js';
import { discard, draft, isDirty, save, saveAndContinue, typed, update, waiting, type Draft } from './editor.js';
import { Proof } from './proof.js';

function KindChoice({ draft: { kind, fields } }: { draft: Draft }): VNode {
  const types = fieldIn(forms.value?.entry, 'type')?.choices ?? [];
  const isToldByFields = (value: string): boolean => TOLD_BY_FIELDS.some((one) => one === value);
  const kinds = [
    ...TOLD_BY_FIELDS.map((one) => [one, t(`${one}Kind`)] as const),
    ...types.filter(([value]) => !isToldByFields(value)),
  ];
  function choose(next: string): void {
    // Only what has been filled in comes along to the new kind's form.
    const own: RawMap = without(typed.value, 'type');
    const type = isToldByFields(next) ? undefined : next;
    update({
      kind: next,
      fields: { ...own, type, ...(next === 'chapter' && !fields['in'] && { in: { type: 'book' } }) },
    });
  }
  return (
    <Labelled label={t('kind')}>
      <Select name="kind" value={kind} options={including(kinds, kind)} onChange={choose} />
    </Labelled>
  );
}

/** Saves what has been typed, and then acts on the entry. */
async function onSaved(work: (ref: Ref) => unknown): Promise<void> {
  const ref = (await save()) && draft.value?.ref;
  if (ref) await work(ref);
}

function Toolbar({ draft: now }: { draft: Draft }): VNode {
  const move = (section: readonly string[]): unknown =>
    now.ref ? onSaved((ref) => act('moveEntries', { refs: [ref], section })) : update({ section });
  async function remove(): Promise<void> {
    if (now.ref && (await act('deleteEntries', { refs: [now.ref] }))) draft.value = undefined;
  }
  return (
    <div class="toolbar">
      <KindChoice draft={now} />
      <SectionChoice label={t('section')} path={now.section} onChange={move} />
      {now.opened?.isManual &&
        ([-1, 1] as const).map((by) => (
          <IconButton
            icon={by < 0 ? 'up' : 'down'}
            label={t(by < 0 ? 'moveUp' : 'moveDown')}
            onClick={() => onSaved((ref) => act('shiftEntry', { ref, by }))}
          />
        ))}
      {now.ref && (
        <Button look="quiet" onClick={remove}>
          {t('delete')}
        </Button>
      )}
    </div>
  );
}

async function addWaiting({ section }: Draft): Promise<void> {
  const entries = [...(draft.value?.ref ? [] : [typed.value]), ...waiting.value];
  if (!(await act('addEntries', { section, entries }))) return;
  waiting.value = [];
  if (!draft.value?.ref) draft.value = undefined;
}

/** Settles the open entry's doubt. `onSettled` goes on to the next. */
function settle(keepsWording: boolean, onSettled?: () => unknown): Promise<unknown> {
  const dropped = keepsWording ? ['doubt'] : ['doubt', 'verbatim'];
  if (waiting.value.length > 0) return saveAndContinue(...dropped);
  return save(...dropped).then((isSaved) => isSaved && onSettled?.());
}

/** What is wrong with the field that has the cursor, or else its help. */
function Hint({ draft: { opened }, notices }: { draft: Draft; notices: readonly Notice[] }): VNode {
  const { field, path } = focused.value ?? {};
  const [notice] = path ? noticesAt(notices, path) : [];
  if (notice) return <p class="help fault">{`${capitalise(notice.message)}. ${notice.remedy}`}</p>;
  const general = opened?.isExported ? t('exported', { file: opened.row.file }) : t('formKeys');
  return <p class="help">{field ? <HelpText field={field} /> : general}</p>;
}

interface PaneProps {
  readonly draft: Draft;
  readonly onSettled?: () => unknown;
}

interface FooterProps extends PaneProps {
  readonly notices: readonly Notice[];
  readonly keepsWording: boolean;
}

function Footer({ draft: now, notices, keepsWording, onSettled }: FooterProps): VNode {
  const { doubt, verbatim } = typed.value;
  const count = waiting.value.length;
  const status = isDirty.value ? t('unsaved') : now.wasSaved ? t('saved') : '';
  return (
    <div class="footer">
      <Hint draft={now} notices={notices} />
      {count > 0 && (
        <p class="queue">
          <span>{t('waiting', { count })}</span>
          <Button look="quiet" onClick={() => addWaiting(now)}>
            {t('addAll')}
          </Button>
        </p>
      )}
      <div class="buttons">
        {doubt ? (
          <>
            {(verbatim ? [false, true] : [false]).map((keeps) => (
              <Button
                {...(keeps === keepsWording && { look: 'main', keys: 'Ctrl+Enter' })}
                onClick={() => settle(keeps, onSettled)}
              >
                {t(keeps ? 'keepWording' : verbatim ? 'useFields' : 'doubtSettled')}
              </Button>
            ))}
            <Button keys="Ctrl+S">{t('save')}</Button>
          </>
        ) : (
          <>
            <Button look="main" keys="Ctrl+S">
              {t('save')}
            </Button>
            <Button keys="Ctrl+Enter" onClick={() => saveAndContinue()}>
              {t(count > 0 ? 'saveAndNext' : 'saveAndAdd')}
            </Button>
          </>
        )}
        {(isDirty.value || !now.ref) && (
          <Button look="quiet" onClick={discard}>
            {t(count > 0 && !now.ref ? 'skip' : 'discard')}
          </Button>
        )}
        <span class="status" role="status">
          {status}
        </span>
      </div>
    </div>
  );
}

export function EntryPane({ draft: now, onSettled }: PaneProps): VNode {
  const element = useRef<HTMLFormElement>(null);
  const isDoubted = typed.value['doubt'] !== undefined;
  const composed = useAnswer('compose', { fields: without(typed.value, 'verbatim') });
  // A new entry is not faulted for what has yet to be typed.
  const isEarly = (code: string): boolean =>
    (!now.ref || typed.value['verbatim'] !== undefined) && code.startsWith('missing-');
  const notices = [...(composed?.notices ?? []).filter(({ code }) => !isEarly(code)), ...(now.opened?.notices ?? [])];
  // The quick way through the doubts must not drop words that the fields lack.
  const keepsWording = lacksWords(composed?.text ?? '', textOf(typed.value['verbatim']));
  useLayoutEffect(() => {
    focused.value = undefined;
    if (!now.ref) element.current?.querySelector<HTMLElement>('.fields .box')?.focus();
  }, [now.key]);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return onFormKey(event);
    event.preventDefault();
    void (isDoubted ? settle(keepsWording, onSettled) : saveAndContinue());
  }

  return (
    <form
      ref={element}
      class="entry"
      aria-label={t(now.ref ? 'entry' : 'newEntry')}
      onSubmit={submitting(() => save())}
      onKeyDown={onKeyDown}
    >
      <h2 class="unseen">{t(now.ref ? 'entry' : 'newEntry')}</h2>
      <Toolbar draft={now} />
      <Proof draft={now} composed={composed} notices={notices} />
      <div class="sheet" key={now.key}>
        <FormContext.Provider value={{ notices }}>
          <Fields
            group={groupOf(forms.value?.entry)}
            usual={usualFor(now.kind)}
            last={['annotation']}
            hidden={['type', ...(isDoubted && now.base['doubt'] ? ['doubt'] : []), ...(isDoubted ? ['verbatim'] : [])]}
            path={[]}
            value={now.fields}
            onChange={(fields) => update({ fields })}
          />
        </FormContext.Provider>
      </div>
      <Footer keepsWording={keepsWording} draft={now} notices={notices} onSettled={onSettled} />
    </form>
  );
}
