import { ROLES, type Person, type Raw, type Role } from '../../../model/record/index.js';
import { isNamedIn } from '../../../names/likeness.js';
import { nameLine } from '../../../names/list.js';
import { directName } from '../../../names/order.js';
import { personOf, type NameParts } from '../../../names/read.js';
import { getOrAdd } from '../../../text/collect.js';
import type { Fields } from '../../common/fields.js';
import type { MarcField } from '../field.js';
import { RELATOR_CODES } from '../tables.js';
import { bare, unwrapped } from './punctuation.js';
import type { MarcFields } from './record.js';
import { distinct } from './values.js';

/** A person whom a record names, with the relators that it gives: codes of either flavour, or terms. */
export interface Credit {
  readonly person: Person;
  readonly relators: readonly string[];
  /** The record is entered under this person. */
  readonly isMain?: boolean;
  /** The role when the record gives no relator and the field itself implies one. */
  readonly implied?: Role | undefined;
}

// Beside the role's name and its MARC 21 code: UNIMARC's codes (Appendix C), and the terms of AACR2, RDA and RUSMARC.
const OTHER_RELATORS: Readonly<Record<Role, string>> = {
  author:
    '070|071|072|cre|dis|creator|joint author|jt. author|auth|dissertant|авт|автор|verfasser|verfasserin|auteur|autor|соавт|ავტ|ავტორი|თანაავტორი',
  editor:
    '340|651|edc|ed|eds|joint ed|jt. ed|editor of compilation|ред|редактор|hrsg|herausgeber|herausgeberin|redaktor|éditeur scientifique|отв. ред|гл. ред|науч. ред|რედ|რედაქტორი',
  compiler: '220|comp|joint comp|сост|составитель|შემდგ|შემდგენელი',
  translator: '730|tr|trans|пер|переводчик|übersetzer|übersetzerin|traducteur|მთარგმნ|მთარგმნელი',
  illustrator: '440|040|art|illus|artist|ил|худож|художник|მხატვ|მხატვარი|ილუსტრატორი',
  composer: '230|комп|композитор|კომპოზიტორი',
  performer:
    '590|005|250|545|550|721|act|cnd|itr|mus|nrt|sng|voc|actor|conductor|singer|narrator|исполн|исполнитель|შემსრულებელი',
  supervisor: '727|dgs|thesis advisor|degree supervisor|науч. рук|ხელმძღვანელი|სამეცნიერო ხელმძღვანელი',
  contributor: 'oth',
  foreword: '080|aui|win|writer of preface|writer of introduction|авт. предисл',
  editorialBoard: 'редкол',
  collaborator: '205',
};

const ROLE_OF = new Map(
  ROLES.flatMap((role) =>
    [role, RELATOR_CODES[role], ...OTHER_RELATORS[role].split('|')].map((relator) => [relator, role] as const),
  ),
);

/** The role that a relator code, term or address names, if it is one of ours. */
export const roleOf = (relator: string): Role | undefined =>
  ROLE_OF.get(relator.toLowerCase().replace(/^.*\/|[ .,]{1,4}$/g, ''));

const word = (stems: string): RegExp => new RegExp(`(?<!\\p{L})(?:${stems})`, 'iu');

// For records that give no relators: the words of the statement that names the person.
const ROLE_WORDS: readonly (readonly [Role, RegExp])[] = [
  ['translator', word('transl|tr\\.|trad|übers|пер\\.|перев|per\\.|perev|თარგმ')],
  ['editor', word('edit(?!ion)|eds?\\.|éd\\.|hrsg|herausg|ред\\.|редак|редкол|red\\.|redak|რედ')],
  ['compiler', word('compil|comp\\.|сост|sost|შემდგ|შეადგ')],
  ['illustrator', word('illustr|ill\\.|ил\\.|илл|худож|khudozh|მხატვ')],
  ['contributor', word('introd|preface|foreword|direct|produc|organiz|project officer|предисл|вступ|коммент')],
];

