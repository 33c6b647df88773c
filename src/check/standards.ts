/** The elements whose absence can be told from a record. */
export type Element =
  | 'place'
  | 'year'
  | 'numbering'
  | 'requirements'
  | 'address'
  | 'accessed'
  | 'hostPlace'
  | 'hostYear'
  | 'hostIssue'
  | 'hostDay'
  | 'hostPages';

/** What one set of cataloguing rules demands, each demand with its clause. */
export interface Standard {
  /** Absent for a style that is not listed here. */
  readonly name?: string;
  /** An empty clause marks an element that the standard passes over, but without which the item cannot be found. */
  readonly requires: Readonly<Partial<Record<Element, string>>>;
  /** The clause that forbids "no date" and asks for an estimate. */
  readonly estimatedYear?: string;
  /** The clause that asks for Arabic figures in the numbers of volumes and issues, where the style does not convert them itself. */
  readonly arabicNumbers?: string;
  /** The clause that asks for modern Russian spelling. */
  readonly modernSpelling?: string;
}

const PART = { hostYear: '', hostIssue: '', hostDay: '', hostPages: '' };

// Publisher and extent are nowhere demanded: a list may leave them out, and the styles mark an unknown publisher.
const STANDARDS: Readonly<Record<string, Standard>> = {
  'ussr-1970': {
    name: 'the 1970 rules',
    modernSpelling: '§ 5.1',
    requires: {
      place: '§ 33',
      year: '§§ 41-42',
      hostPlace: '§ 107',
      hostYear: '§§ 104-107',
      hostIssue: '§ 105',
      hostDay: '§ 104',
      hostPages: '§§ 105, 107',
    },
  },
  'georgia-1954': {
    name: 'the 1954 rules',
    modernSpelling: '§§ 10-12',
    requires: {
      place: '§§ 21-25',
      year: '§§ 21-25',
      hostPlace: '§ 117',
      hostYear: '§ 117',
      hostIssue: '§ 117',
      hostDay: '§ 117',
      hostPages: '§ 117',
    },
  },
  'georgia-2009': {
    name: 'the 2009 manual',
    requires: { ...PART, place: 'ch. 15', year: 'ch. 15', requirements: 'ch. 18' },
    estimatedYear: 'ch. 15',
    arabicNumbers: 'ch. 10',
  },
  isbd: {
    name: 'ISBD',
    requires: { ...PART, place: '4.1', year: '4.4', numbering: 'area 3' },
    estimatedYear: '4.4',
  },
  'isbd-g': {
    name: 'ISBD(G)',
    requires: { ...PART, place: '4.1', year: '4.4' },
    estimatedYear: '4.4',
  },
  'gost-2003': {
    name: 'GOST 7.1-2003',
    requires: {
      place: '5.5.2',
      year: '5.5.5',
      hostPlace: '7.3',
      hostYear: '7.5',
      hostIssue: '7.5.2',
      hostDay: '7.5.2',
      hostPages: '7.5',
    },
    estimatedYear: '5.5.5.3',
  },
  'gost-2018': {
    name: 'GOST R 7.0.100-2018',
    requires: {
      place: '5.5.3',
      year: '5.5.5',
      address: '5.8.3',
      accessed: '5.8.3',
      hostPlace: '7.3',
      hostYear: '7.6',
      hostIssue: '7.6.2',
      hostDay: '7.6.2',
      hostPages: '7.6',
    },
    estimatedYear: '5.5.5.4',
  },
};

const ANY_STANDARD: Standard = { requires: { ...PART, place: '', year: '' } };

export const standardOf = (style: string): Standard =>
  (Object.hasOwn(STANDARDS, style) ? STANDARDS[style] : undefined) ?? ANY_STANDARD;

/** ` (GOST 7.1-2003, 5.5.2; 5.5.5)`, or nothing when there is no clause to cite. */
export function citation({ name }: Standard, ...clauses: readonly string[]): string {
  const cited = [...new Set(clauses)].filter(Boolean);
  return name && cited.length > 0 ? ` (${name}, ${cited.join('; ')})` : '';
}
