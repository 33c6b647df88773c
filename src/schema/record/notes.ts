import {
  RELATIONS,
  type BibliographyNote,
  type ContentsItem,
  type IndexNote,
  type Item,
  type NoteFields,
  type Related,
} from '../../model/record/index.js';
import { convert, list, map, oneOf, several, text, type Fields, type Shape } from '../index.js';
import { issueMark } from './areas.js';
import { persons, texts } from './names.js';

const isPages = (value: string): boolean => /^[\d[\]IVXLCivxlc\s,;\p{Pd}]+$/u.test(value);

const bibliography = map<BibliographyNote>(
  {
    pages: [text, 'Where the list stands.'],
    count: [text, 'How many titles it has.'],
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
  { short: convert(text, (title) => ({ title })), required: ['title'] },
);

const related = map<Related>(
  {
    as: [oneOf(RELATIONS), 'How this item relates to the other.'],
    entry: [text, "The other entry's id. Both entries get their note."],
    title: [text, "The other item's title, when it is not an entry."],
    issn: [text, 'Its ISSN.'],
    from: [issueMark, 'When the change took place.'],
  },
  { required: ['as'] },
);

/** `titledItem` reads a partial entry, or text as its title. */
export const noteFields = (titledItem: Shape<Item>): Fields<NoteFields> => ({
  translatedTitle: [text, "The compiler's translation of the title."],
  originalTitle: [text, 'The title of the original of a translation.'],
  coverTitle: [text, 'The title on the cover, when it differs.'],
  transcription: [titledItem, 'The title, or more of the description, in another script.'],
  bibliography: [bibliography, "The item's own list of references: its pages, or the whole note."],
  indexes: [several(index), "The item's own indexes."],
  textLanguage: [list(text), 'Languages of the text, as codes.'],
  summaryLanguage: [list(text), 'Languages of the summaries, as codes.'],
  offprintFrom: [text, 'The source of an offprint.'],
  facsimileOf: [text, 'The edition that a facsimile reproduces.'],
  requirements: [texts, 'System requirements.'],
  titleSource: [text, 'Where the title was taken from: `cover`, `screen`, `container`, `caption`, or a whole note.'],
  firstIssue: [issueMark, "A serial's first issue, when it is given in a note."],
  lastIssue: [issueMark, "A serial's last issue, when it is given in a note."],
  notes: [texts, 'Any other notes, as they should print.'],
  frequency: [text, 'How often a serial appears.'],
  contents: [several(contentsItem), 'The works that the item contains.'],
  contentsLabel: [text, 'The words that open the contents note, when not the usual ones.'],
  related: [list(related), 'Earlier, later and companion publications.'],
});
