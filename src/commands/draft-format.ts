import type { Describer } from '../describe/index.js';
import { descriptionText } from '../model/description.js';
import { startOf } from '../model/diagnostic.js';
import { readEntry } from '../read/entry.js';
import type { ImportContext } from '../formats/index.js';
import { describerFor } from './describer.js';

/** Lets an importer print the fields that it parsed, to compare them with the original wording. */
export function draftFormatter(): NonNullable<ImportContext['format']> {
  const describers = new Map<string, Describer>();
  return (fields, style, options) => {
    const key = JSON.stringify([style, options]);
    const describer = describers.get(key) ?? describerFor({ style, options });
    describers.set(key, describer);
    const entry = readEntry({ raw: fields, origin: startOf('') }, { language: 'en', section: [], id: '' }, []);
    return entry && descriptionText(describer.describe(entry));
  };
}
