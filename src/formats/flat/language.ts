import { mainScriptOf } from '../../text/script.js';

// Of each language, the words that no other one here has, and those that are also names or English words.
const WORDS: Readonly<Record<string, readonly [sure: string, likely: string]>> = {
  en: ['the of and for from with to its at by on between', ''],
  de: [
    'das dem eine einem einen einer eines und über für zum zur aus bei im auf nach zwischen',
    'der die den des ein von zu mit',
  ],
  fr: ['les une aux dans sur pour avec chez', "le la l' d' un de des du et à au en"],
  it: ['gli della delle dello degli dei nel nella nelle sul sulla dalla alla', "il lo la le l' un una di del e"],
  es: ['', 'el la los las un una de del y en sobre'],
  nl: ['het een voor uit naar', 'de van en'],
};

/** Spellings that count as one likely word. */
const SPELLINGS: Readonly<Record<string, RegExp>> = {
  de: /[äß]|\p{L}{3}(?:ische[mnrs]?|liche[mnrs]?|ung|ungen|[hk]eit|schaft|ichte)$/u,
  fr: /[èêç]|é\p{L}|\p{L}{3}(?:iques|oire|aire)$/u,
  it: /\p{L}{3}(?:zion[ei]|ità|iche)$/u,
  es: /ción$/u,
};

const LANGUAGES = Object.entries(WORDS).map(([lang, [sure, likely]]) => ({
  lang,
  sure: new Set(sure.split(' ')),
  likely: new Set(likely.split(' ')),
  spelling: SPELLINGS[lang],
}));

const ARTICLE = /^(?:d(?:er|ie|as)|eine?|l(?:[ae']|[aeo]s)|il|el|un[ae]?|het)$/;

const GERMAN_OPENING = /^(?:Der |Die \p{Lu}\p{Ll}{4,}(?:e[nr]?|ern|ft|ik)(?!\p{L}))/u;

/**
 * The language that a title's own words show, where its script would suggest English or Russian. The words decide only
 * when they are plain: `Die Stadt und ihr Hafen`, but not `Die casting` or `Ludwig von Mises`.
 */
export function languageOfWords(text: string): string | undefined {
  if (/[їєґ]/i.test(text)) return /[ыэъё]/i.test(text) ? undefined : 'uk';
  if (mainScriptOf(text) !== 'latin') return undefined;
  const lower = text.toLowerCase().replaceAll('’', "'");
  const words = lower.match(/(?<!\p{L})[ld]'|\p{L}+/gu) ?? [];
  const distinct = [...new Set(words)];
  const scores = LANGUAGES.map(({ lang, sure, likely, spelling }) => {
    const certain = distinct.filter((word) => sure.has(word)).length;
    const probable = distinct.filter((word) => likely.has(word) || spelling?.test(word)).length;
    // Two likely words may be a name, as in `Garcilaso de la Vega`, unless an article opens the title.
    const isOpened = ARTICLE.test(words[0] ?? '') && likely.has(words[0] ?? '');
    return {
      lang,
      score: certain * 3 + probable + Number(isOpened) + Number(lang === 'de' && GERMAN_OPENING.test(text)),
    };
  });
  const [english, ...foreign] = scores;
  const [best, next] = foreign.sort((a, b) => b.score - a.score);
  return !english?.score && best && best.score >= 3 && best.score > (next?.score ?? 0) ? best.lang : undefined;
}
