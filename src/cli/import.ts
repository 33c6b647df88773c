import { pending } from '../model/pending.js';

export const runImport = (_files: readonly string[], _flags: { to: string; encoding?: string }): Promise<number> =>
  pending('Import');
