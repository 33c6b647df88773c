import type { Relation, Role } from '../../model/record/index.js';

/** The line of a title field, where MARC is written out as text. */
export const LISTING = /^(?:=|\d{9} )?2(?:00|45):?[ \t\d\\#_^L]{1,8}(?:\${1,2}|\||\xe2\x80\xa1)[a6A]/m;

/** The MARC relator code of each role. */
export const RELATOR_CODES: Readonly<Record<Role, string>> = {
  author: 'aut',
  editor: 'edt',
  compiler: 'com',
  translator: 'trl',
  illustrator: 'ill',
  composer: 'cmp',
  performer: 'prf',
  supervisor: 'ths',
  contributor: 'ctb',
  foreword: 'wpr',
  editorialBoard: 'pbd',
  collaborator: 'clb',
};

/** The MARC 21 linking field and second indicator of each relation that has its own. */
export const LINKING_FIELDS: Readonly<Partial<Record<Relation, readonly [tag: string, indicator: string]>>> = {
  subseriesOf: ['760', ' '],
  subseries: ['762', ' '],
  translationOf: ['765', ' '],
  translation: ['767', ' '],
  otherEdition: ['775', ' '],
  issuedWith: ['777', ' '],
  continuesInPart: ['780', '1'],
  continuedInPartBy: ['785', '1'],
  supplement: ['770', ' '],
  supplementTo: ['772', ' '],
  continues: ['780', '0'],
  replaces: ['780', '2'],
  mergerOf: ['780', '4'],
  absorbed: ['780', '5'],
  separatedFrom: ['780', '7'],
  continuedBy: ['785', '0'],
  replacedBy: ['785', '2'],
  absorbedBy: ['785', '4'],
  splitInto: ['785', '6'],
  mergedWith: ['785', '7'],
};

/** The words of field 300 for the kinds of illustration. */
export const ILLUSTRATION_TERMS: Readonly<Record<string, string>> = {
  ill: 'illustrations',
  maps: 'maps',
  portraits: 'portraits',
  drawings: 'drawings',
  tables: 'tables',
  diagrams: 'diagrams',
  facsimiles: 'facsimiles',
  music: 'music',
  photos: 'photographs',
};
