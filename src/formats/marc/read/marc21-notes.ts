import { lookup } from '../../../text/lookup.js';
import type { Fields } from '../../common/fields.js';
import type { MarcField } from '../field.js';
import { bibliographyOf, technicalNotes } from './areas.js';
import { languagesOf } from './languages.js';
import { relatedIn } from './marc21-links.js';
import type { Trim } from './punctuation.js';
import { peek, peekAll, type MarcFields } from './record.js';
import { distinct } from './values.js';

// The notes that read well without a display constant. The rest of 5XX, and local and private notes, go under `extra`.
const NOTES = '500 501 502 506 507 508 511 515 516 518 525 530 533 534 545 546 547 550 580 585 588'.split(' ');
const NOTE_CODES = '3abcdefghklmnoptxz';

// The display constants of the notes that need one. First indicator 8 says that the note has its own.
const LABELS = lookup({ 321: 'Former frequency: ', 510: 'References: ', 555: 'Indexes: ', 586: 'Awards: ' });

// Field 588, by its first indicator.
const SOURCE_LABELS: Readonly<Record<string, string>> = { 0: 'Description based on: ', 1: 'Latest issue consulted: ' };

/** Field 362 with first indicator 1 is a note, such as "Began in 1950". */
const isBegun = (field: MarcField): boolean => field.tag === '362' && field.indicators[0] === '1';

/** A thesis that is given in parts. Its degree has a field of its own. */
const isPartedThesis = (field: MarcField): boolean => field.tag === '502' && !peek(field, 'a');

function noteIn(field: MarcField, fields: MarcFields, trim: Trim): string {
  if (isPartedThesis(field)) return fields.values(field, 'cdo').map(trim).join(', ');
  const constant = field.indicators[0] === '8' ? undefined : LABELS.get(field.tag);
  const label = (field.tag === '588' ? SOURCE_LABELS[field.indicators.charAt(0)] : constant) ?? '';
  const text = trim(fields.text(field, NOTE_CODES) ?? '');
  return text && label + text;
}

function languagesIn(fields: MarcFields): Fields {
  // The coded languages would repeat what a language note says.
  const coded = fields.first('546') ? undefined : fields.first('041');
  // Before subfield $h, a translation's original language followed its own in $a.
  const isTranslation = coded?.indicators[0] === '1' && !peek(coded, 'h');
  const isMixed = languagesOf(peekAll(coded, 'a')).length > 1 && !isTranslation;
  return {
    textLanguage: isMixed ? distinct(languagesOf(fields.values(coded, 'a'))) : undefined,
    summaryLanguage: distinct(languagesOf(fields.values(coded, 'b'))),
  };
}

/** Fields 5XX, and the others that print as notes or in the area that is specific to a material. */
export function notesIn(fields: MarcFields, trim: Trim): Fields {
  const text = (field: MarcField | undefined, codes: string): string => trim(fields.text(field, codes) ?? '');
  const texts = (tag: string, codes = 'a'): string[] => fields.all(tag).flatMap((field) => text(field, codes) || []);
  const [references, ...others] = texts('504');
  const technical = technicalNotes(texts('538'));
  const notes = fields.list
    .filter((field) => NOTES.includes(field.tag) || LABELS.has(field.tag) || isBegun(field))
    .map((field) => noteIn(field, fields, trim));
  const cover = fields.all('246').find(({ indicators }) => indicators[1] === '4');
  return {
    translatedTitle: text(fields.first('242'), 'abnp'),
    coverTitle: text(cover, 'abnp'),
    scale: text(fields.first('255'), 'abc'),
    specific: [...texts('254'), ...texts('256')],
    numbering: fields.all('362').flatMap((field) => (isBegun(field) ? [] : text(field, 'a'))),
    frequency: fields.values(fields.first('310'), 'ab').map(trim).join(', '),
    ...languagesIn(fields),
    requirements: technical.requirements,
    bibliography: bibliographyOf(references),
    notes: distinct([...technical.others, ...notes, ...others]),
    contents: texts('505', 'agrt')
      .flatMap((note) => note.replace(/^Содерж\.: ?/, '').split(/ ?-- ?/))
      .map((item) => trim(item.trim())),
    related: relatedIn(fields, trim),
    thesis: { degree: fields.oneWhere('502', 'b', isPartedThesis) },
  };
}
