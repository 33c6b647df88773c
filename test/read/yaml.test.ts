import fc from 'fast-check';
import { dump, load } from 'js-yaml';
import { describe, expect, it } from 'vitest';
import { startOf, type Diagnostic } from '../../src/model/diagnostic.js';
import { emptyHarvest, readMarkdownFile } from '../../src/read/entry-files.js';
import { parseYaml } from '../../src/read/yaml.js';

function read(fields: string) {
  const harvest = emptyHarvest();
  readMarkdownFile(`---\n${fields}\n---\n`, 'a.md', { language: 'en', section: [] }, harvest);
  return { entry: harvest.entries[0], diagnostics: harvest.diagnostics };
}

const places = (diagnostics: Diagnostic[]) => diagnostics.map(({ line, column, code }) => `${line}:${column} ${code}`);

describe('scalars', () => {
  it('stay text as typed', () => {
    const { entry } = read('title: 1984\nisbn: 0306406152\nissue: 010\nlang: no\ndate: 2020-02-30\nsubtitle: null');
    expect(entry).toMatchObject({
      title: '1984',
      isbn: [{ number: '0306406152' }],
      issue: '010',
      lang: 'no',
      date: { year: 2020, month: 2, day: 30 },
      subtitle: ['null'],
    });
  });

  it.each([
    'Очерки : монография',
    'Economics: principles of income',
    'Сборник #3',
    'Сборник # 3',
    '[Стихи] и поэмы',
    '[Стихи] и [поэмы]',
    '[Стихи]',
    '[Стихи, поэмы]',
    '[Стихи] : сборник',
    '[Сборник #3]',
    '["Стихи"] и поэмы',
    '*Правда* о войне',
    '*Nature',
    '* * *',
    '"Наука" и жизнь',
    "'Tis pity",
    "Kant's works: a guide",
    '&c. and more',
    '& другие',
    '!Kung women',
    '% и проценты',
    '@home',
    '#хештег',
    '? или !',
    '> 100 лет',
    'Что делать:',
    '{Сборник} стихов',
    'C# in depth',
  ])('read %s as meant', (text) => {
    const { entry, diagnostics } = read(`title: ${text}\nnotes:\n  - ${text}\n  - last\nyear: 1968`);
    expect(diagnostics).toEqual([]);
    expect(entry).toMatchObject({ title: text, notes: [text, 'last'], year: '1968' });
  });

  it('take a one-item inline list for supplied text, except in names and index terms', () => {
    const { entry } = read(
      'title: T\nyear: [196-?]\nplace: [Тбилиси]\nauthor: [Иван IV]\nsubjects: [грамматика]\npages: [4], XIV, 208',
    );
    expect(entry).toMatchObject({
      year: '[196-?]',
      place: [{ name: '[Тбилиси]' }],
      author: [{ name: 'Иван IV' }],
      subjects: [['грамматика']],
      pages: '[4], XIV, 208',
    });
    expect(read('title: T\nplace: [Москва, Ленинград]').entry?.place).toHaveLength(2);
    expect(read('title: T\nin: {title: H, year: [1968]}').entry?.in?.[0]?.year).toBe('[1968]');
  });

  it('keep a name with a comma whole in an inline list', () => {
    expect(read('title: T\nauthor: [Шаумян, С. К.]').entry?.author).toEqual([{ family: 'Шаумян', given: 'С. К.' }]);
    expect(read('title: T\nauthor: [Шаумян, С. К., Соболева, П. А.]').entry?.author).toHaveLength(2);
    expect(read('title: T\nauthor: [Шаумян С. К., Соболева П. А.]').entry?.author).toHaveLength(2);
  });

  it('part several names on one line, and ask where commas leave a doubt', () => {
    for (const line of [
      'Шаумян С. К., Соболева П. А.',
      'Шаумян, С. К., Соболева, П. А.',
      'Шаумян, Себастиан; Соболева, Полина',
    ]) {
      expect(read(`title: T\nauthor: ${line}`).entry?.author?.map(({ family }) => family)).toEqual([
        'Шаумян',
        'Соболева',
      ]);
    }
    expect(read('title: T\nauthor: King, M. L., Jr.').entry?.author).toHaveLength(1);
    expect(read('title: T\nauthor: [Dickens, Charles]').diagnostics).toMatchObject([{ code: 'ambiguous-names' }]);
  });

  it('join a value that runs over several lines', () => {
    expect(read('title: Очерки истории\n  Грузии : монография #2\nyear: 1968').entry?.title).toBe(
      'Очерки истории Грузии : монография #2',
    );
  });

  it('tell a list item with a colon from a field', () => {
    const { entry } = read('title: T\ncontents:\n  - Essays : a study\n  - title: Poems\n  - Letters: early: late');
    expect(entry?.contents).toEqual([
      { title: 'Essays : a study' },
      { title: 'Poems' },
      { title: 'Letters: early: late' },
    ]);
  });

  it('drop real comments, and ask about one that may be part of a title', () => {
    expect(read('title: T  # to check\nyear: 1968 # seen').entry).toMatchObject({ title: 'T', year: '1968' });
    const { entry, diagnostics } = read('title: Знак # в музыке');
    expect(entry?.title).toBe('Знак # в музыке');
    expect(diagnostics[0]?.remedy).toContain("title: 'Знак # в музыке'");
  });

  it('match keys in any case, and take tabs for spaces', () => {
    expect(read('Title:\tT\nSORT AS: x\nAuthor:\n\t- Marx, K.').entry).toMatchObject({
      title: 'T',
      sortAs: 'x',
      author: [{ family: 'Marx' }],
    });
  });
});

