import type { Part } from '../../model/part.js';
import {
  CHANGED,
  type Change,
  type IssueMark,
  type Item,
  type Related,
  type Relation,
} from '../../model/record/index.js';
import { parseDate } from '../../text/date.js';
import { fill } from '../../words/table.js';
import { monthName } from '../terms/index.js';
import { isSerial } from './hosts.js';
import { RANGE_DASH, type Scope } from './scope.js';
import { commas, enclosed, list, opening, worded, words, type Piece } from './signs.js';
import type { WordKey } from './words.js';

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

function relationWord(as: Relation, item: Item): WordKey {
  if (as === 'supplement') return 'hasSupplement';
  if (isSerial(item)) return as;
  return as === 'continues' ? 'sequelOf' : as === 'continuedBy' ? 'sequel' : as;
}

/** One note for each relation and moment, naming all the publications concerned. */
export function relatedNotes(related: readonly Related[], item: Item, scope: Scope): Piece[] {
  const terms = scope.noteTerms;
  const groups = new Map<string, Related[]>();
  for (const one of related.filter(({ title, issn }) => title ?? issn)) {
    const key = JSON.stringify([one.as, one.from]);
    groups.set(key, [...(groups.get(key) ?? []), one]);
  }
  return [...groups.values()].flatMap((group) =>
    group.slice(0, 1).map(({ as, from }) => {
      const titles = group.map(({ title, issn }) => title ?? `ISSN ${issn}`);
      const isRenaming = as === 'continues' || as === 'continuedBy';
      return opening(
        worded(terms[relationWord(as, item)], {
          since: from ? moment('since', from, scope) : isRenaming && terms.sinceUnknown,
          until: from ? moment('until', from, scope) : terms.untilUnknown,
          self: terms.journal,
          kind: item.type === 'newspaper' ? terms.newspaper : terms.journal,
          title: list(
            '; ',
            titles.map((title) => scope.text(title)),
          ),
          quoted: commas(...titles.map((title) => scope.quoted(title))),
        }),
      );
    }),
  );
}

const FATES: readonly Relation[] = ['continuedBy', 'absorbedBy', 'mergedWith', 'toBecome', 'splitInto', 'replacedBy'];

/** Whether a note tells how a serial ended, which comes last of all (1970 rules, § 91). */
export const isFate = ({ as }: Related): boolean => FATES.includes(as);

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
  CHANGED.map((element) => {
    const own = changes.filter(({ of }) => of === element);
    const history = list(
      '; ',
      own.map((change) => words(spanOf(change, scope), scope.text(change.value))),
    );
    return history && words(opening(`${scope.noteTerms[CHANGE_WORDS[element]]}:`), history);
  });
