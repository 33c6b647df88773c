import { loose } from '../../schema/everyday.js';
import { cutBy } from '../common/tagged.js';
import { eachElement } from '../common/xml-records.js';
import { elementsOf, type XmlElement, type XmlNode } from '../common/xml.js';
import { eachTagged, eachText } from '../flat/drafts.js';
import { draftOfFlat } from '../flat/fields.js';
import type { FlatRecord } from '../flat/record.js';
import { flatOfRis, type RisValue } from '../ris/read.js';
import { ENDNOTE_TAGS, REFWORKS_TAGS, TYPES } from './tables.js';

function flatOf(fields: readonly (readonly [string, string])[], tagOf: (name: string) => string): FlatRecord {
  const tags = fields.map(([name, value]): RisValue => {
    const tag = tagOf(name);
    return [tag, tag === 'TY' ? (TYPES.get(loose(value)) ?? value) : value, name];
  });
  const has = (wanted: string): boolean => tags.some(([tag]) => tag === wanted);
  // Refer, which the tagged format grew from, has no types.
  const implied = has('JF') ? 'JOUR' : has('T2') ? 'CHAP' : 'BOOK';
  return flatOfRis(has('TY') ? tags : [['TY', implied], ...tags]);
}

const endNoteTag = (name: string): string => ENDNOTE_TAGS.get(name) ?? name;

export const readEndNoteTagged = eachTagged(
  { cut: cutBy(/^(%\S)(?:\s(.*))?$/), opens: '%0', partsAtGap: true },
  { name: 'EndNote tagged', sample: '%0 Book' },
  ({ tags }) => flatOf(tags, endNoteTag),
);

export const readRefWorks = eachTagged(
  { cut: cutBy(/^([A-Z][A-Z\d])(?:\s(.*))?$/), opens: 'RT' },
  { name: 'RefWorks tagged', sample: 'RT Book, Whole' },
  ({ tags }) => flatOf(tags, (name) => REFWORKS_TAGS.get(name) ?? name),
);

const FACES = [
  ['italic', 'i'],
  ['subscript', 'sub'],
  ['superscript', 'sup'],
] as const;

function richOf(node: XmlNode): string {
  if (typeof node === 'string') return node.replaceAll('\r', '\n');
  const faces = FACES.filter(([face]) => node.attributes['face']?.includes(face));
  return faces.reduce((text, [, tag]) => `<${tag}>${text}</${tag}>`, node.children.map(richOf).join(''));
}

const GROUPS = /^(?:record|contributors|titles|periodical|dates|urls)$/;

function fieldsIn(element: XmlElement): [name: string, value: string][] {
  const { name, attributes } = element;
  if (GROUPS.test(name)) return elementsOf(element).flatMap(fieldsIn);
  // The numbers of types differ between programs, and their names do not.
  if (name === 'ref-type') return attributes['name'] ? [[name, attributes['name']]] : [];
  const items = elementsOf(element).filter((child) => child.name !== 'style');
  return (items.length > 0 ? items : [element]).map((item) => [name, richOf(item)]);
}

export const readEndNoteXml = eachText((text, file, diagnostics) =>
  eachElement(text, file, { name: 'EndNote XML', element: 'record' }, diagnostics, (record) => ({
    ...draftOfFlat(flatOf(fieldsIn(record), endNoteTag)),
    file,
    line: record.line,
  })),
);
