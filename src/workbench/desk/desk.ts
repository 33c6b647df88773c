import { existsSync } from 'node:fs';
import { Project, type Loaded } from '../../commands/project.js';
import type { Memo } from '../../model/memo.js';
import { isLitter } from '../../read/ignored.js';
import { Rebuilder } from '../../serve/rebuilder.js';
import { FolderWatcher } from '../../serve/watcher.js';
import { Refusal, type Language, type Saying } from '../protocol.js';
import { followMoves } from './addresses.js';
import { Journal } from './journal.js';
import type { FromDesk } from './messages.js';
import { prepareSearch } from './search.js';
import { Transaction } from './transaction.js';
import { detached, View } from './view.js';

/** What an action is given besides its input. */
export interface Call {
  readonly desk: Desk;
  readonly language: Language;
}

/** The open folder: its latest reading, which follows every change, and the record of what was done to it. */
export class Desk {
  readonly journal: Journal;
  readonly closing = new AbortController();
  /** The book and the other documents, as last made. */
  readonly documents = new Map<string, Promise<Uint8Array>>();
  private readonly project: Project;
  private readonly watcher: FolderWatcher;
  private readonly rebuilder: Rebuilder;
  private latest: View | undefined;
  private failure: { readonly cause: unknown } | undefined;
  private memo: Memo | undefined;
  /** When the latest reading began. */
  private readAt = 0;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    readonly folder: string,
    readonly tell: (news: FromDesk) => void,
  ) {
    this.journal = new Journal(folder);
    this.project = new Project({ content: folder }, true);
    this.watcher = new FolderWatcher([folder], isLitter, () => this.reread());
    this.rebuilder = new Rebuilder(
      () => this.read(),
      (cause) => (this.failure = { cause }),
    );
    this.reread();
  }

  reread(): void {
    this.rebuilder.request();
  }

  /** The folder as it is now; nothing if it does not exist yet. */
  async current(): Promise<View | undefined> {
    await this.rebuilder.settled();
    if (this.failure) throw this.failure.cause;
    return this.latest;
  }

  async view(): Promise<View> {
    const view = await this.current();
    if (!view) throw new Refusal('noFolder');
    return view;
  }

  async files(): Promise<Transaction> {
    return new Transaction(this.folder, (await this.current())?.content.settings.encoding);
  }

  /** Carries out one action that can be undone. It is written whole or not at all. */
  change<T>(label: Saying, work: (files: Transaction, view: View) => T | Promise<T>): Promise<T> {
    return this.write(label, async (files) => {
      const view = await this.view();
      const result = await work(files, view);
      followMoves(files, view);
      return result;
    });
  }

  /** As `change`, for what may also start the folder. */
  write<T>(label: Saying, work: (files: Transaction) => T | Promise<T>): Promise<T> {
    return this.inTurn(async () => {
      const attempt = async (files: Transaction): Promise<T> => work(files);
      let files = await this.files();
      let outcome = attempt(files);
      await outcome.catch(() => undefined);
      // The watcher may be late, or deaf on a network drive, and the work then went by lines that have since moved.
      if (files.hasChangedSince(this.readAt)) {
        this.reread();
        files = await this.files();
        outcome = attempt(files);
      }
      const result = await outcome;
      this.journal.record(label, files.commit());
      return result;
    });
  }

  /** Changes take turns, and each is followed by a reading, so that none works on what another has outdated. */
  inTurn<T>(work: () => T | Promise<T>): Promise<T> {
    const done = this.queue.then(work).finally(() => this.reread());
    this.queue = done.catch(() => undefined);
    return done;
  }

  async close(): Promise<void> {
    this.closing.abort();
    // A book that is being made must first close its browser.
    await Promise.allSettled([this.queue, ...this.documents.values()]);
    await this.rebuilder.close();
    this.watcher.close();
  }

  private async read(): Promise<void> {
    try {
      this.readAt = Date.now();
      // Every file is asked, whatever the watcher heard, since actions write by the lines of this reading.
      this.watcher.changes();
      this.latest = existsSync(this.folder) ? new View(this.folder, await this.project.load()) : undefined;
      this.failure = undefined;
      const view = this.latest;
      if (view) void prepareSearch(view, () => view === this.latest && !this.closing.signal.aborted);
      if (view) this.shareBasis(view.loaded);
    } finally {
      this.tell({ kind: 'read' });
    }
  }

  /** Sends what the entry being typed is set against. That is new only when the memo is. */
  private shareBasis({ memo, content }: Loaded): void {
    if (memo === this.memo) return;
    this.memo = memo;
    const { settings, names, sources, cslFiles = [] } = content;
    const shared = detached({ settings, names, sources, preface: [], sections: [], entries: [] });
    this.tell({ kind: 'basis', basis: { ...shared, cslFiles: new Map(detached([...cslFiles])) } });
  }
}
