import { pending } from '../model/pending.js';

export const runExport = (_flags: { content: string; format: string }): Promise<number> => pending('Export');
