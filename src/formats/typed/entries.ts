import type { Raw } from '../../model/record/index.js';
import { isMap } from '../../schema/index.js';
import { emphasised, markdownOf, remarksOf, splitAtLabels, withoutAnnotation, type Remark } from './annotation.js';
import { parseDescription, parseVolume, type Parsed } from './description.js';
import { filled, listOf, picked, textIn, type Fields } from '../common/fields.js';
import { exact } from '../../text/pattern.js';
import { gapsOf, splitAt, trimmed } from './marks.js';
import { directHeadingOf, headingOf, type Heading } from '../../names/in-text.js';
import type { KnownNames } from '../../names/nominative.js';
import { creditsInNote } from '../../names/notes.js';
import { creditingOf } from '../../names/credit-words.js';
import { withCredited } from './names.js';
import { parse } from './parse.js';
import { referredIn, type Targets } from './references.js';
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

const TWO_WORDS = /^(\p{L}[\p{L}-]+)(,? )(\p{L}[\p{L}-]+)\.(?= )|^(\p{L}[\p{L}-]+)\.(?= )/u;

/** A dash below shows that the first sentence is a name, whatever its form. */
function repeatedName(text: string): Heading | undefined {
  const [whole, family, comma, given = '', sole] = TWO_WORDS.exec(text) ?? [];
  const isCapital = /^[\p{Lu}ა-ჰ]/u.test(given);
  if (!whole || OPENS_SAME_WORK.test(text) || (!sole && !isCapital && comma !== ', ')) return undefined;
  return { names: [sole ?? `${family}, ${given}`], role: 'author', text: whole };
}

/** Reads the entries of a list in their order, since a dash stands for the heading above. */
export function readingsOf(
  entries: readonly { description: Paragraph; paragraphs: readonly Paragraph[] }[],
): Reading[] {
  // `А. С. Пушкин. Биография` is a title, unless the list puts its authors that way.
  const count = (find: (text: string) => unknown): number =>
    entries.filter(({ description }) => find(description.text)).length;
  const isDirect = count(directHeadingOf) > Math.max(count(headingOf), entries.length / 3);
  let above: Heading | undefined;
  return entries.map(({ description: paragraph, paragraphs: following }, index) => {
    const { description, remarks } = withoutAnnotation(paragraph);
    const bare = description.replace(REPEATED_AUTHOR, '');
    const isRepeated = bare !== description && above !== undefined;
    const text = isRepeated ? `${above?.text} ${bare}` : OPENS_SAME_WORK.test(bare) ? bare : description;
    const isRepeatedBelow = /^[—–] (?!То же)/.test(entries[index + 1]?.description.text ?? '');
    const heading = isRepeated
      ? above
      : (headingOf(text.slice(0, 600)) ??
        (isDirect ? directHeadingOf(text) : undefined) ??
        (isRepeatedBelow ? repeatedName(text) : undefined));
    const parsed = parse(text, heading);
    const doubt = REPEATED_AUTHOR.test(text) ? 'no author stands above its dash' : parsed.doubt;
    if (parsed.heading || !OPENS_SAME_WORK.test(text)) above = parsed.heading;
    for (const { text: later } of following) if (isReference(later)) above = headingOf(later) ?? above;
    const all = [paragraph, ...following];
    return {
      ...parsed,
      doubt: doubt ?? ('title' in parsed.fields ? undefined : 'its title was not found'),
      text,
      paragraph,
      remarks: [...remarks, ...following.flatMap((later) => splitAtLabels(later.text).flatMap(remarksOf))],
      italics: all.flatMap(({ italics }) => italics),
      strays: all.flatMap(({ strays }) => strays),
    };
  });
}

const OPENS_SAME_AUTHOR = exact`^${SAME_AUTHOR}\.`;
const SIGNED_DIRECTLY = /^((?:\p{Lu}\. ?){1,2})(\p{Lu}[\p{L}-]+)\./u;

