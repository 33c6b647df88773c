import { availableParallelism } from 'node:os';
import type { Worker } from 'node:worker_threads';
import { joinedThread } from './joined.js';
import type { Message } from './site-thread.js';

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
