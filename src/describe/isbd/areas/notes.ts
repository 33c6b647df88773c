import { span, type Part } from '../../../model/part.js';
import {
  CHANGED,
  isOthers,
  type BibliographyNote,
  type ContentsItem,
  type IndexNote,
  type Item,
} from '../../../model/record/index.js';
import { TITLE_SOURCES } from '../../fields.js';
import { ledBy, type Step } from '../../join.js';
import { field, urlLink } from '../../text.js';
import { introduced, issueMark, located, numericDate, worded } from '../phrases.js';
import type { NoteKind } from '../profile.js';
import type { Scope } from '../scope.js';
import { namesStatement } from '../statements.js';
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
  const names = codes.map((code) => scope.rules.languageName(code, scope.addedLang));
  const last = names.pop() ?? '';
  return field(
    worded(term, { languages: names.length > 0 ? `${names.join(', ')} ${scope.added.lastLanguage} ${last}` : last }),
  );
}

function bibliography({ text, pages, count }: BibliographyNote, scope: Scope): Part | undefined {
  const { added } = scope;
  const where = field(located(added.pages, pages, scope));
  const titles = field(count && worded(added.referenceCount, { count }));
  const details = where ? scope.list(' ', [where, scope.enclosed(titles)]) : titles;
  if (text === undefined) return introduced(added.bibliographyNote, details);
  return introduced(text, details) ?? scope.phrase(text);
}

function index({ of, pages }: IndexNote, scope: Scope): Part {
  const label = of === undefined ? scope.added.indexNote : wordFor(of, INDEXES, scope);
  return introduced(label, field(located(scope.added.pages, pages, scope))) ?? field(label);
}

/** `A ; B / X. C / Y`: a stop follows an item that names its author. */
function contents(items: readonly ContentsItem[], scope: Scope): Part | undefined {
  return scope.join(
    items.flatMap(({ title, author }, place): Step[] =>
      isOthers(title)
        ? [[scope.marks.others, `[${scope.own.others}]`]]
        : [
            [items[place - 1]?.author ? '. ' : scope.marks.contents, field(title)],
            ...ledBy(' / ', namesStatement(author ?? [], 'author', scope)),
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

function titles({ titleSource, coverTitle, coverYear, parallel, headline }: Item, scope: Scope): Notes {
  if (!(titleSource ?? coverTitle ?? coverYear ?? parallel ?? headline)) return undefined;
  const { added, options } = scope;
  const further = parallel?.slice(options.maxParallelTitles ?? parallel.length) ?? [];
  return [
    titleSource && field(wordFor(titleSource, TITLE_SOURCES, scope)),
    introduced(added.coverTitleNote, field(coverTitle)),
    introduced(added.headlineNote, field(headline)),
    introduced(added.coverYearNote, field(coverYear)),
    introduced(added.parallelTitlesNote, scope.join(further.flatMap((one) => ledBy(' = ', titleSteps(one, scope))))),
  ];
}

function classes({ standard }: Item, scope: Scope): Notes {
  if (!standard) return undefined;
  const { udc, group, country, countryCode } = standard;
  return [
    field(udc && `${scope.added.standardUdc} ${udc}`),
    field(group && `${scope.added.standardGroup} ${group}`),
    field(country && countryCode ? `${country} (${countryCode})` : (country ?? countryCode)),
  ];
}

const isTranslation = ({ as }: { readonly as: string }): boolean => as === 'translationOf';

/** Area 7, by kind. The note on a work reviewed is a description, and is made with the others. */
export const NOTES: Readonly<Record<Exclude<NoteKind, 'reviewed'>, (item: Item, scope: Scope) => Notes>> = {
  frequency: ({ frequency }, scope) => (frequency ? [scope.phrase(frequency)] : undefined),
  requirements: ({ requirements }, scope) =>
    requirements && [
      introduced(
        scope.added.requirementsNote,
        scope.list(
          ' ; ',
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
  languages: ({ textLanguage, summaryLanguage }, scope) =>
    (textLanguage ?? summaryLanguage) && [
      languages(scope.added.textLanguageNote, textLanguage, scope),
      languages(scope.added.summaryLanguageNote, summaryLanguage, scope),
    ],
  changes: (item, scope) => item.changes && changes(item, scope),
  reproduction: ({ facsimileOf, offprintFrom }, { added }) =>
    (facsimileOf ?? offprintFrom) === undefined
      ? undefined
      : [
          introduced(added.facsimileNote, field(typeof facsimileOf === 'string' ? facsimileOf : facsimileOf?.title)),
          introduced(added.offprintNote, field(typeof offprintFrom === 'string' ? offprintFrom : offprintFrom?.title)),
        ],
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
  bibliography: (item, scope) => item.bibliography && [bibliography(item.bibliography, scope)],
  indexes: ({ indexes }, scope) => indexes?.map((one) => index(one, scope)),
  contents: (item, scope) =>
    item.contents && [introduced(item.contentsLabel ?? scope.added.contentsNote, contents(item.contents, scope))],
  address: (item, scope) => [address(item, scope)],
  printRun: (item, scope) => (item.printRun ? [field(printRun(item.printRun, scope))] : undefined),
};
