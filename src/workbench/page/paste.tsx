import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Filled } from '../desk/incoming.js';
import { attempt, failure } from './api.js';
import { draft, takeWaiting, waiting } from './entries/editor.js';
import { ticked } from './entries/entry-list.js';
import { Input, Labelled, TextArea } from './inputs.js';
import { Button, Dialog } from './parts.js';
import { t } from './say.js';
import { closeDialog, overview, savedAll } from './state.js';

const isIsbn = (text: string): boolean => /^(?:isbn:?\s*)?[\d\s\p{Pd}]{9,}[\dx]$/iu.test(text.trim());

/** Fills forms from text, or from a record that is fetched on request. */
export function Paste(): VNode {
  const [text, setText] = useState('');
  const [number, setNumber] = useState('');
  const [catalogue, setCatalogue] = useState(overview.value?.bibliography?.catalogue ?? '');
  const [isBusy, setBusy] = useState(false);
  const [hasText, hasNumber] = [text.trim() !== '', number.trim() !== ''];

  async function fill(read: () => Promise<{ value: Filled } | undefined>): Promise<void> {
    setBusy(true);
    const filled = (await savedAll()) ? (await read())?.value : undefined;
    setBusy(false);
    if (!filled) return;
    closeDialog();
    draft.value = undefined;
    ticked.value = [];
    waiting.value = [...filled.entries, ...waiting.value];
    takeWaiting();
    // The dialog takes its own message with it.
    if (filled.notices.length > 0) setTimeout(() => (failure.value = { notices: filled.notices }));
  }
  async function submit(): Promise<void> {
    if (isBusy) return;
    if (hasText) await fill(() => attempt('readPasted', { text }));
    else if (hasNumber) await fill(() => attempt('lookUp', { number, ...(isIsbn(number) && { catalogue }) }));
  }
  const onKeyDown = ({ key, ctrlKey, metaKey }: KeyboardEvent): unknown =>
    key === 'Enter' && (ctrlKey || metaKey) && submit();
  const main = (
    <Button look="main" keys="Ctrl+Enter" disabled={isBusy || !(hasText || hasNumber)}>
      {t(isBusy ? 'reading' : hasNumber && !hasText ? 'lookUp' : 'fillForms')}
    </Button>
  );
  return (
    <Dialog title={t('paste')} onSubmit={submit} buttons={main}>
      <Labelled label={t('pasteHelp')}>
        <TextArea name="pasted" rows={9} value={text} onChange={setText} onKeyDown={onKeyDown} />
      </Labelled>
      <Labelled label={t('orNumber')}>
        <Input name="number" value={number} disabled={hasText} onChange={setNumber} />
      </Labelled>
      {isIsbn(number) && (
        <Labelled label={t('catalogue')}>
          <Input name="catalogue" type="url" required value={catalogue} onChange={setCatalogue} />
        </Labelled>
      )}
      <p class="help">{t('lookUpHelp')}</p>
    </Dialog>
  );
}
