import { availableParallelism } from 'node:os';
import type { Worker } from 'node:worker_threads';
import type { Draft } from '../render/site/drafts.js';
import type { OutputState } from '../write/staging.js';
import { joinedThread } from './joined.js';

export interface ReadingTask {
  /** The files and their `RecordContext`, as JSON. */
  readonly reading: string;
  /** Counts down the batches that neither thread has taken. */
  readonly left: Int32Array;
}

/** In this order: any files to read, the records, then each language's basis and drafts, and last no drafts. */
export type Message =
  | ReadingTask
  /** As JSON, which is quicker than a clone for so many small objects. A number stands for an entry that was read here. */
  | { readonly url: string | undefined; readonly entries: string }
  /** As JSON, which leaves out the functions in the settings' origin. */
  | { readonly basis: string; readonly output: OutputState }
  | { readonly drafts: readonly (readonly [path: string, draft: Draft])[] };

/** The thread that helps with one build. Whatever it fails to do, the first thread does itself and reports as usual. */
export class SecondThread {
  private worker: Worker | undefined;
  private readonly answers: string[] = [];
  private hasEnded = false;
  private wake = (): void => undefined;

  get isStarted(): boolean {
    return this.worker !== undefined;
  }

  start(): void {
    if (this.worker || availableParallelism() < 2) return;
    this.worker = joinedThread('site-thread.cjs')
      .on('message', (answer: string) => {
        this.answers.push(answer);
        this.wake();
      })
      .on('error', () => undefined)
      .on('exit', () => {
        this.hasEnded = true;
        this.wake();
      });
  }

  send(message: Message): void {
    this.worker?.postMessage(message);
  }

  /** Its next answer, or nothing if it has ended without one. */
  async answer(): Promise<string | undefined> {
    while (this.answers.length === 0 && this.worker && !this.hasEnded)
      await new Promise<void>((resolve) => (this.wake = resolve));
    return this.answers.shift();
  }

  async close(): Promise<void> {
    await this.worker?.terminate();
  }
}
