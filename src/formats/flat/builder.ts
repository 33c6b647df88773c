import {
  FLAT_LISTS,
  isRole,
  type Kind,
  type Target,
  type FlatList,
  type FlatRecord,
  type FlatRole,
  type FlatText,
} from './record.js';
import type { Person, Raw } from '../../model/record/index.js';
import { getOrAdd } from '../../text/collect.js';
import { isAmbiguousDate } from '../../text/date.js';
import { oneLine, plainOfRich } from '../../text/rich-text.js';
import { firstYear } from '../../text/year.js';
import { partExported } from '../../names/list.js';
import { parseExported } from '../../names/read.js';
import { directName, familyOf } from '../../names/order.js';
import { partImprint, withoutAddress } from './imprint.js';
import { notesIn } from './notes.js';
import { cleanText } from './text.js';
import * as values from './values.js';

const LISTS = new Set<string>(FLAT_LISTS);

const isListField = (target: Target): target is FlatList => LISTS.has(target);

// A title may be any word at all, and these two keep what they are given.
const AS_GIVEN = new Set<Target | undefined>(['title', 'key', 'citationKey']);

// Catalogues and databases close a title with a stop. After a long word, and the only one, it marks no abbreviation.
const CLOSING_STOP = /(?<=^[^.]*[A-Za-z][a-z]{4})\.$/;

// Koha leaves the mark that MARC puts before the next subfield.
const CLOSING_MARK = /(?<=[\p{L}\d]{2}[.)\]?!]?) [/:;=]$/u;

/** The types whose `archive` is a repository. For others it is usually the database that the record came from. */
const HELD = /^(?:manuscript|graphic|map|music|sound|video)$/;

/** Gathers one foreign record. A value that finds no field, or finds it taken, is kept under `extra` and counted. */
export class FlatBuilder {
  readonly flat: FlatRecord;
  private readonly others = new Map<string, Raw[]>();
  private readonly unprinted = new Set<string>();
  private readonly dates: [text: string, name: string][] = [];
  private readonly sourceNames = new Map<Target, string>();
  private readonly held: Partial<Record<'lastPage' | 'month' | 'key' | 'accession', string>> = {};

  constructor([type, hostType]: Kind) {
    this.flat = { type, hostType };
  }

  /** `name` is what the value's own format calls it. */
  put(target: Target | undefined, typed: string, name: string): void {
    const isVerbatim = target === 'url' || target === 'doi' || target === 'key' || target === 'citationKey';
    const value = isVerbatim ? typed.replace(/\p{Cc}+/gu, ' ').trim() : cleanText(typed);
    if (value === '') return;
    const addresses = target === 'url' ? value.split(/;? (?=https?:\/\/)/) : [];
    if (addresses.length > 1) return addresses.forEach((address) => this.put(target, address, name));
    if (target && !this.sourceNames.has(target)) this.sourceNames.set(target, name);
    if (target === 'key' || target === 'accession') this.held[target] ??= value;
    if (target === 'bookkeeping' || target === 'accession') this.keep(name, value);
    else if (!AS_GIVEN.has(target) && values.isPlaceholder(value)) this.keep(name, value);
    else if (target === undefined) this.extra(name, value);
    else if (isRole(target)) this.names(target, value);
    else if (target === 'notes') this.notes(value, name);
    else if (!this.take(target, target === 'annotation' ? value : oneLine(value), name)) this.extra(name, value);
  }

  /** `isAlone` says that the format gives each name a tag of its own. */
  names(role: FlatRole, rich: string, isAlone = false): void {
    const { names, unsure } = partExported(plainOfRich(rich), isAlone);
    for (const name of names) this.people(name.role ?? role, [parseExported(name.text)]);
    for (const text of unsure) this.doubt(`"${text.slice(0, 60)}" may be several names`);
  }

