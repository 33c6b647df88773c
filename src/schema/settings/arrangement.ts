import {
  GROUP_KEYS,
  INDEX_KINDS,
  SORT_FIELDS,
  type ArrangementSettings,
  type SectionSettings,
} from '../../model/settings/index.js';
import { SCRIPT_NAMES } from '../../text/script.js';
import { list, listOrNone, oneOf, type Fields } from '../index.js';
import { person } from '../record/names.js';

export const sectionFields: Fields<SectionSettings> = {
  group: [listOrNone(oneOf(GROUP_KEYS)), 'How entries are grouped, from outer to inner. Default: `section`.'],
  sort: [
    list(oneOf(SORT_FIELDS.flatMap((field) => [field, `-${field}` as const]))),
    'The order within a group; a minus reverses a key. Default: `[heading, title, year]`.',
  ],
};

export const arrangementFields: Fields<ArrangementSettings> = {
  ...sectionFields,
  scripts: [list(oneOf(SCRIPT_NAMES)), "The order of alphabets. Default: the language's own first."],
  indexes: [listOrNone(oneOf(INDEX_KINDS)), 'The indexes to compile. Default: `[names, titles]`.'],
  person: [person, 'The subject of a personal bibliography, left out of headings.'],
};
