// What a line or a paragraph is, as far as its two ends tell.
import { DESIGNATIONS, elementAt } from './elements.js';
import { anyCase, exact } from '../../text/pattern.js';
import { headingOf } from '../../names/in-text.js';
import { SURE_INITIAL } from '../../names/initials.js';
import { PARTICLE } from '../../names/particles.js';
import { CONTENTS, KNOWN_PLACE, NOTE_OPENING, PAGE_UNIT, REVIEW, SAME_AUTHOR, SAME_WORK, SEE } from './vocabulary.js';

const GLANCE = 600;

export const REPEATED_AUTHOR = exact`^(?:[.'’]? ?[—–_-]{1,6}[.,]? ?|${SAME_AUTHOR}[.:] ?)`;
export const OPENS_REVIEW = exact`^[.'’ ]{0,3}${REVIEW} ?`;
export const OPENS_CONTENTS = exact`^${CONTENTS}`;
export const OPENS_SAME_WORK = exact`^${SAME_WORK}(?!\p{L})`;

const IMPRINT = exact`// ?[^/]|[—–] URL: ?\S|[.?!] ?[—–-] ?[^—–]{0,120}(?<![\d–—-])(?:1[4-9]|20)\d\d[\].,]|${KNOWN_PLACE}[,:] ?[^—–]{0,80}\d{4}|, \[?\d{4}\]?[.,] (?:[\dIVX[№]|${PAGE_UNIT}\.|т\.)`;
const CITED_YEAR =
  /[.,;] (?:1[5-9]|20)\d\d[a-z]?(?:[.,;:)]|$| [A-Z][a-z]{2}[; ])|[( ](?:1[5-9]|20)\d\d[a-z]?\)|\((?:(?:1[5-9]|20)\d\d,|n\.d\.)|[a-z] (?:1[5-9]|20)\d\d[.;]\d*$/;
// `Title. Geneva: WHO; 2002.`, which needs no names before it. `Reprinted in:` and `Review:` are no places.
const CITED_IMPRINT =
  /^[A-Z][^:]{8,}?[^.]\. (?!(?:Re(?:view|pr)|See|Source|Also|Orig|First|Transl)\w*[ :.])[A-Z][\p{L}-]+(?:,? \(?[A-Z][\p{L}.]+\)?){0,2}: [A-Z][^:;]{1,80}[,;] (?:1[5-9]|20)\d\d\.?(?: \d+ p\.)?$/u;
const AUTHOR_DATE = /^\p{Lu}[^.\d]{3,80}(?:\.? \((?:\d{4}[a-z]?|n\.d\.)\)\.|\. \d{4}[a-z]?\.) \S/u;
const CITED_NAME = exact`^(?:(?:${PARTICLE} )?\p{Lu}[\p{L}'’-]+(?: \p{Lu}[\p{L}'’-]+)?(?:,? [A-Z]{1,3}(?:[,.]| \(| et al| and | &)|, \p{Lu}[\p{L}-]+(?: \p{Lu}[\p{L}.-]*){0,2}(?:[,.]| \(| and ))|(?:${SURE_INITIAL}[ -]?){1,3}[\p{Lu}ა-ჰ][\p{L}'’-]{2,}(?:[,.:]| and )|[A-Z][a-z]+(?: [A-Z]\.)? [A-Z][\p{L}'’-]+(?:, [‘“"A-Z]| and [A-Z]))`;
const REFERENCE = exact`(?:^|[.?!] )${SEE} ?(?:также |also |აგრეთვე )?(?:№№? ?|Nos?\. ?)?\d[\d,;—– -]{0,200}\.?$`;
const NOTE = anyCase`^${NOTE_OPENING}`;
const LAST_ELEMENT = exact`(?:\d ?(?:${PAGE_UNIT}|экз|см|мм|cm|სმ)?|ил|ill|ილ)\.$`;
const SHORT_FORM = anyCase`(?<![\p{L}-])(?:под ред|ред|сост|худож|пер|изд|им|тип|см|рец|оформл|предисл)\.$`;

/** Whether a text has an imprint or a host, as a description has. */
export function describes(text: string): boolean {
  const head = text.slice(0, GLANCE);
  return (
    IMPRINT.test(head.replace(/https?:\/\//g, '')) ||
    CITED_IMPRINT.test(head) ||
    (CITED_YEAR.test(head) && (opensWithNames(head) || REPEATED_AUTHOR.test(head) || AUTHOR_DATE.test(head)))
  );
}

/** Whether a text opens with names in any of the orders that references have. */
export const opensWithNames = (text: string): boolean => CITED_NAME.test(text.slice(0, 80)) || opensWithHeading(text);

export const opensWithHeading = (text: string): boolean => headingOf(text.slice(0, GLANCE)) !== undefined;

export const opensWithElement = (text: string): boolean => elementAt(text.slice(0, GLANCE)) !== undefined;

/** `Т. 2: Its title.`, as opposed to the `Т. 2, № 4.` of a journal. */
export function opensVolume(text: string): boolean {
  const found = elementAt(text.slice(0, GLANCE), DESIGNATIONS);
  return (
    found !== undefined &&
    !('issue' in found.fields) &&
    !/^\S+ ?\d+ ?\d{3}/.test(text) &&
    /^ ?[.:]/.test(text.slice(found.length))
  );
}

const LISTING = exact`(?<!\p{L})(?:${CONTENTS}|${REVIEW}|Авт\.:)`;

export const hasListing = (text: string): boolean => LISTING.test(text);

export const opensNote = (text: string): boolean => NOTE.test(text.slice(0, GLANCE));

/** Whether a text ends in pages, a print run or a number, as a description does and prose seldom. */
export const endsDescription = (text: string): boolean => LAST_ELEMENT.test(text.slice(-12));

/** `Стожары. См. 349.` */
export const isReference = (text: string): boolean => text.length < GLANCE && REFERENCE.test(text);

/** Whether a text ends as a paragraph may. */
export const isClosed = (text: string): boolean =>
  /[.?!…}][)\]»"“”]{0,2}$/.test(text.slice(-4)) && !SHORT_FORM.test(text.slice(-12));
