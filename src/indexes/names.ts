import type { Capacity } from '../arrange/mentions.js';
import type { FieldPath } from '../model/diagnostic.js';
import type { Entry, Item } from '../model/record/index.js';
import { familyOf } from '../names/order.js';
import type { listWords } from '../words/lists.js';
import { prints, type IndexDefinition } from './definition.js';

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

/** Everyone who has a part in the item, printed or not, and those of its host whom the description names. */
export const namesIndex: IndexDefinition = {
  gathers: true,
  postings: (entry, { mentions, points, settings, words }) =>
    mentions(entry.record)
      .filter(({ isOfHost, person }) => !isOfHost || prints(entry, familyOf(person)))
      .map(({ person, capacity, lang, path: at }) => {
        const path = [points.person(person, lang)];
        if (capacity === 'about') return { path, isAbout: true };
        const title = settings.indexTitles && titleAt(entry.record, at);
        if (title) path.push(points.title(title, lang));
        return settings.indexRoles ? { path, role: words[ROLE_WORDS[capacity]] } : { path };
      }),
};
