import { describe, expect, it } from 'vitest';
import { amendmentFor, entryFile, fieldsOfEntry } from '../../src/edit/index.js';
import { descriptionText } from '../../src/model/description.js';
import { load } from '../support/project.js';

const BIB = `@book{allen, author={Allen, W. E. D.}, title={A History of the Georgain People}, address={London}, year={1932}, note={Reprinted}}
@article{lang, author={Lang, David}, title={Georgia}, journal={Asia}, year={1955}, number={2}, pages={1--9}, owner={me}}
`;
const CSV = 'Key,Item Type,Publication Year,Author,Title\nAB12CD34,book,1966,"Lang, David",The Georgians\n';

const printed = ({ bibliography }) => bibliography.entries.map(({ description }) => descriptionText(description));
const entryOf = ({ content }, id) => content.entries.find((entry) => entry.id === id);

describe('an entry with "amends"', () => {
  it('corrects, adds to and takes from the record, and is no entry itself', async () => {
    const loaded = await load({
      'z.bib': BIB,
      'allen.md': '---\namends: allen\ntitle: A History of the Georgian People\nwithout: notes\n---\n\nA classic.\n',
      'more.yaml': '- amends: lang\n  pages: 1-19\n  volume: 4\n  without: issue\n  extra: { shelf: 3 }\n',
    });
    expect(loaded.diagnostics).toEqual([]);
    expect(printed(loaded)).toEqual([
      expect.stringMatching(/^Allen.*the Georgian People.*London.*1932\.$/),
      expect.stringMatching(/Asia\. . 1955\. . Vol\. 4\. . P\. 1.19\.$/),
    ]);
    expect(fieldsOfEntry(entryOf(loaded, 'allen'))['annotation']).toBe('A classic.');
    expect(entryOf(loaded, 'lang').extra).toEqual({ owner: 'me', shelf: '3' });
    expect(loaded.content.amended.get('allen').original.title).toContain('Georgain');
  });

  it('finds a record by its key at the source, and can leave it out', async () => {
    const loaded = await load({ 'z.bib': BIB, 'z.csv': CSV, 'a.yaml': '- amends: AB12CD34\n  draft: true\n' });
    expect(printed(loaded)).toHaveLength(2);
  });

  it('is reported where it names no record, or one that is amended already, and so are its own faults', async () => {
    const { diagnostics } = await load({
      'z.bib': BIB,
      'a.yaml': '- amends: alen\n- amends: lang\n  seeAlso: nobody\n  without: colour\n- amends: lang\n',
    });
    expect(diagnostics.map(({ file, line, message }) => `${file.slice(-6)}:${line} ${message}`)).toEqual([
      'a.yaml:1 there is no record "alen" to amend',
      'a.yaml:3 no entry has the id "nobody"',
      'a.yaml:4 "colour" is not a field that can be taken away',
      expect.stringMatching(/^a.yaml:5 the record "lang" is already amended at .*a.yaml:2$/),
    ]);
  });

  it.each([
    { title: 'Iberia', issue: undefined },
    { journal: 'Oriens', annotation: 'Good.', extra: { shelf: '3' } },
    { journal: undefined, newspaper: 'The Times' },
    { journal: undefined, issue: undefined, pages: '9', type: 'book' },
    {
      journal: undefined,
      year: undefined,
      issue: undefined,
      pages: undefined,
      in: { title: 'Essays', place: 'Oxford' },
    },
  ])('can be worked out from the fields that are wanted: %j', async (changes) => {
    const original = entryOf(await load({ 'z.bib': BIB }), 'lang');
    const wanted = JSON.parse(JSON.stringify({ ...fieldsOfEntry(original), ...changes }));
    const loaded = await load({ 'z.bib': BIB, 'a.md': entryFile(amendmentFor(original, wanted)) });
    expect(fieldsOfEntry(entryOf(loaded, 'lang'))).toEqual(wanted);
    expect(amendmentFor(original, fieldsOfEntry(original))).toBeUndefined();
  });
});
