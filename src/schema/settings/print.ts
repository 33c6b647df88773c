import { columnWidth, MM_PER_INCH, MM_PER_POINT, PAGE_SIZES, pageDesign } from '../../model/page.js';
import { PRINT_TARGETS, type Margins, type PageSize, type PrintSettings } from '../../model/settings/index.js';
import { didYouMean } from '../../text/suggest.js';
import { convert, flag, map, oneOf, text, wholeNumber, type Fields, type Shape } from '../index.js';

const UNITS: Readonly<Record<string, number>> = { mm: 1, cm: 10, in: MM_PER_INCH, pt: MM_PER_POINT };
const MEASURE = String.raw`(\d+(?:[.,]\d+)?|\.\d+) ?(mm|cm|in|pt)?`;

const figure = (typed = ''): number => Number(typed.replace(',', '.') || NaN);

/** Text that `read` understands, or else an error that shows the `summary`. */
function parsed<T>(summary: string, read: (typed: string) => T | undefined, words: readonly string[] = []): Shape<T> {
  const shape = convert(
    text,
    (typed, reading) =>
      read(typed.toLowerCase()) ??
      reading.fail({
        code: 'wrong-value',
        message: `"${reading.field}" cannot be "${typed}"`,
        remedy: `${didYouMean(typed, words)}Give it ${summary.replaceAll('`', '')}.`,
      }),
  );
  return { ...shape, summary };
}

const within = (value: number, least: number, most: number): number | undefined =>
  value >= least && value <= most ? value : undefined;

function millimetres(typed: string): number | undefined {
  const [, value, unit = 'mm'] = new RegExp(`^${MEASURE}$`).exec(typed) ?? [];
  return within(figure(value) * (UNITS[unit] ?? 1), 0, 200);
}

function pageSize(typed: string): PageSize | undefined {
  const named = Object.entries(PAGE_SIZES).find(([name]) => name.toLowerCase() === typed);
  if (named) return named[1];
  // A Russian keyboard gives a Cyrillic letter for the sign of multiplication.
  const [, across, firstUnit, down, lastUnit] = new RegExp(`^${MEASURE}(?: ?[x×х*] ?| )${MEASURE}$`).exec(typed) ?? [];
  const width = within(figure(across) * (UNITS[firstUnit ?? lastUnit ?? 'mm'] ?? 1), 70, 600);
  const height = within(figure(down) * (UNITS[lastUnit ?? firstUnit ?? 'mm'] ?? 1), 70, 600);
  return width && height ? { width, height } : undefined;
}

const SIZE_NAMES = Object.keys(PAGE_SIZES);
const size = parsed(
  `${SIZE_NAMES.map((name) => `\`${name}\``).join(', ')}, or a width and height from 70 to 600 mm, such as \`170 x 240 mm\` or \`6 x 9 in\``,
  pageSize,
  SIZE_NAMES,
);

const length = parsed('a length such as `18 mm`, `2 cm` or `0.75 in`', millimetres);

const margins = map<Partial<Margins>>(
  {
    top: [length, 'The margin above the text, which holds the running head.'],
    bottom: [length, 'The margin below the text.'],
    inner: [length, 'The margin at the binding.'],
    outer: [length, 'The margin at the open edge.'],
  },
  { short: convert(length, (all) => ({ top: all, bottom: all, inner: all, outer: all })) },
);

const fontSize = parsed('a size from 6 to 24 points, such as `10` or `9.5 pt`', (typed) =>
  within(figure(typed.replace(/ ?pt$/, '')), 6, 24),
);

const lineHeight = parsed('a number from 1 to 2.5, such as `1.4`', (typed) => within(figure(typed), 1, 2.5));

export const printFields: Fields<PrintSettings> = {
  target: [
    oneOf(PRINT_TARGETS),
    'What the PDF is for: reading, keeping (tagged PDF/A-2a and PDF/UA-1), or a printing house. Default: `screen`.',
  ],
  font: [text, "The family name of a font in `_theme/fonts`, for the whole book. Default: the theme's."],
  size: [size, 'The size of the trimmed page. Default: `A5`.'],
  margins: [margins, 'One length for all four margins, or any of them by name. Default: in proportion to the page.'],
  fontSize: [fontSize, 'The type size of descriptions. Default: 9 pt on A5, 9.75 pt on B5, 10.5 pt on A4 and Letter.'],
  lineHeight: [lineHeight, 'The distance between lines, as a multiple of the type size. Default: `1.33`.'],
  columns: [wholeNumber(1, 3), 'Columns of the numbered list. Default: `1`.'],
  indexColumns: [wholeNumber(1, 4), 'Columns of the indexes. Default: `2`.'],
  justify: [flag, 'Whether lines of text reach the right margin. Default: `true`, except in narrow columns.'],
  hyphenate: [flag, 'Whether words are divided at the ends of lines. Default: `true`.'],
  sectionStart: [
    oneOf(['run-on', 'new-page', 'right-page']),
    'Where each outermost section begins. Subsections always run on. Default: `run-on`.',
  ],
  contents: [oneOf(['front', 'back', 'none']), 'Where the table of contents stands. Default: `front`.'],
  contentsDepth: [wholeNumber(1, 9), 'How many levels of sections the contents list. Default: `3`.'],
  cropMarks: [flag, 'Whether each page lies on a larger sheet, with marks where to cut. Default: `false`.'],
};

const LEAST_COLUMN_EMS = 8;
const LEAST_LINES = 10;

/** Settings that are each in range may together leave no room for text. */
export const printShape: Shape<PrintSettings> = convert(map<PrintSettings>(printFields), (print, reading) => {
  const design = pageDesign(print);
  const em = design.fontSize * MM_PER_POINT;
  const width = columnWidth(design, Math.max(design.columns, design.indexColumns));
  const { height } = design.typeArea;
  if (width >= LEAST_COLUMN_EMS * em && height >= LEAST_LINES * design.lineHeight * em) return print;
  const [across, down] = [width, height].map((side) => Math.max(0, Math.round(side)));
  return reading.fail({
    code: 'wrong-value',
    message: `the print settings leave columns of ${across} × ${down} mm, too small for ${design.fontSize} pt type`,
    remedy: 'Choose a larger "size", narrower "margins", a smaller "fontSize", or fewer "columns" or "indexColumns".',
  });
});
