// The boxes and lists outside the forms that the schema makes.
import type { ComponentChildren, JSX, VNode } from 'preact';
import type { SectionPath } from '../protocol.js';
import { t } from './say.js';
import { sections } from './state.js';

/** An element's own attributes, with a change told by the new value. */
type Props<Tag extends 'input' | 'textarea' | 'select', Value = string> = Omit<
  JSX.IntrinsicElements[Tag],
  'value' | 'onChange'
> & { readonly value: Value; readonly onChange: (value: Value) => unknown };

export const Labelled = ({ label, children }: { label: string; children: ComponentChildren }): VNode => (
  <label class="choice">
    <span>{label}</span>
    {children}
  </label>
);

export const Input = ({ onChange, ...own }: Props<'input'>): VNode => (
  <input {...(own as JSX.IntrinsicElements['input'])} onInput={({ currentTarget }) => onChange(currentTarget.value)} />
);

export const TextArea = ({ onChange, ...own }: Props<'textarea'>): VNode => (
  <textarea dir="auto" {...own} onInput={({ currentTarget }) => onChange(currentTarget.value)} />
);

export const SearchBox = ({ label = t('search'), ...own }: Props<'input'> & { label?: string }): VNode => (
  <Input type="search" aria-label={label} placeholder={label} {...own} />
);

export type Option<Value = string> = readonly [value: Value, label: string];

export const Select = <Value extends string>({
  options,
  onChange,
  ...own
}: Props<'select', Value> & { readonly options: readonly Option<Value>[] }): VNode => (
  <select
    {...(own as JSX.IntrinsicElements['select'])}
    onChange={({ currentTarget }) => onChange(currentTarget.value as Value)}
  >
    {options.map(([value, label]) => (
      <option value={value}>{label}</option>
    ))}
  </select>
);

/** The options, with a value that is none of them under its own name, so that it is not lost. */
export const including = (options: readonly Option[], value: string): readonly Option[] =>
  options.some(([own]) => own === value) ? options : [...options, [value, value]];

interface SectionChoiceProps {
  readonly label: string;
  readonly path: SectionPath;
  readonly onChange: (path: SectionPath) => unknown;
  /** A section that is not offered, nor those inside it. */
  readonly except?: SectionPath;
}

const indented = (path: SectionPath): string =>
  '\u2003'.repeat(Math.max(0, path.length - 1)) + (path.at(-1) ?? t('noSection'));

export function SectionChoice({ label, path, onChange, except }: SectionChoiceProps): VNode {
  const offered = sections.value.filter((one) => !except?.every((title, level) => one.path[level] === title));
  return (
    <Labelled label={label}>
      <Select
        value={JSON.stringify(path)}
        options={offered.map((one) => [JSON.stringify(one.path), indented(one.path)])}
        onChange={(value) => onChange(JSON.parse(value) as SectionPath)}
      />
    </Labelled>
  );
}
