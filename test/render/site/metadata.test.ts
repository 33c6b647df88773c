import { beforeAll, describe, expect, it } from 'vitest';
import { toBibLaTeX } from '../../../src/formats/bibtex/write.js';
import { toCslJson } from '../../../src/formats/csl/write.js';
import { toRis } from '../../../src/formats/ris/write.js';
import { siteOf } from '../../support/site.js';
import { fixture } from './fixture.js';

const MORE = `
- {id: chapter, title: A *chapter*, author: ["Brosset, M.", others], in: {type: book, title: A book, year: 1900, pages: 5}}
- {id: thesis, type: thesis, title: A thesis, sponsor: A university, year: 1970}
- {id: map, type: map, title: A map, body: A survey, year: 1950}
`;

describe('what an entry tells other programs', () => {
  let site: Awaited<ReturnType<typeof siteOf>>;
  beforeAll(async () => {
    site = await siteOf({ ...fixture(), 'more.yaml': MORE });
  });
  const page = (id: string) => site.text(`entries/${id}.html`);
  const coins = (id: string) =>
    Object.fromEntries(new URLSearchParams(/class="Z3988" title="(.*?)"/.exec(page(id))![1]!.replaceAll('&amp;', '&')));
  const tags = (id: string) =>
    Object.fromEntries(
      [...page(id).matchAll(/<meta name="citation_(\w+)" content="(.*?)">/g)].map((found) => found.slice(1)),
    );
  const schema = (id: string) => JSON.parse(/ld\+json">(.*?)<\/script>/.exec(page(id))![1]!);

  it('describes a book', () => {
    expect(coins('dostoevsky')).toEqual({
      ctx_ver: 'Z39.88-2004',
      rft_val_fmt: 'info:ofi/fmt:kev:mtx:book',
      'rft.genre': 'book',
      'rft.btitle': 'Записки из Мёртвого дома',
      'rft.date': '1965',
      'rft.place': 'Москва',
      'rft.isbn': '978-0-306-40615-7',
      'rft.aulast': 'Достоевский',
      'rft.aufirst': 'Фёдор',
      'rft.au': 'Достоевский, Фёдор',
      'rft.language': 'ru',
    });
    expect(tags('dostoevsky')).toMatchObject({ author: 'Достоевский, Фёдор', publication_date: '1965' });
    expect(schema('dostoevsky')).toMatchObject({ '@type': 'Book', author: [{ name: 'Фёдор Достоевский' }] });
  });

  it('places an article in its journal', () => {
    expect(coins('article')).toMatchObject({
      rft_val_fmt: 'info:ofi/fmt:kev:mtx:journal',
      rft_id: 'info:doi/10.1000/182',
      'rft.jtitle': 'A journal',
      'rft.spage': '10',
      'rft.epage': '15',
    });
    expect(tags('article')).toMatchObject({ journal_title: 'A journal', volume: '3', issue: '2', firstpage: '10' });
    expect(schema('article')).toMatchObject({
      name: expect.stringContaining('"quote" </script>'),
      isPartOf: { issueNumber: '2', isPartOf: { volumeNumber: '3', isPartOf: { '@type': 'Periodical' } } },
    });
  });

  it('knows chapters, theses and maps, and gives neither markup nor "and others"', () => {
    expect(coins('chapter')).toMatchObject({
      'rft.genre': 'bookitem',
      'rft.atitle': 'A chapter',
      'rft.btitle': 'A book',
    });
    expect(tags('chapter')).toMatchObject({ title: 'A chapter', author: 'Brosset, M.', inbook_title: 'A book' });
    expect(coins('thesis')).toMatchObject({
      rft_val_fmt: 'info:ofi/fmt:kev:mtx:dissertation',
      'rft.inst': 'A university',
    });
    expect(tags('thesis')).toMatchObject({ dissertation_institution: 'A university' });
    expect(coins('map')).toMatchObject({ 'rft.type': 'map', 'rft.creator': 'A survey' });
    expect(schema('map')).toMatchObject({ '@type': 'Map', author: [{ '@type': 'Organization' }] });
  });

  it('offers the whole list as the export command gives it, but for `extra`', () => {
    const records = site.bibliography.entries.map(({ record }) => ({ ...record, extra: undefined }));
    expect(site.text('downloads/bibliography.bib')).toBe(toBibLaTeX(records));
    expect(site.text('downloads/bibliography.ris')).toBe(toRis(records));
    expect(JSON.parse(site.text('downloads/bibliography.csl.json'))).toEqual(JSON.parse(toCslJson(records)));
  });

  it('publishes no field under `extra`', () => {
    for (const [path, make] of site.files) expect(String(make()), path).not.toContain('A 12');
  });
});
