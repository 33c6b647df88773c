import { PDFHexString, PDFName, PDFRawStream, PDFString, type PDFObject, type PDFPageLeaf } from 'pdf-lib';
import { remembered } from '../../../text/collect.js';
import { entry, streamText } from './objects.js';

interface Font {
  /** How many hexadecimal digits name a glyph. */
  readonly digits: number;
  readonly characters: readonly (string | undefined)[];
}

const utf16 = (hex: string): string => Buffer.from(hex, 'hex').swap16().toString('utf16le');

/** Reads a font's ToUnicode map (ISO 32000-1, 9.10.3). */
function readFont(font: PDFObject | undefined): Font {
  const map = streamText(entry(font, 'ToUnicode'));
  const characters: string[] = [];
  for (const [section] of map.matchAll(/beginbf(?:char|range)[^]*?endbf/g)) {
    for (const [, first = '', last = first, text = ''] of section.matchAll(/^<(\w+)> (?:<(\w+)> )?<(\w+)>$/gm)) {
      const [start, end, base] = [parseInt(first, 16), parseInt(last, 16), utf16(text)];
      for (let glyph = start; glyph <= end; glyph++) {
        characters[glyph] = base.slice(0, -1) + String.fromCharCode(base.charCodeAt(base.length - 1) + glyph - start);
      }
    }
  }
  return { digits: entry(font, 'Subtype') === PDFName.of('Type0') ? 4 : 2, characters };
}

// A choice of font; a form; the true text of the glyphs that follow, in either notation; and the end of those.
const OPERATOR = /\/(\w+) [\d.]+ Tf|\/(\w+) Do|\/ActualText (?:<([\dA-F]*)>|\(((?:\\.|[^\\)])*)\))|EMC/g;

const [OPEN, CLOSE, NINE] = ['<', '>', '9'].map((character) => character.charCodeAt(0)) as [number, number, number];

/** The text of the `<hexadecimal>` strings in a stretch of operators. A book has millions, so none is cut out. */
function glyphText(operators: string, { digits, characters }: Font): string {
  const text: string[] = [];
  for (let at = operators.indexOf('<'); at >= 0; at = operators.indexOf('<', at + 1)) {
    if (operators.charCodeAt(++at) === OPEN) continue;
    while (at < operators.length && operators.charCodeAt(at) !== CLOSE) {
      let glyph = 0;
      for (const end = at + digits; at < end; at++) {
        const code = operators.charCodeAt(at);
        glyph = glyph * 16 + (code & 15) + (code > NINE ? 9 : 0);
      }
      text.push(characters[glyph] ?? '');
    }
  }
  return text.join('');
}

/** Reads back the text that Chromium drew on the pages of one PDF, in the order of drawing. */
export class TextReader {
  private readonly font = remembered(readFont);

  page(page: PDFPageLeaf): string {
    return this.read(streamText(page.Contents()), page.Resources());
  }

  /** The code of the space in the last font that these operators choose, if it has one. */
  spaceAfter(content: string, resources: PDFObject | undefined): string | undefined {
    const name = [...content.matchAll(/\/(\w+) [\d.]+ Tf/g)].at(-1)?.[1] ?? '';
    const { digits, characters } = this.font(entry(entry(resources, 'Font'), name));
    const glyph = characters.indexOf(' ');
    return glyph < 0 ? undefined : glyph.toString(16).toUpperCase().padStart(digits, '0');
  }

  read(content: string, resources: PDFObject | undefined): string {
    let text = '';
    let font: Font = { digits: 4, characters: [] };
    let isReplaced = false;
    let end = 0;
    for (const { 0: whole, 1: fontName, 2: formName, 3: hex, 4: literal, index } of content.matchAll(OPERATOR)) {
      if (!isReplaced) text += glyphText(content.slice(end, index), font);
      end = index + whole.length;
      if (fontName !== undefined) {
        font = this.font(entry(entry(resources, 'Font'), fontName));
      } else if (formName !== undefined) {
        text += this.form(entry(entry(resources, 'XObject'), formName));
      } else {
        isReplaced = (hex ?? literal) !== undefined;
        if (isReplaced) text += (hex === undefined ? PDFString.of(literal ?? '') : PDFHexString.of(hex)).decodeText();
      }
    }
    return text + glyphText(content.slice(end), font);
  }

  private form(form: PDFObject | undefined): string {
    const isForm = form instanceof PDFRawStream && entry(form.dict, 'Subtype') === PDFName.of('Form');
    return isForm ? this.read(streamText(form), entry(form.dict, 'Resources')) : '';
  }
}
