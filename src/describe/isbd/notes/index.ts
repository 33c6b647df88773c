import { span, type Part } from '../../../model/part.js';
import { named, type Host, type Ordered, type Item } from '../../../model/record/index.js';
import { directName } from '../../../names/order.js';
import { field, urlLink } from '../../text.js';
import { designation, introduced, issueMark, numericDate, worded } from '../phrases.js';
import type { NoteKind } from '../profile.js';
import type { Scope } from '../scope.js';
import { keptOf } from '../statements.js';
import { accompanying } from '../areas/physical.js';
import { bibliography, contents, index } from './contents.js';
import { relatedNotes } from './related.js';
import { changes, titles } from './titles.js';
import { languages, type Notes } from './wording.js';

/** The authors for whom `[et al.]` stands, and the source that tells who an author is. */
function authors({ author = [], byline }: Item, scope: Scope): Notes {
  const { added, profile } = scope;
  const rest =
    profile.notesAuthors && byline === undefined ? named(author).slice(keptOf(author, 'author', scope).length) : [];
  return [
    introduced(added.authorsNote, scope.list(', ', rest.map(directName).map(field))),
    introduced(added.identifiedNote, field(author.find(({ identifiedIn }) => identifiedIn)?.identifiedIn)),
  ];
}

/** Quotes another publication in a note. */
type Quote = (work: Item) => Part | undefined;

type NotesOf = (item: Item, scope: Scope, quote: Quote) => Notes;

function reproduction(item: Item, scope: Scope, quote: Quote): Notes {
  const { facsimileOf, offprintFrom, translatedFrom, depository } = item;
  if (!(facsimileOf ?? offprintFrom ?? translatedFrom ?? depository)) return undefined;
  const { added } = scope;
  const cited = (source: string | Item | undefined): Part | undefined =>
    typeof source === 'object' ? quote(source) : field(source);
  const host = (source: Host): Item => (source.title === undefined && source.in ? source : { in: [source] });
  return [
    introduced(added.facsimileNote, cited(facsimileOf)),
    introduced(added.offprintNote, cited(typeof offprintFrom === 'object' ? host(offprintFrom) : offprintFrom)),
    introduced(added.translationOfNote, cited(translatedFrom)),
    introduced(
      added.depositoryNote,
      scope.list(', ', [field(depository?.name), designation({ issue: depository?.number }, scope)]),
    ),
  ];
}

function address({ url, accessed }: Item, { added }: Scope): Part | undefined {
  const visit = accessed && introduced(added.accessedNote, field(numericDate(accessed, added.numericDate)));
  if (!url) return visit;
  return introduced(added.addressNote, visit ? span('group', urlLink(url), ' (', visit, ')') : urlLink(url));
}

