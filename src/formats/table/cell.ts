import { ROLES, type Raw } from '../../model/record/index.js';
import { partExported } from '../../names/list.js';
import { listOf } from '../common/fields.js';
import { jsonIn } from '../common/json.js';

// How a field of the entry format stands in one cell of a spreadsheet, in both directions.

const words = (text: string): string[] => text.split(/\s+/);

const NAME_FIELDS: ReadonlySet<string> = new Set([...ROLES, 'about', 'inventor']);

/** Lists of short items, which semicolons part. */
const BY_SEMICOLON = new Set(
  words(`body place publisher isbn issn ismn subjects localities alsoIn seeAlso classes accessions illustrations
  textLanguage summaryLanguage formerIds differsFrom`),
);

/** Lists of phrases, which may have semicolons of their own and so take a line each. */
const BY_LINE = new Set(
  words('subtitle responsibility sponsor notes contents parallel series specific requirements doubt'),
);

// A spreadsheet runs a cell that starts with one of the first signs. The last ones would be read back as JSON.
const GUARDED = /^'*\s*(?:[=+\-@＝＋－＠]|\[["{]|\{")|^'*[\t\r]/;

/** A remark on a role, and names that are hard to part, stay as typed for the schema to read or report. */
function namesInCell(text: string): string[] {
  const { names } = partExported(text);
  return names.some(({ role }) => role) ? [text.replace(/[\n|]/g, ';')] : names.map((name) => name.text);
}

/** The field whose rules a column follows. The keys of `extra` and `wording` only look like fields. */
export const fieldOfColumn = (field: string, inner?: string): string =>
  field === 'extra' || field === 'wording' ? field : (inner ?? field);

/** The items of a list field in one cell. Any other field has one. */
export function itemsInCell(field: string, text: string): string[] {
  if (NAME_FIELDS.has(field)) return namesInCell(text);
  const separator = BY_SEMICOLON.has(field) ? /[;\n]/ : BY_LINE.has(field) ? /\n/ : undefined;
  return separator ? text.split(separator).flatMap((item) => item.trim() || []) : [text];
}

/** A value as the text of a cell: as it is typed where that reads back the same, and otherwise as JSON. */
export function cellOf(field: string, value: Raw): string {
  if (value === undefined || value === null) return '';
  const items = listOf(value);
  const isText = (item: Raw): item is string | number | boolean => typeof item !== 'object';
  const texts = items.filter(isText).map(String);
  const text = texts.join(BY_LINE.has(field) ? '\n' : '; ');
  const again = itemsInCell(field, text);
  if (
    texts.length === items.length &&
    again.length === texts.length &&
    again.every((item, index) => item === texts[index])
  ) {
    return GUARDED.test(text) ? `'${text}` : text;
  }
  return JSON.stringify(isText(value) ? [value] : value);
}

/** A cell without the apostrophe that kept a spreadsheet from running it. */
export const unguarded = (cell: string): string => (cell.startsWith("'") && GUARDED.test(cell) ? cell.slice(1) : cell);

/** The value of a cell that holds JSON. */
export const jsonInCell = (cell: string): Raw => (/^(?:\[["{]|\{")/.test(cell) ? jsonIn(cell) : undefined);
