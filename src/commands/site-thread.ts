// The second thread of a build. It reads beside the first, works out citations while that compiles, and then finishes
// and stages drafts.
import { parentPort } from 'node:worker_threads';
import type { Entry } from '../model/record/index.js';
import { Citer } from '../render/site/citations.js';
import type { Draft, DraftBasis } from '../render/site/drafts.js';
import { Finisher } from '../render/site/finisher.js';
import { remembered } from '../text/collect.js';
import { Staging } from '../write/staging.js';
import type { Message } from './second-thread.js';
import { readFromEnd } from './shared-reading.js';

let read: readonly Entry[] = [];
const records = new Map<string, Entry>();
const citerAt = remembered((url: string | undefined) => new Citer(url, (id) => records.get(id)));
let stage: ((path: string, draft: Draft) => void) | undefined;

parentPort?.on('message', (message: Message) => {
  if ('reading' in message) read = readFromEnd(message, (json) => parentPort?.postMessage(json));
  else if ('entries' in message) {
    for (const sent of JSON.parse(message.entries) as (Entry | number)[]) {
      const record = typeof sent === 'number' ? (read[sent] as Entry) : sent;
      records.set(record.id, record);
      citerAt(message.url).cite(record.id);
    }
  } else if ('basis' in message) {
    const basis = JSON.parse(message.basis) as DraftBasis;
    const files = new Finisher(citerAt(basis.frame.settings.url), basis);
    const staging = new Staging(message.output);
    stage = (path, draft) => staging.putText(path, files.finish(draft));
  } else if (message.drafts.length > 0) {
    for (const [path, draft] of message.drafts) stage?.(path, draft);
  } else {
    parentPort?.postMessage('done');
    parentPort?.close();
  }
});
