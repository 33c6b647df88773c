import type { Description } from '../model/description.js';
import type { Item } from '../model/record/index.js';

/** The description, after `mark` if the item was not examined de visu. The mark is no part of the heading. */
export function markUnseen(description: Description, { unseen }: Item, mark: string): Description {
  const [first] = description;
  if (!unseen || !first || mark === 'none') return description;
  return description.with(0, { kind: first.kind, children: [mark, ...first.children] });
}
