// The second thread of `SiteStager`. It works out citations while the first compiles, then finishes and stages drafts.
import { constants, getPriority, setPriority } from 'node:os';
import { parentPort } from 'node:worker_threads';
import { Citer, type Citable } from '../render/site/citations.js';
import { CitingFiles, type Draft, type DraftBasis } from '../render/site/citing.js';
import { Staging, type OutputState } from '../write/staging.js';

/** The message after the records. Each later one is a `Batch` as JSON, and an empty batch is the last. */
export interface Opening {
  /** A `DraftBasis` as JSON. */
  readonly basis: string;
  readonly output: OutputState;
}

export type Batch = readonly (readonly [path: string, draft: Draft])[];

// The first thread has more to do, so V8's compiler should take its time from this one. Elsewhere than on Linux, a
// priority is the whole process's.
if (process.platform === 'linux') setPriority(Math.min(getPriority() + 5, constants.priority.PRIORITY_LOW));

function citerOf({ settings, entries }: Citable): Citer {
  const records = new Map(entries.map((record) => [record.id, record]));
  const citer = new Citer(settings, (id) => records.get(id));
  for (const id of records.keys()) citer.cite(id);
  return citer;
}

parentPort?.once('message', (records: string) => {
  const citer = citerOf(JSON.parse(records) as Citable);
  parentPort?.once('message', ({ basis, output }: Opening) => {
    const files = new CitingFiles(citer, JSON.parse(basis) as DraftBasis);
    const staging = new Staging(output);
    parentPort?.on('message', (json: string) => {
      const batch = JSON.parse(json) as Batch;
      for (const [path, draft] of batch) staging.put(path, files.finish(draft));
      if (batch.length > 0) return;
      parentPort?.postMessage('done');
      parentPort?.close();
    });
  });
});
