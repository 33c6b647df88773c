import { error, startOf, type Diagnostic } from '../../model/diagnostic.js';
import { declarationFirst, parseXml, XmlError, type XmlElement } from './xml.js';

/** What `read` makes of each record of an XML file. Those before a fault in the file are still read. */
export function eachElement<T>(
  text: string,
  file: string,
  { name, element }: { readonly name: string; readonly element: string },
  diagnostics: Diagnostic[],
  read: (record: XmlElement, index: number) => T,
): T[] {
  const records: T[] = [];
  const take = (found: XmlElement): boolean => found.name === element && records.push(read(found, records.length)) > 0;
  const remedy = `Export it again as ${name}.`;
  try {
    parseXml(declarationFirst(text), { take });
    if (records.length === 0)
      diagnostics.push(
        error(startOf(file), { code: 'no-records', message: `this file holds no ${name} records`, remedy }),
      );
  } catch (cause) {
    if (!(cause instanceof XmlError)) throw cause;
    const message = `this is not well-formed XML (${cause.message}), so nothing from this record on is read`;
    diagnostics.push(error(startOf(file, cause.line), { code: 'xml', message, remedy }));
  }
  return records;
}
