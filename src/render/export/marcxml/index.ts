import { pending } from '../../../model/pending.js';
import type { Entry } from '../../../model/record/index.js';

export const toMarcXml = (_entries: readonly Entry[]): string => pending('MARCXML export');
