import { lookup } from '../../text/lookup.js';
import { elementsOf, type XmlElement } from '../common/xml.js';
import { dataField, type MarcField, type Pair } from '../marc/field.js';
import { roleOf } from '../marc/read/names.js';
import { at, kindOf, type Reader } from './elements.js';

const PHYSICAL_CODES = lookup({ ':': 'b', ';': 'c', '+': 'e' });

function mainTitle(parent: XmlElement): XmlElement | undefined {
  const infos = at(parent, 'titleInfo');
  return infos.find((info) => !kindOf(info)) ?? infos[0];
}

function titlePairs(reader: Reader, info: XmlElement | undefined): { skip: number; pairs: Pair[] } {
  const article = reader.first(at(info, 'nonSort'))?.replace(/[^'’-]$/, '$& ') ?? '';
  const parts = elementsOf(info).flatMap((part) =>
    /^part/.test(part.name) ? reader.pairs(part.name === 'partName' ? 'p' : 'n', [part]) : [],
  );
  const title = reader.first(at(info, 'title'));
  return {
    skip: article.length,
    pairs: [['a', title && article + title], ...parts, ...reader.pairs('b', at(info, 'subTitle'))],
  };
}

export function titleText(reader: Reader, parent: XmlElement): string {
  const { pairs } = titlePairs(reader, mainTitle(parent));
  return pairs.map(([code, text = '']) => (code === 'a' ? text : (code === 'b' ? ' : ' : '. ') + text)).join('');
}

export function titleFields(reader: Reader, statement: string | undefined): MarcField[] {
  const infos = at(reader.mods, 'titleInfo');
  const { skip, pairs } = titlePairs(reader, mainTitle(reader.mods));
  const other = (type: string): Pair[] =>
    titlePairs(
      reader,
      infos.find((info) => kindOf(info) === type),
    ).pairs;
  const material = reader.first(
    at(reader.mods, 'physicalDescription', 'form').filter((form) => kindOf(form, 'authority') === 'gmd'),
  );
  return [
    ...dataField('245', `1${skip > 0 && skip < 10 ? skip : ' '}`, ...pairs, ['h', material], ['c', statement]),
    ...dataField('242', '10', ...other('translated')),
    ...dataField('240', '10', ...other('uniform')),
  ];
}

/** `block` is the first figure of the tag. */
export function nameField(reader: Reader, name: XmlElement, block: string, ...more: readonly Pair[]): MarcField[] {
  const parts = (type: string): string[] => reader.texts(at(name, 'namePart').filter((part) => kindOf(part) === type));
  const [whole, ...lower] = parts('');
  if (/^co/.test(kindOf(name))) {
    const tag = block + (kindOf(name) === 'conference' ? '11' : '10');
    return dataField(tag, '2 ', ['a', whole], ...lower.map((unit): Pair => ['b', unit]), ...more);
  }
  const inverted = [parts('family').join(' '), parts('given').join(' ')].filter(Boolean).join(', ');
  const text = inverted || [whole, ...lower].join(', ') || reader.first(at(name, 'displayForm'));
  const [, plain = text, fuller] = /^(.+,.+) (\(.+\))$/.exec(text ?? '') ?? [];
  const added: Pair[] = [
    ['q', fuller],
    ['c', parts('termsofaddress').join(', ')],
    ['d', parts('date')[0]],
  ];
  return plain ? dataField(`${block}00`, '1 ', ['a', plain], ...added, ...more) : [];
}

export function nameFields(reader: Reader, isStated: boolean): MarcField[] {
  const names = at(reader.mods, 'name');
  const rolesOf = (name: XmlElement): string[] => reader.texts(at(name, 'role', 'roleTerm'));
  // Where nothing says what the persons did, they are the authors.
  const isPlain = !isStated && names.every((name) => rolesOf(name).length === 0 && !name.attributes['usage']);
  const main =
    names.find((name) => kindOf(name, 'usage') === 'primary') ??
    names.find((name) => rolesOf(name).some((role) => /^(?:aut|author|cre|creator)\.?$/i.test(role))) ??
    names.find((name) => !isStated && !/^co/.test(kindOf(name)) && !rolesOf(name).some(roleOf));
  return names.flatMap((name) =>
    nameField(
      reader,
      name,
      name === main ? '1' : '7',
      ...(isPlain ? ['author'] : rolesOf(name)).map((role): Pair => ['e', role]),
    ),
  );
}

export function yearIn(reader: Reader, origins: readonly XmlElement[]): string | undefined {
  const dates =
    ['dateIssued', 'dateCreated', 'copyrightDate', 'dateCaptured']
      .map((name) => at(origins, name))
      .find((all) => all.length > 0) ?? [];
  const [typed, start, end] = [
    dates.filter((date) => !date.attributes['encoding'] && !date.attributes['point']),
    dates.filter((date) => kindOf(date, 'point') !== 'end'),
    dates.filter((date) => kindOf(date, 'point') === 'end'),
  ].map((all) => reader.first(all));
  const [from, to] = [start, end].map((date) => /^\d{4}/.exec(date ?? '')?.[0] ?? date);
  return typed ?? (to && to !== from ? `${from ?? ''}-${to === '9999' ? '' : to}` : from);
}

export function imprintPairs(reader: Reader, parent: XmlElement): Pair[] {
  const origins = at(parent, 'originInfo').filter((origin) => /^(?:|publication)$/.test(kindOf(origin, 'eventType')));
  const places = at(origins, 'place', 'placeTerm').filter((term) => kindOf(term) !== 'code');
  const publishers = [...at(origins, 'publisher'), ...at(origins, 'agent', 'namePart')];
  const pairs: Pair[] = [
    ...reader.pairs('a', places),
    ...reader.pairs('b', publishers),
    ['c', yearIn(reader, origins)],
  ];
  // The usual stylesheet takes the opening bracket off the first place, and leaves the closing one.
  const isUnopened = /^[^[]*\]/.test(pairs.map(([, text]) => text).join());
  return pairs.map(([code, text], index) => [code, index === 0 && isUnopened ? `[${text ?? ''}` : text]);
}

export function physicalField(reader: Reader): MarcField[] {
  const extent = reader.first(at(reader.mods, 'physicalDescription', 'extent')) ?? '';
  const [count, ...rest] = extent.split(/ ([:;+]) /);
  const pairs = rest.flatMap((text, index): Pair[] =>
    index % 2 ? [[PHYSICAL_CODES.get(rest[index - 1] ?? '') ?? 'a', text]] : [],
  );
  return dataField('300', '  ', ['a', count], ...pairs);
}
