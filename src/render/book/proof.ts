import { ContentError, error, type Diagnostic } from '../../model/diagnostic.js';
import type { Book } from './flow.js';
import type { Fault, Piece } from './tab/types.js';

/** Letters and digits, in the form that survives small capitals, ligatures and Arabic shaping. */
const letters = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '');

/** The usual case, and the quick one: but for its spaces, all of the text is there in order. */
function isPrintedInOrder(pieces: readonly Piece[], printed: string): boolean {
  let next = 0;
  for (const { text } of pieces) {
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code <= 0x20 || code === 0xa0 || code === 0xad) continue;
      while (next < printed.length && printed.charCodeAt(next) !== code) next++;
      if (next++ >= printed.length) return false;
    }
  }
  return true;
}

function containsAll(printed: string, wanted: string): boolean {
  const counts = new Map<string, number>();
  for (const letter of printed.toUpperCase()) counts.set(letter, (counts.get(letter) ?? 0) + 1);
  return [...wanted.toUpperCase()].every((letter) => {
    const left = counts.get(letter) ?? 0;
    counts.set(letter, left - 1);
    return left > 0;
  });
}

/**
 * Compares what was set on a page with what the PDF has there. Text may rightly be drawn in another order, as Hebrew
 * is, so a piece is at fault only if the page also has too few of some letter. `uncovered` characters may be anything.
 */
export function unprinted(pieces: readonly Piece[], pageText: string, uncovered: ReadonlySet<string>): Fault[] {
  if (isPrintedInOrder(pieces, pageText)) return [];
  const covered = (text: string): string =>
    uncovered.size === 0 ? text : [...text].filter((character) => !uncovered.has(character)).join('');
  const printed = letters(covered(pageText));
  const wanted = pieces.map(({ text }) => letters(covered(text)));
  let end = 0;
  const astray = pieces.filter((_, index) => {
    const piece = wanted[index] ?? '';
    const found = printed.indexOf(piece, end);
    if (found >= 0) end = found + piece.length;
    return found < 0;
  });
  if (astray.length === 0 || containsAll(printed, wanted.join(''))) return [];
  return astray.map(({ id }) => ({ id, kind: 'clipped' }));
}

const WHAT: Readonly<Record<Fault['kind'], string>> = {
  lost: 'would be missing from the book',
  doubled: 'would be printed twice in the book',
  clipped: 'would be cut off in the book',
};

const MOST_REPORTED = 20;

/** Fails the build if the book does not hold its text exactly once. */
export function requireSound({ blocks }: Book, faults: readonly Fault[]): void {
  const once = new Map(faults.toReversed().map((fault) => [fault.id, fault]));
  const sorted = [...once.values()].sort((a, b) => a.id - b.id);
  const diagnostics = sorted.slice(0, MOST_REPORTED).flatMap(({ id, kind }, index): Diagnostic[] => {
    const block = blocks[id];
    if (!block) return [];
    const more = index === MOST_REPORTED - 1 ? sorted.length - MOST_REPORTED : 0;
    return [
      error(block.origin, {
        code: `text-${kind}`,
        message: `text of ${block.name} ${WHAT[kind]}${more > 0 ? `, and ${more} more passages have such faults` : ''}`,
        remedy:
          'Look in _theme and _templates for what keeps it from fitting, such as a fixed height or "white-space: nowrap",\n' +
          'or choose a larger page. With neither folder, this is a fault in Pinakes: please report it.',
      }),
    ];
  });
  if (diagnostics.length > 0) throw new ContentError(diagnostics);
}
