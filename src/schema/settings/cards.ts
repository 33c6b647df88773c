import { CARD_SIZE } from '../../model/cards.js';
import { ADDED_ENTRIES, CATALOGUES, type CardSettings, type Guide } from '../../model/settings/index.js';
import { convert, flag, list, listOrNone, map, oneOf, text, type Fields } from '../index.js';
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

const guide = map<Guide>(
  {
    heading: [text, 'The word or the class number that the card files by.'],
    text: [text, 'What it tells the reader.'],
  },
  { required: ['heading', 'text'] },
);

export const cardFields: Fields<CardSettings> = {
  sheet: [sheet, 'The size of the sheets. `125 x 75 mm` prints on ready-cut cards. Default: `A4`.'],
  catalogue: [list(oneOf(CATALOGUES)), 'The catalogues to make, one after the other. Default: `alphabetical`.'],
  guides: [list(guide), 'Guide cards, which are filed among the others.'],
  duplex: [flag, 'Puts tracings, accession and class numbers on the backs, for printing on both sides.'],
  addedEntries: [
    listOrNone(oneOf(ADDED_ENTRIES)),
    'The added entries to make. Default: all but `localities` and `fiction`.',
  ],
  references: [flag, 'Whether "see" and "see also" cards are made. Default: `true`.'],
  annotations: [flag, 'Whether main cards carry the annotation. Default: `true`.'],
};
