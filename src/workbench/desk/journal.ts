import { existsSync, mkdirSync, readdirSync, renameSync, rmdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { readBytes, saveBytes, versionOf } from '../../edit/save.js';
import { shortName } from '../notices.js';
import { Refusal, type Saying } from '../protocol.js';
import { confined } from './confine.js';

type Bytes = Uint8Array | undefined;

/** One thing that was done to the folder. A file that does not exist has no bytes. */
export type Step =
  | { readonly file: string; readonly before: Bytes; readonly after: Bytes }
  | { readonly from: string; readonly to: string };

const inverse = (step: Step): Step =>
  'file' in step ? { file: step.file, before: step.after, after: step.before } : { from: step.to, to: step.from };

/** Removes the folders that a deletion has left empty. */
export function prune(folder: string, file: string): void {
  for (let above = dirname(file); above.length > folder.length; above = dirname(above)) {
    if (!existsSync(above) || readdirSync(above).length > 0) return;
    rmdirSync(above);
  }
}

const CONTEXT_LINES = 2;

/** Makes the change from `before` to `after` in a file that has changed elsewhere since, if its place is still plain. */
function transplanted(before: Bytes, after: Bytes, now: Bytes): Bytes {
  if (!before || !after || !now) return undefined;
  // Latin-1 keeps every byte, whatever the file's encoding.
  const [from = [], to = []] = [before, after].map((bytes) =>
    Buffer.from(bytes)
      .toString('latin1')
      .split(/(?<=\n)/),
  );
  const most = Math.min(from.length, to.length);
  let [head, tail] = [0, 0];
  while (head < most && from[head] === to[head]) head++;
  while (head + tail < most && from.at(-1 - tail) === to.at(-1 - tail)) tail++;
  const stretch = (lines: string[]): string =>
    lines.slice(Math.max(0, head - CONTEXT_LINES), lines.length - Math.max(0, tail - CONTEXT_LINES)).join('');
  const pieces = Buffer.from(now).toString('latin1').split(stretch(from));
  return pieces.length === 2 ? Buffer.from(pieces.join(stretch(to)), 'latin1') : undefined;
}

/** Takes a step, unless that would overwrite what someone else has done. Returns what it did. */
export function take(folder: string, step: Step): Step {
  const changed = (file: string): Refusal => new Refusal('changedSince', { file: shortName(folder, file) });
  if ('from' in step) {
    const [from, to] = [confined(folder, step.from), confined(folder, step.to)];
    if (!existsSync(from) || existsSync(to)) throw changed(from);
    mkdirSync(dirname(to), { recursive: true });
    renameSync(from, to);
    prune(folder, from);
    return step;
  }
  const file = confined(folder, step.file);
  const before = readBytes(file);
  const isUntouched = versionOf(before) === versionOf(step.before);
  const after = isUntouched ? step.after : transplanted(step.before, step.after, before);
  if (!isUntouched && !after) throw changed(file);
  saveBytes(file, versionOf(before), after);
  if (!after) prune(folder, file);
  return { file, before, after };
}

/** Takes all the steps or, after a failure, takes back those that were taken. */
export function allOrNothing(folder: string, steps: readonly (() => Step)[]): Step[] {
  const taken: Step[] = [];
  try {
    for (const step of steps) taken.push(step());
    return taken;
  } catch (cause) {
    for (const step of taken.toReversed()) take(folder, inverse(step));
    throw cause;
  }
}

interface Deed {
  readonly label: Saying;
  readonly steps: readonly Step[];
}

const MOST_BYTES = 512 * 2 ** 20;

const sizeOf = ({ steps }: Deed): number =>
  steps.reduce((sum, step) => sum + ('file' in step ? (step.before?.length ?? 0) + (step.after?.length ?? 0) : 0), 0);

/** What has been done since the workbench started, byte for byte, so that it can be undone and done again. */
export class Journal {
  private readonly done: Deed[] = [];
  private undone: Deed[] = [];
  private deeds = 0;

  constructor(private readonly folder: string) {}

  get labels(): { deeds: number; undo?: Saying; redo?: Saying } {
    return { deeds: this.deeds, undo: this.done.at(-1)?.label, redo: this.undone.at(-1)?.label };
  }

  record(label: Saying, steps: readonly Step[]): void {
    if (steps.length === 0) return;
    this.done.push({ label, steps });
    this.undone = [];
    this.deeds++;
    let size = this.done.reduce((sum, deed) => sum + sizeOf(deed), 0);
    while (size > MOST_BYTES && this.done.length > 1) size -= sizeOf(this.done.shift() as Deed);
  }

  undo(): Saying | undefined {
    return this.reverse(this.done, this.undone);
  }

  redo(): Saying | undefined {
    return this.reverse(this.undone, this.done);
  }

  private reverse(from: Deed[], to: Deed[]): Saying | undefined {
    const deed = from.at(-1);
    if (!deed) return undefined;
    const steps = deed.steps.toReversed().map((step) => () => take(this.folder, inverse(step)));
    to.push({ label: deed.label, steps: allOrNothing(this.folder, steps) });
    from.pop();
    return deed.label;
  }
}
