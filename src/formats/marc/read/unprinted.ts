import type { Subfield } from '../field.js';
import { peek, type Flavour, type MarcFields } from './record.js';

interface Bookkeeping {
  /** Control numbers, coded data, class numbers, holdings and local fields. */
  readonly tags: RegExp;
  /** In any other field, as `tag$code`: links to other records, codes and dates of use. */
  readonly subfields: RegExp;
}

const BOOKKEEPING: Readonly<Record<Flavour, Bookkeeping>> = {
  marc21: {
    tags: /^(?:00\d|01[0-25-9]|029|03[0-9]|025|0[4-9]\d|263|33[6-8]|34\d|59\d|758|8[0-3]\d|85[0-5]|88[2-7]|89\d|9\d\d|[A-Z].*)$/,
    subfields: /\$[01459w]|^856\$[^uz3]|^022\$[lmyz]|^020\$z|^[17]\d\d\$e|^490\$l/,
  },
  unimarc: {
    tags: /^(?:00\d|0[2-9]\d|1\d\d|18\d|531|6[6-9]\d|80\d|830|85[02]|886|89\d|9\d\d|[A-Z].*)$/,
    subfields: /\$[013459]|^856\$[^uz]|^01\d\$[fgyz]|^2(?:00|25)\$z/,
  },
};

const isLocalLanguage = ({ code, value }: Subfield): boolean => code === 'a' && /\d/.test(value);

/** The names of a record's fields and subfields that were not taken and are not bookkeeping: `517`, `100 $q`. */
export function unprintedIn(fields: MarcFields, flavour: Flavour): string[] {
  const { tags, subfields } = BOOKKEEPING[flavour];
  return fields.list.flatMap((field) => {
    const { tag } = field;
    // A library's own code names a language that we cannot.
    if (tag === (flavour === 'unimarc' ? '101' : '041') && field.subfields.some(isLocalLanguage)) return `${tag} $a`;
    // FAST headings are cut by machine from the record's other headings.
    if (tags.test(tag) || peek(field, '2') === 'fast') return [];
    const left = fields.left(field).filter(({ code }) => !subfields.test(`${tag}$${code}`));
    if (left.length === 0) return [];
    const isPartlyRead = fields.isTouched(field) || (tag === '856' && !peek(field, 'u'));
    return isPartlyRead && !peek(field, '1') ? left.map(({ code }) => `${tag} $${code}`) : tag;
  });
}
