import { featurer } from './features.js';
import { BEGINS, COUNT, ENDED, LABELS, Lattice, ROW, type Label } from './lattice.js';
import { tokensOf } from './tokens.js';
import { placesOf, scoresOf, type Weights } from './weights.js';

/** A description in labelled pieces, which make its text when joined. */
export type Example = readonly (readonly [label: Label, text: string])[];

export interface Schooling {
  readonly rounds: number;
  readonly rate: number;
  /** The share of features that is hidden at each showing, so that no label comes to rest on one of them. */
  readonly dropout: number;
  /** A feature that fewer tokens have is not learnt. */
  readonly leastSeen: number;
  readonly random: () => number;
}

/** Errors below this change nothing worth the time. */
const SLIGHT = 0.004;

interface Lesson {
  readonly labels: readonly number[];
  readonly tokens: readonly Int32Array[];
}

function lessonsOf(examples: readonly Example[], leastSeen: number): { lessons: Lesson[]; features: Int32Array } {
  const featuresOf = featurer();
  const seen = new Map<number, number>();
  const hashed = examples.map((pieces) => {
    const labelAt = pieces.flatMap(([label, text]) => new Array<number>(text.length).fill(LABELS.indexOf(label)));
    const tokens = tokensOf(pieces.map(([, text]) => text).join(''));
    const features = featuresOf(tokens).map((own) => Int32Array.from(own));
    for (const own of features) for (const feature of own) seen.set(feature, (seen.get(feature) ?? 0) + 1);
    const labels = tokens.map(({ text, start }) => labelAt[start + Math.max(0, text.search(/[\p{L}\d]/u))]!);
    return { labels, features };
  });
  const features = Int32Array.from([...seen].flatMap(([feature, count]) => (count >= leastSeen ? feature : []))).sort();
  const places = new Map(Array.from(features, (feature, place) => [feature, place]));
  const lessons = hashed.map(({ labels, features: all }) => ({
    labels,
    tokens: all.map((own) => placesOf(own, places)),
  }));
  return { lessons, features };
}

/** Weights that follow the gradient by AdaGrad (Duchi, Hazan and Singer, 2011). */
class Learner {
  readonly weights: Float32Array;
  private readonly squares: Float32Array;

  constructor(
    size: number,
    private readonly rate: number,
  ) {
    this.weights = new Float32Array(size);
    this.squares = new Float32Array(size).fill(0.5);
  }

  nudge(index: number, error: number): void {
    const square = (this.squares[index] = this.squares[index]! + error * error);
    this.weights[index] = this.weights[index]! + (this.rate * error) / Math.sqrt(square);
  }
}

function study({ labels, tokens }: Lesson, rows: Learner, steps: Learner): void {
  const lattice = new Lattice(scoresOf(tokens, rows.weights), steps.weights);
  const errors = new Float64Array(ROW);
  tokens.forEach((places, token) => {
    const [before, own] = [labels[Math.max(0, token - 1)]!, labels[token]!];
    if (lattice.pairChance(token, before, own) > 1 - SLIGHT) return;
    errors.fill(0);
    for (let from = 0; from < COUNT; from++) {
      for (let to = 0; to < COUNT; to++) {
        const error = Number(from === before && to === own) - lattice.pairChance(token, from, to);
        if (Math.abs(error) < SLIGHT / 10) continue;
        steps.nudge(from * COUNT + to, error);
        for (const slot of from === to ? [to] : [to, BEGINS + to, ENDED + from]) errors[slot] = errors[slot]! + error;
      }
    }
    errors.forEach((error, slot) => {
      if (Math.abs(error) >= SLIGHT) for (const place of places) rows.nudge(place * ROW + slot, error);
    });
  });
}

/** Trains the tagger. The same examples and random numbers give the same weights. */
export function learn(examples: readonly Example[], { rounds, rate, dropout, leastSeen, random }: Schooling): Weights {
  const { lessons, features } = lessonsOf(examples, leastSeen);
  const [rows, steps] = [new Learner(features.length * ROW, rate), new Learner(COUNT * COUNT, rate * 3)];
  function thinned(places: Int32Array): Int32Array {
    const kept = new Int32Array(places.length);
    let count = 0;
    for (const place of places) if (random() >= dropout) kept[count++] = place;
    return kept.subarray(0, count);
  }
  for (let round = 0; round < rounds; round++) {
    const shuffled = lessons.map((lesson) => ({ lesson, key: random() })).sort((a, b) => a.key - b.key);
    for (const { lesson } of shuffled) {
      const tokens = lesson.tokens.map((places) => thinned(places));
      study({ ...lesson, tokens }, rows, steps);
    }
  }
  return { features, rows: rows.weights.map((weight) => weight * (1 - dropout)), steps: steps.weights };
}
