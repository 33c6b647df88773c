import { queryWords, textWords, WORD, wordForms } from '../../../text/search-words.js';
import { EACH_LAYOUT, retyped } from './keyboards.js';
import type { Query, Term } from './query.js';
import type { Stemmers } from './stems.js';
import { Vocabulary } from './vocabulary.js';

const FIELDS = ['description', 'unprinted', 'annotation', 'title', 'author'] as const;
const FIELD_WEIGHTS = [4, 2, 1, 5, 5];
const PREFIX_WEIGHT = 0.6;

/** The ways in which a query is widened, the likeliest first. */
export const WIDENINGS = ['form', 'script', 'layout', 'spelling'] as const;

export type Widening = (typeof WIDENINGS)[number];

export interface Matches {
  /** By each entry's position; 0 where it does not answer to the query. */
  readonly scores: Float32Array;
  /** By each entry's position, a bit for each of `WIDENINGS` without which it would not be found. */
  readonly widened: Uint8Array;
  /** The folded beginnings of the words to mark. */
  readonly marks: readonly string[];
}

const bitOf = (widening: Widening): number => 1 << WIDENINGS.indexOf(widening);

const isEmpty = ({ scores }: Matches): boolean => !scores.some(Boolean);

/** A word of an entry's text: its folded forms, and the list of places of each. */
interface Word {
  readonly forms: readonly string[];
  readonly lists: readonly number[][];
}

/** Finds entries by their words. */
export class WordIndex {
  /** A place is eight times the entry's position, plus the field's. */
  private readonly vocabulary: Vocabulary;
  /** Folding is the costly step, and most words recur. */
  private readonly known = new Map<string, Word>();
  /** The words of each field of each entry, in order, for phrases. */
  private readonly texts: (readonly (readonly Word[])[])[] = [];

  constructor(stemmers: Stemmers = {}) {
    this.vocabulary = new Vocabulary(stemmers);
  }

  get size(): number {
    return this.texts.length;
  }

  /** Adds the next entry, with its texts in the order of `FIELDS`. */
  add(...fields: readonly string[]): void {
    const texts = fields.map((text, field) => {
      const place = this.size * 8 + field;
      return textWords(text).map((typed) => {
        const word = this.known.get(typed) ?? this.enter(typed);
        for (const list of word.lists) if (list[list.length - 1] !== place) list.push(place);
        return word;
      });
    });
    this.texts.push(texts);
  }

  /** Entries that answer to the query. Rare words, whole words and words of the description count for most. */
  search(query: Query): Matches {
    const typed = this.answer(query, (term) => this.term(term, true));
    if (!isEmpty(typed)) return typed;
    // Short words are found in any layout, so only the query as a whole shows that it was the wrong one.
    return (
      this.inOtherLayout((layout) =>
        this.answer(query, (term) => this.term({ ...term, text: retyped(term.text, layout) }, false)),
      ) ?? typed
    );
  }

  private enter(typed: string): Word {
    const forms = wordForms(typed);
    // Georgian has no capitals.
    const mayBeName = /^[\p{Lu}ა-ჰ]/u.test(typed);
    const word = { forms, lists: forms.map((form) => this.vocabulary.enter(form, mayBeName)) };
    this.known.set(typed, word);
    return word;
  }

  private answer({ wanted, unwanted }: Query, find: (term: Term) => Matches): Matches {
    const matches = this.all(wanted.map((terms) => this.any(terms.map(find))));
    for (const term of unwanted) {
      // A beginning or a guess would take away entries that the reader never sees.
      const words = queryWords(term.text).map((word) =>
        this.word(term, word, [['form', this.vocabulary.formsOf(word)]], []),
      );
      const { scores } = term.phrase ? this.phrase(term) : this.all(words);
      if (words.length > 0) for (const [position, score] of scores.entries()) if (score) matches.scores[position] = 0;
    }
    return matches;
  }

  private term(term: Term, mayGuess: boolean): Matches {
    const { vocabulary } = this;
    if (term.phrase) return this.phrase(term);
    const words = queryWords(term.text);
    const found = words.map((word) =>
      this.word(term, word, [
        ['form', vocabulary.formsOf(word)],
        ['script', vocabulary.soundingLike(word)],
      ]),
    );
    // A term that its marks have left without words finds nothing.
    if (words.length === 0) return this.any([]);
    if (!mayGuess || !found.some(isEmpty)) return this.all(found);
    const guess = (word: string): Matches => {
      const spelt = this.word(term, word, [['spelling', vocabulary.speltLike(word)]]);
      return isEmpty(spelt) ? this.word(term, word, [['script', vocabulary.looselyLike(word)]]) : spelt;
    };
    const inLayout =
      term.text.length > 3 &&
      this.inOtherLayout((layout) => this.term({ ...term, text: retyped(term.text, layout) }, false));
    return inLayout || this.all(found.map((matches, at) => (isEmpty(matches) ? guess(words[at] ?? '') : matches)));
  }

