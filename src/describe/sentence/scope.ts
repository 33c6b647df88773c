import type { Part } from '../../model/part.js';
import { isSerial, type Item } from '../../model/record/index.js';
import { guessLanguage } from '../../text/script.js';
import type { Element } from '../options.js';
import type { Setup, Surroundings } from '../style.js';
import { languageNames, lexicon, PLACES, placeShortener, wordShortener, type Terms } from '../terms/index.js';
import { field, quoted, ranged, requoted, unquoted } from '../text.js';
import { LEFT_OUT, type FamilyOptions } from './options.js';
import type { Languages, Profile } from './profile.js';
import { list, opening, type Piece } from './signs.js';
import { FAMILY_WORDS, type WordKey } from './words.js';

export const RANGE_DASH = '—';

const MORE_PLACES = { standard: {}, capitals: PLACES.capitals, foreign: { ...PLACES.capitals, ...PLACES.foreign } };

/** A style with its options settled. */
export class Rules {
  readonly termsIn: (lang: string) => Terms<WordKey>;
  readonly shortPlace: (name: string) => string | undefined;
  readonly shortWords: (text: string, lang: string) => string;
  readonly languageName: (code: string, lang: string) => string;
  readonly omitted: ReadonlySet<Element>;

  constructor(
    readonly profile: Profile,
    readonly options: FamilyOptions,
    readonly setup: Setup,
  ) {
    this.termsIn = lexicon(setup, FAMILY_WORDS, profile.vocabulary);
    this.shortPlace = placeShortener({ ...profile.places, ...MORE_PLACES[options.placeList] }, setup);
    this.shortWords = wordShortener(setup, profile.shortWords);
    this.languageName = languageNames(setup);
    this.omitted = new Set([
      ...profile.omitted,
      ...options.omit,
      ...LEFT_OUT[options.footnotes ? 'short' : options.fullness],
    ]);
  }
}

const YEARS = /(?<![\d-])(?:1\d|20)\d\d ?[-–] ?(?:1\d|20)\d\d(?![\d-])/g;
const OPEN_END = /(?<=\d\)?) ?[-–]$/;
// Catalogue exports leave the sign of the next element at the end of a field.
const STRAY_SIGN = /(?: ?[,;]| [:/=])$/;

/** The rules as they apply to one item: its language, its words, and how its typed text is set. */
export class Scope {
  readonly profile: Profile;
  readonly options: FamilyOptions;
  readonly languages: Languages;
  /** The words of the description proper, such as `с.` */
  readonly terms: Terms<WordKey>;
  /** The words of the compiler's notes. */
  readonly noteTerms: Terms<WordKey>;

  constructor(
    readonly rules: Rules,
    item: Item,
    readonly lang: string,
    readonly surroundings: Surroundings = {},
  ) {
    const { profile, options, setup } = rules;
    this.profile = profile;
    this.options = options;
    const languages = profile.languages(options.terms === 'bibliography' ? (setup.language ?? lang) : lang, item);
    this.languages = options.noteLanguage === 'item' ? { ...languages, notes: languages.terms } : languages;
    this.terms = rules.termsIn(this.languages.terms);
    this.noteTerms = rules.termsIn(this.languages.notes);
  }

  /** For a volume, host or other part of this item, which shares its language unless it has its own. */
  within(item: Item): Scope {
    return !item.lang || item.lang === this.lang ? this : new Scope(this.rules, item, item.lang, this.surroundings);
  }

  /** For another publication, such as a review, of which the list around says nothing. */
  beside(item: Item): Scope {
    const sample = item.title ?? item.in?.[0]?.title;
    const lang = item.lang ?? (sample ? guessLanguage(sample, this.lang) : this.lang);
    return new Scope(this.rules, item, lang, { ...this.surroundings, isUnderstood: undefined, yearUnderstood: false });
  }

  /** Whether the item is a serial whose notes, specification and fate each have a paragraph. */
  setsApart(item: Item): boolean {
    return this.profile.serialParagraphs && isSerial(item);
  }

  shows(element: Element): boolean {
    return !this.rules.omitted.has(element);
  }

  /** A title or a name, in the words typed. */
  text(typed: string | undefined): Part | undefined {
    return typed === undefined ? undefined : field(this.set(typed));
  }

  /** Any other typed element, whose words may be shortened. */
  words(typed: string | undefined): Part | undefined {
    if (typed === undefined) return undefined;
    const text = typed.replace(YEARS, (years) => ranged(years, RANGE_DASH));
    return this.text(this.options.abbreviateWords ? this.rules.shortWords(text, this.lang) : text);
  }

  /** Typed elements that each open a sentence. */
  phrases(typed: readonly string[] = []): (Part | undefined)[] {
    return typed.map((phrase) => opening(this.words(phrase)));
  }

  /** Numbers, pages or years, with the dash of a range. */
  range(typed: string | undefined): Part | undefined {
    return typed === undefined ? undefined : this.text(ranged(typed, RANGE_DASH).replace(OPEN_END, RANGE_DASH));
  }

  quoted(typed: string): Part {
    return field(quoted(this.set(typed), this.profile.quotes));
  }

  /** Elements parted by a stop and a dash. */
  dashed(pieces: readonly Piece[]): Part | undefined {
    return list(this.profile.separator, pieces);
  }

  /** The text without the quotation marks round the whole of it. */
  bare(typed: string): Part {
    return field(unquoted(this.set(typed)));
  }

  private set(typed: string): string {
    const text = typed.replace(STRAY_SIGN, '') || typed;
    // A lone straight mark is an inch or a second.
    const marked = /[«„“]|".*"/.test(text) ? requoted(text, this.profile.quotes) : text;
    return this.options.sharpS ? marked : marked.replaceAll('ß', 'ss');
  }
}
