// The entry that is open: what was read, what has been typed since, and saving it.
import { computed, signal } from '@preact/signals';
import type { FieldPath } from '../../../model/diagnostic.js';
import type { Raw, RawMap } from '../../../model/record/index.js';
import { isMap } from '../../../schema/shape.js';
import type { Opened } from '../../desk/entries.js';
import type { Correction } from '../../desk/corrections.js';
import type { Ref } from '../../protocol.js';
import { cleanedFields, isSame, itemsOf, rebased, without } from '../../values.js';
import { vocabularyOf } from '../../vocabulary.js';
import { ask, attempt, failure, report } from '../api.js';
import { Conflict } from '../conflict.js';
import { CARRIED, CARRIED_WITH_HOST, kindOf } from '../form/usual.js';
import { t } from '../say.js';
import { act, dialog, forms, groupOf, savedAll, section, toast, unsaved } from '../state.js';

export interface Draft {
  /** Changes when another entry is opened. */
  readonly key: number;
  /** Absent until a new entry is saved. */
  readonly ref?: Ref;
  readonly opened?: Opened;
  /** The fields as the file has them or, in a new entry, those that it began with. */
  readonly base: RawMap;
  readonly fields: RawMap;
  readonly kind: string;
  readonly section: readonly string[];
  /** Saved, and not yet read back. */
  readonly isEchoing?: boolean;
  readonly wasSaved?: boolean;
}

export const draft = signal<Draft | undefined>(undefined);

/** Pasted entries that wait for their turn in the form. */
export const waiting = signal<readonly RawMap[]>([]);

/** The fields as they would be saved. */
export const typed = computed(() => (draft.value ? cleanedFields(draft.value.fields, draft.value.base) : {}));

export const isDirty = computed(() => draft.value !== undefined && !isSame(typed.value, draft.value.base));

let keys = 0;

export function update(changes: Partial<Draft>): void {
  if (draft.value) draft.value = { ...draft.value, ...changes };
}

function begin(fields: RawMap = {}, base = fields, kind = kindOf(fields)): void {
  const home = draft.value && !draft.value.opened ? draft.value.section : section.value;
  draft.value = { key: ++keys, base, fields, kind, section: home };
}

export async function newEntry(): Promise<void> {
  if (!(await savedAll())) return;
  draft.value = undefined;
  begin();
}

export async function open(ref: Ref): Promise<void> {
  if (!(await savedAll())) return;
  const key = ++keys;
  const opened = (await attempt('openEntry', { ref }))?.value;
  if (!opened || key !== keys || isDirty.value) return;
  const { row, fields } = opened;
  draft.value = { key, ref: row, opened, base: fields, fields, kind: kindOf(fields), section: opened.section };
}

/** Follows the folder. What has been typed stays, and saving it will then show both versions. */
export async function refresh(): Promise<void> {
  const { key, ref, base } = draft.value ?? {};
  const opened = ref && (await ask('openEntry', { ref, base }).catch(report));
  const now = draft.value;
  if (opened === undefined || !now || now.key !== key || now.ref !== ref) return;
  if (!opened) {
    if (!isDirty.value) draft.value = undefined;
    return;
  }
  const place = { opened, ref: opened.row, section: opened.section, isEchoing: false };
  if (isSame(opened.fields, now.base) || (isDirty.value && !now.isEchoing)) return update(place);
  const fields = rebased(now.base, typed.value, opened.fields);
  update({ ...place, base: opened.fields, fields, kind: now.isEchoing ? now.kind : kindOf(fields) });
}

/** The recurring values that were put for others. */
function replacements(before: Raw, after: Raw, path: FieldPath = []): Correction[] {
  const [old, now] = [itemsOf(before), itemsOf(after)];
  if (old.length !== now.length || isSame(before, after)) return [];
  return old.flatMap((from, index) => {
    const [to, vocabulary] = [now[index], vocabularyOf(path)];
    if (isMap(from) && isMap(to))
      return Object.keys(from).flatMap((name) => replacements(from[name], to[name], [...path, name]));
    return vocabulary && typeof from === 'string' && typeof to === 'string' && !now.includes(from)
      ? { vocabulary, from, to }
      : [];
  });
}

