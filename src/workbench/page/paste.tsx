import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Filled } from '../desk/incoming.js';
import { attempt, failure } from './api.js';
import { draft, takeWaiting, waiting } from './entries/editor.js';
import { ticked } from './entries/entry-list.js';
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

  async function fill(read: () => Promise<{ value: Filled } | undefined>): Promise<void> {
    setBusy(true);
    const filled = (await savedAll()) ? (await read())?.value : undefined;
    setBusy(false);
    if (!filled) return;
    closeDialog();
    [draft.value, ticked.value, waiting.value] = [undefined, [], [...filled.entries, ...waiting.value]];
    takeWaiting();
    // The dialog takes its own message with it.
    if (filled.notices.length > 0) setTimeout(() => (failure.value = { notices: filled.notices }));
  }
  const lookUp = (): Promise<void> => fill(() => attempt('lookUp', { number, ...(isIsbn(number) && { catalogue }) }));
  const read = (): Promise<void> => fill(() => attempt('readPasted', { text }));
  const submit = (): unknown => (isBusy ? undefined : text.trim() ? read() : number.trim() && lookUp());
  const onKeyDown = ({ key, ctrlKey, metaKey }: KeyboardEvent): unknown =>
    key === 'Enter' && (ctrlKey || metaKey) && submit();
  const main = (
    <Button look="main" keys="Ctrl+Enter" disabled={isBusy || (text + number).trim() === ''}>
      {t(isBusy ? 'reading' : text.trim() || !number.trim() ? 'fillForms' : 'lookUp')}
    </Button>
  );
  return (
    <Dialog title={t('paste')} onSubmit={submit} buttons={main}>
      <label class="choice">
        <span>{t('pasteHelp')}</span>
        <textarea
          name="pasted"
          rows={9}
          dir="auto"
          value={text}
          onInput={({ currentTarget }) => setText(currentTarget.value)}
          onKeyDown={onKeyDown}
        />
      </label>
      <label class="choice">
        <span>{t('orNumber')}</span>
        <input
          name="number"
          value={number}
          disabled={text.trim() !== ''}
          onInput={({ currentTarget }) => setNumber(currentTarget.value)}
        />
      </label>
      {isIsbn(number) && (
        <label class="choice">
          <span>{t('catalogue')}</span>
          <input
            name="catalogue"
            type="url"
            required
            value={catalogue}
            onInput={({ currentTarget }) => setCatalogue(currentTarget.value)}
          />
        </label>
      )}
      <p class="help">{t('lookUpHelp')}</p>
    </Dialog>
  );
}
