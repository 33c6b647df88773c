import type { Line } from './lines.js';
import { describes, isClosed, opensWithElement, opensWithHeading, REPEATED_AUTHOR } from './signs.js';

export interface Numbered {
  /** As typed: `50`, `50-1` or `50а`. */
  readonly number: string;
  readonly value: number;
  /** Starred, as an item that the compiler has not seen. */
  readonly isStarred: boolean;
  readonly rest: string;
}

const NUMBER =
  /^[.,'’‘ -]{0,3}(\*?) ?(?:\[(\d{1,5})\]\.?|(\d{1,5}(?:-\d{1,2}|-?[a-zа-яა-ჰ])?)(\*?)(?: ?[.)](?!\d{1,2}[. ])|,?(?= \p{Lu}| [ა-ჰ]{4}| — \p{Lu}))) ?(\*(?![^*]*\*))? ?/u;

function numberOf({ text, level }: Line): Numbered | undefined {
  const [whole, before, bracketed, number = bracketed, after, later] = NUMBER.exec(text.slice(0, 200)) ?? [];
  if (!whole || !number || level !== undefined || whole === text) return undefined;
  return {
    number,
    value: parseInt(number),
    isStarred: Boolean(before || after || later),
    rest: text.slice(whole.length),
  };
}

interface Candidate {
  readonly index: number;
  readonly numbered: Numbered;
  /** How much the line and the one above speak for its opening an entry. */
  readonly look: number;
  /** The worth of the best chain of numbers that ends here. */
  worth: number;
  before?: Candidate | undefined;
}

// No look is so poor that it outweighs a number which fits between its neighbours and has no rival.
const [DESCRIPTION, SENTENCE, TITLE, CONTINUATION] = [2, 0.2, -1.2, -1.6];
const [JUMP, RESTART] = [-1.5, -0.7];
const LOOK_BACK = 60;

function lookOf({ rest, value, number }: Numbered, above: string, below: readonly Line[]): number {
  const opensArea = opensWithElement(rest.replace(REPEATED_AUTHOR, '')) && !describes(rest.slice(8));
  const isYear = value > 1400 && value < 2100 && /^\d+$/.test(number);
  const endsRange = /\d ?[—–-]$|(?:№|[Сс]м\.|(?<!\p{L})[СP]\.)$/u.test(above.slice(-6));
  if (endsRange || (opensArea && (isYear || !isClosed(above)))) return CONTINUATION;
  if (isYear && /[,—–]$/.test(above) && !opensWithHeading(rest) && !/^[—–] \p{Lu}\p{Ll}{2}/u.test(rest))
    return CONTINUATION;
  if (opensWithHeading(rest) || describes([rest, ...below.map(({ text }) => text)].join(' '))) return DESCRIPTION;
  return isClosed(rest) || REPEATED_AUTHOR.test(rest) || /\d{4}/.test(rest) || rest.length > 90 ? SENTENCE : TITLE;
}

function stepWorth(from: Numbered, to: Numbered): number {
  const step = to.value - from.value;
  if (step === 1 || (step === 0 && /\D/.test(to.number) && to.number !== from.number)) return 1;
  return step > 1 && step <= 4 ? 0.3 : JUMP;
}

/** The chain that runs on best through the whole list. It may jump or start again, at a price. */
function bestChain(candidates: readonly Candidate[]): Candidate[] {
  let best: Candidate | undefined;
  candidates.forEach((own, place) => {
    const leap = best && best.worth + (own.numbered.value === 1 ? RESTART : JUMP);
    if (leap !== undefined && leap > 0) [own.worth, own.before] = [own.look + leap, best];
    for (const before of candidates.slice(Math.max(0, place - LOOK_BACK), place)) {
      const worth = before.worth + stepWorth(before.numbered, own.numbered) + own.look;
      if (worth >= own.worth) [own.worth, own.before] = [worth, before];
    }
    if (own.worth > (best?.worth ?? SENTENCE)) best = own;
  });
  const chain: Candidate[] = [];
  for (let link = best; link; link = link.before) chain.push(link);
  return chain.reverse();
}

/** The lines that open an entry by its number. A line may also open with a year, a page or the number of a heading. */
export function entryNumbers(lines: readonly Line[]): Map<Line, Numbered> {
  const numbers = lines.map(numberOf);
  const candidates = numbers.flatMap((numbered, index): Candidate[] => {
    if (!numbered) return [];
    // A year after a comma is the end of this line's imprint, and no number of another entry.
    const end = [1, 2, 3].find((ahead) => numbers[index + ahead] && !lines[index + ahead - 1]?.text.endsWith(',')) ?? 4;
    const look = lookOf(numbered, lines[index - 1]?.text ?? '.', lines.slice(index + 1, index + end));
    return [{ index, numbered, look, worth: look }];
  });
  const chain = new Set(bestChain(candidates));
  const found = new Map<Line, Numbered>();
  for (const candidate of candidates) {
    const { index, numbered, look } = candidate;
    // A misread or mistyped number breaks the chain, but a whole description still stands behind it.
    const standsApart =
      numbered.value > 0 && look === DESCRIPTION && describes(numbered.rest) && isClosed(lines[index - 1]?.text ?? '.');
    if (chain.has(candidate) || standsApart) found.set(lines[index] as Line, numbered);
  }
  const unnumbered = lines.filter((line) => !found.has(line) && opensWithHeading(line.text) && describes(line.text));
  return found.size >= unnumbered.length ? found : new Map<Line, Numbered>();
}
