import type { Entry, RawMap } from '../../model/record/index.js';
import { lazy } from '../../text/collect.js';
import type { Row } from './ledger.js';
import { profileOf } from './likeness.js';
import { comparable, digestOf } from './merge.js';
import type { Incoming } from './records.js';

/** A record that has just been read, and where from. */
export class Arrival {
  readonly fields: RawMap;
  readonly digest: RawMap;
  readonly key: string | undefined;
  readonly profile = lazy(() => profileOf(this.record.entry));
  /** What it was recognised as. */
  known?: Known;

  constructor(
    readonly record: Incoming,
    readonly source: string,
    readonly format: string,
  ) {
    this.fields = comparable(record.fields);
    this.digest = digestOf(this.fields);
    this.key = record.draft.sourceId ?? record.fields.id;
  }
}

/** An entry here, a row of the ledger, or both. A row alone is of an entry that was deleted or given another id. */
export interface Known {
  entry: Entry | undefined;
  readonly row?: Row;
}

// Zotero's keys are random, so no two libraries share one.
export const isUniversal = (key: string): boolean => /^(?=.*[A-Z])[2-9A-NP-Z]{8}$/.test(key);
