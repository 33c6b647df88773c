import { defineStyle } from '../../style.js';
import { isbdDescriber } from '../index.js';
import { ISBD_OPTIONS, isbdProfile } from './isbd-g.js';

/** ISBD(S) rests on ISBD(G), and sends to it whatever is not a serial. Its records close with a full stop. */
export const isbd = defineStyle({
  id: 'isbd',
  options: ISBD_OPTIONS,
  create: (options, setup) => isbdDescriber(isbdProfile(options), options, setup),
});
