import { ITEM_TYPES, type ItemType } from '../../model/record/index.js';
import { directName } from '../../names/order.js';
import { oneLine, plainOfRich } from '../../text/rich-text.js';
import { mainScriptOf } from '../../text/script.js';
import { readSeason } from '../../text/season.js';
import { joined } from '../common/text.js';
import { FlatBuilder } from '../flat/builder.js';
import { readDate } from '../flat/dates.js';
import { withoutAddress } from '../flat/imprint.js';
import { isRole, type FlatRecord, type Kind, type Target } from '../flat/record.js';
import { cleanText } from '../flat/text.js';
import { readPages } from '../flat/values.js';
import type { Expanded } from './inherit.js';
import { eprintAddress, patentKeys, typedDate, worded } from './keys.js';
import { AND, readNames, splitOutside } from './names.js';
import * as tables from './tables.js';
import { richOfTex, verbatim, type TexContext } from './tex.js';

const subtypeOf = (fields: ReadonlyMap<string, string>): ItemType | undefined =>
  ITEM_TYPES.find((name) => name === fields.get('entrysubtype'));

function kindOf(type: string, fields: ReadonlyMap<string, string>): Kind {
  const subtype = subtypeOf(fields);
  if (subtype) return type === 'article' ? ['article', subtype] : [subtype];
  const host = fields.has('journaltitle') ? 'journal' : fields.has('booktitle') ? 'book' : undefined;
  const hasAddress = fields.has('url') || fields.has('eprint');
  const isOnline = /^\\url|^https?:/.test(fields.get('howpublished') ?? '') || (hasAddress && !fields.has('publisher'));
  const kind = tables.KINDS.get(type) ?? (host ? ['article', host] : isOnline ? ['electronic'] : ['book']);
  return kind[0] === 'book' && fields.get('media') === 'eresource' ? ['electronic'] : kind;
}

