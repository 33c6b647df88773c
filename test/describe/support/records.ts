import fc from 'fast-check';
import { CHANGED, HEADINGS, ITEM_TYPES, RELATIONS, type Raw, type RawMap } from '../../../src/model/record/index.js';

/** A generated record. Every value holds a token found nowhere else, so that a dropped field shows. */
export interface Generated {
  record: RawMap;
  /** The field's path without list positions, such as `in.publisher`, and its token in lower case. */
  tokens: [path: string, token: string][];
}

// In a pattern, `@` becomes a word of its own, `#` a number and `%` a year.
const one = (...patterns: Raw[]): fc.Arbitrary<Raw> => fc.constantFrom(...patterns);
const some = (value: fc.Arbitrary<Raw>, maxLength = 2): fc.Arbitrary<Raw[]> =>
  fc.array(value, { minLength: 1, maxLength });
const orOthers = (values: fc.Arbitrary<Raw[]>) =>
  fc.tuple(values, fc.nat(5)).map(([list, chance]) => (chance === 5 ? [...list, 'others'] : list));

type Table = Record<string, fc.Arbitrary<Raw>>;

/** The required fields, and up to `most` of the others. */
const fields = (required: Table, optional: Table = {}, most = 4): fc.Arbitrary<RawMap> =>
  fc
    .subarray(Object.keys(optional), { maxLength: Math.min(most, Object.keys(optional).length) })
    .chain((keys) => fc.record({ ...required, ...Object.fromEntries(keys.map((key) => [key, optional[key]!])) }));

const word = one('@');
const number = one('#');
const phrase = one('@', '@', '@.', '[@]', '[@.]', '@?', '@!', '@...', '«@»', '(@)', '*@*', '[@] x', '@ שלום');
const phrases = some(phrase);
const year = one('%', '%', '[%]', '%-', '[%?]', '%-2030');
const date = one('%-04-24', '%-11');
const pages = one('#', '[4], XIV, #', '#-99999');
const person = fc.oneof(
  one('@, A. B.', '@, Anna', '@'),
  fields({ family: word }, { given: one('Anna'), qualifiers: word, dates: one('%-'), printed: word }),
);
const persons = orOthers(some(person, 3));
const body = fields({ units: some(fields({ name: phrase }, { number: one('7'), date: one('%'), place: word })) });
const dependent = some(fields({ title: phrase }, { label: word, subtitle: phrases, responsibility: phrases }));
const parallel = some(fields({ title: phrase }, { dependent, subtitle: phrases, responsibility: phrases }));
const plainEdition = fc.oneof(phrase, fields({ number }, { note: word }));
const place = orOthers(some(fc.oneof(phrase, fields({ name: word }, { qualifier: word, parallel: word }))));
const publisher = orOthers(some(fc.oneof(phrase, fields({ name: word }, { function: word, parallel: word }))));
const mark = fields({ number }, { date: one('%') });
const kinds = some(one('ill', 'maps', 'portraits', '@'));
const standardNumber = some(fields({ number }, { qualifier: word, keyTitle: word, price: word }));
const designation = { volume: number, book: number, part: number, fascicle: number, issue: number, label: word };

const usual: Table = {
  author: orOthers(some(person, 5)),
  subtitle: phrases,
  responsibility: orOthers(phrases),
  edition: plainEdition,
  place,
  publisher,
  year,
  pages,
  illustrations: kinds,
  series: phrases,
  notes: phrases,
  isbn: standardNumber,
};

const location = { ...designation, year: one('%'), pages: one('#', '#-99999'), columns: number, section: word };
const host = fields(
  { type: one('journal', 'newspaper', 'book', 'works', 'proceedings', 'encyclopedia'), title: phrase },
  { ...usual, ...location, date, issn: number, url: word, instalments: some(fields({ issue: number }, location)) },
  6,
);
const inner = fields({ title: phrase }, usual);
const review = fields({ in: host }, { author: persons, title: phrase });

