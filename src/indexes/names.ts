import type { Apparatus } from '../arrange/apparatus.js';
import type { Capacity, Mention } from '../arrange/mentions.js';
import type { FieldPath } from '../model/diagnostic.js';
import type { Entry, Item } from '../model/record/index.js';
import type { Settings } from '../model/settings/index.js';
import { stemOf } from '../names/nominative.js';
import { familyOf } from '../names/order.js';
import type { listWords } from '../words/lists.js';
import { prints, type Indexed, type IndexDefinition } from './definition.js';

export const ROLE_WORDS: Readonly<Record<Exclude<Capacity, 'about'>, keyof typeof listWords>> = {
  author: 'roleAuthor',
  editor: 'roleEditor',
  compiler: 'roleCompiler',
  translator: 'roleTranslator',
  illustrator: 'roleIllustrator',
  composer: 'roleComposer',
  performer: 'rolePerformer',
  supervisor: 'roleSupervisor',
  contributor: 'roleContributor',
  foreword: 'roleForeword',
  editorialBoard: 'roleEditor',
  collaborator: 'roleContributor',
  reviewer: 'roleReviewer',
  inventor: 'roleInventor',
};

/** The title of the innermost record on the way to a name that has one: a volume, a review, a work in a collection. */
function titleAt(record: Entry, path: FieldPath): string | undefined {
  let title = record.title ?? record.reviewOf?.title ?? record.abstractOf?.title;
  let held: unknown = record;
  for (const step of path) {
    held = (held as Record<string | number, unknown> | undefined)?.[step];
    title = (held as Item | undefined)?.title ?? title;
  }
  return title;
}

/** Compilers who pass over the writers within a collection still index its artists and translators. */
const isOmitted = ({ capacity, isInContents }: Mention, { indexOmit }: Settings): boolean =>
  indexOmit?.some((omitted) =>
    omitted === 'contents' ? isInContents && (capacity === 'author' || capacity === 'composer') : omitted === capacity,
  ) ?? false;

/** Everyone who has a part in the item, printed or not, and those of its host whom the description names. */
const personsOf = (entry: Indexed, { mentions, credited, settings }: Apparatus): Mention[] =>
  [...mentions(entry.record), ...credited.personsIn(entry.record)].filter(
    (mention) =>
      !isOmitted(mention, settings) && (!mention.isOfHost || prints(entry, stemOf(familyOf(mention.person)))),
  );

/** An index of everyone, or of those who had one of these parts. */
export const personsIndex = (capacities?: readonly Capacity[]): IndexDefinition => ({
  gathers: true,
  varies: ({ record }, { credited }) => credited.isAnyIn(record),
  postings: (entry, apparatus) =>
    personsOf(entry, apparatus)
      .filter(({ capacity }) => capacities?.includes(capacity) ?? true)
      .map(({ person, capacity, lang, path: at }) => {
        const { points, settings, words } = apparatus;
        const path = [points.person(person, lang)];
        if (capacity === 'about') return { path, isAbout: true };
        const title = settings.indexTitles && titleAt(entry.record, at);
        if (title) path.push(points.title(title, lang));
        const showsRole = settings.indexRoles && capacities?.length !== 1;
        return showsRole ? { path, role: words[ROLE_WORDS[capacity]] } : { path };
      }),
});