// Firms whose own "and" people seldom think to put in braces.
const ONE_FIRM =
  /\sand\s+(?:Sons?|Co|Company|Hall|Hudson|Francis|Schuster|Row|Kegan|Unwin|Faber|Giroux|Nicolson|Stoughton|Windus)\b|^[^{]*\b(?:of|for)\s[^{]*\sand\s/;

/** Mendeley keeps only the first ten letters of an edition. */
const isCutShort = (edition: string): boolean =>
  /^(?=.{10}$)\S+[ -][a-zA-Z]+$/.test(edition) && !/ (?:[Ee]d\w*|rev|revised|print\w*|Aufl\w*)$/.test(edition);

/** Maps one record. Each step takes the fields that need a decision, and a table places the rest. */
class Mapper {
  private readonly fields: Map<string, string>;
  private readonly builder: FlatBuilder;
  private readonly flat: FlatRecord;
  private readonly context: TexContext;
  private readonly script: string | undefined;
  private readonly usesPrefix: boolean;

  constructor(
    private readonly record: Expanded,
    fields: ReadonlyMap<string, string>,
    context: Omit<TexContext, 'unknown'>,
  ) {
    this.fields = new Map([...fields].filter(([, value]) => value !== ''));
    this.builder = new FlatBuilder(kindOf(record.type, this.fields));
    this.flat = this.builder.flat;
    this.context = { ...context, unknown: (name) => this.builder.doubt(`the TeX command \\${name} is unknown`) };
    this.script = mainScriptOf(fields.get('title') ?? fields.get('maintitle') ?? '');
    this.usesPrefix = !/useprefix\s*=\s*false/.test(fields.get('options') ?? '');
  }

  map(): FlatRecord {
    const { record, builder, fields } = this;
    for (const doubt of record.doubts) builder.doubt(doubt);
    builder.put('citationKey', record.key, 'citationKey');
    if (!tables.KINDS.has(record.type) && record.type !== 'misc') builder.keep('itemType', record.type);
    if (subtypeOf(fields)) fields.delete('entrysubtype');
    this.titles();
    this.journal();
    this.editors();
    this.technical();
    this.imprint();
    this.numbers();
    this.filing();
    const rest = [...fields].sort(
      ([a], [b]) => Number(tables.SECOND_CHOICES.has(a)) - Number(tables.SECOND_CHOICES.has(b)),
    );
    for (const [name, source] of [...rest, ...record.repeats])
      // An underscore is the usual way to switch a field off.
      this.put(name.startsWith('_') ? 'bookkeeping' : tables.FIELDS.targetOf(name), source, name);
    // biblatex-gost prints this name as it is typed, so Russian records have it in the genitive already.
    if (this.script === 'cyrillic')
      this.flat.foreword &&= this.flat.foreword.map((person) => ({ ...person, inflected: directName(person) }));
    return builder.finish();
  }

  private readonly plain = (source: string): string => oneLine(plainOfRich(cleanText(richOfTex(source, this.context))));

  private take(name: string): string | undefined {
    const source = this.fields.get(name);
    this.fields.delete(name);
    return source;
  }

  private move(name: string, target: Target | undefined): void {
    this.put(target, this.take(name) ?? '', name);
  }

  private readonly worded = (key: string): string => worded(key, this.script === 'cyrillic');

  private put(target: Target | undefined, source: string, name: string): void {
    const { builder } = this;
    const rich = (tex: string): string => richOfTex(tex, this.context);
    if (source === '') return;
    if (tables.VERBATIM.test(name) || (target === 'url' && name === 'howpublished'))
      builder.put(target, verbatim(source), name);
    // A command that is unknown matters only where it would print.
    else if (target === undefined || target === 'bookkeeping')
      builder.put(target, richOfTex(source, { ...this.context, unknown: () => undefined }), name);
    else if (isRole(target))
      builder.people(
        target,
        readNames(source, this.plain, (reason) => builder.doubt(reason), this.usesPrefix),
      );
    else if (target === 'subjects')
      builder.list(target, splitOutside(source, splitOutside(source, /;/).length > 1 ? /;/ : /,/).map(rich));
    else if (target === 'place' || target === 'sponsor' || target === 'responsibility' || target === 'publisher') {
      // BibTeX, unlike biblatex, has no lists here, so any "and" belongs to the name.
      const isList =
        target === 'place' ||
        /\}\s+and\s+\{/.test(source) ||
        !(this.record.isClassic || source.includes(': ') || ONE_FIRM.test(source));
      builder.list(
        target,
        splitOutside(withoutAddress(source), isList ? new RegExp(`${AND.source}|;`) : /;/).map(rich),
      );
    } else builder.put(target, rich(target === 'material' || target === 'status' ? this.worded(source) : source), name);
  }

  /** `sortname` files an entry in place of its authors, and `sorttitle` in place of a title that heads it. */
  private filing(): void {
    const { fields } = this;
    if (fields.has('sortkey') || !(fields.has('sortname') || (fields.has('sorttitle') && !fields.has('author'))))
      return;
    const names = splitOutside(this.take('sortname') ?? '', AND).slice(0, 1);
    this.put('sortAs', [...names, this.take('sorttitle') ?? fields.get('title') ?? ''].join('. '), 'sortname');
  }

  /** With a `maintitle`, the `title` of a book and the `booktitle` of a part name one volume of the set. */
  private titles(): void {
    const { fields, flat } = this;
    const isPart = flat.hostType !== undefined;
    // BibTeX wants a book's own title repeated as `booktitle`, for its parts to inherit.
    if (!isPart && fields.get('booktitle') === fields.get('title')) fields.delete('booktitle');
    else if (!isPart && this.record.type !== 'misc' && flat.type === 'book')
      this.move('booktitle', fields.has('title') ? undefined : 'title');
    if (fields.has('journaltitle') && !isPart) flat.hostType = 'journal';
    if (!fields.has('maintitle')) return;
    const prefix = isPart ? 'book' : '';
    const volume = ['title', 'subtitle', 'titleaddon'].flatMap((name) => this.take(prefix + name) ?? []);
    this.put('volumeTitle', volume.join(' : '), `${prefix}title`);
    this.move('maintitle', isPart ? 'hostTitle' : 'title');
    for (const name of ['mainsubtitle', 'maintitleaddon']) this.move(name, isPart ? 'hostSubtitle' : 'subtitle');
  }

  /** In a periodical, `series` is a run of its volumes, and `issue` may be a season. */
  private journal(): void {
    const { fields } = this;
    const titles = ['issuetitle', 'issuesubtitle', 'issuetitleaddon'].flatMap((name) => this.take(name) ?? []);
    this.put('volumeTitle', titles.join(' : '), 'issuetitle');
    const series = fields.get('series');
    if (series) fields.set('series', this.worded(series));
    const date = `${fields.get('issue') ?? ''} ${fields.get('date') ?? fields.get('year') ?? ''}`;
    if (readSeason(date) && fields.delete('issue')) fields.set('date', date);
  }

  private editors(): void {
    const authors = tables.EDITOR_ROLES.get(this.fields.get('authortype') ?? '');
    if (authors && this.fields.delete('authortype')) this.move('author', authors);
    for (const name of ['editor', 'editora', 'editorb', 'editorc'].filter((each) => this.fields.has(each))) {
      const role = tables.EDITOR_ROLES.get(this.fields.get(`${name}type`) ?? 'editor');
      if (role) this.fields.delete(`${name}type`);
      // The editor of an article is that of the journal or the issue (biblatex manual, 2.1.1).
      this.move(name, role === 'editor' && this.flat.hostType === 'journal' ? 'hostEditor' : (role ?? 'contributor'));
    }
  }

  private technical(): void {
    const { fields, flat, record } = this;
    if (flat.type === 'thesis') {
      const key = this.take('type') ?? (record.type === 'thesis' ? '' : record.type);
      const kind = tables.THESES.get(key === 'phdthesis' && this.script === 'cyrillic' ? 'candthesis' : key);
      if (!kind) this.put('genre', this.worded(key), 'type');
      const code =
        this.take('specialitycode') ??
        (/^\d\d\.\d\d\.\d\d$/.test(fields.get('number') ?? '') ? this.take('number') : '');
      const [field, speciality] = [this.take('science'), code].map((source) => this.plain(source ?? '') || undefined);
      if (kind ?? field ?? speciality) flat.thesis = { ...kind, field, speciality };
    } else if (flat.type === 'patent') {
      // biblatex-gost leaves the words before the holder to the writer, and the style adds its own.
      fields.set('holder', fields.get('holder')?.replace(/(?:заявитель и )?патентообладатель |заявитель /, '') ?? '');
      const filed = fields.has('publdate') || fields.has('reqnumber') ? this.take('date') : undefined;
      const { kind, country } = patentKeys(fields.get('type') ?? '');
      const scope = splitOutside(fields.get('location') ?? country ?? '', AND);
      fields.set('type', kind).set('location', scope.map(this.worded).join(', '));
      const details = [...tables.PATENT_FIELDS].map(([name, field]) => [field, this.plain(this.take(name) ?? '')]);
      flat.patent = Object.fromEntries([...details, ['filed', filed]].filter(([, value]) => value)) as object;
    }
    if (flat.type === 'report' || flat.type === 'patent' || flat.type === 'standard') {
      const usual = record.type === 'techreport' && fields.has('number') ? record.type : '';
      this.put('genre', this.worded(this.take('type') ?? usual), 'type');
      this.move('number', 'number');
    } else if (flat.type !== 'thesis' && !flat.hostType)
      this.put('genre', this.worded(this.take('type') ?? ''), 'type');
    const edition = fields.get('edition') ?? '';
    if (isCutShort(edition)) this.builder.doubt(`the edition "${edition}" seems to be cut short`);
  }

  private imprint(): void {
    const { fields, flat } = this;
    this.move('institution', fields.has('publisher') ? 'sponsor' : 'publisher');
    // For a paper, it is the organiser of the conference.
    if (flat.hostType === 'proceedings') this.move('organization', fields.has('publisher') ? undefined : 'publisher');
    else if (/^(?:manual|online)$/.test(this.record.type) && !fields.has('publisher') && !flat.publisher)
      this.move('organization', 'publisher');
    if (!fields.has('url') && /^(?:\\url\{)?https?:\S+$/.test(fields.get('howpublished') ?? ''))
      this.move('howpublished', 'url');
    const eprint = eprintAddress(fields.get('eprinttype'), verbatim(fields.get('eprint') ?? ''));
    if (eprint && !fields.has('url') && !fields.has('doi')) this.builder.put('url', eprint, 'eprint');
    if (eprint) for (const name of ['eprint', 'eprinttype']) this.move(name, 'bookkeeping');
    const [year, month] = [fields.get('year'), this.plain(fields.get('month') ?? '')];
    const day = this.plain(fields.get('day') ?? '');
    const { date } = readDate(/^\d+$/.test(month) ? joined('-', year, month, day) : joined(' ', month, day, year));
    if (month && date && !fields.has('date')) {
      fields.set('date', date);
      for (const name of ['month', 'day']) fields.delete(name);
    }
    this.builder.put('date', this.plain(typedDate(this.take('date') ?? '')), 'date');
  }

  private numbers(): void {
    const { fields, flat } = this;
    const isInSeries = fields.has('series') && flat.hostType !== 'journal' && flat.hostType !== 'newspaper';
    // biblatex-gost prints `issue` as a fascicle; most other files use it for the number of an issue.
    const isFascicle =
      (fields.has('number') && !isInSeries) || this.script === 'cyrillic' || this.script === 'georgian';
    this.move('issue', isFascicle ? 'fascicle' : 'issue');
    // BibTeX's `volume` is the number in a series wherever a book names one and no set.
    if (isInSeries && !fields.has('number') && !flat.volumeTitle && this.record.isClassic)
      this.move('volume', 'seriesNumber');
    this.move('number', isInSeries ? 'seriesNumber' : 'issue');
    if (fields.get('bookpagination') === 'column' && fields.delete('bookpagination')) {
      this.move(fields.has('pages') ? 'pages' : 'pagetotal', 'columns');
    }
    const unit = tables.LOCATORS.get(fields.get('bookpagination') ?? '');
    if (unit && fields.has('pages') && fields.delete('bookpagination'))
      this.builder.put('label', `${unit} ${readPages(this.plain(this.take('pages') ?? ''))}`, 'pages');
    if (fields.get('bookpagination') === 'page') this.move('bookpagination', 'bookkeeping');
    const total = this.plain(fields.get('pagetotal') ?? '');
    if (flat.hostType && (fields.has('booktitle') || fields.has('journaltitle') || flat.hostTitle))
      this.move('pagetotal', fields.has('pages') ? 'bookkeeping' : undefined);
    else this.move('pagetotal', /[^\P{L}ivxlcIVXLC]/u.test(readPages(total)) ? 'extent' : 'pages');
  }
}

export const flatOfBibtex = (
  record: Expanded,
  fields: ReadonlyMap<string, string>,
  context: Omit<TexContext, 'unknown'>,
): FlatRecord => new Mapper(record, fields, context).map();
