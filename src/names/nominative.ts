// Puts a name that running text has declined back into the nominative.

import { isForename } from './forenames.js';

/** An ending, and the endings that the nominative may have, the likeliest first. `=` leaves the word as it is. */
type Rule = readonly [ending: RegExp, nominatives: readonly string[]];

const POSSESSIVE = '(?<=.(?:[оеёє]в|[иыії]н|ів))';
/** Well-known stems whose masculine ends in `-ой`. */
const STRESSED =
  '(?:Толст|Благ|Тверск|Луговск|Трубецк|Донск|Крамск|Шаховск|Полев|Боров|Лугов|Мостов|Садов|Лесн|Лозов|Ланов)';
const STRESSED_NOMINATIVE = new RegExp(`^${STRESSED}ой$`);

const rules = (rows: readonly (readonly [string, string])[]): Rule[] =>
  rows.map(([ending, nominatives]) => [
    new RegExp(`${ending}$`, 'u'),
    nominatives.split(' ').map((each) => each.replace('-', '')),
  ]);

/** Endings that a nominative hardly has, so that they show the case by themselves. */
const TELLING = rules([
  [`${POSSESSIVE}ой`, 'а ой'],
  [`${POSSESSIVE}ої`, 'а'],
  [`${POSSESSIVE}ым`, '-'],
  [`(?<=${STRESSED})ого`, 'ой'],
  ['(?<=[сц]ь?к)ого', 'ий ой'],
  ['(?<=[сц]к)им', 'ий'],
  ['(?<=ьк)ої', 'а'],
  ['(?<=..[ое]в)ого', 'ой ый'],
  ['(?<=..[кгх])ого', 'ий ой'],
  ['(?<=...)ого', 'ый ой'],
  ['(?<=...)его', 'ий ый'],
  // Georgian: the genitive, and the ergative of `თარგმნა ნ. ლომიძემ`.
  ['(?<=ძ)(?:ისა?|ემ)', 'ე'],
  ['(?<=...)ისა?', 'ი ე ა'],
  ['(?<=..[აოუე])(?:სი?|მ)', '-'],
  ['(?<=შვილ|ელ|ურ|ან|ოვ|ევ)მა', 'ი'],
]);

/** Endings that count only where the words before the name call for an oblique case. */
const GOVERNED = rules([
  [`${POSSESSIVE}а`, '- ='],
  ['(?<=[сц]к)ой', 'ая ой'],
  ['(?<=...)ой', 'ая ой'],
  ['(?<=..[жчшщ])ей', 'ая ей'],
  ['(?<=[аеиоуя])йца', 'ец'],
  ['(?<=[аеиоуя])льца', 'лец льц'],
  ['(?<=[яа]нц)а', '-'],
  ['(?<=.[вбмпнд])ца', 'ец ц ='],
  ['(?<=.[бвгджзклмнпрстфхцчшщ])а', '- ='],
  ['(?<=..)ы', 'а ='],
  ['(?<=[^сц][кгхжчшщ])и', 'а ='],
  ['ии', '= ия'],
  ['ия', '= ий'],
  ['(?<=....[лнрт])ая', '= ай'],
  ['(?<=.[аеоу])я', 'й ='],
  ['(?<=.[бвдзлмнрст])я', 'ь ='],
  ['(?<=..[лнр])и', '= я'],
  ['(?<=...)ом', '= -'],
  ['(?<=...)ем', '= - ь'],
]);

/** After several initials: `М. и Н. Чуковских`. */
const PLURAL = rules([
  [`${POSSESSIVE}(?:ых|ы)`, '- а'],
  ['(?<=[сц]к)и[хе]', 'ий ая'],
  ['(?<=...)ов', '= -'],
]);

const FLEETING: Readonly<Record<string, string>> = { Льва: 'Лев', Павла: 'Павел', Любови: 'Любовь' };

function byRules(word: string, all: readonly Rule[]): string[] | undefined {
  const rule = all.find(([ending]) => ending.test(word));
  return rule?.[1].map((nominative) => (nominative === '=' ? word : word.replace(rule[0], nominative)));
}

export type Case = 'nominative' | 'oblique';

/** The case that a family name shows by its ending alone. */
export function caseOf(family: string): Case | undefined {
  if (/(?:[ое]в|[сц]к(?:ий|ая))$/.test(family)) return 'nominative';
  return byRules(family, TELLING) && !STRESSED_NOMINATIVE.test(family) ? 'oblique' : undefined;
}

/** What a family name may be in the nominative, the likeliest first. */
export function nominativesOf(family: string, expected: Case, isShared = false): string[] {
  const declined = (word: string): string[] =>
    (isShared ? byRules(word, PLURAL) : undefined) ?? byRules(word, TELLING) ?? byRules(word, GOVERNED) ?? [word];
  // Only the last part of a double name is in doubt.
  const parts = family.split(/(?<=-)(?=\p{Lu})/u);
  const lead = parts.slice(0, -1).map((part) => (part.length > 5 ? `${declined(part.slice(0, -1))[0]}-` : part));
  const forms = declined(parts.at(-1) ?? '').map((last) => lead.join('') + last);
  const isDeclined = expected === 'oblique' || isShared || (caseOf(family) === 'oblique' && !family.endsWith('ой'));
  return [...new Set(isDeclined ? [...forms, family] : [family, ...forms])];
}

/** Forenames beside a family name that was declined. Initials stay. */
export const nominativeForenames = (given: string): string =>
  given.replace(/[\p{L}]{3,}(?![\p{L}.])/gu, (word) => {
    const forms = [FLEETING[word] ?? [], byRules(word, GOVERNED) ?? [], word.replace(/[иы]$/, 'я')].flat();
    return forms.find(isForename) ?? forms.find((form) => form !== word) ?? word;
  });

/** What stays of a family name in every case. */
export const stemOf = (family: string): string => family.replace(/(?<=...)(?:[иыо]й|ая|[аяьйეი])$/, '');

const plain = (text: string): string => text.replaceAll('ё', 'е');

/** The names that a list has in the nominative, which settle the form of those that it declines. */
export class KnownNames {
  private readonly counts = new Map<string, number>();

  add(family: string, given = ''): void {
    for (const key of [plain(family), plain(`${family} ${given.charAt(0)}`)])
      this.counts.set(key, (this.counts.get(key) ?? 0) + 1);
  }

  /**
   * The first form that the list has with this initial, or else with any. A man's name says nothing of a woman's with
   * another initial, so `Белов` and `Белова` are told apart by the initial alone.
   */
  choose(forms: readonly string[], given: string): string {
    const [first = ''] = forms;
    const isGendered = /(?:[оеё]в|[иы]н)а?$/.test(first);
    const has = (key: string): boolean => this.counts.has(plain(key));
    return (
      forms.find((form) => has(`${form} ${given.charAt(0)}`)) ?? (isGendered ? undefined : forms.find(has)) ?? first
    );
  }
}
