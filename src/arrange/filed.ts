import type { Surroundings } from '../describe/index.js';
import type { Description } from '../model/description.js';
import { findSpan, plainText, type Part } from '../model/part.js';
import { named, ROLES, type Entry, type Person, type Role } from '../model/record/index.js';
import { unmarked } from '../text/markup.js';
import { familyOf } from '../names/order.js';
import { guessLanguage, primaryLanguage } from '../text/script.js';
import { datingOf, type Dating } from '../text/year.js';
import type { Apparatus } from './apparatus.js';
import type { FilingKey } from './filing.js';
import { formKey, type Form } from './forms.js';

/** An entry as one list prints it, with what it files by. */
export interface Filed {
  readonly record: Entry;
  readonly description: Description;
  /** The heading as printed; empty for an entry under its title. */
  readonly headingText: string;
  /** The persons in the heading. */
  readonly persons: readonly Person[];
  /** Keeps apart two headings that file alike, as those of namesakes do. */
  readonly identity: string;
  /** The key of what is printed first. */
  readonly heading: FilingKey;
  /** The key of the first name alone, where a heading has several. */
  readonly lead: FilingKey;
  readonly title: FilingKey;
  readonly dating: Dating | undefined;
}

/** The paragraph that holds the title: on a card, the one after the heading. */
const openingOf = (description: Description): readonly Part[] =>
  description.find(({ kind }) => kind !== 'heading')?.children ?? [];

/** What a description opens with, after any star or bracket. */
function firstElement(parts: readonly Part[]): Part | undefined {
  for (const part of parts) {
    if (typeof part === 'string' ? /[\p{L}\p{N}]/u.test(part) : part.tag === 'heading' || part.tag === 'title') {
      return part;
    }
    const inner = typeof part === 'string' ? undefined : firstElement(part.children);
    if (inner) return inner;
  }
  return undefined;
}

/** The heading that a description opens with, if any. A host further on may have one of its own. */
export function headingOf(description: Description): string {
  const first = firstElement(description[0]?.children ?? []);
  return typeof first === 'object' && first.tag === 'heading' ? plainText(first) : '';
}

/** The role whose persons head the entry, when any do. */
export const leadingRole = ({ heading }: Entry): Role => ROLES.find((role) => role === heading) ?? 'author';

/** A style may enter a review under the work reviewed, and a collection under its first author. */
function personsIn(heading: string, entry: Entry): Person[] {
  const { reviewOf, abstractOf, works, patent } = entry;
  const lists = [entry[leadingRole(entry)], reviewOf?.author, abstractOf?.author, works?.[0]?.author, patent?.inventor];
  if (!heading || (entry.heading && entry.heading !== leadingRole(entry))) return [];
  const text = heading.toLowerCase();
  for (const list of [...lists, entry.composer, entry.compiler]) {
    let from = 0;
    const found = named(list).filter((person) => {
      const family = unmarked(familyOf(person)).toLowerCase();
      const at = text.indexOf(family, from);
      if (at >= 0) from = at + family.length;
      return at >= 0;
    });
    if (found.length > 0) return found;
  }
  return [];
}

/** An entry files as it is printed, so a `sortAs` in `_names.yaml` holds for the preferred form and not for variants. */
function listedSortAs(form: Form, { authorities }: Apparatus): string | undefined {
  const established = authorities.find(form);
  if (!established || formKey(established.form) !== formKey(form)) return undefined;
  return established.form.kind === 'name' ? established.form.person.sortAs : established.item.sortAs;
}

function headingKeys(
  text: string,
  persons: readonly Person[],
  entry: Entry,
  apparatus: Apparatus,
): [FilingKey, ...FilingKey[]] {
  const { describer, filing, points } = apparatus;
  const { lang } = entry;
  const [first, ...rest] = persons.map((person) => {
    const sortAs = person.sortAs ?? listedSortAs({ kind: 'name', person }, apparatus);
    const heading = unmarked(describer.personHeading(person, lang));
    return points.nameFiling(sortAs === undefined ? person : { ...person, sortAs }, heading, lang);
  });
  if (first) return [first, ...rest];
  const body = (entry.heading ?? 'body') === 'body' ? entry.body?.[0] : undefined;
  const sortAs = body && listedSortAs({ kind: 'body', body }, apparatus);
  if (sortAs !== undefined) return [filing.typed(sortAs, lang)];
  return [entry.heading === 'territory' ? filing.term(text, lang) : filing.title(text, lang)];
}

/** An entry that keeps its own wording files by its fields, where they hold what that wording opens with. */
function opensWithAuthor({ verbatim, title, author }: Entry): boolean {
  const [first] = verbatim && title ? named(author) : [];
  return (
    first !== undefined &&
    unmarked(verbatim ?? '')
      .toLowerCase()
      .startsWith(unmarked(familyOf(first)).toLowerCase())
  );
}

export function fileEntry(record: Entry, surroundings: Surroundings | undefined, apparatus: Apparatus): Filed {
  const { describer, filing, points } = apparatus;
  const description = describer.describe(record, surroundings);
  if (opensWithAuthor(record)) {
    return {
      ...fileEntry({ ...record, verbatim: undefined }, surroundings, apparatus),
      record,
      description,
      headingText: '',
    };
  }
  const opening = openingOf(description);
  const titleText = plainText(findSpan(opening, 'title') ?? opening);
  const headingText = headingOf(description);
  const persons = personsIn(headingText, record);
  const typed = record.sortAs === undefined ? undefined : filing.typed(record.sortAs, record.lang);
  // Arabic is mostly described in transcription, where the script says nothing of the language.
  const titleLang = primaryLanguage(record.lang) === 'ar' ? record.lang : guessLanguage(titleText, record.lang);
  const title = (headingText ? undefined : typed) ?? filing.title(titleText, titleLang);
  const keys =
    typed || !headingText ? ([typed ?? title] as const) : headingKeys(headingText, persons, record, apparatus);
  const namesakes = persons.map((person) => {
    const isParticular = person.id !== undefined || person.dates !== undefined;
    return isParticular ? points.person(person, record.lang).heading : '';
  });
  return {
    record,
    description,
    headingText,
    persons,
    identity: typed || !headingText ? '' : [headingText.toLowerCase().replace(/[[\]«»„“”"]/g, ''), ...namesakes].join(),
    heading: filing.joined(keys),
    lead: keys[0],
    title,
    dating: datingOf(record),
  };
}
