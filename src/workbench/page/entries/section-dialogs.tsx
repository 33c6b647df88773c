import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { SectionText } from '../../desk/sections.js';
import type { SectionPath } from '../../protocol.js';
import { cleanedFields, isSame } from '../../values.js';
import { ProseField } from '../form/boxes.js';
import { onFormKey } from '../form/cursor.js';
import { Fields, FormContext } from '../form/fields.js';
import { Input, Labelled, SectionChoice } from '../inputs.js';
import { Button, Dialog } from '../parts.js';
import { t } from '../say.js';
import { act, closeDialog, forms, groupOf, samePath, section } from '../state.js';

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
      <Labelled label={t('sectionTitle')}>
        <Input name="title" required value={title} onChange={setTitle} />
      </Labelled>
      <SectionChoice label={t('inside')} path={above} onChange={setAbove} />
    </Dialog>
  );
}

export function SectionDialog(opened: { path: SectionPath; base: SectionText }): VNode {
  // If it is saved and then cannot be moved, the dialog stays open on what was saved.
  const [{ path, base }, setStored] = useState(opened);
  const [{ fields, body }, setText] = useState(base);
  const [above, setAbove] = useState<SectionPath>(path.slice(0, -1));
  async function save(): Promise<void> {
    const text = { fields: cleanedFields(fields, base.fields), body };
    const saved = isSame(text, { ...base }) ? { value: path } : await act('saveSection', { path, base, text });
    if (!saved || samePath(above, path.slice(0, -1))) return finish(saved);
    setStored({ path: saved.value, base: text });
    finish(await act('moveSection', { path: saved.value, above }));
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
