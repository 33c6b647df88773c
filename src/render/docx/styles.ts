import type { PageDesign } from '../../model/page.js';
import { partXml, twipsOfMillimetres, twipsOfPoints, val, w } from './xml.js';

/** How text looks. Sizes are in ems of the body type. */
interface Look {
  readonly size?: number;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly smallCaps?: boolean;
  readonly shift?: 'superscript' | 'subscript';
  readonly font?: string;
}

interface ParagraphLook extends Look {
  readonly basedOn?: string;
  readonly align?: 'left' | 'center' | 'both';
  readonly before?: number;
  readonly after?: number;
  readonly left?: number;
  readonly right?: number;
  /** Negative for a hanging first line. */
  readonly first?: number;
  readonly keepNext?: boolean;
  /** For headings: from 0, as the contents field and the navigation pane know them. */
  readonly outline?: number;
  readonly tabs?: readonly string[];
  readonly unhyphenated?: boolean;
}

// Every Word has it, in Latin, Cyrillic, Greek, Hebrew and Arabic; for Georgian, Word turns to a font of the system.
const FONT = 'Times New Roman';

export const HEADING_LEVELS = 9;
export const INDEX_LEVELS = 9;
export const LIST_LEVELS = 4;
export const TABLE_STYLE = 'Ruled Table';

export const CHARACTER_STYLES = {
  Emphasis: { italic: true },
  Strong: { bold: true },
  Subscript: { shift: 'subscript' },
  Superscript: { shift: 'superscript' },
  Code: { font: 'Courier New', size: 0.85 },
  'Small Capitals': { smallCaps: true },
  Hyperlink: {},
  'footnote reference': { shift: 'superscript' },
  'Entry Number': {},
  'Entry Heading': { bold: true },
  'Entry Title': {},
  'Entry Host': {},
  'Entry Reference': {},
  'Index Term': {},
} as const satisfies Record<string, Look>;

export type CharacterStyle = keyof typeof CHARACTER_STYLES;

/** The id that Word itself would give a style of this name. */
export const styleId = (name: string): string =>
  name.replace(/^toc/, 'TOC').replace(/(?:^| )(.)/g, (_, first: string) => first.toUpperCase());

export interface Typography {
  readonly design: PageDesign;
  readonly lang: string;
  readonly justifiesEntries: boolean;
  /** Digits in the highest entry number. */
  readonly digits: number;
  /** Of the body type, in points. */
  readonly fontSize: number;
}

const levels = (name: string, count: number, look: (level: number) => ParagraphLook): Record<string, ParagraphLook> =>
  Object.fromEntries(Array.from({ length: count }, (_, level) => [`${name} ${level + 1}`, look(level)]));

