import { describe, expect, it } from 'vitest';
import { compiled, indexLines, titles } from './support/text.js';

/** Titles given in reverse must come out as given. */
async function expectOrder(inOrder: string[], settings = {}, fields = {}) {
  const entries = inOrder.map((title, index) => ({ id: `e${99 - index}`, title, ...fields })).reverse();
  expect(titles(await compiled(entries, settings))).toEqual(inOrder);
}

async function expectAuthors(inOrder: (string | string[])[], settings = {}) {
  const entries = inOrder.map((author, index) => ({ title: `T ${99 - index}`, author }));
  expect(titles(await compiled(entries.toReversed(), settings))).toEqual(entries.map(({ title }) => title));
}

describe('titles file', () => {
  it('word by word', () => expectOrder(['О редактировании', 'Об ораторском', 'Обзор']));
  it('with a hyphen as a space', () => expectOrder(['New York', 'New-York days', 'Newark']));
  it('ё with е', () => expectOrder(['Ежевика', 'Ёжик', 'Ель', 'Иволга', 'Йод', 'Ясень']));
  it('Ł with L', () => expectOrder(['Lake', 'Łódź', 'London', 'Mill']));
  it('Ł after L in a Polish bibliography', () => expectOrder(['Lake', 'London', 'Łódź'], { language: 'pl' }));
  it('in the Georgian alphabet', () => expectOrder(['აი', 'ბაღი', 'თოვლი', 'ტბა', 'ჯვარი', 'ჰაერი']));
  it('past quotes, brackets and dots', () => expectOrder(['Абрис', '«Берег»', '[Вехи]', '...Годы', '„Даль“', '[Е]ль']));
  it('past the star', () => expectOrder(['Alpha', 'Beta'], { style: 'ussr-1970' }, { unseen: true }));
  it('past markup', () => expectOrder(['Alpha', '*Beta* rays', 'Gamma']));
  it('by the value of numbers', () => expectOrder(['2 капитана', '12 стульев', '20 000 лье', 'Том 9', 'Том 10']));
  it('by the value of Roman numbers', () => expectOrder(['IX съезд', '10 лет', 'XIX век', 'Пётр V', 'Пётр IX']));
  it('past an article of their language', () => expectOrder(['The Apple', 'A bee', 'Cat', 'An owl']));
  it('under a word that is an article elsewhere', () => expectOrder(['Bridge', 'Die hard', 'The Eagle']));
  it('past a German article', () => expectOrder(['Die Antike', 'Ein Buch', 'Diebe'], {}, { lang: 'de' }));
  it('past an elided article', () => expectOrder(['L’amour', 'Les bois', 'Lac'], {}, { lang: 'fr' }));
  it('in the old Russian spelling as in the new', () => expectOrder(['Весна', 'Вѣстникъ', 'Вестник моды', 'Ветер']));
  it('past the Arabic article', () => expectOrder(['Bayan', 'al-Hilal', 'Kitab'], {}, { lang: 'ar' }));
  it('under an initial that looks like an article', () => expectOrder(['A. Zweig', 'Bridge']));
});

describe('alphabets', () => {
  it("start with the language's own", async () => {
    await expectOrder(['Zebra', 'ანბანი', 'Азбука', 'Ωμέγα']);
    await expectOrder(['Ясень', 'ანბანი', 'Apple'], { language: 'ru' });
    await expectOrder(['ჰაერი', 'Азбука', 'Apple'], { language: 'ka' });
  });
  it('follow the setting', () =>
    expectOrder(['Ясень', 'Apple', 'ანბანი'], { language: 'ka', scripts: ['cyrillic', 'latin'] }));
  it('each keep the numbers that open their titles', () => expectOrder(['Zebra', '12 стульев', 'Азбука']));
});

