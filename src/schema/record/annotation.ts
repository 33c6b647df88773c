import type { Raw } from '../../model/record/index.js';
import type { Dictionary } from '../../model/settings/index.js';
import { isMap, language, languageTag, lines, type Shape } from '../index.js';
import { mismatch } from '../shape.js';

/** Markdown by the code of its language. */
export const byLanguage: Shape<Dictionary> = {
  summary: 'language codes, each with text',
  json: (definitions) => ({ type: 'object', additionalProperties: lines.json(definitions) }),
  read(raw, reading) {
    if (!isMap(raw)) return mismatch(raw, reading, 'a line for each language, such as "en: …"');
    const pairs = Object.entries(raw).map(([key, value]) => [
      reading.at(key, language, key),
      reading.at(key, lines, value),
    ]);
    return Object.fromEntries(pairs.filter((pair): pair is [string, string] => pair.every(Boolean)));
  },
};

/** `Note: a reprint` is text, though YAML may have made a field of it. */
const isByLanguage = (raw: Raw): boolean =>
  isMap(raw) &&
  Object.keys(raw).length > 0 &&
  Object.keys(raw).every((key) => /^[a-z]{2,3}(?:[-_]|$)/.test(key) && languageTag(key) !== undefined);

export const annotationShape: Shape<string | Dictionary> = {
  summary: `text, or ${byLanguage.summary}`,
  json: (definitions) => ({ anyOf: [lines.json(definitions), byLanguage.json(definitions)] }),
  read: (raw, reading) => (isByLanguage(raw) ? byLanguage : lines).read(raw, reading),
};
