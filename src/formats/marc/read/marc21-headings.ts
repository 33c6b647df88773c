import type { Person, Raw } from '../../../model/record/index.js';
import { isFamilyFirst } from '../../../names/scripts.js';
import type { Fields } from '../../common/fields.js';
import type { MarcField } from '../field.js';
import type { Source } from './mapped.js';
import {
  bodyOf,
  headedPerson,
  relatorsIn,
  responsibilityFields,
  typedPerson,
  withRomanised,
  type Credit,
} from './names.js';
import { bare, unwrapped, withoutMark, type Trim } from './punctuation.js';
import { peek, type MarcFields } from './record.js';
import { distinct, termOf } from './values.js';

/** The name part of a name and title heading. */
function beforeTitle(field: MarcField): MarcField {
  const end = field.subfields.findIndex(({ code }) => code === 't');
  return end < 0 ? field : { ...field, subfields: field.subfields.slice(0, end) };
}

/** Subfield $q spells out the forenames, and is what tells apart two persons with the same initials. */
function fullerForm(field: MarcField | undefined, fields: MarcFields, given = ''): string | undefined {
  const fuller = unwrapped(bare(peek(field, 'q') ?? ''));
  const fits =
    given !== '' && fuller.startsWith(given.charAt(0)) && fuller.length > given.length && !/[(),]/.test(fuller);
  return fits && fields.one(field, 'q') ? fuller : undefined;
}

function personIn(whole: MarcField | undefined, fields: MarcFields, trim: Trim): Person | undefined {
  const field = whole && beforeTitle(whole);
  const name = trim(fields.one(field, 'a') ?? '');
  if (!name) return undefined;
  const isDirect = field?.indicators[0] === '0';
  const comma = isDirect ? -1 : name.search(/[,،]/);
  const [family, given] = comma > 0 ? [name.slice(0, comma), name.slice(comma + 1).trim()] : [name];
  return headedPerson({
    family: [family.trim(), ...fields.values(field, 'b').map(trim)].join(' '),
    given: fullerForm(field, fields, given) ?? given,
    // A name in Chinese characters has a surname and yet no comma.
    isDirect: isDirect || isFamilyFirst(name),
    qualifiers: fields.values(field, 'c').map((text) => unwrapped(trim(text))),
    dates: trim(fields.one(field, 'd') ?? ''),
  });
}

function personWithTwin(field: MarcField, { fields, romanised }: Source, trim: Trim): Person | undefined {
  const person = personIn(field, fields, trim);
  return person && withRomanised(person, personIn(romanised.get(field), fields, trim));
}

const MEETING_PARTS: Readonly<Record<string, string>> = { n: 'number', d: 'date', c: 'place', g: 'qualifier' };

function unitsIn(whole: MarcField, fields: MarcFields, trim: Trim): Fields[] {
  const units: Record<string, string>[] = [];
  const subordinate = whole.tag.endsWith('11') ? 'e' : 'b';
  for (const { code, value } of fields.take(beforeTitle(whole), `a${subordinate}ndcg`)) {
    const [unit, part] = [units.at(-1), MEETING_PARTS[code]];
    if (!unit || !part) units.push({ name: trim(value) });
    else unit[part] = [unit[part], withoutMark(trim(value).replace(/^\(|\)$/g, ''))].filter(Boolean).join(' ; ');
  }
  return units.filter(({ name }) => name);
}

const titleUnits = (field: MarcField | undefined, fields: MarcFields, trim: Trim): Fields[] =>
  fields
    .values(field, 'anpklfsmro')
    .map((text) => ({ name: trim(text) }))
    .filter(({ name }) => name);

/** Fields 1XX, 240 and 70X-71X, with the statements of responsibility that tell what the persons did. */
export function headingFields(source: Source, statements: readonly string[], trim: Trim): Fields {
  const { fields } = source;
  // Subfield $5 limits a name to one library's copy, such as its former owner.
  const ofEdition = (...tags: string[]): MarcField[] => fields.all(...tags).filter((field) => !peek(field, '5'));
  const credits = ofEdition('100', '700', '720').flatMap((field): Credit[] => {
    const person = personWithTwin(field, source, trim);
    const implied = peek(field, 't') === undefined ? undefined : 'contributor';
    return person ? [{ person, relators: relatorsIn(field, fields, 'e4'), isMain: field.tag === '100', implied }] : [];
  });
  const bodies = [...fields.all('110', '111'), ...ofEdition('710', '711')].flatMap((field): Raw[] => {
    const units = unitsIn(field, fields, trim);
    if (field.tag.endsWith('10')) relatorsIn(field, fields, 'e4');
    return units.length > 0 ? [bodyOf(units)] : [];
  });
  const uniform = titleUnits(fields.first('130', '240'), fields, trim);
  const named = responsibilityFields(credits, statements);
  const isUnderBody = bodies.length > 0 && fields.first('110', '111');
  const isUnderUniformTitle = uniform.length > 0 && fields.first('130');
  return {
    ...named,
    body: distinct(bodies),
    uniformTitle: uniform.length > 0 ? bodyOf(uniform) : undefined,
    heading: isUnderBody ? 'body' : isUnderUniformTitle ? 'uniformTitle' : named['heading'],
  };
}

function termIn(field: MarcField, fields: MarcFields, trim: Trim): string {
  const steps: string[] = [];
  for (const { code, value } of fields.take(field, field.tag === '650' ? 'abcdvxyz' : 'abcdfgklnpstvxyz')) {
    steps.push(steps.length === 0 || 'tvxyz'.includes(code) ? value : `${steps.pop()} ${value}`);
  }
  return termOf(steps.map(trim));
}

/** Fields 6XX. */
export function subjectFields(source: Source, trim: Trim): Fields {
  const { fields } = source;
  // FAST headings are cut by machine from the record's other headings, and would put each entry in the index twice.
  const isDerived = (field: MarcField): boolean => peek(field, '2') === 'fast';
  const hasOwn = fields.list.some((field) => /^6(?:[0-3]|5[01])/.test(field.tag) && !isDerived(field));
  const headings = (...tags: string[]): MarcField[] =>
    fields.all(...tags).filter((field) => !(hasOwn && isDerived(field)));
  const terms = (...tags: string[]): string[] => headings(...tags).map((field) => termIn(field, fields, trim));
  const keywords = fields.gather('653', 'a').map((text) => termOf([trim(text)]));
  return {
    about: distinct(
      headings('600')
        .flatMap((field) => personWithTwin(field, source, trim) ?? [])
        .map(typedPerson),
    ),
    subjects: distinct([...terms('610', '611', '630', '647', '650'), ...keywords]),
    localities: distinct(terms('651')),
  };
}
