import type { Part } from '../../model/part.js';
import {
  isOthers,
  isSerial,
  named,
  type ContentsItem,
  type IndexNote,
  type Item,
  type StandardNumber,
} from '../../model/record/index.js';
import { isoDate } from '../../text/date.js';
import { scriptOfLanguage } from '../../text/script.js';
import { TITLE_SOURCES, unitOf } from '../fields.js';
import { inOrder, placed } from '../order.js';
import { doiLink, urlLink } from '../text.js';
import { issueMark } from './designation.js';
import { located, size } from './extent.js';
import { inLanguages } from './languages.js';
import { identities, invertedNames, runningNames, type Heading } from './names.js';
import { earlierTitle, parallelTitles, readings } from './other-titles.js';
import { authorsNotes, collaboratorsNote, printedNames, unsolvedNotes } from './printed-names.js';
import type { NoteName } from './profile.js';
import { relatedAt } from './related.js';
import type { Scope } from './scope.js';
import { editorsNote, moment, singleChanges } from './serials.js';
import { commas, enclosed, labelled, list, opening, sentences, tagged, worded, words, type Piece } from './signs.js';
import { facsimileNote, offprintNote, translationNote } from './sources.js';
import type { WordKey } from './words.js';

/** The notes of one kind that an item calls for. */
type Note = (item: Item, scope: Scope, heading: Heading) => Piece | Piece[];

const note = (label: string, piece: Piece): Part | undefined => opening(labelled(label, piece));

/** A typed field after its fixed words. */
const introduced =
  (field: 'originalTitle' | 'coverTitle' | 'translatedTitle'): Note =>
  (item, scope) =>
    note(scope.noteTerms[field], scope.text(item[field]));

const SCATTERED = {
  chapters: 'afterChapters',
  articles: 'afterArticles',
  text: 'inText',
  preface: 'inPreface',
  notes: 'inNotes',
  footnotes: 'inFootnotes',
} as const;

/** `91 назв. на иностр. яз.` */
export const titleCount = ({ bibliography: found }: Item, scope: Scope): Piece =>
  words(found?.count && words(scope.text(found.count), scope.terms.references), scope.words(found?.remark));

/** The bibliography stands for the extent, in a bibliography of bibliographies (1970 rules, § 122). */
export const isLocatedByBibliography = (item: Item, scope: Scope): boolean =>
  scope.options.bibliographies === 'location' && item.bibliography?.pages !== undefined && !item.in;

/** The forms of the 1970 rules, § 53. */
const bibliography: Note = (item, scope) => {
  const found = item.bibliography;
  if (!found || isLocatedByBibliography(item, scope)) return undefined;
  const { terms } = scope;
  const count = titleCount(item, scope);
  const pages = found.pages && words(located({ [unitOf(item)]: found.pages }, scope), enclosed('(', count, ')'));
  if (found.text)
    return pages
      ? commas(opening(scope.words(found.text)), pages)
      : words(opening(scope.words(found.text)), enclosed('(', count, ')'));
  const compiler = found.compiler && (found.title ? invertedNames : runningNames)(found.compiler, scope);
  if (found.title && scope.profile.labelsTitledBibliography) {
    const titled = note(`${terms.bibliography}:`, sentences(compiler, scope.text(found.title)));
    return pages ? list(scope.profile.chapterSign, [titled, pages]) : sentences(titled, count);
  }
  const title = found.title && (compiler ? sentences(compiler, scope.text(found.title)) : scope.quoted(found.title));
  const name =
    title ??
    opening(
      commas(
        words(terms.bibliography, found.where && terms[SCATTERED[found.where]]),
        labelled(terms.compiler, compiler),
      ),
    );
  if (pages) return list((title ?? compiler) ? ', ' : ': ', [name, pages]);
  return (title ?? compiler ?? found.where) ? sentences(name, count) : count && words(name, count);
};

/** For each kind, the whole name where the language has one, and else the word for `indexOf`. */
const INDEX_KINDS = new Map<string, readonly [whole: WordKey | undefined, kind: WordKey]>([
  ['names', [undefined, 'ofNames']],
  ['subjects', ['subjectIndex', 'ofSubjects']],
  ['places', [undefined, 'ofPlaces']],
]);

function index(found: IndexNote, item: Item, scope: Scope): Piece {
  const { terms } = scope;
  const [whole, kind] = INDEX_KINDS.get(found.of ?? '') ?? [];
  const name = kind ? (whole && terms[whole]) || worded(terms.indexOf, { kind: terms[kind] }) : scope.words(found.of);
  return opening(list(': ', [name ?? terms.index, located({ [unitOf(item)]: found.pages }, scope)]));
}

