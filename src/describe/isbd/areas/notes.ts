import { span, type Part } from '../../../model/part.js';
import {
  CHANGED,
  isOthers,
  named,
  type Host,
  type Ordered,
  type VariantReading,
  type BibliographyNote,
  type ContentsItem,
  type IndexNote,
  type Item,
} from '../../../model/record/index.js';
import { directName } from '../../../names/order.js';
import { ordinal, shortGeorgian, withNounsLast } from '../../terms/index.js';
import { TITLE_SOURCES, unitOf } from '../../fields.js';
import { ledBy, type Step } from '../../join.js';
import { field, urlLink } from '../../text.js';
import { designation, introduced, issueMark, located, numericDate, worded } from '../phrases.js';
import type { NoteKind } from '../profile.js';
import type { Scope } from '../scope.js';
import { keptOf, namesStatement } from '../statements.js';
import type { WordKey } from '../words/index.js';
import { accompanying } from './physical.js';
import { relatedNotes } from './related.js';
import { titleSteps } from './title.js';

type Notes = readonly (Part | undefined)[] | undefined;

const INDEXES = new Map<string, WordKey>([
  ['names', 'nameIndexNote'],
  ['subjects', 'subjectIndexNote'],
  ['places', 'placeIndexNote'],
]);

/** The style's words for a keyword, or anything else as typed. */
function wordFor(typed: string, keywords: ReadonlyMap<string, WordKey>, { added }: Scope): string {
  const key = keywords.get(typed);
  return key ? added[key] : typed;
}

function languages(term: string, codes: readonly string[] | undefined, scope: Scope): Part | undefined {
  if (!codes) return undefined;
  const { added, options } = scope;
  const names = codes.map((code) => scope.rules.languageName(code, scope.addedLang));
  const listed =
    names.length > 1 ? `${names.slice(0, -1).join(', ')} ${added.lastLanguage} ${names.at(-1)}` : names.join();
  const note = worded(withNounsLast(term, names), { languages: listed });
  // Georgian has a plural for several languages, and the manual of 2009 mostly shortens the whole phrase.
  const shortened = options.abbreviateWords || term === added.summaryLanguageNote;
  return field(shortened ? shortGeorgian(note) : names.length > 1 ? note.replace(/ენაზე$/, 'ენებზე') : note);
}

const SCATTERED = {
  chapters: 'bibliographyInChapters',
  articles: 'bibliographyInArticles',
  text: 'bibliographyInText',
  preface: 'bibliographyInPreface',
  notes: 'bibliographyInNotes',
  footnotes: 'bibliographyInFootnotes',
} as const;

function bibliography(found: BibliographyNote, item: Item, scope: Scope): Part | undefined {
  const { added } = scope;
  const { text, pages, count, where, title, compiler, remark } = found;
  const place = field(located(added[unitOf(item)], pages, scope));
  const titles = scope.list(' ', [field(count && worded(added.referenceCount, { count })), field(remark)]);
  const details = place ? scope.list(' ', [place, scope.enclosed(titles)]) : titles;
  const label = text ?? title ?? (where && `${added.bibliographyNote} ${added[SCATTERED[where]]}`);
  if (compiler) {
    const signed = scope.join([
      ['', field(label ?? added.bibliographyNote)],
      ...ledBy(' / ', namesStatement(compiler, 'compiler', scope, added.compiler)),
    ]);
    return scope.list(': ', [signed, details]);
  }
  if (label === undefined) return introduced(added.bibliographyNote, details);
  return introduced(label, details) ?? scope.phrase(label);
}

function index({ of, pages }: IndexNote, item: Item, scope: Scope): Part {
  const label = of === undefined ? scope.added.indexNote : wordFor(of, INDEXES, scope);
  return introduced(label, field(located(scope.added[unitOf(item)], pages, scope))) ?? field(label);
}

/** The authors for whom `[et al.]` stands, and the source that tells who an author is. */
function authors({ author = [], byline }: Item, scope: Scope): Notes {
  const { added, profile } = scope;
  const rest =
    profile.notesAuthors && byline === undefined ? named(author).slice(keptOf(author, 'author', scope).length) : [];
  return [
    introduced(
      added.authorsNote,
      scope.list(
        ', ',
        rest.map((person) => field(directName(person))),
      ),
    ),
    introduced(added.identifiedNote, field(author.find(({ identifiedIn }) => identifiedIn)?.identifiedIn)),
  ];
}

/** `На обл. место изд.: …` */
function reading({ of, on, value, error }: VariantReading, { added }: Scope): Part | undefined {
  const places = on ?? [error || of === 'acronym' ? 'titlePage' : 'cover'];
  const where = places.map((place) => added[`${place}Reading`]).join(', ');
  if (value === undefined) return field(worded(added.noReadingNote, { where, element: added[`${of}Element`] }));
  return introduced(
    worded(error ? added.wrongReadingNote : added.readingNote, { where, element: added[`${of}Element`] }),
    field(value),
  );
}

/** Quotes another publication in a note. */
type Quote = (work: Item) => Part | undefined;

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

const writersOf = (item: ContentsItem | undefined): string =>
  item?.author?.map((person) => directName(person)).join() ?? '';

