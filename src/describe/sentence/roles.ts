import type { Part } from '../../model/part.js';
import { named, type Item, type Person, type Role } from '../../model/record/index.js';
import { placed, type Placed } from '../order.js';
import { foremost, isStated } from '../roles.js';
import { credited, enumerated, runningName, type Heading } from './names.js';
import { offTitlePage } from './printed-names.js';
import type { Scope } from './scope.js';
import { enclosed, opening, tagged, words } from './signs.js';

/** `Ред. коллегия: М. Т. Нужин (отв. ред.) и др.`: its head, or else its first member (1970 rules, § 28.3). */
function board(label: string, members: readonly Person[], scope: Scope): Part | undefined {
  const heads = foremost(members);
  const shown = [...new Set([...heads, ...named(members)])].slice(0, scope.options.maxNames ?? 1);
  const parts = shown.map((person) =>
    words(scope.text(runningName(person)), enclosed('(', scope.text(person.rank), ')')),
  );
  return opening(
    words(label, enumerated(parts, scope.terms, { cut: shown.length < members.length || members.length === 1 })),
  );
}

function statement(item: Item, role: Exclude<Role, 'author'>, scope: Scope): Part | undefined {
  const persons = item[role] ?? [];
  const typed = item.wording?.[role];
  if (role === 'editorialBoard') return board(typed ?? scope.terms[role], persons, scope);
  if (item.type === 'report' && (role === 'supervisor' || role === 'performer')) {
    const label = typed ?? scope.noteTerms[role === 'supervisor' ? 'reportSupervisor' : 'reportPerformer'];
    return credited(label, persons, scope, scope.options.maxNames ?? 1);
  }
  const heads = role === 'editor' ? foremost(persons) : [];
  return credited(typed ?? heads[0]?.rank ?? scope.terms[role], heads.length > 0 ? heads : persons, scope);
}

const LEADING = ['compiler', 'editor', 'editorialBoard', 'translator', 'foreword', 'illustrator', 'composer'] as const;
const IN_A_BOOK = [...LEADING, 'performer', 'supervisor', 'contributor'] as const;
const IN_A_REPORT = ['supervisor', 'performer', ...LEADING, 'contributor'] as const;

/** Statements made from the roles that neither the heading nor a typed statement has named. */
export function roleStatements(item: Item, scope: Scope, heading: Heading): Placed<Part>[] {
  if (!scope.shows('laterStatements')) return [];
  const statements: Placed<Part>[] = [];
  for (const role of item.type === 'report' ? IN_A_REPORT : IN_A_BOOK) {
    if (!item[role] || isStated(item, role) || offTitlePage(item, role, scope)) continue;
    if ((role === heading.role || role === 'contributor') && item.wording?.[role] === undefined) continue;
    const part = statement(item, role, scope);
    const isSupplied = item[role][0]?.unnamed;
    statements.push(...placed(role, [tagged('responsibility', isSupplied ? enclosed('[', part, ']') : part)]));
  }
  return statements;
}
