// Knuth and Plass, "Breaking paragraphs into lines" (1981): of all the ways to break a paragraph, the one whose lines
// have the fewest demerits in sum. The figures are those of plain TeX, except where a comment says otherwise.
import type { ParagraphPlan } from '../tab/types.js';
import type { Extent, Place } from './places.js';

export type Measure = Pick<ParagraphPlan, 'width' | 'indent' | 'size' | 'isJustified'>;

export interface Line extends Extent {
  readonly end: Place;
  /** What the line lacks of the measure. Below zero, its spaces shrink. */
  readonly slack: number;
}

/** As shares of a space. TeX shrinks by a third, but its fonts have wider spaces. */
const STRETCH = 0.5;
const SHRINK = 0.22;
/** How far a line may fall short at the cost of a fully stretched one, if it is ragged or has no spaces. */
const RAGGED_EMS = 2.5;
const SPACELESS_EMS = 2;
/** Looser lines are tried only for want of others. */
const TOLERANCE = 4;

const LINE_PENALTY = 10;
const UNLIKE_NEIGHBOURS = 10_000;
const LAST_LINE_AFTER_HYPHEN = 7_500;
/** TeX does not mind a last line that is only the tail of a word, and a compositor does. */
const SCRAP = { ems: 4, demerits: 1_000_000 };
/** A page that would end in a hyphen ends some lines earlier, but not before a paragraph's second. */
const HYPHEN_ON_SECOND_LINE = 30_000;
/** For the first, second and third hyphen in a row. There is no fourth. */
const HYPHENS_IN_A_ROW = [0, 15_000, 300_000];

interface Path {
  readonly demerits: number;
  readonly hyphens: number;
  /** Tight, decent, loose or very loose: 0 to 3. */
  readonly fitness: number;
  readonly place: number;
  readonly previous?: Path;
}

const START: Place = {
  width: 0,
  glue: 0,
  spaces: 0,
  letters: 0,
  kind: 'end',
  penalty: 0,
  dropped: 0,
  token: 0,
  offset: 0,
};

const isHyphen = ({ kind }: Place): boolean => kind === 'syllable' || kind === 'hyphen';
const glueBetween = (from: Place, to: Place): number => to.glue - from.glue - Math.max(0, from.dropped);
const slackBetween = (from: Place, to: Place, { width, indent }: Measure): number =>
  width - (from === START ? indent : 0) - (to.width - from.width - from.dropped);

/** How much of its room for stretching (above 0) or shrinking (down to -1) a line uses. */
function ratioBetween(from: Place, to: Place, measure: Measure): number {
  const slack = slackBetween(from, to, measure);
  const glue = glueBetween(from, to);
  if (slack < 0) return measure.isJustified && glue > 0.01 ? slack / (SHRINK * glue) : -Infinity;
  if (to.kind === 'end') return 0;
  if (!measure.isJustified) return slack / (RAGGED_EMS * measure.size);
  return slack / (glue > 0.01 ? STRETCH * glue : SPACELESS_EMS * measure.size);
}

function lineBetween(from: Place, end: Place, measure: Measure): Line {
  const dropped = from.kind === 'space' ? 1 : 0;
  return {
    end,
    slack: slackBetween(from, end, measure),
    width: end.width - from.width - from.dropped,
    glue: glueBetween(from, end),
    spaces: end.spaces - from.spaces - dropped,
    letters: end.letters - from.letters - dropped,
  };
}

/** Keeps a way to a place if it is the best so far with that many hyphens behind it. */
function extend(previous: Path, place: number, to: Place, ratio: number, isShort: boolean, found: Path[]): void {
  const hyphens = isHyphen(to) ? previous.hyphens + 1 : 0;
  if (hyphens > HYPHENS_IN_A_ROW.length) return;
  const fitness = ratio < -0.5 ? 0 : ratio <= 0.5 ? 1 : ratio <= 1 ? 2 : 3;
  // TeX counts all very loose lines as equally bad, and so gathers a paragraph's looseness in one of them.
  const badness = LINE_PENALTY + 100 * Math.abs(ratio * ratio * ratio);
  let demerits = previous.demerits + badness * badness + to.penalty * to.penalty;
  if (hyphens > 0) demerits += HYPHENS_IN_A_ROW[hyphens - 1] ?? 0;
  if (hyphens > 0 && previous.previous?.place === -1) demerits += HYPHEN_ON_SECOND_LINE;
  if (to.kind === 'end' && previous.hyphens > 0) demerits += isShort ? SCRAP.demerits : LAST_LINE_AFTER_HYPHEN;
  if (Math.abs(fitness - previous.fitness) > 1) demerits += UNLIKE_NEIGHBOURS;
  const rival = found.findIndex((path) => path.hyphens === hyphens);
  if (demerits < (found[rival]?.demerits ?? Infinity)) {
    found[rival < 0 ? found.length : rival] = { demerits, hyphens, fitness, place, previous };
  }
}

/** The lines of a paragraph, or nothing if some piece of it is wider than the measure. */
export function breakLines(places: readonly Place[], measure: Measure): Line[] | undefined {
  const at = (index: number): Place => places[index] ?? START;
  const paths = new Array<Path[] | undefined>(places.length);
  let farthest = -1;
  for (let start = -1; start < places.length - 1; start++) {
    const arrivals = start < 0 ? [{ demerits: 0, hyphens: 0, fitness: 1, place: -1 }] : paths[start];
    if (!arrivals) continue;
    const from = at(start);
    farthest = Math.max(farthest, start + 1);
    while (at(farthest).kind !== 'end' && ratioBetween(from, at(farthest + 1), measure) >= -1) farthest++;
    let hasPlainEnd = false;
    for (let end = farthest; end > start; end--) {
      const to = at(end);
      const ratio = ratioBetween(from, to, measure);
      if (ratio < -1) continue;
      if (ratio > TOLERANCE && hasPlainEnd) break;
      const isShort = to.width - from.width < SCRAP.ems * measure.size;
      for (const path of arrivals) extend(path, end, to, ratio, isShort, (paths[end] ??= []));
      if (to.kind === 'end' && ratio === 0) break;
      hasPlainEnd ||= !isHyphen(to);
    }
  }

  const ends: Place[] = [];
  for (let path = paths.at(-1)?.[0]; path?.previous; path = path.previous) ends.push(at(path.place));
  if (ends.length === 0) return undefined;
  const lines: Line[] = [];
  let from = START;
  for (let end = ends.pop(); end; end = ends.pop()) {
    // The browser would put two lines that fit the measure together on one.
    const next = ends.at(-1);
    if (next && end.kind !== 'end' && slackBetween(from, next, measure) >= 0) continue;
    lines.push(lineBetween(from, end, measure));
    from = end;
  }
  return lines;
}
