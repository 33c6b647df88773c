import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { RawMap } from '../../../model/record/index.js';
import type { Opened } from '../../desk/entries.js';
import type { Row } from '../../desk/list.js';
import { cleanedFields, isSame, itemsOf, without } from '../../values.js';
import { useAnswer } from '../api.js';
import { Compare, joined } from '../form/compare.js';
import { Button, Description, Notices } from '../parts.js';
import { t } from '../say.js';
import { act, forms, groupOf, samePath } from '../state.js';

/** These belong to the entry that stays, whichever words it takes. */
const OWN = ['id', 'formerIds', 'section'];

/** Ways to name a host, of which an entry may have one. */
const HOSTS = ['journal', 'newspaper', 'in'];

/** The compiler's own work, of which nothing should go unasked. */
const ADDED_UP = ['annotation', 'subjects', 'localities', 'about', 'seeAlso', 'alsoIn'];

/** The kept entry's fields, with what only the other has. */
function proposal(kept: RawMap, other: RawMap): RawMap {
  const hasOtherHost = HOSTS.some((name) => kept[name] && !other[name]) && HOSTS.some((name) => other[name]);
  const locating = hasOtherHost ? [...HOSTS, 'year', 'date', 'volume', 'issue', 'pages'] : [];
  const both = groupOf(forms.value?.entry)
    .filter(({ name }) => ADDED_UP.includes(name) && kept[name] && other[name] && !isSame(kept[name], other[name]))
    .map((field) => [field.name, joined(kept[field.name], other[field.name], field) ?? kept[field.name]] as const);
  return { ...without(other, ...OWN, 'verbatim', 'doubt', 'draft', ...locating), ...kept, ...Object.fromEntries(both) };
}

function Sides({ sides, onDone }: { sides: readonly [Opened, Opened]; onDone?: () => void }): VNode {
  const [isSwapped, setSwapped] = useState(false);
  const [keep, drop] = isSwapped ? [sides[1], sides[0]] : sides;
  const [picked, setPicked] = useState<RawMap>();
  const [refers, setRefers] = useState(false);
  const chosen = picked ?? proposal(keep.fields, drop.fields);
  const alsoIn = refers ? [...itemsOf(chosen['alsoIn']), drop.section.join(' / ')] : chosen['alsoIn'];
  const fields = cleanedFields({ ...chosen, alsoIn }, keep.fields);
  const composed = useAnswer('compose', { fields });
  const nameOf = ({ row }: Opened): string =>
    row.number === undefined ? row.id : t('numbered', { number: String(row.number) });
  const shown = ({ row, fields: base }: Opened): { ref: Row; base: RawMap } => ({ ref: row, base });
  function swap(keepsSecond: boolean): void {
    setSwapped(keepsSecond);
    setPicked(undefined);
  }
  const finishing = (work: () => Promise<unknown>) => async (): Promise<unknown> => (await work()) && onDone?.();
  return (
    <section class="page merge" aria-label={t('merge')}>
      <h2>{t('mergeTitle', { first: nameOf(sides[0]), second: nameOf(sides[1]) })}</h2>
      <Compare
        group={groupOf(forms.value?.entry)}
        titles={[nameOf(sides[0]), nameOf(sides[1])]}
        sides={[sides[0].fields, sides[1].fields]}
        names={Object.keys(without({ ...sides[0].fields, ...sides[1].fields }, ...OWN))}
        chosen={chosen}
        onChange={setPicked}
      />
      <h3>{t('mergeResult')}</h3>
      <div class="card">{composed && <Description composed={composed} />}</div>
      <Notices notices={composed?.notices.filter(({ severity }) => severity === 'error') ?? []} />
      <fieldset>
        <legend>{t('mergeKeeps')}</legend>
        {sides.map((side, index) => (
          <label>
            <input type="radio" name="keeps" checked={side === keep} onChange={() => swap(index === 1)} />{' '}
            {[nameOf(side), side.section.join(' / ')].filter(Boolean).join(', ')}
          </label>
        ))}
        {drop.section.length > 0 && !samePath(keep.section, drop.section) && (
          <label>
            <input type="checkbox" checked={refers} onChange={() => setRefers(!refers)} />{' '}
            {t('mergeRefers', { title: drop.section.join(' / ') })}
          </label>
        )}
        <p class="help">{t('mergeHelp')}</p>
      </fieldset>
      <div class="buttons pinned">
        <Button
          look="main"
          onClick={finishing(() => act('mergeEntries', { keep: shown(keep), drop: shown(drop), fields }))}
        >
          {t('merge')}
        </Button>
        <Button onClick={finishing(() => act('tellApart', { refs: [sides[0].row, sides[1].row] }))}>
          {t('notDuplicates')}
        </Button>
      </div>
    </section>
  );
}

export function Merge({ pair, onDone }: { pair: readonly [Row, Row]; onDone?: () => void }): VNode {
  const [first, second] = [useAnswer('openEntry', { ref: pair[0] }), useAnswer('openEntry', { ref: pair[1] })];
  if (!first || !second) return <div class="page" />;
  return <Sides key={JSON.stringify([first.fields, second.fields])} sides={[first, second]} onDone={onDone} />;
}
