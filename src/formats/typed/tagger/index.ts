import { readFileSync } from 'node:fs';
import { featurer } from './features.js';
import { LABELS, Lattice, type Label } from './lattice.js';
import { tokensOf } from './tokens.js';
import { placesOf, scoresOf, unpacked, type Weights } from './weights.js';

export type { Label };

/** Neighbouring words with one label. */
export interface Segment {
  readonly label: Label;
  readonly text: string;
  /** From 0 to 1: how likely the least likely of its words is to have this label. */
  readonly confidence: number;
}

export type Tagger = (text: string) => Segment[];

export const WEIGHTS_FILE = new URL('../../../../models/descriptions.bin', import.meta.url);

export function taggerOf({ features, rows, steps }: Weights): Tagger {
  const places = new Map<number, number>();
  features.forEach((feature, place) => places.set(feature, place));
  const featuresOf = featurer();
  return (text) => {
    const tokens = tokensOf(text);
    const known = featuresOf(tokens).map((own) => placesOf(own, places));
    const lattice = new Lattice(scoresOf(known, rows), steps);
    const labels = lattice.best();
    const segments: Segment[] = [];
    let [start, confidence] = [0, 1];
    labels.forEach((label, index) => {
      // A mark that stands alone may go with either neighbour.
      if (/[\p{L}\d]/u.test(tokens[index]?.text ?? '')) confidence = Math.min(confidence, lattice.chance(index, label));
      if (label === labels[index + 1]) return;
      const end = tokens[index + 1]?.start ?? text.length;
      segments.push({ label: LABELS[label] ?? 'note', text: text.slice(start, end), confidence });
      [start, confidence] = [end, 1];
    });
    return segments;
  };
}

let shipped: Tagger | undefined;

/** Divides a description into labelled segments, which make its text when joined. The weights are read on first use. */
export const segmentsOf: Tagger = (text) => (shipped ??= taggerOf(unpacked(readFileSync(WEIGHTS_FILE))))(text);
