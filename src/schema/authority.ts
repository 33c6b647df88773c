import type { AuthorityFields } from '../model/authority.js';
import { convert, isMap, list, map, path, text, type Fields, type Shape } from './index.js';
import { body, person, persons } from './record/names.js';

export const authorityFields: Fields<AuthorityFields> = {
  id: [text, 'A name by which entries can point at this person, to tell namesakes apart.'],
  name: [person, "The preferred form of a person's name."],
  body: [body, "The preferred form of a body's name."],
  subject: [path, 'The preferred form of a term in `subjects`.'],
  locality: [path, 'The preferred form of a term in `localities`.'],
  periodical: [text, "The preferred form of a periodical's title."],
  variants: [persons, 'Other spellings, scripts and pseudonyms. They are indexed here, and get "see" references.'],
  see: [text, 'Makes this item a variant of the heading or id given.'],
  seeAlso: [list(text), 'Related headings or their ids, which get "see also" references.'],
  dates: [text, 'Years of birth and death, printed in the index.'],
  sortAs: [text, 'The form to file under.'],
};

export const AUTHORITY_KINDS = ['name', 'body', 'subject', 'locality', 'periodical'] as const;

const ofPerson = map<AuthorityFields>(authorityFields);
const ofOther = map<AuthorityFields>({ ...authorityFields, variants: [list(text), authorityFields.variants[1]] });

/** Only a person's variants are read as names, in which a comma may part a surname from its initials. */
const item: Shape<AuthorityFields> = {
  ...ofPerson,
  read(raw, reading) {
    const isPerson = isMap(raw) && Object.keys(raw).some((key) => key.toLowerCase() === 'name');
    return (isPerson ? ofPerson : ofOther).read(raw, reading);
  },
};

export const authorityShape = convert(item, (fields, reading) => {
  const given = AUTHORITY_KINDS.filter((kind) => fields[kind] !== undefined);
  if (given.length === 1) return fields;
  return reading.fail({
    code: given.length === 0 ? 'missing-field' : 'wrong-value',
    message: given.length === 0 ? 'this item has no heading' : `"${given.join('" and "')}" cannot be used together`,
    remedy: `Give it exactly one of: ${AUTHORITY_KINDS.join(', ')}.`,
  });
});
