import type { Source } from '../model/content.js';
import { error, placeName, positionOf, type Diagnostic, type Position, type Problem } from '../model/diagnostic.js';
import type { Keyed, Memo } from '../model/memo.js';
import type { Entry } from '../model/record/index.js';
import { nearest } from '../text/suggest.js';

export interface Linkable {
  readonly entries: readonly Entry[];
  readonly sources: readonly Source[];
  /** Entries that are left out, so that a link to one can say why it fails. */
  readonly drafts?: readonly Entry[];
  /** The ids of records that could not be read. */
  readonly unreadIds?: readonly string[];
}

export const isEntry = (record: Entry | Source): record is Entry => 'annotation' in record;

// Each suggestion reads every id, so a flood of unknown ones goes without.
const MOST_SUGGESTIONS = 100;

const stemOf = (file: string): string => file.replace(/^.*[/\\]|\.[^.]*$/g, '').normalize('NFC');

/** Finds records by id, and explains why an id leads nowhere. */
export class Ids {
  private readonly records: Keyed<Entry | Source>;
  private readonly suggestions = new Map<string, string | undefined>();
  private readonly unread: ReadonlySet<string>;

  /** `diagnostics` holds the faults of reading: a link to a record that has one is not a second fault. */
  constructor(
    private readonly linkable: Linkable,
    private readonly diagnostics: Diagnostic[],
    memo: Memo,
  ) {
    const faulty = diagnostics.filter(({ severity }) => severity === 'error').map(({ file }) => stemOf(file));
    this.unread = new Set([...faulty, ...(linkable.unreadIds ?? [])]);
    this.records = memo.keyed('link.ids', [...linkable.sources, ...linkable.entries], ({ id }) => id);
    for (const record of this.records.repeats()) this.reportRepeat(record);
  }

  /** The record with this id, if any, with nothing reported. */
  get(id: string): Entry | Source | undefined {
    return this.records.get(id) ?? this.records.get(id.normalize('NFC'));
  }

  /** The entry that a link names. Returns nothing after reporting why there is none. */
  entry(id: string, at: () => Position): Entry | undefined {
    const found = this.get(id);
    if (found && isEntry(found)) return found;
    if (!found) return this.missing(id, 'entry', at());
    return this.report(at(), {
      code: 'unknown-id',
      message: `"${id}" is the source at ${placeName(found.origin)}, not an entry`,
      remedy: 'Name an entry here. A shared source can only be cited with "source".',
    });
  }

  /** The shared source or the entry that a host names. */
  host(id: string, at: () => Position): Entry | Source | undefined {
    return this.get(id) ?? (this.unread.has('_sources') ? undefined : this.missing(id, 'source or entry', at()));
  }

  private reportRepeat(record: Entry | Source): void {
    const first = this.records.get(record.id) ?? record;
    this.report(positionOf(record.origin, ['id']), {
      code: 'duplicate-id',
      message: `the id "${record.id}" is also used at ${placeName(positionOf(first.origin, ['id']))}`,
      remedy: 'Give one of them another "id". An entry with no "id" of its own takes the name of its file.',
    });
  }

  private missing(id: string, kind: string, at: Position): undefined {
    const draft = this.linkable.drafts?.find((entry) => entry.id === id);
    if (draft) {
      return this.report(at, {
        code: 'draft-link',
        message: `"${id}" is a draft (${placeName(draft.origin)}), so nothing can point at it`,
        remedy: 'Remove "draft" from that entry, or remove this link.',
      });
    }
    if (this.unread.has(id)) return undefined;
    if (!this.suggestions.has(id) && this.suggestions.size < MOST_SUGGESTIONS) {
      this.suggestions.set(id, nearest(id, this.records.keys()));
    }
    const guess = this.records.get(this.suggestions.get(id) ?? '');
    const advice = guess ? `Did you mean "${guess.id}" (${placeName(guess.origin)})? ` : '';
    const caution = this.unread.size > 0 ? ' If the record is there but has an error of its own, mend that first.' : '';
    return this.report(at, {
      code: 'unknown-id',
      message: `no ${kind} has the id "${id}"`,
      remedy: `${advice}An entry's id is its "id" field, or else the name of its file.${caution}`,
    });
  }

  private report(at: Position, problem: Problem): undefined {
    this.diagnostics.push(error(at, problem));
    return undefined;
  }
}
