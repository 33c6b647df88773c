import type { Entry } from '../../model/record/index.js';
import { remembered } from '../../text/collect.js';
import { unmarked } from '../../text/markup.js';
import { yearOf } from '../../text/year.js';
import { languageName, typeName } from '../../words/kinds.js';
import type { Facet, FacetValue } from './client/data.js';
import type { DraftBasis, EntryDraft, SearchDraft, SectionName } from './drafts.js';

export interface Drafted {
  readonly draft: EntryDraft;
  readonly record: Entry;
}

/** One value of a facet after all the broader ones. */
type Path = readonly { readonly key: string; readonly label?: string }[];

interface FacetSource<Value> {
  readonly name: string;
  readonly title: string;
  /** Every value in the order to show. Without it, the commonest come first. */
  readonly order?: readonly Path[];
  readonly pathsOf: (value: Value) => readonly Path[];
}

/** `all` has a value for each entry. Equal ones, as those of one year are, are looked up once. */
function facet<Value>({ name, title, order, pathsOf }: FacetSource<Value>, all: readonly Value[]): Facet {
  const values: FacetValue[] = [];
  const positions = new Map<string, number>();
  const enter = (paths: readonly Path[]): number[] => {
    const found: number[] = [];
    for (const path of paths) {
      let parent = -1;
      for (const { key, label = key } of path) {
        // A subject typed once with a capital and once without is one subject.
        const same = key.toLowerCase();
        let position = positions.get(same);
        if (position === undefined) {
          position = values.push(label === key ? [key, parent] : [key, parent, label]) - 1;
          positions.set(same, position);
        }
        if (!found.includes(position)) found.push(position);
        parent = position;
      }
    }
    return found.slice();
  };
  for (const path of order ?? []) enter([path]);
  const entries = all.map(remembered((value: Value) => enter(pathsOf(value))));
  return { name, title, isOrdered: order !== undefined, values, entries };
}

function termPath(steps: readonly string[]): Path {
  let key = '';
  return steps.map((step) => {
    const label = unmarked(step);
    return { key: (key += key ? ` / ${label}` : label), label };
  });
}

function yearPath(year: number): Path {
  const decade = year - (year % 10);
  return [{ key: `${decade}s`, label: `${decade}–${decade + 9}` }, { key: String(year) }];
}

const sectionPath = (trail: readonly SectionName[]): Path =>
  trail.map(({ slug, title }) => ({ key: slug, label: title }));

const indexed = ({ draft }: Drafted, kind: string): Path[] =>
  draft.points.filter((point) => point.kind === kind).map(({ headings }) => termPath(headings));

export function facetsOf(entries: readonly Drafted[], sections: SearchDraft['sections'], basis: DraftBasis): Facet[] {
  const { words, settings } = basis.frame;
  const years = entries.map(({ record }) => yearOf(record));
  const sectionPaths = new Map(sections.map((trail) => [trail.at(-1)?.slug, sectionPath(trail)]));
  const hasSubjectIndex = basis.indexes['subjects'] !== undefined;
  return [
    facet(
      {
        name: 'section',
        title: words.sectionFacet,
        order: [...sectionPaths.values()],
        pathsOf: (slug) => [sectionPaths.get(slug) ?? []],
      },
      entries.map(({ draft }) => draft.section),
    ),
    facet(
      {
        name: 'year',
        title: words.yearFacet,
        order: [...new Set(years)]
          .filter((year) => year !== undefined)
          .sort((a, b) => a - b)
          .map(yearPath),
        pathsOf: (year) => [year === undefined ? [{ key: 'undated', label: words.noYear }] : yearPath(year)],
      },
      years,
    ),
    facet(
      { name: 'type', title: words.typeFacet, pathsOf: (type) => [[{ key: type, label: typeName(type, settings) }]] },
      entries.map(({ record }) => record.type),
    ),
    facet(
      {
        name: 'language',
        title: words.languageFacet,
        pathsOf: (lang) => [[{ key: lang, label: languageName(lang, settings) }]],
      },
      entries.map(({ record }) => record.lang),
    ),
    facet(
      {
        name: 'subject',
        title: words.subjectFacet,
        pathsOf: (entry) =>
          hasSubjectIndex ? indexed(entry, 'subjects') : (entry.record.subjects?.map(termPath) ?? []),
      },
      entries,
    ),
    facet({ name: 'name', title: words.nameFacet, pathsOf: (entry) => indexed(entry, 'names') }, entries),
  ].filter(({ values }) => values.length > 0);
}
