// Chooses between the rules, which read prescribed punctuation best, and the tagger, which reads everything else.

import type { Heading } from '../../names/in-text.js';
import { LONGEST_DESCRIPTION, parseDescription, type Parsed } from './description.js';
import { parseReference } from './reference.js';

const PRESCRIBED = /[.?!] ?[—–] ?[^\d\s]|[.?!] [—–-] |(?<!:)\/\/|(?<!\d) \/ (?=\D)/;
/** Names, and the year straight after them. */
const AUTHOR_DATE =
  /^[^\d]{4,200}?[\p{L}.] \((?:1[5-9]|20)\d\d\p{Ll}?[),]|^[^\d]{4,100}?\p{Lu}\.,? (?:19|20)\d\d\p{Ll}?[.:] \D/u;

/** A print run or a price, which only the rules know. */
const OLDER_EXTENT = /\d ?(?:экз|руб|коп|[рк]\.)/;

const isLatin = (text: string): boolean => (text.match(/[а-яა-ჰ]/g)?.length ?? 0) < text.length / 5;

export function parse(text: string, heading?: Heading): Parsed {
  const byRules = (): Parsed => parseDescription(text, heading);
  if (text.length > LONGEST_DESCRIPTION / 2) return byRules();
  const isPrescribed = PRESCRIBED.test(text);
  if (isLatin(text)) {
    const ruled = isPrescribed ? byRules() : undefined;
    if (ruled && (ruled.doubt === undefined || ruled.doubt.includes('heading'))) return ruled;
    return parseReference(text);
  }
  // Where the rules fail on prescribed punctuation the text is faulty, and the tagger would only hide that.
  if (isPrescribed) return byRules();
  const ruled = byRules();
  if (ruled.doubt === undefined && !AUTHOR_DATE.test(text)) return ruled;
  const tagged = parseReference(text);
  const agrees = !heading || tagged.heading?.text.startsWith(heading.text.slice(0, -1));
  return agrees && tagged.doubt === undefined && !OLDER_EXTENT.test(text) ? tagged : ruled;
}
