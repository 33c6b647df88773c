import type { Account } from '../model/account.js';
import { getOrAdd } from '../text/collect.js';
import type { Draft } from './format.js';

/** An account for each file that the drafts come from. */
export function accountsOf(drafts: readonly Draft[]): Account[] {
  const files = new Map<string, { records: number; readonly counts: Map<string, number> }>();
  for (const { file, records = 1, unprinted } of drafts) {
    const tally = getOrAdd(files, file, () => ({ records: 0, counts: new Map<string, number>() }));
    tally.records += records;
    for (const field of new Set(unprinted)) tally.counts.set(field, (tally.counts.get(field) ?? 0) + 1);
  }
  return [...files].map(([file, { records, counts }]) => ({
    file,
    records,
    unprinted: [...counts].sort(([, a], [, b]) => b - a).map(([field, count]) => ({ field, records: count })),
  }));
}
