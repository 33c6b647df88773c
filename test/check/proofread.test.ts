import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { missingElements } from '../../src/check/elements.js';
import { fieldFindings } from '../../src/check/fields.js';
import { CHECK_CODES } from '../../src/check/index.js';
import { standardNumberFault } from '../../src/check/numbers.js';
import { standardOf } from '../../src/check/standards.js';
import { Project } from '../../src/commands/project.js';
import { startOf } from '../../src/model/diagnostic.js';
import type { RawMap } from '../../src/model/record/index.js';
import { readEntry } from '../../src/read/entry.js';
import { folderWith, writeFiles } from '../support/folders.js';
import { load, ROOT } from '../support/project.js';

const BOOK = { author: 'Шаумян, С. К.', title: 'Структурная лингвистика', place: 'Москва', year: '1965' };

function entryOf(raw: RawMap) {
  const entry = readEntry({ raw, origin: startOf('a.md') }, { language: 'en', section: [] }, []);
  if (!entry) throw new Error('The record does not fit the schema.');
  return entry;
}

const findings = (fields: RawMap, style = 'isbd') => fieldFindings(entryOf({ ...BOOK, ...fields }), standardOf(style));
const missing = (raw: RawMap, style: string) =>
  missingElements(entryOf(raw), standardOf(style)).map(({ message }) => message);

async function warnings(files: Record<string, string>) {
  const { diagnostics } = await load(files);
  return diagnostics.map(({ file, line, code }) => `${file.replace(/.*[\\/]/, '')}:${line} ${code}`);
}

const listOf = (...entries: RawMap[]) => entries.map((entry) => `- ${JSON.stringify(entry)}\n`).join('');

describe('missing elements', () => {
  const bare = { author: 'Шаумян, С. К.', title: 'Структурная лингвистика', year: '1965' };

  test.each([
    ['ussr-1970', ' (the 1970 rules, § 33)'],
    ['georgia-1954', ' (the 1954 rules, §§ 21-25)'],
    ['georgia-2009', ' (the 2009 manual, ch. 15)'],
    ['isbd', ' (ISBD, 4.1)'],
    ['gost-2003', ' (GOST 7.1-2003, 5.5.2)'],
    ['constructor', ''],
  ])('%s cites its own clause, and wants no publisher or extent', (style, clause) => {
    expect(missing(bare, style)).toEqual([`this entry has no place of publication${clause}`]);
    expect(missing(BOOK, style)).toEqual([]);
  });

  test('one warning names all that a host lacks', () => {
    expect(missing({ title: 'О языке', journal: 'Вопросы языкознания' }, 'ussr-1970')).toEqual([
      'the reference to "Вопросы языкознания" has no year, no volume or issue and no pages (the 1970 rules, §§ 104-107; § 105; §§ 105, 107)',
    ]);
  });

  test.each<RawMap>([
    { title: 'О языке', newspaper: 'Правда', date: '1950-06-20' },
    { title: 'О языке', in: { type: 'works', title: 'Полн. собр. соч.', volume: '27', pages: '299-426' } },
    {
      title: 'О языке',
      in: { type: 'journal', title: 'Театр', instalments: { year: '1959', issue: '1', pages: '9' } },
    },
    { title: 'Сочинения', place: 'Москва', volumes: { volume: '1', year: '1958' } },
    { title: 'Сайт', type: 'electronic', url: 'https://example.org/' },
    { verbatim: 'Бумажные деньги в России.' },
  ])('accepts %j', (raw) => expect(missing(raw, 'ussr-1970')).toEqual([]));

  test('only GOST R 7.0.100 asks for the date of access', () => {
    const site = { title: 'Сайт', url: 'https://example.org/' };
    expect(missing(site, 'gost-2018')).toEqual(['this entry has no date of access (GOST R 7.0.100-2018, 5.8.3)']);
    expect(missing({ ...site, accessed: '2018-02-19' }, 'gost-2018')).toEqual([]);
    expect(missing(site, 'gost-2003')).toEqual([]);
  });

  test('"no date" is allowed by the 1970 rules and forbidden by GOST', () => {
    expect(findings({ year: 'б. г.' }, 'ussr-1970')).toEqual([]);
    expect(findings({ year: '[б. г.]' }, 'gost-2003')[0]?.message).toContain('(GOST 7.1-2003, 5.5.5.3)');
  });
});

