import { computed, signal } from '@preact/signals';
import type { ComponentChild } from 'preact';
import type { Overview, SectionOutline } from '../desk/overview.js';
import type { FormField, Forms } from '../server/forms.js';
import type { Word } from '../words/page.js';
import { ask, attempt, report, type Action, type Input, type Output } from './api.js';
import { said, t } from './say.js';

type Screen = 'entries' | 'doubts' | 'duplicates' | 'names' | 'corrections' | 'problems' | 'settings' | 'publish';

export const screen = signal<Screen>('entries');
export const overview = signal<Overview | undefined>(undefined);
export const forms = signal<Forms | undefined>(undefined);
export const siteUrl = signal('');
/** How far each document that is being made has come, from 0 to 1. */
export const progress = signal<Readonly<Record<string, number>>>({});
export const dialog = signal<ComponentChild>(undefined);
/** The section that the list shows, and that new entries go into. */
export const section = signal<readonly string[]>([]);

export const groupOf = (place: number | undefined): readonly FormField[] => forms.value?.groups[place ?? -1] ?? [];

export const fieldIn = (place: number | undefined, name: string): FormField | undefined =>
  groupOf(place).find((field) => field.name === name);

const flattened = (outline: SectionOutline): SectionOutline[] => [outline, ...outline.sections.flatMap(flattened)];

/** Every section in reading order, from the bibliography as a whole down. */
export const sections = computed(() => {
  const outline = overview.value?.bibliography?.outline;
  return outline ? flattened(outline) : [];
});

export const samePath = (a: readonly string[], b: readonly string[]): boolean => a.join('\n') === b.join('\n');

interface Toast {
  /** Put into words when it is shown, so that it follows the language. */
  readonly text: () => string;
  readonly action?: { readonly label: Word; readonly run: () => unknown };
}

export const toast = signal<Toast | undefined>(undefined);

export const closeDialog = (): void => void (dialog.value = undefined);

export async function refreshOverview(): Promise<void> {
  overview.value = (await ask('overview', {}).catch(report)) ?? overview.value;
  if (!sections.value.some(({ path }) => samePath(path, section.value))) section.value = [];
}

export async function travel(direction: 'undo' | 'redo'): Promise<void> {
  const label = (await attempt(direction, {}))?.value;
  if (label) toast.value = { text: () => t(direction === 'undo' ? 'undone' : 'redone', { what: said(label) }) };
}

/** Changes the folder, and says what was done with a way to undo it. Gives nothing after a failure. */
export async function act<Name extends Action>(
  name: Name,
  input: Input<Name>,
): Promise<{ value: Output<Name> } | undefined> {
  const before = overview.value?.deeds;
  const result = await attempt(name, input);
  if (!result) return undefined;
  await refreshOverview();
  const { undo, deeds } = overview.value ?? {};
  if (undo && deeds !== before)
    toast.value = { text: () => said(undo), action: { label: 'undo', run: () => travel('undo') } };
  return result;
}

/** What must be saved before the screen that has it is left. `save` tells whether that worked. */
interface Unsaved {
  isDirty(): boolean;
  save(): Promise<boolean>;
}

export const unsaved = new Set<Unsaved>();

export async function savedAll(): Promise<boolean> {
  for (const form of unsaved) if (form.isDirty() && !(await form.save())) return false;
  return true;
}

export async function goTo(next: Screen): Promise<void> {
  if (await savedAll()) screen.value = next;
}
