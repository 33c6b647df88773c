import { periodRubric } from '../arrange/groupings.js';
import { datingOf } from '../text/year.js';
import { ownItems, type IndexDefinition } from './definition.js';

/** The year of each entry, and those of its volumes and other editions. */
export const yearsIndex: IndexDefinition = {
  isUndivided: true,
  postings: ({ record }, apparatus) =>
    ownItems(record).flatMap(({ item, path }) => {
      const dating = datingOf(item);
      if (!dating && path.length > 0) return [];
      const { key, heading } = periodRubric(dating, apparatus);
      const words = dating ? `${dating.from} ${dating.kind === 'period' ? dating.to : 0}` : '99999';
      return { path: [{ key, heading, lang: apparatus.settings.language, filing: { run: 0, words } }] };
    }),
};
