import {
  CHANGED,
  type Change,
  type Citation,
  type Designation,
  type Holding,
  type Host,
  type Item,
  type LevelFields,
} from '../../model/record/index.js';
import { convert, list, map, oneOf, several, text, type Fields, type Shape } from '../index.js';

const designation: Fields<Designation> = {
  volume: [text, 'The volume, without its caption.'],
  book: [text, 'The book, without its caption.'],
  part: [text, 'The part, without its caption.'],
  fascicle: [text, 'The fascicle, without its caption.'],
  issue: [text, 'The issue, without its caption.'],
  label: [text, 'Any other designation, with its caption as printed.'],
};

const holding = map<Holding>(
  {
    text: [text, 'The whole line.'],
    year: [text, 'The year.'],
    ...designation,
    title: [text, "The issue's own title."],
    note: [text, 'A note on it.'],
  },
  { short: convert(text, (value) => ({ text: value })) },
);

const change = map<Change>(
  {
    of: [oneOf(CHANGED), 'What changed.'],
    span: [text, 'The years and issues concerned.'],
    value: [text, 'What it was then.'],
  },
  { required: ['of'] },
);

const citation = map<Citation>(
  { pages: [text, 'The pages cited.'], ...designation },
  { short: convert(text, (pages) => ({ pages })) },
);

/** The shapes through which a record contains others. Plain text is a title, or in `linked` an entry's id. */
export interface Nested {
  readonly titled: Shape<Item>;
  readonly linked: Shape<Item>;
  readonly host: Shape<Host>;
}

export const levelFields = ({ titled, linked, host }: Nested): Fields<LevelFields> => ({
  ...designation,
  volumeTitle: [text, "The title of the one volume described under the set's title."],
  volumes: [list(titled), 'The lower levels of a set, each with a designation and only what is its own.'],
  holdings: [several(holding), "A serial's specification of issues."],
  changes: [list(change), "A serial's changes of title, place or publisher."],
  in: [list(host), 'The host that the item is part of, and its place there.'],
  chapters: [list(titled), 'Chapters listed under the book.'],
  articles: [
    list(titled),
    "An article's titled parts, or the articles under one headline. Each may have its own `in`.",
  ],
  headline: [text, 'The common headline that an article stands under.'],
  discussion: [list(titled), 'Responses printed after the work, each with its own `in` or only its `pages`.'],
  cite: [citation, 'In a footnote or a list of references, the place cited.'],
  supplements: [list(titled), 'Supplements joined to the main description.'],
  versions: [list(titled), 'Other editions, reprints and translations, with only what differs.'],
  remark: [text, 'In `versions`, what kind of version this is.'],
  reviews: [list(linked), 'Reviews printed under the work.'],
  abstracts: [list(linked), 'Abstracts printed under the work.'],
  reviewOf: [linked, 'The work that this entry reviews.'],
  abstractOf: [linked, 'The work that this entry abstracts.'],
});
