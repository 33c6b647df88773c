import { OTHERS } from '../../model/record/index.js';
import { personsOf, type Heading } from '../../names/in-text.js';
import { ROLE_WORDS } from '../../names/words.js';
import { anyCase } from '../../text/pattern.js';
import { filled, listOf, type Fields } from '../common/fields.js';

const ROLES = Object.entries(ROLE_WORDS).map(([role, words]) => ({
  role: role as keyof typeof ROLE_WORDS,
  form: anyCase`^${words}:? ?(.+)$`,
}));

const familyOf = (name: string): string => name.split(',')[0] ?? '';
const directly = (name: string): string => name.split(', ', 2).reverse().join('');

/** Sorts statements of responsibility into the authors' own and the rest, and gathers their persons for the index. */
export function responsibilityOf(statements: readonly string[], typed: Heading | undefined): Fields {
  if (typed && typed.role !== 'author')
    return { ...responsibilityOf(statements, undefined), [typed.role]: typed.names, heading: typed.role };
  const heading = typed?.names ?? [];
  const [first = '', ...later] = statements;
  const [lead] = heading;
  const namesLead = lead !== undefined && first.includes(familyOf(lead));
  const listed = personsOf(first.replace(/^(?:by|von|par) /, ''), namesLead || /^by /.test(first));
  const isByline = listed !== undefined && (lead === undefined || namesLead);
  // A name spelt or ordered otherwise than in the heading is still the byline, unless a role opens it.
  const isOwn = isByline || (namesLead && !/^\p{L}{3,}\./u.test(first));
  const more = isByline && (lead === undefined || listed.map(familyOf).includes(familyOf(lead))) ? listed : [];
  const author = [...heading, ...more.filter((name) => !heading.map(familyOf).includes(familyOf(name)))];
  const isPlain =
    author.length <= 3 && author.map(directly).join(',').replaceAll(' ', '') === first.replaceAll(' ', '');
  const responsibility = isOwn ? later : statements;
  const fields: Fields = {
    author,
    heading: lead === undefined && author.length > 0 ? 'title' : undefined,
    byline: isOwn ? (isPlain ? undefined : first) : author.length > 0 ? false : undefined,
    responsibility,
  };
  for (const statement of responsibility) {
    for (const { role, form } of ROLES) {
      const persons = personsOf(form.exec(statement.replace(/^\[|\]$/g, ''))?.[1] ?? '', true);
      if (persons) fields[role] = [...listOf(fields[role]), ...persons.filter((name) => name !== OTHERS)];
    }
  }
  return filled(fields);
}
