import { MM_PER_POINT } from '../../model/page.js';

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Word refuses a file that has a control character, so these become spaces. */
export const escaped = (text: string): string =>
  text.replace(/[&<>"\p{Cc}\p{Cs}\ufffe\uffff]/gu, (found) => ENTITIES[found] ?? ' ');

export type Attributes = Readonly<Record<string, string | number | undefined>>;

/** An element of WordprocessingML. Word insists on the schema's order of children. */
export function w(
  name: string,
  attributes: Attributes = {},
  ...children: readonly (string | false | undefined)[]
): string {
  let tag = `<w:${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined) tag += ` ${key.includes(':') ? '' : 'w:'}${key}="${escaped(String(value))}"`;
  }
  const inner = children.filter(Boolean).join('');
  return inner ? `${tag}>${inner}</w:${name}>` : `${tag}/>`;
}

/** A property with one value. */
export const val = (name: string, value: string | number): string => w(name, { val: value });

export const RELATIONSHIPS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

export const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

/** A whole part of the file. */
export const partXml = (root: string, content: string): string =>
  DECLARATION +
  w(
    root,
    { 'xmlns:w': 'http://schemas.openxmlformats.org/wordprocessingml/2006/main', 'xmlns:r': RELATIONSHIPS },
    content,
  );

/** Word measures in twentieths of a point. */
export const twipsOfPoints = (points: number): number => Math.round(points * 20);

export const twipsOfMillimetres = (millimetres: number): number => twipsOfPoints(millimetres / MM_PER_POINT);

export const run = (content: string): string => `<w:r>${content}</w:r>`;

export const textXml = (text: string): string => `<w:t xml:space="preserve">${escaped(text)}</w:t>`;

export const TAB = run('<w:tab/>');

const fieldMark = (type: string): string => run(w('fldChar', { fldCharType: type }));

export const fieldStart = (instruction: string): string =>
  fieldMark('begin') +
  run(w('instrText', { 'xml:space': 'preserve' }, escaped(` ${instruction} `))) +
  fieldMark('separate');

export const FIELD_END = fieldMark('end');

/** A field, and what it shows until it is first updated. */
export const field = (instruction: string, shown = ''): string => fieldStart(instruction) + shown + FIELD_END;