describe('values', () => {
  test.each<[RawMap, string, string]>([
    [{ isbn: '5-201-14433-1' }, 'check-digit', 'call for 0'],
    [{ isbn: '978-5-336-00204-2' }, 'check-digit', 'call for 1'],
    [{ isbn: '0-00-211202' }, 'check-digit', 'is not an ISBN'],
    [{ issn: '0869-6404' }, 'check-digit', 'call for 3'],
    [{ ismn: 'M-2306-7118-1' }, 'check-digit', 'call for 7'],
    [{ series: { title: 'Труды', issn: '0869-6404' } }, 'check-digit', 'ISSN'],
    [{ isbn: '0-8044-2957-Х' }, 'mixed-script', 'Cyrillic'],
    [{ issn: { keyTitle: 'IFLA journal' } }, 'missing-element', '8.2'],
    [{ accessed: '2020-02-30' }, 'impossible-date', '29 days'],
    [{ accessed: '31.04.2020' }, 'impossible-date', '30 days'],
    [{ accessed: '2020-13-01' }, 'impossible-date', '12 months'],
    [{ accessed: '2020-00' }, 'impossible-date', 'cannot be read'],
    [{ accessed: 'yesterday' }, 'impossible-date', 'cannot be read'],
    [{ accessed: '2020-123-01' }, 'impossible-date', 'cannot be read'],
    [{ accessed: '1950-01-01' }, 'impossible-date', 'before the publication'],
    [{ date: '1966-01-01' }, 'impossible-date', 'not in the year 1965'],
    [{ year: '19655' }, 'impossible-date', 'not a possible year'],
    [{ year: '196' }, 'impossible-date', 'not a possible year'],
    [{ year: '2965' }, 'impossible-date', 'not a possible year'],
    [{ year: '1965-1958' }, 'impossible-date', 'backwards'],
    [{ pages: '12-14, 30-26' }, 'page-range', '"30-26" runs backwards'],
    [{ pages: 'XI-IV' }, 'page-range', 'backwards'],
    [{ pages: '123-45' }, 'page-range', '123-145'],
    [{ pages: '12-' }, 'page-range', 'lacks'],
    [{ pages: '141', bibliography: '150-157' }, 'page-range', 'beyond the end'],
    [{ title: 'Истоpия' }, 'mixed-script', 'Replace it with "История"'],
    [{ author: 'Dickеns, Charles' }, 'mixed-script', 'Latin word "Dickеns" has Cyrillic "е"'],
    [{ title: 'Россия в ХIХ веке' }, 'mixed-script', 'Replace it with "XIX"'],
    [{ title: 'Bceм' }, 'mixed-script', 'Replace it with "Всем"'],
    [{ title: 'ქარoული' }, 'mixed-script', 'Georgian word "ქარoული" has Latin "o"'],
    [{ publisher: 'Наука (Ленингр. отд-ние' }, 'brackets', '"(" is never closed'],
    [{ subtitle: 'очерки]' }, 'brackets', '"]" closes nothing'],
    [{ title: 'Очерки /' }, 'stray-mark', '"/"'],
    [{ pages: '372 с.' }, 'typed-term', 'Type only "372"'],
    [{ issue: '№ 4' }, 'typed-term', 'Type only "4"'],
    [{ doi: '10/182' }, 'address', 'not a DOI'],
    [{ url: 'example.org/a b' }, 'address', 'not a web address'],
  ])('%j is a %s', (fields, code, words) => {
    const found = findings(fields);
    expect(found.map(({ code }) => code)).toEqual([code]);
    expect(`${found[0]?.message} ${found[0]?.remedy}`).toContain(words);
  });

  test.each<RawMap>([
    { isbn: ['5-201-14433-0', '978-5-336-00204-1', '0-8044-2957-x', '5-249-00334-6 (в пер.)'] },
    { isbn: { number: '5-201-14433-1', qualifier: 'შეცდომა' } },
    { issn: '0869-6403', ismn: '979-0-2306-7118-7' },
    { year: '1900', date: '1900-02-29' },
    { date: '24-25 апр. 1965' },
    { date: 'Spring 1965' },
    ...['[196-?]', '[18–]', '1967-', '1958-1959', '1970/71', 'cop. 2002', '4308 [ე.ი. 1975]'].map((year) => ({ year })),
    ...['[4], XIV, 208', 'XI-XXXIV', 'B241-B244', '99-102'].map((pages) => ({ pages })),
    { title: 'PDF-файл, XIX в., α-частицы, Microsoftის, ГIалгIай' },
    { title: 'Задачи: а) первая; б) вторая', publisher: '«Изд-во «Наука»', subtitle: '»Faust«' },
    { extra: { note: 'Истоpия (' } },
  ])('%j is sound', (fields) => expect(findings(fields)).toEqual([]));

  test('Roman numerals are reported where the standard asks for Arabic', () => {
    expect(findings({ volume: 'XIV' }, 'georgia-2009')[0]?.remedy).toBe('Type 14.');
    expect(findings({ volume: 'XIV' }, 'isbd')).toEqual([]);
  });

  test('any one wrong digit of a standard number is found', () => {
    const numbers = [
      ['isbn', '5201144330'],
      ['isbn', '9785336002041'],
      ['issn', '08696403'],
      ['ismn', '9790230671187'],
    ] as const;
    fc.assert(
      fc.property(fc.constantFrom(...numbers), fc.nat(12), fc.nat(9), ([kind, number], place, digit) => {
        const typed = [...number].with(place % number.length, String(digit)).join('');
        return (standardNumberFault(kind, typed) === undefined) === (typed === number);
      }),
    );
  });
});