/** The unit follows the leading number, unless one was typed: `300 экз. (1-й з-д 100)` */
const printRun = (typed: string, { added }: Scope): string =>
  typed.replace(/^\d+(?:[\s,.]\d{3})*(?=$|[,;] | ?\()/, (count) => worded(added.copyCount, { count }));

function classes({ standard, patent }: Item, scope: Scope): Notes {
  if (!standard && !patent) return undefined;
  const { udc, group, country, countryCode, approved, expires } = standard ?? {};
  const { added } = scope;
  return [
    field(approved && `${added.standardApproved} ${numericDate(approved, added.numericDate)}`),
    field(expires && `${added.standardExpires} ${numericDate(expires, added.numericDate)}`),
    field(patent?.dependsOn && `${added.patentDependsOn} ${patent.dependsOn}`),
    field(patent?.additionTo && `${added.patentAdditionTo} ${patent.additionTo}`),
    field(udc && `${added.standardUdc} ${udc}`),
    field(group && `${added.standardGroup} ${group}`),
    field(country && countryCode ? `${country} (${countryCode})` : (country ?? countryCode)),
  ];
}

function accompanyingNote({ accompanying: all }: Item, scope: Scope): Notes {
  if (!all || scope.options.accompanying !== 'note' || scope.standing !== 'entry') return undefined;
  const materials = all.map((one) => accompanying(one, scope));
  return [introduced(scope.added.accompanyingNote, scope.list(' ; ', materials))];
}

const isTranslation = ({ as }: { readonly as: string }): boolean => as === 'translationOf';

/** Area 7, by kind. The note on a work reviewed is a description, and is made with the others. */
export const NOTES: Readonly<Record<Exclude<NoteKind, 'reviewed'>, NotesOf>> = {
  frequency: ({ frequency }, scope) => (frequency ? [scope.phrase(frequency)] : undefined),
  requirements: ({ requirements }, scope) =>
    requirements && [
      introduced(scope.added.requirementsNote, scope.list(scope.marks.contents, requirements.map(field))),
    ],
  originalTitle: ({ originalTitle, related }, scope) =>
    (originalTitle ?? related) === undefined
      ? undefined
      : [
          introduced(scope.added.originalTitleNote, field(originalTitle)),
          ...(related ? relatedNotes(related.filter(isTranslation), scope) : []),
        ],
  titles,
  languages: ({ textLanguage, parallelText, summaryLanguage, languageEditions }, scope) =>
    (textLanguage ?? summaryLanguage ?? languageEditions) && [
      languages(scope.added[parallelText ? 'parallelTextNote' : 'textLanguageNote'], textLanguage, scope),
      languages(scope.added.summaryLanguageNote, summaryLanguage, scope),
      languages(scope.added.languageEditionsNote, languageEditions, scope),
    ],
  changes: (item, scope) => item.changes && changes(item, scope),
  reproduction,
  authors: (item, scope) => item.author && authors(item, scope),
  basedOn: ({ basedOn }, { added }) => basedOn && [introduced(added.basedOnNote, field(issueMark(basedOn)))],
  related: ({ related }, scope) =>
    related &&
    relatedNotes(
      related.filter((one) => !isTranslation(one)),
      scope,
    ),
  issues: ({ firstIssue, lastIssue }, { added }) =>
    (firstIssue ?? lastIssue) && [
      introduced(added.firstIssueNote, field(issueMark(firstIssue))),
      introduced(added.lastIssueNote, field(issueMark(lastIssue))),
    ],
  accompanying: accompanyingNote,
  typed: ({ notes }, scope) => notes?.map((text) => scope.phrase(text)),
  classes,
  bibliography: (item, scope) => item.bibliography && [bibliography(item.bibliography, item, scope)],
  indexes: (item, scope, quote) =>
    (item.indexes ?? item.cumulativeIndexes) && [
      ...(item.indexes ?? []).map((one) => index(one, item, scope)),
      introduced(scope.added.cumulativeIndexesNote, scope.list(' ; ', item.cumulativeIndexes?.map(quote) ?? [])),
    ],
  contents: (item, scope) =>
    item.contents && [introduced(item.contentsLabel ?? scope.added.contentsNote, contents(item.contents, scope))],
  address: (item, scope) => [address(item, scope)],
  printRun: (item, scope) => (item.printRun ? [field(printRun(item.printRun, scope))] : undefined),
};

/** The kind of note that each field gives, for an item's own `order`. */
export const NOTE_KINDS: Readonly<Partial<Record<Ordered, NoteKind>>> = {
  notes: 'typed',
  bibliography: 'bibliography',
  indexes: 'indexes',
  textLanguage: 'languages',
  summaryLanguage: 'languages',
  languageEditions: 'languages',
  originalTitle: 'originalTitle',
  coverTitle: 'titles',
  readings: 'titles',
  earlierTitle: 'titles',
  changes: 'changes',
  contents: 'contents',
  related: 'related',
  frequency: 'frequency',
  offprintFrom: 'reproduction',
  facsimileOf: 'reproduction',
  translatedFrom: 'reproduction',
  requirements: 'requirements',
};
