import { isMap } from '../../schema/index.js';
import { emphasised, markdownOf, remarksOf, withoutAnnotation, type Remark } from './annotation.js';
import { parseDescription, parseVolume, type Parsed } from './description.js';
import { filled, listOf, picked, type Fields } from '../common/fields.js';
import { exact } from '../../text/pattern.js';
import { gapsOf, splitAt, trimmed } from './marks.js';
import { headingOf } from '../../names/in-text.js';
import type { Paragraph } from './paragraphs.js';
import type { Claim, Proof } from './proof.js';
import {
  describes,
  isReference,
  OPENS_CONTENTS,
  OPENS_REVIEW,
  OPENS_SAME_WORK,
  opensVolume,
  opensWithHeading,
  REPEATED_AUTHOR,
} from './signs.js';
import { SAME_AUTHOR, SAME_HOST, SAME_WORK } from './vocabulary.js';

/** An entry that is parsed but not yet proved. */
export interface Reading extends Parsed {
  /** The description, with the author's name for a dash. */
  readonly text: string;
  readonly paragraph: Paragraph;
  readonly remarks: readonly Remark[];
  readonly italics: readonly string[];
  readonly strays: readonly string[];
}

const withHeading = (text: string, heading: string | undefined): string =>
  heading === undefined ? text : text.replace(REPEATED_AUTHOR, () => `${heading} `);

/** Returns a function that reads the entries of a list in their order, since a dash stands for the heading above. */
export function entryReader(): (paragraph: Paragraph, following: readonly Paragraph[]) => Reading {
  let heading: string | undefined;
  return (paragraph, following) => {
    const { description, remarks } = withoutAnnotation(paragraph);
    const bare = description.replace(REPEATED_AUTHOR, '');
    const text = heading === undefined && OPENS_SAME_WORK.test(bare) ? bare : withHeading(description, heading);
    const parsed = parseDescription(text);
    const doubt = REPEATED_AUTHOR.test(text) ? 'no author stands above its dash' : parsed.doubt;
    if (parsed.heading || !OPENS_SAME_WORK.test(text)) heading = parsed.heading?.text;
    for (const { text: later } of following) if (isReference(later)) heading = headingOf(later)?.text ?? heading;
    const all = [paragraph, ...following];
    return {
      ...parsed,
      doubt: doubt ?? ('title' in parsed.fields ? undefined : 'its title was not found'),
      text,
      paragraph,
      remarks: [...remarks, ...following.flatMap((later) => remarksOf(later.text))],
      italics: all.flatMap(({ italics }) => italics),
      strays: all.flatMap(({ strays }) => strays),
    };
  };
}

const OPENS_SAME_AUTHOR = exact`^${SAME_AUTHOR}\.`;
const SIGNED_DIRECTLY = /^((?:\p{Lu}\. ?){1,2})(\p{Lu}[\p{L}-]+)\./u;

/** The descriptions in `Рец.: A // X; B // Y`, each as it would stand alone. */
function reviewsIn(text: string): string[] {
  const list = text.replace(OPENS_REVIEW, '');
  const opensReview = ({ end }: { end: number }): boolean =>
    opensWithHeading(list.slice(end)) || OPENS_SAME_AUTHOR.test(list.slice(end));
  let heading: string | undefined;
  return splitAt(list, gapsOf(list, /; /g).filter(opensReview)).map((typed) => {
    const review = withHeading(typed, heading).replace(
      SIGNED_DIRECTLY,
      (_, initials: string, family: string) => `${family} ${initials.trim()}`,
    );
    heading = headingOf(review)?.text;
    return review;
  });
}

/** A paragraph that adds to the description: the field that takes it, its values, and the words that they should print. */
interface Addition {
  readonly field: string;
  readonly values: readonly Parsed[];
  readonly text: string;
}

const LONGEST_ADDITION = 20_000;

function additionOf({ text, isMarked }: Remark, followsReview: boolean): Addition | undefined {
  if (text.length > LONGEST_ADDITION) return undefined;
  if (OPENS_REVIEW.test(text) || (followsReview && !isMarked && opensWithHeading(text) && text.includes('//'))) {
    const reviews = reviewsIn(text);
    return { field: 'reviews', values: reviews.map(parseDescription), text: reviews.join(' ') };
  }
  if (isMarked) return undefined;
  if (opensVolume(text)) return { field: 'volumes', values: [parseVolume(text)], text };
  if (OPENS_CONTENTS.test(text)) {
    const note = text.replace(OPENS_CONTENTS, (label) => (label.startsWith('С') ? label.replaceAll(' ', '') : label));
    return { field: 'notes', values: [{ fields: { text: trimmed(note) } }], text: note };
  }
  if (!OPENS_SAME_WORK.test(text)) return undefined;
  const { fields, doubt } = parseDescription(text);
  return { field: 'versions', values: [{ fields: filled({ ...fields, title: undefined }), doubt }], text };
}

function extended({ fields, text }: Claim, { field, values, text: more }: Addition): Claim {
  const added = values.map((value) => (field === 'notes' ? value.fields['text'] : value.fields));
  return { fields: { ...fields, [field]: [...listOf(fields[field]), ...added] }, text: `${text} ${more}` };
}

