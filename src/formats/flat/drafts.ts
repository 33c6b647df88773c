import { placeName, startOf, warning, type Diagnostic } from '../../model/diagnostic.js';
import { ESCAPED_REFERENCE } from '../../text/markdown-escape.js';
import { inEachText, noRecords } from '../common/files.js';
import { parseTagged, type TaggedRecord, type TaggedSyntax } from '../common/tagged.js';
import type { Draft, ReadDrafts } from '../format.js';
import { draftOfFlat } from './fields.js';
import type { FlatRecord } from './record.js';

/** An export leaves `[[id]]` in an annotation. It is a reference again where the file has that id, and otherwise text. */
function withReferences(draft: Draft, ids: ReadonlySet<unknown>): Draft {
  const { annotation } = draft.fields;
  if (typeof annotation !== 'string' || !annotation.includes(']]')) return draft;
  const linked = annotation.replace(ESCAPED_REFERENCE, (whole, id: string) => (ids.has(id) ? `[[${id}]]` : whole));
  return { ...draft, fields: { ...draft.fields, annotation: linked } };
}

/** Gives a repeated key a number, so that neither record is lost. */
export function withDistinctIds(drafts: readonly Draft[], diagnostics: Diagnostic[]): Draft[] {
  const given = new Set(drafts.map(({ fields }) => fields['id']));
  const seen = new Map<string, { readonly first: Draft; count: number }>();
  return drafts
    .map((draft) => withReferences(draft, given))
    .map((draft) => {
      const key = draft.fields['id'];
      if (typeof key !== 'string') return draft;
      const earlier = seen.get(key);
      if (!earlier) {
        seen.set(key, { first: draft, count: 1 });
        return draft;
      }
      let id = key;
      while (given.has(id)) id = `${key}-${++earlier.count}`;
      given.add(id);
      const message = `the key "${key}" is also used at ${placeName({ ...earlier.first, column: 1 })}, so this record became "${id}"`;
      const remedy = 'Give one of them another key, or if both describe the same item, keep one.';
      diagnostics.push(warning(startOf(draft.file, draft.line), { code: 'duplicate-key', message, remedy }));
      return { ...draft, fields: { ...draft.fields, id } };
    });
}

/** A reader of many files from a reader of one file's text. */
export const eachText =
  (read: (text: string, file: string, diagnostics: Diagnostic[]) => Draft[]): ReadDrafts =>
  (files, context) =>
    withDistinctIds(inEachText(files, context, read), context.diagnostics);

/** The reader of a tagged format. `sample` is a line such as its records have. */
export const eachTagged = (
  syntax: TaggedSyntax,
  { name, sample }: { readonly name: string; readonly sample: string },
  flatOf: (record: TaggedRecord) => FlatRecord,
): ReadDrafts =>
  eachText((text, file, diagnostics) => {
    const records = parseTagged(text, syntax);
    if (records.length === 0) {
      const remedy = `Export it again as ${name}, in which each record starts with a line such as "${sample}".`;
      diagnostics.push(noRecords(file, text, `this file holds no ${name} records`, remedy));
    }
    return records.map((record) => {
      const flat = flatOf(record);
      if (syntax.closes && record === records.at(-1) && !record.isClosed)
        flat.doubt = ['the file ends before this record does', ...(flat.doubt ?? [])];
      return { ...draftOfFlat(flat), file, line: record.line };
    });
  });
