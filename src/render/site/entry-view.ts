import type { EntryNumber } from '../../model/numbers.js';
import type { Entry } from '../../model/record/index.js';
import { entryDirection, type Direction } from './language.js';
import { entryAnchor } from './routes.js';
import { shownHtml, type ShownDescription } from './shown-description.js';

/** An entry as HTML. One view serves its own page, the list and the search data, which all lie at one depth. */
export interface EntryView {
  readonly id: string;
  readonly number: EntryNumber;
  readonly href: string;
  readonly description: ShownDescription;
  readonly annotation: string;
  readonly annotationLang: string;
  readonly annotationDir: Direction;
  readonly seeAlso: string | undefined;
}

/** What templates know of an entry. */
export const printedEntry = (view: EntryView, record: Entry, isLinked: boolean): object => ({
  number: view.number,
  id: view.id,
  anchor: entryAnchor(view.number),
  href: view.href,
  lang: record.lang,
  dir: entryDirection(record),
  description: shownHtml(view.description, isLinked ? view.href : undefined),
  annotation: view.annotation,
  annotationLang: view.annotationLang,
  annotationDir: view.annotationDir,
  seeAlso: view.seeAlso,
  extra: record.extra,
  record,
});
