import fc from 'fast-check';
import { strFromU8, strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { ContentError } from '../../src/model/diagnostic.js';
import { openZip } from '../../src/formats/common/zip.js';

const TEXT = 'Шаумян С. К. Структурная лингвистика. '.repeat(20);
const ARCHIVE = zipSync(
  { 'word/Document.xml': strToU8(TEXT), 'big.bin': new Uint8Array(2 ** 20 + 1) },
  { mtime: '2000-01-01' },
);
const open = (bytes: Uint8Array, limit?: number) => openZip({ file: 'list.docx', bytes }, 'a Word document', limit);

test('reads a member by name, in any case, and nothing for a missing one', () => {
  const zip = open(ARCHIVE);
  expect(strFromU8(zip.read('/word/document.xml')!)).toBe(TEXT);
  expect(zip.read('word/styles.xml')).toBeUndefined();
});

test('counts only the members asked for against the limit', () => {
  const zip = open(ARCHIVE, 2 ** 20);
  expect(zip.read('word/document.xml')).toBeDefined();
  expect(() => zip.read('big.bin')).toThrow('list.docx:1:1: error: this file unpacks to more than 1 MB');
});

test('refuses what is not an archive, and names a password as a cause', () => {
  expect(() => open(strToU8(TEXT))).toThrow('this file is damaged, or is not a Word document');
  expect(() => open(new Uint8Array())).toThrow(ContentError);
  expect(() => open(Buffer.from('d0cf11e0a1b11ae10000', 'hex'))).toThrow('has a password');
});

test('a damaged archive is refused, never misread', () => {
  const small = zipSync({ a: strToU8(TEXT) }, { mtime: '2000-01-01' });
  fc.assert(
    fc.property(fc.nat(small.length - 1), fc.nat(255), (at, byte) => {
      try {
        const content = open(small.with(at, byte)).read('a');
        return content === undefined || strFromU8(content) === TEXT;
      } catch (thrown) {
        return thrown instanceof ContentError;
      }
    }),
    { numRuns: 300 },
  );
});
