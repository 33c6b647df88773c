// A form made from the schema. Each value is shown in the form that it has: plain, a list, or fields of its own.
import { createContext, type VNode } from 'preact';
import { useContext, useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { FieldPath } from '../../../model/diagnostic.js';
import type { Raw, RawMap } from '../../../model/record/index.js';
import { isList, isMap } from '../../../schema/shape.js';
import { fold } from '../../../text/search-words.js';
import type { Notice } from '../../protocol.js';
import type { Control, FormField } from '../../server/forms.js';
import { itemsOf, textOf } from '../../values.js';
import { attempt } from '../api.js';
import { IconButton } from '../parts.js';
import { t } from '../say.js';
import { groupOf } from '../state.js';
import { Box, choicesOf, TextBox } from './boxes.js';
import { focused, keyOf, noticesAt } from './cursor.js';
import { Suggest } from './suggest.js';
import { USUAL_INSIDE, WIDTHS } from './usual.js';

interface Surroundings {
  readonly notices: readonly Notice[];
  /** In the settings, every field is shown with its help. */
  readonly isExplained?: boolean;
}

export const FormContext = createContext<Surroundings>({ notices: [] });

/** The path of a value that is about to appear and should then have the cursor. */
let awaited: string | undefined;

/** The help names values as files have them, and the form by their labels. */
export function HelpText({ field }: { field: FormField }): VNode {
  const labels = new Map(choicesOf(field));
  return (
    <>{field.help.split('`').map((piece, index) => (index % 2 ? <code>{labels.get(piece) ?? piece}</code> : piece))}</>
  );
}

const unknownField = (name: string, each?: Control): FormField => ({
  kind: 'text',
  ...each,
  name,
  label: name,
  help: '',
});

interface ValueProps {
  readonly field: FormField;
  readonly path: FieldPath;
  readonly value: Raw;
  readonly onChange: (value: Raw) => void;
}

/** Names of the user's own, each with a value. */
function Pairs({ field, path, value, onChange }: ValueProps): VNode {
  const typed = Object.entries(isMap(value) ? value : {});
  const pairs = typed.some(([name]) => name === '') ? typed : [...typed, ['', ''] as const];
  const set = (index: number, name: string, inner: Raw): void => {
    // A name that another pair has would swallow it.
    const free = pairs.some(([other], at) => at !== index && other === name && name !== '') ? `${name} ` : name;
    onChange(Object.fromEntries(pairs.with(index, [free, inner])));
  };
  return (
    <div class="pairs">
      {pairs.map(([name, inner], index) => (
        <>
          <TextBox
            control={{ kind: 'text' }}
            label={`${field.label}: ${t('pairName')}`}
            value={name}
            onChange={(next) => set(index, next, inner)}
          />
          <Values
            field={{ ...unknownField(name, field.each), label: `${field.label}: ${name || t('pairValue')}` }}
            path={[...path, name]}
            value={inner}
            onChange={(next) => set(index, name, next)}
          />
        </>
      ))}
    </div>
  );
}

interface ItemProps extends ValueProps {
  readonly label: string;
  readonly id?: string;
  readonly describedBy?: string;
  readonly onAdd?: () => void;
  readonly onRemove?: () => void;
}

/** One value of a field. */
function Item({ field, path, value, label, id, describedBy, onChange, onAdd, onRemove }: ItemProps): VNode {
  const element = useRef<HTMLDivElement>(null);
  const { notices } = useContext(FormContext);
  useLayoutEffect(() => {
    if (awaited !== keyOf(path)) return;
    awaited = undefined;
    element.current?.querySelector<HTMLElement>('.box')?.focus();
  });
  const isBlank = textOf(value) === '' && !isMap(value) && !isList(value);
  const isLong =
    isMap(value) || (isBlank && (field.kind === 'fields' || field.kind === 'pairs' || field.name in USUAL_INSIDE));
  const hasParts = field.group !== undefined;

  async function open(): Promise<void> {
    const parts = isBlank ? [{}] : (await attempt('expand', { path, text: textOf(value) }))?.value;
    awaited = keyOf(path);
    if (parts) onChange(parts.length > 1 ? parts : parts[0]);
  }

  function commandOf({ key, shiftKey, altKey }: KeyboardEvent): (() => unknown) | undefined {
    if (key === 'Enter' && shiftKey) return onAdd;
    if (isLong) return undefined;
    if (key === 'Enter' && altKey && hasParts) return open;
    return key === 'Backspace' && isBlank ? onRemove : undefined;
  }

  function onKeyDown(event: KeyboardEvent): void {
    const command = commandOf(event);
    if (!command || event.defaultPrevented || field.kind === 'lines') return;
    event.preventDefault();
    command();
  }

  const shared = { field, path, value, onChange };
  const isInvalid = notices.some((notice) => notice.severity === 'error' && keyOf(notice.path ?? []) === keyOf(path));
  return (
    <div ref={element} class={isLong ? 'item long' : 'item'} data-path={keyOf(path)} onKeyDown={onKeyDown}>
      {isList(value) ? (
        <Values {...shared} />
      ) : !isLong ? (
        <Box control={field} {...{ path, label, id, describedBy, isInvalid, onChange }} value={textOf(value)} />
      ) : hasParts ? (
        <div class="inner" role="group" aria-label={label}>
          <Fields
            group={groupOf(field.group)}
            usual={USUAL_INSIDE[field.name]}
            path={path}
            value={isMap(value) ? value : {}}
            onChange={onChange}
          />
        </div>
      ) : (
        <Pairs {...shared} />
      )}
      <span class="tools">
        {hasParts && !isLong && (
          <IconButton icon="more" label={`${t('inParts')} (Alt+Enter)`} isSkipped onClick={open} />
        )}
        {onAdd && <IconButton icon="add" label={`${t('another')} (Shift+Enter)`} isSkipped onClick={onAdd} />}
        {onRemove && (
          <IconButton icon="close" label={`${t('remove')}: ${label}`} isSkipped={!isLong} onClick={onRemove} />
        )}
      </span>
    </div>
  );
}

/** All the values of a field. */
function Values({
  field,
  path,
  value,
  onChange,
  id,
  describedBy,
}: ValueProps & { id?: string; describedBy?: string }): VNode {
  const items = itemsOf(value).length > 0 ? itemsOf(value) : [''];
  const isMany = field.many || isList(value);
  const splice = (index: number, removed: number, added: readonly Raw[], cursor?: number): void => {
    const next = items.toSpliced(index, removed, ...added);
    if (cursor !== undefined) awaited = keyOf([...path, cursor]);
    onChange(next.length > 1 || isList(value) ? next : (next[0] ?? ''));
  };
  return (
    <div class="values">
      {items.map((item, index) => (
        <Item
          {...{ field, describedBy }}
          id={index === 0 ? id : undefined}
          label={index === 0 ? field.label : `${field.label} ${index + 1}`}
          path={isList(value) ? [...path, index] : path}
          value={item}
          onChange={(next) => splice(index, 1, isList(item) ? [next] : itemsOf(next))}
          onAdd={isMany ? () => splice(index + 1, 0, [''], index + 1) : undefined}
          onRemove={
            items.length > 1 || (isMap(item) && field.kind === 'text')
              ? () => splice(index, 1, [], Math.max(0, index - 1))
              : undefined
          }
        />
      ))}
    </div>
  );
}

function Field(props: ValueProps): VNode {
  const { field, path, value } = props;
  const id = useId();
  const { notices, isExplained } = useContext(FormContext);
  const severities = noticesAt(notices, path).map((notice) => notice.severity);
  const isPlain =
    field.kind !== 'fields' && field.kind !== 'pairs' && !itemsOf(value).some(isMap) && !(field.name in USUAL_INSIDE);
  const width = !isPlain ? 12 : isExplained ? 6 : (WIDTHS.get(field.name) ?? 12);
  const onFocusIn = (event: FocusEvent): void => {
    event.stopPropagation();
    focused.value = { field, path };
  };
  return (
    <div
      class={`field ${isPlain ? (severities.sort()[0] ?? '') : ''}`}
      style={{ gridColumn: `span ${width}` }}
      onFocusIn={onFocusIn}
      onFocusOut={() => (focused.value = undefined)}
    >
      {isPlain ? <label for={id}>{field.label}</label> : <span class="label">{field.label}</span>}
      <Values {...props} id={isPlain ? id : undefined} describedBy={`${id}-help`} />
      <p id={`${id}-help`} class="help" hidden={!isExplained}>
        <HelpText field={field} />
      </p>
    </div>
  );
}

function FieldMenu({ fields, onPick }: { fields: readonly FormField[]; onPick: (name: string) => void }): VNode {
  const [typed, setTyped] = useState('');
  const has = (text: string): boolean => fold(text).includes(fold(typed.trim()));
  const opening = fields.filter(({ label }) => fold(label).startsWith(fold(typed.trim())));
  const named = fields.filter(({ label, name }) => has(label) || has(name));
  const found = new Set([...opening, ...named, ...fields.filter(({ help }) => has(help))]);
  const offers = Array.from(found, ({ name, label, help }) => ({
    value: name,
    label,
    detail: help.replaceAll('`', ''),
  }));
  function pick(name: string): void {
    setTyped('');
    onPick(name);
  }
  return <Suggest isMenu label={t('addField')} value={typed} offers={offers} onInput={setTyped} onPick={pick} />;
}

interface FieldsProps {
  readonly group: readonly FormField[];
  /** The fields to show even when they are empty. Default: the first few. */
  readonly usual?: readonly string[];
  /** Fields that stand after the others. */
  readonly last?: readonly string[];
  /** Fields that are entered elsewhere. */
  readonly hidden?: readonly string[];
  readonly path: FieldPath;
  readonly value: RawMap;
  readonly onChange: (value: RawMap) => void;
}

const FEW = 3;

/** The usual fields, then any others that have a value, and a menu of the rest. */
export function Fields({ group, usual, last = [], hidden = [], path, value, onChange }: FieldsProps): VNode {
  const { isExplained } = useContext(FormContext);
  const all = group.map(({ name }) => name);
  // A record's own first fields are its type and language.
  const first =
    isExplained || all.length <= FEW + 1 ? all : all.includes('versions') ? ['author', 'title'] : all.slice(0, FEW);
  const own = Object.keys(value).filter((name) => !last.includes(name));
  const names = [...new Set([...(usual ?? first).filter((name) => all.includes(name)), ...own, ...last])].filter(
    (name) => !hidden.includes(name),
  );
  const rest = group.filter(({ name }) => !names.includes(name) && !hidden.includes(name));
  function add(name: string): void {
    awaited = keyOf([...path, name]);
    onChange({ ...value, [name]: '' });
  }
  return (
    <div class="fields">
      {names.map((name) => (
        <Field
          key={name}
          field={group.find((field) => field.name === name) ?? unknownField(name)}
          path={[...path, name]}
          value={value[name]}
          onChange={(next) => onChange({ ...value, [name]: next })}
        />
      ))}
      {rest.length > 0 && <FieldMenu fields={rest} onPick={add} />}
    </div>
  );
}
