import { defineStyle } from '../../style.js';
import { isbdDescriber } from '../index.js';

export const isbd = defineStyle({
  id: 'isbd',
  name: 'ISBD(G), and ISBD(S) for serials',
  options: {},
  create: (_, setup) => isbdDescriber(setup),
});
