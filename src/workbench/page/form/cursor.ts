// Where the cursor is in a form, and how it moves.
import { signal } from '@preact/signals';
import type { FieldPath } from '../../../model/diagnostic.js';
import type { Notice } from '../../protocol.js';
import type { FormField } from '../../server/forms.js';

/** The field that has the cursor, whose help the entry's pane shows. */
export const focused = signal<{ field: FormField; path: FieldPath } | undefined>(undefined);

export const keyOf = (path: FieldPath): string => path.filter((step) => step !== 0).join('.');

/** The notices about a field, or about anything inside it. */
export const noticesAt = (notices: readonly Notice[], path: FieldPath): Notice[] =>
  notices.filter((notice) => `${keyOf(notice.path ?? [])}.`.startsWith(`${keyOf(path)}.`));

/** Puts the cursor in the field at a path, or in the nearest around it. */
export function focusField(path: FieldPath): void {
  const box = document.querySelector<HTMLElement>(`[data-path="${CSS.escape(keyOf(path))}"] .box`);
  if (box) box.focus();
  else if (path.length > 1) focusField(path.slice(0, -1));
}

/** Enter goes on to the next box, as on a printed form, instead of sending it. */
export function onFormKey(event: KeyboardEvent): void {
  const { key, target, currentTarget, ctrlKey, metaKey, defaultPrevented, isComposing } = event;
  const box = target as HTMLElement;
  if (key !== 'Enter' || ctrlKey || metaKey || defaultPrevented || isComposing) return;
  if (!box.matches('.box, .menu') || box.closest('.lines')) return;
  event.preventDefault();
  const boxes = [...(currentTarget as HTMLElement).querySelectorAll<HTMLElement>('.box')];
  if (boxes.includes(box)) boxes[boxes.indexOf(box) + 1]?.focus();
}
