import { allSections, type NumberedEntry } from '../../model/bibliography.js';
import type { ItemType } from '../../model/record/index.js';
import { remembered } from '../../text/collect.js';
import { unmarked } from '../../text/markup.js';
import { yearOf } from '../../text/year.js';
import { languageName, typeName } from '../../words/kinds.js';
import type { AccessPoint } from './access-points.js';
import type { Facet, FacetValue } from './client/data.js';
import { sectionTitle } from './navigation.js';
import type { Site } from './site.js';

/** One value of a facet after all the broader ones. */
type Path = readonly (readonly [key: string, label?: string])[];

interface FacetSource {
  readonly name: string;
  readonly title: string;
  /** Every value in the order to show. Without it, the commonest come first. */
  readonly order?: readonly Path[];
  readonly pathsOf: (entry: NumberedEntry) => readonly Path[];
}

function facet({ name, title, order, pathsOf }: FacetSource, all: readonly NumberedEntry[]): Facet {
  const values: FacetValue[] = [];
  const positions = new Map<string, number>();
  const enter = (paths: readonly Path[]): number[] => {
    const found: number[] = [];
    for (const path of paths) {
      let parent = -1;
      for (const [key, label = key] of path) {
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
    return found;
  };
  for (const path of order ?? []) enter([path]);
  return { name, title, isOrdered: order !== undefined, values, entries: all.map((entry) => enter(pathsOf(entry))) };
}

function termPath(steps: readonly string[]): Path {
  let key = '';
  return steps.map(unmarked).map((label) => [(key += key ? ` / ${label}` : label), label]);
}

function pathOfYear(year: number): Path {
  const decade = year - (year % 10);
  return [[`${decade}s`, `${decade}–${decade + 9}`], [String(year)]];
}

export function facetsOf(site: Site): Facet[] {
  const { words, settings, list, bibliography } = site;
  const { entries, root } = bibliography;
  const years = new Map(entries.map((entry) => [entry, yearOf(entry.record)]));
  const sectionPaths = new Map([[root, [] as Path]]);
  for (const section of allSections(root))
    for (const inner of section.sections)
      sectionPaths.set(inner, [...(sectionPaths.get(section) ?? []), [inner.slug, sectionTitle(inner)]]);
  const pointPath = remembered(({ headings }: AccessPoint) => termPath(headings));
  const indexed = ({ number }: NumberedEntry, kind: string): Path[] =>
    site
      .accessPoints()(number)
      .filter((point) => point.kind === kind)
      .map(pointPath);
  const yearPath = remembered(pathOfYear);
  const typePath = remembered((type: ItemType): Path => [[type, typeName(type, settings)]]);
  const languagePath = remembered((lang: string): Path => [[lang, languageName(lang, settings)]]);
  const hasSubjectIndex = site.indexes.some(({ index }) => index.kind === 'subjects');
  const sources: FacetSource[] = [
    {
      name: 'section',
      title: words.sectionFacet,
      order: [...sectionPaths.values()],
      pathsOf: (entry) => [sectionPaths.get(list.trailOf(entry).at(-1) ?? root) ?? []],
    },
    {
      name: 'year',
      title: words.yearFacet,
      order: [...new Set(years.values())]
        .filter((year) => year !== undefined)
        .sort((a, b) => a - b)
        .map(yearPath),
      pathsOf(entry) {
        const year = years.get(entry);
        return [year === undefined ? [['undated', words.noYear]] : yearPath(year)];
      },
    },
    { name: 'type', title: words.typeFacet, pathsOf: ({ record }) => [typePath(record.type)] },
    {
      name: 'language',
      title: words.languageFacet,
      pathsOf: ({ record }) => [languagePath(record.lang)],
    },
    {
      name: 'subject',
      title: words.subjectFacet,
      pathsOf: (entry) => (hasSubjectIndex ? indexed(entry, 'subjects') : (entry.record.subjects?.map(termPath) ?? [])),
    },
    { name: 'name', title: words.nameFacet, pathsOf: (entry) => indexed(entry, 'names') },
  ];
  return sources.map((source) => facet(source, entries)).filter(({ values }) => values.length > 0);
}
