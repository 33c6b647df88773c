import { headingOf, type Heading } from '../../names/in-text.js';
import { isMap } from '../../schema/index.js';
import { exact } from '../../text/pattern.js';
import { filled, omit, picked, type Fields } from '../common/fields.js';
import { areaAt, hasPlace, LOCATING, readAreas, type Areas } from './areas.js';
import { hostSign, sunder } from './boundaries.js';
import { DESIGNATIONS, elementAt } from './elements.js';
import { AREA_SIGN, gapsOf, masked, type Gap } from './marks.js';
import { OPENS_SAME_WORK } from './signs.js';
import { readTitleArea, statementStart } from './title.js';
import { HOST_BOOK, KIND_OF_HOST, SAME_HOST } from './vocabulary.js';

export interface Parsed {
  readonly fields: Fields;
  readonly heading?: Heading | undefined;
  /** Prose that was run on after the description. */
  readonly annotation?: string | undefined;
  /** Why the fields cannot be trusted. */
  readonly doubt?: string | undefined;
  /** Why the fields, though probably right, deserve a second look. */
  readonly query?: string | undefined;
  /** Read by the tagger, from a style that is not one of ours. */
  readonly isTagged?: boolean;
}

/** Far longer than a real description, and short enough to try every boundary in it. */
export const LONGEST_DESCRIPTION = 3000;

/** Joins the day and month to the year. */
export function dated({ month, day, ...fields }: Fields): Fields {
  const { year } = fields;
  if (typeof month !== 'string' || typeof year !== 'string' || !/^\d{4}$/.test(year)) return fields;
  return filled({
    ...fields,
    year: undefined,
    date: typeof day === 'string' ? `${year}-${month}-${day}` : `${year}-${month}`,
  });
}

const OF_HOST = [
  ...LOCATING,
  'place',
  'publisher',
  'imprint',
  'edition',
  'volumeTitle',
  'section',
  'series',
  'sponsor',
  'isbn',
  'issn',
  'plates',
];

function hostType(host: Fields, isBook: boolean): string {
  if (isBook || 'publisher' in host || 'imprint' in host || 'author' in host) return 'book';
  if ('day' in host) return 'newspaper';
  return 'issue' in host || 'month' in host || !hasPlace(host) ? 'journal' : 'book';
}

/** Shares what follows the host's title between the host and the article. */
function articleFields(host: Fields, { fields, instalments }: Areas, isBook: boolean): Fields {
  const whole = { ...host, ...picked(fields, ...OF_HOST) };
  const own = omit(fields, OF_HOST);
  const type = hostType(whole, isBook);
  if (instalments.length === 0) return { ...own, in: { type, ...dated(whole) } };
  // An instalment without a year has that of the one before it.
  let year = whole['year'];
  const located = [picked(whole, ...LOCATING), ...instalments].map((location) => {
    year = location['year'] ?? year;
    return dated({ year, ...location });
  });
  const common = omit(whole, LOCATING);
  return { ...own, in: { type, ...common, instalments: located } };
}

const OPENS_KIND_OF_HOST = exact`^${KIND_OF_HOST},? ?`;
const OPENS_SAME_HOST = exact`^${SAME_HOST}`;
const OPENS_HOST_BOOK = exact`^${HOST_BOOK} ?`;

const afterHeading = (text: string, heading: Heading | undefined): string =>
  text.slice(heading?.text.length ?? 0).replace(/^[ :,]+/, '');

