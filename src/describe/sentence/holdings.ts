import type { Part } from '../../model/part.js';
import { DESIGNATIONS, type Holding, type Item } from '../../model/record/index.js';
import { designation, isDesignated, levels, runs } from './designation.js';
import { invertedNames } from './names.js';
import type { Scope } from './scope.js';
import { close, commas, enclosed, list, opening, sentences, worded, words, type Piece } from './signs.js';

// A serial's specification: which issues there are.

const isSpan = (typed = ''): boolean => /\d ?\p{Pd} ?\d/u.test(typed);

/** Whether the two differ in nothing but these fields. */
const areAlike = (a: Holding, b: Holding, ...but: (keyof Holding)[]): boolean =>
  (Object.keys({ ...a, ...b }) as (keyof Holding)[]).every((key) => but.includes(key) || a[key] === b[key]);

/** Two neighbours as one, if the rules allow it (1970 rules, §§ 76, 89.2). */
function merged(last: Holding, next: Holding, isContinuous: boolean): Holding | undefined {
  const unit = DESIGNATIONS.find((key) => next[key] !== undefined);
  const lower = DESIGNATIONS.findLast((key) => next[key] !== undefined);
  if (!unit || !lower || (next.title ?? next.note ?? next.text)) return undefined;
  if (isContinuous && unit === lower) {
    const numbers = `${last[unit]}, ${next[unit]}`;
    if (!last[unit] || !areAlike(last, next, unit)) return undefined;
    return { ...last, [unit]: numbers.split(', ').length > 2 || isSpan(numbers) ? runs(numbers.split(', ')) : numbers };
  }
  const leading = isContinuous ? unit : 'year';
  const [, count] = /^1 ?\p{Pd} ?(\d+)$/u.exec(next[lower] ?? '') ?? [];
  const span = runs([last[leading] ?? '', next[leading] ?? '']);
  const isSame = count && (last[lower] === next[lower] || last.count === count);
  if (!isSame || span.includes(',') || !areAlike(last, next, leading, lower, 'year', 'count')) return undefined;
  return { ...last, year: undefined, [leading]: span, [lower]: undefined, count };
}

function condensed(all: readonly Holding[], serial: Item): Holding[] {
  const kept: Holding[] = [];
  for (const held of all) {
    const last = kept.at(-1);
    const one = last && merged(last, held, isNumberedThrough(held, serial));
    if (one) kept.pop();
    kept.push(one ?? held);
  }
  return kept;
}

const isNumberedThrough = (held: Holding, serial: Item): boolean =>
  isDesignated({ ...held, issue: undefined }) || isDesignated(serial) || held.within !== undefined;

/** `по 12 №№ в год`, `6 №№`, or `По 6 вып. в томе`. */
function counted({ count, year, volume }: Holding, scope: Scope): Piece {
  const terms = scope.noteTerms;
  const phrase = volume ? terms.perVolume : isSpan(year) ? terms.perYear : year ? terms.issueCount : terms.yearly;
  return count && worded(phrase, { count });
}

const indexWords = ({ index }: Holding, scope: Scope): Piece =>
  index && worded(scope.noteTerms.withIndex, { index: index === true ? scope.noteTerms.index : scope.words(index) });

const suspension = (held: Holding, serial: Item, { noteTerms: terms }: Scope): Piece =>
  held.suspended &&
  worded(terms[serial.type === 'newspaper' && !isDesignated(held) ? 'newspaperSuspended' : 'suspended'], {
    kind: !isDesignated(held) && terms.journal,
  });

const withinHost = ({ within }: Holding, scope: Scope): Piece => enclosed('(...', scope.range(within), ')');

/** 1970 rules, §§ 89-93: the leading unit first and no commas, as `1964 № 1—12` or `Т. 9 № 1—5 1968`. */
function entered(held: Holding, serial: Item, scope: Scope): Piece {
  const terms = scope.noteTerms;
  const isRun = held.count !== undefined && (isSpan(held.year ?? held.volume) || !(held.year ?? held.volume));
  const [year, count, index] = [scope.range(held.year), counted(held, scope), !isRun && indexWords(held, scope)];
  const units = words(...levels(held, scope));
  const everyIndex =
    isRun &&
    opening(words(indexWords(held, scope), held.index && (held.volume ? terms.toEachVolume : terms.toEachYear)));
  const [sponsor, original] = [held.sponsor, held.original].map((typed) =>
    enclosed('(', opening(scope.range(typed)), ')'),
  );
  function issues(): Piece {
    if (held.title ?? held.author)
      return sentences(units, invertedNames(held.author, scope), scope.text(held.title), words(year, index), sponsor);
    if (held.volume && count) return sentences(words(units, year), opening(count), sponsor);
    if (held.covers) return words(scope.range(held.covers), opening(units), count, index, year, sponsor);
    if (isNumberedThrough(held, serial)) return words(units, count, index, year, sponsor);
    return words(year, units, count, index, sponsor);
  }
  return sentences(
    scope.range(held.text),
    words(issues(), suspension(held, serial, scope), withinHost(held, scope)),
    everyIndex,
    original,
    opening(scope.words(held.note)),
  );
}

/** The specification of the 1970 rules. Its records run on, unless one has a note or the option parts them. */
export function runningHoldings(typed: readonly Holding[], serial: Item, scope: Scope): Part[] {
  const { condense, holdingLines } = scope.options;
  const all = condense ? condensed(typed, serial) : typed;
  const areApart = holdingLines === 'each' || (holdingLines === 'auto' && all.some(({ note }) => note));
  const lines: Piece[][] = [];
  all.forEach((held, index) => {
    const text = entered(held, serial, scope);
    if (!areApart && index > 0 && !held.text && !all[index - 1]?.text) lines.at(-1)?.push(text);
    else lines.push([text]);
  });
  return lines.flatMap((line) => opening(list('; ', line)) ?? []);
}

/** 1954 rules, §§ 106-112: a line each. The year leads, unless the serial is numbered throughout or the issue has a title. */
export const listedHoldings = (all: readonly Holding[], serial: Item, scope: Scope): Part[] =>
  all.flatMap((held) => {
    const [units, year] = [designation(held, scope), scope.range(held.year)];
    const titled = sentences(invertedNames(held.author, scope), scope.text(held.title));
    const isContinuous = isDesignated(serial) || serial.numbering !== undefined || titled !== undefined;
    const issues = isContinuous ? sentences(units, titled, year) : sentences(year, units);
    const index = held.index === true ? scope.terms.index : scope.words(held.index);
    const line = sentences(
      scope.range(held.text),
      scope.range(held.covers),
      commas(words(issues, counted(held, scope), suspension(held, serial, scope), withinHost(held, scope)), index),
      enclosed('(', sentences(scope.words(held.sponsor), scope.range(held.original)), ')'),
      opening(scope.words(held.note)),
    );
    if (!line) return [];
    return (titled ?? held.note) && scope.options.finalStop ? { tag: 'group', children: close(line) } : line;
  });
