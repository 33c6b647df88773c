import { getOrAdd } from '../../../text/collect.js';
import type { MarcField } from '../field.js';
import { peek, type Flavour } from './record.js';

/** A record's fields with the original script in place of its romanisation. */
export interface Scripts {
  readonly fields: readonly MarcField[];
  /** The romanised twin of each field that has one. */
  readonly romanised: ReadonlyMap<MarcField, MarcField>;
}

const isRomanised = ({ subfields }: MarcField): boolean =>
  !subfields.some(({ value }) => /[^\P{L}\p{Script=Latin}\p{Lm}]/u.test(value));

/** The tag that a field stands for and its number, from subfield $6: `880-01` and `245-01/(N`, or UNIMARC's `a01`. */
function linkOf(field: MarcField, flavour: Flavour): { tag: string; key: string } | undefined {
  const pattern = flavour === 'marc21' ? /^(\d{3})-(\d+)/ : /^([az])(\d\d)/;
  const [, other, number] = pattern.exec(peek(field, '6') ?? '') ?? [];
  if (!other || !number) return undefined;
  const tag = flavour === 'marc21' && field.tag === '880' ? other : field.tag;
  return { tag, key: `${tag}-${Number(number)}` };
}

/** Pairs each field with its other script: field 880 in MARC 21, a repeat with the same link number in UNIMARC. */
export function pairScripts(all: readonly MarcField[], flavour: Flavour): Scripts {
  const linked = new Map<string, MarcField[]>();
  for (const field of all) {
    const link = linkOf(field, flavour);
    if (link) getOrAdd(linked, link.key, () => []).push(field);
  }
  const romanised = new Map<MarcField, MarcField>();
  const replaced = new Map<MarcField, MarcField | undefined>();
  for (const [key, group] of linked) {
    const tag = key.slice(0, 3);
    const regular = group.find((field) => field.tag !== '880');
    const other = group.find((field) => field !== regular);
    // A field in the original script alone stands in where the record has no field with its tag.
    if (!regular && other && !all.some((field) => field.tag === tag || [field.tag, tag].sort().join() === '260,264'))
      replaced.set(other, { ...other, tag });
    if (!regular || !other || isRomanised(regular) === isRomanised(other)) continue;
    const [original, twin] = isRomanised(regular) ? [other, regular] : [regular, other];
    const preferred = { ...regular, subfields: original.subfields };
    replaced.set(regular, preferred).set(other, undefined);
    romanised.set(preferred, twin);
  }
  return { fields: all.flatMap((field) => (replaced.has(field) ? (replaced.get(field) ?? []) : field)), romanised };
}
