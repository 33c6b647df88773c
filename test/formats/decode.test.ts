import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import type { Diagnostic } from '../../src/model/diagnostic.js';
import { decodeText } from '../../src/formats/common/decode.js';

const RUSSIAN = 'author: Шаумян, С. К.\ntitle: Основания порождающей грамматики\n';
const GEORGIAN = 'author: ლომთათიძე, გ.\ntitle: წინაპართა ნაკვალევი\n';

function decode(bytes: Uint8Array, encoding?: string) {
  const diagnostics: Diagnostic[] = [];
  return { text: decodeText({ file: 'a.md', bytes }, { encoding, diagnostics }), diagnostics };
}

describe('decoding', () => {
  it.each(['utf8', 'utf16le', 'utf16be', 'windows-1251', 'koi8-r', 'cp866'])('recognises Russian in %s', (encoding) => {
    for (const addBOM of [true, false]) {
      expect(decode(iconv.encode(RUSSIAN, encoding, { addBOM }))).toEqual({ text: RUSSIAN, diagnostics: [] });
    }
  });

  it('recognises UTF-16 without a mark when Georgian letters open it', () => {
    expect(decode(iconv.encode('ნაკვალევი 1952\n', 'utf16le')).text).toBe('ნაკვალევი 1952\n');
  });

  it.each(['georgian-ps', 'georgian-academy'])('asks before reading %s', (encoding) => {
    const bytes = iconv.encode(GEORGIAN, encoding);
    expect(decode(bytes)).toMatchObject({
      text: undefined,
      diagnostics: [{ severity: 'error', line: 1, remedy: expect.stringContaining('--encoding georgian') }],
    });
    expect(decode(bytes, encoding).text).toBe(GEORGIAN);
  });

  it.each(['gbk', 'cp949', 'windows-1253'])('does not take %s for Cyrillic', (encoding) => {
    const text = encoding === 'windows-1253' ? 'title: Η ιστορία της αρχαίας Μιλήτου' : RUSSIAN;
    expect(decode(iconv.encode(text, encoding)).diagnostics).toMatchObject([{ severity: 'error' }]);
  });

  it('lets a UTF-8 file be itself among legacy ones', () => {
    expect(decode(Buffer.from(GEORGIAN), 'windows-1251').text).toBe(GEORGIAN);
  });

  it('says so when it assumes a Western code page', () => {
    expect(decode(iconv.encode('a: b\ntitle: Über Märchen', 'windows-1252'))).toMatchObject({
      text: 'a: b\ntitle: Über Märchen',
      diagnostics: [{ severity: 'warning', line: 2 }],
    });
  });

  it('names the line of a damaged character', () => {
    const bytes = Buffer.concat([Buffer.from(RUSSIAN), Buffer.from([0xd0, 0x20])]);
    expect(decode(bytes).diagnostics).toMatchObject([{ severity: 'error', line: 3 }]);
  });

  it('does not take one stray zero for UTF-16', () => {
    expect(decode(Buffer.from('title: a\0b')).diagnostics).toMatchObject([{ message: 'this is not a text file' }]);
  });

  it('evens out line ends and accents', () => {
    expect(decode(Buffer.from('a\r\nb\rи\u0306\n')).text).toBe('a\nb\nй\n');
  });
});
