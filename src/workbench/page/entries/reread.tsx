import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { attempt, failure } from '../api.js';
import { kindOf } from '../form/usual.js';
import { Labelled, TextArea } from '../inputs.js';
import { Button, Dialog } from '../parts.js';
import { t } from '../say.js';
import { closeDialog } from '../state.js';
import { typed, update } from './editor.js';

/** The fields that a description's wording does not give, and that reading it again must leave alone. */
const OF_THE_COMPILER = new Set(
  `id formerIds differsFrom section alsoIn seeAlso about subjects localities sortAs shelfmark classes accessions draft
  annotation annotations picture files links extra doubt reviews abstracts`.split(/\s+/),
);

/** One slip of the scanner often makes the whole doubt. With it mended, the wording fills the fields by itself. */
export function Reread({ wording }: { wording: string }): VNode {
  const [text, setText] = useState(wording);
  async function read(): Promise<void> {
    const [fields, another] = (await attempt('readPasted', { text }))?.value.entries ?? [];
    if (another) failure.value = { word: 'severalRead' };
    if (!fields || another) return;
    const kept = Object.fromEntries(Object.entries(typed.value).filter(([name]) => OF_THE_COMPILER.has(name)));
    update({ fields: { ...fields, ...kept, verbatim: text }, kind: kindOf(fields) });
    closeDialog();
  }
  return (
    <Dialog title={t('reread')} onSubmit={read} buttons={<Button look="main">{t('fillFields')}</Button>}>
      <Labelled label={t('rereadHelp')}>
        <TextArea name="wording" rows={7} value={text} onChange={setText} />
      </Labelled>
    </Dialog>
  );
}