export const indexNotes = (item: Item, scope: Scope): Piece[] =>
  item.indexes?.map((found) => index(found, item, scope)) ?? [];

const DESCRIBED_AS_PRINTED = ['latin', 'cyrillic', 'georgian', 'armenian', 'greek'];

/** An item that is described in transcription is simply `На араб. яз.` (1970 rules, § 129). */
const textLanguage: Note = ({ textLanguage: codes, parallelText }, scope) => {
  const terms = scope.noteTerms;
  const languages = inLanguages(codes, scope);
  const [only = '', second] = codes ?? [];
  const isTranscribed = !second && /^[a-z]{2,3}$/.test(only) && !DESCRIBED_AS_PRINTED.includes(scriptOfLanguage(only));
  if (isTranscribed && scope.profile.setsTranslationApart) return opening(languages);
  return note(parallelText ? terms.parallelText : terms.text, languages);
};

function contentsItems(all: readonly ContentsItem[], scope: Scope): Part | undefined {
  const items = all.filter(({ title }) => !isOthers(title));
  const groups: ContentsItem[][] = [];
  for (const item of items) {
    const last = groups.at(-1);
    const isSameAuthor = item.author && identities(item.author).join() === identities(last?.[0]?.author).join();
    if (isSameAuthor && scope.profile.mergesContents) last?.push(item);
    else groups.push([item]);
  }
  const listed = scope.dashed(
    groups.map((group) =>
      sentences(
        runningNames(group[0]?.author, scope),
        list(
          '; ',
          group.map(({ title }) => scope.text(title)),
        ),
      ),
    ),
  );
  return words(listed, items.length < all.length && scope.noteTerms.others);
}

const contents: Note = ({ contents: items, contentsLabel }, scope) => {
  if (!items || !scope.shows('contents')) return undefined;
  const writers = named(items.flatMap(({ author = [] }) => author));
  if (scope.options.contents === 'authors' && writers.length > 0) {
    const keys = identities(writers);
    const distinct = writers.filter((_, place) => keys.indexOf(keys[place] ?? '') === place);
    return note(scope.terms.authorsNote, runningNames(distinct, scope));
  }
  return note(contentsLabel?.replace(/:?$/, ':') ?? scope.noteTerms.contents, contentsItems(items, scope));
};

const numbers: Note = (item, scope) => {
  if (!scope.shows('numbers')) return undefined;
  const one = (label: Piece, { number, qualifier, price }: StandardNumber): Piece =>
    sentences(
      words(
        number && tagged('identifier', words(label, scope.text(number))),
        enclosed('(', scope.words(qualifier), ')'),
      ),
      scope.shows('price') && scope.text(price),
    );
  return sentences(
    ...(item.isbn ?? []).map((found) => one('ISBN', found)),
    ...(item.issn ?? []).map((found) => one('ISSN', found)),
    ...(item.ismn ?? []).map((found) => one('ISMN', found)),
    ...(item.tradeNumber ?? []).map((found) =>
      one(opening(scope.text(found.label)) ?? (/^\d/.test(found.number) && scope.terms.issue), found),
    ),
  );
};

/** The standards are older than the web, so the address follows GOST R 7.0.100-2018. An article may take its host's. */
const address: Note = (item, scope) => {
  const { doi, url, accessed } = [item, ...(item.in ?? [])].find((one) => one.url ?? one.doi) ?? item;
  const day = accessed ?? item.accessed;
  if (!doi && !url && !day) return undefined;
  const date = day?.year === undefined ? day?.text : isoDate(day).split('-').reverse().join('.');
  const seen = date && enclosed('(', worded(scope.noteTerms.accessed, { date }), ')');
  return words(sentences(doi && words('DOI', doiLink(doi)), url && words('URL:', urlLink(url))), seen);
};