/** `A ; B / X. C / Y`: neighbours by one author name the author once, and a stop follows the name. */
function contents(items: readonly ContentsItem[], scope: Scope): Part | undefined {
  const { marks, own, profile } = scope;
  const signedBy = (place: number): ContentsItem['author'] =>
    writersOf(items[place]) === writersOf(items[place + 1]) ? undefined : items[place]?.author;
  return scope.join(
    items.flatMap(({ title }, place): Step[] =>
      isOthers(title)
        ? [[marks.others, profile.bracketsMoreContents ? `[${own.others}]` : own.others]]
        : [
            [signedBy(place - 1) ? '. ' : marks.contents, field(title)],
            ...ledBy(' / ', namesStatement(signedBy(place) ?? [], 'author', scope)),
          ],
    ),
  );
}

function address({ url, accessed }: Item, { added }: Scope): Part | undefined {
  const visit = accessed && introduced(added.accessedNote, field(numericDate(accessed, added.numericDate)));
  if (!url) return visit;
  return introduced(added.addressNote, visit ? span('group', urlLink(url), ' (', visit, ')') : urlLink(url));
}

/** The unit follows the leading number, unless one was typed: `300 экз. (1-й з-д 100)` */
const printRun = (typed: string, { added }: Scope): string =>
  typed.replace(/^\d+(?:[\s,.]\d{3})*(?=$|[,;] | ?\()/, (count) => worded(added.copyCount, { count }));

function changes({ changes: all = [] }: Item, scope: Scope): Notes {
  return CHANGED.map((of) => {
    const periods = all.filter((change) => change.of === of);
    const listed = periods.map(({ span: years, value }) =>
      scope.list(' ', [field(value), scope.enclosed(years && field(scope.range(years)))]),
    );
    const label = scope.added[`${of}Changes`];
    return periods.length === 0 ? undefined : (introduced(label, scope.list(' ; ', listed)) ?? label);
  });
}

function titles(item: Item, scope: Scope): Notes {
  const { titleSource, coverTitle, coverYear, parallel, headline, readings, earlierTitle } = item;
  if (!(titleSource ?? coverTitle ?? coverYear ?? parallel ?? headline ?? readings ?? earlierTitle)) return undefined;
  const { added, options } = scope;
  const untitled = parallel?.flatMap(({ lang, ...rest }) => (lang && Object.keys(rest).length === 0 ? lang : [])) ?? [];
  const further = parallel?.slice(options.maxParallelTitles ?? parallel.length) ?? [];
  return [
    titleSource && field(wordFor(titleSource, TITLE_SOURCES, scope)),
    introduced(added.coverTitleNote, field(coverTitle)),
    ...(readings ?? []).map((one) => reading(one, scope)),
    earlierTitle &&
      introduced(
        earlierTitle.edition
          ? worded(added.earlierEditionNote, { ordinal: ordinal(earlierTitle.edition, scope.addedLang, 'neuter') })
          : added.earlierTitleNote,
        field(earlierTitle.title),
      ),
    languages(added.alsoTitledNote, untitled.length > 0 ? untitled : undefined, scope),
    introduced(added.headlineNote, field(headline)),
    introduced(added.coverYearNote, field(coverYear)),
    introduced(added.parallelTitlesNote, scope.join(further.flatMap((one) => ledBy(' = ', titleSteps(one, scope))))),
  ];
}

function classes({ standard, patent }: Item, scope: Scope): Notes {
  if (!standard && !patent) return undefined;
  const { udc, group, country, countryCode, approved, expires } = standard ?? {};
  const { added } = scope;
  return [
    field(approved && `${added.standardApproved} ${numericDate(approved, added.numericDate)}`),
    field(expires && `${added.standardExpires} ${numericDate(expires, added.numericDate)}`),
    field(patent?.dependsOn && `${added.patentDependsOn} ${patent.dependsOn}`),
    field(patent?.additionTo && `${added.patentAdditionTo} ${patent.additionTo}`),
    field(udc && `${scope.added.standardUdc} ${udc}`),
    field(group && `${scope.added.standardGroup} ${group}`),
    field(country && countryCode ? `${country} (${countryCode})` : (country ?? countryCode)),
  ];
}

const isTranslation = ({ as }: { readonly as: string }): boolean => as === 'translationOf';

/** Area 7, by kind. The note on a work reviewed is a description, and is made with the others. */
export const NOTES: Readonly<Record<Exclude<NoteKind, 'reviewed'>, (item: Item, scope: Scope, quote: Quote) => Notes>> =
  {
    frequency: ({ frequency }, scope) => (frequency ? [scope.phrase(frequency)] : undefined),
    requirements: ({ requirements }, scope) =>
      requirements && [
        introduced(
          scope.added.requirementsNote,
          scope.list(
            scope.marks.contents,
            requirements.map((text) => field(text)),
          ),
        ),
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
    accompanying: ({ accompanying: all }, scope) =>
      all && scope.options.accompanying === 'note' && scope.standing === 'entry'
        ? [
            introduced(
              scope.added.accompanyingNote,
              scope.list(
                ' ; ',
                all.map((one) => accompanying(one, scope)),
              ),
            ),
          ]
        : undefined,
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
