// A linear-chain conditional random field (Lafferty, McCallum and Pereira, 2001), in which a feature may speak for a
// label, for the label's beginning at its token, or for the label's having ended just before it.

export const LABELS = [
  'author',
  'title',
  'statement',
  'editor',
  'translator',
  'journal',
  'container',
  'edition',
  'place',
  'publisher',
  'date',
  'volume',
  'pages',
  'series',
  'note',
  'link',
] as const;

export type Label = (typeof LABELS)[number];

export const COUNT = LABELS.length;
export const [BEGINS, ENDED] = [COUNT, 2 * COUNT];
/** The weights of one feature, and the scores of one token. */
export const ROW = 3 * COUNT;

/** All the ways to label one description. `scores` has a row for each token, and `steps` one for each label before. */
export class Lattice {
  readonly length: number;
  /** For each token, the weight of each pair of the label before and its own. */
  private readonly pairs: Float64Array;
  private readonly forward: Float64Array;
  private readonly backward: Float64Array;
  private readonly scales: Float64Array;

  constructor(scores: Float32Array, steps: Float32Array) {
    const length = (this.length = scores.length / ROW);
    const pairs = (this.pairs = new Float64Array(length * COUNT * COUNT));
    const [odds, stepOdds] = [new Float64Array(ROW), Float64Array.from(steps, Math.exp)];
    for (let token = 0, cell = 0; token < length; token++) {
      for (let slot = 0; slot < ROW; slot++) odds[slot] = Math.exp(scores[token * ROW + slot]!);
      for (let from = 0; from < COUNT; from++) {
        for (let to = 0; to < COUNT; to++, cell++) {
          const change = from === to ? 1 : odds[BEGINS + to]! * odds[ENDED + from]!;
          // Before the first token every label is taken to have stood already.
          pairs[cell] = token === 0 && from !== to ? 0 : odds[to]! * change * stepOdds[from * COUNT + to]!;
        }
      }
    }
    const forward = (this.forward = new Float64Array((length + 1) * COUNT).fill(1, 0, COUNT));
    const backward = (this.backward = new Float64Array((length + 1) * COUNT).fill(1, length * COUNT));
    this.scales = new Float64Array(length);
    for (let token = 0; token < length; token++) {
      let sum = 0;
      for (let to = 0; to < COUNT; to++) {
        let reach = 0;
        for (let from = 0; from < COUNT; from++) reach += forward[token * COUNT + from]! * this.pair(token, from, to);
        sum += forward[(token + 1) * COUNT + to] = reach;
      }
      this.scales[token] = sum;
      for (let cell = (token + 1) * COUNT; cell < (token + 2) * COUNT; cell++) forward[cell] = forward[cell]! / sum;
    }
    for (let token = length - 1; token >= 0; token--) {
      for (let from = 0; from < COUNT; from++) {
        let reach = 0;
        for (let to = 0; to < COUNT; to++) reach += this.pair(token, from, to) * backward[(token + 1) * COUNT + to]!;
        backward[token * COUNT + from] = reach / this.scales[token]!;
      }
    }
  }

  private pair(token: number, from: number, to: number): number {
    return this.pairs[(token * COUNT + from) * COUNT + to]!;
  }

  /** How likely it is that a token has the label `to`, and the one before it `from`. */
  pairChance(token: number, from: number, to: number): number {
    const around = this.forward[token * COUNT + from]! * this.backward[(token + 1) * COUNT + to]!;
    return (around * this.pair(token, from, to)) / this.scales[token]!;
  }

  chance(token: number, label: number): number {
    return this.forward[(token + 1) * COUNT + label]! * this.backward[(token + 1) * COUNT + label]!;
  }

  /** The likeliest labels, by Viterbi's algorithm. */
  best(): number[] {
    const came = new Uint8Array(this.length * COUNT);
    let reach = new Float64Array(COUNT).fill(1);
    for (let token = 0; token < this.length; token++) {
      const next = new Float64Array(COUNT);
      for (let from = 0; from < COUNT; from++) {
        for (let to = 0; to < COUNT; to++) {
          const way = (reach[from]! * this.pair(token, from, to)) / this.scales[token]!;
          if (way <= next[to]!) continue;
          next[to] = way;
          came[token * COUNT + to] = from;
        }
      }
      reach = next;
    }
    const labels = new Array<number>(this.length);
    for (let token = this.length - 1, label = reach.indexOf(Math.max(...reach)); token >= 0; token--) {
      labels[token] = label;
      label = came[token * COUNT + label]!;
    }
    return labels;
  }
}
