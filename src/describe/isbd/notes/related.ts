import type { Part } from '../../../model/part.js';
import type { IssueMark, Related, Relation } from '../../../model/record/index.js';
import { parseDate } from '../../../text/date.js';
import { field } from '../../text.js';
import { designation, introduced, numericDate, worded } from '../phrases.js';
import type { Scope } from '../scope.js';
import type { WordKey } from '../words/index.js';
import { captionedNumber } from '../areas/numbers.js';

/** Relations whose titles share one note, and the words before each further title (ISBD(S) 7.2.5, 7.2.6). */
const RUNS: Readonly<Partial<Record<Relation, readonly [note: Relation, next: WordKey]>>> = {
  mergerOf: ['mergerOf', 'mergerOfNext'],
  splitInto: ['splitInto', 'splitIntoNext'],
  mergedWith: ['mergedWith', 'mergedWithNext'],
  toBecome: ['mergedWith', 'toBecomeNote'],
};

/** `№ 11, 1952` */
function since({ number, date }: IssueMark, scope: Scope): Part | undefined {
  const issue = number && /^\d[\d/\p{Pd}]*$/u.test(number) ? designation({ issue: number }, scope) : field(number);
  return scope.list(', ', [issue, date && field(numericDate(parseDate(date), scope.added.numericDate))]);
}

function clause({ as, title, issn, from, lang, issue }: Related, isFirst: boolean, scope: Scope): Part | undefined {
  const { added } = scope;
  const year = from?.number === undefined && /^\d{4}$/.test(from?.date ?? '') ? from?.date : undefined;
  const dated = year && (as === 'absorbed' || as === 'absorbedBy') && worded(added[`${as}InNote`], { date: year });
  const language = lang && scope.rules.languageName(lang, scope.addedLang);
  const inLanguage =
    language && (as === 'editionOf' || as === 'otherEdition') && worded(added[`${as}InNote`], { language });
  const label = dated || inLanguage || added[(!isFirst && RUNS[as]?.[1]) || (`${as}Note` as const)];
  const cited = scope.join([
    ['', field(title)],
    [', ', field(issue)],
    [' = ', issn && captionedNumber('ISSN', issn)],
    [' ', !dated && scope.enclosed(from && since(from, scope))],
  ]);
  return introduced(label, cited);
}

/** Notes on other publications: `Continues: Key title = ISSN 0307-5273` */
export function relatedNotes(related: readonly Related[], scope: Scope): (Part | undefined)[] {
  const notes = new Map<Relation | Related, Related[]>();
  for (const one of related.filter(({ title, issn }) => title ?? issn)) {
    const key = RUNS[one.as]?.[0] ?? one;
    notes.set(key, [...(notes.get(key) ?? []), one]);
  }
  const outcomeLast = (a: Related, b: Related): number => Number(a.as === 'toBecome') - Number(b.as === 'toBecome');
  return [...notes.values()].map((run) =>
    scope.list(
      '; ',
      run.sort(outcomeLast).map((one, index) => clause(one, index === 0, scope)),
    ),
  );
}