describe('duplicates', () => {
  test('are found through case, punctuation and a slip, and both places are named', async () => {
    const slip = { ...BOOK, title: 'Структурная лингвистка' };
    const { diagnostics } = await load({
      'a.yaml': listOf({ ...BOOK, id: 'first' }),
      'b.yaml': listOf({ ...BOOK, author: 'Шаумян С.', title: 'СТРУКТУРНАЯ  лингвистика.', pages: '395' }, slip),
    });
    const found = diagnostics.filter(({ code }) => code === 'duplicate');
    expect(found.map(({ line }) => line)).toEqual([1, 2]);
    expect(found[0]?.message).toMatch(/repeat "first" at .*a\.yaml:1/);
  });

  test.each<[RawMap, RawMap]>([
    [{}, { edition: '2' }],
    [{ volume: '1' }, { volume: '2' }],
    [{}, { year: '1966' }],
    [{ title: 'Структурная лингвистика. Очерк I' }, { title: 'Структурная лингвистика. Очерк II' }],
    [
      { journal: 'Вопросы языкознания', issue: '1', pages: '3-9' },
      { journal: 'Вопросы языкознания', issue: '2', pages: '3-9' },
    ],
  ])('%j and %j are different items', async (a, b) => {
    expect(await warnings({ 'a.yaml': listOf({ ...BOOK, ...a }, { ...BOOK, ...b }) })).toEqual([]);
  });
});

