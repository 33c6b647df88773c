import type { Part } from '../../model/part.js';
import {
  named,
  PRINTED_AS,
  type ContentsItem,
  type IndexNote,
  type Item,
  type StandardNumber,
} from '../../model/record/index.js';
import { isoDate } from '../../text/date.js';
import { TITLE_SOURCES } from '../fields.js';
import { doiLink, urlLink } from '../text.js';
import { issueMark } from './designation.js';
import { located, size } from './extent.js';
import { isSerial } from './hosts.js';
import { enumerated, identities, runningNames, type Heading } from './names.js';
import type { NoteName } from './profile.js';
import type { Scope } from './scope.js';
import { isFate, moment, relatedNotes, singleChanges } from './serials.js';
import { enclosed, labelled, list, opening, sentences, tagged, worded, words, type Piece } from './signs.js';
import { dependentTitles, responsibility, subtitles } from './title.js';
import type { WordKey } from './words.js';

/** The notes of one kind that an item calls for. */
type Note = (item: Item, scope: Scope, heading: Heading) => Piece | Piece[];

const note = (label: string, piece: Piece): Part | undefined => opening(labelled(label, piece));

/** A typed field after its fixed words. */
const introduced =
  (field: 'originalTitle' | 'coverTitle' | 'translatedTitle'): Note =>
  (item, scope) =>
    note(scope.noteTerms[field], scope.text(item[field]));

/** `на рус. и франц. яз.` */
export function inLanguages(codes: readonly string[] = [], scope: Scope): Piece {
  const names = codes.map((code) => scope.rules.languageName(code, scope.languages.notes));
  const languages = enumerated(names, scope.noteTerms, { conjoined: true });
  return languages && worded(scope.noteTerms[names.length > 1 ? 'inLanguages' : 'inLanguage'], { languages });
}

const bibliography: Note = ({ bibliography: found }, scope) => {
  if (!found) return undefined;
  const { terms } = scope;
  const count = found.count && words(scope.text(found.count), terms.references);
  const where = words(located(found, scope), enclosed('(', count, ')'));
  if (found.text) return list(found.pages ? ', ' : ' ', [opening(scope.words(found.text)), where]);
  return found.pages ? note(`${terms.bibliography}:`, where) : note(terms.bibliography, count);
};

const INDEX_KINDS = new Map<string, WordKey>([
  ['names', 'ofNames'],
  ['subjects', 'ofSubjects'],
  ['places', 'ofPlaces'],
]);

function index(found: IndexNote, scope: Scope): Piece {
  const { terms } = scope;
  const kind = INDEX_KINDS.get(found.of ?? '');
  const name = kind ? worded(terms.indexOf, { kind: terms[kind] }) : (scope.words(found.of) ?? terms.index);
  return opening(list(': ', [name, located(found, scope)]));
}

/** The authors whom the heading does not name. Exactly four are always named in full. */
const authors: Note = (item, scope, { role, coauthors }) => {
  const others = coauthors && note(scope.noteTerms.coauthors, runningNames(coauthors, scope));
  if (!item.author || role === 'author') return others;
  const most = item.author.length > 4 ? (scope.options.maxNames ?? scope.profile.authorsInNote) : undefined;
  return [others, note(scope.profile.authorsLabel(item, scope), runningNames(item.author, scope, most))];
};

const PRINTED_WORDS = {
  spelling: 'printedName',
  pseudonym: 'printedPseudonym',
  cryptonym: 'printedCryptonym',
  error: 'printedError',
} as const;

/** How the item itself names its authors (1970 rules, §§ 14, 15, 19). */
const printedNames: Note = (item, scope, { role, part }) => {
  if (!role || !part || !item[role]?.some(({ printed, unnamed }) => printed ?? unnamed)) return undefined;
  const persons = named(item[role]);
  const printed = PRINTED_AS.map((kind) => {
    const forms = persons
      .filter(({ printedAs = 'spelling' }) => printedAs === kind)
      .map((person) => scope.text(person.printed));
    return note(scope.noteTerms[PRINTED_WORDS[kind]], list(', ', forms));
  });
  return [...printed, persons.some(({ unnamed }) => unnamed) && opening(scope.noteTerms.authorUnnamed)];
};

