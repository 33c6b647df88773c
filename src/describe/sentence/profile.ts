import type { Part } from '../../model/part.js';
import type { BodyUnit, Holding, Host, Item, Person } from '../../model/record/index.js';
import type { Dictionary } from '../../model/settings/index.js';
import type { Element } from '../options.js';
import type { Vocabulary } from '../terms/index.js';
import type { Quotes } from '../text.js';
import type { Scope } from './scope.js';
import type { WordKey } from './words.js';

export type NoteName =
  | 'bibliography'
  | 'indexes'
  | 'textLanguage'
  | 'summaryLanguage'
  | 'languageEditions'
  | 'collaborators'
  | 'editors'
  | 'earlierTitle'
  | 'readings'
  | 'translatedFrom'
  | 'depository'
  | 'authors'
  | 'printedNames'
  | 'parallel'
  | 'originalTitle'
  | 'translatedTitle'
  | 'coverTitle'
  | 'titleSource'
  | 'issues'
  | 'frequency'
  | 'typed'
  | 'offprint'
  | 'facsimile'
  | 'requirements'
  | 'changes'
  | 'contents'
  | 'related'
  | 'numbers'
  | 'address';

/** Notes in their order. The groups are parted by a dash where notes run on. */
export type NoteOrder = readonly (readonly NoteName[])[];

/** The languages of one description's fixed words. */
export interface Languages {
  readonly terms: string;
  readonly notes: string;
}

/** Everything in which one standard of the family differs from another. */
export interface Profile {
  readonly vocabulary: Vocabulary<WordKey>;
  /** `lang` is the item's, or the bibliography's under `terms: bibliography`. */
  languages(lang: string, item: Item): Languages;
  /** By language, the words that the standard shortens in its own way. */
  readonly shortWords: Readonly<Record<string, Dictionary>>;
  readonly quotes: Quotes;
  /** The stop and dash before a host and between works. */
  readonly separator: string;
  /** What the standard never prints. */
  readonly omitted: readonly Element[];

  /** The person with any particle where the standard wants it in a heading. */
  headingForm(person: Person): Person;
  /** An author's rank, and the place where the item names the author, go to a note. */
  readonly notesRanks: boolean;
  /** The last of several names follows "and", not a comma. */
  readonly conjoinsNames: boolean;
  /** How many of five or more authors the note names. Default: all. */
  readonly authorsInNote?: number;
  /** The word that opens the note on authors. */
  authorsLabel(item: Item, scope: Scope): string;
  /** The sentences that one unit of a corporate heading makes. */
  bodyUnit(unit: BodyUnit, lang: string): readonly (string | undefined)[];

  /** Further works come straight after the title, before its subtitle data. */
  readonly worksFollowTitle: boolean;
  /** A serial's frequency is subtitle data, not a note. */
  readonly frequencyFollowsTitle: boolean;
  /** A supplied phrase joins the brackets in which the words before it end, even if they began unbracketed. */
  readonly continuesBrackets: boolean;
  readonly places: Dictionary;
  /** The dash between places that are spelt out. */
  readonly placeDash: string;
  namesPublisher(item: Item): boolean;
  /** Whether the common part of a set gives the range of the volumes listed under it. */
  showsRange(item: Item): boolean;
  /** The year that the lines of a set's volumes do not repeat. */
  yearOfAllVolumes(set: Item): string | undefined;
  /** The set in a lone volume's parenthesis has its author before it. */
  readonly namesAuthorOfSet: boolean;
  /** Where the author of a volume with no title is noted: on the volume's line, or among the set's notes. */
  readonly untitledAuthors: 'volume' | 'set';

  noteOrder(item: Item): NoteOrder;
  /** The translation of an entry's own title has a place of its own, outside the notes. */
  readonly setsTranslationApart: boolean;
  /** Neighbouring items of contents by one author name the author once. */
  readonly mergesContents: boolean;
  /** A bibliography's own title follows the usual label; otherwise it stands for the label, in quotation marks. */
  readonly labelsTitledBibliography: boolean;
  /** Supplements run on after a dash; otherwise they are notes. */
  readonly runsOnSupplements: boolean;
  /** A serial's notes, its specification and its fate each have a paragraph; otherwise they are notes like a book's. */
  readonly serialParagraphs: boolean;
  /** The lines of a serial's specification. */
  holdings(holdings: readonly Holding[], serial: Item, scope: Scope): Part[];

  /** The name of a periodical, with what tells it from its namesakes. */
  periodical(host: Host, scope: Scope): Part | undefined;
  /** The date and designation of one issue of a periodical. */
  issue(host: Host, scope: Scope): Part | undefined;
  /** Whether conference papers or a society's transactions are cited like a journal. */
  isContinuing(proceedings: Host): boolean;
  /** Whether the host follows "In:". */
  isIntroduced(host: Host, item: Item): boolean;
  /** The sign between a chapter's title and its pages. */
  readonly chapterSign: ', ' | '. ';
  /** The reviews of one work share a paragraph. */
  readonly runsOnReviews: boolean;
}
