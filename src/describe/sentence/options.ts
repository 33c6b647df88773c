import { choice, COMMON_OPTIONS, toggle, withDefaults, type Element, type OptionValues } from '../options.js';

const OPTIONS = {
  ...COMMON_OPTIONS,
  boldFirstWord: toggle(false, 'The first word of an entry under its title is bold.'),
  gaps: toggle(false, 'On a card, a wide space stands before the imprint and before the over-title data.'),
  sharpS: toggle(true, '`false` prints `ß` as `ss`.'),
  placeList: choice(
    ['standard', 'capitals', 'foreign'],
    "The standard's places are shortened; republican capitals too; foreign cities as well.",
  ),
  noteLayout: choice(['runOn', 'paragraph', 'each'], 'Notes run on, share a paragraph of their own, or have one each.'),
  noteGroups: choice(
    ['dash', 'stop', 'line'],
    'What parts the two groups of notes when they do not have a paragraph each.',
  ),
  noteLanguage: choice(['style', 'item'], '`item` words the notes in the language of the terms.'),
  contents: choice(['full', 'authors'], 'A contents note lists the works, or only their authors.'),
  holdings: toggle(true, "`false` leaves out a serial's specification of issues."),
  holdingLines: choice(
    ['auto', 'runOn', 'each'],
    'In 1970, whether the records of a specification run on. `auto` parts them if any has a note.',
  ),
  condense: toggle(false, 'In 1970, like years or volumes of a specification become one record: `по 12 №№ в год`.'),
  errorNote: choice(['word', 'mark'], 'A misprint is called one, or is followed by `(!)`.'),
  bibliographies: choice(
    ['note', 'location'],
    "`location` gives the pages of a book's bibliography in place of its extent.",
  ),
  hostQuotes: toggle(true, '`false` prints the name of a periodical in italics, without quotation marks.'),
  hostPlace: toggle(true, 'Names the place of a periodical that holds an article, if the record has it.'),
  hostPublisher: toggle(false, 'Names the publisher of the book that holds an article.'),
  reviewOrder: choice(['typed', 'date', 'name'], 'The order of the reviews and abstracts of one work.'),
  reviewLabel: toggle(true, '`false` leaves out the word before reviews, for a section that holds nothing else.'),
  technicalCodes: choice(['last', 'first', 'none'], 'Where the classification codes of a standard or patent stand.'),
  footnotes: toggle(false, 'The short form of a footnote, in which `format` also shortens repeats.'),
  repeats: choice(
    ['citedWork', 'shortTitle', 'author', 'full'],
    'How a footnote cites a work again: `Указ. соч.`, a short title, the author alone, or in full.',
  ),
  ibid: toggle(true, 'A footnote that follows one on the same work or host reads `Там же`.'),
};

export type FamilyOptions = OptionValues<typeof OPTIONS>;

/** The options of every style in the family. */
export const FAMILY_OPTIONS = withDefaults(OPTIONS, { headingComma: false, forenames: 'initials' });

const LEAST_NEEDED: readonly Element[] = ['size', 'printRun', 'price', 'contents', 'parallel'];

/** What each degree of fullness leaves out. The short one is the minimum of the 1970 rules, § 145. */
export const LEFT_OUT: Readonly<Record<FamilyOptions['fullness'], readonly Element[]>> = {
  full: [],
  extended: LEAST_NEEDED,
  short: [
    ...LEAST_NEEDED,
    'subtitle',
    'laterStatements',
    'publisher',
    'printer',
    'illustrations',
    'accompanying',
    'series',
    'notes',
    'numbers',
  ],
};
