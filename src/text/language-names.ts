import { lazy } from './collect.js';

// The names under which babel and biblatex know languages. The first name of each language is the one to write.
const BABEL =
  `en english|en-US american|en-GB british|ru russian|ka georgian|de german ngerman|de-AT austrian naustrian|fr french
  |it italian|es spanish|pt portuguese portuges|pt-BR brazilian brazil|nl dutch|da danish|sv swedish|no norwegian norsk
  |fi finnish|et estonian|lv latvian|lt lithuanian|pl polish|cs czech|sk slovak|sl slovene slovenian|hr croatian|sr serbian
  |bg bulgarian|uk ukrainian ukraineb|be belarusian|hu hungarian magyar|ro romanian|el greek|la latin|tr turkish|hy armenian
  |az azerbaijani|he hebrew|ar arabic|fa persian farsi|ca catalan|eu basque|is icelandic|zh chinese|ja japanese|ko korean`
    .split('|')
    .map((line) => line.trim().split(' ') as [string, string, ...string[]]);

const babelNames = new Map(BABEL.map(([tag, name]) => [tag, name]));

/** `russian` for `ru`; the tag itself for a language that babel has no name for. */
export const babelName = (tag: string): string => babelNames.get(tag) ?? babelNames.get(tag.replace(/-.*/, '')) ?? tag;

const NAMED_IN = ['en', 'ru', 'ka', 'de', 'fr', 'tr'];

const tagsByName = lazy(() => {
  const tags = new Map<string, string>();
  const primary = BABEL.map(([tag]) => tag).filter((tag) => !tag.includes('-'));
  const namesIn = (locale: string): Intl.DisplayNames => new Intl.DisplayNames([locale, 'en'], { type: 'language' });
  const common = NAMED_IN.map(namesIn);
  for (const tag of primary) {
    for (const names of [...common, namesIn(tag)]) tags.set(names.of(tag)?.toLowerCase() ?? tag, tag);
  }
  return tags;
});

const tagsByBabelName = new Map(BABEL.flatMap(([tag, ...names]) => names.map((name) => [name, tag] as const)));

/** The tag of a language named in words: `Russian`, `ngerman`, `грузинский`, `Deutsch`. */
export function languageNamed(name: string): string | undefined {
  const word = name.toLowerCase();
  return tagsByBabelName.get(word) ?? tagsByName().get(word);
}

const englishNames = lazy(() => new Intl.DisplayNames('en', { type: 'language', fallback: 'none' }));

/** Whether a well-formed tag is that of a known language. */
export const isLanguage = (tag: string): boolean => babelNames.has(tag) || englishNames().of(tag) !== undefined;
