import { Memo } from '../model/memo.js';
import type { Entry, Item } from '../model/record/index.js';
import { familyOf } from '../names/order.js';
import { fingerprint, slugify, uniqueNames } from '../text/slug.js';
import { yearOf } from '../text/year.js';

/** `shaumian-1968-osnovaniia`: the first name, the year and the title's first words. */
export function readableId(item: Item & { readonly verbatim?: string }): string {
  const person = (item.author ?? item.editor ?? item.compiler)?.[0];
  const name = person ? slugify(familyOf(person), 24) : '';
  const words = slugify(item.title ?? item.verbatim ?? '', 80).split('-');
  const long = words.filter((word) => word.length > 3);
  const title = (long.length > 0 ? long : words).slice(0, name ? 1 : 3);
  const year = yearOf(item);
  return (name ? [name, year, ...title] : [...title, year]).filter(Boolean).join('-') || 'entry';
}

/** The entries whose ids are made from their words, and so change with them. */
export const madeUpIds = new WeakSet<Entry>();

/** Tells apart made-up ids that clash, by the entries' own fields, so that the order of files does not matter. */
export function settleIds(entries: readonly Entry[], memo = new Memo()): readonly Entry[] {
  const repeats = memo.keyed('read.ids', entries, ({ id }) => id).repeats();
  if (repeats.length === 0) return entries;
  const clashing = new Set(repeats.map(({ id }) => id));
  const unique = uniqueNames();
  return entries.map((entry) => {
    if (!clashing.has(entry.id) || !madeUpIds.has(entry)) return entry;
    const digest = fingerprint(JSON.stringify({ ...entry, origin: undefined, annotation: undefined }));
    const settled = { ...entry, id: unique(`${entry.id}-${digest.slice(-4)}`) };
    madeUpIds.add(settled);
    return settled;
  });
}