// Word's built-in styles keep their built-in names, which Word shows in its own language.
function paragraphStyles({ design, digits, fontSize, justifiesEntries }: Typography): Record<string, ParagraphLook> {
  const align = design.justify ? 'both' : 'left';
  const entryAlign = justifiesEntries ? 'both' : 'left';
  const measure = twipsOfMillimetres(design.typeArea.width);
  const tab = (kind: string, at: number, leader?: string): string => w('tab', { val: kind, leader, pos: at });
  const em = (ems: number): number => twipsOfPoints(ems * fontSize);
  const height = twipsOfMillimetres(design.typeArea.height) / em(1);
  const hang = digits * 0.5 + 1.3;
  const display = { align: 'center', unhyphenated: true } as const;
  const heading = { keepNext: true, unhyphenated: true, bold: true } as const;
  const headings: ParagraphLook[] = [
    { ...display, size: 1.35, before: 2.2, after: 0.9 },
    { ...display, size: 1.15, before: 1.5, after: 0.6 },
    { ...display, before: 1.2, after: 0.4 },
  ];
  return {
    ...levels('heading', HEADING_LEVELS, (level) => ({
      ...heading,
      ...(headings[level] ?? { ...display, bold: false, italic: true, before: 1, after: 0.3 }),
      outline: level,
    })),
    Title: { ...display, size: 2.1, bold: true, before: height * 0.24, after: 0.8 },
    'Half Title': { ...display, size: 1.25, before: height * 0.24 },
    Subtitle: { ...display, size: 1.25, after: 1.5 },
    Sponsor: { ...display, after: 0.2 },
    Credit: { ...display, size: 1.05, before: 0.6 },
    Imprint: display,
    Colophon: { size: 0.9, align },
    'TOC Heading': { ...heading, ...headings[0] },
    ...levels('toc', HEADING_LEVELS, (level) => ({
      left: 1 + level * 1.2,
      first: -1,
      right: 2.5,
      before: level === 0 ? 0.4 : 0,
      tabs: [tab('right', measure, 'dot')],
      unhyphenated: true,
    })),
    'Body Text': { align, first: 1.3 },
    'First Paragraph': { basedOn: 'Body Text', first: 0 },
    Subheading: { ...heading, before: 1, after: 0.4 },
    Quote: { align, size: 0.92, left: 1.3, right: 1.3, before: 0.4, after: 0.4 },
    ...levels('List Item', LIST_LEVELS, (level) => ({ align, left: 2.8 + level * 1.5, first: -1.5 })),
    'List Continue': { align, left: 2.8 },
    Preformatted: { font: 'Courier New', size: 0.8, left: 1.3, before: 0.4, after: 0.4, unhyphenated: true },
    Divider: { ...display, before: 0.5, after: 0.5 },
    Picture: { ...display, before: 0.8, after: 0.4 },
    caption: { ...display, size: 0.88, after: 0.8 },
    'Table Caption': { basedOn: 'caption', before: 0.8, after: 0.4, keepNext: true },
    'Table Text': { size: 0.88, before: 0.1, after: 0.1 },
    'Table Heading': { basedOn: 'Table Text', bold: true, keepNext: true },
    'After Table': { size: 0.5 },
    'footnote text': { align, size: 0.85, first: 1.3 },
    Legend: { size: 0.88, align, after: 0.6, before: 0.3 },
    // The number ends at one tab stop, so that units stand under units, and the text begins at the next.
    Entry: {
      align: entryAlign,
      left: hang,
      first: -hang,
      before: 0.45,
      tabs: [tab('right', em(hang - 0.5)), tab('left', em(hang))],
    },
    'Entry Continued': { align: entryAlign, left: hang },
    'Entry Notes': { basedOn: 'Entry Continued', size: 0.92 },
    'Entry Level': { basedOn: 'Entry Continued', left: hang + 2, first: -1 },
    'Entry Attached': { basedOn: 'Entry Continued', size: 0.92, first: 1 },
    Annotation: { basedOn: 'Entry Continued', size: 0.88, before: 0.1, first: 1 },
    'Annotation List': { basedOn: 'Annotation', left: hang + 2.2, first: -1.2, before: 0 },
    'Annotation Quote': { basedOn: 'Annotation', left: hang + 1, first: 0 },
    'Entry Picture': { basedOn: 'Picture', left: hang, before: 0.4, after: 0.3 },
    'Entry Caption': { basedOn: 'caption', left: hang, size: 0.82, after: 0.3 },
    'Entry See Also': { basedOn: 'Annotation', italic: true },
    'Section See Also': { align, left: hang, size: 0.92, italic: true, before: 0.5 },
    'Index Note': { ...display, size: 0.88, after: 0.8, keepNext: true },
    'index heading': { ...heading, before: 0.7, after: 0.15 },
    ...levels('index', INDEX_LEVELS, (level) => ({ size: 0.88, left: 1.6 + level * 0.8, first: -1.6 })),
    'List Line': { size: 0.92, left: 1.3, first: -1.3, before: 0.15 },
    Anchor: { size: 0.1 },
    header: { ...display, size: 0.82, italic: true },
    footer: { ...display, size: 0.9 },
  };
}

