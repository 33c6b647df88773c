import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { LANGUAGES, type Language } from '../protocol.js';
import { groupOf } from './form/fields.js';
import { chooseFile } from './import.js';
import { Button, submitting } from './parts.js';
import { language, LANGUAGE_NAMES, t } from './say.js';
import { act, forms, overview } from './state.js';

const USUAL_STYLES: Readonly<Record<Language, string>> = { en: 'isbd', ka: 'georgia-2009', ru: 'gost-2018' };

/** For a folder with no bibliography in it. */
export function StartScreen(): VNode {
  const [chosen, setChosen] = useState<{ title: string; language?: Language; style?: string }>({ title: '' });
  const spoken = chosen.language ?? language.value;
  const fields = { title: chosen.title.trim(), language: spoken, style: chosen.style ?? USUAL_STYLES[spoken] };
  const styles = groupOf(forms.value?.settings).find(({ name }) => name === 'style')?.choices ?? [];
  const start = (): unknown => act('saveSettings', { base: { fields: {}, body: '' }, text: { fields, body: '' } });
  return (
    <div class="start">
      <p class="lead">{t('startLead', { folder: overview.value?.folder ?? '' })}</p>
      <form onSubmit={submitting(start)}>
        <h2>{t('startNew')}</h2>
        <label class="choice">
          <span>{t('startTitle')}</span>
          <input
            name="title"
            required
            value={chosen.title}
            onInput={({ currentTarget }) => setChosen({ ...chosen, title: currentTarget.value })}
          />
        </label>
        <label class="choice">
          <span>{t('startLanguage')}</span>
          <select
            name="language"
            value={spoken}
            onChange={({ currentTarget }) => setChosen({ ...chosen, language: currentTarget.value as Language })}
          >
            {LANGUAGES.map((code) => (
              <option value={code}>{LANGUAGE_NAMES[code]}</option>
            ))}
          </select>
        </label>
        <label class="choice">
          <span>{t('rules')}</span>
          <select
            name="style"
            value={fields.style}
            onChange={({ currentTarget }) => setChosen({ ...chosen, style: currentTarget.value })}
          >
            {styles.map(([value, name]) => (
              <option value={value}>{name}</option>
            ))}
          </select>
        </label>
        <p class="help">{t('startHelp')}</p>
        <Button look="main">{t('start')}</Button>
      </form>
      <section class="drop">
        <h2>{t('startImport')}</h2>
        <p>{t('importHelp')}</p>
        <p class="help">{t('dropHere')}</p>
        <Button onClick={chooseFile}>{t('chooseFile')}</Button>
      </section>
    </div>
  );
}