/** The descriptions in `Рец.: A // X; B // Y`, each as it would stand alone. */
function reviewsIn(text: string): string[] {
  const list = text.replace(OPENS_REVIEW, '');
  const opensReview = ({ end }: { end: number }): boolean =>
    opensWithHeading(list.slice(end)) || OPENS_SAME_AUTHOR.test(list.slice(end));
  let heading: string | undefined;
  return splitAt(list, gapsOf(list, /; ?/g).filter(opensReview)).map((typed) => {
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
    return { field: 'reviews', values: reviews.map((review) => parseDescription(review)), text: reviews.join(' ') };
  }
  if (isMarked || referredIn(text).length > 0) return undefined;
  if (opensVolume(text)) return { field: 'volumes', values: [parseVolume(text)], text };
  if (OPENS_CONTENTS.test(text)) return { field: 'notes', values: [], text };
  if (!OPENS_SAME_WORK.test(text)) return undefined;
  const { fields, doubt } = parseDescription(text);
  return { field: 'versions', values: [{ fields: filled({ ...fields, title: undefined }), doubt }], text };
}

function extended(claim: Claim, { field, values, text: more }: Addition): Claim {
  const { fields, text } = claim;
  const added = values.map((value) => value.fields);
  return { ...claim, fields: { ...fields, [field]: [...listOf(fields[field]), ...added] }, text: `${text} ${more}` };
}

const IS_SAME_WORK = exact`^${SAME_WORK}$`;
const IS_SAME_HOST = exact`^${SAME_HOST}$`;
const OF_WORK = ['author', 'heading', 'byline', 'title', 'subtitle'];

const rolesOf = (statement: Raw): readonly string[] => creditingOf(textIn(statement) ?? '')?.roles ?? [];

/** Spells out `То же` and `Там же`, which would lose their sense when entries are added or sorted. */
function resolved(fields: Fields, above: Fields): Fields | undefined {
  const [title, host, hostAbove] = [fields['title'], fields['in'], above['in']];
  if (typeof title === 'string' && IS_SAME_WORK.test(title)) {
    if (!('title' in above)) return undefined;
    const imprint =
      'place' in fields || 'imprint' in fields || host ? {} : picked(above, 'place', 'publisher', 'imprint');
    const own = filled({ ...fields, title: undefined, byline: fields['byline'] || undefined });
    const year = 'date' in fields || host ? {} : picked(above, 'year');
    const stated = listOf(fields['responsibility']);
    const restated = new Set(stated.flatMap(rolesOf));
    // Another artist leaves the translator as he was.
    const kept = listOf(above['responsibility']).filter(
      (statement) => !rolesOf(statement).some((role) => restated.has(role)),
    );
    const work = picked(above, ...OF_WORK);
    return filled({
      ...work,
      ...imprint,
      ...year,
      ...own,
      ...picked(above, 'author'),
      responsibility: [...kept, ...stated],
    });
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
function sureFields({ fields, doubt, isTagged }: Reading): Fields {
  // The tagger's best guess is mostly right, and quicker to correct than to type.
  if (isTagged) return fields;
  const { title, in: host } = fields;
  const isTitleSure =
    typeof title === 'string' &&
    !/title|heading|dash/.test(doubt ?? '') &&
    !describes(title) &&
    !IS_SAME_WORK.test(title);
  const year = fields['year'] ?? (isMap(host) ? (host['year'] ?? host['date']) : undefined);
  return filled({
    ...picked(fields, 'lang', 'author', 'heading', 'editor', 'compiler', 'translator', 'illustrator', 'responsibility'),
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

/** What is known of the list as a whole. */
export interface Whole {
  readonly proof: Proof;
  readonly known: KnownNames;
  readonly targets: Targets;
}

/** The fields of a finished entry. `above` holds those of the entry before it. */
export function entryFields(reading: Reading, { proof, known, targets }: Whole, above: Fields): Fields {
  const { annotation: runOn, paragraph, italics, strays } = reading;
  let claim: Claim = {
    fields: reading.fields,
    text: reading.text.slice(0, runOn ? -runOn.length : undefined),
    isTagged: reading.isTagged,
  };
  const fault =
    reading.doubt ??
    proof.objection(claim) ??
    (resolved(reading.fields, above) ? undefined : 'what it repeats was not found');
  const doubts = fault === undefined ? [reading.query ?? []].flat() : [`kept as typed, because ${fault}`];
  const annotation = runOn && fault === undefined ? [runOn] : [];
  const lines = [reading.text];
  // These keep their own wording, and the indexes find the persons in them.
  const notes: string[] = [];

  let field: string | undefined;
  for (const [index, remark] of reading.remarks.entries()) {
    const addition = index < MOST_ADDITIONS ? additionOf(remark, field === 'reviews') : undefined;
    if (!remark.isMarked) field = addition?.field;
    const isRead = addition?.values.every(({ doubt, annotation: rest }) => doubt === undefined && rest === undefined);
    const longer = addition && isRead && fault === undefined ? extended(claim, addition) : undefined;
    if (longer && addition?.field === 'notes') notes.push(trimmed(remark.text));
    else if (longer && proof.objection(longer) === undefined) claim = longer;
    else if (addition && fault !== undefined) lines.push(remark.text);
    else if (addition?.field === 'reviews' && creditsInNote(remark.text).length > 0) notes.push(trimmed(remark.text));
    else {
      annotation.push(remark.text);
      const kept = `the annotation has ${excerpt(remark.text)}`;
      if (addition) doubts.push(`${kept}, which could not be read into "${addition.field}"`);
      else if (!targets.resolves(remark.text)) doubts.push(`${kept}, a reference by the list's old numbers`);
      else if (!remark.isMarked && opensWithHeading(remark.text) && describes(remark.text)) {
        doubts.push(`${kept}, which may be an entry that lost its number`);
      }
    }
  }

  if (referredIn(fault === undefined ? claim.text : lines.join(' ')).length > 0 || !targets.resolves(runOn ?? '')) {
    doubts.push("it has a reference by the list's old numbers");
  }
  const described =
    fault === undefined
      ? withEmphasis(
          resolved({ ...claim.fields, notes: [...listOf(claim.fields['notes']), ...notes] }, above) ?? {},
          italics,
        )
      : { ...sureFields(reading), verbatim: lines.join('\n') };
  const extra = filled({ number: paragraph.numbered?.number, stray: strays });
  return filled({
    id: targets.idOf(paragraph.numbered?.number),
    ...withCredited(described, known),
    ...(fault !== undefined && !reading.isTagged && { responsibility: undefined }),
    unseen: paragraph.numbered?.isStarred || undefined,
    doubt: doubts,
    extra: Object.keys(extra).length > 0 ? extra : undefined,
    annotation: targets.linked(markdownOf(annotation, italics)),
  });
}