function contentsItems(items: readonly ContentsItem[], scope: Scope): Part | undefined {
  const groups: ContentsItem[][] = [];
  for (const item of items) {
    const last = groups.at(-1);
    const isSameAuthor = item.author && identities(item.author).join() === identities(last?.[0]?.author).join();
    if (isSameAuthor && scope.profile.mergesContents) last?.push(item);
    else groups.push([item]);
  }
  return scope.dashed(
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

const parallel: Note = (item, scope) => {
  if (!item.parallel || !scope.shows('parallel')) return undefined;
  const titles = item.parallel.map((title) =>
    sentences(
      scope.text(title.title),
      ...dependentTitles(title.dependent, scope),
      ...subtitles(title.subtitle, scope),
      ...(scope.shows('parallelStatements') ? responsibility(title.responsibility, scope) : []),
    ),
  );
  return note(scope.noteTerms.parallelTitle, list('; ', titles));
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
  indexes: (item, scope) => item.indexes?.map((found) => index(found, scope)),
  languages: (item, scope) => [
    note(scope.noteTerms.text, inLanguages(item.textLanguage, scope)),
    note(scope.noteTerms.summary, inLanguages(item.summaryLanguage, scope)),
  ],
  authors,
  printedNames,
  parallel,
  originalTitle: introduced('originalTitle'),
  translatedTitle: introduced('translatedTitle'),
  coverTitle: introduced('coverTitle'),
  titleSource({ titleSource }, scope) {
    const key = TITLE_SOURCES.get(titleSource ?? '');
    return opening(key ? scope.noteTerms[key] : scope.words(titleSource));
  },
  issues: ({ firstIssue, lastIssue }, scope) => [
    firstIssue && opening(worded(scope.noteTerms.firstIssue, { since: moment('since', firstIssue, scope) })),
    lastIssue && note(scope.noteTerms.lastIssue, issueMark(lastIssue, scope)),
  ],
  frequency: (item, scope) => opening(scope.words(item.frequency)),
  typed: (item, scope) => scope.phrases(item.notes),
  offprint: (item, scope) =>
    note(
      scope.terms.offprintFrom,
      scope.text(typeof item.offprintFrom === 'string' ? item.offprintFrom : item.offprintFrom?.title),
    ),
  facsimile: ({ facsimileOf: of }, scope) =>
    note(scope.noteTerms.facsimileOf, scope.text(typeof of === 'string' ? of : of?.title)),
  requirements: (item, scope) =>
    note(scope.noteTerms.requirements, list('; ', item.requirements?.map((one) => scope.text(one)) ?? [])),
  changes: (item, scope) => singleChanges(item.changes, scope),
  contents,
  related(item, scope) {
    const isApart = isSerial(item) && scope.profile.serialParagraphs;
    return (
      item.related &&
      relatedNotes(
        item.related.filter((one) => !(isApart && isFate(one))),
        item,
        scope,
      )
    );
  },
  numbers,
  address,
};

/** The notes that stay when `notes` are left out, since the item cannot be found without them. */
const KEPT: readonly NoteName[] = ['address', 'numbers', 'contents'];

/** The notes that a field calls for. A record has few fields, so only their notes are tried. */
const NOTE_OF: Readonly<Partial<Record<keyof Item, NoteName>>> = {
  bibliography: 'bibliography',
  indexes: 'indexes',
  textLanguage: 'languages',
  summaryLanguage: 'languages',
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
  const showsAll = scope.shows('notes');
  const isShown = (name: NoteName): boolean => due.includes(name) && (showsAll || KEPT.includes(name));
  return scope.profile.noteOrder(item).map((group) => {
    const notes: Part[] = [];
    for (const name of group) {
      const made = isShown(name) && NOTES[name](item, scope, heading);
      if (!made) continue;
      for (const piece of Array.isArray(made) ? made : [made])
        if (piece) notes.push({ tag: 'note', children: [piece] });
    }
    return notes;
  });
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
