import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { RawMap } from '../../model/record/index.js';
import type { SectionText } from '../desk/sections.js';
import type { FormField } from '../server/forms.js';
import { cleanedFields, isSame, textOf, without } from '../values.js';
import { failure, useAnswer } from './api.js';
import { Conflict } from './conflict.js';
import { ProseField } from './form/boxes.js';
import { onFormKey } from './form/cursor.js';
import { Fields, FormContext } from './form/fields.js';
import { Button, SideMenu, submitting } from './parts.js';
import { t } from './say.js';
import { act, dialog, forms, groupOf, unsaved } from './state.js';

/** A setting that no page names stands on the last. */
const PAGES = {
  titlePage: 'title subtitle compiler editor sponsor place publisher year isbn',
  preface: '',
  rules: 'style language options',
  arrangement:
    'group sort repeatedHeading omit scripts indexes indexRoles indexCredits indexOmit indexTitles titleReferences person firstNumber numberSections numberSources lists abbreviations',
  theBook: 'print cover frontispiece',
  theCards: 'cards',
  theSite: 'theme url site citeAs',
  otherSettings: '',
};

type Page = keyof typeof PAGES;

const PAGE_NAMES = Object.keys(PAGES) as Page[];

const pageOf = (name: string): Page =>
  PAGE_NAMES.find((page) => PAGES[page].split(' ').includes(name)) ?? 'otherSettings';

const BODY = '\0body';

const flat = ({ fields, body }: SectionText): RawMap => ({ ...fields, [BODY]: body });

const parted = (all: RawMap): SectionText => ({ fields: without(all, BODY), body: textOf(all[BODY]) });

/** The options are those of the style that is chosen. */
function settingFields(style: string): FormField[] {
  const { settings, options = {} } = forms.value ?? {};
  return groupOf(settings).map((field) =>
    field.name === 'options' ? { ...field, kind: 'fields', group: options[style] ?? options['isbd'] } : field,
  );
}

function SettingsForm({ stored }: { stored: SectionText }): VNode {
  const [page, setPage] = useState<Page>('titlePage');
  const [edited, setEdited] = useState<{ base: SectionText; text: SectionText }>();
  const { base, text } = edited ?? { base: stored, text: stored };
  const typed = { fields: cleanedFields(text.fields, base.fields), body: text.body };
  const isDirty = !isSame(flat(typed), flat(base));
  const all = settingFields(textOf(typed.fields['style']));
  const change = (changes: Partial<SectionText>): void => setEdited({ base, text: { ...text, ...changes } });

  async function save(from = base, mine = typed): Promise<boolean> {
    const result = await act('saveSettings', { base: from, text: mine });
    const theirs = result?.value;
    if (theirs) {
      const group = [...all, { name: BODY, label: t('preface'), help: '', kind: 'lines' as const }];
      const settle = (chosen: RawMap): unknown => save(theirs, parted(cleanedFields(chosen, flat(theirs))));
      dialog.value = (
        <Conflict group={group} base={flat(from)} mine={flat(mine)} theirs={flat(theirs)} onSettle={settle} />
      );
    } else if (result) setEdited((now) => ({ base: mine, text: now && from === base ? now.text : mine }));
    return theirs === null;
  }

  function discard(): void {
    setEdited(undefined);
    failure.value = undefined;
  }

  const latest = useRef({ isDirty, save });
  latest.current = { isDirty, save };
  useEffect(() => {
    const guard = { isDirty: () => latest.current.isDirty, save: () => latest.current.save() };
    unsaved.add(guard);
    return () => void unsaved.delete(guard);
  }, []);
  // The form follows the file until something is typed in it.
  useEffect(() => {
    if (!latest.current.isDirty) setEdited(undefined);
  }, [JSON.stringify(stored)]);

  const isElsewhere = (name: string): boolean => pageOf(name) !== page;
  return (
    <div class="panes">
      <SideMenu title={t('settings')} names={PAGE_NAMES} current={page} onChoose={setPage} />
      <form key={page} class="page settings" onSubmit={submitting(() => save())} onKeyDown={onFormKey}>
        <h2>{t(page)}</h2>
        {page === 'preface' ? (
          <ProseField label={t('prefaceText')} value={text.body} onChange={(body) => change({ body })} />
        ) : (
          <FormContext.Provider value={{ notices: failure.value?.notices ?? [], isExplained: true }}>
            <Fields
              group={all}
              usual={[...PAGES[page].split(' '), ...all.map(({ name }) => name)]}
              hidden={[...all.map(({ name }) => name), ...Object.keys(text.fields)].filter(isElsewhere)}
              path={[]}
              value={text.fields}
              onChange={(fields) => change({ fields })}
            />
          </FormContext.Provider>
        )}
        <div class="buttons pinned">
          <Button look="main" keys="Ctrl+S">
            {t('save')}
          </Button>
          {isDirty && (
            <Button look="quiet" onClick={discard}>
              {t('discard')}
            </Button>
          )}
          <span class="status" role="status">
            {isDirty && t('unsaved')}
          </span>
        </div>
      </form>
    </div>
  );
}

export function SettingsScreen(): VNode | null {
  const stored = useAnswer('openSettings', {});
  return stored ? <SettingsForm stored={stored} /> : null;
}
