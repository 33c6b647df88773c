import { describe, expect, it } from 'vitest';
import { compiled, faults, folder, indexLines } from '../arrange/support/text.js';

const SETTINGS = { sort: 'manual', style: 'ussr-1970' };
const titled = (entries: object[]) => entries.map((fields, index) => ({ title: `T${index}`, ...fields }));
const names = async (entries: object[], authority = '', settings = {}) =>
  indexLines(await compiled(titled(entries), { ...SETTINGS, ...settings }, { '_names.yaml': authority }), 'names');
const by = (...authors: (string | object)[]) => authors.map((author) => ({ author }));
const authorityFaults = (authority: string, entries: object[] = [{}], ...codes: string[]) =>
  faults(folder(titled(entries), {}, { '_names.yaml': authority }), ...codes);

it('gathers every way of typing one name', async () => {
  const forms = by('ШАУМЯН, С. К.', 'Шаумян С.К.', 'С. К. Шаумян', {
    family: 'Шаумян',
    given: 'Себастьян',
    initials: 'С.К.',
  });
  expect(await names(forms.slice(0, 3))).toEqual(['Шаумян С. К. 1—3']);
  expect(await names(forms)).toEqual([expect.stringMatching(/^Шаумян С\. ?К\. 1—4$/)]);
});

it('lists everyone at any depth, and never "others"', async () => {
  const entry = {
    author: ['Ash, A.', 'Birch, B.', 'Cedar, C.', 'Dale, D.', 'others'],
    translator: 'Elm, E.',
    volumes: { volume: 1, editor: 'Fir, F.' },
    contents: { author: 'Gum, G.', title: 'G' },
    works: { author: 'Haw, H.', title: 'H' },
    reviews: { author: 'Ivy, I.', journal: 'J' },
    patent: { inventor: 'Jay, J.' },
  };
  expect((await names([entry]))?.map((line) => line[0]).join('')).toBe('ABCDEFGHIJ');
});

it("lists a host's persons only where the description names them", async () => {
  const host = {
    type: 'book',
    title: 'H',
    author: 'Ash, A.',
    contributor: 'Birch, B.',
    responsibility: 'ed. by the society',
  };
  expect(await names([{ in: host }])).toEqual(['Ash A. 1']);
});

it('collapses runs, and puts entries about the person in parentheses', async () => {
  const [own, about] = [{ author: 'Тан, В.' }, { about: 'Тан, В.' }];
  const bibliography = await compiled(titled([own, own, own, {}, about, about, own, own]), SETTINGS);
  expect(indexLines(bibliography, 'names')).toEqual(['Тан В. 1—3, (5, 6), 7, 8']);
  expect(bibliography.indexes[0]?.groups[0]?.lines[0]).toMatchObject({ numbers: [1, 2, 3, 7, 8], about: [5, 6] });
  expect(bibliography.indexes[0]?.note).toMatch(/parentheses/);
});

it('shows roles on request', async () => {
  const [author, editor] = [{ author: 'Тан, В.' }, { editor: 'Тан, В.' }];
  const entries = [author, editor, editor, { ...author, translator: 'Тан, В.' }, editor, editor, editor];
  expect(await names(entries, '', { indexRoles: true, language: 'ru' })).toEqual([
    'Тан В. 1, 2 (ред.), 3 (ред.), 4 (авт., пер.), 5—7 (ред.)',
  ]);
});

it('keeps apart people whom initials would merge', async () => {
  expect(await names(by('Smith, John', 'Smith, James', 'Smith, J.', 'Roe, Jane'))).toEqual([
    ...['Roe J. 4', 'Smith J. 3', 'Smith James 2', 'Smith John 1'],
  ]);
});

it('refers from a pseudonym or a variant that an entry gives', async () => {
  const entries = by(
    { family: 'Лавров', given: 'П.', printed: 'П. Миртов' },
    { family: 'Тан', given: 'В.', printed: 'проф. В. Тан' },
  );
  expect(await names(entries)).toEqual(['Лавров П. 1', 'Миртов П. see Лавров П.', 'Тан В. 2']);
});

