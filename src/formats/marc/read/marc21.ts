import type { ItemType, RawMap } from '../../../model/record/index.js';
import { mapsIn, textIn, type Fields } from '../../common/fields.js';
import type { MarcField } from '../field.js';
import { codedYears, physicalArea, printerOf, publicationArea, successive } from './areas.js';
import { descriptionLanguage, wordsAround } from './languages.js';
import { RECORD_TYPES, type Mapped, type Source } from './mapped.js';
import { headingFields, subjectFields } from './marc21-headings.js';
import { parentsIn } from './marc21-links.js';
import { notesIn } from './marc21-notes.js';
import { numbersIn } from './marc21-numbers.js';
import { bare, elementsOf, withoutMark, type AreaRules, type Element, type Trim } from './punctuation.js';
import { peek, type MarcFields } from './record.js';
import { filingForm, kindByMark, titleArea, withCredits, type TitleArea, type TitleKind } from './title.js';
import { compact } from './values.js';

const TYPES: typeof RECORD_TYPES = { ...RECORD_TYPES, m: 'electronic', t: 'manuscript' };

const UNIDENTIFIED = /^\[?[\w ]+ not identified\]?\W*$/i;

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

/** Before ISBD, a comma or a semicolon stood before whatever followed the title, and only its first word tells what. */
function beforeIsbd(elements: readonly Element[]): Element[] {
  const [title, next, ...rest] = elements;
  if (!title || next?.code !== 'b' || !',;'.includes(next.mark)) return [...elements];
  if (/^(?:or|and|ou|et|oder|und|или|и)[, ]/.test(next.text))
    return [{ ...title, text: `${title.text}${next.mark} ${next.text}` }, ...rest];
  const isStatement = /^(?:by|par|von) \p{Lu}/u.test(next.text) && rest.length === 0;
  return [title, { ...next, mark: isStatement ? '/' : ':' }, ...rest];
}

/** Reads the areas of the description, whose subfields may or may not carry their punctuation. */
class Marc21 {
  private readonly fields: MarcFields;
  private readonly hasStops: boolean;
  readonly trim: Trim;
  readonly trimHeading: Trim;

  constructor(private readonly source: Source) {
    this.fields = source.fields;
    this.hasStops = source.hasStops ?? isPunctuated(source);
    this.trim = this.hasStops ? bare : withoutMark;
    // Headings come from an authority file, and have its stop whatever the rest of the record does.
    this.trimHeading =
      this.hasStops || source.isOwn ? this.trim : (text) => (/[a-z]{3}\.$/.test(text) ? bare : withoutMark)(text);
  }

  private elements(field: MarcField | undefined, rules: Omit<AreaRules, 'hasStops'>): Element[] {
    const subfields = this.fields.take(field, Object.keys(rules.marks).join(''));
    return elementsOf(subfields, { ...rules, hasStops: this.hasStops });
  }

  title(field = this.fields.first('245')): TitleArea {
    const marks = { a: '', b: ':', c: '/', h: '', n: '.', p: '.', f: ':', g: ':', k: ':', s: ':' };
    const elements = this.elements(field, { marks, inner: { b: ':=', c: ';' }, stopsBefore: 'bc' });
    // ISBD puts a space before each of its marks.
    const isSpaced = field?.subfields.some(({ code, value }) => code === 'a' && / [:;=/]$/.test(value));
    return titleArea(
      this.hasStops && (!isSpaced || this.source.leader[18] === ' ') ? beforeIsbd(elements) : elements,
      kindByMark,
    );
  }

  /** The first field 264 of a kind, which its second indicator tells. */
  private stated(kind: string): MarcField | undefined {
    return this.fields.all('264').find(({ indicators }) => indicators[1] === kind);
  }

  /** The first statement of publication; failing that, of production or distribution. */
  private imprintField(): MarcField | undefined {
    return this.fields.first('260') ?? this.stated('1') ?? this.stated('0') ?? this.stated('2') ?? this.stated(' ');
  }

  private publication(field: MarcField | undefined): Fields {
    const marks = { a: ';', b: ':', c: ',', e: '', f: ':', g: ',' };
    const elements = this.elements(field, { marks, inner: { a: ';' } });
    const among = (codes: string): Element[] => elements.filter(({ code }) => codes.includes(code));
    return { ...publicationArea(among('abc'), ['a', 'b', 'c']), printer: printerOf(among('efg'), ['e', 'f', 'g']) };
  }