async function offerCorrection([correction]: readonly Correction[]): Promise<void> {
  const count = correction && (await ask('likeEntries', correction)).total;
  if (!correction || !count) return;
  toast.value = {
    text: () => t('likeOffer', { count, from: correction.from, to: correction.to }),
    action: { label: 'correctThem', run: () => act('correctAll', correction) },
  };
}

function showConflict(base: RawMap, mine: RawMap, theirs: Opened | null): void {
  if (!theirs) {
    update({ ref: undefined, opened: undefined, base: {} });
    failure.value = { word: 'deletedOutside' };
    return;
  }
  const settle = (fields: RawMap): unknown => {
    update({ ref: theirs.row, base: theirs.fields, fields });
    return save();
  };
  dialog.value = (
    <Conflict group={groupOf(forms.value?.entry)} {...{ base, mine }} theirs={theirs.fields} onSettle={settle} />
  );
}

async function write(dropped: readonly string[]): Promise<boolean> {
  if (draft.value?.isEchoing) await refresh();
  const now = draft.value;
  if (!now) return true;
  const fields = without(typed.value, ...dropped);
  if (now.ref && isSame(fields, now.base)) return true;
  const saved = now.ref
    ? (await attempt('saveEntry', { ref: now.ref, base: now.base, fields }))?.value
    : await attempt('addEntries', { section: now.section, entries: [fields] }).then(
        (added) => added?.value[0] && { ref: added.value[0] },
      );
  if (!saved) return false;
  if ('theirs' in saved) {
    showConflict(now.base, fields, saved.theirs);
    return false;
  }
  // Its button would now undo this save instead.
  toast.value = undefined;
  if (draft.value?.key === now.key) {
    update({
      ref: saved.ref,
      base: fields,
      fields: without(draft.value.fields, ...dropped),
      isEchoing: true,
      wasSaved: true,
    });
  }
  if (now.ref) void offerCorrection(replacements(now.base, fields)).catch(report);
  return true;
}

let saving = Promise.resolve(true);

/** Saves take turns, so that a key pressed twice adds one entry. `dropped` names fields to remove on the way. */
export const save = (...dropped: readonly string[]): Promise<boolean> => (saving = saving.then(() => write(dropped)));

/** Opens the next pasted entry, if one waits. */
export function takeWaiting(): boolean {
  const [next, ...rest] = waiting.value;
  waiting.value = rest;
  if (next) begin(next, {});
  return next !== undefined;
}

/** The next article of an issue differs from the last in its author, title and pages. */
export async function saveAndContinue(...dropped: readonly string[]): Promise<void> {
  const { key, kind, section: home, ref } = draft.value ?? {};
  if ((!ref && !isDirty.value) || !(await save(...dropped)) || draft.value?.key !== key) return;
  const last = typed.value;
  if (!takeWaiting()) {
    const names = [...CARRIED, ...(last['journal'] || last['newspaper'] ? CARRIED_WITH_HOST : [])];
    const carried = Object.entries(last).filter(([name]) => names.includes(name));
    const fields = cleanedFields(
      Object.fromEntries(carried.map(([name, value]) => [name, isMap(value) ? without(value, 'pages') : value])),
    );
    begin(fields, fields, kind);
  }
  update({ section: home });
}

export function discard(): void {
  const { ref, base = {} } = draft.value ?? {};
  failure.value = undefined;
  if (ref) {
    update({ fields: base, kind: kindOf(base) });
    void refresh();
  } else if (!takeWaiting()) draft.value = undefined;
}

unsaved.add({ isDirty: () => isDirty.value, save });
