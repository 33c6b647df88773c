import type {
  Accompanying,
  AreaFields,
  DependentTitle,
  Edition,
  Imprint,
  IssueMark,
  Numbering,
  ParallelTitle,
  Place,
  Plates,
  Printer,
  Publisher,
  Series,
  StandardNumber,
  TradeNumber,
  Work,
} from '../../model/record/index.js';
import {
  asField,
  convert,
  date,
  flag,
  language,
  list,
  map,
  properName,
  several,
  shared,
  text,
  type Field,
  type Fields,
  type Shape,
} from '../index.js';
import { byline, persons, texts } from './names.js';

const titled = asField('title', text);
const called = asField('name', properName);
const numbered = asField('number', text);
const worded = asField('text', text);

const title: Field<string> = [text, 'The title proper.'];
const subtitle: Field<readonly string[]> = [texts, 'Other title information, as it would stand in mid-sentence.'];
const responsibility: Field<readonly string[]> = [texts, 'Statements of responsibility, as printed.'];
const inOtherLanguages: Field<readonly string[]> = [texts, 'The same in other languages.'];

const dependent: Field<readonly DependentTitle[]> = [
  several(
    map<DependentTitle>(
      { label: [text, "The section's letter or number."], title, subtitle, responsibility },
      { short: titled },
    ),
  ),
  'Section titles that depend on the common title.',
];

const parallel: Field<readonly ParallelTitle[]> = [
  several(
    map<ParallelTitle>(
      { title, dependent, subtitle, responsibility, lang: [language, 'Its language, for a note that names it.'] },
      { short: titled },
    ),
  ),
  'The title in each further language.',
];

const edition: Shape<Edition> = shared(
  'edition',
  'a number, text, or `{number, note, text, parallel, responsibility, additional}`',
  () =>
    map<Edition>(
      {
        number: [text, "The edition's number, which the style words."],
        note: [text, 'What changed, such as `испр. и доп.`'],
        text: [text, 'The whole statement, as printed.'],
        parallel: inOtherLanguages,
        responsibility,
        additional: [several(edition), 'Further statements, such as a reprint.'],
      },
      { short: convert(text, (value) => (/^(\d+|\[\d+\])$/.test(value) ? { number: value } : { text: value })) },
    ),
);

const work = map<Work>(
  {
    title,
    subtitle,
    author: [persons, "The work's authors."],
    byline: [byline, "The authors' statement as printed."],
    responsibility,
    edition: [edition, "The work's own edition."],
  },
  { short: titled, required: ['title'] },
);

export const issueMark = map<IssueMark>(
  { number: [text, 'The number, with its caption.'], date: [text, 'The date or year.'] },
  { short: convert(text, (value) => (/^\d{4}(-\d\d){0,2}$/.test(value) ? { date: value } : { number: value })) },
);

const numbering: Shape<Numbering> = shared('numbering', 'text, or `{label, from, to, open, parallel}`', () =>
  map<Numbering>(
    {
      text: [text, 'The whole sequence, as it should print.'],
      label: [text, 'The name of the sequence, such as `n.s.`'],
      from: [issueMark, 'The first issue.'],
      to: [issueMark, 'The last issue.'],
      open: [flag, 'The serial still appears.'],
      parallel: [several(numbering), 'The same sequence in another language or system.'],
    },
    { short: worded },
  ),
);

const place: Field<readonly Place[]> = [
  several(
    map<Place>(
      {
        name: [text, 'The full name.'],
        qualifier: [text, 'The country or region.'],
        parallel: inOtherLanguages,
      },
      { short: called, required: ['name'] },
    ),
  ),
  'Places of publication, in full.',
];

const publisher: Field<readonly Publisher[]> = [
  several(
    map<Publisher>(
      {
        name: [text, 'The name.'],
        function: [text, '`distributor`, or a function as it should print.'],
        parallel: inOtherLanguages,
      },
      { short: called, required: ['name'] },
    ),
  ),
  'Publishers. Type a distinctive name in quotation marks; styles that do not quote drop them.',
];

const year: Field<string> = [text, '`1968`, `1958-1959`, `1967-`, `[196-?]` or `cop. 2002`. It also sorts and groups.'];

