import type { FollowOptions } from './follow.js';
import type { Delivery } from './sources.js';
import type { Target } from './target.js';
import { readZotero, zoteroLibrary } from '../../remote/zotero.js';

/** Reads a Zotero library: on an update only what has changed since the last that left nothing open. */
export async function readLibrary(address: string, { ledger }: Target, options: FollowOptions): Promise<Delivery> {
  const library = zoteroLibrary(address);
  const source = `zotero:${library}`;
  const since = options.update && options.prefer !== 'source' ? ledger.marks.get(source) : undefined;
  return { source, format: 'Zotero', ...(await readZotero(library, since)) };
}
