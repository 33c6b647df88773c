// Chooses between the rules, which read prescribed punctuation best, and the tagger, which reads everything else.

import type { Heading } from '../../names/in-text.js';
import { LONGEST_DESCRIPTION, parseDescription, type Parsed } from './description.js';
import { parseReference } from './reference.js';

const PRESCRIBED = /[.?!] ?[—–] ?[^\d\s]|[.?!] [—–-] |(?<!:)\/\/|(?<!\d) \/ (?=\D)/;
/** Names, and the year straight after them. */
const AUTHOR_DATE =
  /^[^\d]{4,200}?[\p{L}.] \((?:1[5-9]|20)\d\d\p{Ll}?[),]|^[^\d]{4,100}?\p{Lu}\.,? (?:19|20)\d\d\p{Ll}?[.:] \D/u;

const isLatin = (text: string): boolean => (text.match(/[а-яა-ჰ]/g)?.length ?? 0) < text.length / 5;

export function parse(text: string, heading?: Heading): Parsed {
  if (text.length > LONGEST_DESCRIPTION / 2) return parseDescription(text, heading);
  const isPrescribed = PRESCRIBED.test(text);
  const isWestern = !isPrescribed && (isLatin(text) || AUTHOR_DATE.test(text));
  const [byRules, byTagger] = [(): Parsed => parseDescription(text, heading), (): Parsed => parseReference(text)];
  const [first, second] = isWestern ? [byTagger, byRules] : [byRules, byTagger];
  const read = first();
  if (read.doubt === undefined || (isWestern && isLatin(text))) return read;
  if (!isWestern && read.doubt.includes('heading')) return read;
  const other = second();
  // The tagger may fill in what the rules missed, but it does not overrule a heading that they know.
  const agrees = isWestern || (other.heading?.text ?? '') === (heading?.text ?? '') || (!heading && isLatin(text));
  return agrees && ((other.doubt ?? other.query) === undefined || (isLatin(text) && 'title' in other.fields))
    ? other
    : read;
}
