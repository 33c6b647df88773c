import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Hyphenator } from '../../../src/render/book/compose/hyphenate.js';
import { Typesetter } from '../../../src/render/book/compose/typesetter.js';
import { LineSetter } from '../../../src/render/book/lines/index.js';

const type = new Typesetter({
  entryHref: () => '',
  hyphenator: new Hyphenator(),
  unnamedPicture: '',
  isStyled: () => false,
  footnote: () => '',
});
const setting = { page: { classes: 'page', columns: 1 }, isFootnote: false };

/** A browser whose every character is ten pixels wide, and whose lines hold `letters` of them. */
function typewriter(letters: number) {
  const asked = { surveys: 0, texts: [] as string[] };
  const text = { kind: 'text', token: 4, face: 0, size: 10, letterSpacing: 0, wordSpacing: 0, wraps: true };
  const plan = { token: 3, width: 10 * letters, indent: 0, size: 10, isJustified: true, steps: [text] };
  const setter = new LineSetter({
    survey: async (specimens) => {
      asked.surveys += specimens.length;
      return { plans: specimens.map(() => [plan]), faces: [''], uses: [] };
    },
    measure: async (questions) => {
      asked.texts.push(...questions.flatMap(({ texts }) => texts));
      return questions.map(({ texts }) => texts.map(({ length }) => length));
    },
  });
  const set = async (typed: string, lang?: string) =>
    (await setter.set([`<dd class="block"><p>${type.line([typed], lang)}</p></dd>`], setting))[0];
  return { set, asked };
}

const bare = (html: string) =>
  html
    .replace(/<[^>]*>/g, '')
    .replaceAll('\u00a0', ' ')
    .replaceAll('&amp;', '&');
const linesOf = (html: string) =>
  html
    .replaceAll('<span class="hyphen"></span>', '-')
    .split('<wbr>')
    .map((line) => bare(line).trim());
const broken = async (letters: number, typed: string, lang?: string) =>
  linesOf(await typewriter(letters).set(typed, lang));

test('ends a line early to spare the next one', async () => {
  // Line by line, the second would be `dddddd eee`, with seven letters' room in its one space.
  expect(await broken(17, 'aaaa bbbb cccc xx dddddd eee ffffffffff ggg')).toEqual([
    'aaaa bbbb cccc',
    'xx dddddd eee',
    'ffffffffff ggg',
  ]);
});

test('shrinks spaces to take in one more word', async () => {
  const html = await typewriter(22).set('aa bb cc dd ee ff gg hh iiiiiiiiiiiiiiiiiii');
  expect(linesOf(html)).toEqual(['aa bb cc dd ee ff gg hh', 'iiiiiiiiiiiiiiiiiii']);
  expect(html).toMatch(/word-spacing:-1\.\d+px">aa bb/);
});

test('breaks an address at its marks, adds no hyphen, and ends no line in one of its own', async () => {
  const address = 'https://example.org/well-known/long_name.html?query=value&other=1';
  for (let letters = 16; letters < 40; letters++) {
    const lines = await broken(letters, address, 'en');
    expect(lines.join('')).toBe(address);
    expect(lines.join('\n')).not.toMatch(/-\n|[a-z]\n[a-z]/);
  }
});

test.each(['978-3-8053-4123-X', '0033-8222', '1914–1918', 'XII–XIV', 'S12–S15', 'ин-та'])(
  'keeps %s whole',
  async (whole) => {
    for (let letters = 18; letters < 36; letters++) {
      expect((await broken(letters, `aaaaaaaa bbbbbbbb ${whole} cccccccc dddd`, 'ru')).join('\n')).toContain(whole);
    }
  },
);

test('leaves a line short rather than spread its only space across it', async () => {
  expect(await typewriter(30).set(`aa bb ${'c'.repeat(29)}`)).toMatch(
    /aa bb<x-fit style="padding-left:242\.0px"><\/x-fit><wbr>/,
  );
});

test.each([
  ['Hebrew', 'the word שלום and more words 1–2'],
  ['Chinese', 'the word 漢字 and more words 1–2'],
  ['a word wider than the line', `the ${'w'.repeat(30)} 1–2`],
])('leaves %s to the browser', async (_, typed) => {
  expect(await typewriter(20).set(typed)).toBe(`<dd class="block"><p>${type.line([typed])}</p></dd>`);
});

test('asks the browser once for a shape of block, and once for a pair of letters', async () => {
  const { set, asked } = typewriter(20);
  for (const typed of ['abab baba', 'baba abab', 'ab ba']) await set(typed);
  expect(asked.surveys).toBe(1);
  expect(asked.texts.toSorted()).toEqual([' ', ' a', ' b', 'a', 'a ', 'ab', 'b', 'b ', 'ba']);
});

test('changes no letter, overfills no line, and never sets four hyphens in a row', async () => {
  const words = 'исследование археологические ლიტერატურა ხელნაწერები investigation Nord-West of a R&D 12–15'.split(' ');
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.constantFrom(...words), { minLength: 1, maxLength: 80, size: 'max' }),
      fc.integer({ min: 24, max: 60 }),
      async (typed, letters) => {
        const html = await typewriter(letters).set(typed.join(' '), 'en');
        expect(html).toContain('<p data-set>');
        expect(bare(html)).toBe(typed.join(' '));
        for (const line of linesOf(html))
          expect(line.length - 0.22 * (line.split(' ').length - 1)).toBeLessThan(letters + 0.01);
        expect(linesOf(html).join('\n')).not.toMatch(/(?:-\n.*){4}/);
      },
    ),
  );
});
