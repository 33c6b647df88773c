import type { Part } from '../../model/part.js';
import type { Item, PartialDate, Patent } from '../../model/record/index.js';
import { parseDate } from '../../text/date.js';
import { runningNames } from './names.js';
import type { Scope } from './scope.js';
import {
  commas,
  enclosed,
  introduced,
  labelled,
  opening,
  sentences,
  tagged,
  worded,
  words,
  type Piece,
} from './signs.js';

const ROMAN_MONTHS = ['I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX', 'X', 'XI', 'XII'];

/** `1/VII 1965` or `XII 1969` (1970 rules, § 149). */
function technicalDate(date: PartialDate | undefined): string | undefined {
  const month = ROMAN_MONTHS[(date?.month ?? 0) - 1];
  return date && month ? `${date.day === undefined ? '' : `${date.day}/`}${month} ${date.year}` : date?.text;
}

/** The fixed wording of the 1970 rules, § 66. */
export function thesisStatements({ thesis }: Item, scope: Scope): Piece[] {
  if (!thesis) return [];
  const terms = scope.noteTerms;
  const kind = thesis.abstract ? terms.thesisAbstract : terms.thesis;
  const keyword = (['candidate', 'doctor'] as const).find((degree) => degree === thesis.degree);
  const [degree, field] = [keyword ? terms[keyword] : scope.text(thesis.degree), scope.text(thesis.field)];
  return [
    opening(degree ? worded(terms.forDegree, { thesis: kind, degree, field }) : words(kind, enclosed('(', field, ')'))),
    scope.shows('subtitle') && introduced(terms.speciality, scope.text(thesis.speciality)),
  ];
}

export function standardStatements({ standard, heading }: Item, scope: Scope): Piece[] {
  if (!standard) return [];
  const terms = scope.noteTerms;
  const { headings, headingKinds } = scope.options;
  const isHeading = heading === 'designation' && headings && headingKinds === 'all';
  const replaces = labelled(terms.standardReplaces, scope.range(standard.replaces));
  const designation = isHeading ? undefined : tagged('identifier', scope.range(standard.designation));
  return [
    designation ? commas(designation, replaces) : opening(replaces),
    introduced(terms.approved, technicalDate(standard.approved)),
    opening(
      words(
        labelled(terms.effective, technicalDate(standard.effective)),
        labelled(terms.expires, technicalDate(standard.expires)),
      ),
    ),
  ];
}

/** `XI 1964`: when an ISO recommendation was adopted, which stands for its imprint (1970 rules, § 149.6). */
export const adoptionDate = ({ standard, date, place, imprint, in: hosts }: Item): string | undefined =>
  standard && date?.month && !(place ?? imprint ?? hosts) ? technicalDate(date) : undefined;

/** `Завис. от а. с. № 148154` (§ 154.2) */
export function parentPatent({ patent }: Item, scope: Scope): Piece {
  const terms = scope.noteTerms;
  const kind = patent?.kind?.replace(/^\p{L}+\. (?=\p{L})(?!с\.)/u, '').toLowerCase() ?? terms.patent;
  return sentences(
    patent?.dependsOn && opening(worded(terms.dependsOn, { kind, number: scope.text(patent.dependsOn) })),
    patent?.additionTo && opening(worded(terms.additionTo, { kind, number: scope.text(patent.additionTo) })),
  );
}

/** The application, publication and priority of a patent (1970 rules, § 153). */
export function patentHistory(patent: Patent | undefined, scope: Scope): Part | undefined {
  if (!patent) return undefined;
  const terms = scope.noteTerms;
  const number = (typed: string | undefined): Piece => labelled(terms.issue, scope.range(typed));
  const priority = patent.priority?.replace(
    /^(?:\d{4}(?:-\d\d){1,2}|\d\d?\.\d\d?\.\d{4})(?!\d)/,
    (date) => technicalDate(parseDate(date)) ?? date,
  );
  const year = patent.published?.year?.toString() ?? patent.published?.text;
  return sentences(
    introduced(terms.filed, commas(technicalDate(patent.filed), number(patent.application))),
    opening(
      patent.bulletin
        ? labelled(terms.publishedInBulletin, commas(year, number(patent.bulletin)))
        : labelled(terms.published, technicalDate(patent.published)),
    ),
    introduced(terms.priority, scope.text(priority)),
  );
}

/** The inventors, and a holder who is not the heading. */
export function patentNames({ patent, heading }: Item, scope: Scope): Part | undefined {
  if (!patent) return undefined;
  const inventors = introduced(scope.noteTerms.inventors, runningNames(patent.inventor, scope));
  return sentences(inventors, heading && scope.text(patent.holder));
}

/** The codes that file a standard or patent: classes, country and a patent's number. */
export function technicalCodes({ standard, patent }: Item, scope: Scope): Part | undefined {
  if (!standard && !patent) return undefined;
  const terms = scope.noteTerms;
  const code = (label: string, value: string | undefined): Piece =>
    scope.options.technicalCodes !== 'none' && introduced(label, scope.text(value));
  return sentences(
    code(terms.udc, standard?.udc),
    code(terms.group, standard?.group),
    scope.options.technicalCodes !== 'none' &&
      words(enclosed('(', scope.text(standard?.countryCode), ')'), scope.text(standard?.country)),
    code(terms.patentClass, patent?.class),
    code(terms.ipc, patent?.ipc),
    scope.text(patent?.country),
    (patent?.number ?? patent?.kind) &&
      opening(words(scope.text(patent?.kind ?? terms.patent), scope.text(patent?.number))),
  );
}
