import { lookup } from '../../text/lookup.js';
import { elementsOf, textOf, type XmlElement } from '../common/xml.js';
import { controlField, dataField, type MarcField, type Pair } from '../marc/field.js';
import { isPageRange } from '../marc/read/areas.js';
import type { MarcRecord } from '../marc/read/record.js';
import { imprintPairs, nameField, nameFields, physicalField, titleFields, titleText } from './description.js';
import { at, kindOf, Reader } from './elements.js';
import { relatedField } from './related.js';

// MODS is a subset of MARC 21 under other names, so a record is read by giving each element its MARC field back.

const RESOURCES: readonly (readonly [RegExp, string])[] = [
  [/^cartographic/, 'e'],
  [/^notated/, 'c'],
  [/^sound/, 'j'],
  [/^still/, 'k'],
  [/^moving/, 'g'],
  [/^software/, 'm'],
];

const NOTES = lookup({ bibliography: '504', thesis: '502', systemdetails: '538', language: '546' });
const LOCAL_NOTE = /^(?:acquisition|action|admin|ownership|conservationhistory|local)$/;
const CLASSES = lookup({ udc: '080', ddc: '082', 'bbk rubbk': '084' });
const SUBDIVISIONS = lookup({ topic: 'x', geographic: 'z', temporal: 'y', genre: 'v', occupation: 'x' });

const BOOKKEEPING =
  /^(?:recordInfo|typeOfResource|genre|classification|identifier|extension|location\/holding)|(?:issuance|placeTerm|languageTerm|form|internetMediaType|digitalOrigin|nameIdentifier|geographicCode|affiliation|roleTerm|dateIssued)$/;

function subjectField(reader: Reader, subject: XmlElement): MarcField[] {
  const [head, ...rest] = elementsOf(subject).filter(({ name }) => name !== 'geographicCode');
  if (!head) return [];
  if (head.name === 'cartographics') return dataField('255', '  ', ...reader.pairs('a', at(head, 'scale')));
  if (head.name === 'hierarchicalGeographic') return dataField('651', ' 4', ...reader.pairs('z', elementsOf(head)));
  const levels = rest.flatMap((level) =>
    SUBDIVISIONS.has(level.name) ? reader.pairs(SUBDIVISIONS.get(level.name) ?? '', [level]) : [],
  );
  if (head.name === 'name') return nameField(reader, head, '6', ...levels);
  const text = head.name === 'titleInfo' ? titleText(reader, subject) : reader.first([head]);
  return dataField(head.name === 'geographic' ? '651' : '650', ' 4', ['a', text], ...levels);
}

function noteFields(reader: Reader): MarcField[] {
  const notes = [...at(reader.mods, 'note'), ...at(reader.mods, 'physicalDescription', 'note')];
  return notes
    .filter((note) => !reader.isTaken(note) && !LOCAL_NOTE.test(kindOf(note)))
    .flatMap((note) => dataField(NOTES.get(kindOf(note)) ?? '500', '  ', ...reader.pairs('a', [note])));
}

/** A book that has its own publisher and length is in a series, whatever it calls its host. */
function isPartOfHost(mods: XmlElement, genre: string): boolean {
  const hosts = at(mods, 'relatedItem').filter((item) => kindOf(item) === 'host');
  const extent = textOf(at(mods, 'physicalDescription', 'extent')[0]);
  const isWhole = at(mods, 'originInfo', 'publisher').length > 0 && /\d/.test(extent) && !isPageRange(extent);
  return (
    hosts.length > 0 &&
    !isWhole &&
    (at([...hosts, mods], 'part').length > 0 || /article|chapter|section|paper/i.test(genre))
  );
}

/** A MODS record as one of MARC 21. */
export function fromMods(mods: XmlElement, number: number): MarcRecord {
  const reader = new Reader(mods);
  const each = (tag: string, indicators: string, code: string, texts: readonly string[]): MarcField[] =>
    texts.flatMap((text) => dataField(tag, indicators, [code, text]));
  const statement = reader.first(at(mods, 'note').filter((note) => kindOf(note) === 'statementofresponsibility'));
  const genre = at(mods, 'genre').map(textOf).join();
  const isPart = isPartOfHost(mods, genre);
  const languages = at(
    at(mods, 'language').filter((language) => !language.attributes['objectPart']),
    'languageTerm',
  );
  const codes = reader.texts(languages.filter((term) => /^\s*[a-z]{3}\s*$/.test(textOf(term))));
  const id = reader.first(at(mods, 'recordInfo', 'recordIdentifier')) ?? mods.attributes['ID'];
  const fields = [
    ...(id ? [controlField('001', id)] : []),
    ...dataField('041', '0 ', ...codes.map((code): Pair => ['a', code])),
    ...titleFields(reader, statement),
    ...nameFields(reader, statement !== undefined),
    ...each('250', '  ', 'a', reader.texts(at(mods, 'originInfo', 'edition'))),
    ...(isPart ? [] : dataField('260', '  ', ...imprintPairs(reader, mods))),
    ...physicalField(reader),
    ...each('310', '  ', 'a', reader.texts(at(mods, 'originInfo', 'frequency').slice(0, 1))),
    ...each('520', '  ', 'a', reader.texts(at(mods, 'abstract'))),
    ...each('505', '0 ', 'a', reader.texts(at(mods, 'tableOfContents'))),
    ...noteFields(reader),
    ...at(mods, 'subject').flatMap((subject) => subjectField(reader, subject)),
    ...at(mods, 'relatedItem').flatMap((item) => relatedField(reader, item, isPart)),
    ...at(mods, 'classification').flatMap((number) => {
      const tag = CLASSES.get(kindOf(number, 'authority'));
      return tag ? each(tag, '  ', 'a', reader.texts([number])) : [];
    }),
    ...each('020', '  ', 'a', reader.identifiers(mods, 'isbn')),
    ...each('022', '  ', 'a', reader.identifiers(mods, 'issn')),
    ...each('024', '2 ', 'a', reader.identifiers(mods, 'ismn')),
    ...each('028', '02', 'a', [
      ...reader.identifiers(mods, 'issuenumber'),
      ...reader.identifiers(mods, 'musicpublisher'),
    ]),
    ...reader.identifiers(mods, 'doi').flatMap((doi) => dataField('024', '7 ', ['a', doi], ['2', 'doi'])),
    ...dataField('856', '40', ['u', reader.first(at(mods, 'location', 'url')) ?? reader.identifiers(mods, 'uri')[0]]),
    ...dataField('852', '  ', ['j', reader.first(at(mods, 'location', 'shelfLocator'))]),
  ];
  const resource = at(mods, 'typeOfResource')[0];
  const type = RESOURCES.find(([pattern]) => pattern.test(textOf(resource).trim()))?.[1];
  const isSerial = /continuing|serial/.test(at(mods, 'originInfo', 'issuance').map(textOf).join());
  const usual = resource?.attributes['manuscript'] ? 't' : /web ?(?:site|page)/i.test(genre) ? 'm' : 'a';
  const left = reader.left(mods, '');
  return {
    leader: `00000n${type ?? usual}${isPart ? 'a' : isSerial ? 's' : 'm'} a2200000 a 4500`,
    fields,
    number,
    line: mods.line,
    faults: [],
    hasStops: true,
    isUntranscribed: statement === undefined,
    aside: {
      format: 'mods',
      lines: left.map(([path, text]) => `${path}: ${text}`),
      unprinted: left.map(([path]) => path).filter((path) => !BOOKKEEPING.test(path)),
    },
  };
}
