import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { Citable } from '../render/site/citations.js';
import type { SiteFiles } from '../render/site/index.js';
import type { OutputWriter } from '../write/output.js';
import type { Batch, Opening } from './site-thread.js';

/** Below this, starting a thread costs more than it saves. */
const LEAST_ENTRIES = 2000;
const BATCH = 100;

function handOver(thread: Worker, { drafts, basis }: SiteFiles, writer: OutputWriter): void {
  const opening: Opening = { basis: JSON.stringify(basis()), output: writer.state };
  thread.postMessage(opening);
  const all = [...drafts()];
  for (let start = 0; start < all.length; start += BATCH) {
    const batch: Batch = all.slice(start, start + BATCH).map(([path, draft]) => [path, draft()]);
    thread.postMessage(JSON.stringify(batch));
  }
  thread.postMessage('[]');
}

/** Stages the site of one build, with the help of a second thread if the list is long. */
export class SiteStager {
  private helper?: { readonly thread: Worker; readonly succeeded: Promise<boolean> };

  /** Starts the thread on these records, which the site must then be made of. The earlier, the more it saves. */
  prepare({ settings, entries }: Citable): void {
    if (this.helper || entries.length < LEAST_ENTRIES || availableParallelism() < 2) return;
    // JSON crosses to a thread faster than a structured clone does, and leaves out the functions in a record's origin.
    const workerData = JSON.stringify({ settings, entries });
    const thread = new Worker(new URL('joined-thread.js', import.meta.url), { workerData, argv: ['site-thread.cjs'] });
    const succeeded = new Promise<boolean>((resolve) => {
      thread.once('message', () => resolve(true));
      thread.on('error', () => resolve(false)).once('exit', () => resolve(false));
    });
    this.helper = { thread, succeeded };
  }

  async stage(site: SiteFiles, writer: OutputWriter, signal?: AbortSignal): Promise<void> {
    const [files, drafts] = [site.files, site.drafts()];
    this.prepare(site.citable());
    if (!this.helper) return writer.stage(files);
    const stop = (): void => void this.close();
    signal?.addEventListener('abort', stop);
    let isDone: boolean;
    try {
      handOver(this.helper.thread, site, writer);
      writer.stage([...files].filter(([path]) => !drafts.has(path)));
      isDone = await this.helper.succeeded;
    } finally {
      signal?.removeEventListener('abort', stop);
      await this.close();
    }
    signal?.throwIfAborted();
    // Whatever stopped the thread, such as a faulty template or a full disk, happens again here and is reported as usual.
    if (isDone) writer.include(drafts.keys());
    else writer.stage([...files].filter(([path]) => drafts.has(path)));
  }

  async close(): Promise<void> {
    await this.helper?.thread.terminate();
  }
}
