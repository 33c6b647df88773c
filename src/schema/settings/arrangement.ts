import {
  GROUP_KEYS,
  INDEX_KINDS,
  INDEX_OMISSIONS,
  LIST_KINDS,
  OMISSIONS,
  SORT_FIELDS,
  type ArrangementSettings,
  type SectionSettings,
} from '../../model/settings/index.js';
import { SCRIPT_NAMES } from '../../text/script.js';
import { dictionary, flag, list, listOrNone, oneOf, text, wholeNumber, type Fields } from '../index.js';
import { person } from '../record/names.js';

export const sectionFields: Fields<SectionSettings> = {
  group: [listOrNone(oneOf(GROUP_KEYS)), 'How entries are grouped, from outer to inner. Default: `section`.'],
  sort: [
    list(oneOf(SORT_FIELDS.flatMap((field) => [field, `-${field}` as const]))),
    'The order within a group; a minus reverses a key. `collected`, after `heading`, puts collected works first. Default: `[heading, title, year]`.',
  ],
  repeatedHeading: [
    oneOf(['repeat', 'dash']),
    'With `dash`, a dash stands for a heading that repeats the one above it. Default: `repeat`.',
  ],
  omit: [
    listOrNone(oneOf(OMISSIONS)),
    'What entries leave out when they are grouped by it, so that their section heading says it. Default: nothing.',
  ],
};

export const arrangementFields: Fields<ArrangementSettings> = {
  ...sectionFields,
  scripts: [list(oneOf(SCRIPT_NAMES)), "The order of alphabets. Default: the language's own first."],
  indexes: [listOrNone(oneOf(INDEX_KINDS)), 'The indexes to compile. Default: `[names, titles]`.'],
  indexRoles: [flag, 'Marks editors, translators and other roles in the name index, as in `12 (ed.)`.'],
  indexCredits: [flag, '`false` leaves out of the indexes the persons whom only a statement or a note names.'],
  indexOmit: [
    listOrNone(oneOf(INDEX_OMISSIONS)),
    'The roles that the indexes of persons leave out. `contents` stands for the authors and composers of works within a collection.',
  ],
  indexTitles: [flag, 'Lists the titles under each name in the name index.'],
  titleReferences: [
    oneOf(['title', 'full', 'number', 'none']),
    "The form of the list's references from former and other titles. Default: `title` in an alphabetical list in `ussr-1970`, otherwise `none`.",
  ],
  person: [person, 'The subject of a personal bibliography, left out of headings.'],
  firstNumber: [wholeNumber(), 'The number of the first entry, for a later volume. Default: 1.'],
  numberSections: [flag, 'Numbers the sections, as in `2.5.1`.'],
  numberSources: [flag, 'Numbers the list of sources. A style that allows it then cites a shared source by number.'],
  lists: [
    listOrNone(oneOf(LIST_KINDS)),
    'The lists to generate. Default: `abbreviations`, and `sources` when there is a `_sources.yaml`.',
  ],
  abbreviations: [dictionary(text), 'Abbreviations of your own with their full forms. Those in use are listed.'],
};
