import { creditsIn, learnCredits, personCredited, type Credit } from '../../names/credits.js';
import { personsOf, type Heading } from '../../names/in-text.js';
import { KnownNames } from '../../names/nominative.js';
import { isMap } from '../../schema/index.js';
import { filled, listOf, textIn, type Fields } from '../common/fields.js';

const familyIn = (name: string): string => name.split(',')[0] ?? '';
const directly = (name: string): string => name.split(', ', 2).reverse().join('');

/** Sorts statements of responsibility into the authors' own and the rest. */
export function responsibilityOf(statements: readonly string[], typed: Heading | undefined): Fields {
  if (typed && typed.role !== 'author')
    return { ...responsibilityOf(statements, undefined), [typed.role]: typed.names, heading: typed.role };
  const heading = typed?.names ?? [];
  const [first = '', ...later] = statements;
  const [lead] = heading;
  const namesLead = lead !== undefined && first.includes(familyIn(lead));
  const listed = personsOf(first.replace(/^(?:by|von|par) /, ''), namesLead || /^by /.test(first));
  const isByline = listed !== undefined && (lead === undefined || namesLead);
  // A name spelt or ordered otherwise than in the heading is still the byline, unless a role opens it.
  const isOwn = isByline || (namesLead && !/^\p{L}{3,}\./u.test(first));
  const more = isByline && (lead === undefined || listed.map(familyIn).includes(familyIn(lead))) ? listed : [];
  const author = [...heading, ...more.filter((name) => !heading.map(familyIn).includes(familyIn(name)))];
  const isPlain =
    author.length <= 3 && author.map(directly).join(',').replaceAll(' ', '') === first.replaceAll(' ', '');
  return filled({
    author,
    heading: lead === undefined && author.length > 0 ? 'title' : undefined,
    byline: isOwn ? (isPlain ? undefined : first) : author.length > 0 ? false : undefined,
    responsibility: isOwn ? later : statements,
  });
}

/** The fields with every person whom their statements credit, each under the role and in the nominative. */
export function withCredited(fields: Fields, known: KnownNames): Fields {
  const [host, more] = [fields['in'], { ...fields }];
  const authors = listOf(fields['author']).map((name) => familyIn(textIn(name) ?? ''));
  for (const credit of statementCredits(fields)) {
    const { family, given } = personCredited(credit, known);
    const name = `${family}, ${given}`;
    for (const stated of credit.roles) {
      // One more author would change the heading, so such a person is left to the index.
      const role = stated === 'author' || (stated === 'contributor' && authors.includes(family)) ? undefined : stated;
      if (role && !listOf(more[role]).includes(name)) more[role] = [...listOf(more[role]), name];
    }
  }
  if (isMap(host)) more['in'] = withCredited(host, known);
  return more;
}

const statementCredits = (fields: Fields): Credit[] =>
  listOf(fields['responsibility']).flatMap((statement) => creditsIn(textIn(statement) ?? '', 'statement'));

/** The names that these entries give in the nominative. */
export function knownNamesOf(entries: readonly Fields[]): KnownNames {
  const known = new KnownNames();
  for (const fields of entries) {
    for (const name of listOf(fields['author'])) {
      const [family = '', given] = textIn(name)?.split(', ') ?? [];
      known.add(family, given);
    }
    learnCredits(statementCredits(fields), known);
  }
  return known;
}
