import type { ItemType, RawMap } from '../../../model/record/index.js';
import type { MarcField } from '../tables.js';
import type { Fields } from '../../common/fields.js';
import { bibliographyOf, physicalArea, printerOf, publicationArea, standardNumber, technicalNotes } from './areas.js';
import { descriptionLanguage, languagesOf, type Mapped, type Source } from './mapped.js';
import { headingFields, subjectFields, type Trim } from './marc21-headings.js';
import { parentsIn, relatedIn } from './marc21-links.js';
import { bare, elementsOf, withoutMark, type AreaRules, type Element } from './punctuation.js';
import { peek, type MarcFields } from './record.js';
import { kindByMark, titleArea, withCredits, type TitleArea } from './title.js';
import { compact, distinct } from './values.js';

// Leader/06.
const TYPES: Readonly<Record<string, ItemType>> = {
  c: 'music',
  d: 'music',
  e: 'map',
  f: 'map',
  g: 'video',
  i: 'sound',
  j: 'sound',
  k: 'graphic',
  m: 'electronic',
  t: 'manuscript',
};

// The notes that read well without a display constant. The rest of 5XX, and local and private notes, go under `extra`.
const NOTES = '500 501 502 506 507 508 511 515 518 525 530 533 534 546 547 550 580 588'.split(' ');
const NOTE_CODES = '3abcdefghklmnoptxz';

// Field 588, by its first indicator.
const SOURCE_LABELS: Readonly<Record<string, string>> = { 0: 'Description based on: ', 1: 'Latest issue consulted: ' };

/** Leader/18 may say that punctuation is left out. Where it claims ISBD, the fields themselves must bear that out. */
function isPunctuated({ leader, fields }: Source): boolean {
  if (leader[18] === 'c' || leader[18] === 'n') return false;
  const inner = fields
    .all('245', '260', '264', '300')
    .flatMap(({ subfields }) => subfields.filter(({ code }) => code !== '6').slice(0, -1));
  return (
    inner.length === 0 ||
    inner.some(({ value }) => /[:;,/=،]$/.test(value)) ||
    /\.$/.test(fields.first('245')?.subfields.at(-1)?.value ?? '')
  );
}

class Marc21 {
  private readonly fields: MarcFields;
  private readonly hasStops: boolean;
  readonly trim: Trim;

  constructor(private readonly source: Source) {
    this.fields = source.fields;
    this.hasStops = isPunctuated(source);
    this.trim = this.hasStops ? bare : withoutMark;
  }

  private elements(field: MarcField | undefined, rules: Omit<AreaRules, 'hasStops'>): Element[] {
    const subfields = this.fields.take(field, Object.keys(rules.marks).join(''));
    return elementsOf(subfields, { ...rules, hasStops: this.hasStops });
  }

  private texts(tag: string, codes: string): string[] {
    return this.fields
      .all(tag)
      .map((field) => this.trim(this.fields.text(field, codes) ?? ''))
      .filter(Boolean);
  }

  title(field = this.fields.first('245')): TitleArea {
    const marks = { a: '', b: ':', c: '/', h: '', n: '.', p: '.', f: ':', g: ':', k: ':', s: ':' };
    const elements = this.elements(field, { marks, inner: { b: ':=', c: ';' } });
    return titleArea(elements, kindByMark);
  }

  /** The first statement of publication; failing that, of production or distribution. */
  imprintField(): MarcField | undefined {
    const stated = (kind: string): MarcField | undefined =>
      this.fields.all('264').find(({ indicators }) => indicators[1] === kind);
    return this.fields.first('260') ?? stated('1') ?? stated('0') ?? stated('2') ?? stated(' ');
  }

  publication(field = this.imprintField()): Fields {
    const marks = { a: ';', b: ':', c: ',', e: '', f: ':', g: ',' };
    const elements = this.elements(field, { marks, inner: { a: ';' } });
    const among = (codes: string): Element[] => elements.filter(({ code }) => codes.includes(code));
    return { ...publicationArea(among('abc'), ['a', 'b', 'c']), printer: printerOf(among('efg'), ['e', 'f', 'g']) };
  }

  /** What the other 264 fields add: the printer, and the copyright year where there is no other. */
  completed(publication: Fields): Fields {
    const [made, copyright] = ['3', '4'].map((kind) =>
      this.fields.all('264').find(({ indicators }) => indicators[1] === kind),
    );
    return {
      ...publication,
      ...(made && { printer: printerOf(this.elements(made, { marks: { a: ';', b: ':', c: ',' } }), ['a', 'b', 'c']) }),
      year: publication['year'] ?? this.trim(this.fields.one(copyright, 'c') ?? ''),
    };
  }