describe('faults', () => {
  it('are all named by line and column', () => {
    const { diagnostics } = read(
      'title: T\ntype: bok\nin:\n  - title: H\n    lang: Rusian\nautor: X\ndate: 01/02/1968',
    );
    expect(places(diagnostics)).toEqual([
      '3:1 wrong-value',
      '6:5 wrong-value',
      '7:1 unknown-field',
      '8:1 ambiguous-date',
    ]);
    expect(diagnostics[2]?.remedy).toContain('Did you mean "author"?');
  });

  it.each([
    ['title: T\ntitle: U', 3, 'given twice'],
    ['title: "Open\nyear: 1968\npages: 3', 2, `title: '"Open'`],
    ['title: T\nauthor: [A, B\nyear: 1968', 3, 'bracket'],
    ['title: T\nyear:1968\npages: 3', 3, 'year: 1968'],
    ['title: T\n  year: 1968', 3, 'same column'],
  ])('in %j point at line %i', (fields, line, advice) => {
    const { entry, diagnostics } = read(fields);
    expect(entry).toBeUndefined();
    expect(diagnostics[0]?.line).toBe(line);
    expect(`${diagnostics[0]?.message} ${diagnostics[0]?.remedy}`).toContain(advice);
  });

  it('include aliases that multiply, and endless nesting', () => {
    const levels = Array.from({ length: 12 }, (_, n) => `  a${n + 1}: &a${n + 1} [${`*a${n}, `.repeat(9)}*a${n}]`);
    expect(read(`title: T\nextra:\n  a0: &a0 [x]\n${levels.join('\n')}`).diagnostics[0]?.code).toBe('limit');
    expect(read('title: T\nextra: &a\n  b: *a').diagnostics[0]?.code).toBe('limit');
    expect(read(`title: T\nextra: ${'{a: '.repeat(5000)}x${'}'.repeat(5000)}`).diagnostics[0]?.code).toBe('limit');
    expect(read('title: T\nplace: &p Москва\nprinter: {place: *p}').entry?.printer?.place).toEqual([
      { name: 'Москва' },
    ]);
  });
});

describe('any input', () => {
  const pieces = fc.constantFrom(...'a|Я|ბ| |:|: | #|#|[|]|{|}|,|"|\'|*|&|!|- |?|>|%|\\|1'.split('|'));
  const phrase = fc.array(pieces, { minLength: 1, maxLength: 8 }).map((parts) => parts.join(''));

  function isValid(text: string) {
    try {
      return Boolean(load(text));
    } catch {
      return false;
    }
  }

  it('that a YAML library wrote reads back the same', () => {
    const value = fc.oneof(
      phrase,
      fc.array(fc.oneof(phrase, fc.record({ title: phrase, note: phrase })), { minLength: 1 }),
    );
    fc.assert(
      fc.property(
        fc.record({ title: value, notes: value }),
        fc.constantFrom(-1, 1, 2),
        fc.constantFrom(10, 80),
        (data, flowLevel, lineWidth) => {
          const text = dump(data, { flowLevel, lineWidth });
          fc.pre(isValid(text));
          expect(parseYaml(text, startOf('a'), [])?.[0]?.raw).toEqual(data);
        },
      ),
      { numRuns: 1500 },
    );
  });

  it('after a letter is never cut short in a title', () => {
    fc.assert(
      fc.property(
        phrase.filter((text) => !/ {2}|#$/.test(text)),
        (text) => {
          expect(read(`title: Я${text}\nyear: 1`).entry?.title).toBe(`Я${text}`.trim());
        },
      ),
      { numRuns: 1000 },
    );
  });

  it('gives an entry or a diagnostic, never a crash', () => {
    const line = fc.tuple(
      fc.constantFrom('', '  ', '- ', '  - ', 'title: ', 'in: ', 'author: ', 'series: ', '__proto__: '),
      phrase,
    );
    fc.assert(
      fc.property(fc.array(line), (lines) => {
        const { entry, diagnostics } = read(lines.map((parts) => parts.join('')).join('\n'));
        expect(entry !== undefined || diagnostics.length > 0).toBe(true);
      }),
      { numRuns: 2000 },
    );
  });
});
