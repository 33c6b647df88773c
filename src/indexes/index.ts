import type { AccessPoint } from '../arrange/access-points.js';
import type { Apparatus } from '../arrange/apparatus.js';
import type { Locator } from '../arrange/locators.js';
import type { Index, IndexGroup, IndexLine, NumberedEntry } from '../model/bibliography.js';
import { Memo } from '../model/memo.js';
import type { Entry } from '../model/record/index.js';
import { DEFAULT_INDEXES, type IndexKind } from '../model/settings/index.js';
import { getOrAdd, lazy } from '../text/collect.js';
import { scriptOf } from '../text/script.js';
import { slugify, uniqueNames } from '../text/slug.js';
import { bodiesIndex } from './bodies.js';
import type { IndexDefinition, Posting } from './definition.js';
import { isbnIndex } from './isbn.js';
import { LineMaker } from './lines.js';
import { personsIndex } from './names.js';
import { periodicalsIndex } from './periodicals.js';
import { localitiesIndex, subjectsIndex } from './terms.js';
import { titlesIndex } from './titles.js';
import { HeadingTree } from './tree.js';
import { yearsIndex } from './years.js';

const INDEXES: Readonly<Record<IndexKind, IndexDefinition>> = {
  names: personsIndex(),
  authors: personsIndex(['author', 'collaborator', 'compiler', 'composer', 'inventor']),
  artists: personsIndex(['illustrator']),
  translators: personsIndex(['translator']),
  reviewers: personsIndex(['reviewer']),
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
  const kept = apparatus.memo.kept(`indexes.postings ${kind}`, [], () => new WeakMap<Entry, readonly Posting[]>());
  const { postings, varies } = INDEXES[kind];
  return (entry) =>
    varies?.(entry, apparatus)
      ? postings(entry, apparatus)
      : getOrAdd(kept, entry.record, () => postings(entry, apparatus));
}

/** What one entry posts to one index. */
interface Posted extends Locator {
  readonly postings: readonly Posting[];
}

/** The keys of the headings that stand for more than one thing. */
function sharedHeadings(posted: readonly Posted[]): Set<string | undefined> {
  const meanings = new Map<string | undefined, string | undefined>();
  const shared = new Set<string | undefined>();
  for (const { postings } of posted) {
    for (const { path, qualified } of postings) {
      if (!qualified) continue;
      const [key, meaning] = [path[0]?.key, qualified[0]?.key];
      if (getOrAdd(meanings, key, () => meaning) !== meaning) shared.add(key);
    }
  }
  return shared;
}

function groupsOf(kind: IndexKind, posted: readonly Posted[], apparatus: Apparatus): IndexGroup[] {
  const definition = INDEXES[kind];
  const tree = new HeadingTree();
  const shared = sharedHeadings(posted);
  for (const entry of posted) {
    for (const posting of entry.postings) {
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
  const last = apparatus.memo.kept(`indexes.order ${kind}`, [], (): { points?: readonly AccessPoint[] } => ({}));
  const sorted = maker.sorted(tree.top.values(), last.points);
  last.points = sorted.map(({ point }) => point);
  for (const heading of sorted) {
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

const postAlike = (a: Posted, b: Posted): boolean =>
  a.id === b.id &&
  a.number === b.number &&
  (a.postings === b.postings || JSON.stringify(a.postings) === JSON.stringify(b.postings));

/** Most edits move no entry and change no heading, and then the index of the last build still holds. */
function currentGroups(kind: IndexKind, entries: readonly NumberedEntry[], apparatus: Apparatus): IndexGroup[] {
  const postings = postingsTo(kind, apparatus);
  const post = (entry: NumberedEntry): Posted => ({
    id: entry.id,
    number: entry.number,
    place: entry.place,
    postings: postings(entry),
  });
  const { memo, credited } = apparatus;
  const basis = INDEXES[kind].varies ? [credited.known()] : [];
  const own = memo.kept(`indexes.posted ${kind}`, basis, () => new Memo());
  const posted = own.each('posted', entries, post, postAlike);
  return memo.kept(`indexes.groups ${kind}`, [posted], () => groupsOf(kind, posted, apparatus));
}

/** The indexes that the settings ask for and that have something to list. */
export function compileIndexes(entries: readonly NumberedEntry[], apparatus: Apparatus): Index[] {
  const { settings, words, memo } = apparatus;
  const isAbout = (): boolean =>
    memo.each('indexes.about', entries, ({ record }) => Boolean(record.about)).includes(true);
  return [...new Set(settings.indexes ?? DEFAULT_INDEXES)]
    .filter((kind) => {
      const postings = postingsTo(kind, apparatus);
      return entries.some((entry) => postings(entry).length > 0);
    })
    .map((kind) => {
      const groups = lazy(() => currentGroups(kind, entries, apparatus));
      return {
        kind,
        title: words[`${kind}Index`],
        ...(kind === 'names' && isAbout() && { note: words.aboutNote }),
        get groups() {
          return groups();
        },
      };
    });
}
