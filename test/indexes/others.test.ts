import { describe, expect, it } from 'vitest';
import { descriptionText } from '../../src/model/description.js';
import { compiled, indexLines, listLines } from '../arrange/support/text.js';

const SETTINGS = { sort: 'manual', style: 'ussr-1970' };
const titled = (entries: object[]) => entries.map((fields, index) => ({ title: `T${index}`, ...fields }));
const index = async (kind: string, entries: object[], files = {}) =>
  indexLines(await compiled(titled(entries), { ...SETTINGS, indexes: kind }, files), kind);

describe('titles', () => {
  it('takes in parallel, volume and contained titles, but not those of hosts', async () => {
    const entry = {
      title: 'The Set',
      parallel: 'Собрание',
      volumes: { volume: 1, title: 'Early *years*' },
      contents: 'v. 1. A fable / Ann Howe',
    };
    expect(await index('titles', [entry, { title: 'Note', journal: 'Host' }])).toEqual([
      'Early years 1',
      'A fable 1',
      'Note 2',
      'The Set 1',
      'Собрание 1',
    ]);
  });

  it('tells equal titles apart by their authors, and gathers editions', async () => {
    const poems = (author?: string) => ({ title: 'Poems', ...(author && { author }) });
    const entries = [
      poems('Keats, J.'),
      poems('Blake, W.'),
      poems('J. Keats'),
      poems(),
      { title: 'Odes', author: 'Keats, J.' },
    ];
    expect(await index('titles', entries)).toEqual([
      'Odes 5',
      'Poems 4',
      'Poems (Blake W.) 2',
      'Poems (Keats J.) 1, 3',
    ]);
  });
});

it('nests bodies, and refers from an acronym and between names', async () => {
  const entries = [{ body: { units: ['Academy', 'Library'] } }, { sponsor: 'AS' }, { body: 'Society' }];
  const files = { '_names.yaml': '- {body: Academy, variants: AS, seeAlso: Society}\n- {body: Society}' };
  expect(await index('bodies', entries, files)).toEqual([
    'Academy 2; see also Society',
    '  Library 1',
    'AS see Academy',
    'Society 3; see also Academy',
  ]);
});

it('nests subjects, whatever their case, with references', async () => {
  const entries = [{ subjects: ['Verse / Georgian', 'prose'] }, { subjects: 'poetry' }, { subjects: 'Poetry / Epic' }];
  const files = { '_names.yaml': '- {subject: Poetry, variants: Verse, seeAlso: Prose}' };
  expect(await index('subjects', entries, files)).toEqual([
    'Poetry 2; see also prose',
    '  Epic 3',
    '  Georgian 1',
    'prose 1',
    'Verse see Poetry',
  ]);
});

it('files a locality under its article, and refers to a nested one', async () => {
  const entries = [{ localities: ['Tiflis', 'The Hague'] }, { localities: 'Georgia / Tbilisi' }];
  const files = { '_names.yaml': '- {locality: Georgia / Tbilisi, variants: Tiflis}' };
  expect(await index('localities', entries, files)).toEqual([
    'Georgia',
    '  Tbilisi 1, 2',
    'The Hague 1',
    'Tiflis see Georgia / Tbilisi',
  ]);
});

describe('periodicals', () => {
  it('gives years and issues in their order', async () => {
    const neva = (year: number, issue: number) => ({ journal: 'Нева', year, issue });
    const entries = [
      neva(1967, 10),
      neva(1967, 4),
      neva(1960, 12),
      neva(1967, 4),
      { newspaper: 'Заря', date: '1952-02-08' },
      { in: { type: 'book', title: 'Сборник' } },
    ];
    expect(await index('periodicals', entries)).toEqual([
      'Заря',
      '  1952, 8 февр. — 5',
      'Нева',
      '  1960, № 12 — 3',
      '  1967, № 4 — 2, 4',
      '  1967, № 10 — 1',
    ]);
  });

  it('adds the place only to tell two of one name apart', async () => {
    const paper = (title: string, place?: string) => ({ in: { type: 'newspaper', title, ...(place && { place }) } });
    const entries = [paper('Заря', 'Гори'), paper('Заря', 'Баку'), paper('Труд', 'Москва'), paper('Труд')];
    expect(await index('periodicals', entries)).toEqual(['Заря (Баку) 2', 'Заря (Гори) 1', 'Труд 3, 4']);
  });
});

it('indexes years, with other editions and the undated last', async () => {
  const entries = [{}, { year: 1968, versions: { year: 1975 } }, { year: '[196-?]' }, { year: 864 }];
  expect(await index('years', entries)).toEqual(['864 — 4', '1960s — 3', '1968 — 2', '1975 — 2', 'Undated 1']);
});

it('indexes ISBNs digit by digit', async () => {
  const entries = [
    { isbn: '99928-0-000-7' },
    { volumes: { volume: 1, isbn: '978-5-00' } },
    { isbn: '5-249-00334-6' },
    { isbn: '5249003346' },
  ];
  expect(await index('isbn', entries)).toEqual(['5-249-00334-6 — 3, 4', '978-5-00 — 2', '99928-0-000-7 — 1']);
});

it('leaves out an index that would be empty', async () => {
  expect((await compiled([{ title: 'T' }])).indexes.map(({ kind }) => kind)).toEqual(['titles']);
});

describe('lists', () => {
  const files = { '_sources.yaml': 'n: {type: journal, title: Нева}\nv: {type: journal, title: Волга}\nu: Unused' };
  const articles = titled([
    { in: { source: 'n', issue: 4 } },
    { in: { source: 'v', issue: 1 } },
    { journal: 'Звезда' },
    { journal: 'Нева' },
  ]);

  it('lists the sources in use, each once', async () => {
    expect(listLines(await compiled(articles, SETTINGS, files), 'sources')).toEqual(['Волга.', 'Звезда.', 'Нева.']);
  });

  it('numbers the shared sources, and cites them by number', async () => {
    const bibliography = await compiled(articles, { ...SETTINGS, numberSources: true, lists: [] }, files);
    expect(listLines(bibliography, 'sources')).toEqual(['1. Волга.', '2. Нева.']);
    expect(descriptionText(bibliography.entries[0]?.listed ?? [])).toMatch(/^T0\. 2, /);
    expect(descriptionText(bibliography.entries[0]?.description ?? [])).toContain('Нева');
  });

  it('lists the abbreviations that are printed, and takes no initial for one', async () => {
    const entries = [
      {
        title: 'Вот так ред. сказал',
        author: 'Тан, Л.',
        place: 'Москва',
        publisher: 'Наука',
        year: 1960,
        pages: 20,
        sponsor: 'АН СССР',
      },
      { title: 'Ещё', responsibility: 'Л. С. Тан, Т. Бах', place: 'Баку', year: 1960 },
    ];
    const abbreviations = { АН: 'Академия наук', ЦК: 'Центральный комитет' };
    expect(listLines(await compiled(entries, { ...SETTINGS, abbreviations }), 'abbreviations')).toEqual([
      'АН — Академия наук',
      'М. — Москва',
      'с. — страница',
    ]);
  });

  it('finds an abbreviation whichever kind of space it is typed with', async () => {
    const abbreviations = { 'в.\u00a0у. з.': 'высшее учебное заведение' };
    const bibliography = await compiled([{ title: 'Пособие', notes: 'Для в. у.\u00a0з.' }], {
      ...SETTINGS,
      abbreviations,
    });
    expect(listLines(bibliography, 'abbreviations')).toContain('в.\u00a0у. з. — высшее учебное заведение');
  });
});
