import { warning, type Diagnostic, type Position } from '../../model/diagnostic.js';
import type { Block } from './flow.js';

/** Every visible character of these blocks, once. */
export function charactersOf(blocks: readonly Block[]): string {
  const isSeen = new Uint8Array(0x110000);
  const found: string[] = [];
  for (const { html } of blocks) {
    for (let at = 0; at < html.length; at++) {
      const code = html.codePointAt(at) as number;
      if (code > 0xffff) at++;
      if (!isSeen[code]) found.push(String.fromCodePoint(code));
      isSeen[code] = 1;
    }
  }
  return found.join('').replace(/[\s\p{Cc}\p{Default_Ignorable_Code_Point}]/gu, '');
}

const MOST_NAMED = 6;

const named = (character: string): string =>
  `"${character}" (U+${(character.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, '0')})`;

/** PDF/A and PDF/UA both forbid the box that stands for a missing character. */
export const unfitForArchive = (at: Position): Diagnostic =>
  warning(at, {
    code: 'not-archival',
    message: 'the book has characters that its fonts lack, so an archive may refuse it as PDF/A and PDF/UA',
    remedy: 'Add the fonts that the other warnings ask for.',
  });

/** A warning for each character that no embedded font has, at the first block that prints it. */
export function uncoveredWarnings(blocks: readonly Block[], uncovered: ReadonlySet<string>): Diagnostic[] {
  const left = new Set(uncovered);
  const warnings: Diagnostic[] = [];
  for (const { html, name, origin } of blocks) {
    if (left.size === 0) break;
    const here = [...html.replace(/<[^>]*>/g, '')].filter((character) => left.delete(character));
    if (here.length === 0) continue;
    const rest = here.slice(MOST_NAMED).join('');
    const list = [...here.slice(0, MOST_NAMED).map(named), ...(rest ? [`"${rest}"`] : [])].join(', ');
    warnings.push(
      warning(origin, {
        code: 'missing-character',
        message: `no font of the book has ${list}, first used in ${name}`,
        remedy:
          'Put a font that has it (.ttf, .otf or .woff2) into the folder _theme/fonts.\n' +
          'Until then the book uses whatever font this computer has, or prints a box.',
      }),
    );
  }
  return warnings;
}
