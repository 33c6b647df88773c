import type { Describer } from '../describe/index.js';
import type { Body, Person } from '../model/record/index.js';
import { byCodePoint, getOrAdd } from '../text/collect.js';
import { unmarked } from '../text/markup.js';
import { bareQualifiers, familyOf } from '../names/order.js';
import { parsePerson } from '../names/read.js';
import { guessLanguage } from '../text/script.js';
import { withoutArabicArticle } from '../text/articles.js';
import type { Authorities, Established } from './authorities.js';
import type { Filing, FilingKey } from './filing.js';
import { folded, forenamesOf, personKey, typedKey, unitTexts, type Form, type TermKind } from './forms.js';

/** A heading under which entries are gathered: in an index, in a section or on a card. */
export interface AccessPoint {
  /** The same for every form of one heading. */
  readonly key: string;
  readonly heading: string;
  /** Printed in place of `heading` when another access point has the same one. */
  readonly fuller?: string;
  readonly lang: string;
  readonly filing: FilingKey;
  /** Whether `filing` comes from a `sortAs`. */
  readonly isFiledAsTyped?: boolean;
  /** Forms that get a "see" reference to this one. */
  readonly variants?: readonly AccessPath[];
  /** Targets of "see also" references. A function, because they may lead back here. */
  readonly related?: () => readonly AccessPath[];
}

/** A heading and its subheadings. */
export type AccessPath = readonly AccessPoint[];

type Worded = Pick<AccessPoint, 'heading' | 'isFiledAsTyped'>;

const isCapitals = ({ heading }: Worded): boolean => !/\p{Ll}/u.test(heading);

/** Of two forms of one heading, the one to print. Neither the order of files nor that of entries decides. */
export function preferred<Point extends Worded>(a: Point, b: Point): Point {
  if (a === b) return a;
  const order =
    Number(b.isFiledAsTyped ?? false) - Number(a.isFiledAsTyped ?? false) ||
    Number(isCapitals(a)) - Number(isCapitals(b)) ||
    b.heading.length - a.heading.length ||
    byCodePoint(a.heading, b.heading);
  return order <= 0 ? a : b;
}

