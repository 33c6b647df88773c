import { INITIALS } from '../../names/initials.js';
import { exact } from '../../text/pattern.js';
import { controlField, dataField, fieldLine, type MarcField, type Pair } from '../marc/field.js';
import { MarcFields, peek, type MarcRecord } from '../marc/read/record.js';

// IRBIS keeps RUSMARC's tags, but has subfields of its own in any order, and its own fields for sets, hosts and issues.

/** Fields that only need their subfields renamed and put in order: `tag: new tag, old and new codes`. */
const RENAMED: Readonly<Record<string, readonly [tag: string, codes: string]>> = {
  '011': ['011', 'aa'],
  205: ['205', 'aa bb ff'],
  210: ['210', 'aa 4a xa ya cc dd 1e tg'],
  225: ['225', 'aa ee ff hh ii xx vv'],
  230: ['230', 'aa'],
  239: ['337', 'aa'],
  300: ['300', 'aa'],
  314: ['314', 'aa'],
  320: ['320', 'aa'],
  327: ['300', 'aa'],
  328: ['328', 'ab nc be'],
  331: ['330', 'aa'],
  337: ['337', 'aa ea'],
  430: ['430', 'at cx'],
  440: ['440', 'at cx'],
  454: ['454', 'at'],
  600: ['600', 'aa bb gg ff'],
  601: ['601', 'aa bb'],
  606: ['606', 'aa bx cx dx gy ey oy hz'],
  607: ['607', 'aa bx cx dx gy ey oy hz'],
  610: ['610', 'aa'],
  621: ['686', 'aa'],
  675: ['675', 'aa'],
  676: ['676', 'aa'],
  686: ['686', 'aa'],
  710: ['710', 'aa bb cc dd ff ee'],
  711: ['711', 'aa bb cc dd ff ee'],
  962: ['712', 'aa bb cc dd ff ee'],
  971: ['711', 'aa dd ff ee'],
  912: ['300', 'aa'],
  951: ['856', 'iu'],
};

/** Codes, copies, loans, courses that use the book, and the system's own notes. */
const BOOKKEEPING = /^(?:0(?:0\d|2\d|[5-9]\d)|1\d\d|69\d|8\d\d|9(?:0\d|1[0-19]|20|3[1-9]|4\d|5[01]|64|9\d)|\d{4})$/;

/** Switches for printing, links to authority records, and forms for sorting. */
const SWITCHES = /[u3479!?()]/;

// A value chosen from a menu may keep its code: `a-ил.`
const MENU_CODE = /^[a-z][-=]/;

const WITH_INITIALS = exact`^(.+?),? (${INITIALS})$`;

/** A field inside a link, if it has anything to say. */
const embedded = (tag: string, ...pairs: readonly Pair[]): Pair[] =>
  pairs.some(([, value]) => value) ? [['1', `${tag}1 `], ...pairs] : [];

class Converter {
  private readonly fields: MarcFields;

  constructor(private readonly record: MarcRecord) {
    this.fields = new MarcFields(record.fields);
  }

  /** `codes` lists each subfield's own code and its new one, in their new order. */
  private pairs(field: MarcField | undefined, codes: string): Pair[] {
    return codes
      .split(' ')
      .flatMap(([from = '', to = '']) => this.fields.values(field, from).map((value): Pair => [to, value]));
  }

  private text(tag: string, code = 'a'): string | undefined {
    return this.fields.one(this.fields.first(tag), code);
  }

  private title(designation: string | undefined): MarcField[] {
    const { fields } = this;
    const main = fields.first('200');
    const own = this.pairs(main, 'aa');
    const parts = fields.all('923').flatMap((field) => this.pairs(field, 'hh ii kh li'));
    const parallel = fields.all('510').flatMap((field) => this.pairs(field, 'dd'));
    // With no set to stand under, the volume's number is a part of its title.
    const label: Pair[] = fields.first('461') ? [] : this.pairs(main, 'vh');
    const pairs = [...own, ...label, ...parts, ...this.pairs(main, 'bb'), ...parallel, ...this.pairs(main, 'ee ff gg')];
    return own.length === 0 && designation
      ? dataField('200', '0 ', ['a', designation], ...pairs)
      : dataField('200', '1 ', ...pairs);
  }

