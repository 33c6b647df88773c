import { describe, expect, it } from 'vitest';
import { descriptionText } from '../../src/model/description.js';
import { plainText } from '../../src/model/part.js';
import { proseText } from '../../src/model/prose.js';
import { bibliographyOf } from '../support/project.js';
import { compiled, faults, folder, outline } from './support/text.js';

/** Entries by id. Each is titled by its id unless it says otherwise. */
const entries = (byId: Record<string, object>) =>
  Object.entries(byId).map(([id, fields]) => ({ id, title: id, ...fields }));
const arranged = async (byId: Record<string, object>, settings = {}, files = {}) =>
  outline(await compiled(entries(byId), settings, files));
const listed = async (byId: Record<string, object>, settings = {}) =>
  (await compiled(entries(byId), settings)).entries.map((entry) => descriptionText(entry.listed));

describe('systematic', () => {
  it('keeps declared sections in their order, and files the others after them', async () => {
    const files = {
      '1-zoology/x.md': '---\ntitle: x\n---',
      '2-art/y.md': '---\ntitle: y\n---',
      '3-empty/_index.md': '',
    };
    const typed = { a: { section: 'Law' }, b: { section: 'Botany' }, c: { section: 'art / Icons' } };
    expect(await arranged(typed, {}, files)).toEqual(['Zoology: x', 'Art: y', '  Icons: c', 'Botany: b', 'Law: a']);
  });

  it('orders numbered headings by their numbers, whatever alphabet follows', async () => {
    const sections = ['10 Art', '2.1 Coins', '2 Язык', 'Botany', 'IX. Maps'];
    const typed = Object.fromEntries(sections.map((section, index) => [`e${index}`, { section }]));
    expect(await arranged(typed)).toEqual(['2 Язык: e2', '2.1 Coins: e1', 'IX. Maps: e4', '10 Art: e0', 'Botany: e3']);
  });

  it('numbers sections, and entries from a first number', async () => {
    const typed = entries({ a: { section: 'A' }, b: { section: 'B / C / D' }, c: { section: 'B / E' } });
    const bibliography = await compiled(typed, { numberSections: true, firstNumber: 501 });
    expect(outline(bibliography)).toEqual(['1 A: a', '2 B:', '  2.1 C:', '    2.1.1 D: b', '  2.2 E: c']);
    expect(bibliography.entries.map(({ number }) => number)).toEqual([501, 502, 503]);
  });

  it('lets a section group and sort in its own way, down through its subsections', async () => {
    const files = { 'b/_index.md': '---\ngroup: [section, year]\nsort: [-year, -title]\n---' };
    const typed = {
      a1: { section: 'A', year: 1950 },
      a2: { section: 'A', year: 1940 },
      b1: { section: 'B / C', year: 1940 },
      b2: { section: 'B / C', year: 1950 },
      b3: { section: 'B / C', year: 1950 },
    };
    expect(await arranged(typed, {}, files)).toEqual(['B:', '  C:', '    1950: b3 b2', '    1940: b1', 'A: a1 a2']);
  });

  it('puts sections inside years, and introduces each once', async () => {
    const typed = entries({ a: { section: 'Art', year: 1950 }, b: { section: 'Art', year: 1951 } });
    const bibliography = await compiled(typed, { group: ['year', 'section'] }, { 'art/_index.md': 'On [[b]].' });
    expect(outline(bibliography)).toEqual(['1950:', '  Art: a', '1951:', '  Art: b']);
    expect(bibliography.root.sections.map(({ sections }) => proseText(sections[0]?.introduction ?? []))).toEqual([
      'On 2.',
      '',
    ]);
  });

  it('warns of an introduction that the grouping leaves no place for', async () => {
    const files = folder(entries({ a: {} }), { group: 'year' }, { 'art/_index.md': 'Lost words.' });
    expect(await faults(files, 'unprinted-introduction')).toEqual([expect.stringContaining('"Art" is not printed')]);
  });

  it('follows the order of files and lines when the sort is manual', async () => {
    const files = {
      '_index.md': '---\nsort: manual\n---',
      '2.yaml': '- {id: z, title: z}\n- {id: a, title: a}',
      '10.yaml': 'id: m\ntitle: m',
    };
    expect(outline(await bibliographyOf(files))).toEqual([': z a m']);
  });
});

describe('chronological', () => {
  const years = {
    a: {},
    b: { year: '[196-?]' },
    c: { year: '1958-1959' },
    d: { year: '[1958?]' },
    e: { year: 1958 },
    f: { year: 1961 },
  };

  it('places ranges, estimates and undated entries', async () => {
    expect(await arranged(years, { group: 'year', sort: 'year' })).toEqual([
      '1958: e d c',
      '1960s: b',
      '1961: f',
      'Undated: a',
    ]);
    expect(await arranged(years, { group: 'decade', language: 'ru' })).toEqual([
      '1950-е годы: c d e',
      '1960-е годы: b f',
      'Без даты: a',
    ]);
  });

  it('keeps the undated last when the order is reversed', async () => {
    expect(await arranged(years, { group: [], sort: '-year' })).toEqual([': f b c d e a']);
    expect((await arranged(years, { group: 'year', sort: '-year' })).map((line) => line.split(':')[0])).toEqual([
      '1961',
      '1960s',
      '1958',
      'Undated',
    ]);
  });

  it('goes by day within a year', async () => {
    const on = (date: string) => ({ newspaper: 'N', date });
    const typed = {
      a: on('1952-11-02'),
      b: on('1952-02-11'),
      c: on('1952-02'),
      d: { year: 1952 },
      e: on('1952-02-03'),
    };
    expect(await arranged(typed, { group: 'year', sort: 'date' })).toEqual(['1952: d c e b a']);
  });
});

