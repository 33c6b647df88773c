// Both threads read a large folder: the first from its start, the second from its end, until they meet.
import type { FieldPath, Position } from '../model/diagnostic.js';
import type { Entry } from '../model/record/index.js';
import { emptyHarvest, type Harvest } from '../read/entry-files.js';
import { madeUpIds } from '../read/made-up-ids.js';
import { readNative, type NativeReading, type RecordContext, type RecordFile } from '../read/records.js';
import { batchesOf } from '../render/large-files.js';
import { lazy } from '../text/collect.js';
import type { ReadingTask, SecondThread } from './second-thread.js';

/** With fewer, the first thread would be done before the second had got up to speed. */
const LEAST_FILES = 500;

const take = (left: Int32Array): boolean => Atomics.sub(left, 0, 1) > 0;

/** Only a sound file of one entry crosses. The first thread reads any other itself. */
function soleEntry({ entries, sections, diagnostics, amendments }: Harvest): Entry | undefined {
  const [entry] = entries;
  const isSole = entries.length === 1 && sections.length + diagnostics.length === 0 && !amendments;
  return entry && isSole && !madeUpIds.has(entry) ? entry : undefined;
}

const plainOrigin = ({ file, line, column }: Position): Position => ({ file, line, column });

/** The second thread's part. Returns its entries in the order in which it answered with them. */
export function readFromEnd({ reading, left }: ReadingTask, answer: (json: string) => void): Entry[] {
  const { files, context } = JSON.parse(reading) as { files: RecordFile[]; context: RecordContext };
  const kept: Entry[] = [];
  for (const batch of [...batchesOf(files)].reverse()) {
    if (!take(left)) break;
    const entries = batch.map((file) => soleEntry(readNative(file, context)));
    answer(JSON.stringify(entries));
    // Templates see these, and must find in them what they would in one that came as JSON.
    for (const entry of entries) if (entry) kept.push(Object.assign(entry, { origin: plainOrigin(entry.origin) }));
  }
  return kept;
}

/** JSON leaves out the function that finds a field's line. Few entries ever need it, and theirs is read again. */
function withPlaces(entry: Entry, file: RecordFile, context: RecordContext): Harvest {
  const again = lazy(() => readNative(file, context).entries[0]?.origin);
  const locate = (path: FieldPath): Position => again()?.locate?.(path) ?? entry.origin;
  Object.assign(entry.origin, { locate });
  return Object.assign(emptyHarvest(), { entries: [entry] });
}

/** The first thread's part. `held` gets each entry that the second thread holds too, with its place there. */
export const sharedReading =
  (thread: SecondThread, held: Map<Entry, number>): NativeReading =>
  async (files, { language, encoding }) => {
    const context = { language, encoding };
    const readHere = (file: RecordFile): Harvest => readNative(file, context);
    if (files.length < LEAST_FILES) return files.map(readHere);
    const batches = [...batchesOf(files)];
    const left = new Int32Array(new SharedArrayBuffer(4)).fill(batches.length);
    thread.start();
    thread.send({ reading: JSON.stringify({ files, context }), left });
    const read: Harvest[][] = [];
    while (take(left)) read.push(batches[read.length]?.map(readHere) ?? []);
    const fromEnd: Harvest[][] = [];
    for (const batch of batches.slice(read.length).reverse()) {
      const entries = JSON.parse((await thread.answer()) ?? '[]') as (Entry | null)[];
      for (const entry of entries) if (entry) held.set(entry, held.size);
      fromEnd.push(batch.map((file, at) => (entries[at] ? withPlaces(entries[at], file, context) : readHere(file))));
    }
    return read.concat(fromEnd.reverse()).flat();
  };
