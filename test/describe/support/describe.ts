import { createDescriber, type Setup, type Surroundings } from '../../../src/describe/index.js';
import { descriptionText } from '../../../src/model/description.js';
import { diagnosticText, startOf, type Diagnostic } from '../../../src/model/diagnostic.js';
import type { RawMap } from '../../../src/model/record/index.js';
import { readEntry } from '../../../src/read/entry.js';
import { parseYaml } from '../../../src/read/yaml.js';
import { Reading } from '../../../src/schema/index.js';

function refuse(diagnostics: Diagnostic[]) {
  if (diagnostics.length > 0) throw new Error(diagnostics.map(diagnosticText).join('\n'));
}

/** Fields given as an object or as YAML. */
export type Fields = RawMap | string;

function fieldsOf(fields: Fields) {
  if (typeof fields !== 'string') return fields;
  const diagnostics: Diagnostic[] = [];
  const documents = parseYaml(fields, startOf('record.yaml'), diagnostics);
  refuse(diagnostics);
  return (documents?.[0]?.raw ?? {}) as RawMap;
}

/** A record as the schema reads it. Any diagnostic fails the test. */
export function entryOf(record: Fields, language = 'en') {
  const diagnostics: Diagnostic[] = [];
  const located = { raw: fieldsOf(record), origin: startOf('record.yaml') };
  const entry = readEntry(located, { language, section: [] }, diagnostics);
  refuse(diagnostics);
  return entry!;
}

export function describerOf(style: string, options: Fields = {}, setup: Setup = {}) {
  const diagnostics: Diagnostic[] = [];
  const reading = new Reading(startOf('options'), diagnostics);
  const describer = createDescriber({ style, options: fieldsOf(options), ...setup }, reading);
  refuse(diagnostics);
  return describer!;
}

/** A function that prints a record in this style, with `\n` between paragraphs. */
export const printer =
  (style: string) =>
  (record: Fields, options: Fields = {}, surroundings?: Surroundings) => {
    const { language } = fieldsOf(options);
    const entry = entryOf(record, typeof language === 'string' ? language : undefined);
    return descriptionText(describerOf(style, options).describe(entry, surroundings));
  };
