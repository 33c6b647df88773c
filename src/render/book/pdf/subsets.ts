import { PDFDict, PDFName, PDFRawStream, PDFRef, type PDFContext } from 'pdf-lib';
import { refilled, streamText } from './objects.js';

const KEYS = ['BaseFont', 'FontName'].map((key) => PDFName.of(key));

/**
 * Gives the fonts of a slice tags that no other slice has. Chromium tags every first subset AAAAAA, and a printer may
 * take two subsets of one name for the same (ISO 32000-1, 9.6.4).
 */
export function renameSubsets(context: PDFContext, slice: number): void {
  const tag = [26 ** 3, 26 ** 2, 26, 1].map((place) => String.fromCharCode(65 + (Math.floor(slice / place) % 26)));
  for (const [, object] of context.enumerateIndirectObjects()) {
    if (!(object instanceof PDFDict)) continue;
    for (const key of KEYS) {
      const name = object.get(key);
      if (name instanceof PDFName)
        object.set(key, PDFName.of(name.decodeText().replace(/[A-Z]{4}(?=\+)/, tag.join(''))));
    }
  }
}

/**
 * Chromium maps to U+0000 a glyph that is only a part of a letter, such as the dots of Arabic, and gives the letter
 * beside it. An archival file may not (ISO 19005-2, 6.2.11.7.2).
 */
export function mapEveryGlyph(context: PDFContext): void {
  for (const [, font] of context.enumerateIndirectObjects()) {
    const ref = font instanceof PDFDict && font.get(PDFName.of('ToUnicode'));
    const map = ref instanceof PDFRef && context.lookup(ref);
    if (!(map instanceof PDFRawStream)) continue;
    context.assign(
      ref as PDFRef,
      refilled(map, streamText(map).replace(/(?<=^<\w+> )<(?:0000|FEFF|FFFE)>$/gm, '<FFFD>')),
    );
  }
}
