import { decodeText } from '../../formats/common/decode.js';
import { mended } from '../../formats/common/mend.js';
import type { Draft } from '../../formats/index.js';
import { briefFields } from '../../formats/native/fields.js';
import type { Quoting } from '../../formats/native/markdown.js';
import { startOf, warning, type Diagnostic, type Position } from '../../model/diagnostic.js';
import type { Entry, RawMap } from '../../model/record/index.js';
import { readEntry, readFields } from '../../read/entry.js';
import { emptyHarvest, readMarkdownFile } from '../../read/entry-files.js';
import { entryShape, type EntryFields } from '../../schema/record/item.js';

/** A draft that the schema has accepted. */
export interface Incoming {
  readonly draft: Draft;
  readonly at: Position;
  readonly raw: RawMap;
  readonly fields: EntryFields;
  readonly entry: Entry;
  readonly headings: readonly string[];
}

/** Checks a draft, and mends it rather than lose it. */
export function accept(draft: Draft, language: string, diagnostics: Diagnostic[]): Incoming | undefined {
  const at = startOf(draft.file, draft.line);
  const raw = mended(draft.fields);
  const entry = readEntry({ raw, origin: at }, { language, section: [] }, diagnostics);
  const fields = readFields(entryShape, { raw, origin: at }, []);
  return entry && fields && { draft, at, raw, fields, entry, headings: draft.headings ?? entry.section };
}

const PLACEMENT = new Set(['id', 'origin', 'section']);

/** What an entry says, whatever its id and place. Numbers and flags count as the text that YAML makes of them. */
export function substance(entry: Entry): string {
  const plain = (value: unknown): unknown => {
    if (typeof value === 'number' || typeof value === 'boolean') return String(value);
    if (value === null || typeof value !== 'object') return value ?? '';
    if (Array.isArray(value)) return value.map(plain);
    const pairs = Object.entries(value).filter(
      ([key, inner]) => inner !== undefined && !(value === entry ? PLACEMENT.has(key) : key === 'at' && 'ref' in value),
    );
    return pairs.sort(([a], [b]) => (a < b ? -1 : 1)).map(([key, inner]) => ({ [key]: plain(inner) }));
  };
  return JSON.stringify(plain(entry));
}

export type Render = (fields: RawMap, body: string | undefined, quoting: Quoting) => string;

export interface Placement {
  readonly language: string;
  /** Absent where the file's name or the headings say it. */
  readonly id: string | undefined;
  readonly section: readonly string[] | undefined;
}

/** A record as a person would type it. */
export const typedFieldsOf = ({ fields }: Incoming, id: string | undefined, section?: readonly string[]): RawMap =>
  briefFields({ ...fields, id, section } as EntryFields);

// Markdown that could reach into the next entry of the same file.
const OPEN_ENDED = /^ {0,3}(?:```|~~~|<|\[[^\]]*\]:)/m;

/** The plainest Markdown that reads back as the same record. */
export function markdownOf(record: Incoming, render: Render, placement: Placement, diagnostics: Diagnostic[]): string {
  const { language, id, section } = placement;
  const { annotation } = record.fields;
  const { annotation: _typed, ...typed } = typedFieldsOf(record, id, section);
  const asGiven = { ...record.raw, id, section: section?.join(' / ') };
  const expected = substance(record.entry);
  const readsBack = (text: string): boolean => {
    const harvest = emptyHarvest();
    const decoded = decodeText({ file: '', bytes: Buffer.from(text) }, harvest) ?? '';
    readMarkdownFile(decoded, 'entry.md', { language, section: [] }, harvest);
    const [entry, ...more] = harvest.entries;
    return entry !== undefined && more.length + harvest.sections.length === 0 && substance(entry) === expected;
  };
  const forms = [
    ...(typeof annotation === 'object' || OPEN_ENDED.test(annotation ?? '')
      ? []
      : [() => render(typed, annotation, 'light')]),
    () => render({ ...typed, annotation }, undefined, 'light'),
    () => render(asGiven, undefined, 'light'),
    () => render(asGiven, undefined, 'strict'),
  ];
  let text = '';
  for (const form of forms) if (readsBack((text = form()))) return text;
  const message = 'this record does not read back from Markdown exactly as it was';
  diagnostics.push(warning(record.at, { code: 'import', message, remedy: 'Compare the new entry with the original.' }));
  return text;
}
