import { choice, choices, COMMON_OPTIONS, limit, toggle, type OptionValues } from '../options.js';

/** The options of every style in the family. */
export const FAMILY_OPTIONS = {
  ...COMMON_OPTIONS,
  dash: choice(['en', 'em', 'hyphen'], 'The dash of the area separator.'),
  newLine: choices(
    ['edition', 'specific', 'imprint', 'extent', 'series', 'notes', 'eachNote', 'contents', 'numbers'],
    'Areas that start a new paragraph in place of the area separator.',
  ),
  directionBreaks: toggle(false, 'An area starts a new paragraph where the direction of writing changes.'),
  headingStop: toggle(true, 'A full stop closes a heading that has its own line.'),
  repeatSoleAuthor: toggle(true, 'A sole author who is the heading is named again after the slash.'),
  material: toggle(true, '`false` leaves out the material designation, or the content type where a style has that.'),
  maxParallelTitles: limit('The most parallel titles after the title. The rest go to a note.'),
  maxWorks: limit('The most titles of an item with no common title. `...` stands for the rest.'),
  markOmitted: toggle(true, 'Places and publishers that are left out leave a mark such as `[etc.]`.'),
  publisherQuotes: toggle(false, "Keeps the quotation marks round a publisher's whole name."),
  printer: choice(
    ['parentheses', 'colon', 'standIn'],
    'The printer follows the date in parentheses or after a colon; `standIn` names one only for want of a publisher.',
  ),
  accompanying: choice(['extent', 'note', 'level'], 'Where accompanying material goes.'),
  volumeDetail: choice(
    ['full', 'isbn', 'designation', 'note'],
    "What a volume's line holds; `note` lists the volumes in a contents note instead.",
  ),
  hostLink: choice(['slashes', 'in'], 'What leads from an article to its host: `//` or `In:`.'),
};

export type FamilyOptions = OptionValues<typeof FAMILY_OPTIONS>;
