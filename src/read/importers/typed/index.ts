import { pending } from '../../../model/pending.js';
import type { ReadDrafts } from '../importer.js';

export const readTypedList: ReadDrafts = () => pending('Import of a typed list');
