import SearchableMap from 'minisearch/SearchableMap';
import { consonantsOf, soundKeys } from './sounds.js';
import { stemsOf, type Stemmers } from './stems.js';

const SHORTEST_GUESSED = 4;
/** Room for an ending after a name in another script. */
const LONGEST_ENDING = 3;

const scriptOf = (word: string): number =>
  [/^[a-z]+$/, /^[а-яєґў]+$/, /^[ა-ჰ]+$/].findIndex((letters) => letters.test(word));

/** The folded words of all entries, each with its places, and the ways from a reader's word to them. */
export class Vocabulary {
  readonly places = new SearchableMap<number[]>();
  private readonly names = new Set<string>();
  private readonly bySound = new SearchableMap<string[]>();
  private readonly byConsonants = new Map<string, string[]>();
  private readonly stems = new Map<string, readonly string[]>();

  constructor(private readonly stemmers: Stemmers) {}

  /** Returns the list of the word's places. Only what may be a name is sought across scripts. */
  enter(word: string, mayBeName: boolean): number[] {
    if (mayBeName && word.length >= 3 && !this.names.has(word) && scriptOf(word) >= 0) {
      this.names.add(word);
      for (const key of soundKeys(word)) {
        this.bySound.fetch(key, () => []).push(word);
        const consonants = consonantsOf(key);
        if (!this.byConsonants.get(consonants)?.push(word)) this.byConsonants.set(consonants, [word]);
      }
    }
    return this.places.fetch(word, () => []);
  }

  beginningWith(start: string): string[] {
    return [...this.places.atPrefix(start).keys()];
  }

  /** Words are stemmed only when a query comes near them, which spares the page's loading. */
  formsOf(word: string): string[] {
    const stems = this.stemsOf(word);
    if (word.length < 3 || /\d/.test(word)) return [];
    const shortest = Math.min(...stems.map(({ length }) => length));
    const near = this.beginningWith(word.slice(0, Math.max(shortest - 2, Math.min(shortest - 1, 3), 2)));
    return near.filter((other) => this.stemsOf(other).some((stem) => stems.includes(stem)));
  }

  /** The same name in another script, with any ending, or in another romanisation. */
  soundingLike(word: string, longestEnding = LONGEST_ENDING): string[] {
    const script = scriptOf(word);
    if (word.length < SHORTEST_GUESSED || script < 0) return [];
    // An English stemmer would cut a romanised name at random.
    const forms = script === 0 ? [word] : this.stemsOf(word).filter(({ length }) => length >= SHORTEST_GUESSED);
    const found = new Set<string>();
    for (const form of forms) {
      for (const key of soundKeys(form).filter(({ length }) => length >= 3)) {
        const room = key.length > 4 || longestEnding > LONGEST_ENDING ? longestEnding : 0;
        for (const [otherKey, others] of room > 0
          ? this.bySound.atPrefix(key)
          : [[key, this.bySound.get(key) ?? []] as const]) {
          const extra = otherKey.length - key.length;
          for (const other of extra <= (form === word ? room : 1) ? others : []) {
            const isOtherScript = scriptOf(other) !== script;
            if (isOtherScript || (script === 0 && extra === 0 && key.length > 4)) found.add(other);
          }
        }
      }
    }
    return [...found];
  }

  /** Words with one letter wrong, or with two letters swapped. */
  speltLike(word: string): string[] {
    if (/\d/.test(word)) return [];
    const swaps = Array.from(
      word.slice(1),
      (next, at) => word.slice(0, at) + next + word.charAt(at) + word.slice(at + 2),
    );
    if (word.length < SHORTEST_GUESSED) return swaps.filter((swap) => this.places.has(swap));
    const swapped = swaps.flatMap((swap) => this.beginningWith(swap));
    const near = [...swapped, ...this.places.fuzzyGet(word, 1).keys()];
    // The right word may itself stand in the entries only in another form or script.
    if (near.length > 0) return near.length > 3 ? near : [...near, ...near.flatMap((other) => this.formsOf(other))];
    const whole = this.stemsOf(word).filter((stem) => stem.length > SHORTEST_GUESSED && stem !== word);
    return [
      ...whole.flatMap((stem) => [...this.places.fuzzyGet(stem, 1).keys()]),
      ...(word.length > 5 ? swaps.flatMap((swap) => [...this.formsOf(swap), ...this.soundingLike(swap)]) : []),
    ];
  }

  /** The last resort: a name in another script that only begins alike, is one sound off, or shares its consonants. */
  looselyLike(word: string): string[] {
    const script = scriptOf(word);
    if (word.length < SHORTEST_GUESSED || script < 0) return [];
    const keys = soundKeys(word);
    const ways = [
      () => this.soundingLike(word, Infinity),
      () =>
        keys.flatMap((key) =>
          key.length > 4 ? [...this.bySound.fuzzyGet(key, 1).values()].flatMap(([words]) => words) : [],
        ),
      () => keys.map(consonantsOf).flatMap((key) => (key.length >= 3 ? (this.byConsonants.get(key) ?? []) : [])),
    ];
    for (const way of ways) {
      const found = way().filter((other) => script === 0 || scriptOf(other) !== script);
      const across = way === ways[2] ? found.filter((other) => scriptOf(other) !== script) : found;
      if (across.length > 0) return across;
    }
    return [];
  }

  private stemsOf(word: string): readonly string[] {
    let stems = this.stems.get(word);
    if (!stems) this.stems.set(word, (stems = stemsOf(word, this.stemmers)));
    return stems;
  }
}
