import type { RawMap } from '../../model/record/index.js';
import { AND, AND_OTHERS } from '../../names/words.js';
import { anyCase, anyOf, pattern } from '../../text/pattern.js';
import { mainScriptOf } from '../../text/script.js';
import { listOf, textIn } from '../common/fields.js';
import type { ImportContext } from '../format.js';
import { CAPTIONS, COLUMN_UNIT, HOST_BOOK, KIND_OF_HOST, LEAF_UNIT, MONTHS, PAGE_UNIT, REVIEW } from './vocabulary.js';

export interface Setting {
  readonly style: string;
  readonly options: RawMap;
}

/** Fields, and the wording that they were read from. */
export interface Claim {
  readonly fields: RawMap;
  readonly text: string;
  /** The wording is in none of our styles, so that printing it adds captions and drops linking words. */
  readonly isTagged?: boolean | undefined;
}

/** Fixed phrases that one style prints and another replaces with a sign. */
const SIGNS = pattern(
  'g',
)`${HOST_BOOK}|${REVIEW}|(?<!\p{L})${KIND_OF_HOST}(?=,? ?[\p{Lu}«„ა-ჰ])|(?<= )и(?= \d+ ?л\.)|\[(?:Рецензия|Review|რეცენზია)\]|(?<!\p{L})с(?= илл?\.)|(?<=\d{4} ?)(?:гг?|წ)(?!\p{L})|URL:|Режим доступа:|(?<=\d)-о?е(?= изд)|(?<=[Ии]зд(?:\.|ание) ?\d\d?)-о?е|(?<=\.,? )${AND}(?= \p{L}[\p{L}-]*,? \p{L}{1,2}\.)`;
const OTHERS = pattern('g')`(?<!\p{L})${AND_OTHERS}`;

/** The spellings of each fixed term, which a style gives in its own form: `стр.` and `с.`, `Том` and `Т.` */
const TERMS = [
  PAGE_UNIT,
  LEAF_UNIT,
  COLUMN_UNIT,
  ...Object.values(CAPTIONS),
  ...MONTHS,
  'илл?|ill',
  'изд|издание',
  'см|cm',
].map((spellings) => anyCase`^(?:${spellings})$`);

function wordsOf(text: string): string[] {
  const bare = text.replace(OTHERS, ' others ').replace(SIGNS, ' ').toLowerCase();
  return (bare.match(/[\p{L}\p{M}]+|\d+|№/gu) ?? []).map((word) => word.replace(/^0+(?=\d)/, ''));
}

/** The words of one list that the other lacks, repeats counted. */
function surplus(words: readonly string[], others: readonly string[]): string[] {
  const counts = new Map<string, number>();
  for (const word of others) counts.set(word, (counts.get(word) ?? 0) + 1);
  return words.filter((word) => {
    const count = counts.get(word) ?? 0;
    counts.set(word, count - 1);
    return count <= 0;
  });
}

const asTerm = (word: string): string => TERMS.find((term) => term.test(word))?.source ?? word;

/** The words that printing loses and those that it adds. Marks, capitals and the order of elements are the style's. */
export function differences(typed: string, printed: string): { lost: string[]; added: string[] } {
  const [before, after] = [wordsOf(typed), wordsOf(printed)];
  const [lost, added] = [surplus(before, after), surplus(after, before)];
  if (lost.length === 0 || added.length === 0) return { lost, added };
  const unmatched = (words: string[], others: string[]): string[] => {
    const left = new Set(surplus(words.map(asTerm), others.map(asTerm)));
    return words.filter((word) => left.has(asTerm(word)));
  };
  return { lost: unmatched(lost, added), added: unmatched(added, lost) };
}

/** Words of a reference that only say what comes next. */
const LINKING = anyCase`^(?:${anyOf(`
  in dans and und et al y e a i by von par de di la cura sous direction others eds? éds? edn edited editors? edition hrsg hg
  herausgegeben dirs? coords? trans transl? translated tr trad traduit traduction übers compiled v vols jg nos nº num núm ss
  pgs? págs? retrieved viewed consulté from available at on online sur accessed disponible url doi https? dx org st nd rd th и ред`)}|${TERMS.map(({ source }) => source).join('|')}|\p{L})$`;

/** Of the words that a reference loses, those that matter. Initials typed as `JRR` are printed apart. */
function lostOf(lost: readonly string[], printed: string): string[] {
  const letters = printed.toLowerCase().replace(/[^\p{L}\d]/gu, '');
  return lost.filter((word) => !LINKING.test(word) && (/\d/.test(word) || word.length > 4 || !letters.includes(word)));
}

const AT_PAGE = pattern('gi')`(?<!\p{L}|\d ?)${PAGE_UNIT}\. ?(\d+(?:[–—-]\d+)?)`;
const OF_PAGES = pattern('gi')`(\d+(?:[–—-]\d+)?) ?${PAGE_UNIT}\.`;

/** Pages that one text gives as a place, `С. 24`, and the other as a length, `24 с.` */
function changedPages(typed: string, printed: string): string | undefined {
  const numbers = (text: string, form: RegExp): string[] =>
    Array.from(text.matchAll(form), ([, pages = '']) => pages.replace(/\D/, '-'));
  const moved = (from: RegExp, to: RegExp): string | undefined =>
    surplus(numbers(typed, from), numbers(printed, from)).find((pages) =>
      surplus(numbers(printed, to), numbers(typed, to)).includes(pages),
    );
  const [place, length] = [moved(AT_PAGE, OF_PAGES), moved(OF_PAGES, AT_PAGE)];
  if (place) return `its fields would print page ${place} as the number of pages`;
  return length && `its fields would print its ${length} pages as a page`;
}

