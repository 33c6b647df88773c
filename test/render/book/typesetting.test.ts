import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { reference, span } from '../../../src/model/part.js';
import { guideWord } from '../../../src/render/book/compose/guide.js';
import { Hyphenator } from '../../../src/render/book/compose/hyphenate.js';
import { Typesetter } from '../../../src/render/book/compose/typesetter.js';
import { wholeBook } from '../../../src/render/book/index.js';
import { unprinted } from '../../../src/render/book/proof.js';
import { createLedger } from '../../../src/render/book/tab/ledger.js';
import { load } from '../../support/project.js';

const hyphenator = new Hyphenator();
const shown = (text: string) => text.replaceAll('\u00ad', '·').replaceAll('\u00a0', '~');

describe('hyphenation', () => {
  test.each([
    ['en', 'Trans·la·tion'],
    ['de', 'Aus·gra·bun·gen'],
    ['ru', 'Ли·те·ра·ту·ра'],
    ['ru', 'из·слѣ·до·ва·ніе'],
    ['ka', 'ლი·ტე·რა·ტუ·რა'],
    ['en', 'ლი·ტე·რა·ტუ·რა ли·те·ра·ту·ра'],
    ['ka', 'Translation'],
    ['en', 'UNESCO translation2 MacMillan'],
    ['en', 'trans·lation'],
  ])('in %s gives %s', (lang, expected) => {
    const typed = expected === 'trans·lation' ? 'trans\u00adlation' : expected.replaceAll('·', '');
    expect(shown(hyphenator.hyphenate(typed, lang))).toBe(expected);
  });

  test.each([
    ['lang: mn\ntitle: Хураангуй туух\ntranslatedTitle: Краткая история', ['Хураангуй', 'Крат·кая ис·то·рия']],
    ['lang: de\ntitle: Das Theater\ntranslatedTitle: The theater', ['Das Thea·ter', 'The the·ater']],
    ['title: Литература\nparallel: { title: Ausgrabungen, lang: de }', ['Ли·те·ра·ту·ра', 'Aus·gra·bun·gen']],
    ['lang: mn\ntitle: Туух\nin: { title: Литература, lang: ru, year: 1963 }', ['Ли·те·ра·ту·ра']],
  ])('follows the language of each title in %j', async (fields, expected) => {
    const { bibliography, theme } = await load({ 'a.yaml': fields });
    const html = shown(wholeBook({ bibliography, theme }).html);
    for (const words of expected) expect(html).toContain(words);
  });

  test('adds only soft hyphens', () => {
    const text = fc.string({ unit: fc.constantFrom(...'aeinstİßоранѣაირ \u0323'), maxLength: 40 });
    fc.assert(
      fc.property(text, fc.constantFrom('en', 'de', 'tr', 'ru', 'ka'), (typed, lang) => {
        expect(hyphenator.hyphenate(typed, lang).replaceAll('\u00ad', '')).toBe(typed);
      }),
    );
  });
});

describe('the typesetter', () => {
  const type = new Typesetter({
    entryHref: (id) => `#${id}`,
    hyphenator,
    unnamedPicture: 'Illustration',
    isStyled: (name) => name === 'heading',
    footnote: () => '*',
  });

  test('keeps the spans that are styled, and does not divide a heading', () => {
    const html = type.line([span('heading', 'Robertson'), ' ', span('title', 'History <b>')], 'en');
    expect(shown(html)).toBe('<span class="heading">Robertson</span> His·tory &lt;b&gt;');
  });

  test('divides German as German, though its entry counts as English', () => {
    expect(shown(type.line(['Das Theater von Milet'], 'en'))).toBe('Das Thea·ter von Milet');
    expect(shown(type.line(['The theater of Milet // Archäologischer'], 'en'))).toBe(
      'The the·ater of Milet~// Archäologischer',
    );
  });

  test('keeps a dash with what stands before it', () => {
    expect(type.line(['45–50 <war—peace'])).toBe(
      '4<span class="unbroken">5–5</span>0 &lt;wa<span class="unbroken">r—</span>peace',
    );
  });

  test('ends no paragraph in a scrap', () => {
    const set = (text: string) => shown(type.prose([{ kind: 'paragraph', children: [text] }], 'en'));
    expect(['Works about it.', 'History by author.'].map(set)).toEqual([
      '<p>Works about~it.</p>',
      '<p>His·tory by author.</p>',
    ]);
  });

  test('keeps a contraction whole, but not a compound', () => {
    expect(type.line(['ин-т, историко-филологический'])).toBe(
      'и<span class="unbroken">н-т</span>, историко-филологический',
    );
  });

  test('keeps a range of entries whole', () => {
    expect(type.line([reference('a', 1), '-', reference('b', 5)])).toMatch(
      /^<span class="unbroken"><a.*5<\/a><\/span>$/,
    );
  });

  test('lets an address break without a hyphen', () => {
    expect(type.line(['https://example.org/literature?a=1&b'], 'en').split('<wbr>')).toEqual([
      'https://',
      'example',
      '.org/',
      'literature',
      '?a=',
      '1&amp;',
      'b',
    ]);
  });
});

test.each([
  ['Марр, Н. Я.', 'Марр'],
  ['Orr, J.', 'Orr'],
  ['«О языке» и речи', 'О языке'],
  ['The Church in Georgia', 'The Church'],
  ['***', '***'],
])('the running head calls %s by %s', (heading, word) => {
  expect(guideWord(heading)).toBe(word);
});

describe('the proof', () => {
  function faultsOf(...pieces: string[]) {
    const ledger = createLedger();
    ledger.expect(3, 'his\u00adtory of art');
    return [...pieces.flatMap((piece) => ledger.place(3, piece)), ...ledger.outstanding()][0]?.kind;
  }

  test('accepts a text divided at a hyphen', () => expect(faultsOf('his', 'tory of art')).toBeUndefined());
  test('finds a letter lost at a break', () => expect(faultsOf('his', 'ory of art')).toBe('lost'));
  test('finds a lost end', () => expect(faultsOf('history ')).toBe('lost'));
  test('finds a letter doubled at a break', () => expect(faultsOf('hist', 'tory of art')).toBe('doubled'));
  test('finds a block set twice', () => expect(faultsOf('history of art', 'history of art')).toBe('doubled'));

  const pieces = ['1. Ancient art', '2. שלום 漢', '3. Modern art'].map((text, id) => ({
    id,
    text,
    top: 0,
    isContinued: false,
  }));
  const uncovered = new Set('漢');

  test('accepts text that is drawn in another order or in capitals', () => {
    expect(unprinted(pieces, 'Head 1. An-cient ART 2. םולש 3. Modern art 7', uncovered)).toEqual([]);
  });

  test('names the piece of which the PDF lacks a part', () => {
    expect(unprinted(pieces, '1. Ancient art 2. שלום 3. Mod', uncovered)).toEqual([{ id: 2, kind: 'clipped' }]);
  });
});
