import SearchableMap from 'minisearch/SearchableMap';
import { textWords, wordForms } from '../../../text/search-words.js';

/** What a word counts for in the description, among the words that are not printed, and in the annotation. */
const FIELD_WEIGHTS = [4, 2, 1];
const PREFIX_WEIGHT = 0.6;
const SHORTEST_MISSPELT = 4;

export interface Matches {
  /** By each entry's position; 0 where a word of the query is missing. */
  readonly scores: Float32Array;
  /** The words of the text that stood in for words of the query that occur nowhere. */
  readonly similar: readonly string[];
}

/** Finds entries by the beginnings of their words. */
export class WordIndex {
  /** For each folded word, the places where it stands: four times the entry's position, plus the field's. */
  private readonly places = new SearchableMap<number[]>();
  /** Folding is the costly step, and most words recur. */
  private readonly known = new Map<string, number[][]>();
  size = 0;

  /** Adds the next entry, with its texts in the order of `FIELD_WEIGHTS`. */
  add(...fields: readonly string[]): void {
    for (const [field, text] of fields.entries()) {
      const place = this.size * 4 + field;
      for (const word of textWords(text)) {
        let lists = this.known.get(word);
        if (!lists) this.known.set(word, (lists = wordForms(word).map((form) => this.places.fetch(form, () => []))));
        for (const list of lists) if (list[list.length - 1] !== place) list.push(place);
      }
    }
    this.size++;
  }

  /** Entries that have all the words. Rare words, whole words and words of the description count for most. */
  search(words: readonly string[]): Matches {
    const scores = new Float32Array(this.size).fill(1);
    const similar: string[] = [];
    for (const word of words) {
      const best = new Float32Array(this.size);
      let found = 0;
      const count = (places: readonly number[], weight: number): void => {
        for (const place of places) {
          const before = best[place >> 2] ?? 0;
          if (before === 0) found++;
          best[place >> 2] = Math.max(before, weight * (FIELD_WEIGHTS[place & 3] ?? 0));
        }
      };
      for (const places of this.places.atPrefix(word).values()) count(places, PREFIX_WEIGHT);
      count(this.places.get(word) ?? [], 1);
      if (found === 0 && word.length >= SHORTEST_MISSPELT && !/\d/.test(word)) {
        for (const [other, [places]] of this.places.fuzzyGet(word, 1)) {
          similar.push(other);
          count(places, PREFIX_WEIGHT);
        }
      }
      const rarity = Math.log(1 + this.size / (found || 1));
      for (let position = 0; position < this.size; position++) {
        const weight = best[position] ?? 0;
        const score = scores[position] ?? 0;
        scores[position] = weight && score && score + weight * rarity;
      }
    }
    return { scores, similar };
  }
}
