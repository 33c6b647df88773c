import { MM_PER_POINT, type PageDesign } from '../../../model/page.js';

/** Left, bottom, right and top, in points. */
export type Box = readonly [number, number, number, number];

const BLEED = 3 / MM_PER_POINT;
const MARK_GAP = BLEED;
const MARK_LENGTH = 5 / MM_PER_POINT;
const SHEET_MARGIN = 10 / MM_PER_POINT;

export const rounded = (points: number): number => Math.round(points * 100) / 100;

const around = ([left, bottom, right, top]: Box, margin: number): Box => [
  left - margin,
  bottom - margin,
  right + margin,
  top + margin,
];

/** The boxes of a page that is trimmed to `trim`. Its sheet has room for the bleed, and for crop marks. */
export function pageBoxes(trim: Box, { cropMarks, target }: PageDesign): Record<string, number[]> {
  const bleed = target === 'press' ? around(trim, BLEED) : undefined;
  return {
    MediaBox: (cropMarks ? around(trim, SHEET_MARGIN) : (bleed ?? trim)).map(rounded),
    TrimBox: trim.map(rounded),
    ...(bleed && { BleedBox: bleed.map(rounded) }),
  };
}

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
  return `/Artifact BMC q 0 G 0.25 w ${marks.join(' ')} S Q EMC\n`;
}