  people(role: FlatRole, persons: readonly Person[]): void {
    for (const person of persons) {
      const name = directName(person);
      if (values.isNobody(name)) this.keep(role, name);
      else if (values.isSupplier(name) && (role !== 'author' || persons.length > 1)) this.extra(role, name);
      // Two authors may share a family name and initials, but an editor named twice is a slip.
      else if (
        role !== 'editor' ||
        !/\p{Ll}/u.test(person.given ?? '') ||
        !this.flat.editor?.map(directName).includes(name)
      )
        this.append(role, [person]);
    }
  }

  list(field: FlatList, items: readonly string[]): void {
    const present = items.map((item) => oneLine(cleanText(item))).filter(Boolean);
    const isNumber = field === 'issn' || field === 'isbn';
    const fresh = isNumber ? present.filter((item) => !this.flat[field]?.includes(item)) : present;
    if (fresh.length > 0) this.append(field, fresh);
  }

  /** Keeps a value that a description might have shown. */
  extra(name: string, value: Raw): void {
    this.unprinted.add(name);
    this.keep(name, value);
  }

  /** Keeps a value that is bookkeeping. */
  keep(name: string, value: Raw): void {
    getOrAdd(this.others, name, () => []).push(value);
  }

  doubt(reason: string): void {
    const known = this.flat.doubt ?? [];
    if (known.length < 20 && !known.includes(reason)) this.flat.doubt = [...known, reason];
  }

  finish(): FlatRecord {
    const { flat, held } = this;
    const { lastPage, month, key, accession } = held;
    if (lastPage && flat.pages?.split('-').at(-1) !== lastPage) {
      flat.pages = flat.pages ? [flat.pages, lastPage].join(/[.,;]$/.test(flat.pages) ? ' ' : '-') : lastPage;
    }
    const hasYear = ([text]: readonly string[]): number => Number(/\d{4}/.test(text ?? ''));
    for (const [text, name] of this.dates.sort((a, b) => hasYear(b) - hasYear(a))) this.settleDate(text, name);
    if (month) this.settleMonth(month);
    Object.assign(flat, partImprint(flat.place, flat.publisher));
    this.settleHost();
    this.settleEditors();
    this.settleNumbers();
    if (flat.hostTitle !== undefined || !(HELD.test(flat.type ?? '') || this.others.has('itemType')))
      this.setAside('archive', 'archivePlace', 'archiveCollection', 'archiveLocation');
    // A bare number counts the records of one library only.
    flat.sourceId = (/^\d+$/.test(key ?? '') ? accession : undefined) ?? key ?? flat.sourceId ?? accession;
    const pairs = [...this.others].map(([name, all]) => [name, all.length > 1 ? all : all[0]] as const);
    if (pairs.length > 0) flat.extra = Object.fromEntries(pairs);
    if (this.unprinted.size > 0) flat.unprinted = [...this.unprinted];
    return flat;
  }

  private settleHost(): void {
    const { flat } = this;
    const short = flat.hostShortTitle;
    if (flat.hostType && flat.hostTitle === undefined) flat.hostTitle = short;
    else if (short) this.keep(this.nameOf('hostShortTitle'), short);
    if (flat.hostTitle !== undefined || (flat.event && flat.hostType === 'proceedings')) return;
    this.setAside('hostSection');
    if (flat.hostSubtitle) this.extra(this.nameOf('hostSubtitle'), flat.hostSubtitle);
    if (flat.hostAuthor) this.extra(this.nameOf('hostAuthor'), flat.hostAuthor.map(familyOf));
    flat.editor ??= flat.hostEditor;
  }

  /** Discovery services repeat a book's author among its contributors, which their exports call editors. */
  private settleEditors(): void {
    const { flat } = this;
    const authors = flat.author?.map(directName) ?? [];
    const editors = flat.editor?.map(directName);
    if (flat.hostType || !editors?.every((name) => authors.includes(name))) return;
    this.extra(this.nameOf('editor'), editors.join('; '));
    flat.editor = undefined;
  }