const FOR_REFERENCES: Setting = { style: 'isbd', options: { placeholders: false, repeatSoleAuthor: false } };

const LIST_HABITS: readonly RawMap[] = [{ forenames: 'typed' }, { headingNames: 'all' }, { placeholders: false }];

/** The styles, each with the options in which lists commonly depart from it. */
const DEPARTURES: Readonly<Record<string, readonly RawMap[]>> = {
  'gost-2003': [{ material: false }, ...LIST_HABITS, { abbreviatePlaces: false }],
  'gost-2018': [{ material: false }, ...LIST_HABITS, { abbreviatePlaces: true }],
  'georgia-2009': [...LIST_HABITS, { abbreviatePlaces: false }],
  isbd: [...LIST_HABITS, { abbreviatePlaces: true }],
  'ussr-1970': [{ forenames: 'typed' }, { placeholders: false }, { abbreviatePlaces: false }],
  'georgia-1954': [{ forenames: 'typed' }, { placeholders: false }, { abbreviatePlaces: false }],
};

/** The styles that a list may be in, the likeliest first. */
function likelyStyles(sample: readonly Claim[]): string[] {
  const script = mainScriptOf(sample.map(({ text }) => text).join(' '));
  const punctuated = sample.filter(({ text }) =>
    / \/ |\/\/| : |[—–-] ?\d+ ?\p{L}{1,3}\.|\. ?[—–] [^«„.]{1,30}\.?[:,] .*\d{4}\./u.test(text),
  );
  if (punctuated.length * 2 < sample.length) return script === 'georgian' ? ['georgia-1954'] : ['ussr-1970'];
  if (script === 'georgian') return ['georgia-2009', 'isbd'];
  return script === 'cyrillic' ? ['gost-2003', 'gost-2018'] : ['isbd', 'gost-2003'];
}

function evenly(claims: readonly Claim[], most: number): Claim[] {
  const step = Math.ceil(claims.length / most);
  return claims.filter((_, index) => index % step === 0);
}

/** Entries from all through the list, with some of the rarer kinds that alone show an option. */
function sampleOf(claims: readonly Claim[]): Claim[] {
  const withCoauthors = claims.filter(({ fields }) => listOf(fields['author']).length > 1);
  const withForenames = claims.filter(({ fields }) => /, \p{L}{4}/u.test(textIn(listOf(fields['author'])[0]) ?? ''));
  const withoutPublisher = claims.filter(({ fields }) => !('publisher' in fields || 'in' in fields));
  return [
    ...new Set([
      ...evenly(claims, 50),
      ...evenly(withCoauthors, 8),
      ...evenly(withoutPublisher, 8),
      ...evenly(withForenames, 4),
    ]),
  ];
}

/** Finds the style that a list is in, and tests each reading by printing it again. */
export class Proof {
  /** The style and options in which most of the list comes back as it was typed. */
  readonly setting: Setting;
  private readonly alternatives: readonly Setting[];

  constructor(
    private readonly format: ImportContext['format'],
    claims: readonly Claim[],
  ) {
    const sample = sampleOf(claims.filter(({ isTagged }) => !isTagged));
    const isWestern = claims.filter(({ isTagged }) => isTagged).length * 2 > claims.length;
    const [best] = (isWestern ? [] : likelyStyles(sample))
      .map((style) => this.tuned(style, sample))
      .sort((a, b) => a.distance - b.distance);
    const { style, options } = best ?? FOR_REFERENCES;
    this.setting = { style, options };
    const flipped = (DEPARTURES[style] ?? []).map((departure) => {
      const kept = Object.entries(options).filter(([key]) => !(key in departure));
      return {
        style,
        options: kept.length < Object.keys(options).length ? Object.fromEntries(kept) : { ...options, ...departure },
      };
    });
    // A list may mix languages, or have been compiled under several sets of rules.
    const others = Object.entries(DEPARTURES).map(([id, departures]) => ({
      style: id,
      options: Object.assign({}, ...departures.slice(0, -1)) as RawMap,
    }));
    this.alternatives = [...flipped, ...others];
  }

  /** Why the fields do not stand for the wording, or nothing when they do. */
  objection(claim: Claim): string | undefined {
    const { style, options } = claim.isTagged ? FOR_REFERENCES : this.setting;
    const printed = this.format?.(claim.fields, style, options) ?? '';
    const changed = changedPages(claim.text, printed);
    if (changed) return changed;
    const found = differences(claim.text, printed);
    const { lost, added } = claim.isTagged ? { lost: lostOf(found.lost, printed), added: [] } : found;
    const holdsIn = (setting: Setting): boolean => this.distance(claim, setting) === 0;
    if (lost.length + added.length === 0 || (!claim.isTagged && this.alternatives.some(holdsIn))) return undefined;
    const quoted = (words: string[]): string => `"${words.slice(0, 6).join(' ')}"`;
    return `its fields would print ${lost.length > 0 ? `without ${quoted(lost)}` : `with ${quoted(added)} added`}`;
  }

  private distance({ fields, text }: Claim, { style, options }: Setting): number {
    const { lost, added } = differences(text, this.format?.(fields, style, options) ?? '');
    return lost.length + added.length;
  }

  /** Keeps each departure from the style that brings the sample closer to its wording. */
  private tuned(style: string, sample: readonly Claim[]): Setting & { distance: number } {
    const measured = (options: RawMap): Setting & { distance: number } => ({
      style,
      options,
      distance: sample.reduce((sum, claim) => sum + this.distance(claim, { style, options }), 0),
    });
    return (DEPARTURES[style] ?? []).reduce<Setting & { distance: number }>((best, departure) => {
      const tried = measured({ ...best.options, ...departure });
      return tried.distance < best.distance ? tried : best;
    }, measured({}));
  }
}
