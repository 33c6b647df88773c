import type { Surroundings } from '../describe/index.js';
import type { Description } from '../model/description.js';
import { Memo } from '../model/memo.js';
import type { Entry, Person } from '../model/record/index.js';
import { getOrAdd } from '../text/collect.js';
import type { Apparatus } from './apparatus.js';
import type { Said } from './divide.js';
import { fileEntry, type Filed } from './filed.js';

/** Describes each entry once for each setting that it stands in, and keeps the result between builds. */
export class Wording {
  /** The entries as they read under headings that say nothing of them. */
  readonly all: (entries: readonly Entry[]) => readonly Filed[];
  private readonly plain: (entry: Entry) => Filed;
  private readonly forms: (entry: Entry) => Map<string, Filed>;
  private readonly subject: string | undefined;

  /** `sourceNumbers` is empty unless hosts are cited by number. */
  constructor(
    private readonly apparatus: Apparatus,
    private readonly sourceNumbers: ReadonlyMap<string, number>,
  ) {
    const { memo, settings, points } = apparatus;
    const own = memo.kept('arrange.wording', [...sourceNumbers.keys()], () => new Memo());
    this.plain = own.cached('plain', (entry: Entry) => fileEntry(entry, this.surroundings(entry, {}), apparatus));
    this.all = (entries) => own.each('all', entries, this.plain);
    this.forms = own.cached('forms', () => new Map<string, Filed>());
    this.subject = settings.person && points.person(settings.person, settings.language).key;
  }

  /** The entry as it reads under headings that say this much. */
  filed(entry: Entry, { person, year }: Said = {}): Filed {
    if (person === undefined && year === undefined) return this.plain(entry);
    return getOrAdd(this.forms(entry), `${person} ${year}`, () =>
      fileEntry(entry, this.surroundings(entry, { person, year }), this.apparatus),
    );
  }

  /** The description with nothing left out. */
  alone(filed: Filed): Description {
    const { record } = filed;
    if (this.subject === undefined && this.sourceNumbers.size === 0) return this.filed(record).description;
    return getOrAdd(this.forms(record), 'alone', () => fileEntry(record, undefined, this.apparatus)).description;
  }

  private surroundings(entry: Entry, said: Said): Surroundings {
    const understood = [this.subject, said.person].filter((key) => key !== undefined);
    const isUnderstood = (person: Person): boolean =>
      understood.includes(this.apparatus.points.person(person, entry.lang).key);
    // A range or an estimate says more than the year above it does.
    const dating = said.year === undefined ? undefined : this.filed(entry).dating;
    return {
      ...(understood.length > 0 && { isUnderstood }),
      ...(dating?.kind === 'year' && !dating.isEstimated && { yearUnderstood: true }),
      ...(this.sourceNumbers.size > 0 && { sourceNumber: (id: string) => this.sourceNumbers.get(id) }),
    };
  }
}
