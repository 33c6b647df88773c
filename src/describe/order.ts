/** An element of a description, with the field that it comes from. */
export type Placed<T> = readonly [field: string, element: T];

export const placed = <T>(field: string, elements: readonly (T | false | undefined)[]): Placed<T>[] =>
  elements.filter((element): element is T => !!element).map((element) => [field, element]);

/**
 * The elements, with those of the fields in `order` changing places among themselves. A field that is named more than
 * once gives one element at each mention, and all the rest at its last.
 */
export function inOrder<T>(all: readonly Placed<T>[], order: readonly string[] | undefined): T[] {
  if (!order) return all.map(([, element]) => element);
  const waiting = new Set(all);
  const moved = order.flatMap((name, index) => {
    const own = [...waiting].filter(([field]) => field === name);
    const taken = order.includes(name, index + 1) ? own.slice(0, 1) : own;
    for (const one of taken) waiting.delete(one);
    return taken;
  });
  return all.map((one) => (waiting.has(one) ? one : (moved.shift() ?? one))[1]);
}
