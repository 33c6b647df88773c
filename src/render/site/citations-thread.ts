import { workerData } from 'node:worker_threads';
import type { CitationWork, Cited } from './citations-ahead.js';
import { citationsOf } from './citations.js';

const BATCH = 200;

const { json, port } = workerData as CitationWork;
const entries = JSON.parse(json) as Cited[];
for (let start = 0; start < entries.length; start += BATCH) {
  port.postMessage(entries.slice(start, start + BATCH).map(([record, address]) => citationsOf(record, address)));
}
