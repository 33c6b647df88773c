import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { usualPlaces } from '../../../src/render/browser/find.js';
import { openPage, withBrowser } from '../../../src/render/browser/index.js';
import { folderWith } from '../../support/folders.js';
import { COMMAND, pinakes } from '../../support/project.js';
import { bookOf, textOf } from '../book/support.js';
import { entry, longBook, settings } from '../book/texts.js';

const isLinux = process.platform === 'linux';

test('looks for Chrome, Chromium and Edge where each platform keeps them', () => {
  const places = (platform, env) => usualPlaces(platform, env).map((path) => path.replaceAll('\\', '/'));
  expect(places('win32', { 'PROGRAMFILES(X86)': 'C:/Programs' })).toContain(
    'C:/Programs/Microsoft/Edge/Application/msedge.exe',
  );
  expect(places('darwin', {})).toContain('/Applications/Google Chrome.app/Contents/MacOS/Google Chrome');
  expect(places('linux', { PATH: '/opt/bin' })).toContain('/opt/bin/chromium');
});

test('a page loads its own files and nothing else', async () => {
  let requests = 0;
  const server = createServer((_, response) => response.end(String(++requests))).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const outside = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const html = `<link rel="stylesheet" href="own%20file.css"><link rel="stylesheet" href="${outside}"><img src="%zz">`;
  const colour = await withBrowser({}, async (browser) => {
    const page = await openPage(browser, html, new Map([['own file.css', () => 'body { color: red }']]));
    return page.evaluate('getComputedStyle(document.body).color');
  }).finally(() => server.close());
  expect([colour, requests]).toEqual(['rgb(255, 0, 0)', 0]);
});

test('without a browser the site is still written, and the message says what to install', () => {
  const [content, out] = [folderWith({ 'a.md': entry({ title: 'Argo' }) }), join(folderWith(), 'site')];
  const temporary = folderWith();
  const { status, stderr } = pinakes(['build', content, '--out', out], {
    env: { PINAKES_BROWSER: join(content, 'none'), TMPDIR: temporary },
  });
  expect(readdirSync(temporary)).toEqual([]);
  expect(stderr).toMatch(/no browser could be started.*Install Google Chrome, Chromium or Microsoft Edge/s);
  expect([status, existsSync(join(out, 'index.html')), existsSync(join(out, 'bibliography.pdf'))]).toEqual([
    2,
    true,
    false,
  ]);
});

test.runIf(isLinux && process.arch === 'x64')('the packaged browser prints the book', async () => {
  const book = await bookOf({
    '_index.md': settings({ browser: 'packaged' }),
    'a.md': entry({ title: 'ვეფხისტყაოსანი' }),
  });
  expect(book.pages.map(textOf).join('\n')).toContain('1. ვეფხისტყაოსანი');
});

/** The living processes, each with its command line and its group. */
const processes = () =>
  readdirSync('/proc')
    .flatMap((pid) => {
      try {
        const group = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ').at(-1)!.split(' ')[2];
        return { line: readFileSync(`/proc/${pid}/cmdline`, 'utf8'), group };
      } catch {
        return [];
      }
    })
    .filter(({ line }) => line !== '');

test.runIf(isLinux)('Ctrl-C leaves no browser, no profile and no half-written file', async () => {
  const [content, out, temporary] = [
    folderWith({ 'a.md': longBook(1).entries }),
    join(folderWith(), 'site'),
    folderWith(),
  ];
  const env = { ...process.env, TMPDIR: temporary };
  const command = spawn(process.execPath, [COMMAND, 'build', content, '--out', out], { env, stdio: 'ignore' });
  const exit = once(command, 'exit');
  // Not every browser tells its children the profile's folder, but they are all in its group.
  const groups = new Set();
  const ofBrowser = () => {
    const all = processes();
    for (const { line, group } of all) if (line.includes(`--user-data-dir=${temporary}`)) groups.add(group);
    return all.filter(({ line, group }) => groups.has(group) || line.includes(temporary));
  };
  const isAtWork = () => ofBrowser().some(({ line }) => line.includes('--type=renderer'));
  while (command.exitCode === null && !isAtWork()) await setTimeout(20);
  command.kill('SIGINT');
  expect(await exit).toEqual([130, null]);
  await expect.poll(ofBrowser, { timeout: 20_000 }).toEqual([]);
  expect([existsSync(out), readdirSync(temporary)]).toEqual([false, []]);
});
