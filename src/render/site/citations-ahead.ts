import { availableParallelism } from 'node:os';
import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from 'node:worker_threads';
import type { Entry } from '../../model/record/index.js';
import type { Citations } from './citations.js';

/** Below this, starting a thread costs more than it saves. */
const LEAST_ENTRIES = 2000;

export type Cited = readonly [record: Entry, address: string | undefined];

export interface CitationWork {
  /** A list of `Cited` as JSON, which crosses to a thread faster than a structured clone does. */
  readonly json: string;
  readonly port: MessagePort;
}

/**
 * Works out citations on a second thread while the first compiles indexes. Returns a function that gives those of
 * the entry at a position if they are ready. Nothing waits for the thread, so if it lags or fails only time is lost.
 */
export function citeAhead(entries: readonly Cited[]): (position: number) => Citations | undefined {
  if (entries.length < LEAST_ENTRIES || availableParallelism() < 2) return () => undefined;
  const { port1, port2 } = new MessageChannel();
  const workerData: CitationWork = { json: JSON.stringify(entries), port: port2 };
  new Worker(new URL('citations-thread.js', import.meta.url), { workerData, transferList: [port2] })
    .on('error', () => undefined)
    .unref();
  const ready: Citations[] = [];
  return (position) => {
    while (ready.length <= position) {
      const batch = receiveMessageOnPort(port1)?.message as Citations[] | undefined;
      if (!batch) return undefined;
      ready.push(...batch);
    }
    return ready[position];
  };
}
