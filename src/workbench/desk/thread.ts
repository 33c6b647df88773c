// The thread that reads and changes the folder.
import { parentPort, workerData } from 'node:worker_threads';
import { replyOf } from '../notices.js';
import { Refusal } from '../protocol.js';
import { ACTIONS, internalActions } from './actions.js';
import { Desk, type Call } from './desk.js';
import type { FromDesk, ToDesk } from './messages.js';

type Action = (input: never, call: Call) => unknown;

const post = (message: FromDesk): void => parentPort?.postMessage(message);
const desk = new Desk(workerData as string, post);
const own = new Map<string, Action>(Object.entries(ACTIONS));
const internal = new Map<string, Action>(Object.entries(internalActions(desk)));

function perform({ name, input, language, isInternal }: ToDesk): unknown {
  const action = (isInternal ? internal : own).get(name);
  if (!action) throw new Refusal('ownFault', { reason: `there is no action "${name}"` });
  return action(input as never, { desk, language });
}

parentPort?.on('message', (request: ToDesk) => {
  void replyOf(() => perform(request), desk.folder, request.language).then((reply) =>
    post({ kind: 'reply', ticket: request.ticket, reply }),
  );
});
