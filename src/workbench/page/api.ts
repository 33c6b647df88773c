import { signal } from '@preact/signals';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { ACTIONS } from '../desk/actions.js';
import type { OwnActions } from '../index.js';
import type { Failure, Reply } from '../protocol.js';
import { language } from './say.js';

type Actions = typeof ACTIONS & OwnActions;

export type Action = keyof Actions;
export type Input<Name extends Action> = Parameters<Actions[Name]> extends [infer First, ...unknown[]] ? First : object;
export type Output<Name extends Action> = Awaited<ReturnType<Actions[Name]>>;

/** Counts the readings of the folder. Whatever shows something of it asks again when this changes. */
export const version = signal(0);

/** Why the last action failed, until it is dismissed. */
export const failure = signal<Failure | undefined>(undefined);

class Failed extends Error {
  constructor(readonly failure: Failure) {
    super(failure.word);
  }
}

export async function ask<Name extends Action>(name: Name, input: Input<Name>): Promise<Output<Name>> {
  const headers = { 'content-type': 'application/json', 'accept-language': language.peek() };
  const reply = await fetch(`api/${name}`, { method: 'POST', headers, body: JSON.stringify(input) })
    .then((response) => response.json() as Promise<Reply<Output<Name>>>)
    .catch((): Reply<never> => ({ failure: { word: 'disconnected' } }));
  if ('failure' in reply) throw new Failed(reply.failure);
  return reply.value;
}

export function report(cause: unknown): undefined {
  failure.value = cause instanceof Failed ? cause.failure : { word: 'ownFault', values: { reason: String(cause) } };
  return undefined;
}

/** As `ask`, for what the user has asked for: a failure is shown, and gives nothing. */
export function attempt<Name extends Action>(
  name: Name,
  input: Input<Name>,
): Promise<{ value: Output<Name> } | undefined> {
  failure.value = undefined;
  return ask(name, input).then((value) => ({ value }), report);
}

/**
 * The answer to a question, kept up to date. The last answer stays until the next has come, and only one question is
 * under way at a time, so quick typing builds no queue. Without an input nothing is asked.
 */
export function useAnswer<Name extends Action>(name: Name, input: Input<Name> | undefined): Output<Name> | undefined {
  const [answer, setAnswer] = useState<{ value: Output<Name> }>();
  const state = useRef({ wanted: '', asked: '', input, isBusy: false, isGone: false }).current;
  Object.assign(state, { input, wanted: JSON.stringify([input, version.value, language.value]) });
  function catchUp(): void {
    if (state.isBusy || state.isGone || state.asked === state.wanted) return;
    state.asked = state.wanted;
    if (state.input === undefined) return;
    state.isBusy = true;
    void ask(name, state.input)
      .then((value) => setAnswer({ value }), report)
      .then(() => {
        state.isBusy = false;
        catchUp();
      });
  }
  // An effect would wait for the next frame.
  catchUp();
  useEffect(() => () => void (state.isGone = true), []);
  return input === undefined ? undefined : answer?.value;
}
