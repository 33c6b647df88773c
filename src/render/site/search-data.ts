import type { IndexLine, NumberedEntry } from '../../model/bibliography.js';
import { proseText } from '../../model/prose.js';
import { named, ROLES, type Entry, type Person } from '../../model/record/index.js';
import { getOrAdd } from '../../text/collect.js';
import { unmarked } from '../../text/markup.js';
import { familyOf, invertedName } from '../../names/order.js';
import { yearOf } from '../../text/year.js';
import { Rows } from '../large-files.js';
import type { SearchData, SearchEntry } from './client/data.js';
import type { Unmade } from './data-script.js';
import { facetsOf } from './facets.js';
import { compilersLanguage, entryDirection, sampleOf } from './language.js';
import { UP } from './routes.js';
import type { Site } from './site.js';

/** For each line of an index, the headings that say "see" this line. */
function variantHeadings({ indexes }: Site): Map<IndexLine, string[]> {
  const variants = new Map<IndexLine, string[]>();
  for (const { index, lineCalled } of indexes) {
    for (const { lines } of index.groups) {
      for (const { heading, see } of lines) {
        for (const target of see?.split('; ').map(lineCalled) ?? [])
          if (target) getOrAdd(variants, target, () => []).push(heading);
      }
    }
  }
  return variants;
}

const PERSON_FIELDS = [...ROLES, 'about'] as const;

/** Names in full and in every form, and the terms that a description leaves out. */
function unprintedWords(record: Entry): Set<string> {
  const words = new Set<string>();
  for (const field of PERSON_FIELDS) {
    if (!record[field]) continue;
    for (const person of named(record[field])) {
      for (const form of [person, ...(person.variants ?? [])]) words.add(invertedName(form));
      if (person.printed) words.add(person.printed);
    }
  }
  for (const steps of [...(record.subjects ?? []), ...(record.localities ?? [])])
    for (const step of steps) words.add(unmarked(step));
  for (const { units } of record.body ?? []) for (const { name } of units) words.add(name);
  // Styles abbreviate places, and a reader looks for Москва rather than М.
  for (const { name } of named(record.place ?? record.in?.[0]?.place)) words.add(name);
  for (const title of [record.translatedTitle, record.originalTitle]) if (title) words.add(unmarked(title));
  return words;
}

/** Every title that the item goes by, and those of the works and volumes in it. */
function titlesOf(record: Entry): string {
  const {
    parallel = [],
    works = [],
    dependent = [],
    volumes = [],
    translatedTitle,
    originalTitle,
    volumeTitle,
    verbatim,
  } = record;
  const titles = [record, ...parallel, ...works, ...dependent, ...volumes].flatMap(({ title, subtitle = [] }) => [
    title,
    ...subtitle,
  ]);
  return unmarked(
    [...titles, volumeTitle, translatedTitle, originalTitle, record.title ? '' : verbatim].filter(Boolean).join(' '),
  );
}

/** Those who made the work, or failing them its editors and compilers. */
function authorsOf({
  author = [],
  composer = [],
  works = [],
  body,
  editor = [],
  compiler = [],
}: Entry): readonly Person[] {
  const makers = [...author, ...composer, ...works.flatMap((work) => work.author ?? [])];
  return named(makers.length > 0 || body ? makers : [...editor, ...compiler]);
}

/** All that the search page needs. The browser indexes the words, which keeps the build quick and this file small. */
export function searchData(site: Site): Unmade<SearchData> {
  const variants = variantHeadings(site);
  const searchEntry = ({ number, url, record, description, annotation }: NumberedEntry): SearchEntry => {
    const hidden = unprintedWords(record);
    const makers = authorsOf(record);
    const authors = new Set([
      ...makers.flatMap((person) =>
        [person, ...(person.variants ?? [])].map(invertedName).concat(person.printed ?? []),
      ),
      ...(record.body ?? []).flatMap(({ units }) => units.map(({ name }) => name)),
    ]);
    for (const { kind, line, isAbout } of site.accessPoints()(number)) {
      const headings = [line.heading, ...(variants.get(line) ?? [])];
      const isAuthor =
        kind === 'names' &&
        !isAbout &&
        makers.some((person) => headings.some((heading) => heading.split(',')[0] === familyOf(person)));
      for (const heading of headings) (isAuthor ? authors : hidden).add(heading);
    }
    return [
      number,
      url,
      record.lang,
      entryDirection(record),
      site.shown(description).html(UP + url),
      proseText(annotation),
      compilersLanguage(sampleOf(annotation), record.lang, site.settings.language),
      [...hidden].filter((words) => !authors.has(words)).join(' '),
      yearOf(record) ?? null,
      titlesOf(record),
      [...authors].join(' '),
    ];
  };
  return { words: site.words, entries: Rows.of(site.bibliography.entries, searchEntry), facets: facetsOf(site) };
}