const rare: Table = {
  ...designation,
  type: one(...ITEM_TYPES),
  heading: one(...HEADINGS),
  unseen: one(true),
  editor: persons,
  compiler: persons,
  translator: persons,
  illustrator: persons,
  composer: persons,
  performer: persons,
  supervisor: persons,
  contributor: persons,
  body,
  uniformTitle: body,
  territory: body,
  byline: one('@', '[@]', false),
  sponsor: phrases,
  dependent,
  parallel,
  works: some(fields({ title: phrase }, { subtitle: phrases, author: persons, responsibility: phrases })),
  material: word,
  contentType: word,
  translatedTitle: phrase,
  originalTitle: phrase,
  coverTitle: phrase,
  transcription: inner,
  edition: fields({ text: phrase }, { parallel: phrases, responsibility: phrases, additional: plainEdition }),
  scale: one('1:#'),
  specific: phrases,
  numbering: some(fields({ from: mark }, { label: word, to: mark, open: one(true), parallel: word })),
  imprint: some(fields({ place }, { publisher, year })),
  coverYear: one('%'),
  date,
  printer: fields({ name: phrases }, { place, year }),
  leaves: pages,
  columns: pages,
  extent: phrase,
  plates: some(fields({ count: number }, { of: kinds, loose: one(true) })),
  size: one('#', '#x84', '@'),
  accompanying: some(fields({ text: phrase }, { extent: word, illustrations: kinds, size: number })),
  series: some(
    fields(
      { title: phrase },
      { dependent, parallel, subtitle: phrases, responsibility: phrases, issn: number, number },
    ),
  ),
  bibliography: fc.oneof(phrase, fields({ pages: number }, { count: number }), fields({ count: number })),
  indexes: some(fields({ pages: number }, { of: one('names', 'subjects', '@') })),
  textLanguage: some(one('ka', 'de', '@')),
  summaryLanguage: some(one('en', 'ru', '@')),
  offprintFrom: phrase,
  facsimileOf: phrase,
  requirements: phrases,
  titleSource: one('cover', 'screen', '@'),
  firstIssue: mark,
  lastIssue: mark,
  frequency: phrase,
  contents: some(fields({ title: phrase }, { author: persons }), 3),
  related: some(fields({ as: one(...RELATIONS), title: phrase }, { issn: number, from: mark }), 3),
  issn: standardNumber,
  ismn: standardNumber,
  tradeNumber: some(fields({ number }, { label: word, qualifier: word })),
  doi: one('10.1000/@'),
  url: one('https://example.org/@', 'https://example.org/@/'),
  accessed: date,
  price: phrases,
  printRun: number,
  thesis: fields({ degree: one('candidate', 'doctor', '@') }, { abstract: one(true), field: word, speciality: word }),
  standard: fields(
    { designation: word },
    { replaces: word, effective: date, udc: number, group: word, country: word, countryCode: word },
  ),
  patent: fields(
    { number },
    {
      ...{ kind: word, country: word, holder: word, inventor: persons, application: number, filed: date },
      ...{ published: date, bulletin: number, priority: word, class: word, ipc: word },
    },
    8,
  ),
  volumeTitle: phrase,
  volumes: some(fields({ volume: number }, { ...usual, title: phrase, volumes: fields({ part: number }, usual) })),
  holdings: some(fc.oneof(word, fields({ year: one('%') }, { ...designation, title: phrase, note: phrase }))),
  changes: some(fields({ of: one(...CHANGED), value: phrase }, { span: one('%') })),
  articles: some(fields({ title: phrase }, { label: word, author: persons, subtitle: phrases, in: host })),
  headline: phrase,
  discussion: some(fc.oneof(review, fields({ pages: number }, { author: persons, title: phrase }))),
  chapters: some(fields({ title: phrase }, { label: word, author: persons, pages: one('#-99999') })),
  supplements: some(inner),
  versions: some(fields({ year }, { ...usual, title: phrase, remark: phrase, in: host })),
  reviews: some(review),
  abstracts: some(review),
  reviewOf: inner,
  abstractOf: inner,
};

const LETTERS: Record<string, string> = { ru: 'бвгджзклмн', ka: 'ბგდვზთკლმნ', en: 'bcdfghjklm', de: 'bcdfghjklm' };

function withTokens(pattern: RawMap): Generated {
  const letters = LETTERS[pattern['lang'] as string]!;
  const tokens: Generated['tokens'] = [];
  const makers: Record<string, (serial: number) => string> = {
    '@': (serial) => String(90000 + serial).replace(/\d/g, (digit) => letters[Number(digit)]!),
    '#': (serial) => String(50000 + serial),
    '%': (serial) => String(1500 + serial),
  };
  const fill = (raw: Raw, path: string): Raw => {
    if (Array.isArray(raw)) return raw.map((item) => fill(item, path));
    if (typeof raw === 'object' && raw) {
      return Object.fromEntries(Object.entries(raw).map(([key, value]) => [key, fill(value, `${path}.${key}`)]));
    }
    if (typeof raw !== 'string') return raw;
    return raw.replace(/[@#%]/, (sign) => {
      const token = makers[sign]!(tokens.length);
      // A full date may be printed with two digits for its year.
      tokens.push([path.slice(1), /^%-\d\d(-|$)/.test(raw) ? token.slice(2) : token]);
      return token;
    });
  };
  return { record: fill(pattern, '') as RawMap, tokens };
}

/** Records of every kind, with endings that tempt a style to double a mark. */
export const records: fc.Arbitrary<Generated> = fc
  .tuple(
    fields({ lang: one(...Object.keys(LETTERS)), title: phrase }, usual, 8),
    fields({}, { in: some(host) }),
    fields({}, rare, 8),
  )
  .map((groups) => withTokens(Object.assign({}, ...groups)));
