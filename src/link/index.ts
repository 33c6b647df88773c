import type { Source } from '../model/content.js';
import { error, placeName, positionOf, type Diagnostic } from '../model/diagnostic.js';
import type { Memo } from '../model/memo.js';
import type { Entry, Host } from '../model/record/index.js';

export interface Linkable {
  readonly entries: readonly Entry[];
  readonly sources: readonly Source[];
}

/**
 * Fills in what records take from each other by id, and leaves out entries whose links are broken. An entry without
 * links stays the same object.
 */
export function linkEntries({ entries, sources }: Linkable, diagnostics: Diagnostic[], _memo?: Memo): Entry[] {
  const byId = new Map<string, Entry | Source>();
  for (const record of [...sources, ...entries]) {
    const first = byId.get(record.id);
    if (!first) byId.set(record.id, record);
    else {
      const message = `the id "${record.id}" is also used at ${placeName(first.origin)}`;
      diagnostics.push(
        error(record.origin, { code: 'duplicate-id', message, remedy: 'Give one of them another "id".' }),
      );
    }
  }
  return entries.flatMap((entry) => {
    if (!entry.in?.some(({ source }) => source)) return entry;
    const hosts = entry.in.flatMap((host): Host | Host[] => {
      const shared = host.source === undefined ? {} : byId.get(host.source);
      if (shared) return { ...shared, section: undefined, ...host };
      const problem = {
        code: 'unknown-id',
        message: `no source has the id "${host.source}"`,
        remedy: 'Add it to _sources.yaml.',
      };
      diagnostics.push(error(positionOf(entry.origin, ['in']), problem));
      return [];
    });
    return hosts.length === entry.in.length ? { ...entry, in: hosts } : [];
  });
}
