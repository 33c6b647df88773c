import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { OTHERS } from '../../src/model/record/index.js';
import { directName } from '../../src/names/order.js';
import { emptyHarvest, readYamlFile } from '../../src/read/entry-files.js';
import { firstOf, readDrafts } from '../formats/support/drafts.js';

/** The entry and the warnings that these lines of YAML give. */
function read(lines: string) {
  const harvest = emptyHarvest();
  readYamlFile(`- title: T\n  ${lines}\n`, 'a.yaml', { language: 'en', section: [] }, harvest);
  return { entry: harvest.entries[0], codes: harvest.diagnostics.map(({ code }) => code) };
}

const words = (text: string) => fc.constantFrom(...text.split(' ').map((word) => word.replaceAll('_', ' ')));

const SCRIPTS = {
  latin: ["Carter Muir Li O'Neill Łoś van_Dyke Smith-Hale Ed Bureau", 'John Percy Xiomara Jean-Paul Mary_Ann Émile'],
  cyrillic: ['Ильф Петрова Ким Салтыков-Щедрин Шевченко Цой', 'Иван Аглая Лев_Николаевич Ия Тарас'],
  georgian: ['ბერიძე კაპანაძე მესხი ჯავახიშვილი გამსახურდია ჩხეიძე-მარი', 'ნინო გიორგი ცისანა ია ზაალ'],
  han: ['王 李 欧阳 夏目 鲁 佐々木', '小明 华 建国 漱石 龍之介'],
};

const initials = (given: string, gap: string) => given.replace(/(\p{L})\p{L}*/gu, '$1.').replaceAll('. ', `.${gap}`);

/** Each way of printing a person: the text, and the name in running order. */
const ORDERS: Record<string, (family: string, given: string) => [string, string]> = {
  'Family, Given': (family, given) => [`${family}, ${given}`, `${given} ${family}`],
  'Given Family': (family, given) => [`${given} ${family}`, `${given} ${family}`],
  'Family, I. I.': (family, given) => [`${family}, ${initials(given, ' ')}`, `${initials(given, ' ')} ${family}`],
  'Family I.I.': (family, given) => [`${family} ${initials(given, '')}`, `${initials(given, ' ')} ${family}`],
  'I. I. Family': (family, given) => [`${initials(given, ' ')} ${family}`, `${initials(given, ' ')} ${family}`],
};
const HAN_ORDERS: typeof ORDERS = {
  'Family, Given': (family, given) => [`${family}, ${given}`, family + given],
  FamilyGiven: (family, given) => [family + given, family + given],
};

const SEPARATORS = ['; ', ', ', ' and ', ', and ', ' & ', ' и ', ' და '];
const ENDINGS = ['', '', ' et al.', ', et al.', ' и др.', ' [и др.]', ' და სხვ.', ' and others'];
const REMARKS = ['', '', ' (eds.)', ' (редакторы)', ' (რედაქტორები)'];

describe.each(Object.entries(SCRIPTS))('a list of persons in %s script', (script, [families, forenames]) => {
  it.each(Object.entries(script === 'han' ? HAN_ORDERS : ORDERS))('is read back or reported as %s', (order, print) => {
    const lists = fc.record({
      people: fc.array(fc.tuple(words(families), words(forenames)), { minLength: 1, maxLength: 4 }),
      between: fc.constantFrom(...SEPARATORS),
      last: fc.constantFrom(...SEPARATORS.slice(2), undefined),
      ending: fc.constantFrom(...ENDINGS),
      remark: fc.constantFrom(...REMARKS),
      inBrackets: fc.boolean(),
    });
    const property = fc.property(lists, ({ people, between, last, ending, remark, inBrackets }) => {
      const printed = people.map(([family, given]) => print(family, given));
      const signs = printed.map((_, index) => (index === 0 ? '' : (index === printed.length - 1 && last) || between));
      const line = printed.map(([text], index) => signs[index] + text).join('') + ending + remark;
      const { entry, codes } = read(`author: ${inBrackets && !ending ? `[${line}]` : line}`);
      // Initials leave no doubt, so there a warning would be a fault too.
      if (codes.includes('ambiguous-names') && !order.includes('I.')) return;
      expect(codes, line).toEqual([]);
      const expected = [...printed.map(([, name]) => name), ...(ending ? [OTHERS] : [])];
      expect(entry[remark ? 'editor' : 'author']?.map(directName), line).toEqual(expected);
    });
    fc.assert(property, { numRuns: 400 });
  });
});

