import type { Raw, RawMap } from '../../../model/record/index.js';
import { isList, isMap } from '../../../schema/index.js';
import type { Fields } from '../../common/fields.js';

// The fields that take plain text in place of a map with only this key.
const SHORT_FORMS: Readonly<Record<string, string>> = {
  dependent: 'title',
  parallel: 'title',
  works: 'title',
  series: 'title',
  contents: 'title',
  transcription: 'title',
  place: 'name',
  publisher: 'name',
  units: 'name',
  isbn: 'number',
  issn: 'number',
  ismn: 'number',
  tradeNumber: 'number',
};

function compactValue(raw: Raw, key: string): Raw {
  if (isList(raw)) {
    const items = raw.map((item) => compactValue(item, key)).filter((item) => item !== undefined);
    return items.length > 1 ? items : items[0];
  }
  if (!isMap(raw)) return raw === '' || raw === null ? undefined : raw;
  const fields = compact(raw);
  const keys = Object.keys(fields);
  if (keys.length === 0) return undefined;
  return keys.length === 1 && keys[0] === SHORT_FORMS[key] ? Object.values(fields)[0] : fields;
}

/** As a person would type them: nothing empty, no list of one, and short forms where they say the same. */
export function compact(fields: RawMap): Fields {
  const kept: Fields = {};
  for (const key in fields) {
    const value = key === 'extra' ? fields[key] : compactValue(fields[key], key);
    if (value !== undefined) kept[key] = value;
  }
  return kept;
}

export const distinct = <T extends Raw>(items: readonly T[]): T[] => [
  ...new Map(items.map((item) => [JSON.stringify(item), item])).values(),
];

/** An index term from its levels. A spaced slash inside one would be read as a further level. */
export const termOf = (steps: readonly string[]): string =>
  steps
    .map((step) => step.replace(/ ?\/ ?/g, '/'))
    .filter(Boolean)
    .join(' / ');