  edition(): RawMap | string | undefined {
    const [first, ...rest] = this.fields.all('250').map((field) => {
      const elements = this.elements(field, { marks: { a: '', b: '/' }, inner: { b: '=/;' } });
      const marked = (marks: string): string[] =>
        elements
          .slice(1)
          .filter(({ mark }) => marks.includes(mark))
          .map(({ text }) => text);
      return compact({
        text: elements[0]?.text,
        parallel: marked('='),
        responsibility: marked('/;'),
        additional: marked(',:'),
      });
    });
    const edition = compact({ ...first, ...(rest.length > 0 && { additional: rest }) });
    const { text } = edition;
    return Object.keys(edition).length === 1 && typeof text === 'string' && !/^\[?\d+\]?$/.test(text) ? text : edition;
  }

  physical(): Fields {
    const elements = this.elements(this.fields.first('300'), { marks: { a: '', f: '', b: ':', c: ';', e: '+' } });
    const joined = elements.flatMap((element, index): Element[] => {
      const unit = elements[index + 1];
      if (element.code === 'f') return [];
      return [unit?.code === 'f' ? { ...element, text: `${element.text} ${unit.text}` } : element];
    });
    return physicalArea(joined, ['a', 'b', 'c', 'e']);
  }

  series(): RawMap[] {
    return this.fields.all('440', '490').flatMap((field) => {
      const marks = { a: '.', n: '.', p: '.', x: ',', v: ';' };
      const statements: { elements: Element[]; issn?: string; number?: string }[] = [];
      for (const element of this.elements(field, { marks, inner: { a: ':=/' } })) {
        let current = statements.at(-1);
        const isTitle = !'xv'.includes(element.code);
        if (!current || (isTitle && (current.number ?? current.issn) && element.mark !== '=')) {
          statements.push((current = { elements: [] }));
        }
        if (isTitle) current.elements.push(element);
        else if (element.code === 'x') current.issn ??= element.text.replace(/^ISSN /, '');
        else current.number = current.number ? `${current.number}, ${element.text}` : element.text;
      }
      const kindOf = (element: Element): ReturnType<typeof kindByMark> =>
        element.code === 'a' && element.mark === '.' ? 'part' : kindByMark(element);
      return statements.map(({ elements, ...numbers }) => {
        const { works: _, ...title } = titleArea(elements, (element) =>
          kindOf(element.mark === ';' ? { ...element, mark: '.' } : element),
        );
        return { ...title, ...numbers };
      });
    });
  }

  notes(): Fields {
    const { fields, trim } = this;
    const [references, ...others] = this.texts('504', 'a');
    const technical = technicalNotes(this.texts('538', 'a'));
    const isBegun = (field: MarcField): boolean => field.tag === '362' && field.indicators[0] === '1';
    const notes = fields.list
      .filter((field) => (NOTES.includes(field.tag) && (field.tag !== '502' || peek(field, 'a'))) || isBegun(field))
      .map((field) => {
        const label = field.tag === '588' ? (SOURCE_LABELS[field.indicators.charAt(0)] ?? '') : '';
        const text = trim(fields.text(field, NOTE_CODES) ?? '');
        return text && label + text;
      });
    const otherTitle = (kind: string): string =>
      trim(
        fields.text(
          fields.all('246').find(({ indicators }) => indicators[1] === kind),
          'abnp',
        ) ?? '',
      );
    // The coded languages would repeat what a language note says.
    const coded = fields.first('546') ? undefined : fields.first('041');
    const spoken = languagesOf(coded?.subfields.flatMap(({ code, value }) => (code === 'a' ? value : [])) ?? []);
    return {
      translatedTitle: trim(fields.text(fields.first('242'), 'abnp') ?? ''),
      coverTitle: otherTitle('4'),
      scale: trim(fields.text(fields.first('255'), 'abc') ?? ''),
      specific: [...this.texts('254', 'a'), ...this.texts('256', 'a')],
      numbering: fields.all('362').flatMap((field) => (isBegun(field) ? [] : trim(fields.text(field, 'a') ?? ''))),
      frequency: fields.values(fields.first('310'), 'ab').map(trim).join(', '),
      textLanguage: spoken.length > 1 ? distinct(languagesOf(fields.values(coded, 'a'))) : undefined,
      summaryLanguage: distinct(languagesOf(fields.values(coded, 'b'))),
      requirements: technical.requirements,
      bibliography: bibliographyOf(references),
      notes: distinct([...technical.others, ...notes, ...others]),
      contents: this.texts('505', 'agrt').flatMap((text) =>
        text
          .replace(/^Содерж\.: ?/, '')
          .split(/ ?-- ?/)
          .map((item) => this.trim(item.trim())),
      ),
      related: relatedIn(fields, trim),
      thesis: {
        degree: fields.one(
          fields.all('502').find((field) => !peek(field, 'a')),
          'b',
        ),
      },
    };
  }

