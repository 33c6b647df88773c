import { setImmediate } from 'node:timers/promises';
import type { Entry } from '../model/record/index.js';
import { batchesOf } from '../render/large-files.js';
import type { Citable } from '../render/site/citations.js';
import type { Draft } from '../render/site/drafts.js';
import type { SiteFiles } from '../render/site/index.js';
import type { OutputWriter } from '../write/output.js';
import { SecondThread } from './second-thread.js';

/** Below this, a thread that is not running yet costs more than it saves. */
const LEAST_ENTRIES = 2000;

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

const ENTRIES_IN_MESSAGE = 25;

/** Sends the thread every draft, and returns their paths. */
async function handOver(
  thread: SecondThread,
  site: SiteFiles,
  writer: OutputWriter,
  signal?: AbortSignal,
): Promise<Set<string>> {
  const paths = new Set<string>();
  const waiting: (readonly [string, Draft])[] = [];
  const flush = (): void => void (waiting.length > 0 && thread.send({ drafts: waiting.splice(0) }));
  const add = ([path, make]: readonly [string, () => Draft]): void => {
    const draft = make();
    paths.add(path);
    if (waiting.push([path, draft]) === ENTRIES_IN_MESSAGE || draft.kind !== 'entry') flush();
  };
  for (const { basis, drafts } of site.editions) {
    thread.send({ basis: JSON.stringify(basis()), output: writer.state });
    await inTurns(drafts(), add, signal);
    flush();
  }
  thread.send({ drafts: [] });
  return paths;
}

interface StageOptions {
  readonly signal?: AbortSignal | undefined;
  /** Hears that the thread has all its work. */
  readonly onHandedOver?: () => void;
  /** Other work to do while the thread finishes, or at the end. */
  readonly meanwhile?: () => unknown;
}

/** Stages the site of one build, with the help of a second thread. */
export class SiteStager {
  /** The entries that the thread has read itself, each with its place there. */
  readonly held = new Map<Entry, number>();
  private isPrepared = false;

  constructor(private readonly thread = new SecondThread()) {}

  /** Hands the thread these records, which the site must then be made of. The earlier, the more it saves. */
  prepare({ settings: { url }, entries }: Citable): void {
    if (this.isPrepared) return;
    this.isPrepared = true;
    const { thread, held } = this;
    if (entries.length >= LEAST_ENTRIES) thread.start();
    for (const batch of thread.isStarted ? batchesOf(entries) : [])
      thread.send({ url, entries: JSON.stringify(batch.map((entry) => held.get(entry) ?? entry)) });
    held.clear();
  }

  async stage(site: SiteFiles, writer: OutputWriter, { signal, onHandedOver, meanwhile }: StageOptions): Promise<void> {
    const { thread } = this;
    const { files } = site;
    this.prepare(site.citable());
    const stageHere = (isWanted: (path: string) => boolean): Promise<void> =>
      inTurns(files, (file) => isWanted(file[0]) && writer.stage([file]), signal);
    if (!thread.isStarted) {
      onHandedOver?.();
      await stageHere(() => true);
      return void meanwhile?.();
    }
    const stop = (): void => void thread.close();
    signal?.addEventListener('abort', stop);
    let isDone = false;
    let drafts: ReadonlySet<string>;
    try {
      drafts = await handOver(thread, site, writer, signal);
      onHandedOver?.();
      await stageHere((path) => !drafts.has(path));
      meanwhile?.();
      isDone = (await thread.answer()) !== undefined;
    } finally {
      signal?.removeEventListener('abort', stop);
      // A thread that has done its work ends by itself.
      if (!isDone) await thread.close();
    }
    signal?.throwIfAborted();
    // Whatever stopped the thread, such as a faulty template or a full disk, happens again here and is reported as usual.
    if (isDone) writer.include(drafts);
    else await stageHere((path) => drafts.has(path));
  }
}
