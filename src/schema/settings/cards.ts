import type { CardSettings } from '../../model/settings/index.js';
import { text, type Fields } from '../index.js';

export const cardFields: Fields<CardSettings> = {
  sheet: [text, 'The size of the sheets. Default: `A4`.'],
};