  numbers(): Fields {
    const { fields } = this;
    const parts = (field: MarcField, code: string): string[] => fields.values(field, code).map(withoutMark);
    const numbered = (field: MarcField): RawMap[] =>
      parts(field, 'a').map((text) => standardNumber(bare(text), parts(field, 'q'), parts(field, 'c').join(' ')));
    const isbns = fields.all('020');
    const others = fields.all('024');
    const links = fields.all('856').filter(({ indicators }) => indicators[1] !== '2');
    const issn = fields.gather('022', 'a').map((number, index) => ({
      number,
      keyTitle: index === 0 ? fields.text(fields.first('222'), 'ab') : undefined,
    }));
    return {
      isbn: isbns.flatMap(numbered),
      issn,
      ismn: others.filter(({ indicators }) => indicators[0] === '2').flatMap(numbered),
      tradeNumber: fields.all('028').flatMap((field) =>
        parts(field, 'a').map((number) => ({
          number,
          label: parts(field, 'b').join(' '),
          qualifier: parts(field, 'q').join(' ; '),
        })),
      ),
      price: isbns.flatMap((field) => (peek(field, 'a') || peek(field, 'z') ? [] : parts(field, 'c'))),
      doi: fields.one(
        others.find((field) => peek(field, '2')?.toLowerCase() === 'doi'),
        'a',
      ),
      url: fields.one(
        links.find((field) => peek(field, 'u')),
        'u',
      ),
      classes: distinct(fields.all('080', '082', '084').flatMap((field) => fields.one(field, 'a') ?? [])),
      shelfmark: fields.text(fields.first('852'), 'khijm'),
    };
  }

  type(material = ''): ItemType | undefined {
    const { leader } = this.source;
    if (this.fields.first('502')) return 'thesis';
    const type = TYPES[leader.charAt(6)];
    if (type) return type;
    if (leader[7] === 's' || leader[7] === 'i')
      return peek(this.fields.first('008'))?.[21] === 'n' ? 'newspaper' : 'serial';
    return /^microf/i.test(material) ? 'microform' : undefined;
  }

  transcription(): RawMap {
    const [title, imprint] = [this.fields.first('245'), this.imprintField()].map(
      (field) => field && this.source.romanised.get(field),
    );
    if (!title) return {};

    return { ...this.title(title), material: undefined, ...(imprint && this.publication(imprint)), printer: undefined };
  }
}

/** Maps a MARC 21 bibliographic record. */
export function mapMarc21(source: Source): Mapped {
  const { fields } = source;
  const record = new Marc21(source);
  const title = record.title();
  const [number = '', agency, fixed = ''] = ['001', '003', '008'].map((tag) => peek(fields.first(tag)));
  const coded = [fixed.slice(35, 38), peek(fields.first('041'), 'a') ?? ''];
  const otherNumbers = fields.all('035').flatMap((field) => peek(field, 'a') ?? []);
  return {
    fields: {
      type: record.type(title.material),
      lang: descriptionLanguage(coded, title.title),
      ...withCredits(title, (statements) => headingFields(source, statements, record.trim)),
      transcription: record.transcription(),
      edition: record.edition(),
      ...record.completed(record.publication()),
      ...record.physical(),
      series: record.series(),
      ...record.notes(),
      ...record.numbers(),
      ...subjectFields(source, record.trim),
    },
    ids: [number, `(${agency ?? ''})${number}`, ...otherNumbers, `(DLC)${peek(fields.first('010'), 'a') ?? ''}`],
    parents: parentsIn(source, record.trim),
    summary: fields.all('520').flatMap((field) => fields.text(field, 'ab') ?? []),
  };
}
