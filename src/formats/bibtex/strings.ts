import { LIMITS } from '../../model/limits.js';
import { getOrAdd } from '../../text/collect.js';
import { ExpansionExceeded, type Budget } from './budget.js';
import type { BibRecord, Value } from './parse.js';

const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const BUILT_IN = new Map(
  MONTHS.flatMap((month) => [month.slice(0, 3), month].map((name) => [name.toLowerCase(), month])),
);

interface Definition {
  readonly record: BibRecord;
  readonly value: Value;
  text?: string;
}

/** The `@string` abbreviations of all the files, in whatever order the files are named. */
export class Strings {
  private readonly definitions = new Map<string, Definition[]>();

  constructor(
    records: readonly BibRecord[],
    private readonly budget: Budget,
  ) {
    for (const record of records.filter(({ type }) => type === 'string')) {
      for (const [name, value] of record.fields) getOrAdd(this.definitions, name, () => []).push({ record, value });
    }
  }

  /** A value's text. An abbreviation that nothing defines stands for itself, and `unknown` hears of it. */
  expand(value: Value, user: BibRecord, unknown: (name: string) => void, trail: readonly Definition[] = []): string {
    if (trail.length > LIMITS.nesting) throw new ExpansionExceeded();
    let text = '';
    for (const piece of value) {
      if (typeof piece === 'string') text += piece;
      else this.budget.spend((text += this.meaning(piece.macro, user, unknown, trail)).length);
    }
    return text;
  }

  private meaning(
    name: string,
    user: BibRecord,
    unknown: (name: string) => void,
    trail: readonly Definition[],
  ): string {
    const all = this.definitions.get(name.toLowerCase()) ?? [];
    // The last definition above its user counts, as in BibTeX; failing that, one from below or from another file.
    const found =
      all.findLast(
        (each) => each.record.file === user.file && each.record.line <= user.line && !trail.includes(each),
      ) ?? all.findLast((each) => !trail.includes(each));
    if (found) return (found.text ??= this.expand(found.value, found.record, unknown, [...trail, found]));
    if (!BUILT_IN.has(name.toLowerCase())) unknown(name);
    return BUILT_IN.get(name.toLowerCase()) ?? name;
  }
}
