import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Project } from '../../../src/commands/project.js';
import { EXPORTERS } from '../../../src/formats/index.js';
import { fieldLine } from '../../../src/formats/marc/field.js';
import { startOf } from '../../../src/model/diagnostic.js';
import { readEntry } from '../../../src/read/entry.js';
import { readMarcXml } from '../../../src/formats/marc/read/marcxml.js';
import { toMarcXml } from '../../../src/formats/marc/write/index.js';
import { read } from './support.js';
import { ROOT } from '../../support/project.js';

const entryOf = (raw) => readEntry({ raw, origin: startOf('a') }, { language: 'en', section: [] }, []);
const imported = async (xml: string) => (await read(xml)).records.map(entryOf);
const linesOf = (raw) => readMarcXml(toMarcXml([entryOf(raw)])).records[0].fields.map(fieldLine);

/** Without the places where things were typed, and the shared sources whose fields the hosts already have. */
const substance = (value) =>
  JSON.parse(JSON.stringify(value, (key, inner) => (['origin', 'at', 'source'].includes(key) ? undefined : inner)));

const BOOK = {
  id: 'hard-times',
  author: 'Dickens, Charles, 1812-1870',
  title: 'Hard times',
  subtitle: 'a novel',
  responsibility: 'edited by Kate Flint',
  editor: 'Flint, Kate',
  place: 'London',
  publisher: 'Penguin',
  year: '1995',
  pages: 'xli, 321',
  illustrations: true,
  size: '20',
  series: { title: 'Penguin classics', number: '12' },
  isbn: '0140433988',
  subjects: 'Fiction / English',
  annotation: 'Facts & figures < fancy.',
};

describe('toMarcXml', () => {
  it('writes an everyday book in standard fields alone', () => {
    expect(linesOf(BOOK)).toEqual([
      '001 hard-times',
      '003 pinakes',
      '008       s1995    xx |||||||||||||||||eng d',
      '020 ## $a 0140433988',
      '100 1# $a Dickens, Charles $d 1812-1870 $e author $4 aut',
      '245 10 $a Hard times $b a novel $c Charles Dickens ; edited by Kate Flint',
      '264 #1 $a London $b Penguin $c 1995',
      '300 ## $a xli, 321 pages $b illustrations $c 20 cm',
      '490 0# $a Penguin classics $v 12',
      '520 ## $a Facts & figures < fancy.',
      '650 #4 $a Fiction $x English',
      '700 1# $a Flint, Kate $e editor $4 edt',
    ]);
  });

  it('writes an article’s host in field 773', () => {
    const lines = linesOf({
      title: 'Article',
      journal: 'Horizon',
      volume: '17',
      issue: '98',
      year: '1948',
      pages: '78-159',
    });
    expect(lines.at(-1)).toBe('773 0# $7 nnas $t Horizon $g vol. 17, no. 98 (1948), p. 78-159');
  });

  it('gives back `extra`, and writes the fields that an import kept there as they came', async () => {
    const raw = {
      title: 'Set',
      extra: { cost: '5', marc21: ['035 ## $a (OCoLC)1'] },
      volumes: { volume: '1', extra: { cost: '2' } },
    };
    expect(linesOf(raw)).toContain('035 ## $a (OCoLC)1');
    const write = await EXPORTERS.get('marcxml')!.load();
    expect(substance(await imported(write([entryOf(raw)])))).toEqual(substance([entryOf(raw)]));
  });

  it('words a reference to another entry for a reader who has no numbers', () => {
    const xml = toMarcXml([entryOf(BOOK), entryOf({ title: 'Notes', annotation: 'See [[hard-times]].' })]);
    expect(xml).toContain('>See [Dickens, Hard times].<');
  });

  it('lets an edit in another program win over field 887', async () => {
    const xml = toMarcXml([entryOf({ title: 'Poems', edition: '2', section: 'Verse' })]);
    expect(await imported(xml)).toMatchObject([{ edition: { number: '2' }, section: ['Verse'] }]);
    expect(await imported(xml.replace('ed. 2', '3rd ed.'))).toMatchObject([
      { edition: { text: '3rd ed.' }, section: ['Verse'] },
    ]);
  });

  it('gives back every field of the sample', async () => {
    const { bibliography } = await new Project({ content: join(ROOT, 'content') }).load();
    const entries = bibliography.entries.map(({ record }) => record);
    const back = await imported(toMarcXml(entries));
    const typed = (entry) => substance({ ...entry, annotation: undefined });
    expect(back.map(typed)).toEqual(entries.map(typed));
  });

  it.each([
    'A *fine* **book**,[^1] H<sub>2</sub>O, [site](https://example.org/a_b), [[other]].\n\n- one\n- two\n\n> Said.\n\n[^1]: A note.',
    'Both _*Hamlet*_ and ```a `` b```.',
    '```\n~~~~\ncode\n```',
  ])('gives back the Markdown of the annotation %j', async (annotation) => {
    const entry = entryOf({ title: 'Poems', annotation });
    expect(substance(await imported(toMarcXml([entry])))).toEqual(substance([entry]));
  });

  it('gives back any text in any of the common fields', async () => {
    const piece = fc.constantFrom(
      ...'Word|слово|სიტყვა|A.|12|1990|p.|cm|vol. 1|others|*it*|$a|&|<|"|[|]|(|)|.|,|:|;|/|=|+|--|-| | | '.split('|'),
    );
    const text = fc.array(piece, { minLength: 1, maxLength: 5 }).map((pieces) => pieces.join(''));
    const texts = fc.array(text, { minLength: 1, maxLength: 2 });
    const lists =
      'author editor body subtitle parallel responsibility place publisher series notes contents isbn issn subjects about classes price illustrations';
    const singles =
      'byline edition year pages extent size material uniformTitle bibliography coverTitle scale url doi shelfmark';
    const shape = {
      title: text,
      ...Object.fromEntries([
        ...lists.split(' ').map((key) => [key, texts]),
        ...singles.split(' ').map((key) => [key, text]),
      ]),
      dependent: fc.record({ label: text, title: text }, { requiredKeys: ['title'] }),
      in: fc.record(
        { type: fc.constantFrom('journal', 'book'), title: text, place: text, year: text, volume: text, pages: text },
        { requiredKeys: ['type', 'title'] },
      ),
    };
    const some = fc
      .subarray(Object.keys(shape), { maxLength: 6 })
      .chain((keys) => fc.record(Object.fromEntries(['title', ...keys].map((key) => [key, shape[key]]))));
    await fc.assert(
      fc.asyncProperty(some, async (raw) => {
        const entry = entryOf(raw);
        fc.pre(entry !== undefined);
        expect(substance(await imported(toMarcXml([entry])))).toEqual(substance([entry]));
      }),
      { numRuns: 150 },
    );
  });
});