const NOTES: Readonly<Record<NoteName, Note>> = {
  bibliography,
  indexes: (item, scope) => !isSerial(item) && indexNotes(item, scope),
  textLanguage,
  summaryLanguage: (item, scope) => note(scope.noteTerms.summary, inLanguages(item.summaryLanguage, scope)),
  languageEditions: (item, scope) => note(scope.noteTerms.languageEditions, inLanguages(item.languageEditions, scope)),
  authors: (item, scope, heading) => [...authorsNotes(item, scope, heading), ...unsolvedNotes(item, scope, heading)],
  collaborators: collaboratorsNote,
  printedNames,
  parallel: parallelTitles,
  earlierTitle,
  readings,
  originalTitle: introduced('originalTitle'),
  translatedTitle: introduced('translatedTitle'),
  coverTitle: introduced('coverTitle'),
  titleSource({ titleSource }, scope) {
    const key = TITLE_SOURCES.get(titleSource ?? '');
    return opening(key ? scope.noteTerms[key] : scope.words(titleSource));
  },
  issues: ({ firstIssue, lastIssue, basedOn }, scope) => [
    firstIssue && opening(worded(scope.noteTerms.firstIssue, { since: moment('since', firstIssue, scope) })),
    lastIssue && note(scope.noteTerms.lastIssue, issueMark(lastIssue, scope)),
    basedOn && note(scope.noteTerms.basedOn, issueMark(basedOn, scope)),
  ],
  frequency: (item, scope) => opening(scope.words(item.frequency)),
  typed: (item, scope) => scope.phrases(item.notes),
  offprint: offprintNote,
  facsimile: facsimileNote,
  translatedFrom: translationNote,
  requirements: (item, scope) =>
    note(scope.noteTerms.requirements, list('; ', item.requirements?.map((one) => scope.text(one)) ?? [])),
  changes: (item, scope) => singleChanges(item.changes, scope),
  editors: (item, scope) => editorsNote(item.changes, scope),
  contents,
  related: (item, scope) => relatedAt('notes', item, scope),
  depository: ({ depository }, scope) =>
    depository &&
    enclosed(
      '(',
      opening(
        words(
          scope.noteTerms.depository,
          scope.text(depository.name),
          labelled(scope.noteTerms.issue, scope.text(depository.number)),
        ),
      ),
      ')',
    ),
  numbers,
  address,
};

/** The notes that stay when `notes` are left out, since the item cannot be found without them. */
const KEPT: readonly NoteName[] = ['address', 'numbers', 'contents'];

/** The notes that a field calls for. A record has few fields, so only their notes are tried. */
const NOTE_OF: Readonly<Partial<Record<keyof Item, NoteName>>> = {
  bibliography: 'bibliography',
  indexes: 'indexes',
  textLanguage: 'textLanguage',
  summaryLanguage: 'summaryLanguage',
  languageEditions: 'languageEditions',
  author: 'authors',
  collaborator: 'collaborators',
  earlierTitle: 'earlierTitle',
  readings: 'readings',
  translatedFrom: 'translatedFrom',
  depository: 'depository',
  basedOn: 'issues',
  parallel: 'parallel',
  originalTitle: 'originalTitle',
  translatedTitle: 'translatedTitle',
  coverTitle: 'coverTitle',
  titleSource: 'titleSource',
  firstIssue: 'issues',
  lastIssue: 'issues',
  frequency: 'frequency',
  notes: 'typed',
  offprintFrom: 'offprint',
  facsimileOf: 'facsimile',
  requirements: 'requirements',
  changes: 'changes',
  contents: 'contents',
  related: 'related',
  isbn: 'numbers',
  issn: 'numbers',
  ismn: 'numbers',
  tradeNumber: 'numbers',
  doi: 'address',
  url: 'address',
  accessed: 'address',
  in: 'address',
};

/** An item's notes in the standard's order, group by group. */
export function notesOf(item: Item, scope: Scope, heading: Heading): Part[][] {
  const due: (NoteName | undefined)[] = ['authors', 'printedNames'];
  for (const field in item) due.push(NOTE_OF[field as keyof Item]);
  if (item.changes) due.push('editors');
  const showsAll = scope.shows('notes');
  const isShown = (name: NoteName): boolean => due.includes(name) && (showsAll || KEPT.includes(name));
  const groups = scope.profile
    .noteOrder(item)
    .map((group) => group.filter(isShown).flatMap((name) => placed(name, [NOTES[name](item, scope, heading)].flat())));
  const notes = inOrder(
    groups.flat(),
    item.order?.map((field) => NOTE_OF[field] ?? ''),
  );
  return groups.map(({ length }) => notes.splice(0, length).map((piece): Part => ({ tag: 'note', children: [piece] })));
}

/** Size, print run and price, which close a description. */
export const tradeData = (item: Item, scope: Scope): Piece =>
  (item.size ?? item.printRun ?? item.price) &&
  sentences(
    size(item.size, scope),
    scope.shows('printRun') &&
      words(scope.text(item.printRun), /^[\d\s]+$/.test(item.printRun ?? '') && scope.noteTerms.copies),
    scope.shows('price') && list('; ', item.price?.map((price) => scope.text(price)) ?? []),
  );
