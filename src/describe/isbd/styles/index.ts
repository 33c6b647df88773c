import type { Style } from '../../style.js';
import { isbd } from './isbd.js';

export const ISBD_STYLES: readonly Style[] = [isbd];
