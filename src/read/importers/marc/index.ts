import { pending } from '../../../model/pending.js';
import type { ReadDrafts } from '../importer.js';

export const readMarc: ReadDrafts = () => pending('MARC import');
