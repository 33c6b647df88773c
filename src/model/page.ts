import type { Margins, PageSize, PrintSettings } from './settings/print.js';

export const MM_PER_INCH = 25.4;
export const MM_PER_POINT = MM_PER_INCH / 72;

export const PAGE_SIZES = {
  A4: { width: 210, height: 297 },
  A5: { width: 148, height: 210 },
  A6: { width: 105, height: 148 },
  B5: { width: 176, height: 250 },
  Letter: { width: 215.9, height: 279.4 },
  Legal: { width: 215.9, height: 355.6 },
} as const satisfies Record<string, PageSize>;

/** The print settings with every default filled in. Lengths are in millimetres, and `fontSize` is in points. */
export interface PageDesign extends Required<Omit<PrintSettings, 'font'>> {
  readonly margins: Margins;
  /** What the margins leave for the text. */
  readonly typeArea: PageSize;
  readonly columnGap: number;
}

/** Narrower lines have too few spaces to be justified without holes. */
const LEAST_JUSTIFIED_EMS = 24;

/** Margins and type grow with the page, so that a line holds about as many letters at any size. */
export function pageDesign(print: PrintSettings = {}): PageDesign {
  const { size = PAGE_SIZES.A5 } = print;
  const { width, height } = size;
  const margins = {
    top: Math.max(14, Math.round(height * 0.095)),
    bottom: Math.max(14, Math.round(height * 0.1)),
    inner: Math.round(width * 0.125),
    outer: Math.round(width * 0.11),
    ...print.margins,
  };
  const typeArea = { width: width - margins.inner - margins.outer, height: height - margins.top - margins.bottom };
  const { columns = 1, fontSize = width < 160 ? 9 : width < 190 ? 9.75 : 10.5 } = print;
  return {
    target: 'screen',
    fontSize,
    lineHeight: 1.33,
    columns,
    indexColumns: 2,
    justify: typeArea.width / columns >= LEAST_JUSTIFIED_EMS * fontSize * MM_PER_POINT,
    hyphenate: true,
    sectionStart: 'run-on',
    contents: 'front',
    contentsDepth: 3,
    cropMarks: false,
    ...print,
    size,
    margins,
    typeArea,
    columnGap: 6,
  };
}

export const columnWidth = ({ typeArea, columnGap }: PageDesign, columns: number): number =>
  (typeArea.width - columnGap * (columns - 1)) / columns;
