import {
  changeEntries,
  entriesIn,
  entryAt,
  entryPlaces,
  insertEntry,
  isSame,
  unlessFaulty,
  type TypedEntry,
} from '../../edit/index.js';
import { openFile, type OpenFile } from '../../edit/save.js';
import { ContentError, placeName, positionOf, warning, type Diagnostic } from '../../model/diagnostic.js';
import type { Entry, Raw, RawMap } from '../../model/record/index.js';
import { isList, isMap } from '../../schema/index.js';
import { getOrAdd, groupBy } from '../../text/collect.js';
import type { Arrival, Known } from './arrival.js';
import type { Ledger, Row } from './ledger.js';
import { adopted, changesFor, comparableOfTyped, hasChanged, merged, type Clash, type Side } from './merge.js';

/** A file's new text, and the version that it replaces: empty for a new file. */
export interface Write {
  readonly file: string;
  readonly version: string;
  readonly text: string;
}

export interface FollowOptions {
  /** Takes into the entries what has changed at their source, and keeps what was changed here. */
  readonly update?: boolean;
  /** With `update`, the side that wins where both have changed. Without it, a clash is reported. */
  readonly prefer?: Side;
}

export const rowOf = ({ source, format, key, digest }: Arrival, id: string, fields = digest): Row => ({
  id,
  source,
  format,
  key,
  fields,
});

function shown(raw: Raw): string {
  const words = (value: Raw): string =>
    isList(value)
      ? value.map(words).join('; ')
      : isMap(value)
        ? Object.values(value).map(words).join(', ')
        : String(value ?? '');
  const text = words(raw).replace(/\s+/g, ' ');
  return raw === undefined ? '—' : `"${text.length > 300 ? `${text.slice(0, 300)}…` : text}"`;
}

function clashWarning({ path, ours, theirs, isKnown }: Clash, entry: Entry, arrival: Arrival): Diagnostic {
  const [field, place] = [path.join('.'), placeName(arrival.record.at)];
  const message = isKnown
    ? `"${field}" was changed both here and at ${place}, and yours is kept`
    : `"${field}" differs from ${place}, and no earlier import shows which side changed it, so yours is kept`;
  const remedy = `Here: ${shown(ours)}\nAt the source: ${shown(theirs)}\nMake them agree, or run again with --prefer here or --prefer source.`;
  const [nested, short] = [positionOf(entry.origin, path), positionOf(entry.origin, path.slice(-1))];
  return warning(nested.line === positionOf(entry.origin, []).line ? short : nested, {
    code: 'import-clash',
    message,
    remedy,
  });
}

interface Opened {
  readonly doc: OpenFile;
  /** Its entries by their lines. */
  readonly typed: ReadonlyMap<number, readonly TypedEntry[]>;
}

interface Edit {
  readonly arrival: Arrival;
  readonly entry: Entry;
  readonly changes: RawMap;
  /** Enters it in the ledger, once it is made. */
  readonly keep: () => void;
}

/** Brings the entries that were recognised, and their rows in the ledger, up to date. */
export class Follower {
  updated = 0;
  /** The sources with a difference that is neither taken nor settled. */
  readonly behind = new Set<string>();
  private readonly opened = new Map<string, Opened>();
  private readonly texts = new Map<string, string>();

  constructor(
    private readonly ledger: Ledger,
    private readonly options: FollowOptions,
    private readonly encoding: string | undefined,
    private readonly diagnostics: Diagnostic[],
  ) {}

  get writes(): Write[] {
    return [...this.texts].map(([file, text]) => ({ file, text, version: this.open(file).doc.version }));
  }

  private open(file: string): Opened {
    return getOrAdd(this.opened, file, () => {
      const doc = openFile(file, this.encoding);
      return { doc, typed: groupBy(unlessFaulty(() => entriesIn(doc)) ?? [], ({ line }) => line) };
    });
  }

  private typedOf({ origin }: Entry): RawMap {
    const { doc, typed } = this.open(origin.file);
    const [only, other] = typed.get(origin.line) ?? [];
    return (only && !other ? only : entryAt(doc, origin)).fields;
  }

  private keep(arrival: Arrival, { row }: Known, id: string, fields?: RawMap): void {
    if (row?.format === arrival.format) this.ledger.rows.delete(row);
    this.ledger.rows.add(rowOf(arrival, id, fields));
  }

