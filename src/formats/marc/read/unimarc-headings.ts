import { isDeepStrictEqual } from 'node:util';
import type { Person, Raw } from '../../../model/record/index.js';
import { isInitials } from '../../../names/initials.js';
import type { Fields } from '../../common/fields.js';
import type { MarcField, Subfield } from '../field.js';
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
import { bare, unwrapped, withoutMark } from './punctuation.js';
import type { MarcFields } from './record.js';
import { distinct, termOf } from './values.js';

/** Some agencies type the parentheses and marks that UNIMARC leaves to the display. */
const plain = (text: string): string => unwrapped(withoutMark(text)).replace(/^\((?!.*\))|(?<=^[^(]*)\)$/g, '');

function personIn(field: MarcField | undefined, fields: MarcFields): Person | undefined {
  const part = (code: string): string => plain(fields.one(field, code) ?? '');
  const [entry, rest, forenames] = [part('a'), part('b'), part('g')];
  if (!entry) return undefined;
  const isDirect = field?.indicators[1] === '0';
  const [family = entry, inverted] = rest || forenames || isDirect ? [entry] : entry.split(/, ?(.*)/);
  const person = headedPerson({
    family: [family || entry, part('d')].filter(Boolean).join(' '),
    // Subfield $g spells out the initials in $b.
    given: forenames || rest || inverted,
    isDirect,
    qualifiers: fields.values(field, 'c').map(plain).filter(Boolean),
    dates: part('f'),
  });
  // Initials that are more than first letters, such as `Дж.`, cannot be cut from the forenames.
  return forenames && isInitials(rest) && /\p{L}{2}\./u.test(rest) ? { ...person, initials: rest } : person;
}

function personWithTwin(field: MarcField, { fields, romanised }: Source): Person | undefined {
  const person = personIn(field, fields);
  return person && withRomanised(person, personIn(romanised.get(field), fields));
}

const UNIT_PARTS: Readonly<Record<string, string>> = { c: 'qualifier', d: 'number', e: 'place', f: 'date' };

function unitsIn(field: MarcField, fields: MarcFields): Record<string, string>[] {
  const units: Record<string, string>[] = [];
  for (const { code, value } of fields.take(field, 'abcdefgh')) {
    const unit = units.at(-1);
    const part = UNIT_PARTS[code] ?? 'name';
    if (!unit || code === 'a' || code === 'b') units.push({ name: bare(value) });
    else unit[part] = [unit[part], plain(value)].filter(Boolean).join(part === 'name' ? ' ' : ' ; ');
  }
  return units.filter(({ name }) => name);
}

/** Block 7XX. Fields 700 and 701 name the authors, and 702 those of secondary responsibility. */
export function headingFields(source: Source, statements: readonly string[]): Fields {
  const { fields } = source;
  const credits = fields.all('700', '701', '702', '720', '721', '722').flatMap((field): Credit[] => {
    const person = personWithTwin(field, source);
    const implied = field.tag.endsWith('2') ? 'contributor' : 'author';
    return person
      ? [{ person, relators: relatorsIn(field, fields, '4'), isMain: field.tag.endsWith('0'), implied }]
      : [];
  });
  // The authors of the works that an item contains, or is issued with, belong in the name index.
  for (const link of fields.all('423', '464')) {
    for (const field of embeddedIn(link, fields).all('700', '701')) {
      const person = personIn(field, fields);
      const isCredited = credits.some((credit) => isDeepStrictEqual(credit.person, person));
      if (person && !isCredited) credits.push({ person, relators: ['contributor'] });
    }
  }
  const bodies = ['710', '711', '712']
    .flatMap((tag) => fields.all(tag))
    .flatMap((field): Raw[] => {
      const units = unitsIn(field, fields);
      relatorsIn(field, fields, '4');
      return units.length > 0 ? [bodyOf(units)] : [];
    });
  const named = responsibilityFields(credits, statements);
  const uniform = fields.values(fields.first('500'), 'ahiklm').map((name) => ({ name }));
  const isUnderBody = bodies.length > 0 && fields.first('710') && !fields.first('700');
  const isUnderUniformTitle = uniform.length > 0 && fields.first('500')?.indicators[1] === '1';
  return {
    ...named,
    body: distinct(bodies),
    uniformTitle: uniform.length > 0 ? bodyOf(uniform) : undefined,
    heading: isUnderBody ? 'body' : isUnderUniformTitle ? 'uniformTitle' : named['heading'],
  };
}

/** The fields that a link or a name and title subject embeds after each subfield $1. */
export function embeddedIn(field: MarcField, fields: MarcFields): MarcFields {
  const embedded: { tag: string; indicators: string; subfields: Subfield[] }[] = [];
  for (const subfield of field.subfields) {
    const { code, value } = subfield;
    if (code !== '1') embedded.at(-1)?.subfields.push(subfield);
    else if (value.startsWith('00'))
      embedded.push({ tag: value.slice(0, 3), indicators: '', subfields: [{ code: '', value: value.slice(3) }] });
    // A blank first indicator survives tidying, but a blank second one is trimmed away.
    else embedded.push({ tag: value.slice(0, 3), indicators: value.slice(3, 5).padEnd(2), subfields: [] });
  }
  fields.take(field, '1');
  return fields.within(embedded);
}

function unitText({ name, ...parts }: Record<string, string>): string {
  const added = Object.values(parts).join(' ; ');
  return added ? `${name} (${added})` : (name ?? '');
}

/** Block 6XX. */
export function subjectFields(source: Source): Fields {
  const { fields } = source;
  const subdivisions = (field: MarcField): string[] => fields.values(field, 'jxyz');
  const term = (field: MarcField): string => {
    const head = field.tag === '601' ? unitsIn(field, fields).map(unitText).join('. ') : fields.text(field, 'ahilmn');
    return termOf([head ?? '', ...subdivisions(field)]);
  };
  const works = fields.all('604').flatMap((field) => embeddedIn(field, fields).all('700'));
  return {
    about: distinct(
      [...fields.all('600'), ...works].flatMap((field) => personWithTwin(field, source) ?? []).map(typedPerson),
    ),
    subjects: distinct([
      ...fields.all('601', '602', '605', '606').map(term),
      ...fields.gather('610', 'a').map((text) => termOf(text.split(/ (?:--?|[–—]) /))),
    ]),
    localities: distinct(fields.all('607').map(term)),
  };
}
