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
  /^[.'’ ]{0,2}(\*?) ?(?:\[(\d{1,5})\]|(\d{1,5}(?:-\d{1,2}|-?[a-zа-яა-ჰ])?)(\*?)(?: ?[.)](?!\d{1,2}[. ])|(?= \p{Lu}| [ა-ჰ]{4}))) ?(\*(?![^*]*\*))? ?/u;

/** How many numbers a list may skip and still count as running on. */
const STEP = 3;
const LOOK_AHEAD = 12;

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

/**
 * The lines that open an entry by its number. A line may also open with a year, a page or the number of a heading, so a
 * number counts when it follows on from the last, or when a description stands behind it.
 */
export function entryNumbers(lines: readonly Line[]): Map<Line, Numbered> {
  const candidates = lines.flatMap((line, index) => {
    const numbered = numberOf(line);
    if (!numbered) return [];
    const goesOn = opensWithElement(numbered.rest.replace(REPEATED_AUTHOR, '')) && !describes(numbered.rest.slice(8));
    const isYear = numbered.value > 1400 && numbered.value < 2100 && /^\d+$/.test(numbered.number);
    const before = lines[index - 1]?.text ?? '.';
    const isImprintEnd =
      isYear && (/[,—–]$/.test(before) || /^[—–-] ?[\d№([]|^[—–-] ?\p{L}{1,3}\. ?\d/u.test(numbered.rest));
    return isImprintEnd || (goesOn && !isClosed(before)) ? [] : { line, index, numbered, goesOn };
  });

  const found = new Map<Line, Numbered>();
  let last: number | undefined;
  candidates.forEach(({ line, index, numbered, goesOn }, place) => {
    const { value, rest, number } = numbered;
    const ahead = candidates.slice(place + 1, place + 1 + LOOK_AHEAD).map((candidate) => candidate.numbered.value);
    const [next] = ahead;
    const follows =
      last !== undefined && value <= last + STEP && (value > last || (value === last && /\D/.test(number)));
    const own = lines.slice(index + 1, Math.min(index + 4, candidates[place + 1]?.index ?? Infinity));
    const isDescription = opensWithHeading(rest) || describes([rest, ...own.map(({ text }) => text)].join(' '));
    const leads = next !== undefined && next > value && next <= value + STEP;
    const isEntry = follows
      ? isDescription ||
        leads ||
        next === undefined ||
        (next !== 1 && next !== value && value === (last ?? 0) + 1 && isClosed(rest))
      : !goesOn &&
        (isDescription || (next === value + 1 && isClosed(rest) && (last === undefined || !ahead.includes(last + 1))));
    if (!isEntry) return;
    found.set(line, numbered);
    last = value;
  });

  const unnumbered = lines.filter((line) => !found.has(line) && opensWithHeading(line.text) && describes(line.text));
  return found.size >= unnumbered.length ? found : new Map<Line, Numbered>();
}
