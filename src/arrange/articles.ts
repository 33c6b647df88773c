import { primaryLanguage } from '../text/script.js';

/** Initial articles by language. One that ends in an apostrophe or a hyphen is joined to the next word. */
const ARTICLES: Readonly<Record<string, string>> = {
  en: 'the a an',
  de: 'der die das den dem des ein eine einen einem einer eines',
  fr: "le la les l' un une",
  it: "il lo la i gli le l' gl' un uno una un'",
  es: 'el la lo los las un una',
  pt: 'o a os as um uma',
  ca: "el la els les l' un una",
  nl: "de het een 't",
  sv: 'den det de en ett',
  da: 'den det de en et',
  no: 'den det de en ei et',
  nb: 'den det de en ei et',
  hu: 'a az egy',
  ro: 'un o',
  el: 'ο η το οι τα ένας μια ένα ὁ ἡ τὸ τό οἱ αἱ τὰ τά',
  grc: 'ὁ ἡ τὸ τό οἱ αἱ τὰ τά',
  ar: 'al- el-',
};

const PATTERNS = new Map(
  Object.entries(ARTICLES).map(([lang, articles]) => {
    const forms = articles.split(' ').map((word) => word.replace(/[^'-]$/, '$&\\s').replace("'", "['’]"));
    return [lang, new RegExp(String.raw`^[^\p{L}\p{N}]*(?:${forms.join('|')})(?=[^\p{L}\p{N}]*[\p{L}\p{N}])`, 'iu')];
  }),
);

/** A title without the article that opens it, if it has one in its language. */
export function withoutArticle(title: string, lang: string): string {
  const pattern = PATTERNS.get(lang) ?? PATTERNS.get(primaryLanguage(lang));
  return pattern ? title.replace(pattern, '') : title;
}
