import { PDFDict, PDFName, type PDFContext } from 'pdf-lib';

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
