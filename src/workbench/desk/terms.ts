// The values that recur across entries, counted and offered for completion.
import type { FieldPath } from '../../model/diagnostic.js';
import { named, type Entry, type Person } from '../../model/record/index.js';
import { fullName } from '../../names/order.js';
import { fold } from '../../text/search-words.js';
import { HOLDS_ID, vocabularyOf, type Vocabulary } from '../vocabulary.js';
import type { Call } from './desk.js';
import { rowOf, selected } from './list.js';
import type { View } from './view.js';

export const isPath = (vocabulary: Vocabulary): boolean => vocabulary === 'subjects' || vocabulary === 'localities';

function termsOf(record: object, vocabulary: Vocabulary): string[] {
  const found = new Set<string>();
  const walk = (value: unknown, path: FieldPath): void => {
    const isOwn = path.length > 0 && vocabularyOf(path) === vocabulary;
    if (typeof value === 'string') return void (isOwn && named([value]).length > 0 && found.add(value));
    if (typeof value !== 'object' || value === null) return;
    if (Array.isArray(value)) {
      if (isOwn && isPath(vocabulary) && typeof value[0] === 'string') found.add(value.join(' / '));
      else for (const item of value) walk(item, path);
    } else if (isOwn && vocabulary === 'person') {
      for (const person of named([value as Person])) found.add(fullName(person));
    } else {
      for (const [key, inner] of Object.entries(value)) {
        if (key !== 'origin' && key !== 'annotation') walk(inner, [...path, key]);
      }
    }
  };
  walk(record, []);
  return [...found];
}

export const termsIn = ({ loaded }: View, vocabulary: Vocabulary): ((entry: Entry) => string[]) =>
  loaded.memo.cached(`workbench.terms ${vocabulary}`, (entry: Entry) => termsOf(entry, vocabulary));

interface Term {
  readonly value: string;
  /** How many entries have it. */
  readonly count?: number;
  /** What an id stands for. */
  readonly detail?: string;
}

/** The commonest first. Established names and shared sources count too, though no entry may have them yet. */
function countsOf(view: View, vocabulary: Vocabulary): (Term & { readonly folded: string })[] {
  return view.once(`terms ${vocabulary}`, () => {
    const { entries, names, sources } = view.content;
    const listed = [
      ...names.map(({ name, subject, locality, periodical, body }) => ({
        author: name,
        subjects: subject,
        localities: locality,
        journal: periodical,
        body,
      })),
      { in: sources },
    ];
    const counts = new Map(listed.flatMap((record) => termsOf(record, vocabulary)).map((value) => [value, 0]));
    const own = termsIn(view, vocabulary);
    for (const entry of entries) for (const value of own(entry)) counts.set(value, (counts.get(value) ?? 0) + 1);
    return Array.from(counts, ([value, count]) => ({ value, count, folded: fold(value) })).sort(
      (a, b) => b.count - a.count,
    );
  });
}

function matching(view: View, vocabulary: Vocabulary, typed: string, most: number): Term[] {
  const wanted = fold(typed.trim());
  const all = countsOf(view, vocabulary).filter(({ folded }) => folded.includes(wanted));
  const opens = ({ folded }: { folded: string }): boolean => folded.indexOf(wanted) <= Number(/^\P{L}/u.test(folded));
  return [...all.filter(opens), ...all.filter((term) => !opens(term))]
    .slice(0, most)
    .map(({ value, count }) => ({ value, count }));
}

const MOST_OFFERED = 8;

/** What the bibliography already has for a field. An id is found by the words of its entry. */
export async function complete({ path, typed }: { path: FieldPath; typed: string }, { desk }: Call): Promise<Term[]> {
  const view = await desk.view();
  const field = String(path.findLast((step) => typeof step === 'string'));
  if (HOLDS_ID.test(field)) {
    const sources = view.content.sources.filter(
      ({ id, title }) => field === 'source' && fold(`${id} ${title}`).includes(fold(typed)),
    );
    const entries = selected(view, { query: typed }).slice(0, MOST_OFFERED);
    return [
      ...sources.map(({ id, title }) => ({ value: id, detail: title })),
      ...entries.map((entry) => ({ value: entry.id, detail: rowOf(view, entry).text })),
    ].slice(0, MOST_OFFERED);
  }
  if (field === 'alsoIn' || (field === 'section' && path.length === 1)) {
    const paths = view
      .sections()
      .root.all()
      .slice(1)
      .map((node) => node.path.join(' / '));
    return paths
      .filter((value) => fold(value).includes(fold(typed)))
      .slice(0, MOST_OFFERED)
      .map((value) => ({ value }));
  }
  const vocabulary = vocabularyOf(path);
  return vocabulary ? matching(view, vocabulary, typed, MOST_OFFERED) : [];
}

export async function listTerms(
  { vocabulary, query }: { vocabulary: Vocabulary; query: string },
  { desk }: Call,
): Promise<Term[]> {
  return matching(await desk.view(), vocabulary, query, 200).filter(({ count }) => count);
}
