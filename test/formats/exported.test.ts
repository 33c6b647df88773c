import { describe, expect, it } from 'vitest';
import { toBibLaTeX } from '../../src/formats/bibtex/write.js';
import { omittedFields } from '../../src/formats/flat/omitted.js';
import { EXPORTERS } from '../../src/formats/index.js';
import { toMarcXml } from '../../src/formats/marc/write/index.js';
import { startOf } from '../../src/model/diagnostic.js';
import { readEntry } from '../../src/read/entry.js';
import { firstOf } from './support/drafts.js';

const entry = (fields: object) =>
  readEntry(
    { raw: { id: 'key', title: 'Rivers', ...fields }, origin: startOf('') },
    { language: 'en', section: [] },
    [],
  )!;

describe('BibLaTeX', () => {
  it.each([
    [{ title: 'The rivers of North Yorkshire' }, 'The rivers of {North} {Yorkshire}'],
    [{ title: 'The Rivers of NATO and *McGill*' }, 'The Rivers of {NATO} and \\emph{{McGill}}'],
    [{ title: 'Die kleinen Flüsse', lang: 'de' }, 'Die kleinen Flüsse'],
  ])('keeps the capitals of %j from a style that would lower them', async (fields, title) => {
    const text = toBibLaTeX([entry(fields)]);
    expect(text).toContain(`title = {${title}},`);
    expect((await firstOf('a.bib', text)).title).toBe(fields.title);
  });

  it('calls an edited book a collection', () => {
    expect(toBibLaTeX([entry({ editor: 'Lowe, P.' })])).toMatch(/^@collection\{/);
  });

  it("names a part's own editor as a loss", () => {
    const part = entry({ editor: 'Lowe, P.', in: { title: 'Miscellany', editor: 'Marsh, A.' } });
    expect(omittedFields([part], EXPORTERS.get('biblatex')!.holds!)).toEqual({ 'the editor of a part': 1 });
  });
});

describe('MARCXML', () => {
  it.each([
    [{ title: 'The salt road' }, 'tag="245" ind1="0" ind2="4"'],
    [{ isbn: '978-0-14-044913-6' }, '<subfield code="a">9780140449136<'],
    [{ body: { units: [{ name: 'Symposium on Ice', number: '3rd' }] }, heading: 'body' }, 'tag="111"'],
  ])('codes %j, and gives it back', async (fields, coded) => {
    const text = toMarcXml([entry(fields)]);
    expect(text).toContain(coded);
    expect(entry(await firstOf('a.xml', text))).toEqual(entry(fields));
  });

  it('divides what would not fit a field of ISO 2709, and joins it again', async () => {
    const contents = Array.from({ length: 300 }, (_, index) => `თავი ${index} მდინარეებისა და ტბების შესახებ`);
    const fields = {
      contents,
      notes: contents.join(', '),
      annotation: `*${contents.join(', ')}*`.slice(0, 3900) + '*',
    };
    const text = toMarcXml([entry(fields)]);
    const lengths = [...text.matchAll(/<subfield[^>]*>([^<]*)/g)].map(([, value]) => Buffer.byteLength(value));
    expect(Math.max(...lengths)).toBeLessThan(9900);
    expect(entry(await firstOf('a.xml', text))).toEqual(entry(fields));
  });
});