describe('in a content folder', () => {
  const ARTICLE =
    '---\ntitle: О языке\ndoubt: Seen in a review only.\njournal: Тeатр\nyear: 1959\nissue: 1\npages: 9-3\n---\n';

  test("a warning points at the field's own line", async () => {
    expect(await warnings({ 'a.md': ARTICLE })).toEqual(['a.md:3 doubt', 'a.md:4 mixed-script', 'a.md:7 page-range']);
  });

  test('a kind is switched off by its code, and an unknown code is reported', async () => {
    const settings = '---\nchecks:\n  doubt: false\n  mixed-script: false\n  page-rnage: false\n---\n';
    const { diagnostics } = await load({ '_index.md': settings, 'a.md': ARTICLE });
    expect(diagnostics.map(({ line, code }) => `${line} ${code}`)).toEqual(['5 unknown-check', '7 page-range']);
    expect(diagnostics[0]?.remedy).toContain('Did you mean "page-range"?');
  });

  test('every kind of warning that a build gives can be switched off', async () => {
    const codes = readdirSync(join(ROOT, 'src'), { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.ts') && !/^(?:commands.import|remote|workbench)/.test(file))
      .flatMap((file) => [
        ...readFileSync(join(ROOT, 'src', file), 'utf8').matchAll(/warning\([^{]*\{\s*code: '(.*?)'/g),
      ])
      .map(([, code]) => code);
    expect(codes).toContain('missing-font');
    const checks = [...new Set(codes)].filter((code) => code !== 'unknown-check').map((code) => `${code}: false`);
    const { diagnostics } = await load({
      '_index.md': `---\nchecks: { ${checks.join(', ')} }\n---\n`,
      'a.md': ARTICLE,
    });
    expect(diagnostics.filter(({ code }) => code === 'unknown-check')).toEqual([]);
  });

  test('a shared source completes its articles, and its own fault is reported once', async () => {
    const article = (issue: string) => ({ title: 'О языке', in: { source: 't', year: '1959', issue, pages: '9' } });
    const files = {
      '_sources.yaml': '- id: t\n  type: journal\n  title: Театр\n  issn: 0869-6404\n',
      'a.yaml': listOf(article('1'), article('2'), { title: 'Черновик (', draft: true }),
    };
    expect(await warnings(files)).toEqual(['_sources.yaml:4 check-digit']);
  });

  test('the preview keeps the warnings of unchanged files and drops mended ones', async () => {
    const content = folderWith({ 'a.md': ARTICLE, 'b.yaml': listOf({ ...BOOK, year: '19655' }) });
    const project = new Project({ content }, true);
    expect((await project.load()).diagnostics).toHaveLength(4);
    writeFiles(content, { 'b.yaml': listOf(BOOK) });
    expect((await project.load()).diagnostics).toHaveLength(3);
  });
});

test('the manual has every kind, and its example gives the warnings that it shows', async () => {
  const page = readFileSync(`${ROOT}docs/checking.md`, 'utf8');
  for (const code of CHECK_CODES) expect(page).toContain(`\`${code}\``);
  const [entry = '', shown = '', settings = ''] = Array.from(page.matchAll(/```\w+\n(.*?)```/gs), ([, text]) => text);
  const { diagnostics } = await load({ 'shaumian.md': entry });
  expect(diagnostics).toHaveLength(3);
  for (const { line, column, message, remedy } of diagnostics) {
    expect(shown).toContain(`shaumian.md:${line}:${column}: warning: ${message}\n  ${remedy}`);
  }
  expect(await warnings({ 'shaumian.md': entry, '_index.md': settings })).toEqual(['shaumian.md:3 mixed-script']);
});

test('the old Russian spelling is pointed out where the rules modernise it', () => {
  const codes = (title: string, style: string) => findings({ title }, style).map(({ code }) => code);
  expect(codes('Вѣстникъ Европы', 'ussr-1970')).toContain('old-spelling');
  expect(codes('О букве «ѣ»', 'ussr-1970')).toEqual([]);
  expect(codes('Съезд и объем', 'ussr-1970')).toEqual([]);
  expect(codes('Вѣстникъ Европы', 'isbd')).toEqual([]);
});
