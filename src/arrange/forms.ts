import type { Body, Person } from '../model/record/index.js';
import { unmarked } from '../text/markup.js';
import { familyOf, givenNames, invertedName } from '../names/order.js';
import { parsePerson } from '../names/read.js';

export type TermKind = 'subject' | 'locality' | 'periodical';

/** A name or an index term, as one record has it. */
export type Form =
  | { readonly kind: 'name'; readonly person: Person }
  | { readonly kind: 'body'; readonly body: Body }
  | { readonly kind: TermKind; readonly steps: readonly string[] };

/** Common letters and single spaces only. Most text is so, and is spared the costlier Unicode patterns. */
export const isPlainWords = (text: string): boolean => !/[^a-zA-Zа-яА-Яა-ჰ ]|^ | $| {2}/.test(text);

const INITIALS = /^[A-ZА-Яა-ჰ]\.(?: [A-ZА-Яა-ჰ]\.)*$/;

/** Text without what cannot make two headings different: case, spacing, stops, quotes and the kind of dash. */
export const folded = (text: string): string => {
  if (isPlainWords(text)) return text.toLowerCase();
  return INITIALS.test(text) ? text.replaceAll('.', '').toLowerCase() : foldedFully(text);
};

const foldedFully = (text: string): string =>
  unmarked(text)
    .normalize('NFC')
    .toLowerCase()
    .replace(/[[\]«»„“”"\p{Cf}]/gu, '')
    .replace(/[’ʼ‘]/g, "'")
    .replace(/[\s.,]*[-‐‑–—]\s*/g, '-')
    .replace(/[\s.,]+/g, ' ')
    .trim() || text;

/** The forenames that identify a person. Typed initials come first, because they serve headings and indexes. */
export const forenamesOf = ({ initials, given, particle }: Person): string =>
  givenNames({ given: initials ?? given, particle });

/** The same for every way of typing one name, and different for a fuller or another spelling. */
export const nameKey = (person: Person): string => `${folded(familyOf(person))}|${folded(forenamesOf(person))}`;

export const datesKey = ({ dates = '' }: Person): string => dates.replace(/\D+/g, ' ').trim();

export const qualifiersKey = ({ qualifiers = [] }: Person): string => folded(qualifiers.join(' '));

/** Tells namesakes apart too. */
export const personKey = (person: Person): string =>
  [nameKey(person), person.qualifiers && qualifiersKey(person), person.dates && datesKey(person), person.id].join('|');

/** The same only for persons who are alike in every field. Nearly all have just two, which make a much cheaper key. */
export function typedKey(person: Person): string {
  const { family, given } = person;
  const isSimple = family !== undefined && given !== undefined && Object.keys(person).length === 2;
  return isSimple ? `\n${family}\n${given}` : JSON.stringify(person);
}

export const unitTexts = ({ units }: Body): string[] =>
  units.map(({ name, number, date, place, qualifier }) =>
    [name, number, date, place, qualifier].filter(Boolean).join(' '),
  );

/** What a form is looked up by in `_names.yaml`. */
export function formKey(form: Form): string {
  if (form.kind === 'name') return `name ${nameKey(form.person)}`;
  if (form.kind === 'body') return `body ${folded(unitTexts(form.body).join(' ').replace(/[()]/g, ''))}`;
  return `${form.kind} ${form.steps.map(folded).join('/')}`;
}

/** A form as a user would type it, for messages. */
export function formText(form: Form): string {
  if (form.kind === 'name') return invertedName(form.person);
  return form.kind === 'body' ? unitTexts(form.body).join('. ') : form.steps.join(' / ');
}

/** Reads text as a form of the given kind. */
export function parseForm(kind: Form['kind'], text: string): Form {
  if (kind === 'name') return { kind, person: parsePerson(text) };
  if (kind === 'body') return { kind, body: { units: [{ name: text }] } };
  return { kind, steps: kind === 'periodical' ? [text] : text.split(/ +\/ *| *\/ +/).filter(Boolean) };
}
