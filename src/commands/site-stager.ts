import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import type { Worker } from 'node:worker_threads';
import { batchesOf } from '../render/large-files.js';
import type { Citable } from '../render/site/citations.js';
import type { Draft } from '../render/site/drafts.js';
import type { SiteFiles } from '../render/site/index.js';
import type { OutputWriter } from '../write/output.js';
import { joinedThread } from './joined.js';
import type { Message } from './site-thread.js';

/** Below this, a thread that is not running yet costs more than it saves. */
const LEAST_ENTRIES = 2000;

const send = (thread: Worker, message: Message): void => thread.postMessage(JSON.stringify(message));

/** The book is made meanwhile, and its browser waits for each answer. */
const TURN_MS = 5;

/** Does the work for each item, and lets other work in between. */
async function inTurns<Item>(items: Iterable<Item>, work: (item: Item) => void, signal?: AbortSignal): Promise<void> {
  let since = performance.now();
  for (const item of items) {
    work(item);
    if (performance.now() - since < TURN_MS) continue;
    await setImmediate();
    signal?.throwIfAborted();
    since = performance.now();
  }
}

/** Characters of drafts in one message. A longer string would be made in memory of its own, which is slow. */
const MESSAGE_LENGTH = 40_000;

/** Sends the thread every draft, and returns their paths. */
async function handOver(
  thread: Worker,
  site: SiteFiles,
  writer: OutputWriter,
  signal?: AbortSignal,
): Promise<Set<string>> {
  const { previous, ...output } = writer.state;
  send(thread, { basis: site.basis(), output, previous: [...previous] });
  const paths = new Set<string>();
  let waiting = '';
  const flush = (): void => {
    thread.postMessage(`{"drafts":[${waiting}]}`);
    waiting = '';
  };
  const add = ([path, draft]: readonly [string, () => Draft]): void => {
    paths.add(path);
    waiting += (waiting && ',') + JSON.stringify([path, draft()]);
    if (waiting.length > MESSAGE_LENGTH) flush();
  };
  await inTurns(site.drafts(), add, signal);
  if (waiting) flush();
  send(thread, { drafts: [] });
  return paths;
}

/** Stages the site of one build, with the help of a second thread. */
export class SiteStager {
  private helper?: { readonly thread: Worker; readonly succeeded: Promise<boolean> };
  private isPrepared = false;

  /** Starts the thread before it is known to be needed. */
  start(): void {
    if (this.helper || availableParallelism() < 2) return;
    const thread = joinedThread('site-thread.cjs');
    const succeeded = new Promise<boolean>((resolve) => {
      thread.once('message', () => resolve(true));
      thread.on('error', () => resolve(false)).once('exit', () => resolve(false));
    });
    this.helper = { thread, succeeded };
  }

  /** Hands the thread these records, which the site must then be made of. The earlier, the more it saves. */
  prepare({ settings, entries }: Citable): void {
    if (this.isPrepared) return;
    this.isPrepared = true;
    if (entries.length >= LEAST_ENTRIES) this.start();
    // JSON crosses to a thread faster than a structured clone does, and leaves out the functions in a record's origin.
    if (this.helper) for (const batch of batchesOf(entries)) send(this.helper.thread, { settings, entries: batch });
  }

  async stage(site: SiteFiles, writer: OutputWriter, signal?: AbortSignal): Promise<void> {
    const { files } = site;
    this.prepare(site.citable());
    const stageHere = (isWanted: (path: string) => boolean): Promise<void> =>
      inTurns(files, (file) => isWanted(file[0]) && writer.stage([file]), signal);
    if (!this.helper) return stageHere(() => true);
    const stop = (): void => void this.close();
    signal?.addEventListener('abort', stop);
    let isDone = false;
    let drafts: ReadonlySet<string>;
    try {
      drafts = await handOver(this.helper.thread, site, writer, signal);
      await stageHere((path) => !drafts.has(path));
      isDone = await this.helper.succeeded;
    } finally {
      signal?.removeEventListener('abort', stop);
      // A thread that has done its work ends by itself.
      if (!isDone) await this.close();
    }
    signal?.throwIfAborted();
    // Whatever stopped the thread, such as a faulty template or a full disk, happens again here and is reported as usual.
    if (isDone) writer.include(drafts);
    else await stageHere((path) => drafts.has(path));
  }

  async close(): Promise<void> {
    await this.helper?.thread.terminate();
  }
}
