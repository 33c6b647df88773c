import type { Part } from '../../model/part.js';
import { CHANGED, type Change, type IssueMark } from '../../model/record/index.js';
import { parseDate } from '../../text/date.js';
import { fill } from '../../words/table.js';
import { monthName } from '../terms/index.js';
import { RANGE_DASH, type Scope } from './scope.js';
import { commas, enclosed, list, opening, worded, words, type Piece } from './signs.js';

/** `с № 3 1961 г.`, `1943 წ. 22 ოქტომბრიდან`: the issue or date at which something begins or ends. */
export function moment(side: 'since' | 'until', mark: IssueMark, scope: Scope): Part {
  const terms = scope.noteTerms;
  const [, number, typedYear] = /^(.+?),? (\d{4})(?: ?[гწ]\.)?$/.exec(mark.date ? '' : (mark.number ?? '')) ?? [];
  const typed = number ?? mark.number;
  const date = parseDate(typedYear ?? mark.date ?? '');
  const year = date.year?.toString();
  const issue = typed && words(/^\d[\d/\p{Pd}]*$/u.test(typed) && terms.issue, scope.range(typed));
  if (!year) return worded(terms[side], { mark: commas(issue, scope.text(mark.date)) });
  if (issue) return worded(terms[`${side}Issue`], { issue, year });
  const month = date.month && monthName(terms[`${side}Months`] || terms.months, date.month);
  if (!month) return worded(terms[`${side}Year`], { year });
  return worded(terms[`${side}Date`], {
    year,
    date: date.day ? fill(terms.dayAndMonth, { day: date.day, month }) : month,
  });
}

const CHANGE_WORDS = {
  title: 'changedTitle',
  subtitle: 'changedSubtitle',
  place: 'changedPlace',
  publisher: 'changedPublisher',
  sponsor: 'changedSponsor',
  imprint: 'changedImprint',
  editor: 'changedEditor',
} as const;

const spanOf = ({ span }: Change, scope: Scope): Piece =>
  scope.range(span?.replace(/(?<=\) ?)[-–](?= ?\d)/g, RANGE_DASH));

/** `Загл. т. 2: Title`, a note for each change. */
export const singleChanges = (changes: readonly Change[] = [], scope: Scope): Piece[] =>
  changes.map((change) => {
    const label = opening(words(scope.noteTerms[CHANGE_WORDS[change.of]], spanOf(change, scope)));
    return change.value ? words(enclosed('', label, ':'), scope.text(change.value)) : change.span && label;
  });

/** `Загл.: span Title; span Title`, a note for each element that changed (1970 rules, § 88). */
export const groupedChanges = (changes: readonly Change[] = [], scope: Scope): Piece[] =>
  CHANGED.filter((element) => element !== 'editor').map((element) => history(element, changes, scope));

/** `Ред.: Н. И. Кичунов; с 1909 г. А. А. Ячевский`, which is of the first group (1970 rules, § 87б). */
export const editorsNote = (changes: readonly Change[] = [], scope: Scope): Piece => history('editor', changes, scope);

function history(element: Change['of'], changes: readonly Change[], scope: Scope): Piece {
  const own = changes.filter(({ of }) => of === element);
  const periods = list(
    '; ',
    own.map((change) => words(spanOf(change, scope), scope.text(change.value) ?? scope.noteTerms.absent)),
  );
  return periods && words(opening(`${scope.noteTerms[CHANGE_WORDS[element]]}:`), periods);
}
