import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { draftFormatter } from '../../src/commands/draft-format.js';
import { lookUpDoi } from '../../src/remote/doi.js';
import { lookUp } from '../../src/remote/look-up.js';
import { isbnForms, lookUpIsbn } from '../../src/remote/sru.js';
import { loopback } from '../support/loopback.js';
import { hasZebra, startZebra } from '../support/zebra.js';

describe('a DOI', () => {
  const ARTICLE = {
    type: 'journal-article',
    title: 'The Georgian <i>Life</i> of Nino',
    subtitle: ['a new reading'],
    'original-title': [],
    author: [{ given: 'Ana', family: 'Beridze', sequence: 'first', affiliation: [] }],
    'container-title': ['Caucasian Studies'],
    volume: '12',
    page: '5-21',
    issued: { 'date-parts': [[2001]] },
    DOI: '10.1000/a<1>#b',
    abstract: '<jats:title>Abstract</jats:title><jats:p>On a saint.</jats:p>',
    reference: [{ key: 'one' }],
    score: 1,
  };

  async function resolver() {
    const asked: string[] = [];
    const address = await loopback(({ url = '', headers }, response) => {
      asked.push(`${url} ${headers.accept}`);
      if (url.startsWith('/agency')) response.end(JSON.stringify(ARTICLE));
      else if (url.startsWith('/10.1000/a')) response.writeHead(302, { location: '/agency' }).end();
      else if (url.endsWith('page')) response.writeHead(200, { 'content-type': 'text/html' }).end('<p>Buy</p>');
      else if (url.endsWith('busy')) response.writeHead(429, { 'retry-after': '600' }).end();
      else response.writeHead(url.endsWith('broken') ? 500 : 404).end();
    });
    return { asked, look: (doi) => lookUpDoi(doi, { PINAKES_DOI_URL: address }) };
  }

  it.each(['10.1000/a<1>#b', 'doi: 10.1000/a<1>#b.', 'https://example.org/10.1000/a%3C1%3E%23b'])(
    'is resolved from %s',
    async (typed) => {
      const { asked, look } = await resolver();
      const [{ fields }] = await look(typed);
      expect(asked).toEqual(
        ['/10.1000/a%3C1%3E%23b', '/agency'].map((path) => `${path} application/vnd.citationstyles.csl+json`),
      );
      expect(fields).toMatchObject({ doi: ARTICLE.DOI, annotation: 'On a saint.', extra: undefined });
      expect(draftFormatter()(fields, 'isbd')).toMatch(
        /^Beridze, Ana\. The Georgian Life of Nino : a new reading .*Caucasian Studies.*2001.*12.*5.21/,
      );
    },
  );

  it('gives nothing where there is no record, and says so where the service fails', async () => {
    const { look } = await resolver();
    expect([await look('10.1000/none'), await look('10.1000/page')]).toEqual([[], []]);
    await expect(look('10.1000/broken')).rejects.toThrow('answered with the error 500');
    await expect(look('10.1000/busy')).rejects.toThrow('asks to wait 600 s');
  });
});

describe('an ISBN', () => {
  it('is sought in both its lengths', () => {
    expect(isbnForms('ISBN 0-306-40615-2')).toEqual(['0306406152', '9780306406157']);
    expect(isbnForms('978-0-8044-2957-3')).toEqual(['9780804429573', '080442957X']);
  });

  it('needs a catalogue, and one that speaks SRU', async () => {
    await expect(lookUp('12345')).rejects.toThrow('neither a DOI nor an ISBN');
    await expect(lookUp('0306406152')).rejects.toThrow('no library is named');
    await expect(lookUp('0306406152', 'library')).rejects.toThrow('not a web address');
    const address = await loopback((_, response) => response.end('<html><p>Welcome</html>'));
    await expect(lookUp('0306406152', address)).rejects.toThrow('not of the kind that was asked for');
  });
});

describe.skipIf(!hasZebra).each(['bath.isbn', 'dc.identifier'])('an ISBN in a Zebra catalogue with %s', (index) => {
  const field = (tag, ...pairs) =>
    `<datafield tag="${tag}" ind1="1" ind2="0">${pairs.map(([code, text]) => `<subfield code="${code}">${text}</subfield>`).join('')}</datafield>`;
  const record = (isbn, title) =>
    `<record><leader>00000nam a2200000 i 4500</leader>${field('020', ['a', isbn])}${field('245', ['a', `${title}.`])}${field('260', ['a', 'თბილისი,'], ['c', '2005.'])}</record>`;
  let zebra;
  beforeAll(async () => {
    zebra = await startZebra([record('0-306-40615-2', 'ქართლის ცხოვრება'), record('9780804429573', 'Other')], index);
  });
  afterAll(() => zebra?.stop());

  it('gives its record, under either length', async () => {
    for (const isbn of ['0306406152', '978-0-306-40615-7']) {
      const drafts = await lookUp(isbn, zebra.address);
      expect(drafts.map(({ fields }) => draftFormatter()(fields, 'isbd'))).toEqual([
        expect.stringMatching(/^ქართლის ცხოვრება.*თბილისი.*2005.*ISBN 0-306-40615-2/s),
      ]);
    }
  });

  it('gives nothing for one that it lacks, and the catalogue’s own words for a refusal', async () => {
    expect(await lookUpIsbn('9791234567896', zebra.address)).toEqual([]);
    await expect(lookUpIsbn('0306406152', `${zebra.address}?recordSchema=none`)).rejects.toThrow(
      /refused the search: .*schema/i,
    );
  });
});
