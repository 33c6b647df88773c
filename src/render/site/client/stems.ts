export type Stemmer = (word: string) => string;

/** Snowball's stemmers, by the script of their language. */
export type Stemmers = Readonly<Record<string, readonly Stemmer[]>>;

const SHORTEST_STEM = 3;

// The cases, and the postpositions that are written with them.
const GEORGIAN_ENDINGS =
  `ი მა მ ს სა ის ისა ით ითა თი სი ად ადა დ ო ნი თა ში ზე ზედ თან სთან თანაც ისთვის ისათვის სთვის სათვის
  თათვის ისგან ისაგან სგან თაგან იდან დან ისკენ ისაკენ სკენ ამდე ამდის მდე ივით სავით ისებრ ისადმი სადმი`.split(/\s+/);

/** A light stemmer for nouns and adjectives. An ending may be part of the stem instead, so every reading is kept. */
function georgianStems(word: string): string[] {
  const without = (words: readonly string[], ending: RegExp, rest = ''): string[] => [
    ...words,
    ...words.flatMap((each) => (ending.test(each) ? each.replace(ending, rest) : [])),
  ];
  const bare = without([word], /(?<=[აეიოუ])ც$/).flatMap((each) => [
    each,
    ...GEORGIAN_ENDINGS.flatMap((ending) => (each.endsWith(ending) ? each.slice(0, -ending.length) : [])),
  ]);
  // The plural; a stem's last vowel, which some cases drop; and the vowel lost before a sonant: მწერალი, მწერლის.
  const stems = without(without(without(bare, /ებ$/), /[აეო]$/), /(?<=[^აეიოუ])[აეო]([ლმნრ])$/, '$1');
  // Only the shortest words have a stem of two letters: მზე, მზის.
  return stems.filter((stem) => stem.length >= (/^..(?:[აე]ს?|ი[სთ])$/.test(word) ? 2 : SHORTEST_STEM));
}

const SCRIPTS = Object.entries({ latin: /^[a-z]+$/, cyrillic: /^\p{sc=Cyrillic}+$/u, other: /^\p{L}+$/u });

/** A folded word and what it may be a form of. A word's language is not known, so each of its script has a say. */
export function stemsOf(word: string, stemmers: Stemmers): string[] {
  if (word.length < SHORTEST_STEM) return [word];
  if (/^[ა-ჰ]+$/.test(word)) return [...new Set([word, ...georgianStems(word)])];
  const [script = ''] = SCRIPTS.find(([, letters]) => letters.test(word)) ?? [];
  const stems = (stemmers[script] ?? []).map((stem) => stem(word));
  // Snowball leaves the fleeting vowel: певец, певца.
  const shorter = script === 'cyrillic' ? stems.map((stem) => stem.replace(/(?<=...)[ео]([кцн])$/, '$1')) : [];
  return [...new Set([word, ...[...stems, ...shorter].filter((stem) => stem.length >= SHORTEST_STEM)])];
}
