import { isForename } from './forenames.js';
import { isInitials } from './initials.js';
import { AND } from './words.js';

const BODY_WORDS = new RegExp(
  String.raw`(?<!\p{L})(?:(?:institut|universit|associat|organi[sz]at|committee|commission|department|ministr|minist[eè]r[ei]|society|council|academy|akademie|foundation|museum|library|agency|bureau|corporation|consortium|collaboration|gesellschaft|институт|университет|академия|министерств|общество|комитет|библиотека|ინსტიტუტ|უნივერსიტეტ|აკადემია|სამინისტრო|საზოგადოება|მუზეუმ|ბიბლიოთეკა)|(?:inc|ltd|llc|gmbh|group|team|office|cent(?:er|re)|музей|ин-т|ун-т|ан ссср|ран)(?!\p{L}))`,
  'iu',
);

// Two of those words are family names too, unless an adjective or a phrase goes with them.
const ALSO_FAMILY = /(?:Council|Bureau)(?!\p{L})/gu;
const BREAK = new RegExp(`,? ${AND} |, `);
const OF_A_BODY = /(?:sh|al|an|ic|s|ch|ty|on|ng|ce|gn|ld|\p{Lu})$/u;

function isFamilyName(before: string, after: string): boolean {
  const [first, ...more] = before.split(BREAK).at(-1)?.split(' ').filter(Boolean) ?? [];
  if (first === undefined) return /^(?:, \p{Lu}| \p{Lu}\.)/u.test(after);
  const isLast = after === '' || after.search(BREAK) === 0;
  return isLast && (isForename(first) || isInitials(first) || (more.length === 0 && !OF_A_BODY.test(first)));
}

/** Whether a name of several words has one that only institutions have. */
export function namesBody(name: string): boolean {
  if (!name.includes(' ') || !BODY_WORDS.test(name)) return false;
  const unlessFamily = (word: string, at: number): string =>
    isFamilyName(name.slice(0, at), name.slice(at + word.length)) ? '' : word;
  return BODY_WORDS.test(name.replace(ALSO_FAMILY, unlessFamily));
}
