import type { Part } from '../../model/part.js';
import { isSerial, type Item, type StandardNumber } from '../../model/record/index.js';
import { isoDate } from '../../text/date.js';
import { scriptOfLanguage } from '../../text/script.js';
import { TITLE_SOURCES } from '../fields.js';
import { inOrder, placed } from '../order.js';
import { doiLink, urlLink } from '../text.js';
import { bibliography, contents, indexNotes } from './contents.js';
import { issueMark } from './designation.js';
import { inLanguages } from './languages.js';
import type { Heading } from './names.js';
import { earlierTitle, parallelTitles, readings } from './other-titles.js';
import { authorsNotes, collaboratorsNote, printedNames, unsolvedNotes } from './printed-names.js';
import type { NoteName } from './profile.js';
import { relatedAt } from './related.js';
import type { Scope } from './scope.js';
import { editorsNote, moment, singleChanges } from './serials.js';
import {
  enclosed,
  introduced,
  labelled,
  list,
  opening,
  sentences,
  tagged,
  worded,
  words,
  type Piece,
} from './signs.js';
import { facsimileNote, offprintNote, translationNote } from './sources.js';

/** The notes of one kind that an item calls for. */
type Note = (item: Item, scope: Scope, heading: Heading) => Piece | Piece[];

/** A typed field after its fixed words. */
const fieldNote =
  (field: 'originalTitle' | 'coverTitle' | 'translatedTitle'): Note =>
  (item, scope) =>
    introduced(scope.noteTerms[field], scope.text(item[field]));

const DESCRIBED_AS_PRINTED = ['latin', 'cyrillic', 'georgian', 'armenian', 'greek'];

/** An item that is described in transcription is simply `На араб. яз.` (1970 rules, § 129). */
const textLanguage: Note = ({ textLanguage: codes, parallelText }, scope) => {
  const terms = scope.noteTerms;
  const languages = inLanguages(codes, scope);
  const [only = '', second] = codes ?? [];
  const isTranscribed = !second && /^[a-z]{2,3}$/.test(only) && !DESCRIBED_AS_PRINTED.includes(scriptOfLanguage(only));
  if (isTranscribed && scope.profile.setsTranslationApart) return opening(languages);
  return introduced(parallelText ? terms.parallelText : terms.text, languages);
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

const depository: Note = ({ depository: kept }, scope) => {
  if (!kept) return undefined;
  const terms = scope.noteTerms;
  const place = words(scope.text(kept.name), labelled(terms.issue, scope.text(kept.number)));
  return enclosed('(', introduced(terms.depository, place), ')');
};

const NOTES: Readonly<Record<NoteName, Note>> = {
  bibliography,
  indexes: (item, scope) => !isSerial(item) && indexNotes(item, scope),
  textLanguage,
  summaryLanguage: (item, scope) => introduced(scope.noteTerms.summary, inLanguages(item.summaryLanguage, scope)),
  languageEditions: (item, scope) =>
    introduced(scope.noteTerms.languageEditions, inLanguages(item.languageEditions, scope)),
  authors: (item, scope, heading) => [...authorsNotes(item, scope, heading), ...unsolvedNotes(item, scope, heading)],
  collaborators: collaboratorsNote,
  printedNames,
  parallel: parallelTitles,
  earlierTitle,
  readings,
  originalTitle: fieldNote('originalTitle'),
  translatedTitle: fieldNote('translatedTitle'),
  coverTitle: fieldNote('coverTitle'),
  titleSource({ titleSource }, scope) {
    const key = TITLE_SOURCES.get(titleSource ?? '');
    return opening(key ? scope.noteTerms[key] : scope.words(titleSource));
  },
  issues: ({ firstIssue, lastIssue, basedOn }, scope) => [
    firstIssue && opening(worded(scope.noteTerms.firstIssue, { since: moment('since', firstIssue, scope) })),
    lastIssue && introduced(scope.noteTerms.lastIssue, issueMark(lastIssue, scope)),
    basedOn && introduced(scope.noteTerms.basedOn, issueMark(basedOn, scope)),
  ],
  frequency: (item, scope) => opening(scope.words(item.frequency)),
  typed: (item, scope) => scope.phrases(item.notes),
  offprint: offprintNote,
  facsimile: facsimileNote,
  translatedFrom: translationNote,
  requirements: (item, scope) =>
    introduced(scope.noteTerms.requirements, list('; ', item.requirements?.map((one) => scope.text(one)) ?? [])),
  changes: (item, scope) => singleChanges(item.changes, scope),
  editors: (item, scope) => editorsNote(item.changes, scope),
  contents,
  related: (item, scope) => relatedAt('notes', item, scope),
  depository,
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
