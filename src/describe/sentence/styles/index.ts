import type { Style } from '../../style.js';
import { ussr1970 } from './ussr-1970.js';

export const SENTENCE_STYLES: readonly Style[] = [ussr1970];
