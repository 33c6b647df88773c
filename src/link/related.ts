import type { Entry, Related, Relation } from '../model/record/index.js';
import { byCodePoint, getOrAdd } from '../text/collect.js';
import { fullTitle } from '../text/titles.js';
import { yearOf } from '../text/year.js';

/** Each pair is a note on the later or dependent item, and the note that answers it on the other. */
const PAIRS: readonly (readonly [Relation, Relation])[] = [
  ['continues', 'continuedBy'],
  ['absorbed', 'absorbedBy'],
  ['mergerOf', 'toBecome'],
  ['separatedFrom', 'splitInto'],
  ['supplementTo', 'supplement'],
  ['replaces', 'replacedBy'],
  ['translationOf', 'translation'],
  ['continuesInPart', 'continuedInPartBy'],
  ['editionOf', 'otherEdition'],
  ['subseriesOf', 'subseries'],
  ['printedIn', 'includes'],
  ['mergedWith', 'mergedWith'],
  ['issuedWith', 'issuedWith'],
];

const INVERSE = new Map(PAIRS.flatMap(([a, b]) => [[a, b] as const, [b, a] as const]));

/** A relation as seen from the later item, so that a note and its answer do not count as a loop. */
export function direction(relation: Relation): { readonly kind: Relation; readonly isReversed: boolean } {
  const [kind = relation] = PAIRS.find((pair) => pair.includes(relation)) ?? [];
  return { kind, isReversed: kind !== relation };
}

const KINDS = ['journal', 'newspaper', 'book'] as const;
const IN_ANOTHER_LANGUAGE: readonly Relation[] = ['translationOf', 'translation', 'editionOf', 'otherEdition'];

/** A note with the title and ISSN of the entry that it names. The key title goes with an ISSN (ISBD(S) 7.2.4). */
export function withTitle(note: Related, target: Entry): Related {
  const { number, keyTitle } = target.issn?.[0] ?? {};
  const title = fullTitle({ title: target.title ?? target.verbatim ?? target.id, dependent: target.dependent });
  const issn = note.issn ?? number;
  const kind = target.genre ?? (target.type === 'serial' ? 'journal' : KINDS.find((type) => type === target.type));
  const lang = IN_ANOTHER_LANGUAGE.includes(note.as) && target.lang;
  return {
    ...(kind && { kind }),
    ...(lang && { lang }),
    ...note,
    title: note.title ?? keyTitle ?? title,
    ...(issn !== undefined && { issn }),
  };
}

/** One entry's note on another. */
export interface Statement {
  readonly from: Entry;
  readonly note: Related;
  readonly to: Entry;
}

/** The notes that entries gain from what others say of them, in an order that no file decides. */
export function answeringNotes(statements: readonly Statement[]): Map<Entry, Related[]> {
  const answers = new Map<Entry, Related[]>();
  function give(entry: Entry, as: Relation | undefined, other: Entry, from?: Related['from']): void {
    if (!as || entry === other) return;
    const notes = getOrAdd(answers, entry, () => []);
    const note = withTitle({ as, entry: other.id, ...(from && { from }) }, other);
    const saysIt = (said: Related): boolean =>
      said.as === as && (said.entry === undefined ? said.title === note.title : said.entry === other.id);
    if (!entry.related?.some(saysIt) && !notes.some(saysIt)) notes.push(note);
  }
  const inOrder = statements.toSorted(
    (a, b) => (yearOf(a.from) ?? 0) - (yearOf(b.from) ?? 0) || byCodePoint(a.from.id, b.from.id),
  );
  const merged = new Map<Entry, Entry[]>();
  for (const { from, note, to } of inOrder) {
    if (note.as === 'mergerOf') getOrAdd(merged, from, () => []).push(to);
    if (note.as === 'toBecome') getOrAdd(merged, to, () => []).push(from);
  }
  for (const partners of merged.values()) {
    for (const entry of partners) for (const partner of partners) give(entry, 'mergedWith', partner);
  }
  for (const { from, note, to } of inOrder) give(to, INVERSE.get(note.as), from, note.from);
  return answers;
}
