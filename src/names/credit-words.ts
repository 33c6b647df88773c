// The words that credit a person with a part in a work, and the case in which each leaves the name.

import type { Role } from '../model/record/index.js';
import { lazy } from '../text/collect.js';
import { anyOf, pattern } from '../text/pattern.js';
import type { Case } from './nominative.js';

/** `~` stands for any further letters. */
const words = (list: string): RegExp =>
  pattern('gi')`(?<!\p{L})${anyOf(list.replaceAll('~', String.raw`\p{L}*`))}(?!\p{L})`;

const PAST = '(?:л|ла|ли|н|на|но|ны)';

/** Nouns for the doer and verbs take the nominative; nouns for the work done, the genitive. */
const CREDITS: readonly (readonly [role: Role, nominative: string, oblique: string])[] = [
  [
    'illustrator',
    `худож(?:ник[иа]?|ница)? худ (?:на)?рисова${PAST} гравирова${PAST} оформи${PAST} оформитель гравер фотографы? иллюстраторы? ill(?:us|ustr)? illustrat~ drawings photographs მხატვ~ დაასურათა ილ ნახ(?:ატები)?`,
    'рис рисун(?:ки|ок|ками|ков) илл? иллюстр(?:ац~)? іл мал оформл~ оформ обл обложка переплет титул форзац грав(?:юр~)? (?:авто)?литогр~ линограв~ фото(?:гр|графии|ил+|съемка)? макет заставк[аи] концовк[аи] вклейк[аи] шмуцтитул~ суперобл~ перепл черт(?:ежи)? слайды',
  ],
  [
    'translator',
    'перев[её]л перевел[аи] переводчи(?:ки?|ца) пересказал[аи]? переложил[аи]? переклав tr trans transl~ übers~ trad~ მთარგმნ~ თარგმ~',
    'пер перев переводы? переводе переклад пересказе? переложени[еи]',
  ],
  [
    'compiler',
    `сост составител(?:ь|и|ьница) состави${PAST} собра${PAST} упоряд comp compil~ შემდგ~ შეადგინა შეკრიბა`,
    'составление составлен[аоы]? подбор',
  ],
  [
    'editor',
    'ред редакторы? редкол(?:легия)? [eé]ds? edit(?:ed|ors?) hrsg herausgegeben რედ რედაქტორ~ რედაქციით',
    String.raw`(?:под|за)_(?:\p{L}+\.?_){0,2}ред(?:акцией)? редакция`,
  ],
  ['composer', 'композиторы? music composed', 'муз музыка'],
  ['foreword', 'introd~ foreword preface afterword წინასიტყვ~ შესავალი', 'предисл~ послесл~ вступ~'],
  ['author', 'авт авторы? ავტ ავტორ(?:ი|ები)', 'текст стихи слова'],
  [
    'contributor',
    `обработа${PAST} записа${PAST} подготови${PAST} консультанты? рецензенты? участие notes commentary revised კომენტ~ შენიშვნები`,
    'коммент~ приме[чм]~ обраб(?:отк[аеи])? запис[ьи] подгот(?:овка)? участии инсценировка',
  ],
];

const creditPatterns = lazy(() => CREDITS.map(([role, ...lists]) => [role, lists.map(words)] as const));

export interface Crediting {
  readonly roles: readonly Role[];
  readonly expected: Case;
  /** Whether the words leave no doubt of the case. `Сост.` and `Ред.` may stand for the doer or for the work done. */
  readonly isSure: boolean;
}

function read(lead: string): Crediting | undefined {
  const found = creditPatterns()
    .flatMap(([role, forms]) =>
      forms.flatMap((form, isOblique) =>
        Array.from(lead.matchAll(form), ({ 0: word, index }) => ({
          role,
          word,
          end: index + word.length,
          isOblique: isOblique === 1,
        })),
      ),
    )
    .sort((a, b) => a.end - b.end || Number(a.isOblique) - Number(b.isOblique));
  if (found.length === 0) return undefined;
  // In `Авт. предисл.` and `Рисунки выполнил` the other words only say what the doer did.
  const doer = found.find(({ isOblique, word }) => !isOblique && /^авт|^\p{L}{6}/iu.test(word));
  const isNominative =
    doer !== undefined || /(?::|[аеи]л[аи]?) ?$/.test(lead) || found.every(({ isOblique }) => !isOblique);
  const all = [...new Set(found.map(({ role }) => role))];
  const major = all.filter((role) => role !== 'contributor' && role !== 'author');
  // `Худож. ред.` is an art editor, and no artist.
  const isArtEditor = /худож\p{L}*\.? ред/iu.test(lead);
  const roles: Role[] = isArtEditor ? ['editor'] : major.length > 0 ? major : all.slice(-1);
  const isOpen = found.some(({ word }) => /^(?:сост|ред|пер)$/i.test(word)) && !lead.trimEnd().endsWith(':');
  return { roles, expected: isNominative ? 'nominative' : 'oblique', isSure: !isOpen };
}

// A list uses the same few phrases over and over.
const known = new Map<string, Crediting | undefined>();
const MOST_KNOWN = 20_000;

/** What the words before a name say of it, if they credit it with anything. */
export function creditingOf(lead: string): Crediting | undefined {
  if (known.size > MOST_KNOWN) known.clear();
  if (!known.has(lead)) known.set(lead, read(lead));
  return known.get(lead);
}
