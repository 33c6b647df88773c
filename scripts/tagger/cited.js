// Labelled references made by setting real records in the common Western styles.

const initials = ({ given = '' }, stop, gap) =>
  (given.match(/(?<![\p{L}])\p{Lu}/gu) ?? []).map((letter) => letter + stop).join(gap);
const listed = (names, last) =>
  names.length > 1 ? `${names.slice(0, -1).join(', ')}${last}${names.at(-1)}` : names[0];
const direct = ({ given, family }) => `${given} ${family}`;
const firstInverted = (persons) =>
  listed(
    persons.map((person, at) => (at ? direct(person) : `${person.family}, ${person.given}`)),
    ', and ',
  );
const abbreviated = (persons) => persons.map((person) => `${initials(person, '.', ' ')} ${person.family}`);

const NAMES = {
  apa: (persons) =>
    listed(
      persons.map((person) => `${person.family}, ${initials(person, '.', ' ')}`),
      ', & ',
    ),
  harvard: (persons) =>
    listed(
      persons.map((person) => `${person.family}, ${initials(person, '.', '')}`),
      ' and ',
    ),
  vancouver: (persons) => persons.map((person) => `${person.family} ${initials(person, '', '')}`).join(', '),
  chicago: firstInverted,
  direct: (persons) => listed(persons.map(direct), ' and '),
  short: (persons) => listed(abbreviated(persons), ' and '),
};

// Each style has a form for the names, and patterns for a book, an article and a chapter. A `|` parts the pieces.
const STYLES = [
  ['apa', 'A. |(Y). |T. |B.', 'A. |(Y). |T. |J, |V(N), |P.', 'A. |(Y). |T. |In E (Eds.), |C |(pp. P). |B.'],
  ['apa', 'A. |(Y). |T. |L: |B.', 'A. |(Y). |T. |J, |V, |P.', 'A. |(Y). |T. |In E (Ed.), |C |(pp. P). |L: |B.'],
  ['harvard', 'A |(Y) |T. |L: |B.', 'A |(Y) |‘T’, |J, |V(N), |pp. P.', 'A |(Y) |‘T’, |in E (eds) |C. |L: |B, |pp. P.'],
  ['vancouver', 'A. |T. |L: |B; |Y.', 'A. |T. |J. |Y;|V(N):|P.', 'A. |T. |In: E, editors. |C. |L: |B; |Y. |p. P.'],
  ['chicago', 'A. |Y. |T. |L: |B.', 'A. |Y. |“T.” |J |V (N): |P.', 'A. |Y. |“T.” |In C, |edited by E, |P. |L: |B.'],
  ['chicago', 'A. |T. |L: |B, |Y.', 'A. |“T.” |J |V, no. N |(Y): |P.', 'A. |“T.” |In C, |edited by E, |P. |L: |B, |Y.'],
  [
    'chicago',
    'A. |T. |B, |Y.',
    'A. |“T.” |J, |vol. V, no. N, |Y, |pp. P.',
    'A. |“T.” |C, |edited by E, |B, |Y, |pp. P.',
  ],
  ['direct', 'A, |T |(L: |B, |Y).', 'A, |‘T’, |J |V |(Y), |P.', 'A, |‘T’, |in C, |ed. E |(L, |Y), |pp. P.'],
  ['direct', 'A: |T. |L: |B |Y.', 'A: |T. |J |V |(Y), |S. P.', 'A: |T. |In: E (Hg.): |C. |L |Y, |S. P.'],
  [
    'chicago',
    'A. |T. |Translated by R. |L: |B, |Y.',
    'A. |“T.” |Trans. R. |J |V.N |(Y): |P.',
    'A. |“T.” |Trans. R. |C. |Ed. E. |L: |B, |Y. |P.',
  ],
  ['short', 'A, |T, |L |Y.', 'A, |T, |J |V, |Y, |P.', 'A, |T, |in: E (Hrsg.), |C |(L |Y) |P.'],
];
const LABEL_OF = {
  A: 'author',
  Y: 'date',
  T: 'title',
  J: 'journal',
  C: 'container',
  E: 'editor',
  R: 'translator',
  L: 'place',
  B: 'publisher',
  V: 'volume',
  N: 'volume',
  P: 'pages',
};
const SLOT = /\b[AYTJCELBVNPR]\b/g;

/** Nothing for a record that lacks a title, a year or an author with forenames. The author of `stranger` stands in for a translator. */
export function cited(entry, random, stranger) {
  const host = entry.in?.[0];
  const where = { ...entry, ...host };
  const [form, ...patterns] = STYLES[Math.floor(random() * STYLES.length)];
  const named = (persons, write) =>
    persons?.every(({ family, given }) => family && given) ? write(persons.slice(0, 6)) : undefined;
  const values = {
    A: named(entry.author, NAMES[form]),
    E: named(where.editor, NAMES[{ apa: 'short', chicago: 'direct' }[form] ?? form]),
    R: named(stranger.author?.slice(0, 1), NAMES.direct),
    Y: where.year ?? where.date?.year,
    T: entry.title && [entry.title, ...(entry.subtitle ?? [])].join(': '),
    J: host?.title,
    C: host?.title,
    L: where.place?.[0]?.name,
    B: where.publisher?.[0]?.name,
    V: where.volume,
    N: where.issue,
    P: host?.pages?.replace('-', random() < 0.5 ? '–' : '-'),
  };
  if (!values.A || !values.Y || !values.T) return undefined;
  return patterns[host ? (host.type === 'journal' ? 1 : 2) : 0]
    .split('|')
    .map((piece) => (values.N ? piece : piece.replace(/ ?\(N\)|, no\. N|\.N/, '')))
    .filter((piece) => piece.match(SLOT).every((slot) => values[slot]))
    .map((piece) => [
      LABEL_OF[piece.match(SLOT)[0]],
      piece
        .replace(SLOT, (slot) => values[slot])
        .replace(/([.?!])\./g, '$1')
        .replace(/\*/g, ''),
    ]);
}
