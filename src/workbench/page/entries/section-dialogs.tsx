import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { SectionText } from '../../desk/sections.js';
import type { SectionPath } from '../../protocol.js';
import { cleanedFields, isSame } from '../../values.js';
import { TextBox } from '../form/boxes.js';
import { onFormKey } from '../form/cursor.js';
import { Fields, FormContext, groupOf } from '../form/fields.js';
import { Button, Dialog, SectionChoice } from '../parts.js';
import { t } from '../say.js';
import { act, closeDialog, forms, samePath, section } from '../state.js';

function finish(result: { value: SectionPath } | undefined): void {
  if (!result) return;
  section.value = result.value;
  closeDialog();
}

export function NewSection(): VNode {
  const [title, setTitle] = useState('');
  const [above, setAbove] = useState<SectionPath>(section.value.slice(0, -1));
  const add = async (): Promise<void> => finish(await act('addSection', { above, title }));
  return (
    <Dialog title={t('addSection')} onSubmit={add} buttons={<Button look="main">{t('add')}</Button>}>
      <label class="choice">
        <span>{t('sectionTitle')}</span>
        <input name="title" required value={title} onInput={({ currentTarget }) => setTitle(currentTarget.value)} />
      </label>
      <SectionChoice label={t('inside')} path={above} onChange={setAbove} />
    </Dialog>
  );
}

export const ProseField = ({
  label,
  value,
  onChange,
}: {
  label: string;
  value: string;
  onChange: (text: string) => void;
}): VNode => (
  <div class="field prose">
    <span class="label">{label}</span>
    <TextBox control={{ kind: 'lines' }} {...{ label, value, onChange }} />
    <p class="help">{t('proseHelp')}</p>
  </div>
);

export function SectionDialog({ path, base }: { path: SectionPath; base: SectionText }): VNode {
  const [{ fields, body }, setText] = useState(base);
  const [above, setAbove] = useState<SectionPath>(path.slice(0, -1));
  async function save(): Promise<void> {
    const text = { fields: cleanedFields(fields, base.fields), body };
    const saved = isSame(text, { ...base }) ? { value: path } : await act('saveSection', { path, base, text });
    const isMoved = saved && !samePath(above, path.slice(0, -1));
    finish(isMoved ? await act('moveSection', { path: saved.value, above }) : saved);
  }
  const remove = async (): Promise<void> =>
    finish((await act('deleteSection', { path })) && { value: path.slice(0, -1) });
  const buttons = (
    <>
      <Button look="main">{t('save')}</Button>
      <Button onClick={remove}>{t('deleteSection')}</Button>
    </>
  );
  return (
    <Dialog title={t('changeSection')} onSubmit={save} buttons={buttons}>
      <div onKeyDown={onFormKey}>
        <FormContext.Provider value={{ notices: [], isExplained: true }}>
          <Fields
            group={groupOf(forms.value?.section)}
            usual={['title', 'sort']}
            path={[]}
            value={fields}
            onChange={(next) => setText({ fields: next, body })}
          />
        </FormContext.Provider>
      </div>
      <SectionChoice label={t('inside')} path={above} except={path} onChange={setAbove} />
      <ProseField label={t('introduction')} value={body} onChange={(next) => setText({ fields, body: next })} />
    </Dialog>
  );
}
