import { setTimeout as sleep } from 'node:timers/promises';
import { jsonIn } from '../formats/common/json.js';
import { UsageError } from '../model/diagnostic.js';
import { LIMITS } from '../model/limits.js';
import type { Raw } from '../model/record/index.js';

export interface Answer {
  readonly status: number;
  readonly headers: Headers;
  readonly bytes: Uint8Array;
}

const PATIENCE_SECONDS = 60;
const LONGEST_WAIT_SECONDS = 300;
/** The longest pause, in seconds, while a person waits for one record. */
export const SOMEONE_WAITS = 3;
const MOST_TRIES = 5;

/** The address of a service as a setting or the environment gives it. */
export function addressOf(typed: string, name: string): URL {
  const url = URL.canParse(typed) ? new URL(typed) : undefined;
  if (url?.protocol === 'http:' || url?.protocol === 'https:') return url;
  throw new UsageError(`${name} is not a web address: "${typed}"`, 'Give one that begins with https:// or http://.');
}

/** `Retry-After` is a number of seconds or a date (RFC 9110, 10.2.3). */
function secondsIn(header: string | null): number | undefined {
  const seconds = /^\d+$/.test(header ?? '') ? Number(header) : (Date.parse(header ?? '') - Date.now()) / 1000;
  return Number.isNaN(seconds) ? undefined : Math.max(0, seconds);
}

async function bodyOf({ body }: Response, host: string): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    if ((length += chunk.length) > LIMITS.fileBytes) throw unexpected(host);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export const unexpected = (host: string): UsageError =>
  new UsageError(`the answer from ${host} is not of the kind that was asked for`, 'Check the address of the service.');

export const refused = (host: string, status: number): UsageError =>
  new UsageError(`${host} answered with the error ${status}`, 'Nothing was changed. Try again later.');

export function jsonOf({ bytes }: Answer, host: string): Raw {
  const value = jsonIn(new TextDecoder().decode(bytes));
  if (value === undefined) throw unexpected(host);
  return value;
}

/** Asks one service, one request at a time, and waits whenever the service says to. */
export class Client {
  private notBefore = 0;

  /** A redirect is followed only where no header is a secret. */
  constructor(
    private readonly headers: Readonly<Record<string, string>>,
    private readonly redirect: 'follow' | 'manual',
    private readonly longestWait = LONGEST_WAIT_SECONDS,
  ) {}

  async get(url: URL): Promise<Answer> {
    for (let tries = 1; ; tries++) {
      // A timer may fire a little early.
      while (Date.now() < this.notBefore) await sleep(this.notBefore - Date.now());
      const answer = await this.once(url);
      const isBusy = answer.status === 429 || answer.status === 503;
      const retry = isBusy ? (secondsIn(answer.headers.get('retry-after')) ?? 2 ** (tries - 1)) : 0;
      const seconds = Math.ceil(Math.max(retry, secondsIn(answer.headers.get('backoff')) ?? 0));
      if (seconds > this.longestWait || (isBusy && tries === MOST_TRIES)) {
        throw new UsageError(
          `${url.host} is busy, and asks to wait ${seconds} s`,
          'Nothing was changed. Try again later.',
        );
      }
      this.notBefore = Date.now() + seconds * 1000;
      if (!isBusy) return answer;
    }
  }

  private async once(url: URL): Promise<Answer> {
    try {
      const response = await fetch(url, {
        headers: { 'User-Agent': 'Pinakes', ...this.headers },
        redirect: this.redirect,
        signal: AbortSignal.timeout(PATIENCE_SECONDS * 1000),
      });
      return { status: response.status, headers: response.headers, bytes: await bodyOf(response, url.host) };
    } catch (cause) {
      if (cause instanceof UsageError) throw cause;
      // Only the kind of fault is told, as its message may quote a header.
      const { name, cause: inner } = cause as Error & { cause?: NodeJS.ErrnoException };
      throw new UsageError(
        `${url.host} could not be reached (${inner?.code ?? name})`,
        'Check the connection and the address, and try again.',
      );
    }
  }
}
