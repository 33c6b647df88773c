import { join } from 'node:path';
import { expect } from 'vitest';
import { readFileSync } from 'node:fs';
import { proveBook } from '../../../scripts/prove-book.js';
import { readPdf } from '../../../scripts/read-pdf.js';
import { build, type BuildOptions } from '../../../src/commands/build.js';
import { diagnosticText } from '../../../src/model/diagnostic.js';
import { folderWith } from '../../support/folders.js';

type Files = Record<string, string | Uint8Array>;

export async function tryBook(files: Files, options: BuildOptions = {}) {
  const out = join(folderWith(), 'site');
  return { out, ...(await build({ content: folderWith(files), out, ...options })) };
}

/** Builds a book, which must succeed, and reads it back with PDF.js. */
export async function bookOf(files: Files, options: BuildOptions = {}) {
  const { out, written, diagnostics, missingTool } = await tryBook(files, options);
  expect(missingTool).toBeUndefined();
  expect(written, diagnostics.map(diagnosticText).join('\n')).toBe(true);
  const bytes = readFileSync(join(out, 'bibliography.pdf'));
  return { out, diagnostics, bytes, ...(await readPdf(bytes)), prove: () => proveBook(out) };
}

export const textOf = ({ lines }) => lines.map(({ text }) => text).join('\n');