/** Capitalised words round a comma, then a sentence: a name in some form that `headingOf` does not know. */
const UNREAD_HEADING =
  /^(?:[A-Z][\p{L}'’-]* ){0,3}[A-Z][\p{L}'’-]+, [A-Z][\p{L}'’-]+(?:,? [A-Z(][^ .]*){0,4}(?:, [^.]{1,30})?\. \p{Lu}/u;

/** After a heading: its qualifier, or one more Russian name. */
const FURTHER_NAME = /^\(|^\p{Lu}\p{Ll}+(?:[ое]в|ин|ий|ко)а? \p{Lu}\. ?\p{Lu}\.[ ,]/u;

/** Where no heading was found: initials, or what ends like a Russian or Georgian family name. */
const OPENING_NAME =
  /^\p{Lu}\. ?\p{Lu}|^\p{Lu}\p{Ll}*[[(]\p{Ll}|^\p{Lu}\p{Ll}+(?:[ое]в|[сц]кий)[.,] |^\p{Lu}\p{Ll}+(?<![аоыи][яейх]) \p{Lu}\p{Ll}+(?<!и[иа]|ана|ы)\. \p{Lu}|^[ა-ჰ]+(?:ია|ავა|უა|[ოე]ვი|სკი) [ა-ჰ]+\. /u;

function titleDoubt(area: string, hasHeading: boolean): string | undefined {
  if (/[.?!] ?[—–] ?[\p{Lu}ა-ჰ]|\d ?(?:с|экз)\.(?: ?[—–:]|$)/u.test(masked(area)))
    return 'the end of its title was not found';
  const isName = hasHeading ? FURTHER_NAME.test(area) : OPENING_NAME.test(area) || UNREAD_HEADING.test(area);
  return isName ? 'its heading could not be told from its title' : undefined;
}

const unreadDoubt = ({ unread }: Areas): string | undefined =>
  unread === undefined ? undefined : `"${unread.slice(0, 60)}" was not understood`;

const merged = (a: Fields, b: Fields): Fields | undefined =>
  Object.keys(b).some((key) => key in a && key !== 'author') ? undefined : { ...a, ...b };

const isSpaced = (text: string): boolean => / : /.test(text);

function parseArticle(text: string, sign: Gap, heading: Heading | undefined): Parsed {
  const own = text.slice(0, sign.start);
  // GOST R 7.0.100 gives the part its own DOI and content type, ahead of the host.
  const ownSign = gapsOf(own, AREA_SIGN).find(({ end }) => /^(?:DOI|Текст ?:|Text ?:)/.test(own.slice(end)));
  const area = own.slice(0, ownSign?.start);
  const isOlder = !text.slice(sign.start, sign.end).includes('//');
  const typed = text.slice(sign.end);
  const hostText = typed.replace(OPENS_HOST_BOOK, '').replace(OPENS_KIND_OF_HOST, '');
  const hostHeading = headingOf(hostText);
  const host = sunder(afterHeading(hostText, hostHeading), true);
  const hostFields = readTitleArea(host.area, {
    heading: hostHeading,
    inSentences: false,
    isSpaced: isSpaced(text),
    isPart: false,
  });
  delete hostFields['heading'];
  const fields: Fields = {
    ...readTitleArea(area, { heading, inSentences: false, isSpaced: isSpaced(text), isPart: true }),
    ...readAreas(own.slice(area.length), false).fields,
    ...articleFields(hostFields, host.after, OPENS_HOST_BOOK.test(typed)),
  };
  const kind = OPENS_KIND_OF_HOST.exec(typed)?.[0];
  if (kind && isMap(fields['in']))
    fields['in'] = { ...fields['in'], type: /^[гგ]/.test(kind) ? 'newspaper' : 'journal' };
  const isDated =
    'year' in host.after.fields ||
    'url' in fields ||
    OPENS_SAME_HOST.test(hostText) ||
    (isOlder && 'pages' in host.after.fields);
  const doubt =
    unreadDoubt(host.after) ??
    titleDoubt(area.replace(AREA_SIGN, ' '), heading !== undefined) ??
    ('title' in hostFields ? titleDoubt(host.area, true) : 'its source was not found') ??
    (isDated ? undefined : 'its year was not found');
  return { fields, heading, annotation: host.after.annotation, doubt };
}

function parseBook(text: string, heading: Heading | undefined): Parsed {
  const { area, after, isLoose } = sunder(text, false);
  const inSentences =
    isLoose &&
    !/ \/ |[^.]: /.test(masked(area).slice(0, statementStart(area))) &&
    !/^[^,]*:/.test(text.slice(area.length));
  const titles = readTitleArea(area, { heading, inSentences, isSpaced: isSpaced(text), isPart: false });
  const fields = merged(titles, dated(after.fields));
  const isDated = 'year' in after.fields || 'url' in after.fields || OPENS_SAME_WORK.test(text);
  const doubt =
    unreadDoubt(after) ??
    (fields ? undefined : 'it gives an element twice') ??
    (isDated ? undefined : hasPlace(after.fields) ? 'its year was not found' : 'its imprint was not found') ??
    // The older rules part the works of one book by a stop and a dash.
    titleDoubt(inSentences ? area.replace(AREA_SIGN, ' ') : area, heading !== undefined);
  return {
    fields: fields ?? { ...titles, ...picked(after.fields, 'year') },
    heading,
    annotation: after.annotation,
    doubt,
  };
}

/** German pages and volumes show the language that the title's script cannot. */
export function languageOf(text: string): string | undefined {
  if (/[їєґ]/i.test(text)) return 'uk';
  return !/[^\0-\u036f\u2000-\u2200]/.test(text) && /\d S\.|\bS\. \d|\bBd\.? \d|\bAufl\./.test(text) ? 'de' : undefined;
}

/** Reads one description, in ISBD punctuation or in the sentences of the older rules. */
export function parseDescription(text: string, heading = headingOf(text.slice(0, LONGEST_DESCRIPTION))): Parsed {
  if (text.length > LONGEST_DESCRIPTION) {
    return { fields: filled({ author: heading?.names }), heading, doubt: 'it is too long for one description' };
  }
  const rest = afterHeading(text, heading);
  const sign = hostSign(rest);
  const parsed = sign ? parseArticle(rest, sign, heading) : parseBook(rest, heading);
  return { ...parsed, fields: filled({ lang: languageOf(text), ...parsed.fields }) };
}

/** Reads the line of one volume of a set: `Т. 1 : Title. — 1982. — 528 с.` */
export function parseVolume(text: string): Parsed {
  const designation: Fields = {};
  let rest = text.slice(0, LONGEST_DESCRIPTION);
  for (let found = elementAt(rest, DESIGNATIONS); found; found = elementAt(rest, DESIGNATIONS)) {
    Object.assign(designation, found.fields);
    rest = rest.slice(found.length).replace(/^[.,:—– ]+/, '');
  }
  const { area, after } = areaAt(rest) ? { area: '', after: readAreas(rest, false) } : sunder(rest, false);
  const titles = readTitleArea(area, { inSentences: false, isSpaced: isSpaced(text), isPart: true });
  return {
    fields: { ...designation, ...titles, ...dated(after.fields) },
    doubt: unreadDoubt(after) ?? titleDoubt(area, true),
  };
}
