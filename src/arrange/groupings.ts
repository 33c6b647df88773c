import { ITEM_TYPES, named, type ItemType } from '../model/record/index.js';
import type { GroupKey, SortField } from '../model/settings/index.js';
import { capitalise } from '../text/case.js';
import { getOrAdd } from '../text/collect.js';
import { primaryLanguage, scriptOfLanguage } from '../text/script.js';
import type { YearSpan } from '../text/year.js';
import { languageName, typeName } from '../words/kinds.js';
import { fill } from '../words/table.js';
import type { Apparatus } from './apparatus.js';
import { leadingRole, type Filed } from './filed.js';
import type { FilingKey } from './filing.js';
import type { Rubric } from './rubric.js';

/** Where an entry belongs: it is printed under the first path of headings, and referred to under the others. */
export type Paths = readonly (readonly Rubric[])[];

export interface Grouping {
  readonly paths: (filed: Filed, apparatus: Apparatus) => Paths;
  /** The sort keys whose direction the sections follow. */
  readonly follows?: readonly SortField[];
}

const last = (heading: string): Paths => [[{ key: '', heading, rank: Infinity }]];

/** The heading of a year, a decade or a century. */
export function periodRubric(span: YearSpan | undefined, { words, describer }: Apparatus): Rubric {
  if (!span) return { key: '', heading: words.undated, rank: Infinity };
  const { from, to, kind } = span;
  if (from < 0) {
    const years = kind === 'period' ? `${-from}${describer.rangeDash}${-to}` : -from;
    return { key: `${from} ${years}`, heading: fill(words.beforeOurEra, { years }), rank: from };
  }
  if (kind !== 'period') return { key: String(from), heading: String(from), rank: from, year: from };
  const heading = to - from === 9 ? fill(words.decade, { year: from }) : `${from}${describer.rangeDash}${to}`;
  return { key: `${from}-${to}`, heading, rank: from + (to - from) / 1000 };
}

function decadeOf(span: YearSpan): YearSpan {
  const from = span.from < 0 ? span.from - (span.from % 10) - 9 : span.from - (span.from % 10);
  return span.kind === 'period' ? span : { ...span, from, to: from + 9, kind: 'period' };
}

/** Makes a heading once for all the entries that have one value. */
function sharedPaths<Value>(
  value: Value,
  make: (value: Value, apparatus: Apparatus) => Rubric,
  apparatus: Apparatus,
): Paths {
  const made = apparatus.memo.cached('arrange.rubrics', () => new Map<Value, Paths>())(make);
  return getOrAdd(made, value, () => [[make(value, apparatus)]]);
}

const typeRubric = (type: ItemType, { settings }: Apparatus): Rubric => ({
  key: type,
  heading: typeName(type, settings),
  rank: ITEM_TYPES.indexOf(type),
});

/** The bibliography's own language comes first, and the others by alphabet and name. */
function languageRubric(lang: string, { settings, filing }: Apparatus): Rubric {
  const heading = languageName(lang, settings);
  const rank = lang === primaryLanguage(settings.language) ? -1 : filing.runOf(scriptOfLanguage(lang));
  return { key: lang, heading, rank, filing: filing.term(heading, settings.language) };
}

function authorPaths({ record }: Filed, { points, words }: Apparatus): Paths {
  const { lang, body = [], works = [] } = record;
  const persons = [...named(record[leadingRole(record)]), ...works.flatMap(({ author }) => named(author))];
  const personal = persons
    .map((person) => points.person(person, lang))
    .map((point) => [{ person: point.key, ...point }]);
  const corporate = body.map((each) => points.body(each, lang));
  const paths = record.heading === 'body' ? [...corporate, ...personal] : personal.length > 0 ? personal : corporate;
  return paths.length > 0 ? paths : last(words.noAuthor);
}

function subjectPaths({ record: { subjects, lang } }: Filed, { points, words }: Apparatus): Paths {
  const capitalised = (rubric: Rubric): Rubric => Object.assign({}, rubric, { heading: capitalise(rubric.heading) });
  return subjects?.map((steps) => points.term('subject', steps, lang).map(capitalised)) ?? last(words.noSubject);
}

/** The letter of a filing key as a section. */
export function letterPaths(key: FilingKey, { filing }: Apparatus): Paths {
  const heading = filing.letter(key);
  const words = /\p{L}/u.test(heading) ? heading : '';
  return [[{ key: `${key.run} ${heading}`, heading, rank: key.run, filing: { run: key.run, words } }]];
}

/** Every way of grouping but by `section`, whose headings come from the content folder. */
export const GROUPINGS: Readonly<Record<Exclude<GroupKey, 'section'>, Grouping>> = {
  year: { paths: ({ dating }, apparatus) => [[periodRubric(dating, apparatus)]], follows: ['year', 'date'] },
  decade: {
    paths: ({ dating }, apparatus) => [[periodRubric(dating && decadeOf(dating), apparatus)]],
    follows: ['year', 'date'],
  },
  type: { paths: ({ record }, apparatus) => sharedPaths(record.type, typeRubric, apparatus) },
  language: { paths: ({ record }, apparatus) => sharedPaths(primaryLanguage(record.lang), languageRubric, apparatus) },
  subject: { paths: subjectPaths },
  author: { paths: authorPaths, follows: ['heading'] },
  letter: { paths: ({ heading }, apparatus) => letterPaths(heading, apparatus), follows: ['heading', 'title'] },
};