  private physical(): MarcField[] {
    const { fields } = this;
    const field = fields.first('215');
    const count = fields.one(field, 'a');
    const unit = fields.one(field, '1')?.replace(MENU_CODE, '') ?? (/[\d\]IVXL]$/.test(count ?? '') ? 'с.' : '');
    const details = fields.values(field, 'c078').map((term) => term.replace(MENU_CODE, ''));
    const added = [fields.one(field, 'e'), fields.one(field, '2')].filter(Boolean).join(' ');
    return dataField(
      '215',
      '  ',
      ['a', count && `${count} ${unit}`.trim()],
      ['c', details.join(', ')],
      ['d', fields.one(field, 'd')],
      ['e', added],
    );
  }

  private numbers(): MarcField[] {
    const { fields } = this;
    const numbers = fields.all('010').flatMap((field) => {
      const price = fields.one(field, 'd');
      // A price with no currency is in roubles.
      const currency = fields.one(field, 'c') ?? (/\d$/.test(price ?? '') ? 'р.' : '');
      return dataField('010', '  ', ...this.pairs(field, 'aa bb'), ['d', price && `${price} ${currency}`.trim()]);
    });
    return [...numbers, ...dataField('010', '  ', ['9', /^\d[\d ]*/.exec(this.text('215', 'x') ?? '')?.[0]])];
  }

  private persons(): MarcField[] {
    const { fields } = this;
    return fields.all('700', '701', '702', '961').flatMap((field) => {
      // `220 Сост.`
      const role = fields.values(field, '456').flatMap((value): Pair[] => [['4', /^\d{3}/.exec(value)?.[0] ?? value]]);
      // Field 961 names those responsible for the whole set, and subfield Z the one that it goes under.
      const isHeading = fields.one(field, 'z') !== undefined && !fields.first('700');
      const tag = field.tag !== '961' ? field.tag : isHeading ? '700' : role.length > 0 ? '702' : '701';
      return dataField(tag, ' 1', ...this.pairs(field, 'aa bb gg 1c cc ff'), ...role);
    });
  }

  /** The works inside a book (330, 922, 925), or the articles of an issue (922). */
  private contents(): MarcField[] {
    const { fields } = this;
    const works = fields.all('922', '925', '330').flatMap((field) => {
      const title = fields.values(field, field.tag === '925' ? 'va' : 'c').join(' : ');
      const authors = fields.values(field, field.tag === '925' ? 'f2' : 'f23');
      const statement = fields.one(field, 'g') ?? authors.join(', ');
      const text = [[title, ...fields.values(field, 'e')].join(' : '), statement].filter(Boolean).join(' / ');
      return title ? { text, authors } : [];
    });
    const author = (name: string): MarcField[] => {
      const [, family = name, initials] = WITH_INITIALS.exec(name) ?? [];
      return dataField('464', ' 0', ...embedded('700', ['a', family], ['b', initials]));
    };
    return [
      ...dataField('327', '1 ', ...works.map(({ text }): Pair => ['a', text])),
      ...works.flatMap(({ authors }) => authors.flatMap(author)),
    ];
  }

  private set(designation: string | undefined): MarcField[] {
    const { fields } = this;
    const field = fields.first('461');
    const years = [...new Set(fields.values(field, 'hz'))].join('-');
    const [family, given] = (fields.first('700', '961') ? '' : (fields.one(field, 'x') ?? '')).split(/,? (.*)/);
    return [
      ...dataField(
        '461',
        ' 0',
        ...embedded('200', ...this.pairs(field, 'ca ee ff'), ['v', field && designation]),
        ...embedded('205', ...this.pairs(field, 'pa')),
        ...embedded('210', ...this.pairs(field, 'da gc'), ['d', years]),
      ),
      ...dataField('700', ' 1', ['a', family], ['b', given]),
      ...dataField('225', '1 ', ...this.pairs(fields.first('046'), 'aa')),
    ];
  }

  private hosts(): MarcField[] {
    const { fields } = this;
    const [first] = fields.all('463');
    const more = fields.first('963');
    const title = [...this.pairs(first, 'ca'), ...this.pairs(more, 'ee ff')];
    const issues = fields
      .all('463')
      .filter((field) => field === first || (peek(field, 'c') ?? peek(first, 'c')) === peek(first, 'c'));
    const isSerial = !peek(first, 'g');
    if (isSerial) fields.take(first, 'd');
    const place = isSerial ? [] : this.pairs(first, 'da gc');
    const located = issues.flatMap((field) => {
      const year = fields.one(field, 'j') ?? peek(first, 'j');
      const numbers = fields
        .values(field, 'vhk')
        .map((text) => text.replace(/^N ?(?=\d)/, '№ '))
        .join(', ');
      const pages = fields.one(field, 's');
      fields.take(field, 'cw1');
      return dataField(
        '463',
        ' 0',
        ...embedded('200', ['a', numbers], ['v', pages && (/^[\d\p{Pd}, ]+$/u.test(pages) ? `С. ${pages}` : pages)]),
        ...embedded('205', ...this.pairs(more, 'pa')),
        ...embedded('210', ...place, ['d', year]),
      );
    });
    return first ? [...dataField('461', ' 0', ...embedded('200', ...title)), ...located] : [];
  }

  /** A journal's issue is a volume of it. */
  private issue(): { designation: string; fields: MarcField[] } {
    const [journal, year, volume, number] = ['933', '934', '935', '936'].map((tag) => this.text(tag));
    const numbers = [year, volume && `т. ${volume}`, number && (/^\d/.test(number) ? `№ ${number}` : number)];
    return { designation: numbers.filter(Boolean).join(', '), fields: dataField('461', ' 0', ['0', journal]) };
  }

  convert(): MarcRecord {
    const { fields, record } = this;
    const sheet = this.text('920')?.toUpperCase() ?? '';
    const issue = sheet.startsWith('NJ') ? this.issue() : undefined;
    // In an issue, field 463 names the volumes that it is bound in.
    const isPart = !issue && fields.first('463') !== undefined;
    if (issue) fields.gather('463', 'w');
    const isVolume = !isPart && fields.first('461') !== undefined;
    const designation = issue?.designation ?? (isVolume ? this.text('200', 'v') : undefined);
    const id = this.text('903') ?? peek(fields.first('001'));
    const review = fields.all('470').find((field) => /^рец/i.test(peek(field, '0') ?? ''));
    const converted = [
      ...(id ? [controlField('001', id)] : []),
      // The field is there even when empty, since it shows the record to be RUSMARC.
      { tag: '101', indicators: '0 ', subfields: fields.gather('101', 'a').map((value) => ({ code: 'a', value })) },
      ...this.title(designation),
      ...this.physical(),
      ...this.numbers(),
      ...this.persons(),
      ...this.contents(),
      ...(issue?.fields ?? (isPart ? this.hosts() : this.set(designation))),
      ...dataField('470', ' 1', ...this.pairs(review, 'ct ff')),
      ...fields.list.flatMap((field) => {
        const [tag, codes] = (Object.hasOwn(RENAMED, field.tag) && RENAMED[field.tag]) || [];
        // Subfield 4 of 210 is the place as it prints, which serves where subfield A does not name it.
        const needed = peek(field, 'a') ? codes?.replace('4a ', '') : codes;
        return tag && needed ? dataField(tag, ' 1', ...this.pairs(field, needed)) : [];
      }),
    ];
    const left = fields.list.filter((field) => fields.left(field).length > 0);
    const unprinted = left
      .filter(({ tag }) => !BOOKKEEPING.test(tag))
      .flatMap((field) => {
        const codes = fields
          .left(field)
          .map(({ code }) => code)
          .filter((code) => !SWITCHES.test(code));
        return fields.isTouched(field) ? codes.map((code) => `${field.tag} ^${code.toUpperCase()}`) : field.tag;
      });
    const type = /^[a-m]/.exec(peek(fields.first('900'), 't') ?? '')?.[0] ?? 'a';
    const level = isPart ? 'a2' : sheet === 'J' ? 's0' : (issue ?? isVolume) ? 'm2' : 'm0';
    return {
      ...record,
      leader: `00000n${type}${level} 2200000   450 `,
      fields: converted,
      aside: { format: 'irbis', lines: left.map(fieldLine), unprinted },
    };
  }
}

/** A record with the fields of IRBIS, and small codes of subfields, as one of RUSMARC. */
export const fromIrbis = (record: MarcRecord): MarcRecord => new Converter(record).convert();
