import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { LANGUAGES, type Language } from '../protocol.js';
import { attempt } from './api.js';
import { chooseFile } from './import.js';
import { Input, Labelled, Select } from './inputs.js';
import { Button, submitting } from './parts.js';
import { language, LANGUAGE_NAMES, t } from './say.js';
import { fieldIn, forms, overview } from './state.js';

const USUAL_STYLES: Readonly<Record<Language, string>> = { en: 'isbd', ka: 'georgia-2009', ru: 'gost-2018' };

/** For a folder with no bibliography in it. */
export function StartScreen(): VNode {
  const [chosen, setChosen] = useState<{ title: string; language?: Language; style?: string }>({ title: '' });
  const spoken = chosen.language ?? language.value;
  const fields = { title: chosen.title.trim(), language: spoken, style: chosen.style ?? USUAL_STYLES[spoken] };
  const styles = fieldIn(forms.value?.settings, 'style')?.choices ?? [];
  const start = (): unknown => attempt('saveSettings', { base: { fields: {}, body: '' }, text: { fields, body: '' } });
  return (
    <div class="start">
      <p class="lead">{t('startLead', { folder: overview.value?.folder ?? '' })}</p>
      <form onSubmit={submitting(start)}>
        <h2>{t('startNew')}</h2>
        <Labelled label={t('startTitle')}>
          <Input name="title" required value={chosen.title} onChange={(title) => setChosen({ ...chosen, title })} />
        </Labelled>
        <Labelled label={t('startLanguage')}>
          <Select
            name="language"
            value={spoken}
            options={LANGUAGES.map((code) => [code, LANGUAGE_NAMES[code]])}
            onChange={(code) => setChosen({ ...chosen, language: code })}
          />
        </Labelled>
        <Labelled label={t('rules')}>
          <Select
            name="style"
            value={fields.style}
            options={styles}
            onChange={(style) => setChosen({ ...chosen, style })}
          />
        </Labelled>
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
