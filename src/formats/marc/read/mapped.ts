import type { Person, RawMap } from '../../../model/record/index.js';
import { languageTag } from '../../../schema/index.js';
import type { MarcField } from '../tables.js';
import { mainScriptOf, scriptOfLanguage } from '../../../text/script.js';
import type { Fields } from '../../common/fields.js';
import type { MarcFields } from './record.js';

/** What the mapping of a flavour works on. */
export interface Source {
  readonly leader: string;
  readonly fields: MarcFields;
  readonly romanised: ReadonlyMap<MarcField, MarcField>;
}

/** A link from a record up to the set or the host that it is part of. */
export interface Parent {
  readonly kind: 'set' | 'host';
  /** Control numbers by which the other record may be known. */
  readonly ids: readonly string[];
  /** What the link itself says of it. For a host this includes the article's place. */
  readonly fields: RawMap;
  /** The volume's designation in the set. */
  readonly designation?: string | undefined;
}

/** One record in the fields of an entry, before records are joined. */
export interface Mapped {
  readonly fields: Fields;
  readonly ids: readonly string[];
  readonly parents: readonly Parent[];
  /** Paragraphs of plain text. */
  readonly summary: readonly string[];
}

/** The tags of MARC language codes, which older records run together: `engfre`. */
export const languagesOf = (codes: readonly string[]): string[] =>
  codes
    .flatMap((run) => run.toLowerCase().match(/[a-z]{3}/g) ?? [])
    .flatMap((code) => (/^(und|mul|zxx|mis|xxx)$/.test(code) ? [] : (languageTag(code) ?? [])));

/** The language of the text is that of the description only if the title is in its script, and not romanised. */
export function descriptionLanguage(codes: readonly string[], title: string): string | undefined {
  const script = mainScriptOf(title);
  return languagesOf(codes).find((lang) => script === undefined || scriptOfLanguage(lang) === script);
}

/** A person in the original script, found also under the romanised name. */
export function withRomanised(person: Person, twin: Person | undefined): Person {
  if (!twin) return person;
  const { dates = person.dates, qualifiers: _, ...variant } = twin;
  return { ...person, ...(dates && { dates }), variants: [variant] };
}
