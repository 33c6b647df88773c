import { once } from 'node:events';
import { pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';
import { packagePath } from '../../read/package-files.js';
import type { Internal } from '../desk/actions.js';
import type { FromDesk, ToDesk } from '../desk/messages.js';
import type { Language, Reply } from '../protocol.js';

type Tidings = Exclude<FromDesk, { kind: 'reply' }>;

/** The way to the thread that holds the folder. Reading it takes a while, and typing must not wait for that. */
export class DeskLink {
  private readonly worker: Worker;
  private readonly waiting = new Map<number, (reply: Reply) => void>();
  private tickets = 0;
  private ended: Reply | undefined;

  constructor(folder: string, onNews: (news: Tidings) => void) {
    // A program's own flags, such as --input-type, would keep the thread from starting.
    const options = { workerData: folder, execArgv: [] };
    this.worker = new Worker(pathToFileURL(packagePath('dist/workbench/desk/thread.js')), options);
    this.worker.on('message', (message: FromDesk) => {
      if (message.kind !== 'reply') return onNews(message);
      this.waiting.get(message.ticket)?.(message.reply);
      this.waiting.delete(message.ticket);
    });
    this.worker.on('error', ({ message }: Error) => this.end(message)).on('exit', () => this.end('it has stopped'));
  }

  /** One of the page's actions. */
  ask(name: string, input: unknown, language: Language): Promise<Reply> {
    return this.send({ name, input, language, isInternal: false });
  }

  /** What only the server may ask. Rejects on failure. */
  async fetch<Name extends keyof Internal>(
    name: Name,
    input: Parameters<Internal[Name]>[0],
  ): Promise<Awaited<ReturnType<Internal[Name]>>> {
    const reply = await this.send({ name, input, language: 'en', isInternal: true });
    if ('value' in reply) return reply.value as Awaited<ReturnType<Internal[Name]>>;
    const { notices, values } = reply.failure;
    throw new Error(notices?.map(({ message }) => message).join('\n') ?? Object.values(values ?? {}).join(' '));
  }

  async close(): Promise<void> {
    if (this.ended) return;
    const exited = once(this.worker, 'exit');
    await this.fetch('close', undefined).finally(() => this.worker.terminate());
    await exited;
  }

  private send(request: Omit<ToDesk, 'ticket'>): Promise<Reply> {
    if (this.ended) return Promise.resolve(this.ended);
    const ticket = this.tickets++;
    this.worker.postMessage({ ...request, ticket } satisfies ToDesk);
    return new Promise((resolve) => this.waiting.set(ticket, resolve));
  }

  private end(reason: string): void {
    this.ended ??= { failure: { word: 'ownFault', values: { reason } } };
    for (const resolve of this.waiting.values()) resolve(this.ended);
    this.waiting.clear();
  }
}
