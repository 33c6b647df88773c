import fc from 'fast-check';
import { expect, it } from 'vitest';
import { describerFor } from '../../src/commands/describer.js';
import { compile, linked } from '../../src/compile/index.js';
import { allSections, type Bibliography, type IndexLine } from '../../src/model/bibliography.js';
import type { Content } from '../../src/model/content.js';
import { hasErrors, startOf, type Diagnostic } from '../../src/model/diagnostic.js';
import { Memo } from '../../src/model/memo.js';
import { findSpan, plainText, type Part } from '../../src/model/part.js';
import type { Entry, RawMap } from '../../src/model/record/index.js';
import { GROUP_KEYS, INDEX_KINDS, OMISSIONS, type SettingsFields } from '../../src/model/settings/index.js';
import { readEntry } from '../../src/read/entry.js';
import { withDefaults } from '../../src/read/settings.js';
import { renderJson } from '../../src/render/json.js';
import { wholeText } from '../arrange/support/text.js';

const some = <T>(values: T[], maxLength = 3) => fc.uniqueArray(fc.constantFrom(...values), { maxLength });
const PERSONS = [
  'Тан, В.',
  'В. Тан',
  'ТАН, В.',
  'Ёлкин, А.',
  'Елкин, А.',
  'Roe, Jane',
  'Roe, John',
  'ვაჟა-ფშაველა',
  'Bell, C.',
];
const TITLES = ['Poems', 'poems', 'The Poems', '«Стихи»', 'Стихи', '12 стульев', 'ლექსები', '1984', '…', 'XIX век'];
const PATHS = ['Art', 'art', 'Art / Icons', 'Вино', '2 Law', 'ენა / Verbs'];

const fields = fc.record(
  {
    title: fc.constantFrom(...TITLES),
    author: some(PERSONS, 5),
    editor: some(PERSONS, 1),
    about: some(PERSONS, 1),
    year: fc.constantFrom('1960', '1961', '1960-1962', '[196-?]', '[1960]', '[б. г.]'),
    journal: fc.constantFrom('Нева', 'Nature'),
    issue: fc.constantFrom('1', '10'),
    section: fc.constantFrom(...PATHS),
    alsoIn: some(PATHS, 2),
    subjects: some(PATHS),
    localities: some(PATHS, 1),
    sponsor: some(['Academy', 'АН СССР'], 1),
    isbn: some(['5-249-00334-6', '5249003346'], 1),
    refersTo: fc.nat(),
  },
  { requiredKeys: ['title'] },
);

const settings = fc.record<SettingsFields>({
  language: fc.constantFrom('en', 'ru', 'ka'),
  style: fc.constantFrom('isbd', 'ussr-1970', 'georgia-1954', 'gost-2018'),
  group: some([...GROUP_KEYS]),
  sort: fc.constantFrom(['heading'], ['-year', 'title'], ['date'], ['-title']),
  repeatedHeading: fc.constantFrom('repeat', 'dash'),
  omit: some([...OMISSIONS]),
  indexRoles: fc.boolean(),
  indexes: fc.constant(INDEX_KINDS),
});

const origin = startOf('test');

const contents = fc
  .tuple(fc.array(fields, { minLength: 1, maxLength: 30, size: 'max' }), settings)
  .map(([records, own]): Content => {
    const entries = records.map(({ refersTo, ...raw }, index) => {
      const other = `e${(refersTo ?? index) % records.length}`;
      const links = other === `e${index}` ? {} : { seeAlso: other, annotation: `[[${other}]]` };
      return readEntry(
        { raw: { ...raw, ...links } as RawMap, origin },
        { language: 'en', section: [], id: `e${index}` },
        [],
      ) as Entry;
    });
    const names = [{ name: { family: 'Brontë', given: 'C.' }, variants: ['Bell, C.'], seeAlso: ['Тан, В.'], origin }];
    return { settings: withDefaults(own, origin), preface: [], sections: [], entries, names, sources: [] };
  });

function compiled(content: Content, memo = new Memo()) {
  const diagnostics: Diagnostic[] = [];
  const { style, language } = content.settings;
  const bibliography = compile(
    linked(content, diagnostics, memo),
    describerFor({ style, language }),
    diagnostics,
    memo,
  );
  expect(hasErrors(diagnostics)).toBe(false);
  return bibliography;
}

const holds = (check: (bibliography: Bibliography, content: Content) => void) =>
  fc.assert(
    fc.property(contents, (content) => check(compiled(content), content)),
    { numRuns: 60 },
  );

const allLines = (lines: readonly IndexLine[]): IndexLine[] => lines.flatMap((line) => [line, ...allLines(line.lines)]);
const linesOf = ({ indexes }: Bibliography, kind: string) =>
  allLines(indexes.find((index) => index.kind === kind)?.groups.flatMap(({ lines }) => lines) ?? []);

const references = (part: Part): { ref: string; shown: string }[] =>
  typeof part === 'string'
    ? []
    : part.ref
      ? [{ ref: part.ref, shown: plainText(part) }]
      : part.children.flatMap(references);

