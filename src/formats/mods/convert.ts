import { lookup } from '../../text/lookup.js';
import { elementsOf, textOf, type XmlElement } from '../common/xml.js';
import { isPageRange } from '../marc/read/areas.js';
import { roleOf } from '../marc/read/names.js';
import { tidy, type MarcRecord } from '../marc/read/record.js';
import { controlField, dataField, type MarcField, type Pair } from '../marc/tables.js';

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
const LINKS = lookup({ preceding: '780', succeeding: '785' });
const SUBDIVISIONS = lookup({ topic: 'x', geographic: 'z', temporal: 'y', genre: 'v', occupation: 'x' });
const CAPTIONS = lookup({ volume: 'Vol.', 'issue number': 'no.', part: 'pt.', chapter: 'chap.' });

const BOOKKEEPING =
  /^(?:recordInfo|typeOfResource|genre|classification|identifier|extension|location\/holding)|(?:issuance|placeTerm|languageTerm|form|internetMediaType|digitalOrigin|nameIdentifier|geographicCode|affiliation|roleTerm|dateIssued)$/;

const kindOf = ({ attributes }: XmlElement, name = 'type'): string =>
  attributes[name]?.toLowerCase().replaceAll(' ', '') ?? '';

/** The elements along a path of names. */
const at = (parents: XmlElement | readonly XmlElement[] | undefined, ...path: readonly string[]): XmlElement[] =>
  path.reduce<XmlElement[]>(
    (found, name) => found.flatMap((parent) => elementsOf(parent, name)),
    [parents ?? []].flat(),
  );

class Converter {
  private readonly taken = new Set<XmlElement>();

  constructor(private readonly mods: XmlElement) {}

  private texts(elements: readonly XmlElement[]): string[] {
    for (const element of elements) this.taken.add(element);
    return elements.map((element) => tidy(textOf(element)).replace(/ +/g, ' ')).filter(Boolean);
  }

  private first(elements: readonly XmlElement[]): string | undefined {
    return this.texts(elements.filter((element) => textOf(element).trim()).slice(0, 1))[0];
  }

  private pairs(code: string, elements: readonly XmlElement[]): Pair[] {
    return this.texts(elements).map((text) => [code, text]);
  }

