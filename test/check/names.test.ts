import { expect, it } from 'vitest';
import { faults, folder } from '../arrange/support/text.js';

const proposals = (authors: string[], authority = '', settings = {}) =>
  faults(
    folder(
      authors.map((author, index) => ({ title: `T${index}`, author })),
      settings,
      { '_names.yaml': authority },
    ),
    'similar-names',
  );

it.each([
  ['Шаумян, С. К.', 'Шаумян, Себастьян Константинович'],
  ['Шаумян, С.', 'Шаумян, С. К.'],
  ['Шаумян, С. К.', 'Shaumian, S. K.'],
  ['Королёв, С.', 'Королев, С.'],
  ['Rüdrich, Jörg', 'Ruedrich, Joerg'],
  ['Dickens, Charles', 'Charles Dickens'],
  ['von Gerkan, Armin', 'Gerkan, Armin von'],
  ['Hiller von Gaertringen, Friedrich', 'von Gaertringen, Friedrich Hiller'],
  ['Herrmann, Peter', 'Hermann, Peter'],
  ['Bruns-Özgan, Christine', 'Özgan, Christine'],
  ['Пушкин, А. С.', 'Пушкин, А. С., 1799-1837'],
])('proposes that %s and %s are one person, naming both places', async (...pair) => {
  const found = await proposals(pair);
  expect(found).toEqual([
    expect.stringMatching(/^entries\.yaml:\d: warning: .* may be the same person as .* at entries\.yaml:\d$/),
  ]);
  for (const line of [2, 4]) expect(found[0]).toContain(`entries.yaml:${line}`);
});

it.each([
  [['Иванов, И. И.', 'Иванов, И. П.', 'Иванов, П. И.']],
  [['Иванов, А. А.', 'Иванова, А. А.']],
  [['Петров, Иван', 'Ветров, Иван']],
  [['Bacemann, B.', 'Bakemann, B.']],
  [['Smith, J.', 'Smith, John', 'Smith, James']],
  [['Dumas, A., 1802-1870', 'Dumas, A., 1824-1895']],
  [['Шаумян С.К.', 'С. К. Шаумян']],
])('is quiet about %j', async (authors) => expect(await proposals(authors)).toEqual([]));

it('is quiet once _names.yaml joins or parts them, or the check is off', async () => {
  const pair = ['Roe, J.', 'Roe, Jane'];
  expect(await proposals(pair, '"Roe, Jane": "Roe, J."')).toEqual([]);
  expect(await proposals(pair, '- name: Roe, Jane\n- name: Roe, J.')).toEqual([]);
  expect(await proposals(pair, '', { checks: { 'similar-names': false } })).toEqual([]);
});

it('proposes a heading that _names.yaml lists under a fuller name', async () => {
  expect(await proposals(['Roe, J.'], '- name: Roe, Jane')).toEqual([
    'entries.yaml:2: warning: "Roe, J." may be the same person as "Roe, Jane" at _names.yaml:1',
  ]);
});
