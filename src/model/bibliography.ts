import type { Attachment, Enclosures, Picture } from './attachment.js';
import type { DeclaredSection } from './content.js';
import type { CitationStyle } from './csl.js';
import type { Description } from './description.js';
import type { Keyed } from './memo.js';
import type { Part } from './part.js';
import type { FurtherText, Prose } from './prose.js';
import type { Entry } from './record/index.js';
import type { IndexKind, Settings } from './settings/index.js';
import type { EntryNumber } from './numbers.js';

export interface NumberedEntry extends Enclosures {
  readonly number: EntryNumber;
  readonly id: string;
  /** The entry's page, relative to the site's root. It depends on the id alone. */
  /** Its position in the list, from 0. */
  readonly place: number;
  readonly url: string;
  readonly record: Entry;
  /** Headings from the outermost section to the entry's own. */
  readonly section: readonly string[];
  /** The description as it reads alone. */
  readonly description: Description;
  /** The description as it reads in its list, where a repeated heading may be a dash. */
  readonly listed: Description;
  readonly annotation: Prose;
  /** The whole sentence "See also Nos. 12, 45." */
  readonly seeAlso?: Part;
}

/** An unnumbered line that sends the reader from another title to an entry. */
export interface SeeReference {
  /** The id of the entry that it stands before. Absent after the section's last. */
  readonly before: string | undefined;
  readonly lang: string;
  readonly text: Part;
}

export interface Section {
  /** Unique in the bibliography, and safe in a file name or an anchor. */
  readonly slug: string;
  readonly title: string;
  /** The section's number, such as `2.5.1`, when sections are numbered. */
  readonly label?: string;
  /** 0 for the root, which has no title. */
  readonly depth: number;
  readonly introduction: Prose;
  /** The folders and Markdown headings that it comes from. */
  readonly declared?: readonly DeclaredSection[];
  /** Where each letter begins among its own entries. Empty unless they are in alphabetical order. */
  readonly letters?: () => readonly { readonly letter: string; readonly id: string }[];
  readonly entries: readonly NumberedEntry[];
  readonly references?: readonly SeeReference[];
  /** The whole sentence "See also Nos. 12, 45.", printed after the section's own entries. */
  readonly seeAlso?: Part;
  readonly sections: readonly Section[];
}

export interface IndexLine {
  /** Unique in its index, and safe in an anchor. */
  readonly slug: string;
  readonly heading: string;
  readonly lang: string;
  /** The line as printed: a `term` span, then its locators as `reference` spans, or its "see" reference. */
  readonly text: readonly Part[];
  readonly numbers: readonly EntryNumber[];
  /** Entries about the person. */
  readonly about: readonly EntryNumber[];
  /** The heading of the line to turn to instead. */
  readonly see?: string;
  readonly seeAlso?: readonly string[];
  readonly lines: readonly IndexLine[];
}

export interface IndexGroup {
  /** Unique in its index, and safe in a file name or an anchor. Each alphabet may have its own `0–9`. */
  readonly slug: string;
  /** Empty in an index that is not divided by letter. */
  readonly letter: string;
  readonly lines: readonly IndexLine[];
}

export interface Index {
  readonly kind: IndexKind;
  readonly title: string;
  /** Explains the index's conventions, such as numbers in parentheses. */
  readonly note?: string;
  /** Compiled when first read. Never empty. */
  readonly groups: readonly IndexGroup[];
}

/** A generated list, such as the sources or the abbreviations used. Each line is printed whole. */
export interface ReferenceList {
  readonly kind: string;
  readonly title: string;
  readonly lines: readonly { readonly lang: string; readonly text: readonly Part[] }[];
}

/** Everything that the site, the book, the Word file and the cards print. Renderers only read it. */
export interface Bibliography {
  readonly settings: Settings;
  /** The bibliography's own description, for the back of the title page. */
  readonly colophon: Description;
  readonly cover?: Picture;
  readonly frontispiece?: Picture;
  readonly preface: Prose;
  /** In the order of their files. Those at the front follow the preface, and those at the back precede the indexes. */
  readonly pages: readonly FurtherText[];
  readonly citeAs: readonly CitationStyle[];
  readonly attachments: readonly Attachment[];
  /** Explains the star on entries not examined de visu, when there are any. */
  readonly legend?: string;
  readonly root: Section;
  /** In the order of their numbers. */
  readonly entries: readonly NumberedEntry[];
  readonly entriesById: Keyed<NumberedEntry>;
  readonly indexes: readonly Index[];
  readonly lists: readonly ReferenceList[];
  /** The same bibliography in each further language. Its site lies in a folder named for that language. */
  readonly translations: readonly Bibliography[];
  /** Set in one of `translations`. Its `settings.url` is that of its own folder. */
  readonly isTranslation?: boolean;
}

/** A section and all below it, in reading order. */
export const allSections = (section: Section): Section[] => [section, ...section.sections.flatMap(allSections)];

/** A link's `path` from the root of this language's site. Published files lie once, beside the main language's. */
export const pathInSite = ({ isTranslation }: Pick<Bibliography, 'isTranslation'>, path: string): string =>
  isTranslation && path.startsWith('files/') ? `../${path}` : path;

/** The address on the web of a link's `path`, when the `url` setting gives the site's. */
export const publicAddress = (bibliography: Bibliography, path: string): string | undefined =>
  bibliography.settings.url && new URL(pathInSite(bibliography, path), bibliography.settings.url).href;

/** Where this language's site lies in the output, with a closing slash unless that is the top. */
export const folderOf = ({ isTranslation, settings }: Bibliography): string =>
  isTranslation ? `${settings.language}/` : '';

/** A section's own entries, with its references in their places. */
export function listOf({ entries, references }: Section): readonly (NumberedEntry | SeeReference)[] {
  if (!references) return entries;
  const before = (id?: string): SeeReference[] => references.filter((one) => one.before === id);
  return [...entries.flatMap((entry) => [...before(entry.id), entry]), ...before()];
}
