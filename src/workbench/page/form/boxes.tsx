import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { FieldPath } from '../../../model/diagnostic.js';
import type { Control } from '../../server/forms.js';
import { HOLDS_ID, vocabularyOf } from '../../vocabulary.js';
import { useAnswer } from '../api.js';
import { including, Select, type Option } from '../inputs.js';
import { figure, language, t } from '../say.js';
import { Suggest, type Offer } from './suggest.js';

interface BoxProps {
  readonly control: Control;
  readonly path: FieldPath;
  readonly label: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
  readonly id?: string;
  readonly describedBy?: string;
  readonly isInvalid?: boolean;
}

/** These run to several lines, which a box with offers cannot show. */
const WORDY = ['subtitle', 'responsibility', 'notes'];

const LANGUAGE_FIELD = /^(?:lang|language|textLanguage|summaryLanguage)$/;
const LANGUAGES = 'ka ru en de fr uk hy az ab os tr el la it es pl cs bg fa ar he zh ja'.split(' ');

function CompletingBox({ path, value, onChange, control: _, ...shared }: BoxProps): VNode {
  const [typed, setTyped] = useState('');
  const terms = useAnswer('complete', typed.trim() && typed === value ? { path, typed } : undefined) ?? [];
  const offers = terms.map(({ value: term, count, detail }) => ({
    value: term,
    detail: detail ?? (count ? figure(count) : ''),
  }));
  function onInput(text: string): void {
    setTyped(text);
    onChange(text);
  }
  return <Suggest {...shared} value={value} offers={offers} onInput={onInput} onPick={onChange} />;
}

function LanguageBox({ value, onChange, control: _, path: __, ...shared }: BoxProps): VNode {
  const names = new Intl.DisplayNames([language.value, 'en'], { type: 'language' });
  const all = LANGUAGES.map((code): Offer => ({ value: code, label: names.of(code), detail: code }));
  const offers = all.filter(({ value: code, label }) => `${code} ${label}`.toLowerCase().includes(value.toLowerCase()));
  return <Suggest {...shared} value={value} offers={offers} onInput={onChange} onPick={onChange} />;
}

export const choicesOf = ({ kind, choices = [] }: Control): readonly Option[] =>
  kind === 'flag'
    ? [
        ['true', t('yes')],
        ['false', t('no')],
      ]
    : choices;

function ChoiceBox({ control, label, value, onChange, id, describedBy, isInvalid }: BoxProps): VNode {
  const choices = choicesOf(control);
  const known = choices.find(([word]) => word.toLowerCase() === value.toLowerCase())?.[0] ?? value;
  return (
    <Select
      id={id}
      class="box"
      aria-label={label}
      aria-describedby={describedBy}
      aria-invalid={isInvalid}
      value={known}
      options={including([['', t('asUsual')], ...choices], known)}
      onChange={onChange}
    />
  );
}

/** It grows with its text, which an unseen copy in the same place measures. */
export const TextBox = ({
  control,
  label,
  value,
  onChange,
  id,
  describedBy,
  isInvalid,
}: Omit<BoxProps, 'path'>): VNode => (
  <div class={`growing ${control.kind}`} data-text={`${value} `}>
    <textarea
      id={id}
      class="box"
      rows={1}
      dir="auto"
      spellcheck={control.kind === 'lines'}
      aria-label={label}
      aria-describedby={describedBy}
      aria-invalid={isInvalid}
      value={value}
      onInput={({ currentTarget: { value: typed } }) =>
        onChange(control.kind === 'lines' ? typed : typed.replace(/\s*\n\s*/g, ' '))
      }
    />
  </div>
);

export const ProseField = (box: Pick<BoxProps, 'label' | 'value' | 'onChange'>): VNode => (
  <div class="field prose">
    <span class="label">{box.label}</span>
    <TextBox control={{ kind: 'lines' }} {...box} />
    <p class="help">{t('proseHelp')}</p>
  </div>
);

/** The box for one plain value. */
export function Box(props: BoxProps): VNode {
  const { control, path } = props;
  const name = String(path.findLast((step) => typeof step === 'string'));
  const vocabulary = vocabularyOf(path);
  if (control.kind === 'choice' || control.kind === 'flag') return <ChoiceBox {...props} />;
  if (LANGUAGE_FIELD.test(name)) return <LanguageBox {...props} />;
  const completes = vocabulary
    ? !WORDY.includes(vocabulary)
    : HOLDS_ID.test(name) || name === 'alsoIn' || path.join() === 'section';
  return completes ? <CompletingBox {...props} /> : <TextBox {...props} />;
}