describe('a typed name', () => {
  it.each([
    ['Reed, Henry Louis III', { family: 'Reed', given: 'Henry Louis', qualifiers: ['III'] }],
    ['King, Jr., Martin Luther', { family: 'King', given: 'Martin Luther', qualifiers: ['Jr.'] }],
    ['M. L. King, Jr.', { family: 'King', given: 'M. L.', qualifiers: ['Jr.'] }],
    ['Tolkien, JRR', { family: 'Tolkien', given: 'J. R. R.' }],
    ['Bülow H. von', { family: 'Bülow', given: 'H. von' }],
    ['McBain, Ed', { family: 'McBain', given: 'Ed' }],
    ['García Márquez, Gabriel José', { family: 'García Márquez', given: 'Gabriel José' }],
    ['Lloyd George, David', { family: 'Lloyd George', given: 'David' }],
    ['van der Poel, Wim H. M.', { family: 'van der Poel', given: 'Wim H. M.' }],
    ['Pérez Soto, Xiomara Yesenia;', { family: 'Pérez Soto', given: 'Xiomara Yesenia' }],
    ['Толстой, Лев, граф, 1828-1910', { family: 'Толстой', given: 'Лев', qualifiers: ['граф'], dates: '1828-1910' }],
    ['Scott, Walter, Sir, Bart.', { family: 'Scott', given: 'Walter', qualifiers: ['Sir', 'Bart.'] }],
    ['ლეონარდო და ვინჩი', { name: 'ლეონარდო და ვინჩი' }],
    ['Иван IV', { name: 'Иван IV' }],
    ['Society for Art and Letters', { name: 'Society for Art and Letters' }],
    ['夏目, 漱石', { family: '夏目', given: '漱石' }],
  ])('%s is one person, with no warning', (typed, person) => {
    const { entry, codes } = read(`author: ${typed}`);
    expect([entry.author, codes]).toEqual([[person], []]);
  });

  it.each(['Ильф и Петров', 'Carter, John, Muir, Percy', 'Percy Muir, Xiomara Soto'])('%s is reported', (typed) => {
    expect(read(`author: ${typed}`).codes).toEqual(['ambiguous-names']);
  });

  it('goes to the role that its remark states, and leaves the others where they are', () => {
    const { entry } = read('author: Толстой Л. Н.; Hewitt, G. (ed.); Wardrop, M. (trans.)');
    expect([entry.author, entry.editor, entry.translator].map((all) => all.map(directName))).toEqual([
      ['Л. Н. Толстой'],
      ['G. Hewitt'],
      ['M. Wardrop'],
    ]);
  });

  it('is reported where its role has no place', () => {
    expect(read('about: Hewitt, G. (ed.)').codes).toEqual(['ambiguous-names']);
  });

  it('joins an elided particle to the family name', () => {
    expect(directName(read('author: Aubigné, Agrippa d’').entry.author[0])).toBe('Agrippa d’Aubigné');
  });
});

