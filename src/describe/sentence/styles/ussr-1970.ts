import { defineStyle } from '../../style.js';
import { sentenceDescriber } from '../index.js';

export const ussr1970 = defineStyle({
  id: 'ussr-1970',
  name: 'The Soviet rules of 1970',
  options: {},
  create: (_, setup) => sentenceDescriber(setup),
});
