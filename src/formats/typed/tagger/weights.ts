import { brotliCompressSync, brotliDecompressSync } from 'node:zlib';
import { COUNT, ROW } from './lattice.js';

/** Weights are kept as whole multiples of this. */
const GRAIN = 1 / 40;
const STEPS = COUNT * COUNT;

/** What training yields: a row for each feature, and a weight for each step from one label to the next. */
export interface Weights {
  readonly features: Int32Array;
  readonly rows: Float32Array;
  readonly steps: Float32Array;
}

/** The file: the number of features, their hashes, then a byte for each step and each weight. Slight rows are left out. */
export function packed({ features, rows, steps }: Weights, least: number): Uint8Array {
  const byte = (weight: number): number => Math.max(-127, Math.min(127, Math.round(weight / GRAIN)));
  const rowOf = (index: number): Float32Array => rows.subarray(index * ROW, (index + 1) * ROW);
  const kept = [...features.keys()].filter((index) => rowOf(index).some((weight) => Math.abs(weight) >= least));
  const bytes = Buffer.alloc(4 + kept.length * (4 + ROW) + STEPS);
  let end = bytes.writeInt32LE(kept.length);
  for (const index of kept) end = bytes.writeInt32LE(features[index]!, end);
  for (const weight of steps) end = bytes.writeInt8(byte(weight), end);
  for (const index of kept) {
    for (const weight of rowOf(index)) end = bytes.writeInt8(Math.abs(weight) < least / 3 ? 0 : byte(weight), end);
  }
  return brotliCompressSync(bytes);
}

export function unpacked(file: Uint8Array): Weights {
  const bytes = brotliDecompressSync(file);
  const features = new Int32Array(bytes.readInt32LE()).map((_, index) => bytes.readInt32LE(4 + 4 * index));
  const start = 4 + 4 * features.length;
  const weights = new Float32Array(new Int8Array(bytes.buffer, bytes.byteOffset + start, bytes.length - start));
  for (let index = 0; index < weights.length; index++) weights[index] = weights[index]! * GRAIN;
  return { features, steps: weights.subarray(0, STEPS), rows: weights.subarray(STEPS) };
}

/** Where the rows of these features are. A feature that was not learnt has none. */
export function placesOf(features: Iterable<number>, places: ReadonlyMap<number, number>): Int32Array {
  const found: number[] = [];
  for (const feature of features) {
    const place = places.get(feature);
    if (place !== undefined) found.push(place);
  }
  return new Int32Array(found);
}

/** The sum of the rows of each token's features, which are given by their places among the rows. */
export function scoresOf(tokens: readonly Int32Array[], rows: Float32Array): Float32Array {
  const scores = new Float32Array(tokens.length * ROW);
  tokens.forEach((places, token) => {
    const own = token * ROW;
    for (let index = 0; index < places.length; index++) {
      const row = places[index]! * ROW;
      for (let slot = 0; slot < ROW; slot++) scores[own + slot] = scores[own + slot]! + rows[row + slot]!;
    }
  });
  return scores;
}