  private settleNumbers(): void {
    const { flat } = this;
    const { type, volume = '', issue, hostTitle } = flat;
    if (type === 'electronic' && /^(?:199|20\d)\d$/.test(volume) && !/^\d+$/.test(issue ?? '')) {
      // EndNote and RefWorks keep the year and the day of a visit in these two fields.
      const { date } = values.readDate(`${issue?.replace(/,$/, '') ?? ''} ${volume}`);
      Object.assign(
        flat,
        { accessed: flat.accessed ?? date ?? volume, volume: undefined },
        date && { issue: undefined },
      );
    } else if (type === 'thesis' && !flat.genre && /^\p{L}[\p{L}. ']+$/u.test(volume) && !/^[IVX]+$/.test(volume)) {
      Object.assign(flat, { thesis: { ...flat.thesis, degree: flat.thesis?.degree ?? volume }, volume: undefined });
    } else if (type === 'thesis' && volume && issue && hostTitle === undefined) {
      // They place the abstract in a journal that the record does not name.
      this.setAside('volume', 'issue', 'pages');
    } else if (/^\d{7,}$/.test(volume)) this.setAside('volume');
    if (
      flat.hostType === 'journal' &&
      hostTitle &&
      flat.number &&
      !flat.articleNumber &&
      !this.others.has('itemType')
    ) {
      this.sourceNames.set('articleNumber', this.nameOf('number'));
      Object.assign(flat, { articleNumber: flat.number, number: undefined });
    }
    // These print only for want of pages.
    if (flat.pages ?? flat.extent) this.setAside('articleNumber');
    const isCounted = /^[1-9]\d+$|^[2-9]$/.test(flat.volumeCount ?? '');
    if (flat.pages ?? flat.extent ?? flat.volume ?? hostTitle ?? !isCounted) this.setAside('volumeCount');
  }

  private nameOf(target: Target): string {
    return this.sourceNames.get(target) ?? target;
  }

  private setAside(...fields: readonly FlatText[]): void {
    for (const field of fields) {
      const value = this.flat[field];
      if (value !== undefined) this.extra(this.nameOf(field), value);
      this.flat[field] = undefined;
    }
  }

  private notes(field: string, name: string): void {
    const plain = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, '');
    for (const { text, kind } of notesIn(field)) {
      const doi = /^doi: ?(10\.[^\s;]+)(?:; \d+)?$/i.exec(text)?.[1];
      if (doi && this.flat.doi === undefined) this.flat.doi = doi;
      if (doi ?? kind === 'machine') this.keep(name, text);
      else if (kind === 'keyed') this.extra(name, text);
      else if (!this.flat.notes?.some((note) => plain(note) === plain(text))) this.list('notes', [text]);
    }
  }

  private append(field: FlatList | FlatRole, items: readonly (string | Person)[]): void {
    const held = (this.flat[field] ??= []) as (string | Person)[];
    for (const item of items) held.push(item);
  }

  private set(field: FlatText | 'id', value: string): boolean {
    return (this.flat[field] ??= value) === value;
  }

