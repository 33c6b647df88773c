// The second thread of a build. It reads beside the first, works out citations while that compiles, and then finishes
// and stages drafts.
import { parentPort } from 'node:worker_threads';
import type { Entry } from '../model/record/index.js';
import { Citer } from '../render/site/citations.js';
import type { Draft, DraftBasis } from '../render/site/drafts.js';
import { Finisher } from '../render/site/finisher.js';
import { remembered } from '../text/collect.js';
import { Staging, type OutputState } from '../write/staging.js';
import type { ReadingTask } from './shared-reading.js';

/** What follows the reading, as JSON: the records, then each language's basis and drafts, and last no drafts. */
export type Message =
  /** A number stands for one of the entries that this thread has read. */
  | { readonly url: string | undefined; readonly entries: readonly (Entry | number)[] }
  | { readonly basis: DraftBasis; readonly output: Omit<OutputState, 'previous'>; readonly previous: readonly string[] }
  | { readonly drafts: readonly (readonly [path: string, draft: Draft])[] };

let read: readonly Entry[] = [];
const records = new Map<string, Entry>();
const citerAt = remembered((url: string | undefined) => new Citer(url, (id) => records.get(id)));
let stage: ((path: string, draft: Draft) => void) | undefined;

function obey(message: Message): void {
  if ('entries' in message) {
    for (const sent of message.entries) {
      const record = typeof sent === 'number' ? (read[sent] as Entry) : sent;
      records.set(record.id, record);
      citerAt(message.url).cite(record.id);
    }
  } else if ('basis' in message) {
    const files = new Finisher(citerAt(message.basis.frame.settings.url), message.basis);
    const staging = new Staging({ ...message.output, previous: new Set(message.previous) });
    stage = (path, draft) => staging.putText(path, files.finish(draft));
  } else if (message.drafts.length > 0) {
    for (const [path, draft] of message.drafts) stage?.(path, draft);
  } else {
    parentPort?.postMessage('done');
    parentPort?.close();
  }
}

async function share(task: ReadingTask): Promise<void> {
  const { readFromEnd } = await import('./shared-reading.js');
  read = readFromEnd(task, (json) => parentPort?.postMessage(json));
}

parentPort?.on('message', (message: string | ReadingTask) =>
  typeof message === 'string' ? obey(JSON.parse(message) as Message) : void share(message),
);
