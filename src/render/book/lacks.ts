import { positionOf, warning, type Diagnostic } from '../../model/diagnostic.js';
import type { Settings } from '../../model/settings/index.js';
import { didYouMean } from '../../text/suggest.js';
import { escapeHtml } from '../html.js';
import type { Block } from './flow.js';
import type { FontUse, Lack } from './tab/types.js';

const faceName = ({ isBold, isItalic }: FontUse): string =>
  isBold ? (isItalic ? 'bold italic' : 'bold') : isItalic ? 'italic' : 'regular';

/** A warning for each font that the book asks for and cannot have, whole or in part. `added` are those of `_theme/fonts`. */
export function fontWarnings(lacks: readonly Lack[], added: readonly string[], settings: Settings): Diagnostic[] {
  return [...new Set(lacks.map(({ family }) => family))].map((family) => {
    const at = family === settings.print?.font ? positionOf(settings.origin, ['print', 'font']) : settings.origin;
    const faces = new Set(lacks.flatMap((lack) => (lack.family === family && lack.face ? faceName(lack.face) : [])));
    return faces.size === 0
      ? warning(at, {
          code: 'missing-font',
          message: `the font "${family}" was not found, so the book is set in another`,
          remedy: `${didYouMean(family, [...added, 'Pinakes Serif', 'Pinakes Sans'])}Put its files (.ttf, .otf or .woff2) into the folder _theme/fonts.`,
        })
      : warning(at, {
          code: 'missing-face',
          message: `the font "${family}" lacks a face that the book uses: ${[...faces].sort().join(', ')}`,
          remedy: 'Put the file of each face into the folder _theme/fonts. Until then the browser imitates it.',
        });
  });
}

/** A warning for each picture, by its address, whose file has a sound beginning and is still no picture. */
export const unreadableWarnings = (blocks: readonly Block[], addresses: readonly string[]): Diagnostic[] =>
  addresses.flatMap((address) => {
    const block = blocks.find(({ html }) => html.includes(escapeHtml(address)));
    if (!block) return [];
    return warning(block.origin, {
      code: 'unreadable-picture',
      message: `a picture in ${block.name} cannot be read, and its place in the book is empty`,
      remedy: 'Open the file in a picture editor, and save it again as PNG or JPEG.',
    });
  });
