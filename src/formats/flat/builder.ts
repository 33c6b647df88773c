import type { Person, Raw } from '../../model/record/index.js';
import { mendedList, partExported } from '../../names/list.js';
import { directName } from '../../names/order.js';
import { parseExported } from '../../names/read.js';
import { oneLine, plainOfRich } from '../../text/rich-text.js';
import { lettersOf } from '../common/text.js';
import { readDate } from './dates.js';
import { withoutAddress } from './imprint.js';
import { Leftovers } from './leftovers.js';
import { notesIn } from './notes.js';
import {
  addDoubt,
  FLAT_LISTS,
  isRole,
  type FlatList,
  type FlatRecord,
  type FlatRole,
  type FlatText,
  type Kind,
  type Target,
} from './record.js';
import { settle, type Pending } from './settle.js';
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

/** Gathers one foreign record. A value that finds no field, or finds it taken, is kept under `extra` and counted. */
export class FlatBuilder {
  readonly flat: FlatRecord;
  private readonly leftovers = new Leftovers();
  private readonly pending: Pending = { dates: [] };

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
    if (target) this.leftovers.noteName(target, name);
    if (target === 'key' || target === 'accession') this.pending[target] ??= value;
    if (target === 'bookkeeping' || target === 'accession') this.keep(name, value);
    else if (!AS_GIVEN.has(target) && values.isPlaceholder(value)) this.keep(name, value);
    else if (target === undefined) this.extra(name, value);
    else if (isRole(target)) this.names(target, value);
    else if (target === 'notes') this.notes(value, name);
    else if (!this.take(target, target === 'annotation' ? value : oneLine(value), name)) this.extra(name, value);
  }

  /** `isAlone` says that the format gives each name a tag of its own. */
  names(role: FlatRole, rich: string, isAlone = false): void {
    const list = mendedList(plainOfRich(rich), (reason) => this.doubt(reason));
    const { names, unsure } = partExported(list, isAlone);
    for (const name of names) this.people(name.role ?? role, [parseExported(name.text)]);
    for (const text of unsure) this.doubt(`"${text.slice(0, 60)}" may be several names`);
  }

  people(role: FlatRole, persons: readonly Person[]): void {
    for (const person of persons) {
      const name = directName(person);
      if (values.isNobody(name)) this.keep(role, name);
      else if (values.isSupplier(name) && (role !== 'author' || persons.length > 1)) this.extra(role, name);
      else if (role !== 'editor' || !this.isEditorAlready(person)) this.append(role, [person]);
    }
  }

  list(field: FlatList, items: readonly string[]): void {
    const present = items.map((item) => oneLine(cleanText(item))).filter(Boolean);
    const isNumber = field === 'issn' || field === 'isbn';
    const fresh = isNumber ? present.filter((item) => !this.flat[field]?.includes(item)) : present;
    if (fresh.length > 0) this.append(field, fresh);
  }

  extra(name: string, value: Raw): void {
    this.leftovers.extra(name, value);
  }

  keep(name: string, value: Raw): void {
    this.leftovers.keep(name, value);
  }

  doubt(reason: string): void {
    addDoubt(this.flat, reason);
  }

  finish(): FlatRecord {
    settle(this.flat, this.pending, this.leftovers);
    return Object.assign(this.flat, this.leftovers.fields);
  }

  /** Two authors may share a family name and initials, but an editor named twice is a slip. */
  private isEditorAlready(person: Person): boolean {
    return /\p{Ll}/u.test(person.given ?? '') && (this.flat.editor ?? []).map(directName).includes(directName(person));
  }

  private notes(field: string, name: string): void {
    for (const { text, kind } of notesIn(field)) {
      const doi = /^doi: ?(10\.[^\s;]+)(?:; \d+)?$/i.exec(text)?.[1];
      if (doi && this.flat.doi === undefined) this.flat.doi = doi;
      if (doi ?? kind === 'machine') this.keep(name, text);
      else if (kind === 'keyed') this.extra(name, text);
      else if (!this.flat.notes?.some((note) => lettersOf(note) === lettersOf(text))) this.list('notes', [text]);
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
        return this.set(target, value.replace(CLOSING_STOP, '').replace(CLOSING_MARK, ''));
      case 'hostTitle':
      case 'series':
        return this.set(target, value.replace(CLOSING_MARK, ''));
      case 'status':
        if (!/^(?:final|published|[pe]publish)$/i.test(value)) return this.set(target, value);
        this.keep(name, value);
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
        return (this.pending.month ??= value) === value;
      case 'date':
        return this.pending.dates.push([value, name]) > 0;
      case 'accessed': {
        const { year, date, isWhole } = readDate(value);
        return isWhole && this.set('accessed', date ?? year ?? value);
      }
      case 'pages':
      case 'columns':
      case 'lastPage': {
        const known = values.knownPages(value);
        if (known !== value) this.keep(name, value);
        const pages = values.readPages(known);
        return (
          !pages || (target === 'lastPage' ? (this.pending.lastPage ??= pages) === pages : this.set(target, pages))
        );
      }
      case 'url':
        if (!values.isDatabaseLink(value)) return this.set('url', values.readAddress(value));
        this.keep(name, value);
        return true;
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
}
