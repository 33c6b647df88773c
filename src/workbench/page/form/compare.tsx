import type { VNode } from 'preact';
import { useId } from 'preact/hooks';
import type { Raw, RawMap } from '../../../model/record/index.js';
import { isList, isMap } from '../../../schema/shape.js';
import type { FormField } from '../../server/forms.js';
import { isSame, itemsOf, textOf } from '../../values.js';
import { t } from '../say.js';
import { fieldIn } from '../state.js';

function inWords(raw: Raw, field: FormField | undefined): string {
  if (isList(raw)) return raw.map((item) => inWords(item, field)).join('\n');
  if (!isMap(raw)) return field?.choices?.find(([value]) => value === raw)?.[1] ?? textOf(raw);
  const parts = Object.entries(raw).map(([name, value]) => {
    const inner = fieldIn(field?.group, name);
    return `${inner?.label ?? name}: ${inWords(value, inner)}`;
  });
  return parts.join('; ');
}

const wordsIn = (text: string): string[] => text.split(/([\p{L}\p{N}\p{M}]+|\s+)/u).filter(Boolean);

/** A text with the words and signs marked that another lacks. */
export function Marked({ text, against }: { text: string; against: string }): VNode {
  const left = new Map<string, number>();
  const key = (word: string): string => word.replace(/\p{Pd}/gu, '-');
  for (const word of wordsIn(against)) left.set(key(word), (left.get(key(word)) ?? 0) + 1);
  const pieces = wordsIn(text).map((word) => {
    const count = left.get(key(word)) ?? 0;
    left.set(key(word), count - 1);
    return count > 0 || word.trim() === '' || against === '' ? word : <mark>{word}</mark>;
  });
  return <>{pieces}</>;
}

/** Whether a text lacks more of another's words than a style's own wording would explain. */
export function lacksWords(text: string, original: string): boolean {
  const stems = (whole: string): string[] => whole.toLowerCase().match(/(?<![\p{L}\p{N}])[\p{L}\p{N}]{3}/gu) ?? [];
  const [own, wanted] = [new Set(stems(text)), stems(original)];
  return wanted.filter((stem) => !own.has(stem)).length > wanted.length / 10;
}

/** Both sides' values, where a field can hold them. */
export function joined(a: Raw, b: Raw, field: FormField | undefined): Raw {
  if (field?.kind === 'lines' && (isMap(a) || isMap(b))) return undefined;
  if (field?.kind === 'lines') return `${textOf(a)}\n\n${textOf(b)}`;
  if (field?.kind === 'pairs' && isMap(a) && isMap(b)) return { ...b, ...a };
  return field?.many
    ? [...itemsOf(a), ...itemsOf(b).filter((item) => !itemsOf(a).some((own) => isSame(own, item)))]
    : undefined;
}

interface CompareProps {
  readonly group: readonly FormField[];
  readonly titles: readonly [string, string];
  readonly sides: readonly [RawMap, RawMap];
  readonly names: readonly string[];
  readonly chosen: RawMap;
  readonly onChange: (chosen: RawMap) => void;
}

/** Two versions side by side, with a choice for each field in which they differ. */
export function Compare({ group, titles, sides, names, chosen, onChange }: CompareProps): VNode {
  const id = useId();
  function row(name: string): VNode {
    const field = group.find((one) => one.name === name);
    const [a, b] = sides.map((side) => side[name]);
    const texts = [inWords(a, field), inWords(b, field)];
    const both = texts.every(Boolean) ? joined(a, b, field) : undefined;
    const choice = (value: Raw, text: VNode | string): VNode => (
      <label>
        <input
          type="radio"
          name={id + name}
          checked={isSame(chosen[name], value)}
          onChange={() => onChange({ ...chosen, [name]: value })}
        />
        <span>{text}</span>
      </label>
    );
    return (
      <tr>
        <th scope="row">{field?.label ?? name}</th>
        {isSame(a, b) ? (
          <td class="same" colSpan={3}>
            {texts[0]}
          </td>
        ) : (
          <>
            {[a, b].map((value, side) => (
              <td>
                {choice(
                  value,
                  texts[side] ? <Marked text={texts[side]} against={texts[1 - side] ?? ''} /> : <i>{t('nothing')}</i>,
                )}
              </td>
            ))}
            <td class="both">
              {both !== undefined && !isSame(both, a) && !isSame(both, b) && choice(both, t('both'))}
            </td>
          </>
        )}
      </tr>
    );
  }
  return (
    <table class="compare">
      <thead>
        <tr>
          <th scope="col">{t('field')}</th>
          <th scope="col">{titles[0]}</th>
          <th scope="col" colSpan={2}>
            {titles[1]}
          </th>
        </tr>
      </thead>
      <tbody>{names.map(row)}</tbody>
    </table>
  );
}
