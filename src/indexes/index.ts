import type { Apparatus } from '../arrange/apparatus.js';
import type { Index, IndexGroup, IndexLine, NumberedEntry } from '../model/bibliography.js';
import type { Entry } from '../model/record/index.js';
import { DEFAULT_INDEXES, type IndexKind } from '../model/settings/index.js';
import { getOrAdd, lazy } from '../text/collect.js';
import { scriptOf } from '../text/script.js';
import { slugify, uniqueNames } from '../text/slug.js';
import { bodiesIndex } from './bodies.js';
import type { IndexDefinition, Posting } from './definition.js';
import { isbnIndex } from './isbn.js';
import { LineMaker } from './lines.js';
import { namesIndex } from './names.js';
import { periodicalsIndex } from './periodicals.js';
import { localitiesIndex, subjectsIndex } from './terms.js';
import { titlesIndex } from './titles.js';
import { HeadingTree } from './tree.js';
import { yearsIndex } from './years.js';

const INDEXES: Readonly<Record<IndexKind, IndexDefinition>> = {
  names: namesIndex,
  titles: titlesIndex,
  bodies: bodiesIndex,
  subjects: subjectsIndex,
  localities: localitiesIndex,
  periodicals: periodicalsIndex,
  years: yearsIndex,
  isbn: isbnIndex,
};

type Postings = (entry: NumberedEntry) => readonly Posting[];

/** What an entry adds to an index, worked out once per record. */
export function postingsTo(kind: IndexKind, apparatus: Apparatus): Postings {
  const kept = apparatus.memo.cached<Entry, { postings?: readonly Posting[] }>(`indexes.${kind}`, () => ({}));
  return (entry) => (kept(entry.record).postings ??= INDEXES[kind].postings(entry, apparatus));
}

/** The keys of the headings that stand for more than one thing. */
function sharedHeadings(entries: readonly NumberedEntry[], postings: Postings): Set<string | undefined> {
  const meanings = new Map<string | undefined, string | undefined>();
  const shared = new Set<string | undefined>();
  for (const entry of entries) {
    for (const { path, qualified } of postings(entry)) {
      const [key, meaning] = [path[0]?.key, qualified?.[0]?.key];
      if (qualified && getOrAdd(meanings, key, () => meaning) !== meaning) shared.add(key);
    }
  }
  return shared;
}

function groupsOf(kind: IndexKind, entries: readonly NumberedEntry[], apparatus: Apparatus): IndexGroup[] {
  const definition = INDEXES[kind];
  const postings = postingsTo(kind, apparatus);
  const tree = new HeadingTree();
  const shared = sharedHeadings(entries, postings);
  for (const entry of entries) {
    for (const posting of postings(entry)) {
      const { path, qualified } = posting;
      tree.post(entry, qualified && shared.has(path[0]?.key) ? { ...posting, path: qualified } : posting);
    }
  }
  tree.addReferences();

  const maker = new LineMaker(definition, apparatus);
  maker.word(tree.top);
  const unique = uniqueNames();
  const groups: (IndexGroup & { lines: IndexLine[] })[] = [];
  let run = -1;
  for (const heading of maker.sorted(tree.top.values())) {
    const { filing } = heading.point;
    const letter = definition.isUndivided ? '' : apparatus.filing.letter(filing);
    if (groups.at(-1)?.letter !== letter || run !== filing.run) {
      const slug = unique(slugify(`${scriptOf(letter) ?? ''} ${letter}`) || 'all');
      groups.push({ slug, letter, lines: [] });
    }
    run = filing.run;
    groups.at(-1)?.lines.push(maker.line(heading));
  }
  return groups;
}

/** The indexes that the settings ask for and that have something to list. */
export function compileIndexes(entries: readonly NumberedEntry[], apparatus: Apparatus): Index[] {
  const { settings, words } = apparatus;
  return [...new Set(settings.indexes ?? DEFAULT_INDEXES)]
    .filter((kind) => {
      const postings = postingsTo(kind, apparatus);
      return entries.some((entry) => postings(entry).length > 0);
    })
    .map((kind) => {
      const groups = lazy(() => groupsOf(kind, entries, apparatus));
      return {
        kind,
        title: words[`${kind}Index`],
        ...(kind === 'names' && entries.some(({ record }) => record.about) && { note: words.aboutNote }),
        get groups() {
          return groups();
        },
      };
    });
}
