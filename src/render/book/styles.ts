import { readFileSync } from 'node:fs';
import type { Bibliography } from '../../model/bibliography.js';
import type { Output } from '../../model/output.js';
import { pageDesign, type PageDesign } from '../../model/page.js';
import type { Theme } from '../../model/theme.js';
import { numberWidth } from '../../model/numbers.js';
import { encodedPath } from '../../text/url.js';
import { escapeHtml } from '../html.js';
import { fontFacts } from './faces.js';
import { picturePath } from './flow.js';
import { LINE_RULES } from './lines/write.js';

const SETTINGS_SHEET = 'book-settings.css';
const SHEETS = ['fonts.css', SETTINGS_SHEET, 'book.css', 'print.css', 'custom.css'];
export const LAST_RESORT_FONT = 'fonts/last-resort.woff2';

export interface BookStyles {
  /** The theme's files, the pictures, and a stylesheet made from the settings. */
  readonly files: Output;
  /** Whether any stylesheet of the book mentions this class. */
  readonly isStyled: (name: string) => boolean;
  /** The names of the fonts that the user has added. */
  readonly addedFamilies: readonly string[];
  readonly hasBackgrounds: boolean;
  /** An HTML document with the book's language and stylesheets. */
  readonly document: (body: string, head?: string) => string;
}

const PX_PER_POINT = 96 / 72;

/** At a whole number of quarter pixels, the browser writes words into the PDF rather than letters one by one. */
const scaled = (points: number, share: number): string => `${Math.round(points * PX_PER_POINT * share * 4) / 4}px`;

function variables(design: PageDesign, digits: number): Record<string, string | number> {
  const { size, margins, typeArea, columnGap, fontSize, lineHeight, justify } = design;
  const lengths = {
    'page-width': size.width,
    'page-height': size.height,
    'text-width': typeArea.width,
    'text-height': typeArea.height,
    'column-gap': columnGap,
    ...Object.fromEntries(Object.entries(margins).map(([side, length]) => [`margin-${side}`, length as number])),
  };
  return {
    ...Object.fromEntries(Object.entries(lengths).map(([name, length]) => [name, `${length.toFixed(3)}mm`])),
    'font-size': `${fontSize}pt`,
    'small-size': scaled(fontSize, 0.9),
    'index-size': scaled(fontSize, 0.875),
    'line-height': lineHeight,
    'text-align': justify ? 'justify' : 'start',
    'number-digits': digits,
  };
}

const quoted = (text: string): string =>
  `"${text.replace(/[^\p{L}\p{N} -]/gu, (mark) => `\\${mark.codePointAt(0)?.toString(16)} `)}"`;

/**
 * Font files that no stylesheet mentions are the user's additions. Each serves for the characters that the theme's
 * fonts lack, and is also declared under its own name.
 */
function addedFonts(files: Output, css: string): { rules: string; families: string[] } {
  const added = [...files]
    .filter(
      ([file]) =>
        /\.(ttf|otf|woff2?)$/i.test(file) &&
        !/^fonts\/(pinakes-|noto-symbols|last-resort)/.test(file) &&
        ![file, encodedPath(file)].some((name) => css.includes(name.replace(/.*\//, ''))),
    )
    .map(([file, read]) => ({
      file,
      ...(fontFacts(read()) ?? { families: [], weight: '400', width: 100, isItalic: false }),
    }));
  // A bold or italic face would otherwise serve upright text if its name came first.
  const isPlain = (file: string): number => Number(!/bold|italic|oblique/i.test(file));
  added.sort((a, b) => isPlain(b.file) - isPlain(a.file));
  const spares = added.map((_, index) => `'Added ${index + 1}'`);
  const faces = added.flatMap(({ file, families, weight, width, isItalic }, index) => {
    const face = `font-weight: ${weight}; font-stretch: ${width}%; font-style: ${isItalic ? 'italic' : 'normal'};`;
    const names = families.filter((family) => !family.startsWith('Pinakes '));
    return [`${spares[index]};`, ...names.map((family) => `${quoted(family)}; ${face}`)].map(
      (descriptors) => `@font-face { font-family: ${descriptors} src: url("${encodedPath(file)}"); }`,
    );
  });
  return {
    rules: [...faces, `:root { --added-fonts: ${[...spares, "'Pinakes Serif'"].join(', ')}; }`].join('\n'),
    families: added.flatMap(({ families }) => families),
  };
}

/** The setting outweighs the theme's choice, and that of custom.css. */
const chosenFont = (font: string | undefined): string =>
  font ? `:root.book { --text-font: ${quoted(font)}; --annotation-font: var(--text-font); }` : '';

export function bookStyles({ settings, entries, attachments }: Bibliography, theme: Theme): BookStyles {
  const sheets = [...theme.files].filter(([name]) => name.endsWith('.css'));
  const texts = new Map(sheets.map(([name, read]) => [name, Buffer.from(read()).toString()]));
  const own = SHEETS.map((name) => texts.get(name) ?? '').join('\n');
  const all = [...texts.values()].join('\n');
  const inForce = own.includes('@import') ? all : own;
  const classes = new Set(inForce.match(/(?<=\.)[a-z][a-z-]*(?!\w)/g));

  const declarations = Object.entries(variables(pageDesign(settings.print), numberWidth(entries)));
  const root = `:root { ${declarations.map(([name, value]) => `--${name}: ${value};`).join(' ')} }`;
  const added = addedFonts(theme.files, all);
  const made = [root, chosenFont(settings.print?.font), LINE_RULES, added.rules].join('\n');
  const files = new Map(theme.files).set(SETTINGS_SHEET, () => made);
  for (const file of attachments) files.set(picturePath(file), () => readFileSync(file.source));
  const links = SHEETS.filter((name) => files.has(name)).map((name) => `<link rel="stylesheet" href="${name}">`);
  return {
    files,
    addedFamilies: added.families,
    isStyled: (name) => classes.has(name),
    hasBackgrounds: /url\([^)]*\.(png|jpe?g|gif|svg|webp|avif)/i.test(inForce),
    document: (body, head = '') =>
      `<!doctype html><html class="book" lang="${escapeHtml(settings.language)}"><head><meta charset="utf-8">` +
      `<link rel="icon" href="data:,">${links.join('')}${head}</head><body>${body}</body></html>`,
  };
}
