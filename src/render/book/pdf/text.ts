import { inflateSync } from 'node:zlib';
import {
  PDFArray,
  PDFDict,
  PDFHexString,
  PDFName,
  PDFRawStream,
  PDFString,
  type PDFObject,
  type PDFPageLeaf,
} from 'pdf-lib';

interface Font {
  /** How many hexadecimal digits name a glyph. */
  readonly digits: number;
  readonly characters: readonly (string | undefined)[];
}

const entry = (dictionary: PDFObject | undefined, key: string): PDFObject | undefined =>
  dictionary instanceof PDFDict ? dictionary.lookup(PDFName.of(key)) : undefined;

function streamText(stream: PDFObject | undefined): string {
  if (stream instanceof PDFArray)
    return stream
      .asArray()
      .map((_, index) => streamText(stream.lookup(index)))
      .join('\n');
  if (!(stream instanceof PDFRawStream)) return '';
  return (entry(stream.dict, 'Filter') ? inflateSync(stream.contents) : Buffer.from(stream.contents)).toString(
    'latin1',
  );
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

// Glyphs; a choice of font; a form; the true text of the glyphs that follow, in either notation; and the end of those.
const OPERATOR = /<([\dA-F]+)>|\/(\w+) [\d.]+ Tf|\/(\w+) Do|\/ActualText (?:<([\dA-F]*)>|\(((?:\\.|[^\\)])*)\))|EMC/g;

/** Reads back the text that Chromium drew on the pages of one PDF, in the order of drawing. */
export class TextReader {
  private readonly fonts = new Map<PDFObject | undefined, Font>();

  page(page: PDFPageLeaf): string {
    return this.read(streamText(page.Contents()), page.Resources());
  }

  private read(content: string, resources: PDFObject | undefined): string {
    let text = '';
    let font: Font = { digits: 4, characters: [] };
    let isReplaced = false;
    for (const [, glyphs, fontName, formName, hex, literal] of content.matchAll(OPERATOR)) {
      if (glyphs !== undefined) {
        for (let at = 0; at < glyphs.length && !isReplaced; at += font.digits) {
          text += font.characters[parseInt(glyphs.slice(at, at + font.digits), 16)] ?? '';
        }
      } else if (fontName !== undefined) {
        font = this.font(entry(entry(resources, 'Font'), fontName));
      } else if (formName !== undefined) {
        text += this.form(entry(entry(resources, 'XObject'), formName));
      } else {
        isReplaced = (hex ?? literal) !== undefined;
        if (isReplaced) text += (hex === undefined ? PDFString.of(literal ?? '') : PDFHexString.of(hex)).decodeText();
      }
    }
    return text;
  }

  private form(form: PDFObject | undefined): string {
    const isForm = form instanceof PDFRawStream && entry(form.dict, 'Subtype') === PDFName.of('Form');
    return isForm ? this.read(streamText(form), entry(form.dict, 'Resources')) : '';
  }

  private font(dictionary: PDFObject | undefined): Font {
    let font = this.fonts.get(dictionary);
    if (!font) this.fonts.set(dictionary, (font = readFont(dictionary)));
    return font;
  }
}