  private titleOf(info: XmlElement | undefined): { skip: number; pairs: Pair[] } {
    const article = this.first(at(info, 'nonSort'))?.replace(/[^'’-]$/, '$& ') ?? '';
    const parts = elementsOf(info).flatMap((part) =>
      /^part/.test(part.name) ? this.pairs(part.name === 'partName' ? 'p' : 'n', [part]) : [],
    );
    const title = this.first(at(info, 'title'));
    return {
      skip: article.length,
      pairs: [['a', title && article + title], ...parts, ...this.pairs('b', at(info, 'subTitle'))],
    };
  }

  private titleText(parent: XmlElement): string {
    const infos = at(parent, 'titleInfo');
    const { pairs } = this.titleOf(infos.find((info) => !kindOf(info)) ?? infos[0]);
    return pairs.map(([code, text = '']) => (code === 'a' ? text : (code === 'b' ? ' : ' : '. ') + text)).join('');
  }

  private titles(statement: string | undefined): MarcField[] {
    const infos = at(this.mods, 'titleInfo');
    const { skip, pairs } = this.titleOf(infos.find((info) => !kindOf(info)) ?? infos[0]);
    const other = (type: string): Pair[] => this.titleOf(infos.find((info) => kindOf(info) === type)).pairs;
    const material = this.first(
      at(this.mods, 'physicalDescription', 'form').filter((form) => kindOf(form, 'authority') === 'gmd'),
    );
    return [
      ...dataField('245', `1${skip > 0 && skip < 10 ? skip : ' '}`, ...pairs, ['h', material], ['c', statement]),
      ...dataField('242', '10', ...other('translated')),
      ...dataField('240', '10', ...other('uniform')),
    ];
  }

  /** `block` is the first figure of the tag. */
  private name(name: XmlElement, block: string, ...more: readonly Pair[]): MarcField[] {
    const parts = (type: string): string[] => this.texts(at(name, 'namePart').filter((part) => kindOf(part) === type));
    const [whole, ...lower] = parts('');
    if (/^co/.test(kindOf(name))) {
      const tag = block + (kindOf(name) === 'conference' ? '11' : '10');
      return dataField(tag, '2 ', ['a', whole], ...lower.map((unit): Pair => ['b', unit]), ...more);
    }
    const inverted = [parts('family').join(' '), parts('given').join(' ')].filter(Boolean).join(', ');
    const text = inverted || [whole, ...lower].join(', ') || this.first(at(name, 'displayForm'));
    const [, plain = text, fuller] = /^(.+,.+) (\(.+\))$/.exec(text ?? '') ?? [];
    const added: Pair[] = [
      ['q', fuller],
      ['c', parts('termsofaddress').join(', ')],
      ['d', parts('date')[0]],
    ];
    return plain ? dataField(`${block}00`, '1 ', ['a', plain], ...added, ...more) : [];
  }

  private names(isStated: boolean): MarcField[] {
    const names = at(this.mods, 'name');
    const rolesOf = (name: XmlElement): string[] => this.texts(at(name, 'role', 'roleTerm'));
    // Where nothing says what the persons did, they are the authors.
    const isPlain = !isStated && names.every((name) => rolesOf(name).length === 0 && !name.attributes['usage']);
    const main =
      names.find((name) => kindOf(name, 'usage') === 'primary') ??
      names.find((name) => rolesOf(name).some((role) => /^(?:aut|author|cre|creator)\.?$/i.test(role))) ??
      names.find((name) => !isStated && !/^co/.test(kindOf(name)) && !rolesOf(name).some(roleOf));
    return names.flatMap((name) =>
      this.name(
        name,
        name === main ? '1' : '7',
        ...(isPlain ? ['author'] : rolesOf(name)).map((role): Pair => ['e', role]),
      ),
    );
  }

  private year(origins: readonly XmlElement[]): string | undefined {
    const dates =
      ['dateIssued', 'dateCreated', 'copyrightDate', 'dateCaptured']
        .map((name) => at(origins, name))
        .find((all) => all.length > 0) ?? [];
    const [typed, start, end] = [
      dates.filter((date) => !date.attributes['encoding'] && !date.attributes['point']),
      dates.filter((date) => kindOf(date, 'point') !== 'end'),
      dates.filter((date) => kindOf(date, 'point') === 'end'),
    ].map((all) => this.first(all));
    const [from, to] = [start, end].map((date) => /^\d{4}/.exec(date ?? '')?.[0] ?? date);
    return typed ?? (to && to !== from ? `${from ?? ''}-${to === '9999' ? '' : to}` : from);
  }

  private imprint(parent: XmlElement): Pair[] {
    const origins = at(parent, 'originInfo').filter((origin) => /^(?:|publication)$/.test(kindOf(origin, 'eventType')));
    const places = at(origins, 'place', 'placeTerm').filter((term) => kindOf(term) !== 'code');
    const publishers = [...at(origins, 'publisher'), ...at(origins, 'agent', 'namePart')];
    const pairs: Pair[] = [...this.pairs('a', places), ...this.pairs('b', publishers), ['c', this.year(origins)]];
    // The usual stylesheet takes the opening bracket off the first place, and leaves the closing one.
    const isUnopened = /^[^[]*\]/.test(pairs.map(([, text]) => text).join());
    return pairs.map(([code, text], index) => [code, index === 0 && isUnopened ? `[${text ?? ''}` : text]);
  }

  private physical(): MarcField[] {
    const extent = this.first(at(this.mods, 'physicalDescription', 'extent')) ?? '';
    const [count, ...rest] = extent.split(/ ([:;+]) /);
    const codes = lookup({ ':': 'b', ';': 'c', '+': 'e' });
    const pairs = rest.flatMap((text, index): Pair[] =>
      index % 2 ? [[codes.get(rest[index - 1] ?? '') ?? 'a', text]] : [],
    );
    return dataField('300', '  ', ['a', count], ...pairs);
  }

  private subject(subject: XmlElement): MarcField[] {
    const [head, ...rest] = elementsOf(subject).filter(({ name }) => name !== 'geographicCode');
    if (!head) return [];
    if (head.name === 'cartographics') return dataField('255', '  ', ...this.pairs('a', at(head, 'scale')));
    if (head.name === 'hierarchicalGeographic') return dataField('651', ' 4', ...this.pairs('z', elementsOf(head)));
    const levels = rest.flatMap((level) =>
      SUBDIVISIONS.has(level.name) ? this.pairs(SUBDIVISIONS.get(level.name) ?? '', [level]) : [],
    );
    if (head.name === 'name') return this.name(head, '6', ...levels);
    const text = head.name === 'titleInfo' ? this.titleText(subject) : this.first([head]);
    return dataField(head.name === 'geographic' ? '651' : '650', ' 4', ['a', text], ...levels);
  }

  /** An article's place in its host, as field 773 words it. */
  private location(parts: readonly XmlElement[], year: string | undefined): string {
    const numbers = at(parts, 'detail')
      .filter((detail) => !/^page/.test(kindOf(detail)))
      .map((detail) => {
        const caption = this.first(at(detail, 'caption'));
        return [CAPTIONS.get(kindOf(detail)) ?? caption, this.first(at(detail, 'number'))].filter(Boolean).join(' ');
      });
    const extents = at(parts, 'extent');
    const single = at(
      at(parts, 'detail').filter((detail) => /^page/.test(kindOf(detail))),
      'number',
    );
    const pages =
      this.first(at(extents, 'list')) ??
      this.texts([...at(extents, 'start'), ...at(extents, 'end'), ...single]).join('-');
    const date = this.first(at(parts, 'date')) ?? year;
    const placed = [numbers.join(', '), date && (numbers.length > 0 ? `(${date})` : date)].filter(Boolean).join(' ');
    return [...this.texts(at(parts, 'text')), placed, pages && `p. ${pages}`].filter(Boolean).join(', ');
  }

  private identifiers(parent: XmlElement, type: string): string[] {
    return this.texts(at(parent, 'identifier').filter((each) => kindOf(each) === type && !each.attributes['invalid']));
  }

  private related(item: XmlElement, isPart: boolean): MarcField[] {
    const type = kindOf(item);
    const issn = (): Pair[] => this.identifiers(item, 'issn').map((number) => ['x', number]);
    if (type === 'series' || (type === 'host' && !isPart))
      return dataField(
        '490',
        '0 ',
        ['a', this.titleText(item)],
        ...issn(),
        ...this.pairs('v', at(item, 'part', 'detail', 'number')),
      );
    if (type === 'constituent') return dataField('505', '0 ', ['a', this.titleText(item)]);
    if (LINKS.has(type)) return dataField(LINKS.get(type) ?? '', '00', ['t', this.titleText(item)], ...issn());
    if (type !== 'host') return [];
    const imprint = this.imprint(item);
    const [places, names, [year] = []] = ['a', 'b', 'c'].map((code) =>
      imprint.flatMap(([own, text]) => (own === code && text) || []),
    );
    const published = [places?.join(' ; '), ...(names ?? [])].filter(Boolean).join(' : ');
    const isSerial = /continuing|serial|journal|periodical|newspaper/.test(
      [...at(item, 'originInfo', 'issuance'), ...at(item, 'genre')].map(textOf).join(),
    );
    const editors = at(item, 'name').flatMap((name) =>
      this.texts([
        ...at(name, 'namePart').toSorted((a, b) => Number(kindOf(b) === 'given') - Number(kindOf(a) === 'given')),
      ]).join(' '),
    );
    return dataField(
      '773',
      '0 ',
      ['7', isSerial ? 'nnas' : undefined],
      ['t', [this.titleText(item), editors.join(', ')].filter(Boolean).join(' / ')],
      ['d', places?.length ? published : undefined],
      [
        'g',
        this.location([...at(item, 'part'), ...at(this.mods, 'part')], year ?? this.year(at(this.mods, 'originInfo'))),
      ],
      ...issn(),
      ...this.identifiers(item, 'isbn').map((number): Pair => ['z', number]),
    );
  }

  private notes(): MarcField[] {
    const notes = [...at(this.mods, 'note'), ...at(this.mods, 'physicalDescription', 'note')];
    return notes
      .filter((note) => !this.taken.has(note) && !LOCAL_NOTE.test(kindOf(note)))
      .flatMap((note) => dataField(NOTES.get(kindOf(note)) ?? '500', '  ', ...this.pairs('a', [note])));
  }

  private left(element: XmlElement, path: string): [path: string, text: string][] {
    const children = elementsOf(element);
    const text = tidy(textOf(element));
    if (this.taken.has(element) || text === '') return [];
    if (children.length === 0) return [[path, text]];
    return children.flatMap((child) => this.left(child, path ? `${path}/${child.name}` : child.name));
  }

  convert(number: number): MarcRecord {
    const { mods } = this;
    const each = (tag: string, indicators: string, code: string, texts: readonly string[]): MarcField[] =>
      texts.flatMap((text) => dataField(tag, indicators, [code, text]));
    const statement = this.first(at(mods, 'note').filter((note) => kindOf(note) === 'statementofresponsibility'));
    const hosts = at(mods, 'relatedItem').filter((item) => kindOf(item) === 'host');
    const genre = at(mods, 'genre').map(textOf).join();
    const extent = textOf(at(mods, 'physicalDescription', 'extent')[0]);
    const isWhole = at(mods, 'originInfo', 'publisher').length > 0 && /\d/.test(extent) && !isPageRange(extent);
    const isPart =
      hosts.length > 0 &&
      !isWhole &&
      ([...at(hosts, 'part'), ...at(mods, 'part')].length > 0 || /article|chapter|section|paper/i.test(genre));
    const languages = at(
      at(mods, 'language').filter((language) => !language.attributes['objectPart']),
      'languageTerm',
    );
    const codes = this.texts(languages.filter((term) => /^\s*[a-z]{3}\s*$/.test(textOf(term))));
    const id = this.first(at(mods, 'recordInfo', 'recordIdentifier')) ?? mods.attributes['ID'];
    const fields = [
      ...(id ? [controlField('001', id)] : []),
      ...dataField('041', '0 ', ...codes.map((code): Pair => ['a', code])),
      ...this.titles(statement),
      ...this.names(statement !== undefined),
      ...each('250', '  ', 'a', this.texts(at(mods, 'originInfo', 'edition'))),
      ...(isPart ? [] : dataField('260', '  ', ...this.imprint(mods))),
      ...this.physical(),
      ...each('310', '  ', 'a', this.texts(at(mods, 'originInfo', 'frequency').slice(0, 1))),
      ...each('520', '  ', 'a', this.texts(at(mods, 'abstract'))),
      ...each('505', '0 ', 'a', this.texts(at(mods, 'tableOfContents'))),
      ...this.notes(),
      ...at(mods, 'subject').flatMap((subject) => this.subject(subject)),
      ...at(mods, 'relatedItem').flatMap((item) => this.related(item, isPart)),
      ...at(mods, 'classification').flatMap((number) => {
        const tag = CLASSES.get(kindOf(number, 'authority'));
        return tag ? each(tag, '  ', 'a', this.texts([number])) : [];
      }),
      ...each('020', '  ', 'a', this.identifiers(mods, 'isbn')),
      ...each('022', '  ', 'a', this.identifiers(mods, 'issn')),
      ...each('024', '2 ', 'a', this.identifiers(mods, 'ismn')),
      ...each('028', '02', 'a', [
        ...this.identifiers(mods, 'issuenumber'),
        ...this.identifiers(mods, 'musicpublisher'),
      ]),
      ...this.identifiers(mods, 'doi').flatMap((doi) => dataField('024', '7 ', ['a', doi], ['2', 'doi'])),
      ...dataField('856', '40', ['u', this.first(at(mods, 'location', 'url')) ?? this.identifiers(mods, 'uri')[0]]),
      ...dataField('852', '  ', ['j', this.first(at(mods, 'location', 'shelfLocator'))]),
    ];
    const resource = at(mods, 'typeOfResource')[0];
    const type = RESOURCES.find(([pattern]) => pattern.test(textOf(resource).trim()))?.[1];
    const isSerial = /continuing|serial/.test(at(mods, 'originInfo', 'issuance').map(textOf).join());
    const usual = resource?.attributes['manuscript'] ? 't' : /web ?(?:site|page)/i.test(genre) ? 'm' : 'a';
    const left = this.left(mods, '');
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
}

/** A MODS record as one of MARC 21. */
export const fromMods = (mods: XmlElement, number: number): MarcRecord => new Converter(mods).convert(number);
