import { resolve } from 'node:path';
import type { Loaded } from '../../commands/project.js';
import type { NumberedEntry } from '../../model/bibliography.js';
import type { Content } from '../../model/content.js';
import { startOf, type Diagnostic } from '../../model/diagnostic.js';
import type { Entry } from '../../model/record/index.js';
import { getOrAdd, groupBy, lazy } from '../../text/collect.js';
import { shortName } from '../notices.js';
import { Refusal, type Ref } from '../protocol.js';
import { SectionTree } from './section-tree.js';
import { Transaction } from './transaction.js';

/** A copy that can cross to another thread. Origins cannot, because they hold functions. */
export const detached = <T>(value: T): T =>
  JSON.parse(JSON.stringify(value, (key, inner: unknown) => (key === 'origin' ? startOf('') : inner))) as T;

/** The errors that an entry can have and still be read. */
const ERRORS_OF_LINKS = new Set(['unknown-id', 'draft-link', 'loop', 'duplicate-id']);

/** One reading of the folder, and what is worked out from it on demand. */
export class View {
  readonly content: Content;
  readonly sections = lazy(() => new SectionTree(this.content, this.ordered()));
  /** The entries as typed, in the order of their numbers. Drafts and those with a broken link follow. */
  readonly ordered = lazy(() => {
    const numbered = this.loaded.proof.entries.flatMap(({ id, record }) => {
      const entry = this.byId().get(id);
      return entry?.origin === record.origin ? entry : [];
    });
    if (numbered.length === this.content.entries.length) return numbered;
    return [...new Set([...numbered, ...this.content.entries])];
  });
  /** The diagnostics of each entry. One that stands in no entry, or is an error in a record not read, has none. */
  readonly findings = lazy(() => groupBy(this.loaded.diagnostics, (diagnostic) => this.owner(diagnostic)));
  private readonly byId = lazy(() => new Map(this.content.entries.toReversed().map((entry) => [entry.id, entry])));
  private readonly byFile = lazy(() => groupBy(this.content.entries, ({ origin }) => origin.file));
  private readonly kept = new Map<string, unknown>();

  constructor(
    readonly folder: string,
    readonly loaded: Loaded,
  ) {
    this.content = loaded.content;
  }

  /** Works something out once for this reading. */
  once<Value>(name: string, compute: () => Value): Value {
    return getOrAdd(this.kept, name, compute) as Value;
  }

  /** For looking into the files. What is written to it is never saved. */
  files(): Transaction {
    return new Transaction(this.folder, this.content.settings.encoding);
  }

  withId(id: string): Entry | undefined {
    return this.byId().get(id) ?? this.byId().get(id.normalize('NFC'));
  }

  numbered({ id, origin }: Entry): NumberedEntry | undefined {
    const numbered = this.loaded.proof.entriesById.get(id);
    return numbered?.record.origin === origin ? numbered : undefined;
  }

  inFile(file: string): readonly Entry[] {
    return this.byFile().get(resolve(this.folder, file)) ?? [];
  }

  refOf({ id, origin }: Entry): Ref {
    return { id, file: shortName(this.folder, origin.file), line: origin.line };
  }

  /** An entry that was read is known by its id. One that was just saved has none in its `ref`, and is known by its place. */
  find({ id, file, line }: Ref): Entry | undefined {
    const neighbours = this.inFile(file);
    if (id === '') return neighbours.findLast(({ origin }) => origin.line <= line) ?? neighbours[0];
    const namesakes = neighbours.filter((entry) => entry.id === id);
    return namesakes.find(({ origin }) => origin.line === line) ?? namesakes[0] ?? this.withId(id);
  }

  get(ref: Ref): Entry {
    const entry = this.find(ref);
    if (!entry) throw new Refusal('entryGone');
    return entry;
  }

  private owner({ file, line, severity, code }: Diagnostic): Entry | undefined {
    if (severity === 'error' && !ERRORS_OF_LINKS.has(code)) return undefined;
    const entries = this.byFile().get(file) ?? [];
    let [low, high] = [0, entries.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((entries[middle]?.origin.line ?? 0) <= line) low = middle + 1;
      else high = middle;
    }
    return entries[low - 1];
  }
}
