import type { Fields } from '../../common/fields.js';
import { bibliographyOf, technicalNotes } from './areas.js';
import { languagesOf } from './languages.js';
import { withoutMark } from './punctuation.js';
import { peekAll, type MarcFields } from './record.js';
import { linkedTitle, relatedIn } from './unimarc-links.js';
import { distinct } from './values.js';

// Notes on one copy (316-318) and those with fields of their own are not among these.
const NOTE = /^3(?:0\d|1[0-5]|2[1-5]|28|3[346])$/;

/** Field 203: `Изображение (неподвижное ; двухмерное) : непосредственное`. */
const contentTypes = (fields: MarcFields): string[] =>
  fields.all('203').map((field) => {
    const forms = fields.take(field, 'ab').map(({ code, value }) => (code === 'a' ? `. ${value}` : ` (${value})`));
    return [forms.join('').slice(2).replaceAll(') (', ' ; '), ...fields.values(field, 'c')].join(' : ');
  });

/** Block 3XX, and the other fields that print as notes or in the area that is specific to a material. */
export function notesIn(fields: MarcFields): Fields {
  // Field 320 also holds the notes on indexes.
  const apparatus = fields.gather('320', 'a');
  const references = apparatus.find((note) =>
    /biblio|библиогр|бібліогр|ბიბლიოგრ|literatur|r[eé]f[eé]rences/i.test(note),
  );
  const others = apparatus.filter((note) => note !== references);
  const technical = technicalNotes(fields.gather('337', 'a'));
  const listed = fields.gather('327', 'a');
  // A contents note that opens with its own words, such as "Содерж.:", is whole as it stands.
  const isWorded = /^[^:/;]{3,30}: /.test(listed[0] ?? '');
  const general = fields.list
    .filter(({ tag }) => NOTE.test(tag))
    .flatMap((field) =>
      // A dissertation note may be given in parts: degree, discipline, institution and date.
      field.tag === '328' ? fields.values(field, 'zabcedt').map(withoutMark).join(' : ') : fields.values(field, 'a'),
    );
  const isSaid = (pattern: RegExp): boolean => general.some((note) => pattern.test(note));
  const coded = isSaid(/яз\.|англ\.|lang|texte? (?:en|in)|résumé/i) ? undefined : fields.first('101');
  const spoken = languagesOf(peekAll(coded, 'a'));
  const original = fields.first('454');
  return {
    translatedTitle: fields.one(fields.first('541'), 'a'),
    originalTitle:
      original?.indicators[1] === '1' || !isSaid(/ориг|пер\. изд|перевод|trad/i)
        ? linkedTitle(original, fields)
        : undefined,
    coverTitle: isSaid(/обл\.|couv|cover/i) ? undefined : fields.one(fields.first('512'), 'a'),
    scale: fields.text(fields.first('206'), 'abcd'),
    specific: [...fields.gather('208', 'a'), ...fields.gather('230', 'a')],
    numbering: fields.gather('207', 'a'),
    frequency: fields
      .all('326')
      .map((field) => fields.values(field, 'ab').join(', '))
      .filter(Boolean)
      .join(' ; '),
    contentType: contentTypes(fields),
    textLanguage: spoken.length > 1 ? distinct(languagesOf(fields.values(coded, 'a'))) : undefined,
    summaryLanguage: distinct(languagesOf(fields.values(coded, 'd'))),
    requirements: technical.requirements,
    bibliography: bibliographyOf(references),
    notes: distinct([...technical.others, ...general, ...others, isWorded ? listed.join(' ; ') : '']),
    contents:
      listed.length === 0 ? fields.all('464').map((field) => linkedTitle(field, fields)) : isWorded ? [] : listed,
    related: relatedIn(fields),
  };
}
