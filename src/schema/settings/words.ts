import { nearest } from '../../text/suggest.js';
import { bookWords } from '../../words/book.js';
import { cardWords } from '../../words/cards.js';
import { typeWords } from '../../words/kinds.js';
import { listWords } from '../../words/lists.js';
import { siteWords } from '../../words/site.js';
import { convert, dictionary, text } from '../index.js';

const TABLES = [listWords, typeWords, bookWords, cardWords, siteWords];

/** A template of the user's may read words of its own here, so only a name that looks like a slip is reported. */
export const wordsShape = convert(dictionary(text), (words, reading) => {
  const known = TABLES.flatMap((table) => Object.keys(table));
  for (const name of Object.keys(words)) {
    const meant = known.includes(name) ? undefined : nearest(name, known);
    if (meant === undefined) continue;
    const message = `unknown term "${name}" is ignored`;
    reading.warn({ code: 'unknown-term', message, remedy: `Did you mean "${meant}"?` }, name);
  }
  return words;
});