describe('a conjunction in a line of names', () => {
  it.each([
    ['Иванов И. И. и', ['И. И. Иванов']],
    ['ბერიძე, ა. და', ['ა. ბერიძე']],
    ['ა. მესხი და ნ. კაპანაძე და', ['ა. მესხი', 'ნ. კაპანაძე']],
    ['Smith, John and', ['John Smith']],
    ['Smith, J., Jones, K., &', ['J. Smith', 'K. Jones']],
    ['Smith, J.; and', ['J. Smith']],
    ['[Иванов И. И., Петров П. П. и]', ['И. И. Иванов', 'П. П. Петров']],
    ['и Петров П. П.', ['П. П. Петров']],
    ['და ბერიძე, ა.', ['ა. ბერიძე']],
    ['and', undefined],
  ])('is reported and left out in %s', (typed, names) => {
    const { entry, codes } = read(`author: ${typed}`);
    expect([entry.author?.map(directName), codes]).toEqual([names, ['ambiguous-names']]);
  });

  it.each([
    ['Smith, J.; Jones, K.; and Lee, M.', ['J. Smith', 'K. Jones', 'M. Lee']],
    ['Иванов И. И.; и др.', ['И. И. Иванов', OTHERS]],
    ['ბერიძე, ა.; და ნ. მესხი', ['ა. ბერიძე', 'ნ. მესხი']],
    ['ვინჩი, ლეონარდო და', ['ლეონარდო და ვინჩი']],
    ['და ვინჩი, ლეონარდო', ['ლეონარდო და ვინჩი']],
    ['And, Metin', ['Metin And']],
  ])('is no fault in %s', (typed, names) => {
    const { entry, codes } = read(`author: ${typed}`);
    expect([entry.author.map(directName), codes]).toEqual([names, []]);
  });
});

describe('a mark that means nobody', () => {
  it.each(['-', '—', '--', '"?"', 'N/A', 'нет', 'არ არის'])('%s is reported and left out', (typed) => {
    for (const field of ['editor', 'about', 'body', 'sponsor', 'place', 'publisher']) {
      const { entry, codes } = read(`${field}: ${typed}`);
      expect([entry[field], codes], field).toEqual([undefined, ['stray-text']]);
    }
  });

  it('leaves the names beside it', () => {
    const { entry, codes } = read('editor: Smith, J.; -');
    expect([entry.editor.map(directName), codes]).toEqual([['J. Smith'], ['stray-text']]);
  });

  it.each(['"***"', 'Na', '{name: "?"}'])('%s is a name', (typed) => {
    const { entry, codes } = read(`author: ${typed}`);
    expect([entry.author.length, codes]).toEqual([1, []]);
  });
});

describe('an exported name', () => {
  it.each([
    ['M. Hale, P. Lowe', ['M. Hale', 'P. Lowe']],
    ['Орлов А.Б., Зуев В.Г.', ['А. Б. Орлов', 'В. Г. Зуев']],
    ['Akom, A A', ['A. A. Akom']],
    ['Baker, J. et al.', ['J. Baker', OTHERS]],
    ['Smith, John, Jr. and Jones, Jr., Ann', ['John Smith', 'Ann Jones']],
    ['Nancy Council and 王 小明', ['Nancy Council', '王小明']],
  ])('in BibTeX, %s', async (names, expected) => {
    const { author } = await firstOf('a.bib', `@book{a, title={T}, author={${names}}}`);
    expect(author.map(directName)).toEqual(expected);
  });

  it.each([
    ['Petrov VI', { family: 'Petrov', given: 'V. I.' }],
    ['Zhu X', { family: 'Zhu', given: 'X.' }],
    ['Henry V', { name: 'Henry V' }],
    ['Bureau, Jacques', { family: 'Bureau', given: 'Jacques' }],
    ['Schneider, Peter I.', { family: 'Schneider', given: 'Peter I.' }],
  ])('in RIS, %s', async (name, person) => {
    expect((await firstOf('a.ris', `TY  - BOOK\nTI  - T\nAU  - ${name}\nER  - \n`)).author).toEqual([person]);
  });

  it.each([
    ['a.bib', '@book{a, title={T}, author={Smith, John and }}'],
    ['a.bib', '@book{a, title={T}, author={John Smith and}}'],
    ['a.ris', 'TY  - BOOK\nTI  - T\nAU  - Smith, John &\nER  - \n'],
  ])('is read without a dangling conjunction, which is reported, in %s', async (file, text) => {
    const { records, diagnostics } = await readDrafts({ [file]: text });
    expect(records[0].author.map(directName)).toEqual(['John Smith']);
    expect(JSON.stringify([records, diagnostics])).toContain('has a conjunction with no name beside it');
  });
});
