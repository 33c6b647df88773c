import fc from 'fast-check';
import { expect, test } from 'vitest';
import { segmentsOf, taggerOf } from '../../../src/formats/typed/tagger/index.js';
import { learn, type Example } from '../../../src/formats/typed/tagger/learn.js';
import { packed, unpacked } from '../../../src/formats/typed/tagger/weights.js';
import { entriesOf, readList } from './support.js';

const ARTICLE = {
  title: 'Ferry tolls on the Ouse',
  in: {
    type: 'journal',
    title: 'Journal of Transport History',
    year: '1984',
    volume: '12',
    issue: '2',
    pages: '41-60',
  },
};
const SHORT = ['Abbott, H. R.', 'Baxter, C.'];
const FULL = ['Abbott, Helen R.', 'Baxter, Colin'];

test.each([
  [
    'APA',
    'Abbott, H. R., & Baxter, C. (1984). Ferry tolls on the Ouse. Journal of Transport History, 12(2), 41–60.',
    SHORT,
  ],
  [
    'Harvard',
    'Abbott, H.R. and Baxter, C. (1984) ‘Ferry tolls on the Ouse’, Journal of Transport History, 12(2), pp. 41–60.',
    SHORT,
  ],
  ['Vancouver', 'Abbott HR, Baxter C. Ferry tolls on the Ouse. Journal of Transport History. 1984;12(2):41-60.', SHORT],
  [
    'Chicago',
    'Abbott, Helen R., and Colin Baxter. 1984. “Ferry tolls on the Ouse.” Journal of Transport History 12 (2): 41–60.',
    FULL,
  ],
  [
    'MLA',
    'Abbott, Helen R., and Colin Baxter. “Ferry tolls on the Ouse.” Journal of Transport History, vol. 12, no. 2, 1984, pp. 41-60.',
    FULL,
  ],
])('an article in %s', async (_, reference, author) => {
  expect(await entriesOf(reference)).toEqual([{ author, ...ARTICLE }]);
});

test('a chapter, and a book with a publisher and no place', async () => {
  expect(
    await entriesOf(
      'Carver, J. (2003). Locks of the north. In M. Dunn (Ed.), The canal age (pp. 29-53). Albany, NY: Weir Press.',
      'Carver, Joan. Locks and Canals. Weir Press, 2003.',
    ),
  ).toMatchObject([
    {
      in: {
        type: 'book',
        title: 'The canal age',
        editor: ['Dunn, M.'],
        place: [{ name: 'Albany', qualifier: 'NY' }],
        pages: '29-53',
      },
    },
    { title: 'Locks and Canals', publisher: ['Weir Press'], year: '2003' },
  ]);
});

test('hanging indents join, and a rule repeats the author', async () => {
  const { drafts } = await readList(
    [
      'Abbott, Helen, and Colin Baxter, eds. Bridges of the North: Their Making and',
      '    Mending. Leeds: Weir Press, 1984.',
      'Carver, Joan. Locks and Canals in the Age of the Railway Companies. Bath:',
      '    Avon House, 2003.',
      '———. River Ferries. York: Minster Books, 2007.',
    ].join('\n'),
  );
  expect(
    drafts.map(({ headings, fields }) => [headings, fields['editor'] ?? fields['author'], fields['year']]),
  ).toEqual([
    [[], ['Abbott, Helen', 'Baxter, Colin'], '1984'],
    [[], ['Carver, Joan'], '2003'],
    [[], ['Carver, Joan'], '2007'],
  ]);
});

test('a reference without marks between its parts is doubted', async () => {
  const [, entry] = await entriesOf(
    '1. Carver, J. (2003). Locks. Weir Press.',
    '2. Abbott Ferry Tolls Leeds Weir Transport History 12 41 1984.',
  );
  expect(entry?.['doubt']).toHaveLength(1);
});

test('the segments of any text make that text again', () => {
  const piece = fc.constantFrom(...'Abbott,|H.|(1984)|“|”|//|.-|თბ.|Рис.|12(2):|41–60|http://a.b/c| | | '.split('|'));
  fc.assert(
    fc.property(fc.array(piece, { minLength: 1, maxLength: 60 }), (pieces) => {
      const text = `A${pieces.join('')}`;
      const segments = segmentsOf(text);
      expect(segments.map((segment) => segment.text).join('')).toBe(text);
      expect(segments.every(({ confidence }) => confidence >= 0 && confidence <= 1)).toBe(true);
    }),
  );
});

test('training gives the same weights each time, and they label what they have not seen', () => {
  const examples = ['Ash', 'Birch', 'Cedar', 'Elm'].map((name, at): Example => [
    ['author', `${name}, A. `],
    ['title', `${'Old '.repeat(at + 1)}woods. `],
    ['date', `19${at}0.`],
  ]);
  const trained = () => {
    let seed = 1;
    const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
    return packed(learn(examples, { rounds: 10, rate: 0.1, dropout: 0.2, leastSeen: 2, random }), 0.03);
  };
  const file = trained();
  expect(trained()).toEqual(file);
  expect(taggerOf(unpacked(file))('Oak, B. Young groves. 2001.').map(({ label, text }) => `${label}:${text}`)).toEqual([
    'author:Oak, B. ',
    'title:Young groves. ',
    'date:2001.',
  ]);
});
