import type { Capacity } from '../arrange/mentions.js';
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

/** Everyone who has a part in the item, printed or not, and those of its host whom the description names. */
export const namesIndex: IndexDefinition = {
  postings: (entry, { mentions, points, settings, words }) =>
    mentions(entry.record)
      .filter(({ isOfHost, person }) => !isOfHost || prints(entry, familyOf(person)))
      .map(({ person, capacity, lang }) => {
        const path = [points.person(person, lang)];
        if (capacity === 'about') return { path, isAbout: true };
        return settings.indexRoles ? { path, role: words[ROLE_WORDS[capacity]] } : { path };
      }),
};