/** Returns a function that words each of these access points so that no two read alike. */
export function distinctHeadings<Point extends Pick<AccessPoint, 'heading' | 'fuller'>>(
  points: readonly Point[],
): (point: Point) => string {
  if (points.every(({ fuller }) => fuller === undefined)) return ({ heading }) => heading;
  const firsts = new Map<string, Point>();
  const alike = new Set<Point>();
  for (const point of points) {
    const first = getOrAdd(firsts, point.heading.toLowerCase().replace(/[[\]«»„“”".,]/g, ''), () => point);
    if (first !== point) alike.add(first).add(point);
  }
  return (point) => (point.fuller !== undefined && alike.has(point) ? point.fuller : point.heading);
}

// An article is part of a place name, as in La Paz.
const FILED_AS = { body: 'title', periodical: 'title', subject: 'subject', locality: 'term' } as const;

/** Turns the names and terms of records into access points, by way of `_names.yaml`. Each form is worded once. */
export class AccessPoints {
  private readonly paths = new Map<string, AccessPath>();

  constructor(
    private readonly describer: Describer,
    private readonly filing: Filing,
    private readonly authorities: Authorities,
  ) {}

  person(person: Person, lang: string): AccessPoint {
    const key = lang + typedKey(person);
    return getOrAdd(this.paths, key, () => this.resolve({ kind: 'name', person }, lang))[0] as AccessPoint;
  }

  body(body: Body, lang: string): AccessPath {
    return this.of({ kind: 'body', body }, lang);
  }

  term(kind: TermKind, steps: readonly string[], lang: string): AccessPath {
    return this.of({ kind, steps }, lang);
  }

  /** A title. `author` tells it from an equal one. */
  title(text: string, lang: string, author?: Pick<AccessPoint, 'key' | 'heading'>): AccessPoint {
    const heading = unmarked(text);
    const own = guessLanguage(heading, lang);
    return {
      key: `${folded(heading)}\n${author?.key ?? ''}`,
      heading,
      fuller: author && `${heading} (${author.heading})`,
      lang: own,
      filing: this.filing.title(heading, own),
    };
  }

  /** The key of a person's heading as printed: the surname files first, so `Иванов Я.` precedes `Иванов-Разумник`. */
  nameFiling(person: Person, heading: string, lang: string): FilingKey {
    if (person.sortAs !== undefined) {
      const typed = parsePerson(person.sortAs);
      return this.filing.name([familyOf(typed), forenamesOf(typed)], lang);
    }
    if (person.family === undefined) return this.filing.term(withoutArabicArticle(heading), lang);
    const start = heading.toLowerCase().indexOf(person.family.toLowerCase());
    const end = start < 0 ? heading.length : start + person.family.length;
    return this.filing.name([withoutArabicArticle(heading.slice(0, end)), heading.slice(end)], lang);
  }

  of(form: Form, lang: string): AccessPath {
    return getOrAdd(this.paths, lang + JSON.stringify(form), () => this.resolve(form, lang));
  }

  private resolve(form: Form, lang: string): AccessPath {
    const established = this.authorities.find(form);
    const path = this.worded(established?.form ?? form, lang);
    const last = path.at(-1);
    if (!last) return path;
    const above = established ? undefined : parentOf(form);
    const outer = above ? this.of(above, lang) : path.slice(0, -1);
    const variants = [...(established?.variants ?? []), ...ownVariants(form)].map((other) => this.worded(other, lang));
    if (!established && variants.length === 0) return above ? outer.concat(last) : path;
    return [...outer, { ...last, variants, ...(established && this.settled(established, last)) }];
  }

  private settled({ item, form, related }: Established, { lang }: AccessPoint): Partial<AccessPoint> {
    const sortAs = form.kind === 'name' ? undefined : item.sortAs;
    return {
      related: () => related.map((other) => this.of(other, lang)),
      ...(sortAs !== undefined && { filing: this.filing.typed(sortAs, lang), isFiledAsTyped: true }),
    };
  }

  /** A form's own words, whatever `_names.yaml` says of it. */
  private worded(form: Form, around: string): AccessPath {
    if (form.kind === 'name') return [this.wordedPerson(form.person, guessLanguage(familyOf(form.person), around))];
    const texts = form.kind === 'body' ? unitTexts(form.body) : form.steps;
    return texts.map((text, index) => {
      const lang = guessLanguage(text, around);
      const units = form.kind === 'body' ? form.body.units.slice(index, index + 1) : undefined;
      const heading = unmarked(units ? this.describer.bodyHeading({ units }, lang) : text);
      return { key: folded(text), heading, lang, filing: this.filing[FILED_AS[form.kind]](heading, lang) };
    });
  }

  private wordedPerson(person: Person, lang: string): AccessPoint {
    const word = (form: Person): string => {
      const name = unmarked(this.describer.personHeading(form, lang));
      const dates = person.dates?.replace(/\s*[-–—]\s*/, this.describer.rangeDash);
      const details = [...bareQualifiers(person), ...(dates === undefined ? [] : [dates])];
      const missing = details.filter((detail) => !folded(name).includes(folded(detail)));
      return missing.length > 0 ? `${name} (${missing.join(', ')})` : name;
    };
    const heading = word(person);
    const hasForename = /\p{L}{2}(?![\p{L}.])/u.test(person.given ?? '') && person.initials === undefined;
    return {
      key: personKey(person),
      heading,
      fuller: hasForename ? word({ ...person, keepGiven: true }) : undefined,
      lang,
      filing: this.nameFiling(person, heading, lang),
      isFiledAsTyped: person.sortAs !== undefined,
    };
  }
}

function parentOf(form: Form): Form | undefined {
  if (form.kind === 'name') return undefined;
  if (form.kind !== 'body') return form.steps.length > 1 ? { ...form, steps: form.steps.slice(0, -1) } : undefined;
  return form.body.units.length > 1 ? { ...form, body: { units: form.body.units.slice(0, -1) } } : undefined;
}

/** Other spellings and pseudonyms need a reference (1970 rules, §§ 15.1, 19.1); a rank before the same name does not. */
function ownVariants(form: Form): Form[] {
  if (form.kind !== 'name') return [];
  const { variants = [], printed } = form.person;
  const family = ` ${folded(familyOf(form.person))} `;
  const differs = printed !== undefined && !` ${folded(printed)} `.includes(family);
  return [...variants, ...(differs ? [parsePerson(printed)] : [])].map((person) => ({ kind: 'name', person }));
}
