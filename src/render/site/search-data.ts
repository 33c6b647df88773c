import { proseText } from '../../model/prose.js';
import { named, ROLES, type Entry, type Item, type Person } from '../../model/record/index.js';
import { familyOf, invertedName } from '../../names/order.js';
import { unmarked } from '../../text/markup.js';
import { yearOf } from '../../text/year.js';
import { Rows } from '../large-files.js';
import type { SearchData, SearchEntry } from './client/data.js';
import type { Unmade } from './data-script.js';
import type { DraftBasis, SearchDraft } from './drafts.js';
import { facetsOf, type Drafted } from './facets.js';
import { entryDirection } from './language.js';
import { UP } from './routes.js';
import { shownHtml } from './shown-description.js';

const PERSON_FIELDS = [...ROLES, 'about'] as const;

function addForms(person: Person, words: Set<string>): void {
  words.add(invertedName(person));
  person.variants?.forEach((variant) => words.add(invertedName(variant)));
  if (person.printed) words.add(person.printed);
}

/** Names in full and in every form, and the terms that a description leaves out. */
function unprintedWords(record: Entry): Set<string> {
  const words = new Set<string>();
  const addTerm = (steps: readonly string[]): void => steps.forEach((step) => words.add(unmarked(step)));
  PERSON_FIELDS.forEach((field) => record[field] && named(record[field]).forEach((person) => addForms(person, words)));
  record.subjects?.forEach(addTerm);
  record.localities?.forEach(addTerm);
  record.body?.forEach(({ units }) => units.forEach(({ name }) => words.add(name)));
  // Styles abbreviate places, and a reader looks for Москва rather than М.
  for (const { name } of named(record.place ?? record.in?.[0]?.place)) words.add(name);
  for (const title of [record.translatedTitle, record.originalTitle]) if (title) words.add(unmarked(title));
  return words;
}

/** Every title that the item goes by, and those of the works and volumes in it. */
function titlesOf(record: Entry): string {
  const titles: (string | undefined)[] = [];
  const add = ({ title, subtitle = [] }: Pick<Item, 'title' | 'subtitle'>): number => titles.push(title, ...subtitle);
  add(record);
  for (const others of [record.parallel, record.works, record.dependent, record.volumes]) others?.forEach(add);
  titles.push(record.volumeTitle, record.translatedTitle, record.originalTitle, record.title ? '' : record.verbatim);
  return unmarked(titles.filter(Boolean).join(' '));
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

function searchEntry({ draft, record }: Drafted): SearchEntry {
  const { number, href, description, annotationLang } = draft.view;
  const hidden = unprintedWords(record);
  const makers = authorsOf(record);
  const authors = new Set<string>();
  for (const person of makers) addForms(person, authors);
  record.body?.forEach(({ units }) => units.forEach(({ name }) => authors.add(name)));
  for (const { kind, headings, variants = [], isAbout } of draft.points) {
    const forms = headings.slice(-1).concat(variants);
    const isAuthor =
      kind === 'names' &&
      !isAbout &&
      makers.some((person) => forms.some((form) => form.split(',', 1)[0] === familyOf(person)));
    for (const form of forms) (isAuthor ? authors : hidden).add(form);
  }
  return [
    number,
    href.slice(UP.length),
    record.lang,
    entryDirection(record),
    shownHtml(description, href),
    draft.annotation ?? proseText(record.annotation),
    annotationLang,
    [...hidden].filter((words) => !authors.has(words)).join(' '),
    yearOf(record) ?? null,
    titlesOf(record),
    [...authors].join(' '),
  ];
}

/** All that the search page needs. The browser indexes the words, which keeps the build quick and this file small. */
export const searchData = (
  entries: readonly Drafted[],
  sections: SearchDraft['sections'],
  basis: DraftBasis,
): Unmade<SearchData> => ({
  words: basis.frame.words,
  entries: Rows.of(entries, searchEntry),
  facets: facetsOf(entries, sections, basis),
});
