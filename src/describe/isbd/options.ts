import { choice, choices, COMMON_OPTIONS, ELEMENTS, limit, toggle, type OptionValues } from '../options.js';

/** The options of every style in the family. */
export const FAMILY_OPTIONS = {
  ...COMMON_OPTIONS,
  omit: choices(ELEMENTS, 'Elements to leave out, besides those that `fullness` does.'),
  dash: choice(['en', 'em', 'hyphen'], 'The dash of the area separator.'),
  finalStop: toggle(true, 'A full stop closes each paragraph.'),
  newLine: choices(
    ['edition', 'specific', 'imprint', 'extent', 'series', 'notes', 'eachNote', 'contents', 'numbers'],
    'Areas that start a new paragraph in place of the area separator.',
  ),
  directionBreaks: toggle(false, 'An area starts a new paragraph where the direction of writing changes.'),
  headingKinds: choice(
    ['all', 'persons'],
    '`persons` puts under its title any entry that would go under another heading.',
  ),
  headingNames: choice(['first', 'all'], '`all` names every author in the heading, however many, as older lists do.'),
  headingStop: toggle(true, 'A full stop closes a heading that has its own line.'),
  forenames: choice(['typed', 'initials'], 'Forenames in headings and indexes.'),
  repeatSoleAuthor: toggle(true, 'A sole author who is the heading is named again after the slash.'),
  material: toggle(true, '`false` leaves out the material designation, or the content type where a style has that.'),
  maxParallelTitles: limit('The most parallel titles after the title. The rest go to a note.'),
  maxWorks: limit('The most titles of an item with no common title. `...` stands for the rest.'),
  maxPlaces: limit('The most places of publication.'),
  maxPublishers: limit('The most publishers.'),
  markOmitted: toggle(true, 'Places and publishers that are left out leave a mark such as `[etc.]`.'),
  placeholders: toggle(true, 'A missing place or publisher leaves the mark that the standard prescribes.'),
  publisherQuotes: toggle(false, "Keeps the quotation marks round a publisher's whole name."),
  printer: choice(
    ['parentheses', 'colon', 'standIn'],
    'The printer follows the date in parentheses or after a colon; `standIn` names one only for want of a publisher.',
  ),
  accompanying: choice(['extent', 'note', 'level'], 'Where accompanying material goes.'),
  oneVolume: choice(['commonTitle', 'ownTitle'], "Whether a single volume goes under the set's title or its own."),
  volumeDetail: choice(
    ['full', 'isbn', 'designation', 'note'],
    "What a volume's line holds; `note` lists the volumes in a contents note instead.",
  ),
  hostLink: choice(['slashes', 'in'], 'What leads from an article to its host: `//` or `In:`.'),
  transcription: choice(['added', 'instead', 'none'], 'Whether a `transcription` joins the original or replaces it.'),
};

export type FamilyOptions = OptionValues<typeof FAMILY_OPTIONS>;