  /** Every statement of publication, and then those of distribution, which stand in for one that identifies nothing. */
  publications(): Fields {
    const main = this.imprintField();
    const kindOf = ({ tag, indicators }: MarcField): string => (tag === '260' ? '1' : indicators.charAt(1));
    const all = this.fields.all('260', '264').filter((field) => field !== main);
    const later = all.filter((field) => main?.tag === field.tag && kindOf(main) === kindOf(field));
    const distribution = all.filter((field) => kindOf(field) === '2' && !later.includes(field));
    const { printer, ...first } = this.publication(main);
    const isBlank = distribution.length > 0 && main?.subfields.every(({ value }) => UNIDENTIFIED.test(value));
    const dated = (field: MarcField): Fields => {
      const { printer: _, ...area } = this.publication(field);
      return { ...area, year: area['year'] ?? (withoutMark(this.fields.one(field, '3') ?? '') || undefined) };
    };
    const distributed = distribution.map(dated).map((area) => {
      const names = mapsIn(area['publisher']);
      const isSaid = names.some(({ name }) => /distrib|for sale/i.test(textIn(name) ?? ''));
      return { ...area, publisher: isSaid ? names : names.map((name) => ({ ...name, function: 'distributor' })) };
    });
    return { ...successive([...(isBlank ? [] : [first]), ...later.map(dated), ...distributed]), printer };
  }

  /** What the other 264 fields add: the printer, and the copyright year where there is no other. */
  completed(publication: Fields): Fields {
    const made = this.stated('3');
    const isDated = mapsIn(publication['imprint']).some(({ year }) => year);
    return {
      ...publication,
      ...(made && { printer: printerOf(this.elements(made, { marks: { a: ';', b: ':', c: ',' } }), ['a', 'b', 'c']) }),
      year: publication['year'] ?? (isDated ? undefined : this.trim(this.fields.one(this.stated('4'), 'c') ?? '')),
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

  physical(lang: string | undefined): Fields {
    const elements = this.elements(this.fields.first('300'), {
      marks: { a: '', f: '', b: ':', c: ';', e: '+' },
      stopsBefore: 'c',
    });
    const joined = elements.flatMap((element, index): Element[] => {
      const unit = elements[index + 1];
      if (element.code === 'f') return [];
      return [unit?.code === 'f' ? { ...element, text: `${element.text} ${unit.text}` } : element];
    });
    const isEnglish =
      /\b(?:pages|p\.|v\.|volumes?|leaves)/.test(joined[0]?.text ?? '') &&
      (peek(this.fields.first('040'), 'b') ?? 'eng') === 'eng';
    return physicalArea(
      joined,
      ['a', 'b', 'c', 'e'],
      isEnglish && lang !== undefined && lang !== 'en' && !this.source.isOwn,
    );
  }

  series(): RawMap[] {
    return this.fields.all('440', '490').flatMap((field) => {
      const marks = { a: '.', n: '.', p: '.', x: ',', v: ';' };
      const statements: { elements: Element[]; issn?: string; number?: string }[] = [];
      for (const element of this.elements(field, { marks, inner: { a: ':=/' }, stopsBefore: 'vx' })) {
        let current = statements.at(-1);
        const isTitle = !'xv'.includes(element.code);
        if (!current || (isTitle && (current.number ?? current.issn) && element.mark !== '=')) {
          statements.push((current = { elements: [] }));
        }
        if (isTitle) current.elements.push(element);
        else if (element.code === 'x') current.issn ??= element.text.replace(/^ISSN /, '');
        else current.number = current.number ? `${current.number}, ${element.text}` : element.text;
      }
      const kindOf = (element: Element): TitleKind =>
        element.code === 'a' && element.mark === '.' ? 'part' : kindByMark(element);
      return statements.map(({ elements, ...numbers }) => {
        const { works: _, ...title } = titleArea(elements, (element) =>
          kindOf(element.mark === ';' ? { ...element, mark: '.' } : element),
        );
        return { ...title, ...numbers };
      });
    });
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
  const lang = descriptionLanguage(
    coded,
    title.title,
    source.isOwn ? '' : wordsAround(fields.all('245', '260', '264')),
  );
  const described: Fields = {
    type: record.type(title.material),
    lang,
    ...withCredits(title, (statements) => headingFields(source, statements, record.trimHeading)),
    transcription: record.transcription(),
    edition: record.edition(),
    ...record.completed(record.publications()),
    ...record.physical(lang),
    series: record.series(),
    ...notesIn(fields, record.trim),
    ...numbersIn(fields),
    ...subjectFields(source, record.trimHeading),
  };
  const main = fields.first('245');
  // The count is of the romanised title where there is one.
  const isCounted = main && !source.isOwn && !source.romanised.has(main) && /\d/.test(main.indicators.charAt(1));
  const skip =
    main?.subfields.find(({ code }) => code === 'a')?.skip ?? (isCounted ? Number(main.indicators[1]) : undefined);
  return {
    fields: {
      ...described,
      ...(source.leader[7] === 's' && !source.isOwn && codedYears(described, fixed.slice(7))),
      sortAs: filingForm(described, skip),
    },
    ids: [number, `(${agency ?? ''})${number}`, ...otherNumbers, `(DLC)${peek(fields.first('010'), 'a') ?? ''}`],
    parents: parentsIn(source, record.trim),
    summary: fields.all('520').flatMap((field) => fields.text(field, 'ab') ?? []),
  };
}
