import {
  CHANGED,
  CITATION_FORMS,
  type Change,
  type Citation,
  type Designation,
  type Holding,
  type Host,
  type Item,
  type Level,
  type LevelFields,
} from '../../model/record/index.js';
import { asField, convert, flag, list, map, oneOf, several, text, type Fields, type Shape } from '../index.js';
import { persons } from './names.js';

const designation: Fields<Designation> = {
  volume: [text, 'The volume, without its caption.'],
  book: [text, 'The book, without its caption.'],
  part: [text, 'The part, without its caption.'],
  fascicle: [text, 'The fascicle, without its caption.'],
  issue: [text, 'The issue, without its caption.'],
  label: [text, 'Any other designation, with its caption as printed.'],
};

const annualIndex: Shape<string | true> = {
  ...convert(text, (value) => (/^(?:false|no)$/i.test(value) ? undefined : /^(?:true|yes)$/i.test(value) || value)),
  summary: '`true`, or text',
  json: () => ({ type: ['boolean', 'string'] }),
};

const holding = map<Holding>(
  {
    text: [text, 'The whole line.'],
    year: [text, 'The year.'],
    ...designation,
    title: [text, "The issue's own title."],
    author: [persons, "The issue's own authors."],
    sponsor: [text, 'The body named at the head of this issue alone.'],
    covers: [text, 'The year that the material is for, when it differs from the year of issue.'],
    count: [text, 'How many issues there are in each year or volume.'],
    index: [annualIndex, 'There is an annual index: `true`, or its kind as it should print.'],
    suspended: [flag, 'Nothing appeared in these years, or under this number.'],
    within: [text, "The issue's number in the serial that holds this one, with its captions."],
    original: [text, 'The numbering of the original, in a translated serial.'],
    note: [text, 'A note on it.'],
  },
  { short: asField('text', text) },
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
  {
    pages: [text, 'The pages cited.'],
    ...designation,
    form: [
      oneOf(CITATION_FORMS),
      'When the text names the work: only its `host`, or in parentheses its `imprint` or the `place` cited.',
    ],
  },
  { short: asField('pages', text) },
);

/** The shapes through which a record contains others. Plain text is a title, or in `linked` an entry's id. */
export interface Nested {
  readonly titled: Shape<Item>;
  readonly level: Shape<Level>;
  readonly linked: Shape<Item>;
  readonly host: Shape<Host>;
}

/** One work, or several of which the first holds the rest. */
const reviewed = (linked: Shape<Item>): Shape<Item> =>
  convert(list(linked), ([first, ...rest]) =>
    first && rest.length > 0 ? { ...first, reviewedWith: [...(first.reviewedWith ?? []), ...rest] } : first,
  );

export const levelFields = ({ titled, level, linked, host }: Nested): Fields<LevelFields> => ({
  ...designation,
  volumeTitle: [text, "The title of the one volume described under the set's title."],
  volumes: [
    list(level),
    'The volumes of a set or the sub-series of a serial. Each is a whole record with only what is its own, and may have an `annotation` and a `shelfmark`.',
  ],
  holdings: [several(holding), "A serial's specification of issues."],
  cumulativeIndexes: [list(titled), 'Indexes to several years of a serial, each a book or an article.'],
  changes: [list(change), 'Changes of title, place, publisher or editor in a serial or a set.'],
  in: [list(host), 'The host that the item is part of, and its place there.'],
  chapters: [list(level), 'Chapters listed under the book.'],
  articles: [
    list(titled),
    "An article's titled parts, or the articles under one headline. Each may have its own `in`.",
  ],
  headline: [text, 'The common headline that an article stands under.'],
  discussion: [list(titled), 'Responses printed after the work, each with its own `in` or only its `pages`.'],
  cite: [citation, 'In a footnote or a list of references, the place cited.'],
  supplements: [list(titled), 'Supplements joined to the main description.'],
  versions: [list(titled), 'Other editions, reprints and translations, with only what differs.'],
  remark: [text, 'In `versions`, what kind of version this is: `offprint`, `summary`, or any words.'],
  reviews: [list(linked), 'Reviews printed under the work.'],
  abstracts: [list(linked), 'Abstracts printed under the work.'],
  reviewOf: [reviewed(linked), 'The work or works that this entry reviews.'],
  reviewedWith: [list(linked), 'In `reviewOf`, further works under review. A list there says the same.'],
  abstractOf: [linked, 'The work that this entry abstracts.'],
});