describe('headings file', () => {
  it('by surname before forenames', () =>
    expectAuthors(['Иванов, А.', 'Иванов, Я.', 'Иванов-Разумник, Р.', 'Иванова, А.']));
  it('with sole works before shared ones', () =>
    expectAuthors(['Ильф, И.', ['Ильф, И.', 'Петров, Е.'], 'Ильф, И. А.'], { style: 'ussr-1970' }));
  it('under a particle that stands first, which is no article', () =>
    expectAuthors(['Fox, A.', 'La Fontaine, J. de', 'Lamb, C.', 'Oates, J.', "O'Brien, F."]));
  it('by the number of a ruler', () => expectAuthors(['Иван V', 'Иван IX', 'Иван X']));

  it('among the entries under their titles', async () => {
    const entries = [{ title: 'Mill', author: 'Cole, A.' }, { title: 'Bridge' }, { title: 'Dam' }];
    expect(titles(await compiled(entries))).toEqual(['Bridge', 'Mill', 'Dam']);
  });
});

describe('sortAs', () => {
  it('holds for an entry in the list and in the title index', async () => {
    const bibliography = await compiled([{ title: 'Mill' }, { title: '1984', sortAs: 'Nineteen' }, { title: 'Oak' }]);
    expect(titles(bibliography)).toEqual(['Mill', '1984', 'Oak']);
    expect(indexLines(bibliography, 'titles')).toEqual(['Mill 1', '1984 — 2', 'Oak 3']);
  });

  it.each([
    [{ family: 'McCabe', given: 'D.', sortAs: 'MacCabe, D.' }, {}],
    ['McCabe, D.', { '_names.yaml': '- {name: "McCabe, D.", sortAs: "MacCabe, D."}' }],
  ])('holds for a person in the list and in the name index', async (author, files) => {
    const bibliography = await compiled(
      [
        { title: 'A', author: 'Madden, F.' },
        { title: 'B', author },
      ],
      {},
      files,
    );
    expect(titles(bibliography)).toEqual(['B', 'A']);
    expect(indexLines(bibliography, 'names')).toEqual(['McCabe, D. 1', 'Madden, F. 2']);
  });
});

it('heads each run of an index with its letter', async () => {
  const { indexes } = await compiled(
    ['Łódź', 'Lake', 'Æsop', 'Ёж', 'Ель', 'Йод', '12 стульев', 'ანბანი'].map((title) => ({ title })),
  );
  expect(indexes[0]?.groups.map(({ letter }) => letter)).toEqual(['A', 'L', 'ა', '0–9', 'Е', 'Й']);
});

describe('the finer rules', () => {
  const expectFields = async (inOrder: object[], settings = {}) => {
    const entries = inOrder.map((fields, index) => ({ title: `T ${99 - index}`, ...fields }));
    expect(titles(await compiled(entries.toReversed(), settings))).toEqual(entries.map(({ title }) => title));
  };

  it('files a name past the Arabic article', () => expectAuthors(['Gibb, H.', 'al-Hakim, T.', 'Irwin, R.']));
  it('puts the years before our era first', () =>
    expectFields(
      ['1200 BCE', 'IV в. до н. э.', '44 BC', '350', '1900'].map((year) => ({ year })),
      { sort: 'year' },
    ));
  it('runs the seasons from spring to winter', () =>
    expectFields(
      ['Spring', 'Summer', 'Autumn', 'Winter'].map((season) => ({ journal: 'J', date: `${season} 1990` })),
      { sort: 'date' },
    ));
  it("puts an author's collected works first", () =>
    expectOrder(
      ['Полное собрание сочинений', 'Собрание сочинений', 'Избранные произведения', 'Анна Каренина'],
      { sort: ['heading', 'collected'] },
      { author: 'Толстой, Л. Н.' },
    ));
  it('files a periodical past its own article', async () => {
    const entries = ['Die Welt des Islams', 'The Geographical Journal', 'Iran'].map((journal) => ({
      title: 'Статья о Востоке',
      journal,
    }));
    expect(indexLines(await compiled(entries, { indexes: 'periodicals' }), 'periodicals')?.join()).toMatch(
      /Geographical.*Iran.*Welt/,
    );
  });
});
