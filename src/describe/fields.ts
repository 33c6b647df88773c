import {
  isOthers,
  type Edition,
  type Item,
  type Level,
  type Person,
  type VariantReading,
} from '../model/record/index.js';
import { romanValue } from '../text/roman.js';
import type { Terms } from './terms/index.js';

/** The title page adds "and others" to its authors, and the item names none of them. */
export const hasUnnamedCollaborators = ({ author, collaborator }: Item): boolean =>
  author !== undefined && collaborator?.length === 1 && collaborator.every(isOthers);

/** Whether a work goes under these persons, which takes one to three and no "and others". */
export const areFew = (persons: readonly Person[] = []): boolean =>
  persons.length > 0 && persons.length < 4 && !persons.some(isOthers);

/** The fields that hold numbered sequences. Each is also the term for its unit. */
export const SEQUENCES = ['pages', 'leaves', 'columns'] as const;

export type Sequence = (typeof SEQUENCES)[number];

/** The unit in which an item is counted, and so in which its own bibliography and indexes are located. */
export const unitOf = (item: Item): Sequence =>
  [item, ...(item.in ?? [])].flatMap((one) =>
    SEQUENCES.filter((unit) => one[unit] && !/^[IVXLC]+$/.test(one[unit])),
  )[0] ?? 'pages';

/** A Roman numeral that ends the text, alone or after a caption, in Arabic figures. A lone L or C is a letter. */
export const arabicNumber = (typed: string): string =>
  typed.replace(/(?<=^\[?|[.№] ?)(?:[IVX][IVXLC]*|[LC][IVXLC]+)(?=\]?$)/, (numeral) =>
    String(romanValue(numeral) ?? numeral),
  );

/** An edition is numbered in Arabic figures (1970 rules, § 7; 1954 rules, § 19; Georgian manual, ch. 10). */
export function arabicEdition(edition: Edition): Edition {
  const typed = edition.number ?? edition.text ?? '';
  if (!/^\[?[IVXL]+\]?$/.test(typed)) return edition;
  return { ...edition, number: arabicNumber(typed), text: edition.number === undefined ? undefined : edition.text };
}

const KINDS = ['ill', 'maps', 'portraits', 'drawings', 'tables', 'diagrams', 'facsimiles', 'music', 'photos'] as const;

/** The term for a keyword of `illustrations`; nothing for any other text. */
export function illustrationTerm(typed: string, terms: Terms): string | undefined {
  const kind = KINDS.find((known) => known === typed);
  return kind && terms[kind];
}

/** The keywords of `titleSource`, with their terms. */
export const TITLE_SOURCES: ReadonlyMap<string, `titleFrom${'Cover' | 'Screen' | 'Container' | 'Caption'}`> = new Map([
  ['cover', 'titleFromCover'],
  ['screen', 'titleFromScreen'],
  ['container', 'titleFromContainer'],
  ['caption', 'titleFromCaption'],
]);

/** Where an item gives an element differently, if the record does not say. */
export const placesOfReading = ({ of, on, error }: VariantReading): NonNullable<VariantReading['on']> =>
  on ?? [error || of === 'acronym' ? 'titlePage' : 'cover'];

/** The years of the volumes, each from the highest level that has one. */
export const yearsWithin = (volumes: readonly Item[] = []): string[] =>
  volumes.flatMap((volume) => volume.year ?? yearsWithin(volume.volumes));

/** The paragraphs of a volume's or a chapter's annotation, each on one line. */
export const annotationTexts = ({ annotation }: Level): string[] =>
  annotation?.split(/\n\s*\n/).map((text) => text.replace(/\s+/g, ' ')) ?? [];
