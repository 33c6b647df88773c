import { named, type Body } from '../model/record/index.js';
import { isUnder, itemsWithin } from '../text/items.js';
import type { IndexDefinition } from './definition.js';

const asBody = (name: string): Body => ({ units: [{ name }] });

/** Corporate authors, the bodies at the head of the title, and the holders of patents. */
export const bodiesIndex: IndexDefinition = {
  postings: ({ record }, { points }) =>
    itemsWithin(record)
      .filter((inner) => !isUnder(inner, 'in'))
      .flatMap(({ item: { body = [], sponsor = [], patent, lang = record.lang } }) => {
        const names = [...named(sponsor), ...(patent?.holder ? [patent.holder] : [])];
        return [...body, ...names.map(asBody)].map((each) => ({ path: points.body(each, lang) }));
      }),
};
