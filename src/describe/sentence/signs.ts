import { span, type Part, type Span, type Tag } from '../../model/part.js';
import { Joiner, type Step } from '../join.js';
import { capitalised } from '../text.js';

export type Piece = Part | false | undefined;

// No stop follows an abbreviation, `?`, `!`, an ellipsis, an open date or a label such as `[Статьи:]`.
const absorbsStop = /(?:[.!?…:]|:\]|[\d\])]—)$/;
const joiner = new Joiner({ absorbsStop });
const dashJoiner = new Joiner({ absorbsStop, keepsSpace: /[!?:—]$|:\]$/ });

export const join = (tag: Tag, steps: readonly Step[]): Span | undefined => joiner.join(tag, steps);

/** Like elements with one sign between them. */
export function list(sign: string, pieces: readonly Piece[], mergeBrackets = false): Part | undefined {
  const present = pieces.filter(Boolean) as Part[];
  if (present.length < 2) return present[0];
  return (sign.includes('—') ? dashJoiner : joiner).list(sign, present, { mergeBrackets });
}

export const words = (...pieces: readonly Piece[]): Part | undefined => list(' ', pieces);

export const commas = (...pieces: readonly Piece[]): Part | undefined => list(', ', pieces);

/** Elements that each end in a full stop, but for the last. */
export const sentences = (...pieces: readonly Piece[]): Part | undefined => list('. ', pieces);

export const close = (part: Part): Part[] => joiner.close(part);

/** A piece that opens a sentence. */
export const opening = (piece: Piece): Part | undefined => (piece ? capitalised(piece) : undefined);

/** A fixed word and what it introduces, or nothing without the latter. */
export const labelled = (label: string, piece: Piece): Part | undefined => (piece ? words(label, piece) : undefined);

export const enclosed = (before: string, piece: Piece, after: string): Part | undefined =>
  piece ? span('group', before, piece, after) : undefined;

export const tagged = (tag: Tag, piece: Piece): Part | undefined => (piece ? span(tag, piece) : undefined);

/** A term with its gaps filled. An empty gap takes a space with it. */
export function worded(term: string, values: Readonly<Record<string, Piece>>): Part {
  const filled = term.replace(/ \{(\w+)\}|\{(\w+)\} ?/g, (gap, after?: string, first?: string) =>
    values[after ?? first ?? ''] ? gap : '',
  );
  const parts = filled.split(/\{(\w+)\}/).map((piece, index) => (index % 2 ? values[piece] || '' : piece));
  return span('group', ...parts.filter(Boolean));
}
