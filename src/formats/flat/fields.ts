import { ROLES, type Person, type Raw, type RawMap } from '../../model/record/index.js';
import { namesBody } from '../../names/bodies.js';
import { familyOf } from '../../names/order.js';
import { scriptOf, scriptOfLanguage } from '../../text/script.js';
import { defined, unlessEmpty, UNTITLED } from '../common/fields.js';
import { joined } from '../common/text.js';
import type { Draft } from '../format.js';
import { languageOfWords } from './language.js';
import type { FlatRecord } from './record.js';
import { fieldOfRich, markdownOfRich } from './text.js';
import { readEdition, readThesis } from './values.js';
import { worded } from './worded.js';

const field = (rich: string | undefined): string | undefined => rich && fieldOfRich(rich);
const fields = (rich: readonly string[] | undefined): string[] | undefined => rich?.map(fieldOfRich);
const people = (persons: readonly Person[] | undefined): Raw => persons as Raw;

const orNothing = (map: RawMap): RawMap | undefined => (Object.values(map).some(Boolean) ? defined(map) : undefined);

/** Only the spaced colon of ISBD is sure to open a subtitle: `Review of: …` has a colon too. */
function titles(whole: string | undefined, subtitles: readonly string[] = []): RawMap {
  const cut = (text: string): string[] => text.split(/ : (?![^<[(]{0,500}(?:<\/|[\])]))/);
  const [title, ...subtitle] = [...cut(whole ?? ''), ...subtitles.flatMap(cut)].map(fieldOfRich);
  return { title: title || undefined, subtitle: unlessEmpty(subtitle) };
}

/** `lang` is the language of the description, which an English record of a Russian article is not written in. */
function languages(flat: FlatRecord): RawMap {
  const { lang, textLanguage, title = '', subtitle = [], hostTitle = '', place = [], author = [] } = flat;
  if (lang === undefined) return { lang: languageOfWords([title, ...subtitle].join(' ')), textLanguage };
  const words = [title, ...subtitle, hostTitle, ...place, ...author.map(familyOf)].join(' ').match(/\p{L}+/gu);
  const script = scriptOfLanguage(lang);
  const fits = words?.some((word) => scriptOf(word) === script) ?? true;
  return fits ? { lang, textLanguage } : { textLanguage: textLanguage ?? lang };
}

function names(flat: FlatRecord): RawMap {
  const roles = Object.fromEntries(ROLES.map((role) => [role, people(flat[role])]));
  const [only, ...more] = flat.author ?? [];
  const isBody = only?.name !== undefined && more.length === 0 && namesBody(only.name);
  return isBody ? { ...roles, author: undefined, body: only.name, heading: 'body' } : roles;
}

function edition(text: string | undefined): Raw {
  const { number, note } = readEdition(text ?? '') ?? {};
  return number ? defined({ number, note: field(note) }) : field(text);
}

function isbn(text: string): Raw {
  const [, number, qualifier] = /^(\S+) \((.+)\)$/.exec(text) ?? [];
  return number ? { number, qualifier } : text;
}

