import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Row, Selection } from '../../desk/list.js';
import { ask, report, useAnswer } from '../api.js';
import { Empty, RowText } from '../parts.js';
import { t } from '../say.js';
import { draft, open } from './editor.js';

/** In pixels. Rows are all of one height, so the place of any of them is known without drawing those before it. */
const ROW = 66;
const BLOCK = 20;

/** Entries that are ticked for an action on several, or all that the list holds. */
export const ticked = signal<readonly Row[] | 'all'>([]);

export const hasSeveral = (): boolean => ticked.value === 'all' || ticked.value.length > 1;

export async function rowsAt(selection: Selection, from: number, count = 1): Promise<readonly Row[]> {
  const window = await ask('list', { selection, from, count }).catch(report);
  return window?.rows.slice(from - window.from) ?? [];
}

export function EntryList({ selection, empty }: { selection: Selection; empty: string }): VNode {
  const element = useRef<HTMLDivElement>(null);
  const [block, setBlock] = useState(0);
  const count = 2 * BLOCK + Math.ceil(innerHeight / ROW);
  const window = useAnswer('list', { selection, from: Math.max(0, block * BLOCK - BLOCK / 2), count });
  const ref = draft.value?.ref;
  const current =
    useAnswer('position', ref && { selection, ref: { id: ref.id, file: ref.file, line: ref.line } }) ?? -1;
  const aimed = useRef(current);
  const key = JSON.stringify(selection);

  useLayoutEffect(() => {
    element.current?.scrollTo(0, 0);
    ticked.value = [];
  }, [key]);
  useEffect(() => {
    const list = element.current;
    aimed.current = current;
    if (!list || current < 0) return;
    list.scrollTop = Math.min(current * ROW, Math.max(list.scrollTop, (current + 1) * ROW - list.clientHeight));
  }, [current, key]);

  const isTicked = (row: Row): boolean => ticked.value === 'all' || ticked.value.some(({ id }) => id === row.id);

  async function tickUpTo(index: number): Promise<void> {
    ticked.value = await rowsAt(selection, Math.min(index, current), Math.abs(index - current) + 1);
  }

  async function choose(row: Row, index: number, { shiftKey, ctrlKey, metaKey }: MouseEvent): Promise<void> {
    if (shiftKey && current >= 0) await tickUpTo(index);
    else if (ctrlKey || metaKey) {
      const own = current >= 0 && draft.value?.opened ? [draft.value.opened.row] : [];
      const before = ticked.value === 'all' || ticked.value.length === 0 ? own : ticked.value;
      const others = before.filter(({ id }) => id !== row.id);
      ticked.value = isTicked(row) ? others : [...others, row];
    } else {
      ticked.value = [];
      await open(row);
    }
  }

  async function step(index: number, isExtending: boolean): Promise<void> {
    aimed.current = index;
    if (isExtending && current >= 0) return tickUpTo(index);
    const [row] = await rowsAt(selection, index);
    ticked.value = [];
    if (row && aimed.current === index) await open(row);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const total = window?.total ?? 0;
    const by = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10, Home: -total, End: total }[event.key];
    if (by !== undefined) void step(Math.max(0, Math.min(total - 1, aimed.current + by)), event.shiftKey);
    else if (event.code === 'KeyA' && (event.ctrlKey || event.metaKey)) ticked.value = 'all';
    else if (event.key === 'Escape') ticked.value = [];
    else if (event.key === 'Enter') document.querySelector<HTMLElement>('.entry .fields .box')?.focus();
    else return;
    event.preventDefault();
  }

  if (!window || window.total === 0) return <div class="rows">{window && <Empty>{empty}</Empty>}</div>;
  const { total, from, rows } = window;
  return (
    <>
      <div
        ref={element}
        class="rows"
        role="listbox"
        aria-label={t('entries')}
        aria-multiselectable="true"
        aria-activedescendant={rows[current - from] && `row-${current}`}
        tabIndex={0}
        onScroll={({ currentTarget }) => setBlock(Math.floor(currentTarget.scrollTop / ROW / BLOCK))}
        onKeyDown={onKeyDown}
      >
        <div role="presentation" style={{ height: `${total * ROW}px`, paddingTop: `${from * ROW}px` }}>
          {rows.map((row, place) => (
            <div
              key={from + place}
              id={`row-${from + place}`}
              class={`row ${row.mark ?? ''}`}
              role="option"
              aria-selected={isTicked(row) || from + place === current}
              aria-setsize={total}
              aria-posinset={from + place + 1}
              onClick={(event) => void choose(row, from + place, event)}
            >
              <RowText row={row} />
              {row.mark && (
                <span class="mark" role="img" aria-label={t(`${row.mark}Mark`)} title={t(`${row.mark}Mark`)} />
              )}
            </div>
          ))}
        </div>
      </div>
      <p class="total" role="status">
        {t('total', { count: total })}
      </p>
    </>
  );
}
