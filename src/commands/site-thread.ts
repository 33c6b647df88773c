// The second thread of `SiteStager`. It works out citations while the first compiles, then finishes and stages drafts.
import { parentPort } from 'node:worker_threads';
import type { Entry } from '../model/record/index.js';
import type { Settings } from '../model/settings/index.js';
import { Citer, type Citable } from '../render/site/citations.js';
import { Finisher, type Draft, type DraftBasis } from '../render/site/drafts.js';
import { Staging, type OutputState } from '../write/staging.js';

/** What the first thread sends, as JSON and in this order: the records, the basis, and the drafts until there are none. */
export type Message =
  | Citable
  | { readonly basis: DraftBasis; readonly output: Omit<OutputState, 'previous'>; readonly previous: readonly string[] }
  | { readonly drafts: readonly (readonly [path: string, draft: Draft])[] };

const records = new Map<string, Entry>();
let citer: Citer | undefined;
let stage: ((path: string, draft: Draft) => void) | undefined;
const citerFor = (settings: Settings): Citer => (citer ??= new Citer(settings, (id) => records.get(id)));

parentPort?.on('message', (json: string) => {
  const message = JSON.parse(json) as Message;
  if ('entries' in message) {
    for (const record of message.entries) records.set(record.id, record);
    for (const { id } of message.entries) citerFor(message.settings).cite(id);
  } else if ('basis' in message) {
    const files = new Finisher(citerFor(message.basis.frame.settings), message.basis);
    const staging = new Staging({ ...message.output, previous: new Set(message.previous) });
    stage = (path, draft) => staging.put(path, files.finish(draft));
  } else if (message.drafts.length > 0) {
    for (const [path, draft] of message.drafts) stage?.(path, draft);
  } else {
    parentPort?.postMessage('done');
    parentPort?.close();
  }
});
