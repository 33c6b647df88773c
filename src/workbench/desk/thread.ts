// The thread that reads and changes the folder.
import { parentPort, workerData } from 'node:worker_threads';
import type { Content } from '../../model/content.js';
import { replyOf } from '../notices.js';
import { Refusal, type Language, type News, type Reply } from '../protocol.js';
import { ACTIONS, internalActions } from './actions.js';
import { Desk, type Call } from './desk.js';

export interface ToDesk {
  readonly ticket: number;
  readonly name: string;
  readonly input: unknown;
  readonly language: Language;
  readonly isInternal: boolean;
}

export type FromDesk =
  | News
  | { readonly kind: 'reply'; readonly ticket: number; readonly reply: Reply }
  | { readonly kind: 'basis'; readonly basis: Content };

type Action = (input: never, call: Call) => unknown;

const post = (message: FromDesk): void => parentPort?.postMessage(message);
const desk = new Desk(workerData as string, post);
const own = new Map<string, Action>(Object.entries(ACTIONS));
const internal = new Map<string, Action>(Object.entries(internalActions(desk)));

async function perform({ name, input, language, isInternal }: ToDesk): Promise<unknown> {
  const action = (isInternal ? internal : own).get(name);
  if (!action) throw new Refusal('ownFault', { reason: `there is no action "${name}"` });
  return action(input as never, { desk, language });
}

parentPort?.on('message', (request: ToDesk) => {
  void replyOf(() => perform(request), desk.folder, request.language).then((reply) =>
    post({ kind: 'reply', ticket: request.ticket, reply }),
  );
});
