import type { PrintSettings } from '../../model/settings/index.js';
import { text, type Fields } from '../index.js';

export const printFields: Fields<PrintSettings> = {
  size: [text, 'The page size. Default: `A5`.'],
};
