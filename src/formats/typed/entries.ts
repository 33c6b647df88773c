import type { Raw } from '../../model/record/index.js';
import type { KnownNames } from '../../names/nominative.js';
import { creditsInNote } from '../../names/notes.js';
import { isMap } from '../../schema/index.js';
import { filled, listOf, picked, unlessEmpty, type Fields } from '../common/fields.js';
import { additionOf, extended } from './additions.js';
import { emphasised, markdownOf } from './annotation.js';
import { referredIn, type Targets } from './cross-references.js';
import { trimmed } from './marks.js';
import { withCredited } from './names.js';
import type { Claim, Proof } from './proof.js';
import type { Reading } from './readings.js';
import { IS_SAME_WORK, resolved } from './repeats.js';
import { describes, opensWithHeading } from './signs.js';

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
  const marked = (text: Raw): Raw => (typeof text === 'string' ? emphasised(text, italics) : text);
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
    extra: unlessEmpty(extra),
    annotation: targets.linked(markdownOf(annotation, italics)),
  });
}
