import type { Style } from '../../style.js';
import { georgia2009 } from './georgia-2009.js';
import { gost2003 } from './gost-2003.js';
import { gost2018 } from './gost-2018.js';
import { isbdG } from './isbd-g.js';
import { isbd } from './isbd.js';

export const ISBD_STYLES: readonly Style[] = [isbd, isbdG, georgia2009, gost2003, gost2018];