function rolesOf({ person, relators, isMain, implied }: Credit, statements: readonly string[]): Role[] {
  const stated = distinct(relators.flatMap((relator) => roleOf(relator) ?? []));
  if (stated.length > 0) return stated;
  if (isMain) return ['author'];
  if (relators.length > 0) return ['contributor'];
  if (implied === 'author') return [implied];
  const index = statements.findIndex((statement) => isNamedIn(statement, person));
  const worded = ROLE_WORDS.find(([, pattern]) => pattern.test(statements[index] ?? ''))?.[0];
  return [worded ?? implied ?? (index === 0 ? 'author' : 'contributor')];
}

/** A person as text where that reads back the same, otherwise field by field. */
export const typedPerson = (person: Person): Raw =>
  nameLine(person) ?? { ...person, variants: person.variants?.map(typedPerson) };

/** The person of a heading's subfields. `isDirect` is what the indicator says of a name without forenames. */
export function headedPerson({ isDirect, ...parts }: NameParts & { readonly isDirect?: boolean }): Person {
  const { family, ...rest } = personOf({
    ...parts,
    dates: parts.dates && unwrapped(bare(parts.dates)).replace(/ ?- ?/, '-'),
  });
  return isDirect && !rest.given ? { name: family, ...rest } : { family, ...rest };
}

/** The roles, and the statements of responsibility divided into the authors' own and the others. */
export function responsibilityFields(credits: readonly Credit[], statements: readonly string[]): Fields {
  const byRole = new Map<Role, Person[]>();
  let heading: Role | undefined;
  for (const credit of credits) {
    const roles = rolesOf(credit, statements);
    for (const role of roles) getOrAdd(byRole, role, () => []).push(credit.person);
    if (credit.isMain && !roles.includes('author')) heading ??= roles[0];
  }
  const fields: Fields = {};
  for (const role of ROLES) fields[role] = distinct((byRole.get(role) ?? []).map(typedPerson));
  const authors = byRole.get('author') ?? [];
  if (authors.length === 0) return { ...fields, heading, responsibility: statements };

  const isUnderTitle = !credits.some(({ isMain }) => isMain) && authors.length <= 3;
  const [first, ...others] = statements;
  const isNamed = (person: Person): boolean => first !== undefined && isNamedIn(first, person);
  // With no `responsibility` a style that words the other roles would name those in the byline twice.
  const worded = [...byRole].flatMap(([role, persons]) => (role === 'author' || role === 'contributor' ? [] : persons));
  const isByline = authors.some(isNamed) && (others.length > 0 || !worded.some(isNamed));
  const isPlain = isByline && authors.length <= 3 && first === authors.map(directName).join(', ');
  return {
    ...fields,
    heading: heading ?? (isUnderTitle ? 'title' : undefined),
    byline: isPlain ? undefined : isByline ? first : false,
    responsibility: isByline ? others : statements,
  };
}

/** A corporate body or uniform title from its units; text when it has only a name. */
export const bodyOf = (units: readonly Fields[]): Raw =>
  units.length === 1 && Object.values(units[0] ?? {}).filter(Boolean).length === 1 ? units[0]?.['name'] : { units };

/** A field's relators. Only those that name one of our roles are taken, so that the others stay on record. */
export function relatorsIn(field: MarcField, fields: MarcFields, codes: string): string[] {
  const own = field.subfields.filter(({ code, value }) => codes.includes(code) && value !== '');
  fields.take({ ...field, subfields: own.filter(({ value }) => roleOf(value)) }, codes);
  return own.map(({ value }) => value);
}

/** A person in the original script, found also under the romanised name. */
export function withRomanised(person: Person, twin: Person | undefined): Person {
  if (!twin) return person;
  const { dates = person.dates, qualifiers: _, ...variant } = twin;
  return { ...person, ...(dates && { dates }), variants: [variant] };
}
