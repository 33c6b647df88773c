import type { Style } from '../../style.js';
import { georgia1954 } from './georgia-1954.js';
import { ussr1970 } from './ussr-1970.js';

export const SENTENCE_STYLES: readonly Style[] = [ussr1970, georgia1954];
