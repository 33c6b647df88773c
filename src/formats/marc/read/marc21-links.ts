import type { RawMap } from '../../../model/record/index.js';
import { parsePerson } from '../../../names/read.js';
import type { Fields } from '../../common/fields.js';
import type { MarcField } from '../field.js';
import { LINKING_FIELDS } from '../tables.js';
import { isPageRange, publicationArea } from './areas.js';
import { locationOf } from './designation.js';
import type { Parent, Source } from './mapped.js';
import { bare, elementsOf, type Trim } from './punctuation.js';
import { peek, peekAll, type MarcFields } from './record.js';
import { kindByMark, titleArea } from './title.js';
import { compact } from './values.js';

const RELATIONS = new Map([
  ...Object.entries(LINKING_FIELDS).map(([relation, [tag, indicator]]) => [tag + indicator, relation] as const),
  // "Changed back to" has no relation of its own. To be replaced or absorbed "in part" stays under `extra`.
  ['7858', 'continuedBy'],
]);

/** Fields 760-785: earlier, later and companion titles. */
export function relatedIn(fields: MarcFields, trim: Trim): RawMap[] {
  const merged = fields.all('785').filter(({ indicators }) => indicators[1] === '7');
  return fields.all('760', '762', '765', '767', '770', '772', '775', '777', '780', '785').flatMap((field) => {
    const relation = RELATIONS.get(field.tag + (field.tag < '780' ? ' ' : field.indicators.charAt(1)));
    // Indicator 1 means that field 580 has the note.
    const isNoted = field.indicators[0] === '1' && fields.first('580');
    // The companions of a title are noted only where the record asks for it.
    const isAsked = field.indicators[0] === '0' || /^7(?:65|7[02]|8)/.test(field.tag);
    if (!relation || isNoted || !isAsked || !(peek(field, 't') ?? peek(field, 's'))) return [];
    const title = trim(fields.text(field, peek(field, 't') ? 'at' : 'as') ?? '');
    // Of the titles in a merger, the last is what they became.
    const as = merged.length > 1 && field === merged.at(-1) ? 'toBecome' : relation;
    return [{ as, title, issn: bare(fields.one(field, 'x') ?? '') }];
  });
}

/** `Place : Publisher, 1968`, which a link holds in one subfield. */
function imprintIn(text: string): Fields {
  const [, before = text, year] = /^(?:(.*), )?([[c©]{0,2}\d{3}[^,:]*)$/.exec(text) ?? [];
  const pieces = year === text ? [] : before.split(/ ?([:;]) /);
  const subfields = pieces.flatMap((value, index) =>
    index % 2 === 1 ? [] : [{ code: pieces[index - 1] === ':' ? 'b' : 'a', value }],
  );
  const elements = elementsOf([...subfields, { code: 'c', value: year ?? '' }], { marks: {}, hasStops: false });
  return publicationArea(elements, ['a', 'b', 'c']);
}

/** `24:4<235`: volume, issue and first page. */
function enumerationIn(text: string | undefined): Fields {
  const [numbers, pages] = text?.split('<') ?? [];
  const [volume, ...issue] = numbers?.split(':') ?? [];
  return { volume, issue: issue.join(':'), pages };
}

function describeParent(field: MarcField, fields: MarcFields, trim: Trim): Fields {
  const value = trim(fields.one(field, 't') ?? fields.one(field, 's') ?? fields.one(field, 'p') ?? '');
  const rules = { marks: {}, inner: { a: ':=/' }, hasStops: false };
  const title = titleArea(elementsOf([{ code: 'a', value }], rules), kindByMark);
  const name = bare(fields.one(field, 'a') ?? '');
  const isPerson = peek(field, '7')?.startsWith('p') ?? (/^[^.,]+, /.test(name) || 'family' in parsePerson(name));
  return {
    ...(name && !value ? { title: name } : { [isPerson ? 'author' : 'body']: name, ...title }),
    edition: trim(fields.one(field, 'b') ?? ''),
    ...imprintIn(trim(fields.one(field, 'd') ?? '')),
    series: fields.values(field, 'k').map((text) => trim(text).replace(/^\((.*)\)$/, '$1')),
    issn: fields.values(field, 'x').map(bare),
    isbn: fields.values(field, 'z').map(bare),
  };
}

/** Field 773: the host of an article, or the set of a volume. */
export function parentsIn({ leader, fields }: Source, trim: Trim): Parent[] {
  const extent = peek(fields.first('300'), 'a');
  const isWhole = extent === undefined ? fields.first('260', '264') !== undefined : !isPageRange(extent);
  // A whole book that names no place in the other item is no part of it: the link is to a package or a collection.
  const isPlaced = (field: MarcField): boolean =>
    leader[7] !== 'm' || /[bc]/.test(leader.charAt(19)) || Boolean(peek(field, 'g') ?? peek(field, 'q')) || !isWhole;
  return fields
    .all('773')
    .filter(isPlaced)
    .map((field): Parent => {
      const described = compact(describeParent(field, fields, trim));
      const ids = peekAll(field, 'w');
      const where = fields.values(field, 'g').map(trim).join(', ');
      const location = where ? locationOf(where) : compact(enumerationIn(fields.one(field, 'q')));
      if (leader[7] === 'm' && !location['pages'] && (leader[19] === 'b' || leader[19] === 'c' || where)) {
        return { kind: 'set', ids, fields: described, designation: where || undefined };
      }
      const level = peek(field, '7')?.[3];
      const isSerial = level ? level === 's' : leader[7] === 'b' || described['issn'] || location['issue'];
      const type = isSerial ? 'journal' : level || described['isbn'] || described['publisher'] ? 'book' : undefined;
      // The years of a whole journal give way to that of the issue.
      const { year, ...host } = described;
      return { kind: 'host', ids, fields: { type, ...host, ...(!location['date'] && { year }), ...location } };
    });
}
