import { readFileSync } from 'node:fs';
import { packagePath } from '../read/package-files.js';
import { getOrAdd } from '../text/collect.js';
import { Catalogue, type Sentences } from './catalogue.js';

/** Those that have a file in `locales`. */
export const MESSAGE_LANGUAGES: readonly string[] = ['ka', 'ru'];

const catalogues = new Map<string, Catalogue>();

/** One of the product's messages in a language such as `ka` or `ru_RU.UTF-8`; in any other, as it is. */
export function translated(english: string, tag = 'en'): string {
  const language = /^[a-z]*/.exec(tag.trim().toLowerCase())?.[0] ?? '';
  if (!MESSAGE_LANGUAGES.includes(language)) return english;
  return getOrAdd(catalogues, language, () => {
    const { sentences } = JSON.parse(readFileSync(packagePath(`locales/${language}.json`), 'utf8')) as {
      sentences: Sentences;
    };
    return new Catalogue(language, sentences);
  }).text(english);
}

/** A diagnostic or a `UsageError` with its `message` and `remedy` in that language. Its `code` stays. */
export const translate = <Said extends { readonly message: string; readonly remedy: string }>(
  said: Said,
  tag?: string,
): Said => ({
  ...said,
  message: translated(said.message, tag),
  remedy: translated(said.remedy, tag),
});
