// A reference manager's note holds whatever a catalogue or a program left there, beside what a cataloguer would print.

const eitherOf = (...sources: readonly string[]): RegExp => new RegExp(sources.join('|'), 'u');

/** Openings that show the whole field to be a database's printout. */
const PRINTOUT = eitherOf(
  String.raw`^(?:Accession Number|Source type|Object type|Export Date|Times Cited|Cited By|Correspondence Address)\b`,
  String.raw`^(?:Copyright|Name|Last updated|Document feature|SubjectsTermNotLitGenreText|Date (?:revised|created)) - `,
  String.raw`^(?:ISI Document Delivery|Unique Identifier|Funding details|RAYYAN-)`,
);

const MACHINE = eitherOf(
  String.raw`zotero://|Export Date:|Cited [Bb]y\b|Times Cited|Cited Reference Count|[Ee]-?mail Address:`,
  String.raw`^\d{5}(?: |$)|^L\d{6,}|^[^\s_]+_\S+$|^[\dX-]+$|^10\.\d{4,}/\S+$|^\w+(?:\|\w+)+$|^tex\.\w+ ?[:=]`,
  String.raw`^(?:ID|M\d|PMID|PMCID|OCLC|LCCN|JSTOR|CODEN|ZSCC|MAG ID|_eprint|Citation Key|Google-Books-ID|Page Version ID|Saved from \w+):`,
  String.raw`^From Duplicate \d|^Bibliographic Level Mode|simultaneous users\.?$|^Non-Linear Lending|^Query date:`,
  String.raw`^Description based (?:up)?on (?:print|online|publisher)|^[Tt]itle from (?:PDF|digital) title page`,
);

/** `name: value`, as Zotero keeps the facts that it has no field for. */
const KEYED =
  /^(?:[a-z_][\w-]*|[A-Z]{3,}(?:-\w+)*|Publisher|Conference Name|Number|Place|Container-title|Related Persons):/;

export interface Note {
  readonly text: string;
  /** A `printed` note is one to print. A `keyed` one may hold a fact, and a `machine` one does not. */
  readonly kind: 'printed' | 'keyed' | 'machine';
}

const kindOf = (text: string): Note['kind'] =>
  MACHINE.test(text) ? 'machine' : KEYED.test(text) ? 'keyed' : 'printed';

// Discovery services join a record's notes, and their own number, with semicolons.
const JOINT = /\n\n+|(?<=\.["”]?); (?=["“]?\p{Lu}\p{Ll}+ \p{Ll}|Bibliography)|; (?=ID: |Description based )/u;

/** The notes in one field of clean text. */
export function notesIn(field: string): Note[] {
  if (PRINTOUT.test(field)) return [{ text: field, kind: 'machine' }];
  return field
    .split(JOINT)
    .map((text) => text.trim())
    .filter(Boolean)
    .map((text) => ({ text, kind: kindOf(text.replace(/<\/?[bi]>/g, '')) }));
}
