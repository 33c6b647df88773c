/** Short words and letters that give a language away. */
const SIGNS: Readonly<Record<string, RegExp>> = Object.fromEntries(
  Object.entries({
    en: ['the of and from with at on', ''],
    de: ['der die das und von vom im zu zur zum aus ein eine einer für über bei auf den dem', '|[äß]'],
    fr: ['le les du et une dans sur aux pour à', '|[êçè]'],
    it: ['di della delle dei degli nel nella sul sulla il', ''],
    tr: ['ve bir ile', '|[ğış]'],
  }).map(([lang, [words = '', letters]]) => [
    lang,
    new RegExp(` (?:${words.replaceAll(' ', '|')})(?= )${letters}`, 'g'),
  ]),
);

/**
 * The language by which to hyphenate a paragraph that counts as English. All Latin script does where no `lang` says otherwise, as in
 * most imported files, and English patterns would divide German at the wrong places.
 */
export function likelyLanguage(text: string): string {
  const spaced = ` ${text.toLowerCase()} `;
  let likeliest = { lang: 'en', signs: 0 };
  for (const [each, pattern] of Object.entries(SIGNS)) {
    const signs = spaced.match(pattern)?.length ?? 0;
    if (signs > likeliest.signs) likeliest = { lang: each, signs };
  }
  return likeliest.lang;
}
