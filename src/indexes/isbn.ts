import { ownItems, type IndexDefinition } from './definition.js';

/** The ISBNs of each entry, its volumes and its other editions, digit by digit whatever their hyphens. */
export const isbnIndex: IndexDefinition = {
  isUndivided: true,
  postings: ({ record }, { settings }) =>
    ownItems(record)
      .flatMap(({ item }) => item.isbn ?? [])
      .flatMap(({ number = '' }) => {
        const heading = number.replace(/^ISBN(?:-1[03])?:? */i, '');
        const key = heading
          .toUpperCase()
          .replace('Х', 'X')
          .replace(/[^\dX]/g, '');
        const filing = { run: 0, words: key.split('').join(' ') };
        return key ? { path: [{ key, heading, lang: settings.language, filing }] } : [];
      }),
};
