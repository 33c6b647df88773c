import { span, type Part, type Tag } from '../../model/part.js';
import { Joiner } from '../join.js';
import { capitalised } from '../text.js';

export type Piece = Part | false | undefined;

// No stop follows an abbreviation, `?`, `!`, an ellipsis, an open date or a label such as `[Статьи:]`.
const absorbsStop = /(?:[.!?…:]|:\]|[\d\])]—)$/;
const joiner = new Joiner({ absorbsStop });
// Nor does one stand between a quotation that breaks off and a dash (1970 rules, § 120).
const BROKEN_OFF = String.raw`|(?:\.\.\.|…)[»“]$`;
const dashJoiner = new Joiner({
  absorbsStop: new RegExp(absorbsStop.source + BROKEN_OFF),
  keepsSpace: new RegExp(/[!?:—]$|:\]$/.source + BROKEN_OFF),
});

/** Pieces with a sign that nothing can absorb. Plain text stays one string, which keeps a long list quick to render. */
function strung(sign: string, pieces: readonly Piece[]): Part | undefined {
  let children: Part[] | undefined;
  let last: Part | undefined;
  for (const piece of pieces) {
    if (!piece) continue;
    if (typeof last === 'string' && typeof piece === 'string') last += sign + piece;
    else {
      if (last) (children ??= []).push(...(sign ? [last, sign] : [last]));
      last = piece;
    }
  }
  return children && last ? { tag: 'group', children: [...children, last] } : last;
}

/** Like elements with one sign between them. */
export function list(sign: string, pieces: readonly Piece[], mergeBrackets = false): Part | undefined {
  const isDash = sign.includes('—');
  if (!mergeBrackets && !isDash && !sign.startsWith('.')) return strung(sign, pieces);
  const present = pieces.filter(Boolean) as Part[];
  return present.length < 2 ? present[0] : (isDash ? dashJoiner : joiner).list(sign, present, { mergeBrackets });
}

export const words = (...pieces: readonly Piece[]): Part | undefined => strung(' ', pieces);

export const commas = (...pieces: readonly Piece[]): Part | undefined => strung(', ', pieces);

/** Elements that each end in a full stop, but for the last. */
export const sentences = (...pieces: readonly Piece[]): Part | undefined => list('. ', pieces);

export const close = (part: Part): Part[] => joiner.close(part);

/** A piece that opens a sentence. */
export const opening = (piece: Piece): Part | undefined => (piece ? capitalised(piece) : undefined);

/** A fixed word and what it introduces, or nothing without the latter. */
export const labelled = (label: string, piece: Piece): Part | undefined => (piece ? words(label, piece) : undefined);

/** The same as a sentence of its own, as most notes are. */
export const introduced = (label: string, piece: Piece): Part | undefined => opening(labelled(label, piece));

export const enclosed = (before: string, piece: Piece, after: string): Part | undefined =>
  piece ? strung('', [before, piece, after]) : undefined;

export const tagged = (tag: Tag, piece: Piece): Part | undefined => (piece ? span(tag, piece) : undefined);

/** A term with its gaps filled. An empty gap takes a space with it. */
export function worded(term: string, values: Readonly<Record<string, Piece>>): Part {
  const filled = term.replace(/ \{(\w+)\}|\{(\w+)\} ?/g, (gap, after?: string, first?: string) =>
    values[after ?? first ?? ''] ? gap : '',
  );
  const parts = filled.split(/\{(\w+)\}/).map((piece, index) => (index % 2 ? values[piece] || '' : piece));
  return strung('', parts) ?? '';
}