const toggles = (name: string, isOn: boolean | undefined): string =>
  isOn === undefined ? '' : [name, `${name}Cs`].map((each) => (isOn ? w(each) : val(each, 0))).join('');

/** Word knows a language by its region too: `ka-GE`. */
export function wordLanguage(lang: string): string {
  const { language, region } = new Intl.Locale(lang).maximize();
  return region && /^\D/.test(region) ? `${language}-${region}` : language;
}

export function stylesXml(typography: Typography): string {
  const { design, lang, fontSize } = typography;
  const em = (ems: number | undefined): number | undefined => (ems === undefined ? ems : twipsOfPoints(ems * fontSize));
  const runProperties = ({ font, bold, italic, smallCaps, size, shift }: Look, more = ''): string =>
    w(
      'rPr',
      {},
      font && w('rFonts', { ascii: font, hAnsi: font, cs: font }),
      toggles('b', bold),
      toggles('i', italic),
      smallCaps && w('smallCaps'),
      size !== undefined && ['sz', 'szCs'].map((name) => val(name, Math.round(size * fontSize * 2))).join(''),
      shift && val('vertAlign', shift),
      more,
    );
  const paragraphProperties = (look: ParagraphLook): string => {
    const { first } = look;
    const indent = first !== undefined && first < 0 ? { hanging: em(-first) } : { firstLine: em(first) };
    return w(
      'pPr',
      {},
      look.keepNext && w('keepNext') + w('keepLines'),
      look.tabs && w('tabs', {}, ...look.tabs),
      look.unhyphenated && w('suppressAutoHyphens'),
      w('spacing', { before: em(look.before), after: em(look.after) }),
      w('ind', { left: em(look.left), right: em(look.right), ...indent }),
      look.align && val('jc', look.align),
      look.outline !== undefined && val('outlineLvl', look.outline),
    );
  };
  const style = (type: string, name: string, ...inner: string[]): string =>
    w(
      'style',
      { type, default: name === 'Normal' ? 1 : undefined, styleId: styleId(name) },
      val('name', name),
      ...inner,
    );

  // A single line of this font is 1.15 times its size, and Word counts in 240ths of that.
  const line = Math.round((240 * design.lineHeight * design.fontSize) / fontSize / 1.15);
  const defaults = w(
    'docDefaults',
    {},
    w('rPrDefault', {}, runProperties({ font: FONT, size: 1 }, val('lang', wordLanguage(lang)))),
    w('pPrDefault', {}, w('pPr', {}, w('widowControl'), w('spacing', { line, lineRule: 'auto' }))),
  );
  const paragraphs = Object.entries(paragraphStyles(typography)).map(([name, look]) =>
    style(
      'paragraph',
      name,
      val('basedOn', styleId(look.basedOn ?? 'Normal')),
      w('qFormat'),
      paragraphProperties(look),
      runProperties(look),
    ),
  );
  const characters = Object.entries(CHARACTER_STYLES).map(([name, look]) =>
    style('character', name, w('qFormat'), runProperties(look)),
  );
  const rule = (side: string, sz: number): string => w(side, { val: 'single', sz, space: 0, color: 'auto' });
  const table = style(
    'table',
    TABLE_STYLE,
    w(
      'tblPr',
      {},
      w('tblBorders', {}, rule('top', 6), rule('bottom', 6)),
      w('tblCellMar', {}, ...['left', 'right'].map((side) => w(side, { w: 100, type: 'dxa' }))),
    ),
    w('tblStylePr', { type: 'firstRow' }, w('tcPr', {}, w('tcBorders', {}, rule('bottom', 4)))),
  );
  return partXml(
    'styles',
    [defaults, style('paragraph', 'Normal', w('qFormat')), ...paragraphs, ...characters, table].join(''),
  );
}
