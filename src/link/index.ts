import { positionOf, type Diagnostic, type Position } from '../model/diagnostic.js';
import { Memo, sameItems } from '../model/memo.js';
import type { Entry, Related } from '../model/record/index.js';
import { Filler } from './fill.js';
import { Ids, isEntry, type Linkable } from './ids.js';
import { reportLoops, typedLinks, type Link, type Linked } from './links.js';
import { answeringNotes, type Statement } from './related.js';
import { withSeriesGathered } from './series.js';

export { Ids } from './ids.js';
export { checkReferences } from './references.js';

const statementOf = ({ owner, target, note, path }: Link): Statement | [] =>
  note && path.length === 2 && isEntry(owner) && isEntry(target) ? { from: owner, note, to: target } : [];

/** An entry as last linked, and what it was made from. */
interface Kept {
  basis?: readonly unknown[];
  entry?: Entry;
}

/**
 * Fills in what records take from each other by id, and leaves out entries whose links are broken. An entry without
 * links stays the same object, and with a memo so does one whose lenders have not changed.
 */
export function linkEntries(
  linkable: Linkable,
  diagnostics: Diagnostic[],
  memo = new Memo(),
  ids = new Ids(linkable, diagnostics, memo),
): readonly Entry[] {
  const linksOf = memo.cached('link.typed', typedLinks);
  const links: Link[] = [];
  const broken = new Set<Linked>();
  const owners = memo.all('link.owners', linkable.entries, (entry) => (typedLinks(entry).length > 0 ? [entry] : []));
  for (const owner of [...linkable.sources, ...owners]) {
    for (const link of linksOf(owner)) {
      const at = (): Position => positionOf(owner.origin, link.path);
      const target = link.kind === 'source' ? ids.host(link.id, at) : ids.entry(link.id, at);
      if (target) links.push({ ...link, owner, target });
      else broken.add(owner);
    }
  }
  for (const record of reportLoops(links, diagnostics)) broken.add(record);
  const answers = answeringNotes(links.filter(({ owner }) => !broken.has(owner)).flatMap(statementOf));

  if (links.length === 0 && broken.size === 0) return withSeriesGathered(linkable.entries);
  const keptFor = memo.cached<Entry, Kept>('link.filled', () => ({}));
  function link(entry: Entry, gained: readonly Related[] | undefined): Entry | [] {
    const filler = new Filler(ids);
    const filled = filler.fill(entry);
    if (filler.isBroken) return [];
    const kept = keptFor(entry);
    const basis = [JSON.stringify(gained), ...filler.lenders];
    if (kept.entry && kept.basis && sameItems(kept.basis, basis)) return kept.entry;
    kept.basis = basis;
    return (kept.entry = gained ? { ...filled, related: [...(filled.related ?? []), ...gained] } : filled);
  }
  const isOwner = new Set(owners);
  const linked = linkable.entries.flatMap((entry) => {
    if (broken.has(entry)) return [];
    const gained = answers.get(entry);
    if (gained?.length) return link(entry, gained);
    return isOwner.has(entry) ? link(entry, undefined) : entry;
  });
  return withSeriesGathered(linked);
}
