import { span, type Part, type Span, type Tag } from '../../model/part.js';
import type { Item } from '../../model/record/index.js';
import { Joiner, type JoinOptions, type Punctuation, type Step } from '../join.js';
import type { Setup, Surroundings } from '../style.js';
import { languageNames, lexicon, placeShortener, wordShortener } from '../terms/index.js';
import { field, ranged } from '../text.js';
import { omittedElements } from './fullness.js';
import type { Element } from '../options.js';
import type { FamilyOptions } from './options.js';
import type { Marks, Profile } from './profile.js';
import { ISBD_WORDS, type WordKey, type Words } from './words/index.js';

// English puts a sentence's stop inside its closing quotation mark.
const PUNCTUATION: Punctuation = { absorbsStop: /(?:[.…]|[a-z]\.["”])$/, keepsSpace: /\S[-–—]$/, arabicSigns: true };

/** A style with its options settled, and the tools that are made once for it. */
export class Rules {
  readonly joiner: Joiner;
  /** Closes paragraphs, where not even a style that doubles stops doubles one. */
  readonly closer = new Joiner(PUNCTUATION);
  readonly words: (lang: string) => Words;
  readonly shortPlace: (name: string) => string | undefined;
  readonly shortWords: (text: string, lang: string) => string;
  readonly languageName: (code: string, lang: string) => string;
  readonly withinArea: JoinOptions;
  readonly omitted: ReadonlySet<Element>;

  constructor(
    readonly profile: Profile,
    readonly options: FamilyOptions,
    readonly setup: Setup,
  ) {
    this.joiner = profile.doublesStops ? new Joiner({ ...PUNCTUATION, absorbsStop: /(?:\.\.\.|…)$/ }) : this.closer;
    this.words = lexicon<WordKey>(setup, ISBD_WORDS, profile.vocabulary);
    this.shortPlace = placeShortener(profile.places, setup);
    this.shortWords = wordShortener(setup, profile.shortWords);
    this.languageName = languageNames(setup);
    this.withinArea = { mergeBrackets: profile.sharesBrackets };
    this.omitted = omittedElements(options);
  }
}

/**
 * Where a description stands: as an entry's own, on a lower level, as the host of a part, quoted in a note, or on a
 * line of its own as another edition or a review.
 */
export type Standing = 'entry' | 'level' | 'host' | 'quoted' | 'version' | 'review';

/** The rules as they apply to one item: in its language, and where it stands. */
export class Scope {
  readonly profile: Profile;
  readonly options: FamilyOptions;
  readonly marks: Marks;
  /** The words of areas that are transcribed from the item. */
  readonly own: Words;
  /** The words that the cataloguer adds, and their language. */
  readonly added: Words;
  readonly addedLang: string;

  constructor(
    readonly rules: Rules,
    readonly lang: string,
    readonly standing: Standing = 'entry',
    readonly surroundings: Surroundings = {},
  ) {
    this.profile = rules.profile;
    this.options = rules.options;
    this.marks = rules.profile.marks;
    this.addedLang = (rules.options.terms === 'bibliography' && rules.setup.language) || lang;
    this.own = rules.words(lang);
    this.added = rules.words(this.addedLang);
  }

  /** The scope of an item inside this one. What the section's heading says of the year holds only for a host. */
  within({ lang = this.lang }: Pick<Item, 'lang'>, standing: Standing): Scope {
    const around = standing === 'host' ? this.surroundings : { sourceNumber: this.surroundings.sourceNumber };
    return new Scope(this.rules, lang, standing, around);
  }

  /** Joins the elements of one area, within which supplied ones may share their brackets. */
  area(tag: Tag, steps: readonly Step[]): Span | undefined {
    return this.rules.joiner.join(tag, steps, this.rules.withinArea);
  }

  /** Joins parts whose brackets stay their own. */
  join(steps: readonly Step[], tag: Tag = 'group'): Span | undefined {
    return this.rules.joiner.join(tag, steps);
  }

  list(sign: string, parts: readonly (Part | false | undefined)[]): Span | undefined {
    return this.rules.joiner.list(sign, parts);
  }

  /** The part in parentheses, with the space that an open date keeps before the closing one. */
  enclosed(part: Part | undefined): Span | undefined {
    if (!part) return undefined;
    return span('group', '(', ...this.rules.joiner.close(part, ')'));
  }

  /** Typed words that are no title, and so may be abbreviated. */
  phrase(text: string): Part {
    return field(this.options.abbreviateWords ? this.rules.shortWords(text, this.lang) : text);
  }

  /** Typed numbers, with the style's dash in their ranges. */
  range(text: string): string {
    return ranged(text, this.marks.range);
  }

  omits(element: Element): boolean {
    return this.rules.omitted.size > 0 && this.rules.omitted.has(element);
  }
}