describe('other groupings', () => {
  it('by letter', async () => {
    const typed = { a: { title: 'The Oak' }, b: { author: 'Ёлкин, А.' }, c: { title: 'Ель' }, d: { title: '12 oaks' } };
    expect(await arranged(typed, { group: 'letter' })).toEqual(['0–9: d', 'O: a', 'Е: b c']);
  });

  it('by language, then type', async () => {
    const typed = { a: { lang: 'de' }, b: { title: 'ბ', journal: 'ჟ' }, c: { title: 'გ' }, d: { title: 'Д' } };
    expect(await arranged(typed, { group: ['language', 'type'], language: 'ru' })).toEqual([
      ...['Русский:', '  Книги: d', 'Грузинский:', '  Книги: c', '  Статьи: b', 'Немецкий:', '  Книги: a'],
    ]);
  });

  it('by subject, describing an entry once', async () => {
    const typed = { a: { subjects: ['wine', 'art / icons'] }, b: { subjects: ['Wine', 'art / icons', 'wine'] }, c: {} };
    expect(await arranged(typed, { group: 'subject' })).toEqual([
      'Art:',
      '  Icons: See also Nos. 1, 2.',
      'Wine: a b',
      'Other subjects: c',
    ]);
  });

  it('by author, under the preferred name', async () => {
    const typed = { a: { author: ['Bell, C.', 'Cole, A.'] }, b: { author: 'Cole, A.' }, c: {} };
    const files = { '_names.yaml': '"Brontë, C.": "Bell, C."' };
    expect(await arranged(typed, { group: 'author' }, files)).toEqual([
      'Brontë, C.: a',
      'Cole, A.: b See also No. 1.',
      'Works with no author: c',
    ]);
  });
});

describe('references', () => {
  it('closes a section with the numbers of entries placed elsewhere', async () => {
    const also = { section: 'A', alsoIn: ['B / C', 'A'] };
    const typed = {
      a: also,
      b: also,
      c: also,
      d: { section: 'A' },
      e: { section: 'A', alsoIn: 'c' },
      f: { section: 'B / C' },
    };
    expect(await arranged(typed, { language: 'ru', style: 'ussr-1970' })).toEqual([
      'A: a b c d e',
      'B:',
      '  C: f См. также № 1—3, 5.',
    ]);
  });

  it('warns of a section that only a reference names', async () => {
    const files = folder(entries({ a: { section: 'History' }, b: { alsoIn: 'Histroy' } }));
    expect(await faults(files, 'unknown-section')).toEqual([
      expect.stringMatching(/^entries\.yaml:6: warning: .*"Histroy"/),
    ]);
  });

  it("gives an entry's related numbers in order", async () => {
    const {
      entries: [first],
    } = await compiled(entries({ a: { seeAlso: ['c', 'b', 'c'] }, b: {}, c: {} }), { language: 'ka' });
    expect(plainText(first?.seeAlso ?? '')).toBe('იხ. აგრეთვე № 2, 3.');
  });
});

describe('what is not said twice', () => {
  const by = (author: string, title: string, fields = {}) => ({
    author,
    title,
    place: 'Москва',
    year: 1960,
    ...fields,
  });

  it.each(['ussr-1970', 'georgia-1954', 'georgia-2009', 'isbd', 'gost-2018'])(
    'a repeated heading, in %s',
    async (style) => {
      const typed = { a: by('Тан, В.', 'Азы'), b: by('Тан, В.', 'Буки'), c: by('Тан, В.', 'Веди', { section: 'Б' }) };
      expect(await listed(typed, { style, repeatedHeading: 'dash' })).toEqual(
        [/^Тан/, /^— Буки/, /^Тан/].map((start) => expect.stringMatching(start)),
      );
    },
  );

  it.each(['ussr-1970', 'isbd'])('the subject of a personal bibliography, in %s', async (style) => {
    const typed = { a: by('В. Тан', 'Юг'), b: by('Тан В.', 'Азы'), c: by('Бах, А.', 'Ясли') };
    expect(await listed(typed, { style, person: 'Тан, В.' })).toEqual(
      [/^Азы/, /^Бах/, /^Юг/].map((start) => expect.stringMatching(start)),
    );
  });

  it('the author and year in the headings above, but not a range', async () => {
    const typed = { a: by('Тан, В.', 'Азы'), b: by('Тан, В.', 'Буки', { year: '1960-1961' }) };
    expect(await listed(typed, { style: 'ussr-1970', group: ['author', 'year'], omit: ['author', 'year'] })).toEqual([
      'Азы. М.',
      'Буки. М., 1960—1961.',
    ]);
  });
});

it('explains the star only when an entry has one', async () => {
  expect((await compiled(entries({ a: { unseen: true } }))).legend).toBe('Items marked * were not examined de visu.');
  expect((await compiled(entries({ a: {}, b: { unseen: true, draft: true } }))).legend).toBeUndefined();
});
