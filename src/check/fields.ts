import { DESIGNATIONS, type Item, type PartialDate, type StandardNumber } from '../model/record/index.js';
import { dateAgainstYear, dateFault, yearFault } from './dates.js';
import type { Fault, Finding } from './finding.js';
import { mixedScriptFaults, oldSpellingFault } from './letters.js';
import { bracketFault, romanNumeralFault, strayMarkFault, typedTermFault } from './marks.js';
import { doiFault, isMarkedWrong, standardNumberFault, urlFault, type NumberKind } from './numbers.js';
import { beyondExtent, pagesFault } from './pages.js';
import type { Standard } from './standards.js';

/** Where a value stands: its field's name, the set of fields that has it, and the one above that. */
interface Site {
  readonly field: string;
  readonly owner: Item;
  readonly above: { readonly field: string; readonly owner: Item } | undefined;
  readonly standard: Standard;
}

type TextCheck = (text: string, site: Site) => Fault | undefined;

const term: TextCheck = (text, { field }) => typedTermFault(field, text);
const designation: TextCheck = (text, site) => term(text, site) ?? romanNumeralFault(site.field, text, site.standard);
const paging: TextCheck = (text, site) => term(text, site) ?? pagesFault(text);
const year: TextCheck = (text, site) => term(text, site) ?? yearFault(text, site.owner, site.standard);

const INSIDE_BOOK = new Set(['bibliography', 'indexes', 'chapters']);
const isNumberKind = (field = ''): field is NumberKind => field === 'isbn' || field === 'issn' || field === 'ismn';

const BY_FIELD = new Map<string, TextCheck>([
  ...DESIGNATIONS.map((level) => [level, designation] as const),
  ['year', year],
  ['coverYear', year],
  ['leaves', paging],
  ['columns', paging],
  [
    'pages',
    (text, site) =>
      paging(text, site) ??
      (site.above && INSIDE_BOOK.has(site.above.field) ? beyondExtent(text, site.above.owner) : undefined),
  ],
  ['issn', (text, site) => term(text, site) ?? standardNumberFault('issn', text)],
  [
    'number',
    (text, { owner, above }) =>
      isNumberKind(above?.field) && !isMarkedWrong((owner as StandardNumber).qualifier ?? '')
        ? (standardNumberFault(above.field, text) ?? typedTermFault(above.field, text))
        : undefined,
  ],
  [
    'keyTitle',
    (_, { owner }) =>
      (owner as StandardNumber).number === undefined
        ? { code: 'missing-element', message: 'this key title has no ISSN (ISBD, 8.2)', remedy: 'Add its "number".' }
        : undefined,
  ],
  ['doi', doiFault],
  ['url', urlFault],
]);

/** Fields that are not printed, or that are checked elsewhere. */
const SKIPPED = new Set([
  'origin',
  'extra',
  'annotation',
  'annotations',
  'doubt',
  'id',
  'entry',
  'source',
  'seeAlso',
  'type',
  'lang',
]);
const HAS_MARKS = /[()[\]«»,;:=/]/;
const NOT_PROSE = new Set(['url', 'doi', 'shelfmark', 'classes', 'accessions', 'formerIds', 'differsFrom']);
const DATES = new Set(['date', 'accessed', 'effective', 'approved', 'expires', 'filed', 'published']);

/** Whether the entry's own section is typed or comes from its folder cannot be told, so it is left alone. */
const isInherited = (field: string, site: Site['above']): boolean => field === 'section' && site === undefined;

/** Checks every value of a record as typed, at any depth, by the name of its field. */
export function fieldFindings(record: Item, standard: Standard): Finding[] {
  const findings: Finding[] = [];
  const path: (string | number)[] = [];
  const report = (fault: Fault | undefined): void => {
    if (fault) findings.push({ ...fault, path: [...path] });
  };

  function visitText(text: string, site: Site): void {
    const fault = BY_FIELD.get(site.field)?.(text, site);
    report(fault);
    if (fault || NOT_PROSE.has(site.field)) return;
    for (const mixed of mixedScriptFaults(text)) report(mixed);
    if (standard.modernSpelling && /^ru\b/.test(record.lang ?? 'ru')) report(oldSpellingFault(text, standard));
    if (!HAS_MARKS.test(text)) return;
    report(bracketFault(text));
    report(strayMarkFault(text));
  }

  function visit(value: unknown, site: Site): void {
    if (typeof value === 'string') visitText(value, site);
    else if (Array.isArray(value)) {
      for (let index = 0; index < value.length; index++) {
        path.push(index);
        visit(value[index], site);
        path.pop();
      }
    } else if (typeof value !== 'object' || value === null) return;
    else if (DATES.has(site.field)) {
      report(dateFault(value as PartialDate) ?? dateAgainstYear(site.field, value as PartialDate, site.owner));
    } else visitFields(value, site);
  }

  function visitFields(owner: Item, above: Site['above']): void {
    for (const field in owner) {
      if (SKIPPED.has(field) || isInherited(field, above)) continue;
      path.push(field);
      visit(owner[field as keyof Item], { field, owner, above, standard });
      path.pop();
    }
  }

  visitFields(record, undefined);
  return findings;
}