  follow(arrivals: readonly Arrival[]): void {
    const { update, prefer } = this.options;
    const edits: Edit[] = [];
    const changed: Arrival[] = [];
    for (const arrival of arrivals) {
      const { known, fields: theirs } = arrival;
      if (!known) continue;
      const { entry, row } = known;
      const old = row?.format === arrival.format ? row.fields : undefined;
      // An entry that was deleted, or merged into another, takes no more changes.
      if (row && (!entry || entry.formerIds?.includes(row.id))) this.keep(arrival, known, row.id, old);
      else if (entry && isSame(old, arrival.digest)) this.keep(arrival, known, entry.id);
      else if (entry) {
        const typed = unlessFaulty(() => this.typedOf(entry)) ?? {};
        const ours = comparableOfTyped(typed) ?? {};
        const base = old ?? adopted(ours, theirs);
        if (!update) {
          if (hasChanged(base, theirs)) changed.push(arrival);
          this.behind.add(arrival.source);
          this.keep(arrival, known, entry.id, base);
          continue;
        }
        const result = merged(base, ours, theirs, prefer);
        for (const clash of result.clashes) this.diagnostics.push(clashWarning(clash, entry, arrival));
        if (result.clashes.length > 0) this.behind.add(arrival.source);
        const keep = (): void => this.keep(arrival, known, entry.id, result.base);
        if (isSame(ours, result.fields)) keep();
        else edits.push({ arrival, entry, changes: changesFor(typed, ours, result.fields), keep });
      }
    }
    for (const [file, own] of groupBy(edits, ({ entry }) => entry.origin.file)) this.apply(file, own);
    this.reportChanged(changed);
  }

  /** Makes all of a file's edits at once, or failing that the ones that can be made. */
  private apply(file: string, edits: readonly Edit[]): void {
    const withEdits = (some: readonly Edit[]): string =>
      changeEntries(
        this.open(file).doc,
        some.map(({ entry, changes }) => ({ at: entry.origin, changes })),
      );
    const text = unlessFaulty(() => withEdits(edits));
    const possible =
      text === undefined ? edits.filter((edit) => this.succeeds(edit.arrival, () => withEdits([edit]))) : edits;
    this.texts.set(file, text ?? withEdits(possible));
    for (const { keep } of possible) keep();
    this.updated += possible.length;
  }

  private succeeds({ source }: Arrival, edit: () => unknown): boolean {
    try {
      edit();
      return true;
    } catch (cause) {
      if (!(cause instanceof ContentError)) throw cause;
      this.diagnostics.push(...cause.diagnostics);
      this.behind.add(source);
      return false;
    }
  }

  private reportChanged(changed: readonly Arrival[]): void {
    for (const own of groupBy(changed, ({ source }) => source).values()) {
      const [first] = own;
      if (!first?.known?.entry) continue;
      const place = placeName(first.known.entry.origin);
      const message =
        own.length === 1
          ? `this record is the same as ${place} but for some fields, and was not written again`
          : `this record is the same as ${place} but for some fields; such records (${own.length}) were not written again`;
      const remedy = 'To take what changed at the source and keep what you changed here, run again with --update.';
      this.diagnostics.push(warning(first.record.at, { code: 'import-changed', message, remedy }));
    }
  }

  /** Reports the entries whose records are no longer at their source. None is deleted. */
  reportGone(source: string, gone: readonly Known[], isMost: boolean): void {
    const here: Entry[] = [];
    for (const { entry, row } of gone) {
      if (!row) continue;
      this.ledger.rows.delete(row);
      if (!entry || entry.id !== row.id || (this.options.prefer === 'here' && !isMost)) continue;
      this.ledger.rows.add({ ...row, source });
      here.push(entry);
    }
    if (here.length > 0) this.behind.add(source);
    for (const { origin } of isMost ? here.slice(0, 1) : here) {
      const problem = isMost
        ? {
            code: 'import-deleted',
            message: `most of the records imported earlier (${here.length}), this among them, are not in ${source}`,
            remedy: 'If the export was only a part, nothing need be done. No entry was deleted.',
          }
        : {
            code: 'import-deleted',
            message: `this record is no longer in ${source}, and is kept here`,
            remedy: 'Delete the entry, or to keep it as your own, run again with --prefer here.',
          };
      this.diagnostics.push(warning(origin, problem));
    }
  }

  /** Puts a record of an arranged list beside an entry. Call it from the foot of a file upwards. */
  insert(fields: RawMap, beside: Entry, isAfter: boolean): boolean {
    const { doc, typed } = this.open(beside.origin.file);
    const now = { ...doc, text: this.texts.get(doc.file) ?? doc.text };
    const index = [...typed.keys()].indexOf(beside.origin.line);
    const placed = unlessFaulty(() => {
      const at = entryPlaces(now)[index];
      return at && insertEntry(now, isAfter ? { after: at } : { before: at }, fields);
    });
    if (placed) this.texts.set(doc.file, placed.text);
    return placed !== undefined;
  }
}
