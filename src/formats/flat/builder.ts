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
import { isAmbiguousDate } from '../../text/date.js';
import { oneLine, plainOfRich } from '../../text/rich-text.js';
import { firstYear } from '../../text/year.js';
import { partExported } from '../../names/list.js';
import { parseExported } from '../../names/read.js';
import { cleanText } from './text.js';
import { isDatabaseLink, isReadableKey, readDate, readLanguages, readPages, readStandardNumbers } from './values.js';

const LISTS = new Set<string>(FLAT_LISTS);

const isListField = (target: Target): target is FlatList => LISTS.has(target);

/** Gathers one foreign record. A value that finds no field, or finds it taken, is kept under `extra`. */
export class FlatBuilder {
  readonly flat: FlatRecord;
  private readonly others = new Map<string, Raw[]>();
  private readonly dates: [text: string, name: string][] = [];
  private readonly sourceNames = new Map<Target, string>();
  private lastPage: string | undefined;

  constructor([type, hostType]: Kind) {
    this.flat = { type, hostType };
  }

  /** `name` is what the value's own format calls it. */
  put(target: Target | undefined, typed: string, name: string): void {
    const isVerbatim = target === 'url' || target === 'doi' || target === 'key' || target === 'citationKey';
    const value = isVerbatim ? typed.replace(/\p{Cc}+/gu, ' ').trim() : cleanText(typed);
    if (value === '') return;
    if (target === 'key' || (target === 'citationKey' && !this.flat.sourceId)) this.flat.sourceId = value;
    if (target === undefined) this.extra(name, value);
    else if (isRole(target)) this.names(target, value);
    else if (!this.take(target, target === 'annotation' ? value : oneLine(value), name)) this.extra(name, value);
  }

  /** `isAlone` says that the format gives each name a tag of its own. */
  names(role: FlatRole, rich: string, isAlone = false): void {
    const { names, unsure } = partExported(plainOfRich(rich), isAlone);
    for (const name of names) this.people(name.role ?? role, [parseExported(name.text)]);
    for (const text of unsure) this.doubt(`"${text.slice(0, 60)}" may be several names`);
  }

  people(role: FlatRole, persons: readonly Person[]): void {
    if (persons.length > 0) this.append(role, persons);
  }

  list(field: FlatList, items: readonly string[]): void {
    const present = items.map((item) => oneLine(cleanText(item))).filter(Boolean);
    if (present.length > 0) this.append(field, present);
  }

  extra(name: string, value: Raw): void {
    const values = this.others.get(name) ?? [];
    values.push(value);
    this.others.set(name, values);
  }

  doubt(reason: string): void {
    const known = this.flat.doubt ?? [];
    if (known.length < 20 && !known.includes(reason)) this.flat.doubt = [...known, reason];
  }

  finish(): FlatRecord {
    const { flat, lastPage } = this;
    if (lastPage && flat.pages?.split('-').at(-1) !== lastPage) {
      flat.pages = flat.pages ? [flat.pages, lastPage].join(/[.,;]$/.test(flat.pages) ? ' ' : '-') : lastPage;
    }
    const hasYear = ([text]: readonly string[]): number => Number(/\d{4}/.test(text ?? ''));
    for (const [text, name] of this.dates.sort((a, b) => hasYear(b) - hasYear(a))) this.settleDate(text, name);
    // These print only for want of pages.
    if (flat.pages ?? flat.extent) this.setAside('articleNumber');
    if (
      flat.pages ??
      flat.extent ??
      flat.volume ??
      flat.hostTitle ??
      !/^[1-9]\d+$|^[2-9]$/.test(flat.volumeCount ?? '')
    )
      this.setAside('volumeCount');
    const pairs = [...this.others].map(([name, values]) => [name, values.length > 1 ? values : values[0]] as const);
    if (pairs.length > 0) flat.extra = Object.fromEntries(pairs);
    return flat;
  }

  private setAside(field: FlatText): void {
    const value = this.flat[field];
    if (value !== undefined) this.extra(this.sourceNames.get(field) ?? field, value);
    this.flat[field] = undefined;
  }

  private append(field: FlatList | FlatRole, items: readonly (string | Person)[]): void {
    const held = (this.flat[field] ??= []) as (string | Person)[];
    for (const item of items) held.push(item);
  }

  private set(field: FlatText | 'id', value: string): boolean {
    return (this.flat[field] ??= value) === value;
  }

  /** Returns whether the record now holds all that the value says. */
  private take(target: Exclude<Target, FlatRole>, value: string, name: string): boolean {
    switch (target) {
      case 'citationKey':
        // Papers cite a record by this key, so it is kept unless it is an address or a database's number.
        return value.length <= 120 && !/^(?:WOS:|ISI:|10\.\d{4,}\/|https?:)/.test(value) && this.set('id', value);
      case 'key':
        return value === this.flat.id || (isReadableKey(value) && this.set('id', value));
      case 'year':
        return this.set('year', value.replace(/^(\d{4})\s?(?:\p{Pd}+|\/(?=\d{4}))\s?/u, '$1-'));
      case 'articleNumber':
      case 'volumeCount':
        this.sourceNames.set(target, name);
        return this.set(target, value);
      case 'date':
        return this.dates.push([value, name]) > 0;
      case 'accessed': {
        const { year, date, isWhole } = readDate(value);
        return isWhole && this.set('accessed', date ?? year ?? value);
      }
      case 'pages':
      case 'columns':
        return this.set(target, readPages(value));
      case 'lastPage':
        return (this.lastPage ??= readPages(value)) === readPages(value);
      case 'url':
        return !isDatabaseLink(value) && this.set('url', value);
      case 'doi':
        return this.set('doi', value.replace(/^(?:doi: ?|https?:\/\/(?:dx\.)?doi\.org\/)/i, ''));
      case 'lang': {
        const [only, ...more] = readLanguages(value) ?? [];
        if (only && more.length > 0) this.flat.textLanguage = [only, ...more];
        return only !== undefined && (more.length > 0 || this.set('lang', only));
      }
      case 'isbn':
      case 'issn':
      case 'standardNumber': {
        const { isbn, issn, rest } = readStandardNumbers(value);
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
        this.list(target, value.split(';'));
        return true;
      default:
        if (!isListField(target)) return this.set(target, value);
        this.list(target, [value]);
        return true;
    }
  }

  /** A date adds to the year only where the two agree. Web of Science gives `SEP 22` and leaves the year out. */
  private settleDate(text: string, name: string): void {
    const { flat } = this;
    const completed = flat.year && !/\d{4}/.test(text) ? readDate(`${text} ${flat.year}`) : undefined;
    const { year, date, isWhole } = completed?.date ? completed : readDate(text);
    const agrees = flat.year === undefined || firstYear(flat.year) === firstYear(year);
    // A span or a year in brackets says more than a bare year.
    if (agrees && /^(?:\d{4})?$/.test(flat.year ?? '')) flat.year = year;
    if (isAmbiguousDate(text)) this.doubt(`the date "${text}" could have its day or its month first`);
    const isHeld = agrees && isWhole && (date ? this.set('date', date) : flat.year?.includes(year ?? ''));
    if (!isHeld) this.extra(name, text);
  }
}
