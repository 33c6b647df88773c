import type { Problem } from '../../model/diagnostic.js';
import type { Raw } from '../../model/record/index.js';
import type { Dictionary } from '../../model/settings/index.js';
import { languageNamed } from '../../text/language-names.js';
import { isMap, languageTag, lines, mismatch, type Shape } from '../index.js';

const noLanguage = (key: string): Problem => ({
  code: 'wrong-value',
  message: `"${key}" is not the code of a language`,
  remedy: 'Give it a code such as ka, ru or en.',
});

/** Markdown by the code of its language. */
export const byLanguage: Shape<Dictionary> = {
  summary: 'language codes, each with text',
  json: (definitions) => ({ type: 'object', additionalProperties: lines.json(definitions) }),
  read(raw, reading) {
    if (!isMap(raw)) return mismatch(raw, reading, 'a line for each language, such as "en: …"');
    const pairs = Object.entries(raw).map(([key, value]) => [
      languageTag(key) ?? languageNamed(key) ?? reading.fail(noLanguage(key), key),
      reading.at(key, lines, value),
    ]);
    return Object.fromEntries(pairs.filter((pair): pair is [string, string] => pair.every(Boolean)));
  },
};

const isCode = (key: string): boolean => /^[a-z]{2,3}(?:[-_]|$)/.test(key) && languageTag(key) !== undefined;

/** `Note: a reprint` is text, though YAML may have made a field of it. One language among several fields tells of the rest. */
function isByLanguage(raw: Raw): boolean {
  const keys = isMap(raw) ? Object.keys(raw) : [];
  return keys.some((key) => isCode(key) || (keys.length > 1 && languageNamed(key) !== undefined));
}

export const annotationShape: Shape<string | Dictionary> = {
  summary: `text, or ${byLanguage.summary}`,
  json: (definitions) => ({ anyOf: [lines.json(definitions), byLanguage.json(definitions)] }),
  read: (raw, reading) => (isByLanguage(raw) ? byLanguage : lines).read(raw, reading),
};
