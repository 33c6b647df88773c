import {
  choice,
  choices,
  COMMON_OPTIONS,
  ELEMENTS,
  limit,
  toggle,
  withDefaults,
  type Element,
  type OptionValues,
} from '../options.js';

const OWN_OPTIONS = {
  omit: choices(ELEMENTS, 'Elements to leave out, besides those that `fullness` does.'),
  finalStop: toggle(true, 'A full stop closes each paragraph.'),
  forenames: choice(['initials', 'typed'], 'Forenames in headings and indexes.'),
  headingKinds: choice(
    ['all', 'persons'],
    '`persons` puts under its title any entry that would go under another heading.',
  ),
  headingNames: choice(['first', 'all'], '`all` names every author in the heading, however many.'),
  boldFirstWord: toggle(false, 'The first word of an entry under its title is bold.'),
  gaps: toggle(false, 'On a card, a wide space stands before the imprint and before the over-title data.'),
  sharpS: toggle(true, '`false` prints `ß` as `ss`.'),
  placeList: choice(
    ['standard', 'capitals', 'foreign'],
    "The standard's places are shortened; republican capitals too; foreign cities as well.",
  ),
  maxPlaces: limit('The most places of publication.'),
  maxPublishers: limit('The most publishers.'),
  placeholders: toggle(true, "A book's missing place or year leaves the mark that the standard prescribes."),
  noteLayout: choice(['runOn', 'paragraph', 'each'], 'Notes run on, share a paragraph of their own, or have one each.'),
  noteGroups: choice(
    ['dash', 'stop', 'line'],
    'What parts the two groups of notes when they do not have a paragraph each.',
  ),
  noteLanguage: choice(['style', 'item'], '`item` words the notes in the language of the terms.'),
  contents: choice(['full', 'authors'], 'A contents note lists the works, or only their authors.'),
  oneVolume: choice(['commonTitle', 'ownTitle'], "Whether a single volume goes under the set's title or its own."),
  holdings: toggle(true, "`false` leaves out a serial's specification of issues."),
  hostQuotes: toggle(true, '`false` prints the name of a periodical in italics, without quotation marks.'),
  hostPlace: toggle(true, 'Names the place of a periodical that holds an article, if the record has it.'),
  hostPublisher: toggle(false, 'Names the publisher of the book that holds an article.'),
  reviewOrder: choice(['typed', 'date', 'name'], 'The order of the reviews and abstracts of one work.'),
  reviewLabel: toggle(true, '`false` leaves out the word before reviews, for a section that holds nothing else.'),
  transcription: choice(['added', 'instead', 'none'], 'Whether a `transcription` joins the original or replaces it.'),
  technicalCodes: choice(['last', 'first', 'none'], 'Where the classification codes of a standard or patent stand.'),
  footnotes: toggle(false, 'The short form of a footnote, in which `format` also shortens repeats.'),
  repeats: choice(
    ['citedWork', 'shortTitle', 'author', 'full'],
    'How a footnote cites a work again: `Указ. соч.`, a short title, the author alone, or in full.',
  ),
  ibid: toggle(true, 'A footnote that follows one on the same work or host reads `Там же`.'),
};

const ALL_OPTIONS = { ...COMMON_OPTIONS, ...OWN_OPTIONS };

export type FamilyOptions = OptionValues<typeof ALL_OPTIONS>;

/** The options of every style in the family. */
export const FAMILY_OPTIONS = withDefaults(ALL_OPTIONS, { headingComma: false });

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
