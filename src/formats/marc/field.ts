export interface Subfield {
  readonly code: string;
  readonly value: string;
  /** How many characters at its start the catalogue marks as not filing. */
  readonly skip?: number;
}

/** A control field has no indicators, and one subfield with no code. */
export interface MarcField {
  readonly tag: string;
  readonly indicators: string;
  readonly subfields: readonly Subfield[];
}

export const controlField = (tag: string, value: string): MarcField => ({
  tag,
  indicators: '',
  subfields: [{ code: '', value }],
});

export type Pair = readonly [code: string, value: string | undefined];

/** A data field of the pairs that have a value, or none. */
export function dataField(tag: string, indicators: string, ...pairs: readonly Pair[]): MarcField[] {
  const subfields = pairs.flatMap(([code, value]) => (value ? { code, value } : []));
  return subfields.length > 0 ? [{ tag, indicators, subfields }] : [];
}

/** A field as cataloguers write it: `650 #0 $a Snow $x Measurement`. A dollar sign in the text is `{dollar}`. */
export function fieldLine({ tag, indicators, subfields }: MarcField): string {
  const pieces = subfields.map(({ code, value }) => (code ? `$${code} ${value.replaceAll('$', '{dollar}')}` : value));
  return [tag, indicators.replaceAll(' ', '#'), ...pieces].filter(Boolean).join(' ');
}

/** The data field that `fieldLine` wrote. */
export function parseFieldLine(line: string): MarcField | undefined {
  const [, tag, indicators, rest] = /^(\d{3}) ([#\da-z]{2})( \$[a-z\d] .*)$/.exec(line) ?? [];
  if (!tag || !indicators || !rest) return undefined;
  const subfields = rest
    .split(' $')
    .slice(1)
    .map((piece) => ({ code: piece.charAt(0), value: piece.slice(2).replaceAll('{dollar}', '$') }));
  return { tag, indicators: indicators.replaceAll('#', ' '), subfields };
}