/** Scopus gives the English of a foreign title first, and the title itself in brackets. */
function untranslated(flat: FlatRecord): FlatRecord {
  const [, translatedTitle, title] = /^([^;[ ]+ [^[]+); \[([^[\] ]+ [^[\]]+)\]$/.exec(flat.title ?? '') ?? [];
  return title && !flat.translatedTitle ? { ...flat, title, translatedTitle } : flat;
}

/** The kind and number of a document, where its type has a field for them. Otherwise they read as a subtitle. */
function technical(flat: FlatRecord): { own: RawMap; subtitle: string[] } {
  const { type, genre, number } = flat;
  const thesis = flat.thesis ?? (type === 'thesis' && genre ? readThesis(genre) : undefined);
  const words = (thesis?.degree ?? thesis?.abstract) ? undefined : genre;
  if (type === 'patent')
    return { own: { patent: orNothing({ kind: genre, number, ...(flat.patent as RawMap) }) }, subtitle: [] };
  if (type === 'standard')
    return { own: { standard: orNothing({ designation: number }) }, subtitle: words ? [words] : [] };
  const phrase = joined(' ', words, number);
  return { own: { thesis: thesis && orNothing({ ...thesis }) }, subtitle: phrase ? [phrase] : [] };
}

/** The fields that describe the host where there is one, and the item itself where there is none. */
function publication(flat: FlatRecord): RawMap {
  return {
    edition: edition(flat.edition),
    place: fields(flat.place),
    publisher: fields(flat.publisher),
    year: flat.year,
    date: flat.date,
    volume: field(flat.volume),
    book: field(flat.book),
    part: field(flat.part),
    fascicle: field(flat.fascicle),
    issue: field(flat.issue),
    label: field(flat.label),
    volumeTitle: field(flat.volumeTitle),
    pages: field(flat.pages),
    columns: field(flat.columns),
    series: orNothing({ title: field(flat.series), number: field(flat.seriesNumber) }),
    isbn: flat.isbn?.map(isbn),
    issn: flat.issn,
    ismn: flat.ismn,
  };
}

const dateTellsYear = ({ date = '', year = '' }: FlatRecord): boolean =>
  /^\d{4}-\d\d(?:-\d\d)?$/.test(date) && date.startsWith(`${year}-`);

function placed(flat: FlatRecord): RawMap {
  const { hostTitle, hostType = 'book' } = flat;
  if (hostTitle === undefined) {
    // With no book named, BibTeX's @inbook is a stretch of the book that its title names.
    const type = flat.type === 'article' && flat.hostType === 'book' ? 'book' : flat.type;
    return { ...publication(flat), type };
  }
  const isPeriodical = hostType === 'journal' || hostType === 'newspaper';
  const host = defined({
    type: hostType,
    author: people(flat.hostAuthor),
    ...titles(hostTitle, flat.hostSubtitle),
    editor: people(flat.hostEditor ?? (isPeriodical ? undefined : flat.editor)),
    ...publication(flat),
    ...(hostType === 'newspaper' && dateTellsYear(flat) && { year: undefined }),
    section: field(flat.hostSection),
  });
  return { in: host, ...(!isPeriodical && !flat.hostEditor && { editor: undefined }) };
}

function reviewed({ reviewedTitle, reviewedAuthor, title, subtitle }: FlatRecord): RawMap | undefined {
  if (!reviewedTitle && !(reviewedAuthor && title)) return undefined;
  const titled = reviewedTitle ? titles(reviewedTitle) : titles(title?.replace(/^Review(?: of:?|:) /, ''), subtitle);
  return defined({ author: people(reviewedAuthor), ...titled });
}

/** A flat record in the fields of the entry format. */
function fieldsOfFlat(record: FlatRecord): RawMap {
  const flat = worded(untranslated(record));
  const { own, subtitle } = technical(flat);
  const title = titles(flat.title, [...(flat.subtitle ?? []), ...subtitle]);
  const reviewOf = reviewed(flat);
  const isTitled = (title['title'] ?? reviewOf) !== undefined;
  return defined({
    id: flat.id,
    type: flat.type,
    ...languages(flat),
    ...names(flat),
    ...title,
    ...(!isTitled && { title: UNTITLED.title }),
    // Zotero has no field for the title of the book, so a review bears it as its own.
    ...(reviewOf && flat.reviewedTitle === undefined && { title: undefined, subtitle: undefined }),
    reviewOf,
    originalTitle: field(flat.originalTitle),
    translatedTitle: field(flat.translatedTitle),
    material: flat.material,
    responsibility: fields(flat.responsibility),
    sponsor: fields(flat.sponsor),
    scale: flat.scale,
    extent: field(flat.extent),
    size: flat.size,
    ...own,
    notes: fields(flat.notes),
    doi: flat.doi,
    url: flat.url,
    accessed: flat.accessed,
    // Library headings part their levels with two hyphens.
    subjects: flat.subjects && [...new Set(flat.subjects.map((term) => fieldOfRich(term).replaceAll(' -- ', ' / ')))],
    shelfmark: flat.shelfmark,
    sortAs: flat.sortAs,
    annotation: flat.annotation && markdownOfRich(flat.annotation),
    doubt: isTitled ? flat.doubt : [...(flat.doubt ?? []), UNTITLED.doubt],
    extra: flat.extra,
    ...placed(flat),
  });
}

/** A draft before it knows its file. */
export type Drafted = Pick<Draft, 'fields' | 'sourceId' | 'unprinted'>;

export const draftOfFlat = (flat: FlatRecord): Drafted => ({
  fields: fieldsOfFlat(flat),
  sourceId: flat.sourceId,
  unprinted: flat.unprinted,
});
