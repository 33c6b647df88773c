import { CARD_SIZE } from '../../model/cards.js';
import { ADDED_ENTRIES, type CardSettings } from '../../model/settings/index.js';
import { convert, flag, listOrNone, oneOf, type Fields } from '../index.js';
import { printFields } from './print.js';

const sheet = convert(printFields.size[0], (size, reading) =>
  Math.max(size.width, size.height) >= CARD_SIZE.width && Math.min(size.width, size.height) >= CARD_SIZE.height
    ? size
    : reading.fail({
        code: 'wrong-value',
        message: 'this sheet is too small for a card',
        remedy: `Give it at least ${CARD_SIZE.width} x ${CARD_SIZE.height} mm.`,
      }),
);

export const cardFields: Fields<CardSettings> = {
  sheet: [sheet, 'The size of the sheets. `125 x 75 mm` prints on ready-cut cards. Default: `A4`.'],
  duplex: [flag, 'Puts tracings, accession and class numbers on the backs, for printing on both sides.'],
  addedEntries: [listOrNone(oneOf(ADDED_ENTRIES)), 'The added entries to make. Default: all but `localities`.'],
  references: [flag, 'Whether "see" and "see also" cards are made. Default: `true`.'],
  annotations: [flag, 'Whether main cards carry the annotation. Default: `true`.'],
};
