import type { AuthorityFields } from '../model/authority.js';
import { list, map, text, type Fields } from './index.js';
import { body, person } from './record/names.js';

export const authorityFields: Fields<AuthorityFields> = {
  id: [text, 'A name by which entries can point at this person.'],
  name: [person, "The preferred form of a person's name."],
  body: [body, "The preferred form of a body's name."],
  variants: [list(text), 'Other spellings, scripts and pseudonyms, which get "see" references.'],
  seeAlso: [list(text), 'Related headings.'],
  dates: [text, 'Years of birth and death.'],
  sortAs: [text, 'The form to file under.'],
};

export const authorityShape = map<AuthorityFields>(authorityFields);
