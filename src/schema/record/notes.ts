import {
  BIBLIOGRAPHY_PLACES,
  READ_ELEMENTS,
  READ_PLACES,
  RELATIONS,
  type Depository,
  type EarlierTitle,
  type Host,
  type VariantReading,
  type BibliographyNote,
  type ContentsItem,
  type IndexNote,
  type Item,
  type NoteFields,
  type Related,
} from '../../model/record/index.js';
import {
  asField,
  convert,
  flag,
  language,
  list,
  map,
  oneOf,
  several,
  text,
  type Fields,
  type Shape,
} from '../index.js';
import { issueMark } from './areas.js';
import { persons, texts } from './names.js';

const isPages = (value: string): boolean => /^[\d[\]IVXLCivxlc\s,;\p{Pd}]+$/u.test(value);

const bibliography = map<BibliographyNote>(
  {
    pages: [text, 'Where the list stands.'],
    count: [text, 'How many titles it has.'],
    where: [oneOf(BIBLIOGRAPHY_PLACES), 'Where it is, when it is scattered or part of something else.'],
    title: [text, 'Its own title.'],
    compiler: [persons, 'Who compiled it.'],
    remark: [text, 'Words that follow the number of titles.'],
    text: [text, 'The whole note.'],
  },
  { short: convert(text, (value) => (isPages(value) ? { pages: value } : { text: value })) },
);

const index = map<IndexNote>(
  { of: [text, '`names`, `subjects`, `places`, or the kind as it should print.'], pages: [text, 'Where it stands.'] },
  { short: convert(text, (value) => (isPages(value) ? { pages: value } : { of: value })) },
);

const contentsItem = map<ContentsItem>(
  { author: [persons, "The work's authors."], title: [text, "The work's title."] },
  { short: asField('title', text), required: ['title'] },
);

const related = map<Related>(
  {
    as: [oneOf(RELATIONS), 'How this item relates to the other.'],
    entry: [text, "The other entry's id. Both entries get their note."],
    title: [text, "The other item's title, when it is not an entry."],
    issn: [text, 'Its ISSN.'],
    from: [issueMark, 'When the change took place.'],
    kind: [text, 'What the other item is: `journal`, `newspaper`, `book`, or a genre such as `роман`.'],
    lang: [language, 'Its language, for a translation or an edition in another language.'],
    issue: [text, 'Which of its issues or years is meant, as it should print.'],
  },
  { required: ['as'] },
);

const reading = map<VariantReading>(
  {
    of: [oneOf(READ_ELEMENTS), 'The element that is given differently.'],
    on: [list(oneOf(READ_PLACES)), 'Where. Default: `cover`, or `titlePage` for an error or an acronym.'],
    value: [text, 'What stands there. Leave it out to say that nothing does.'],
    error: [flag, 'It is a mistake.'],
  },
  { required: ['of'] },
);

const earlierTitle = map<EarlierTitle>(
  { title: [text, 'The title.'], edition: [text, 'The number of the edition that bore it.'] },
  { short: asField('title', text), required: ['title'] },
);

const depository = map<Depository>(
  { name: [text, 'The library or archive.'], number: [text, "The item's number there."] },
  { short: asField('name', text), required: ['name'] },
);

/** Another publication, as its fields or as finished text. */
const publication = (host: Shape<Host>): Shape<string | Host> => ({
  ...convert(host, (value) => (Object.keys(value).join() === 'title' ? value.title : value)),
  summary: 'text, or a host',
});

/** `titledItem` reads a partial entry, or text as its title. */
export const noteFields = (titledItem: Shape<Item>, host: Shape<Host>): Fields<NoteFields> => ({
  translatedTitle: [text, "The compiler's translation of the title."],
  originalTitle: [text, 'The title of the original of a translation.'],
  coverTitle: [text, 'The title on the cover, when it differs.'],
  readings: [list(reading), 'What the cover or another part of the item gives differently, and misprints.'],
  seeFrom: [
    texts,
    'Further titles that should lead to the entry, such as a subtitle that looks like one. Not printed in it.',
  ],
  earlierTitle: [earlierTitle, 'The title of an earlier edition.'],
  transcription: [titledItem, 'The title, or more of the description, in another script.'],
  bibliography: [bibliography, "The item's own list of references: its pages, or the whole note."],
  indexes: [several(index), "The item's own indexes."],
  textLanguage: [list(text), 'Languages of the text, as codes.'],
  parallelText: [flag, 'The text is the same in each of those languages.'],
  languageEditions: [list(text), 'Other languages in which the item also appears, as codes.'],
  summaryLanguage: [list(text), 'Languages of the summaries, as codes.'],
  offprintFrom: [publication(host), 'The source of an offprint.'],
  facsimileOf: [publication(host), 'The edition that a facsimile reproduces.'],
  translatedFrom: [titledItem, 'The article that the item translates, with its journal.'],
  depository: [depository, 'Where an unpublished item is kept.'],
  requirements: [texts, 'System requirements.'],
  titleSource: [text, 'Where the title was taken from: `cover`, `screen`, `container`, `caption`, or a whole note.'],
  firstIssue: [issueMark, "A serial's first issue, when it is given in a note."],
  lastIssue: [issueMark, "A serial's last issue, when it is given in a note."],
  basedOn: [issueMark, 'The issue of a serial that was described, when it is not the first.'],
  notes: [texts, 'Any other notes, as they should print.'],
  frequency: [text, 'How often a serial appears.'],
  contents: [several(contentsItem), 'The works that the item contains.'],
  contentsLabel: [text, 'The words that open the contents note or the list of `articles`, when not the usual ones.'],
  related: [list(related), 'Earlier, later and companion publications.'],
});
