import { lookup } from '../../text/lookup.js';
import { joined } from '../common/text.js';
import { textOf, type XmlElement } from '../common/xml.js';
import { dataField, type MarcField, type Pair } from '../marc/field.js';
import { imprintPairs, titleText, yearIn } from './description.js';
import { at, kindOf, type Reader } from './elements.js';

const LINKS = lookup({ preceding: '780', succeeding: '785' });
const CAPTIONS = lookup({ volume: 'Vol.', 'issue number': 'no.', part: 'pt.', chapter: 'chap.' });

/** An article's place in its host, as field 773 words it. */
function locationText(reader: Reader, parts: readonly XmlElement[], year: string | undefined): string {
  const numbers = at(parts, 'detail')
    .filter((detail) => !/^page/.test(kindOf(detail)))
    .map((detail) => {
      const caption = reader.first(at(detail, 'caption'));
      return joined(' ', CAPTIONS.get(kindOf(detail)) ?? caption, reader.first(at(detail, 'number')));
    });
  const extents = at(parts, 'extent');
  const single = at(
    at(parts, 'detail').filter((detail) => /^page/.test(kindOf(detail))),
    'number',
  );
  const pages =
    reader.first(at(extents, 'list')) ??
    reader.texts([...at(extents, 'start'), ...at(extents, 'end'), ...single]).join('-');
  const date = reader.first(at(parts, 'date')) ?? year;
  const placed = joined(' ', numbers.join(', '), date && (numbers.length > 0 ? `(${date})` : date));
  return joined(', ', ...reader.texts(at(parts, 'text')), placed, pages && `p. ${pages}`);
}

const givenFirst = (a: XmlElement, b: XmlElement): number =>
  Number(kindOf(b) === 'given') - Number(kindOf(a) === 'given');

const issnPairs = (reader: Reader, item: XmlElement): Pair[] =>
  reader.identifiers(item, 'issn').map((number) => ['x', number]);

function hostField(reader: Reader, item: XmlElement): MarcField[] {
  const imprint = imprintPairs(reader, item);
  const [places, names, [year] = []] = ['a', 'b', 'c'].map((code) =>
    imprint.flatMap(([own, text]) => (own === code && text) || []),
  );
  const published = joined(' : ', places?.join(' ; '), ...(names ?? []));
  const isSerial = /continuing|serial|journal|periodical|newspaper/.test(
    [...at(item, 'originInfo', 'issuance'), ...at(item, 'genre')].map(textOf).join(),
  );
  const editors = at(item, 'name').flatMap((name) => reader.texts(at(name, 'namePart').sort(givenFirst)).join(' '));
  return dataField(
    '773',
    '0 ',
    ['7', isSerial ? 'nnas' : undefined],
    ['t', joined(' / ', titleText(reader, item), editors.join(', '))],
    ['d', places?.length ? published : undefined],
    ['g', locationText(reader, at([item, reader.mods], 'part'), year ?? yearIn(reader, at(reader.mods, 'originInfo')))],
    ...issnPairs(reader, item),
    ...reader.identifiers(item, 'isbn').map((number): Pair => ['z', number]),
  );
}

/** A series, a work inside, an earlier or later title, or the host if the record `isPart` of it. */
export function relatedField(reader: Reader, item: XmlElement, isPart: boolean): MarcField[] {
  const type = kindOf(item);
  if (type === 'series' || (type === 'host' && !isPart))
    return dataField(
      '490',
      '0 ',
      ['a', titleText(reader, item)],
      ...issnPairs(reader, item),
      ...reader.pairs('v', at(item, 'part', 'detail', 'number')),
    );
  if (type === 'constituent') return dataField('505', '0 ', ['a', titleText(reader, item)]);
  if (LINKS.has(type))
    return dataField(LINKS.get(type) ?? '', '00', ['t', titleText(reader, item)], ...issnPairs(reader, item));
  return type === 'host' ? hostField(reader, item) : [];
}
