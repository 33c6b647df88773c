import type { MarcField } from '../field.js';

// A field of ISO 2709 holds 9,999 bytes, and a catalogue that loads MARCXML turns it into that.
const MOST_BYTES = 9000;

/** Where a long text may be cut: between contents, inside a word of JSON, whose spaces count, and else at a space. */
const JOINTS: Readonly<Record<string, readonly [RegExp, string]>> = {
  505: [/ -- /, ' -- '],
  887: [/(?<=\S)(?=[^\s\p{M}])/u, ''],
};

/** A field as several of its kind, if its first subfield is too long for one. */
export function divided(field: MarcField): MarcField[] {
  const {
    tag,
    indicators,
    subfields: [first, ...rest],
  } = field;
  if (!first || !/^5|^887/.test(tag) || Buffer.byteLength(first.value) <= MOST_BYTES) return [field];
  const [joint, mark] = JOINTS[tag] ?? [/ /, ' '];
  const runs: string[][] = [];
  let bytes = Infinity;
  for (const piece of first.value.split(joint)) {
    const size = Buffer.byteLength(piece + mark);
    if ((bytes += size) > MOST_BYTES) {
      runs.push([]);
      bytes = size;
    }
    runs.at(-1)?.push(piece);
  }
  return runs.map((run, index) => ({
    tag,
    // First indicator 8 keeps a catalogue from opening each further piece with "Contents:".
    indicators: index > 0 && /^5(?:05|20)/.test(tag) ? `8${indicators.charAt(1)}` : indicators,
    subfields: [{ code: first.code, value: run.join(mark) }, ...rest],
  }));
}
