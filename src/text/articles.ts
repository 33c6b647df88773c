import { remembered } from './collect.js';
import { anyCase } from './pattern.js';
import { primaryLanguage } from './script.js';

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
  ar: 'al- el- аль- эль-',
};

const articleIn = remembered((lang): RegExp | undefined => {
  const articles = ARTICLES[primaryLanguage(lang)];
  if (!articles) return undefined;
  const forms = articles.split(' ').map((word) => word.replace(/[^'-]$/, '$&\\s').replace("'", "['’]"));
  return anyCase`^[^\p{L}\p{N}]*(?:${forms.join('|')})(?=[^\p{L}\p{N}]*[\p{L}\p{N}])`;
});

/** A title without the article that opens it, if it has one in its language. */
export function withoutArticle(title: string, lang: string): string {
  const pattern = articleIn(lang);
  const rest = pattern ? title.replace(pattern, '') : title;
  return primaryLanguage(lang) === 'ar' ? withoutArabicArticle(rest) : rest;
}

// The letters of الله and الى are no article. In Russian the article takes the sound that follows it.
const ARABIC =
  /^(?:[ae]l-|[ae](?:([dnrstz]h?)-(?=\1))|(?:аль|эль|ал)-|а([дзнрстш])-(?=\2)|ალ-|ال(?!له|ى)(?=..))(?=\p{L})/iu;

/** `Hakim` of `al-Hakim`, and `مقدمة` of `المقدمة`. */
export const withoutArabicArticle = (name: string): string => name.replace(ARABIC, '');

// Only articles that hardly ever open a title in another language: `Los Angeles Times` and `El Paso Herald` are English.
const TELLING: readonly (readonly [lang: string, article: RegExp])[] = [
  ['en', /^the\s/i],
  ['de', /^(?:der|die|das)\s/i],
  ['fr', /^(?:les?\s|la\s|l['’])/i],
  ['it', /^(?:il|gli)\s/i],
  ['nl', /^het\s/i],
];

/** The language that a periodical's opening article shows, which need not be that of a paper in it. */
export const languageByArticle = (title: string): string | undefined =>
  TELLING.find(([, article]) => article.test(title))?.[0];
