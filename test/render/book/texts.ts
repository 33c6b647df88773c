const WORDS = {
  en: 'history literature ancient manuscripts of materials investigation monuments the poetry century translation',
  ru: 'история литературы древние рукописи и материалы исследование памятники поэзия века археологические',
  ka: 'ისტორია ლიტერატურა ქართული ხელნაწერები და მასალები გამოკვლევა ძეგლები პოეზია საუკუნის არქეოლოგიური',
};
export const LANGUAGES = ['en', 'ru', 'ka'] as const;

/** Makes the same words, from few, for the same seed. Repeated words are what misleads a search for a place in a text. */
export function wordMaker(seed = 1) {
  const below = (limit: number) => (seed = (seed * 48271) % 2147483647) % limit;
  const words = (lang: keyof typeof WORDS, count: number) => {
    const known = WORDS[lang].split(' ');
    return Array.from({ length: count }, () => known[below(known.length)]).join(' ');
  };
  return { below, words };
}

export const settings = (fields: object, preface = '') =>
  `---\n${Object.entries({ title: 'A Test Book', ...fields })
    .map(([key, value]) => `${key}: ${JSON.stringify(value)}\n`)
    .join('')}---\n${preface}\n`;

export const entry = (fields: object, annotation = '') =>
  `\`\`\`entry\n${JSON.stringify({ year: '1968', ...fields })}\n\`\`\`\n\n${annotation}\n\n`;

/** Everything that has to be divided between pages, in a book of more than one slice. */
export function longBook(seed: number) {
  const { below, words } = wordMaker(seed);
  const marked = (lang, count) =>
    Array.from(
      { length: count },
      () => [`*${words(lang, 2)}*`, `**${words(lang, 1)}**`, words(lang, 9)][below(3)],
    ).join(' ');
  const paragraphs = Array.from({ length: 16 }, (_, index) => marked(LANGUAGES[index % 3], 8 + below(25)));
  // The fifth note is longer than two pages.
  const notes = paragraphs.map(
    (_, index) => `Note${index}start ${words('en', index === 4 ? 900 : 3 + below(70))} note${index}end`,
  );
  const list = Array.from({ length: 25 }, (_, index) => `${index + 1}) Item ${words('en', 5 + below(30))}`);
  const preface = [
    ...paragraphs.map((text, index) => `${text} call${index}x[^${index}] ${words('en', 12)}.`),
    list.join('\n'),
    ...notes.map((note, index) => `[^${index}]: ${note}`),
  ].join('\n\n');

  let entries = '';
  for (let index = 0; index < 440; index++) {
    const lang = LANGUAGES[index % 3];
    if (index % 40 === 0) entries += `# Part ${index / 40} ${words('en', 2)}\n\n`;
    if (index % 5 === 0) entries += `## Heading ${index} ${words(lang, 1 + below(6))}\n\n`;
    const tall = [marked(lang, 150), `> ${marked(lang, 40)}`, `- ${marked(lang, 30)}\n- ${marked(lang, 30)}`].join(
      '\n\n',
    );
    const annotation = index % 150 === 7 ? tall : index % 4 === 0 ? marked(lang, below(12)) : '';
    const note = index % 60 === 8 ? ` Remark[^e${index}] ends.\n\n[^e${index}]: ${words(lang, 20)}` : '';
    // Every other entry, so that the numbers of an author do not collapse into a run.
    const author = index % 2 === 0 ? 'Marr, N.' : `Author${'abcdefghij'[below(10)]}${'abcdefghij'[below(10)]}, A.`;
    entries += entry({ lang, author, title: `${words(lang, 2 + below(8))} ${index}`, pages: '120' }, annotation + note);
  }
  return { preface, entries, paragraphs, notes };
}
