import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, symlinkSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folderWith, snapshot } from '../support/folders.js';
import { COMMAND, pinakes } from '../support/project.js';
import { workbenchAt, workbenchWith } from './support.js';

const FILES = { 'a.md': '---\ntitle: A secret title\n---\n' };
const ADD = JSON.stringify({ section: [], entries: [{ title: 'Planted' }] });

function send(url: string, headers: Record<string, string> = {}, body?: string) {
  return new Promise<{ status?: number; text: string }>((resolve, reject) => {
    const options = { method: body ? 'POST' : 'GET', headers: { 'content-type': 'application/json', ...headers } };
    request(url, options, async (response) => {
      resolve({ status: response.statusCode, text: Buffer.concat(await response.toArray()).toString() });
    })
      .on('error', reject)
      .end(body);
  });
}

describe("the workbench's server", () => {
  it('answers only with its key, at its own host and to its own page', async () => {
    const { url, folder, ask } = await workbenchWith(FILES);
    const { origin, pathname } = new URL(url);
    const wrongKey = origin + pathname.replace(/\w/, (letter) => (letter === 'a' ? 'b' : 'a'));
    const { siteUrl } = await ask('greeting');
    const refused = await Promise.all([
      ...['/', '/page.js', '/news'].map((path) => send(origin + path)),
      send(`${origin}/api/addEntries`, {}, ADD),
      send(`${wrongKey}api/addEntries`, {}, ADD),
      send(`${url}api/addEntries`, { host: 'elsewhere.example' }, ADD),
      ...['http://elsewhere.example', 'null', new URL(siteUrl).origin].map((from) =>
        send(`${url}api/addEntries`, { origin: from }, ADD),
      ),
      send(`${new URL(siteUrl).origin}/entries/a.html`),
    ]);
    expect(refused.map(({ status }) => status)).toEqual(Array(10).fill(403));
    expect((await send(`${url}api/addEntries`)).status).toBe(405);
    expect((await send(`${url}api/addEntries`, { 'content-type': 'text/plain' }, ADD)).status).toBe(400);
    expect((await send(`${url}..%2Fa.md`)).status).toBe(404);
    expect((await send(`${url}%E0`)).status).toBe(400);
    expect(snapshot(folder)).toEqual(FILES);

    expect(origin).toMatch(/^http:\/\/127\.0\.0\.1:/);
    expect((await send(`${siteUrl}entries/a.html`)).text).toContain('A secret title');
    expect((await send(`${url}api/addEntries`, { origin }, ADD)).status).toBe(200);
    expect(Object.keys(snapshot(folder))).toEqual(['a.md', 'planted.md']);
  });

  it('writes nowhere outside the folder, whatever it is sent', async () => {
    const outer = folderWith({ 'other/b.md': '---\ntitle: Outside\n---\n', 'mine/a.md': FILES['a.md'] });
    symlinkSync(join(outer, 'other'), join(outer, 'mine/linked'), 'junction');
    const { reply, ask } = await workbenchAt(join(outer, 'mine'));
    for (const file of [
      '../other/b.md',
      join(outer, 'other/b.md'),
      'linked/b.md',
      'linked/new.md',
      '.git/a.md',
      'a.js',
    ]) {
      expect(await reply('saveText', { file, base: '', text: 'x' }), file).toMatchObject({
        failure: { word: 'outsideFolder' },
      });
      expect(await reply('openText', { file }), file).toMatchObject({ failure: { word: 'outsideFolder' } });
    }
    await ask('addSection', { above: [], title: '../../up' });
    await ask('addEntries', { section: [], entries: [{ id: '../up', title: 'Up' }] });
    const bytes = Buffer.from('@book{../../key, title = {T}}').toString('base64');
    await ask('importDropped', { files: [{ name: '../../x.bib', bytes }], section: [] });
    const outside = Object.entries(snapshot(outer)).filter(([name]) => !name.startsWith('mine/'));
    expect(outside).toEqual([['other/b.md', '---\ntitle: Outside\n---\n']]);
    expect(await reply('close')).toMatchObject({ failure: { word: 'ownFault' } });
  });
});

describe('pinakes edit', () => {
  it('prints its address, makes no folder until asked to, and stops at Ctrl-C', async () => {
    const cwd = folderWith();
    const child = spawn(process.execPath, [COMMAND, 'edit', 'mine', '--port', '0', '--no-open'], { cwd });
    let text = '';
    while (!/http:\S+\n/.test(text)) text += await once(child.stdout, 'data');
    const url = /http:\S+/.exec(text)![0];
    const [page, script] = await Promise.all([send(url), send(`${url}page.js`)]);
    const overview = JSON.parse((await send(`${url}api/overview`, {}, '{}')).text);
    child.kill('SIGINT');
    expect(await once(child, 'close')).toEqual([0, null]);
    expect([page.status, script.status, overview.value.bibliography]).toEqual([200, 200, undefined]);
    expect(existsSync(join(cwd, 'mine'))).toBe(false);
  });

  it('refuses a file, and a port that is none', () => {
    const cwd = folderWith(FILES);
    expect(pinakes(['edit', 'a.md', '--no-open'], { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('not a folder'),
    });
    expect(pinakes(['edit', '--port', 'x', '--no-open'], { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('not a port'),
    });
  });
});
