import { describe, expect, it } from 'vitest';
import { descriptionText } from '../../../src/model/description.js';
import { describerOf, entryOf, printer } from '../support/describe.js';

type Row = [options: string, record: string, expected: string];

const rows = (style: string, all: Row[]) =>
  it.each(all)('%s', (options, record, expected) =>
    expect(printer(style)(`{${record}}`, `{${options}}`)).toBe(expected),
  );

const AUTHOR = 'author: "Doe, Jane", title: T';
const IMPRINT = 'title: T, place: [A, B], publisher: [X, Y], year: 1970';
const SET =
  'title: T, volumes: [{volume: 1, title: U, year: 1966, isbn: 1}, {volume: 2, year: 1967}, {volume: 3}, {volume: 5, year: 1968}]';
const REVIEW = `${AUTHOR}, journal: J, year: 1959, reviewOf: {author: "Roe, R.", title: W, year: 1957}`;
const FULL = `title: T, subtitle: s, parallel: {title: P, subtitle: p}, responsibility: [by A, ed. B], place: L, publisher: X, year: 1970, printer: Z,
  pages: 9, illustrations: true, size: 20, series: {title: S, issn: 1, number: 2}, notes: N, isbn: 3, price: $1`;

describe('options of the family', () => {
  rows('isbd', [
    ['layout: card', AUTHOR, 'Doe, Jane.\nT / Jane Doe.'],
    ['layout: card, headingStop: false, headingComma: false, forenames: initials', AUTHOR, 'Doe J.\nT / Jane Doe.'],
    ['layout: card', 'title: T, unseen: true', '*T.'],
    ['unseenMark: none', 'title: T, unseen: true', 'T.'],
    ['headings: false, repeatSoleAuthor: false', AUTHOR, 'T / Jane Doe.'],
    ['repeatSoleAuthor: false', AUTHOR, 'Doe, Jane. T.'],
    ['headingKinds: persons', 'title: T, heading: body, body: B', 'T.'],
    ['headingNames: all', 'title: T, byline: false, author: ["A", "B", "C", "D", others]', 'A, B, C, D et al. T.'],
    ['maxNames: 2', 'title: T, editor: ["A", "B", "C"]', 'T / edited by A, B ... [et al.].'],
    ['dash: em, finalStop: false', 'title: T, notes: N', 'T. — N'],
    [
      'newLine: "notes, numbers"',
      'title: T, pages: 9, notes: [M, N], isbn: [1, 2]',
      'T. – 9 p.\nM. – N.\nISBN 1. – ISBN 2.',
    ],
    ['newLine: eachNote, finalStop: false', 'title: T, notes: [M, N]', 'T\nM\nN'],
    ['newLine: [contents]', 'title: T, notes: N, contents: [A, B]', 'T. – N.\nContents: A ; B.'],
    ['directionBreaks: true', 'title: ספר, place: Paris, publisher: X', 'ספר.\n– Paris : X.'],
    ['hostLink: in', 'title: T, journal: J, year: 1970', 'T. – In: J. – 1970.'],
    ['material: false', 'title: T, material: map', 'T.'],
    ['maxParallelTitles: 1', 'title: T, parallel: [P, Q, R]', 'T = P. – Parallel titles: Q = R.'],
    ['maxWorks: 3', `${AUTHOR}, works: [U, V, W]`, 'Doe, Jane. T ; U ; V ... / Jane Doe.'],
    ['maxPlaces: 1, maxPublishers: 1', IMPRINT, 'T. – A [etc.] : X [etc.], 1970.'],
    [
      'maxPublishers: 1, markOmitted: false',
      'title: T, imprint: [{place: A, publisher: X}, {place: B, publisher: Y}]',
      'T. – A : X.',
    ],
    ['placeholders: false', 'title: T, year: 1970', 'T. – 1970.'],
    ['publisherQuotes: true', 'title: Т, place: Ташкент, publisher: «Фан»', 'Т. – Ташкент : «Фан».'],
    ['abbreviatePlaces: true', 'title: Т, place: Москва, publisher: «Наука»', 'Т. – М. : Наука.'],
    ['printer: standIn', 'title: T, place: A, publisher: X, printer: Z', 'T. – A : X.'],
    ['printer: standIn', 'title: T, place: A, printer: Z', 'T. – A : [s.n.] (Z).'],
    ['accompanying: note', 'title: T, pages: 9, accompanying: 1 map', 'T. – 9 p. – Accompanied by: 1 map.'],
    ['accompanying: level', 'title: T, pages: 9, accompanying: 1 map', 'T. – 9 p.\n1 map.'],
    ['oneVolume: ownTitle', 'title: T, volume: 2, volumeTitle: U, pages: 9', 'U. – 9 p. – (T ; vol. 2).'],
    ['volumes: short, placeholders: false', SET, 'T. – Vol. 1-3, 5. – 1966-1968.'],
    ['volumeDetail: isbn', SET, 'T.\nVol. 1. – ISBN 1.\nVol. 2.\nVol. 3.\nVol. 5.'],
    [
      'volumeDetail: note, placeholders: false',
      SET,
      'T. – 1966-1968. – Contents: vol. 1: U ; vol. 2 ; vol. 3 ; vol. 5.',
    ],
    ['reviews: annotation', REVIEW, 'Doe, Jane. T / Jane Doe // J. – 1959. – Review of: W / R. Roe. – 1957.'],
    ['reviews: subtitle', REVIEW, 'Doe, Jane. T : [Review of: W / R. Roe. – 1957] / Jane Doe // J. – 1959.'],
    [
      'reviews: attached, placeholders: false',
      REVIEW,
      'Roe, R. W / R. Roe. – 1957.\nReview: Doe, Jane. T // J. – 1959.',
    ],
    ['transcription: added', 'title: Труды, transcription: {title: Trudy, place: Moskva}', 'Труды.\nTrudy. – Moskva.'],
    ['transcription: instead', 'title: Труды, notes: N, transcription: Trudy', 'Trudy. – N.'],
    ['transcription: none', 'title: Труды, transcription: Trudy', 'Труды.'],
    [
      'fullness: extended',
      FULL,
      'T = P : s / by A ; ed. B. – L : X, 1970. – 9 p. : ill. – (S, ISSN 1 ; 2). – N. – ISBN 3.',
    ],
    ['fullness: short', FULL, 'T / by A. – L : X, 1970. – 9 p. – (S ; 2). – ISBN 3.'],
    ['fullness: short, omit: [publisher, extent, series, numbers]', FULL, 'T / by A. – L, 1970.'],
    ['language: ka', 'title: T, edition: 2, pages: 9', 'T. – 2nd ed. – 9 გვ.'],
    ['language: ka, terms: item', 'title: T, pages: 9', 'T. – 9 p.'],
    ['abbreviateWords: true', 'title: Сборник статей, subtitle: сборник статей', 'Сборник статей : сб. статей.'],
    ['contentForm: true', 'title: T, type: sound, material: sound recording', 'Music (performed) : audio. – T.'],
    ['doubleStops: true', 'title: T ..., edition: 3, pages: 9', 'T ... – 3rd ed.. – 9 p.'],
  ]);

  it("takes the user's terms and places", () => {
    const describer = describerOf(
      'georgia-2009',
      {},
      { terms: { ka: { placeUnknown: 'ად.ა.', 'place.ქუთაისი': 'ქუთ.' } } },
    );
    const print = (record: string) => descriptionText(describer.describe(entryOf(record)));
    expect([print('title: თ'), print('{title: თ, place: ქუთაისი}')]).toEqual(['თ. – [ად.ა.].', 'თ. – ქუთ.']);
  });
});

describe('options of georgia-2009', () => {
  const BOOK = 'title: თ, place: თბილისი, year: 2001';
  rows('georgia-2009', [
    ['punctuation: spaced', `${BOOK}, pages: 226, notes: შ`, 'თ . – თბ. , 2001 . – 226 გვ. – შ.'],
    [
      'punctuation: catalogue, orphanSigns: true',
      `${BOOK}, size: 20, price: 70კ.`,
      'თ. - თბ., 2001. - ; 20სმ. - : 70კ.',
    ],
    ['noDate: true', 'title: თ', 'თ. – [ა. გ., წ.ა.].'],
    ['noPrice: true', `${BOOK}, isbn: 1`, 'თ. – თბ., 2001. – ISBN 1 : [ფ.ა.].'],
    ['roleColon: false', `${BOOK}, editor: "მესხია, შ."`, 'თ / რედ. შ. მესხია. – თბ., 2001.'],
    ['materialFor: nonText', `${BOOK}, type: music`, 'თ [ნოტები]. – თბ., 2001.'],
    ['materialFor: nonText', BOOK, 'თ. – თბ., 2001.'],
    ['materialFor: all', BOOK, 'თ [ტექსტი]. – თბ., 2001.'],
  ]);
});
