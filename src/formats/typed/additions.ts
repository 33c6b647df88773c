import { headingOf } from '../../names/in-text.js';
import { exact } from '../../text/pattern.js';
import { filled, listOf } from '../common/fields.js';
import type { Remark } from './annotation.js';
import { referredIn } from './cross-references.js';
import { parseDescription, parseVolume, type Parsed } from './description.js';
import { gapsOf, splitAt } from './marks.js';
import type { Claim } from './proof.js';
import {
  OPENS_CONTENTS,
  OPENS_REVIEW,
  OPENS_SAME_WORK,
  opensVolume,
  opensWithHeading,
  REPEATED_AUTHOR,
} from './signs.js';
import { SAME_AUTHOR } from './vocabulary.js';

// The paragraphs after a description that belong to it: reviews, volumes, contents and other editions.

const withHeading = (text: string, heading: string | undefined): string =>
  heading === undefined ? text : text.replace(REPEATED_AUTHOR, () => `${heading} `);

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

export function additionOf({ text, isMarked }: Remark, followsReview: boolean): Addition | undefined {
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

export function extended(claim: Claim, { field, values, text: more }: Addition): Claim {
  const { fields, text } = claim;
  const added = values.map((value) => value.fields);
  return { ...claim, fields: { ...fields, [field]: [...listOf(fields[field]), ...added] }, text: `${text} ${more}` };
}
