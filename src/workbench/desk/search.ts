import { setImmediate } from 'node:timers/promises';
import { mentionsOf } from '../../arrange/mentions.js';
import { descriptionText } from '../../model/description.js';
import { numberParts } from '../../model/numbers.js';
import { proseText } from '../../model/prose.js';
import { fullName } from '../../names/order.js';
import { fold } from '../../text/search-words.js';
import type { Entry } from '../../model/record/index.js';
import type { View } from './view.js';

/** An entry's description or, for one that is not printed, a few of its words. */
export function textOf(view: View, entry: Entry): string {
  const description = view.numbered(entry)?.description;
  if (description) return descriptionText(description);
  return (
    entry.verbatim ??
    [entry.author?.[0] && fullName(entry.author[0]), entry.title ?? entry.id].filter(Boolean).join('. ')
  );
}

/** All the words by which an entry is found, folded. */
function searchText(view: View): (entry: Entry) => string {
  const { memo } = view.loaded;
  const ofRecord = memo.cached('workbench.search', (record: Entry) => {
    const names = mentionsOf(record).map(({ person }) => fullName(person));
    const terms = [...(record.subjects ?? []), ...(record.localities ?? [])].flat();
    return fold([textOf(view, record), proseText(record.annotation), record.id, ...names, ...terms].join(' '));
  });
  // The linked record is another object when a source of the entry has changed.
  return (entry) => ofRecord(view.numbered(entry)?.record ?? entry);
}

const AT_ONCE = 200;

/** Folds the entries' words between other work, so that the first search need not. */
export async function prepareSearch(view: View, isWanted: () => boolean): Promise<void> {
  const [{ entries }, textOfEntry] = [view.content, searchText(view)];
  for (let from = 0; from < entries.length; from += AT_ONCE) {
    await setImmediate();
    if (!isWanted()) return;
    entries.slice(from, from + AT_ONCE).forEach(textOfEntry);
  }
}

/** Every word of the query must stand somewhere in the entry. */
export function matcher(view: View, query: string): (entry: Entry) => boolean {
  const [words, textOfEntry] = [fold(query).match(/[^\s,;:]+/g) ?? [], searchText(view)];
  return (entry) => {
    const text = textOfEntry(entry);
    return words.every((word) => text.includes(word));
  };
}

const NUMBER = /^(?:№|no?\.?)? ?0*(\d{1,7}) ?([\p{L}-][\p{L}\d-]*)?\.?$/u;

/**
 * The entries whose number a query is. `3` also gives those added after it, `3a` and `3b`, and so does a letter that
 * none of them has, since it may be another alphabet's.
 */
export function withNumber(view: View, entries: readonly Entry[], query: string): Entry[] {
  const [, figures, letters = ''] = NUMBER.exec(query.trim().toLowerCase()) ?? [];
  if (figures === undefined) return [];
  const partsOf = (entry: Entry): [number, string] => numberParts(view.numbered(entry)?.number ?? NaN);
  const family = entries.filter((entry) => partsOf(entry)[0] === Number(figures));
  if (letters === '') return family;
  const exact = family.filter((entry) => partsOf(entry)[1] === letters);
  return exact.length > 0 || letters.length > 1 ? exact : family.filter((entry) => partsOf(entry)[1] !== '');
}