const IS_SAME_WORK = exact`^${SAME_WORK}$`;
const IS_SAME_HOST = exact`^${SAME_HOST}$`;
const OF_WORK = [
  'author',
  'heading',
  'byline',
  'title',
  'subtitle',
  'responsibility',
  'editor',
  'compiler',
  'translator',
  'illustrator',
];

/** Spells out `То же` and `Там же`, which would lose their sense when entries are added or sorted. */
function resolved(fields: Fields, above: Fields): Fields | undefined {
  const [title, host, hostAbove] = [fields['title'], fields['in'], above['in']];
  if (typeof title === 'string' && IS_SAME_WORK.test(title)) {
    if (!('title' in above)) return undefined;
    const imprint =
      'place' in fields || 'imprint' in fields || host ? {} : picked(above, 'place', 'publisher', 'imprint');
    const own = filled({ ...fields, title: undefined, byline: fields['byline'] || undefined });
    return { ...picked(above, ...OF_WORK), ...imprint, ...own, ...picked(above, 'author') };
  }
  if (!isMap(host) || typeof host['title'] !== 'string' || !IS_SAME_HOST.test(host['title'])) return fields;
  if (!isMap(hostAbove)) return undefined;
  const isSameIssue = !('year' in host || 'date' in host);
  const shared = isSameIssue
    ? { ...hostAbove, instalments: undefined }
    : picked(hostAbove, 'title', 'subtitle', 'place');
  return { ...fields, in: filled({ ...shared, ...host, ...picked(hostAbove, 'type', 'title') }) };
}

/** What filing and the indexes can use of a description that was not proved. */
function sureFields({ fields, doubt }: Reading): Fields {
  const { title, in: host } = fields;
  const isTitleSure =
    typeof title === 'string' &&
    !/title|heading|dash/.test(doubt ?? '') &&
    !describes(title) &&
    !IS_SAME_WORK.test(title);
  const year = fields['year'] ?? (isMap(host) ? (host['year'] ?? host['date']) : undefined);
  return filled({
    ...picked(fields, 'lang', 'author', 'heading', 'editor', 'compiler', 'translator', 'illustrator'),
    type: host && 'article',
    title: isTitleSure ? title : undefined,
    year: typeof year === 'string' ? year.replace(/^(\d{4})-\d\d(?:-\d\d)?$/, '$1') : undefined,
  });
}

function withEmphasis(fields: Fields, italics: readonly string[]): Fields {
  const marked = (text: Fields[string]): Fields[string] =>
    typeof text === 'string' ? emphasised(text, italics) : text;
  return filled({ ...fields, title: marked(fields['title']), subtitle: listOf(fields['subtitle']).map(marked) });
}

const MOST_ADDITIONS = 200;
const excerpt = (text: string): string => `"${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`;

/** The fields of a finished entry. `above` holds those of the entry before it. */
export function entryFields(reading: Reading, proof: Proof, above: Fields): Fields {
  const { annotation: runOn, paragraph, italics, strays } = reading;
  let claim: Claim = { fields: reading.fields, text: reading.text.slice(0, runOn ? -runOn.length : undefined) };
  const fault =
    reading.doubt ??
    proof.objection(claim) ??
    (resolved(reading.fields, above) ? undefined : 'what it repeats was not found');
  const doubts = fault === undefined ? [] : [`kept as typed, because ${fault}`];
  const annotation = runOn && fault === undefined ? [runOn] : [];
  const lines = [reading.text];

  let field: string | undefined;
  for (const [index, remark] of reading.remarks.entries()) {
    const addition = index < MOST_ADDITIONS ? additionOf(remark, field === 'reviews') : undefined;
    if (!remark.isMarked) field = addition?.field;
    const isRead = addition?.values.every(({ doubt, annotation: rest }) => doubt === undefined && rest === undefined);
    const longer = addition && isRead && fault === undefined ? extended(claim, addition) : undefined;
    if (longer && proof.objection(longer) === undefined) claim = longer;
    else if (addition && fault !== undefined) lines.push(remark.text);
    else {
      annotation.push(remark.text);
      const kept = `the annotation has ${excerpt(remark.text)}`;
      if (addition) doubts.push(`${kept}, which could not be read into "${addition.field}"`);
      else if (isReference(remark.text)) doubts.push(`${kept}, a reference by the list's old numbers`);
      else if (!remark.isMarked && opensWithHeading(remark.text) && describes(remark.text)) {
        doubts.push(`${kept}, which may be an entry that lost its number`);
      }
    }
  }

  const described =
    fault === undefined
      ? withEmphasis(resolved({ ...claim.fields }, above) ?? {}, italics)
      : { ...sureFields(reading), verbatim: lines.join('\n') };
  const extra = filled({ number: paragraph.numbered?.number, stray: strays });
  return filled({
    ...described,
    unseen: paragraph.numbered?.isStarred || undefined,
    doubt: doubts,
    extra: Object.keys(extra).length > 0 ? extra : undefined,
    annotation: markdownOf(annotation, italics),
  });
}
