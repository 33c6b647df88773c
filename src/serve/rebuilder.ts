const QUIET_MS = 10;
const LONGEST_WAIT_MS = 500;

/** Gathers a burst of changes into one run, and never runs two at once. A change aborts the run that it outdates. */
export class Rebuilder {
  private timer: NodeJS.Timeout | undefined;
  private waitingSince: number | undefined;
  private running: AbortController | undefined;
  private isClosed = false;
  private waiters: (() => void)[] = [];

  constructor(
    private readonly work: (signal: AbortSignal) => Promise<void>,
    private readonly onFailure: (cause: unknown) => void,
  ) {}

  request(): void {
    if (this.isClosed) return;
    this.running?.abort();
    this.waitingSince ??= Date.now();
    if (this.timer && Date.now() - this.waitingSince > LONGEST_WAIT_MS) return;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.run(), QUIET_MS);
  }

  /** Resolves once every change seen so far has been dealt with. */
  settled(): Promise<void> {
    if (!this.running && this.waitingSince === undefined) return Promise.resolve();
    return new Promise((resolve) => this.waiters.push(resolve));
  }

  async close(): Promise<void> {
    this.isClosed = true;
    clearTimeout(this.timer);
    this.waitingSince = undefined;
    this.running?.abort();
    if (!this.running) this.wake();
    await this.settled();
  }

  private async run(): Promise<void> {
    this.timer = undefined;
    if (this.running) return;
    this.waitingSince = undefined;
    const { signal } = (this.running = new AbortController());
    try {
      await this.work(signal);
    } catch (cause) {
      if (!signal.aborted) this.onFailure(cause);
    }
    this.running = undefined;
    if (this.waitingSince === undefined) this.wake();
    else this.request();
  }

  private wake(): void {
    for (const resolve of this.waiters.splice(0)) resolve();
  }
}