describe('_names.yaml', () => {
  it('joins spellings, pseudonyms and scripts, and refers from each', async () => {
    const authority =
      '- {name: "Горький, М.", dates: 1868-1936, variants: [Пешков, А. М., "Gorky, M."]}\n- {name: "Unused, U.", variants: X}';
    expect(await names(by('М. Горький', 'Пешков, А. М.', 'Gorky M.'), authority, { language: 'ru' })).toEqual([
      ...[
        'Горький М. (1868—1936) 1—3',
        'Пешков А. М. см. Горький М. (1868—1936)',
        'Gorky M. см. Горький М. (1868—1936)',
      ],
    ]);
  });

  it('follows a chain of references to its end', async () => {
    const authority = '- {name: Alpha, see: Beta}\n- {name: Gamma, variants: Beta}\n- {name: Beta, variants: Delta}';
    expect(await names(by('Alpha', 'Delta'), authority)).toEqual([
      'Alpha see Gamma',
      'Beta see Gamma',
      'Delta see Gamma',
      'Gamma 1, 2',
    ]);
  });

  const namesakes =
    'elder: {name: "Dumas, A.", dates: 1802-1870, seeAlso: son}\nson: {name: "Dumas, A.", dates: 1824-1895}';
  const dumas = by({ family: 'Dumas', given: 'A.', id: 'son' }, 'Dumas, A., 1802-1870', 'Dumas, A.');

  it('separates namesakes by id or dates, and never guesses between them', async () => {
    expect(await names(dumas, namesakes)).toEqual([
      'Dumas A. 3',
      'Dumas A. (1802—1870) 2; see also Dumas A. (1824—1895)',
      'Dumas A. (1824—1895) 1; see also Dumas A. (1802—1870)',
    ]);
    expect(await authorityFaults(namesakes, dumas, 'namesakes')).toEqual([
      'entries.yaml:9: warning: "Dumas, A." may be elder at _names.yaml:1 or son at _names.yaml:2',
    ]);
  });

  it('keeps a shared pseudonym as a heading that leads to both', async () => {
    const authority = '"Ash, A.": Twins\n"Birch, B.": Twins\nTwins: {sortAs: Twins}';
    expect(await names(by('Ash, A.', 'Birch, B.', 'Twins'), authority)).toEqual([
      'Ash A. 1',
      'Birch B. 2',
      'Twins 3; see also Ash A.; Birch B.',
    ]);
  });

  it.each([
    '- {name: Alpha, see: Beta}\n- {name: Beta, see: Alpha}',
    '- {name: Alpha, variants: Beta}\n- {name: Beta, variants: Alpha}',
    '- {name: Alpha, dates: 1900-, variants: Beta}\n- {name: Beta, dates: 1900-, variants: Alpha}',
    '- {subject: Alpha, see: Beta}\n- {subject: Beta, see: Alpha}',
  ])('names both places of a loop in %j', async (authority) => {
    const found = await authorityFaults(authority);
    expect(found).toHaveLength(1);
    for (const words of ['loop', '(_names.yaml:1)', '(_names.yaml:2)']) expect(found[0]).toContain(words);
  });

  it('refuses a repeated id or heading, an unknown id, and an item with no heading', async () => {
    expect(
      await authorityFaults(
        '- {id: a, name: Ash}\n- {id: a, name: Birch}\n- {name: Ash}\n- {dates: 1900}',
        by({ name: 'Ash', id: 'b' }),
      ),
    ).toEqual([
      '_names.yaml:2: error: the id "a" is also used at _names.yaml:1',
      '_names.yaml:3: error: "Ash" is also listed at _names.yaml:1',
      '_names.yaml:4: error: this item has no heading',
      expect.stringMatching(/^entries\.yaml:\d: error: no person has the id "b"$/),
    ]);
  });

  it('warns of a reference to nothing, and prints none', async () => {
    const authority = '- {name: Ash, seeAlso: [Birch, Cedar]}';
    expect(await names(by('Ash', 'Birch'), authority)).toEqual(['Ash 1; see also Birch', 'Birch 2']);
    expect(await authorityFaults(authority, by('Ash', 'Birch'), 'blind-reference')).toEqual([
      expect.stringContaining('"Cedar"'),
    ]);
  });
});

it('lists the titles under a name', async () => {
  const entries = [
    { author: 'Ильф, И.', title: 'Записные книжки' },
    { author: ['Ильф, И.', 'Петров, Е.'], title: 'Двенадцать стульев' },
  ];
  expect(await names(entries, '', { indexTitles: true })).toEqual([
    'Ильф И.',
    '  Двенадцать стульев 2',
    '  Записные книжки 1',
    'Петров Е.',
    '  Двенадцать стульев 2',
  ]);
});
