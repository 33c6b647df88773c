import type { CardSettings, Dictionary, SectionSettings, SettingsFields } from '../../model/settings/index.js';
import {
  anyFields,
  convert,
  dictionary,
  flag,
  language,
  list,
  map,
  properName,
  several,
  text,
  type Fields,
} from '../index.js';
import { arrangementFields, sectionFields } from './arrangement.js';
import { cardFields } from './cards.js';
import { printShape } from './print.js';
import { siteFields } from './site.js';
import { wordsShape } from './words.js';

// To YAML a leading star is an alias, so `[*.pdf, scans]` arrives as one piece of text.
const patterns = convert(list(text), (typed) =>
  typed.flatMap(
    (one) =>
      /^\[(.*\*.*)\]$/
        .exec(one)?.[1]
        ?.split(',')
        .map((name) => name.replace(/^[\s"']+|[\s"']+$/g, '')) ?? one,
  ),
);

export const settingsFields: Fields<SettingsFields> = {
  title: [text, "The bibliography's title."],
  subtitle: [text, 'Its subtitle.'],
  compiler: [list(properName), 'Its compilers.'],
  editor: [list(properName), 'Its editors.'],
  sponsor: [several(properName), 'Bodies named at the head of the title page.'],
  place: [several(properName), 'Its place of publication.'],
  publisher: [several(properName), 'Its publisher.'],
  year: [text, 'Its year.'],
  isbn: [text, 'Its ISBN.'],
  language: [
    language,
    "The language of the product's own words: `en` (default), `ka` or `ru`, or any other with `words`.",
  ],
  style: [text, 'The cataloguing rules, or a `.csl` file of the folder. Default: `isbd`.'],
  options: [anyFields, "The style's alternatives."],
  terms: [dictionary(dictionary(text)), "The cataloguer's words by language, over the built-in ones."],
  words: [wordsShape, "The product's own words, over the built-in ones."],
  ...arrangementFields,
  checks: [dictionary(flag), 'Kinds of warning to switch off, such as `{check-digit: false}`.'],
  encoding: [text, 'The encoding of files that are not in Unicode, such as `windows-1251`.'],
  ignore: [patterns, 'Files and folders to pass over, such as `scans` or `*.pdf`.'],
  theme: [text, 'The look of the site and the book. Default: `classic`.'],
  ...siteFields,
  print: [printShape, "The book's page and type."],
  cards: [map<CardSettings>(cardFields), 'The catalogue cards.'],
  browser: [text, 'The path of the Chrome, Chromium or Edge that prints the book.'],
  catalogue: [text, 'The SRU address of the library in which the workbench looks up an ISBN, when asked to.'],
  extra: [anyFields, 'Settings of your own, passed to templates untouched.'],
};

export const settingsShape = map<SettingsFields>(settingsFields, { advice: 'Put settings of your own under "extra".' });

/** The front matter of an `_index.LANG.md` at the top of the folder. */
export const translationShape = map<SettingsFields & { headings?: Dictionary }>({
  ...settingsFields,
  headings: [dictionary(text), 'Headings of sections that have no folder, each with its translation.'],
});

/** The front matter of a section's `_index.md`, or of a file of many entries. */
export const sectionShape = map<SectionSettings & { title?: string }>({
  title: [text, "The section's heading. Default: the folder's name."],
  ...sectionFields,
});
