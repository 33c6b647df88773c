import type { ItemType, RawMap } from '../../../model/record/index.js';
import { lookup } from '../../../text/lookup.js';
import type { MarcField } from '../tables.js';
import { listOf, textIn, type Fields } from '../../common/fields.js';
import {
  bibliographyOf,
  codedYears,
  physicalArea,
  printerOf,
  publicationArea,
  standardNumber,
  successive,
  technicalNotes,
} from './areas.js';
import { descriptionLanguage, filingForm, languagesOf, wordsAround, type Mapped, type Source } from './mapped.js';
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
const NOTES = '500 501 502 506 507 508 511 515 516 518 525 530 533 534 545 546 547 550 580 585 588'.split(' ');
const NOTE_CODES = '3abcdefghklmnoptxz';

// The display constants of the notes that need one. First indicator 8 says that the note has its own.
const LABELS = lookup({ 321: 'Former frequency: ', 510: 'References: ', 555: 'Indexes: ', 586: 'Awards: ' });

// What subfield $3 calls a link that leads to less than the item.
const OF_PART =
  /sample|excerpt|contents|description|biograph|cover|review|abstract|summary|finding aid|inhalt|sommaire|обложк|оглавл|содерж|სარჩევ|ყდა/i;

const UNIDENTIFIED = /^\[?[\w ]+ not identified\]?\W*$/i;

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

/** Before ISBD, a comma or a semicolon stood before whatever followed the title, and only its first word tells what. */
function beforeIsbd(elements: readonly Element[]): Element[] {
  const [title, next, ...rest] = elements;
  if (!title || next?.code !== 'b' || !',;'.includes(next.mark)) return [...elements];
  if (/^(?:or|and|ou|et|oder|und|или|и)[, ]/.test(next.text))
    return [{ ...title, text: `${title.text}${next.mark} ${next.text}` }, ...rest];
  const isStatement = /^(?:by|par|von) \p{Lu}/u.test(next.text) && rest.length === 0;
  return [title, { ...next, mark: isStatement ? '/' : ':' }, ...rest];
}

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

  private texts(tag: string, codes: string): string[] {
    return this.fields
      .all(tag)
      .map((field) => this.trim(this.fields.text(field, codes) ?? ''))
      .filter(Boolean);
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
      const names = listOf(area['publisher']) as readonly RawMap[];
      const isSaid = names.some(({ name }) => /distrib|for sale/i.test(textIn(name) ?? ''));
      return { ...area, publisher: isSaid ? names : names.map((name) => ({ ...name, function: 'distributor' })) };
    });
    return { ...successive([...(isBlank ? [] : [first]), ...later.map(dated), ...distributed]), printer };
  }

  /** What the other 264 fields add: the printer, and the copyright year where there is no other. */
  completed(publication: Fields): Fields {
    const [made, copyright] = ['3', '4'].map((kind) =>
      this.fields.all('264').find(({ indicators }) => indicators[1] === kind),
    );
    return {
      ...publication,
      ...(made && { printer: printerOf(this.elements(made, { marks: { a: ';', b: ':', c: ',' } }), ['a', 'b', 'c']) }),
      year:
        publication['year'] ??
        (publication['imprint'] && listOf(publication['imprint']).some((area) => (area as RawMap)['year'])
          ? undefined
          : this.trim(this.fields.one(copyright, 'c') ?? '')),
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
      .filter((field) => NOTES.includes(field.tag) || LABELS.has(field.tag) || isBegun(field))
      .map((field) => {
        // The degree of a thesis given in parts has a field of its own.
        if (field.tag === '502' && !peek(field, 'a')) return fields.values(field, 'cdo').map(trim).join(', ');
        const constant = field.indicators[0] === '8' ? undefined : LABELS.get(field.tag);
        const label = (field.tag === '588' ? SOURCE_LABELS[field.indicators.charAt(0)] : constant) ?? '';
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
    // Before subfield $h, a translation's original language followed its own in $a.
    const isTranslation = coded?.indicators[0] === '1' && !peek(coded, 'h');
    return {
      translatedTitle: trim(fields.text(fields.first('242'), 'abnp') ?? ''),
      coverTitle: otherTitle('4'),
      scale: trim(fields.text(fields.first('255'), 'abc') ?? ''),
      specific: [...this.texts('254', 'a'), ...this.texts('256', 'a')],
      numbering: fields.all('362').flatMap((field) => (isBegun(field) ? [] : trim(fields.text(field, 'a') ?? ''))),
      frequency: fields.values(fields.first('310'), 'ab').map(trim).join(', '),
      textLanguage: spoken.length > 1 && !isTranslation ? distinct(languagesOf(fields.values(coded, 'a'))) : undefined,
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
    const links = fields
      .all('856')
      .filter((field) => field.indicators[1] !== '2' && !OF_PART.test(peek(field, '3') ?? ''));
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
    ...record.notes(),
    ...record.numbers(),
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