const illustrations: Shape<readonly string[]> = {
  ...convert(list(text), (kinds) => {
    const present = kinds.filter((kind) => !/^false$/i.test(kind));
    return present.length > 0 ? present.map((kind) => (/^true$/i.test(kind) ? 'ill' : kind)) : undefined;
  }),
  summary: '`true`, text, or a list',
  json: () => ({ type: ['boolean', 'string', 'array'] }),
};

const plates = map<Plates>(
  {
    count: [text, 'How many leaves.'],
    of: [illustrations, 'What they show, as in `illustrations`.'],
    loose: [flag, 'They are not bound in.'],
  },
  { short: asField('count', text) },
);

const size: Field<string> = [text, 'Height in centimetres, `92x84`, or text with its unit.'];

const accompanying = map<Accompanying>(
  {
    text: [text, 'What accompanies the item.'],
    extent: [text, 'Its extent, with the unit.'],
    illustrations: [illustrations, 'Its illustrations.'],
    size,
  },
  { short: worded, required: ['text'] },
);

const series = map<Series>(
  {
    title,
    dependent,
    parallel,
    subtitle,
    responsibility,
    issn: [text, "The series' ISSN."],
    number: [text, 'The number in the series, with its caption if it has one.'],
  },
  { short: titled },
);

const standardNumbers = list(
  map<StandardNumber>(
    {
      number: [text, 'The number.'],
      qualifier: [text, 'The binding, volume or other qualification.'],
      keyTitle: [text, "A serial's key title."],
      price: [text, 'The price of the item with this number.'],
    },
    { short: numbered },
  ),
);

const tradeNumber = map<TradeNumber>(
  {
    number: [text, 'The number.'],
    label: [text, 'The label, or the caption of the number.'],
    qualifier: [text, 'What the number applies to.'],
    price: [text, 'The price of the item with this number.'],
  },
  { short: numbered, required: ['number'] },
);

export const areaFields: Fields<AreaFields> = {
  title,
  subtitle,
  dependent,
  parallel,
  works: [several(work), 'Further works in an item with no common title.'],
  material: [text, 'The general material designation, without brackets.'],
  contentType: [
    list(text),
    'The content type, where a style has that area: `text`, `image`, `graphic`, `map`, `video`, `movement`, `score`, `music`, `speech`, `sounds`, `program`, `data`, `object`, or the whole area as it should print. Default: from `type`.',
  ],
  edition: [edition, 'The edition.'],
  scale: [text, "A map's scale."],
  specific: [texts, 'Other material-specific data.'],
  numbering: [several(numbering), "A serial's sequences of numbering."],
  place,
  publisher,
  imprint: [list(map<Imprint>({ place, publisher, year })), 'Places paired with their publishers.'],
  year,
  coverYear: [text, 'The year on the cover, when it differs.'],
  date: [date, 'The date of an issue: `1968-04-24`, `1968-04` or `24.04.1968`.'],
  printer: [
    map<Printer>(
      { place, name: [texts, 'The printers.'], year },
      { short: convert(text, (name) => ({ name: [name] })) },
    ),
    'The printer.',
  ],
  pages: [text, 'Sequences of pages without the unit (`[4], XIV, 208`), or a range.'],
  leaves: [text, 'Leaves, typed like `pages`.'],
  columns: [text, 'Columns, typed like `pages`.'],
  extent: [text, 'Any other extent, with its unit.'],
  illustrations: [
    illustrations,
    '`ill`, `maps`, `portraits`, `drawings`, `tables`, `diagrams`, `facsimiles`, `music` or `photos`. Anything else prints as typed.',
  ],
  plates: [several(plates), 'Leaves of plates.'],
  size,
  accompanying: [several(accompanying), 'Accompanying material.'],
  series: [several(series), 'Series.'],
  isbn: [standardNumbers, 'ISBNs.'],
  issn: [standardNumbers, 'ISSNs.'],
  ismn: [standardNumbers, 'ISMNs.'],
  tradeNumber: [list(tradeNumber), "The publisher's own numbers: plate, order and label numbers."],
  doi: [text, 'The DOI.'],
  url: [text, 'The address on the web.'],
  accessed: [date, 'When the address was visited.'],
  price: [texts, 'Prices. They follow the last standard number.'],
  printRun: [text, 'The number of copies.'],
};
