import { FAILSAFE_SCHEMA, loadAll } from 'js-yaml';
import type { FieldPath } from '../model/diagnostic.js';
import { everydayField, loose } from '../schema/everyday.js';

interface Node {
  readonly offset: number;
  readonly children: Node[];
  value?: unknown;
}

/** The parser passes over a dash with nothing after it, which would give each later item the place of the next. */
function withEmptyItems(list: Node, items: readonly unknown[]): Node {
  if (list.children.length >= items.length) return list;
  const filled = list.children.filter(({ value }) => value !== null).reverse();
  const empty = { offset: list.offset, children: [] };
  return { ...list, children: items.map((item) => (item === null ? empty : (filled.pop() ?? empty))) };
}

function outline(source: string): Node {
  const root: Node = { offset: 0, children: [] };
  const open = [root];
  const blank = /(?:\s|#.*)*/y;
  loadAll(source, null, {
    schema: FAILSAFE_SCHEMA,
    listener(event, state) {
      if (event === 'open') {
        blank.lastIndex = state.position;
        open.push({ offset: state.position + (blank.exec(source)?.[0].length ?? 0), children: [] });
        return;
      }
      const node = open.pop() ?? root;
      node.value = state.result;
      // The parser first tries a value as a key, which wraps it in a node of its own.
      const [only] = node.children;
      const own = only && node.children.length === 1 && only.value === node.value ? only : node;
      open.at(-1)?.children.push(Array.isArray(own.value) ? withEmptyItems(own, own.value) : own);
    },
  });
  return root;
}

function placeOfKey(children: readonly Node[], field: string): number {
  const find = (fits: (key: string) => boolean): number =>
    children.findIndex(({ value }, place) => place % 2 === 0 && fits(String(value)));
  const own = find((key) => key.toLowerCase() === field.toLowerCase());
  return own >= 0 || field === '' ? own : find((key) => loose(everydayField(key) ?? key) === loose(field));
}

/** Finds the line and column, from 0, of the value at a path that opens with the document's number. */
export function locator(source: string): (path: FieldPath) => { line: number; column: number } {
  let root: Node | undefined;
  let lineStarts: number[] | undefined;
  return (path) => {
    let node: Node | undefined = (root ??= outline(source));
    let offset = 0;
    for (const step of path) {
      // One value may stand where a list could.
      if (step === 0 && node !== root && !Array.isArray(node?.value)) continue;
      const children: readonly Node[] =
        Array.isArray(node?.value) === (typeof step === 'number') || node === root ? (node?.children ?? []) : [];
      const index = typeof step === 'number' ? step : placeOfKey(children, step);
      offset = children[index]?.offset ?? offset;
      node = index < 0 ? undefined : children[typeof step === 'number' ? index : index + 1];
    }
    lineStarts ??= [0, ...Array.from(source.matchAll(/\n/g), ({ index }) => index + 1)];
    let [line, after] = [0, lineStarts.length];
    while (after - line > 1) {
      const middle = (line + after) >> 1;
      if ((lineStarts[middle] ?? 0) <= offset) line = middle;
      else after = middle;
    }
    return { line, column: offset - (lineStarts[line] ?? 0) };
  };
}