/** The numbers that a reader takes from printed locators. */
const numbersIn = (part: Part | undefined) =>
  Array.from(plainText(part ?? '').matchAll(/(\d+)(?:[-–—](\d+))?/g)).flatMap(([, from, to = from]) =>
    Array.from({ length: Number(to) - Number(from) + 1 }, (_, step) => Number(from) + step),
  );

const ascending = (numbers: Iterable<number>) => [...new Set(numbers)].sort((a, b) => a - b);

it('numbers every entry once, from 1 to N in reading order', () =>
  holds(({ root, entries }, content) => {
    const read = allSections(root).flatMap((section) => section.entries);
    expect(read.map(({ number }) => number)).toEqual(content.entries.map((_, index) => index + 1));
    expect(read.map(({ id }) => id).sort()).toEqual(content.entries.map(({ id }) => id).sort());
    expect(entries.map(({ id }) => id)).toEqual(read.map(({ id }) => id));
    expect(new Set(allSections(root).map(({ slug }) => slug)).size).toBe(allSections(root).length);
  }));

it('resolves every locator and reference', () =>
  holds((bibliography) => {
    const { root, entries, entriesById } = bibliography;
    const parts = [
      ...allSections(root).flatMap(({ seeAlso }) => seeAlso ?? []),
      ...entries.flatMap(({ seeAlso, annotation }) => [
        seeAlso ?? '',
        ...annotation.flatMap((block) => ('children' in block ? block.children : [])),
      ]),
      ...INDEX_KINDS.flatMap((kind) => linesOf(bibliography, kind).flatMap(({ text }) => text)),
    ];
    for (const { ref, shown } of parts.flatMap(references)) expect(String(entriesById.get(ref)?.number)).toBe(shown);
    for (const kind of INDEX_KINDS) {
      const lines = linesOf(bibliography, kind);
      const used = lines
        .filter(({ numbers, about }) => numbers.length + about.length > 0)
        .map(({ heading }) => heading);
      expect(used).toEqual(expect.arrayContaining(lines.flatMap(({ see, seeAlso = [] }) => seeAlso.concat(see ?? []))));
      expect(new Set(lines.map(({ slug }) => slug)).size).toBe(lines.length);
      for (const { text, numbers, about } of lines.filter((line) => line.lines.length === 0)) {
        expect(ascending(numbersIn(findSpan(text, 'locators')))).toEqual(ascending([...numbers, ...about]));
      }
    }
  }));

it('misses no name or title, and indexes none under an entry that lacks it', () =>
  holds((bibliography) => {
    const surname = (text = '') => (text === 'Bell' ? 'brontë' : (/^[^\s,]+/.exec(text.toLowerCase())?.[0] ?? ''));
    const pairs = (rows: [string, number][]) => new Set(rows.map((row) => row.join(' ')));
    for (const [field, roles] of [
      ['numbers', ['author', 'editor']],
      ['about', ['about']],
    ] as const) {
      const indexed = linesOf(bibliography, 'names').flatMap((line) =>
        line[field].map((number): [string, number] => [surname(line.heading), number]),
      );
      const named = bibliography.entries.flatMap(({ record, number }) =>
        roles
          .flatMap((role) => record[role] ?? [])
          .map(({ family, name }): [string, number] => [surname(family ?? name), number]),
      );
      expect(pairs(indexed)).toEqual(pairs(named));
    }
    const bare = (title = '') => title.toLowerCase().replace(/[«»]| \(.*/g, '');
    expect(
      pairs(
        linesOf(bibliography, 'titles').flatMap(({ heading, numbers }) =>
          numbers.map((number): [string, number] => [bare(heading), number]),
        ),
      ),
    ).toEqual(pairs(bibliography.entries.map(({ record, number }) => [bare(record.title), number])));
  }));

it('finds every entry under each of its subjects, by description or by reference', () =>
  fc.assert(
    fc.property(contents, (content) => {
      const { root, entries } = compiled({ ...content, settings: { ...content.settings, group: ['subject'] } });
      for (const { record, number } of entries) {
        for (const path of record.subjects ?? []) {
          const section = path.reduce<typeof root | undefined>(
            (above, step) => above?.sections.find(({ title }) => title.toLowerCase() === step.toLowerCase()),
            root,
          );
          expect([...(section?.entries.map((entry) => entry.number) ?? []), ...numbersIn(section?.seeAlso)]).toContain(
            number,
          );
        }
      }
    }),
    { numRuns: 40 },
  ));

it('gives the same result for any order of input, with or without what an earlier build kept', () =>
  fc.assert(
    fc.property(
      contents.chain((content) =>
        fc.tuple(
          fc.constant(content),
          fc.shuffledSubarray([...content.entries], { minLength: content.entries.length }),
        ),
      ),
      ([content, entries]) => {
        const printed = (bibliography: Bibliography) => wholeText(bibliography) + renderJson(bibliography);
        const expected = printed(compiled(content));
        expect(printed(compiled({ ...content, entries }))).toBe(expected);
        const memo = new Memo();
        const edited = entries.map((entry, index) =>
          index % 3 ? entry : { ...entry, title: 'Before', author: [{ name: 'Earlier' }] },
        );
        printed(compiled({ ...content, entries: edited }, memo));
        expect(printed(compiled(content, memo))).toBe(expected);
      },
    ),
    { numRuns: 60 },
  ));
