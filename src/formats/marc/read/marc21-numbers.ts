import type { RawMap } from '../../../model/record/index.js';
import type { Fields } from '../../common/fields.js';
import type { MarcField } from '../field.js';
import { standardNumber } from './areas.js';
import { bare, withoutMark } from './punctuation.js';
import { isDoiField, peek, type MarcFields } from './record.js';
import { distinct } from './values.js';

// What subfield $3 calls a link that leads to less than the item.
const OF_PART =
  /sample|excerpt|contents|description|biograph|cover|review|abstract|summary|finding aid|inhalt|sommaire|обложк|оглавл|содерж|სარჩევ|ყდა/i;

const leadsToWhole = (field: MarcField): boolean =>
  field.indicators[1] !== '2' && !OF_PART.test(peek(field, '3') ?? '') && Boolean(peek(field, 'u'));

/** Standard numbers, prices, the address, classes and the shelfmark. */
export function numbersIn(fields: MarcFields): Fields {
  const parts = (field: MarcField, code: string): string[] => fields.values(field, code).map(withoutMark);
  const numbered = (field: MarcField): RawMap[] =>
    parts(field, 'a').map((text) => standardNumber(bare(text), parts(field, 'q'), parts(field, 'c').join(' ')));
  const isbns = fields.all('020');
  const issn = fields.gather('022', 'a').map((number, index) => ({
    number,
    keyTitle: index === 0 ? fields.text(fields.first('222'), 'ab') : undefined,
  }));
  return {
    isbn: isbns.flatMap(numbered),
    issn,
    ismn: fields
      .all('024')
      .filter(({ indicators }) => indicators[0] === '2')
      .flatMap(numbered),
    tradeNumber: fields.all('028').flatMap((field) =>
      parts(field, 'a').map((number) => ({
        number,
        label: parts(field, 'b').join(' '),
        qualifier: parts(field, 'q').join(' ; '),
      })),
    ),
    price: isbns.flatMap((field) => (peek(field, 'a') || peek(field, 'z') ? [] : parts(field, 'c'))),
    doi: fields.oneWhere('024', 'a', isDoiField),
    url: fields.oneWhere('856', 'u', leadsToWhole),
    classes: distinct(fields.all('080', '082', '084').flatMap((field) => fields.one(field, 'a') ?? [])),
    shelfmark: fields.text(fields.first('852'), 'khijm'),
  };
}