  /** Returns whether the record now holds all that the value says. */
  private take(target: Exclude<Target, FlatRole | 'accession' | 'bookkeeping'>, value: string, name: string): boolean {
    switch (target) {
      case 'citationKey':
        // Papers cite a record by this key, so it is kept unless it is an address or a database's number.
        this.flat.sourceId = value;
        if (value.length > 120 || /^(?:WOS:|ISI:|10\.\d{4,}\/|https?:)/.test(value) || !this.set('id', value))
          this.keep(name, value);
        return true;
      case 'key':
        if (value !== this.flat.id && !(values.isReadableKey(value) && this.set('id', value))) this.keep(name, value);
        return true;
      case 'title':
      case 'hostTitle':
      case 'series':
        return this.set(
          target,
          (target === 'title' ? value.replace(CLOSING_STOP, '') : value).replace(CLOSING_MARK, ''),
        );
      case 'status':
        if (/^(?:final|published|[pe]publish)$/i.test(value)) this.keep(name, value);
        else return this.set(target, value);
        return true;
      case 'year':
        return this.set(
          'year',
          value.replace(/(?<=[\d\]])[.,]$/, '').replace(/^(\d{4})\s?(?:\p{Pd}+|\/(?=\d{4}))\s?/u, '$1-'),
        );
      case 'hostShortTitle':
        if (!this.set(target, value)) this.keep(name, value);
        return true;
      case 'originalLanguage': {
        const [only, ...more] = values.readLanguages(value) ?? [];
        return only !== undefined && more.length === 0 && this.set(target, only);
      }
      case 'month':
        return (this.held.month ??= value) === value;
      case 'date':
        return this.dates.push([value, name]) > 0;
      case 'accessed': {
        const { year, date, isWhole } = values.readDate(value);
        return isWhole && this.set('accessed', date ?? year ?? value);
      }
      case 'pages':
      case 'columns':
      case 'lastPage': {
        const known = values.knownPages(value);
        if (known !== value) this.keep(name, value);
        const pages = values.readPages(known);
        return !pages || (target === 'lastPage' ? (this.held.lastPage ??= pages) === pages : this.set(target, pages));
      }
      case 'url':
        if (values.isDatabaseLink(value)) this.keep(name, value);
        return values.isDatabaseLink(value) || this.set('url', values.readAddress(value));
      case 'doi':
        return this.set('doi', value.replace(/^(?:doi: ?|https?:\/\/(?:dx\.)?doi\.org\/)/i, ''));
      case 'lang': {
        const [only, ...more] = values.readLanguages(value) ?? [];
        if (only && more.length > 0) this.flat.textLanguage = [only, ...more];
        return only !== undefined && (more.length > 0 || this.set('lang', only));
      }
      case 'isbn':
      case 'issn':
      case 'standardNumber': {
        const { isbn, issn, rest } = values.readStandardNumbers(value);
        this.list('isbn', isbn);
        this.list('issn', issn);
        if (target === 'standardNumber' || isbn.length + issn.length > 0) return rest === '';
        this.list(target, [value]);
        return true;
      }
      case 'place':
      case 'publisher':
      case 'sponsor':
      case 'subjects':
        this.list(target, (target === 'publisher' ? withoutAddress(value) : value).split(';'));
        return true;
      default:
        if (!isListField(target)) return this.set(target, value);
        this.list(target, [value]);
        return true;
    }
  }

  private settleMonth(month: string): void {
    const { year = '', date } = this.flat;
    const read = values.readDate(/^\d\d?$/.test(month) ? `${month}/${year}` : `${month} ${year}`).date;
    if (read && /^\d{4}$/.test(year) && (date?.startsWith(read) ?? true)) this.flat.date ??= read;
    else this.extra(this.nameOf('month'), month);
  }

  /** A date adds to the year only where the two agree. Web of Science gives `SEP 22` and leaves the year out. */
  private settleDate(text: string, name: string): void {
    const { flat } = this;
    const completed = flat.year && !/\d{4}/.test(text) ? values.readDate(`${text} ${flat.year}`) : undefined;
    const { year, date, isWhole } = completed?.date ? completed : values.readDate(text);
    const agrees = flat.year === undefined || firstYear(flat.year) === firstYear(year);
    // A span or a year in brackets says more than a bare year.
    if (agrees && /^(?:\d{4})?$/.test(flat.year ?? '')) flat.year = year;
    if (isAmbiguousDate(text)) this.doubt(`the date "${text}" could have its day or its month first`);
    const isHeld = agrees && isWhole && (date ? this.set('date', date) : flat.year?.includes(year ?? ''));
    if (!isHeld) this.extra(name, text);
  }
}
