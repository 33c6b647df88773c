import { elementsOf, parseXml, textOf, XmlError, type XmlElement } from '../../common/xml.js';
import { controlField, type MarcField } from '../field.js';
import { subfieldOf, tidy, type MarcRecord } from './record.js';

function fieldOf(element: XmlElement): MarcField[] {
  const { tag = '???', ind1, ind2 } = element.attributes;
  if (element.name === 'controlfield') return [controlField(tag, textOf(element).replace(/\p{Cc}/gu, ' '))];
  if (element.name !== 'datafield') return [];
  const indicators = [ind1, ind2].map((indicator) => /^[\da-z]/i.exec(indicator ?? '')?.[0] ?? ' ').join('');
  const subfields = elementsOf(element, 'subfield').map((subfield) =>
    subfieldOf(subfield.attributes['code']?.charAt(0) || '?', textOf(subfield)),
  );
  return [{ tag, indicators, subfields }];
}

/** The `record` of an OAI-PMH or SRU envelope holds no fields of its own. */
const isRecord = (element: XmlElement): boolean =>
  element.name === 'record' && elementsOf(element).some(({ name }) => /^(leader|controlfield|datafield)$/.test(name));

export interface XmlRecords {
  readonly records: MarcRecord[];
  /** The name of the outermost element. */
  readonly root: string | undefined;
  /** The first fault outside any record. */
  readonly fault: XmlError | undefined;
}

const OPENING = /<(?:[\w.-]+:)?record[\s>]/g;

function read(text: string, linesBefore: number, records: MarcRecord[]): XmlRecords {
  let faults: XmlError[] = [];
  let outside: XmlError | undefined;
  const take = (element: XmlElement): boolean => {
    if (!isRecord(element)) return false;
    const own = faults.find(({ line }) => line >= element.line);
    outside ??= faults.find(({ line }) => line < element.line);
    faults = [];
    records.push({
      leader: textOf(elementsOf(element, 'leader')[0]).replace(/[\r\n]\s*/g, ''),
      fields: elementsOf(element).flatMap(fieldOf),
      number: records.length + 1,
      line: linesBefore + element.line,
      faults: own ? [`is damaged on line ${linesBefore + own.line}: ${own.message}`] : [],
    });
    return true;
  };
  try {
    // A prefix may have been declared outside the stretch that is read, and MARCXML needs none.
    const onFault = (fault: XmlError): void => {
      if (!fault.message.startsWith('unbound namespace prefix') && faults.length < 100) faults.push(fault);
    };
    const { name } = parseXml(text, { take, onFault });
    return { records, root: name, fault: outside ?? faults[0] };
  } catch (fault) {
    if (!(fault instanceof XmlError)) throw fault;
    return { records, root: undefined, fault };
  }
}

/** One broken tag upsets all that follows it, so a damaged file is read again with each record on its own. */
function readApart(text: string): MarcRecord[] {
  const records: MarcRecord[] = [];
  const starts = [...text.matchAll(OPENING)].map(({ index }) => index);
  let linesBefore = text.slice(0, starts[0]).split('\n').length - 1;
  for (const [index, start] of starts.entries()) {
    const stretch = text.slice(start, starts[index + 1]);
    const closing = /<\/(?:[\w.-]+:)?record\s*>/.exec(stretch);
    const own = closing ? stretch.slice(0, closing.index + closing[0].length) : stretch;
    const before = records.length;
    // A bare ampersand is the commonest fault, and would swallow the text up to the next semicolon.
    const mended = own.includes('<![CDATA[') ? own : own.replace(/&(?!#?\w{1,10};)/g, '&amp;');
    const { fault } = read(`<collection>${mended}</collection>`, linesBefore, records);
    if (records.length === before && /<(?:[\w.-]+:)?(?:leader|controlfield|datafield)\b/.test(own)) {
      const words = tidy(own.replace(/<[^<>]*>/g, ' '));
      const faults = [
        `is damaged on line ${linesBefore + (fault?.line ?? 1)}: ${fault?.message ?? 'it has no fields'}`,
      ];
      records.push({
        leader: '',
        fields: [controlField('???', words)],
        number: before + 1,
        line: linesBefore + 1,
        faults,
      });
    }
    linesBefore += stretch.split('\n').length - 1;
  }
  return records;
}

/** Reads MARCXML and MarcXchange, bare or inside the envelope of a harvesting protocol. */
export function readMarcXml(text: string): XmlRecords {
  const whole = read(text, 0, []);
  if (!whole.fault && whole.records.every(({ faults }) => faults.length === 0)) return whole;
  return { ...whole, records: readApart(text) };
}
