import { MM_PER_POINT } from '../../../model/page.js';

/** Left, bottom, right and top, in points. */
export type Box = readonly [number, number, number, number];

const MARK_GAP = 3 / MM_PER_POINT;
const MARK_LENGTH = 5 / MM_PER_POINT;
const SHEET_MARGIN = 10 / MM_PER_POINT;

export const rounded = (points: number): number => Math.round(points * 100) / 100;

/** The larger sheet on which a page lies when it has crop marks. */
export const sheetAround = ([left, bottom, right, top]: Box): Box => [
  left - SHEET_MARGIN,
  bottom - SHEET_MARGIN,
  right + SHEET_MARGIN,
  top + SHEET_MARGIN,
];

/** PDF operators that draw two hairlines outside each corner of the page. */
export function cropMarks([left, bottom, right, top]: Box): string {
  const line = (...[x1, y1, x2, y2]: Box): string => `${rounded(x1)} ${rounded(y1)} m ${rounded(x2)} ${rounded(y2)} l`;
  const marks = [left, right].flatMap((x) =>
    [bottom, top].flatMap((y) => {
      const [across, up] = [x === left ? -1 : 1, y === bottom ? -1 : 1];
      const [near, far] = [MARK_GAP, MARK_GAP + MARK_LENGTH];
      return [line(x + across * near, y, x + across * far, y), line(x, y + up * near, x, y + up * far)];
    }),
  );
  return `q 0 G 0.25 w ${marks.join(' ')} S Q\n`;
}
