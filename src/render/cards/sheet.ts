import { CARD_SIZE } from '../../model/cards.js';
import type { PageSize } from '../../model/settings/index.js';

/** How cards lie on a sheet, edge to edge so that one cut parts two. In millimetres. */
export interface Sheet extends PageSize {
  readonly columns: number;
  readonly rows: number;
  readonly left: number;
  readonly top: number;
}

export interface CutMark {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

// What a printer cannot reach, and room for the marks.
const MARGIN = 8;
const MARK = { gap: 1.5, length: 6 };

function laidOut(width: number, height: number, margin: number): Sheet {
  const columns = Math.floor((width - 2 * margin) / CARD_SIZE.width);
  const rows = Math.floor((height - 2 * margin) / CARD_SIZE.height);
  const [left, top] = [(width - columns * CARD_SIZE.width) / 2, (height - rows * CARD_SIZE.height) / 2];
  return { width, height, columns, rows, left, top };
}

export const capacity = ({ columns, rows }: Sheet): number => columns * rows;

/** Turns the paper whichever way holds more cards. A sheet too small for margins goes without. */
export function sheetFor({ width, height }: PageSize): Sheet {
  const best = (margin: number): Sheet => {
    const [upright, turned] = [laidOut(width, height, margin), laidOut(height, width, margin)];
    return capacity(turned) > capacity(upright) ? turned : upright;
  };
  return capacity(best(MARGIN)) > 0 ? best(MARGIN) : best(0);
}

/** A mark in the margin at each end of every cut. */
export function cutMarks({ width, height, columns, rows, left, top }: Sheet): CutMark[] {
  const { gap, length } = MARK;
  const cuts = (count: number, start: number, step: number): number[] =>
    Array.from({ length: count + 1 }, (_, index) => start + index * step);
  const ends = (margin: number, side: number): number[] =>
    margin < gap + length ? [] : [margin - gap - length, side - margin + gap];
  return [
    ...cuts(columns, left, CARD_SIZE.width).flatMap((x) =>
      ends(top, height).map((y) => ({ left: x, top: y, width: 0, height: length })),
    ),
    ...cuts(rows, top, CARD_SIZE.height).flatMap((y) =>
      ends(left, width).map((x) => ({ left: x, top: y, width: length, height: 0 })),
    ),
  ];
}

/** The corner of the card at this place. Backs are mirrored, for a sheet that is turned over sideways. */
export function cornerOf(sheet: Sheet, place: number, isBack: boolean): { left: number; top: number } {
  const column = isBack ? sheet.columns - 1 - (place % sheet.columns) : place % sheet.columns;
  const row = Math.floor(place / sheet.columns);
  return { left: sheet.left + column * CARD_SIZE.width, top: sheet.top + row * CARD_SIZE.height };
}
