import { onTestFinished } from 'vitest';
import { check } from '../../src/commands/check.js';
import { Project } from '../../src/commands/project.js';
import { diagnosticText } from '../../src/model/diagnostic.js';
import { allSections } from '../../src/model/bibliography.js';
import { ACTIONS } from '../../src/workbench/desk/actions.js';
import { Desk } from '../../src/workbench/desk/desk.js';
import { replyOf } from '../../src/workbench/notices.js';
import { edit } from '../../src/workbench/index.js';
import { folderWith } from '../support/folders.js';

type Reply = (name: string, input?: object, language?: string) => ReturnType<Response['json']>;

/** A workbench over a folder, which closes when the test ends. */
export async function workbenchAt(folder: string) {
  const { url, close } = await edit({ content: folder, port: 0 });
  onTestFinished(close);
  const reply: Reply = async (name, input = {}, language = 'en') => {
    const headers = { 'content-type': 'application/json', 'accept-language': language };
    return (await fetch(`${url}api/${name}`, { method: 'POST', headers, body: JSON.stringify(input) })).json();
  };
  return { url, ...driver(folder, reply) };
}

/** The same actions with no server and no second thread, which are slow to start. */
export function deskWith(files: Record<string, string | Uint8Array>) {
  const folder = folderWith(files);
  const desk = new Desk(folder, () => undefined);
  onTestFinished(() => desk.close());
  const sent = (value: unknown) => JSON.parse(JSON.stringify(value));
  return driver(folder, async (name, input = {}) =>
    sent(await replyOf(() => ACTIONS[name](sent(input), { desk, language: 'en' }), folder, 'en')),
  );
}

function driver(folder: string, reply: Reply) {
  async function ask(name: string, input: object = {}, language = 'en') {
    const { value, failure } = await reply(name, input, language);
    if (failure) throw new Error(JSON.stringify(failure));
    return value;
  }
  /** The one entry that these words find. */
  async function open(query: string) {
    const { rows } = await ask('list', { selection: { query }, from: 0, count: 9 });
    if (rows.length !== 1) throw new Error(`"${query}" finds ${rows.length} entries`);
    const { row, fields } = await ask('openEntry', { ref: rows[0] });
    return { ref: row, base: fields };
  }
  async function change(query: string, changes: object) {
    const { ref, base } = await open(query);
    return ask('saveEntry', { ref, base, fields: { ...base, ...changes } });
  }
  return { folder, reply, ask, open, change };
}

export const workbenchWith = (files: Record<string, string | Uint8Array>) => workbenchAt(folderWith(files));

/** What a build would print: each section's path with the ids of its entries. The folder must have no errors. */
export async function printed(folder: string) {
  const { bibliography, diagnostics } = await new Project({ content: folder }).load();
  if (!bibliography) throw new Error(diagnostics.map(diagnosticText).join('\n'));
  return allSections(bibliography.root)
    .filter(({ entries }) => entries.length > 0)
    .map(({ entries }) => `${entries[0]!.section.join(' / ')}: ${entries.map(({ id }) => id).join(' ')}`);
}

export const codesIn = async (folder: string) => (await check({ content: folder })).diagnostics.map(({ code }) => code);
