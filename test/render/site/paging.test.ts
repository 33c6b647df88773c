import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Output } from '../../../src/model/output.js';
import { PAGE_BUDGET, paginate } from '../../../src/render/site/paginate.js';
import { brokenLinks } from '../../support/links.js';
import { siteOf } from '../../support/site.js';
import { manyEntries } from './fixture.js';

const pagesUnder = (files: Output, prefix: string) =>
  [...files].filter(([path]) => path.startsWith(prefix)).map(([, make]) => String(make()));

const largest = (pages: string[]) => Math.max(...pages.map((page) => Buffer.byteLength(page)));

const listed = (pages: string[]) => [...pages.join('').matchAll(/ id="n(\d+)"/g)].map(([, number]) => Number(number));

const upTo = (count: number) => Array.from({ length: count }, (_, at) => at + 1);

describe('dividing into pages', () => {
  it('keeps every row, in order and within the limits', () => {
    const row = fc.record({ weight: fc.integer({ min: 1, max: PAGE_BUDGET * 1.2 }), isHeading: fc.boolean() });
    fc.assert(
      fc.property(fc.array(row), fc.integer({ min: 1, max: 5 }), (rows, limit) => {
        const pages = paginate(rows, limit);
        expect(pages.flat()).toEqual(rows);
        for (const page of pages) {
          expect(page.filter(({ isHeading }) => !isHeading).length).toBeLessThanOrEqual(limit);
          if (page.length > 1)
            expect(page.reduce((sum, { weight }) => sum + weight, 0)).toBeLessThanOrEqual(PAGE_BUDGET);
          if (page !== pages.at(-1) && page.at(-1)?.isHeading)
            expect(page.every(({ isHeading }) => isHeading)).toBe(true);
        }
      }),
    );
  });

  it('repeats the open headings at the top of a later page', async () => {
    const { text, files } = await siteOf({
      '_index.md': '---\nsite: {entriesPerPage: 2}\n---\n',
      'a.yaml': manyEntries(5, (number) => `title: Title ${number}, section: A / B / ${number < 4 ? 'C' : 'D'}`),
    });
    expect(listed([text('sections/a.2.html')])).toEqual([3, 4]);
    expect(text('sections/a.2.html')).toMatch(
      /<h2[^\n]*B<[^\n]*continued[^]*<h3[^\n]*C<[^\n]*continued[^]*<h3[^\n]* id=/,
    );
    expect(text('entries/e5.html')).toContain('sections/a.3.html#n5');
    expect(brokenLinks(files)).toEqual([]);
  });

  it('gives a repeated heading in full at the top of a page and on its own', async () => {
    const { text, bibliography } = await siteOf({
      '_index.md': '---\nstyle: ussr-1970\nrepeatedHeading: dash\nsite: {entriesPerPage: 2}\n---\n',
      'a.yaml': manyEntries(3, (number) => `title: Том ${number}, author: "Марр, Н. Я."`),
    });
    expect(bibliography.entries[1]!.listed).not.toEqual(bibliography.entries[1]!.description);
    expect(text('list/index.html').match(/Марр/g)).toHaveLength(1);
    expect(text('list/index.2.html')).toContain('Марр');
    expect(text('entries/e2.html')).toContain('<span class="heading">Марр');
  });

  it.each([
    ['Georgian', 'ქართული '],
    ['characters that HTML escapes', '"""""""'],
  ])('keeps a list of long annotations under 300 kB: %s', async (_, word) => {
    const entry = (number: number) =>
      [
        `e${number}.md`,
        `---\ntitle: T ${number}\n---\n${`${word.repeat(1500)}\n\n`.repeat(number === 7 ? 40 : 1)}`,
      ] as const;
    const { files, text } = await siteOf(Object.fromEntries(upTo(40).map(entry)));
    const pages = pagesUnder(files, 'list/');
    expect(listed(pages)).toEqual(upTo(40));
    expect(largest(pages)).toBeLessThan(300_000);
    expect(Buffer.byteLength(text('entries/e7.html'))).toBeGreaterThan(300_000);
  });

  it('carries a line with very many numbers over several pages, and the contents too', async () => {
    const long = 'x'.repeat(90);
    const { files } = await siteOf({
      '_index.md': '---\nindexes: [subjects]\nsort: [manual]\n---\n',
      'a.yaml': manyEntries(
        1200,
        (number) =>
          `title: T, section: Part ${Math.ceil(number / 2)}, subjects: Numbers / ${number % 2 ? 'odd' : 'even'}`,
      ).replaceAll('id: e', `id: ${long}`),
    });
    const index = pagesUnder(files, 'indexes/');
    const numbers = [...index.join('').matchAll(/class="reference"[^>]*>(\d+)</g)].map(([, number]) => Number(number));
    expect(numbers.sort((a, b) => a - b)).toEqual(upTo(1200));
    expect(index[1]).toMatch(/Numbers<\/span> <span class="continued">/);
    const contents = [...pagesUnder(files, 'index.html'), ...pagesUnder(files, 'contents/')];
    expect(contents.join('').match(/href="[^"]*sections\//g)).toHaveLength(600);
    expect(largest([...index, ...contents])).toBeLessThan(300_000);
    expect(brokenLinks(files)).toEqual([]);
  });
});
