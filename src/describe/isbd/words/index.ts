import type { Terms, Vocabulary } from '../../terms/index.js';
import { en, type WordKey } from './en.js';
import { ka } from './ka.js';
import { ru } from './ru.js';
import { uk } from './uk.js';

export type { WordKey };

export type Words = Terms<WordKey>;

const edition = (noun: string): Partial<Words> => ({ editionNumbered: `{ordinal} ${noun}` });

/** The words that the family adds to the common ones, and the common ones that it spells in its own way. */
export const ISBD_WORDS: Vocabulary<WordKey> = {
  en: {
    ...en,
    leaves: 'leaves',
    columns: 'columns',
    part: 'part',
    book: 'book',
    diagrams: 'diagrams',
    photos: 'photos',
    compiler: 'compiled by',
    editor: 'edited by',
    translator: 'translated by',
    illustrator: 'illustrated by',
    composer: 'music by',
    performer: 'performed by',
    supervisor: 'supervised by',
  },
  ru,
  ka,
  uk,
  de: {
    ...edition('Aufl.'),
    volume: 'Bd.',
    part: 'Teil',
    maps: 'Kt.',
    tables: 'Tab.',
    music: 'Noten',
    plateLeaves: 'Bl. {kinds}',
    loosePlateLeaves: 'lose Bl. {kinds}',
    plateKinds: 'Taf.',
    bibliographyNote: 'Literaturverz.',
    referenceCount: '{count} Titel',
    contentsNote: 'Inhalt',
    accessedNote: 'abgerufen am',
    numericDate: '{day}.{month}.{year}',
  },
  fr: {
    ...edition('éd.'),
    part: 'partie',
    maps: 'cartes',
    tables: 'tabl.',
    music: 'mus.',
    plateLeaves: 'f. de {kinds}',
    loosePlateLeaves: 'f. volantes de {kinds}',
    plateKinds: 'pl.',
    bibliographyNote: 'Bibliogr.',
    referenceCount: '{count} réf.',
    contentsNote: 'Contient',
    accessedNote: 'consulté le',
    numericDate: '{day}.{month}.{year}',
  },
  it: { editor: 'a cura di', part: 'parte' },
  es: { editor: 'ed.', part: 'parte' },
  pt: { editor: 'ed.', part: 'parte' },
  la: { editor: 'ed.', part: 'pars' },
  be: edition('выд.'),
  cs: edition('vyd.'),
  da: edition('udg.'),
  fi: edition('painos'),
  hu: edition('kiad.'),
  nl: edition('druk'),
  no: edition('utg.'),
  pl: edition('wyd.'),
  sk: edition('vyd.'),
  sl: edition('izd.'),
  'sr-Latn': edition('izd.'),
  sv: edition('uppl.'),
};