  /** The layout that needs least widening wins, since Georgian keys also spell a word much as Latin ones do. */
  private inOtherLayout(find: (layout: number) => Matches): Matches | undefined {
    const found = EACH_LAYOUT.map(find).filter((matches) => !isEmpty(matches));
    const best = found.find(({ scores, widened }) => scores.some((score, at) => score && !widened[at])) ?? found[0];
    return best && { ...best, widened: best.widened.map((bits) => bits | bitOf('layout')) };
  }

  /** The entries that have a word, a word that begins with it, or failing that one of the others. */
  private word(
    { field }: Term,
    word: string,
    others: readonly (readonly [Widening, readonly string[]])[],
    longer: Iterable<readonly number[]> = this.vocabulary.places.atPrefix(word).values(),
  ): Matches {
    const { places } = this.vocabulary;
    const [scores, widened] = [new Float32Array(this.size), new Uint8Array(this.size)];
    const only = field && FIELDS.indexOf(field);
    let found = 0;
    const count = (list: readonly number[], weight: number, bit: number): void => {
      for (const place of list) {
        const position = place >> 3;
        const before = scores[position] ?? 0;
        if ((only && (place & 7) !== only) || (before > 0 && widened[position] !== bit)) continue;
        if (before === 0) found++;
        scores[position] = Math.max(before, weight * (FIELD_WEIGHTS[place & 7] ?? 0));
        widened[position] = bit;
      }
    };
    for (const list of longer) count(list, PREFIX_WEIGHT, 0);
    count(places.get(word) ?? [], 1, 0);
    for (const [widening, words] of others)
      for (const other of words)
        count(places.get(other) ?? [], PREFIX_WEIGHT / (1 + Math.abs(other.length - word.length) / 8), bitOf(widening));
    const rarity = Math.log(1 + this.size / (found || 1));
    return {
      scores: scores.map((score) => score * rarity),
      widened,
      marks: [word, ...others.flatMap(([, words]) => words)],
    };
  }

  /** The very words in their order. The last may be unfinished until the phrase is closed. */
  private phrase(term: Term): Matches {
    const words = (term.text.match(WORD) ?? []).flatMap((word) => wordForms(word).slice(0, 1));
    const isOpen = (at: number): boolean => term.phrase === 'open' && at === words.length - 1;
    const matches = this.all(words.map((word, at) => this.word(term, word, [], isOpen(at) ? undefined : [])));
    const fits = (text: readonly Word[], start: number): boolean =>
      words.every((word, at) =>
        text[start + at]?.forms.some((form) => (isOpen(at) ? form.startsWith(word) : form === word)),
      );
    const holds = (text: readonly Word[], field: number): boolean =>
      (!term.field || FIELDS[field] === term.field) && text.some((_, start) => fits(text, start));
    if (words.length === 0) return this.any([]);
    if (words.length === 1) return matches;
    return {
      ...matches,
      scores: matches.scores.map((score, at) => (score && this.texts[at]?.some(holds) ? score : 0)),
    };
  }

  private all(parts: readonly Matches[]): Matches {
    if (parts.length === 1 && parts[0]) return parts[0];
    const [scores, widened] = [new Float32Array(this.size).fill(1), new Uint8Array(this.size)];
    for (const part of parts) {
      for (let at = 0; at < this.size; at++) {
        const [score = 0, more = 0] = [scores[at], part.scores[at]];
        scores[at] = score && more && score + more;
        widened[at] = (widened[at] ?? 0) | (part.widened[at] ?? 0);
      }
    }
    return { scores, widened, marks: parts.flatMap(({ marks }) => marks) };
  }

  private any(parts: readonly Matches[]): Matches {
    if (parts.length === 1 && parts[0]) return parts[0];
    const [scores, widened] = [new Float32Array(this.size), new Uint8Array(this.size)];
    for (const part of parts) {
      for (let at = 0; at < this.size; at++) {
        const [score = 0, more = 0] = [scores[at], part.scores[at]];
        if (!more) continue;
        widened[at] = Math.min(score ? (widened[at] ?? 0) : 255, part.widened[at] ?? 0);
        scores[at] = score + more;
      }
    }
    return { scores, widened, marks: parts.flatMap(({ marks }) => marks) };
  }
}
