import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { importFiles } from '../../src/commands/import.js';
import { readContent } from '../../src/read/content.js';
import { folderWith, snapshot } from '../support/folders.js';
import { loopback } from '../support/loopback.js';

const KEY = 'TheSecretKeyOfThisLibrary';

/** A private group library, served as the documentation of the Zotero Web API v3 describes. */
async function library() {
  const objects = { items: new Map(), collections: new Map() };
  const state = { version: 0, deleted: [], log: [], before: () => false };
  const put = (kind, key, data) =>
    objects[kind].set(key, { ...objects[kind].get(key), ...data, key, version: ++state.version });
  const address = await loopback((request, response) => {
    const url = new URL(request.url, address);
    state.log.push({ path: url.pathname + url.search, at: Date.now() });
    if (request.headers['zotero-api-key'] !== KEY) return response.writeHead(403).end('Forbidden');
    if (request.headers['zotero-api-version'] !== '3') return response.writeHead(400).end();
    if (state.before(url, response)) return;
    const [, kind, top] = /^\/groups\/7\/(items|collections|deleted)(\/top)?$/.exec(url.pathname) ?? [];
    if (!kind) return response.writeHead(404).end('Not found');
    const number = (name, usual) => Number(url.searchParams.get(name) ?? usual);
    response.setHeader('Last-Modified-Version', state.version);
    const isNew = ({ version }) => version > number('since', 0);
    if (kind === 'deleted')
      return response.end(JSON.stringify({ items: state.deleted.filter(isNew).map(({ key }) => key) }));
    const all = [...objects[kind].values()].filter(
      (data) => isNew(data) && !(top && data.parentItem) && (!data.deleted || number('includeTrashed', 0)),
    );
    const [start, limit] = [number('start', 0), Math.min(100, number('limit', 25))];
    url.searchParams.set('start', start + limit);
    if (start + limit < all.length) response.setHeader('Link', `<${address}>; rel="alternate", <${url}>; rel="next"`);
    response.end(
      JSON.stringify(all.slice(start, start + limit).map((data) => ({ key: data.key, version: data.version, data }))),
    );
  });
  vi.stubEnv('PINAKES_ZOTERO_URL', address);
  vi.stubEnv('ZOTERO_API_KEY', KEY);
  onTestFinished(() => void vi.unstubAllEnvs());
  const to = join(folderWith(), 'c');
  return Object.assign(state, {
    to,
    put,
    book: (key, title, more = {}) =>
      put('items', key, { itemType: 'book', title, date: '1966', creators: [], ...more }),
    remove(key) {
      objects.items.delete(key);
      state.deleted.push({ key, version: ++state.version });
    },
    take: (options = {}, name = 'zotero:groups/7') => importFiles([name], { to, ...options }),
    entries: async () => (await readContent(to)).content.entries,
  });
}

const keyOf = (index) =>
  `KEY${String(index)
    .padStart(5, '0')
    .replace(/\d/g, (digit) => 'ABCDEFGHIJ'[digit])}`;

describe('a Zotero library', () => {
  it('is read whole, with collections as sections, and without notes, attachments or the trash', async () => {
    const zotero = await library();
    zotero.put('collections', 'HISTORY2', { name: 'History', parentCollection: false });
    zotero.put('collections', 'MEDIEVAL', { name: 'Church / state', parentCollection: 'HISTORY2' });
    zotero.put('collections', 'LETTERS2', { name: 'Letters', parentCollection: false });
    zotero.put('items', 'CHAPTER2', {
      itemType: 'bookSection',
      title: 'Iberia',
      creators: [
        { creatorType: 'author', firstName: 'David', lastName: 'Lang' },
        { creatorType: 'editor', firstName: 'Ehsan', lastName: 'Yarshater' },
      ],
      bookTitle: 'History of Iran',
      place: 'Cambridge',
      date: '1983',
      pages: '505-536',
      abstractNote: 'A survey.',
      tags: [{ tag: 'Iberia' }, { tag: 'made by a machine', type: 1 }],
      collections: ['LETTERS2', 'HISTORY2', 'MEDIEVAL'],
      relations: {},
      dateModified: '2020-01-01T00:00:00Z',
    });
    for (let index = 0; index < 101; index++) zotero.book(keyOf(index), `Book ${index}`);
    zotero.book('TRASHED2', 'Trashed', { deleted: 1 });
    zotero.put('items', 'CHILD222', { itemType: 'attachment', title: 'PDF', parentItem: 'CHAPTER2' });
    zotero.put('items', 'NOTE2222', { itemType: 'note', note: '<p>To do</p>' });
    expect(await zotero.take()).toMatchObject({
      read: 102,
      written: 102,
      diagnostics: [],
      accounts: [{ unprinted: [] }],
    });
    expect((await zotero.entries()).find(({ title }) => title === 'Iberia')).toMatchObject({
      author: [{ family: 'Lang', given: 'David' }],
      in: [{ title: 'History of Iran', editor: [{ family: 'Yarshater' }], pages: '505-536' }],
      subjects: [['Iberia']],
      section: ['History', 'Church/state'],
      alsoIn: [['Letters']],
    });
    expect(JSON.stringify(snapshot(zotero.to))).not.toContain(KEY);
  });

  it('is followed by asking only for what has changed', async () => {
    const zotero = await library();
    zotero.put('collections', 'HISTORY2', { name: 'History' });
    ['Kept', 'Changed', 'Trashed', 'Deleted'].forEach((title, at) =>
      zotero.book(keyOf(at), title, { collections: ['HISTORY2'] }),
    );
    const { files } = await zotero.take();
    writeFileSync(files[1], `${readFileSync(files[1], 'utf8')}\nMine.\n`);
    const since = zotero.version;
    zotero.put('items', keyOf(1), { title: 'Quite different', date: '2001' });
    zotero.put('items', keyOf(2), { deleted: 1 });
    zotero.remove(keyOf(3));
    zotero.book(keyOf(4), 'New');
    const gone = files
      .slice(2)
      .sort()
      .map((file) => ({ file, code: 'import-deleted' }));
    expect(await zotero.take({ update: true })).toMatchObject({ read: 2, written: 1, updated: 1, diagnostics: gone });
    expect(zotero.log.at(-1).path).toBe(`/groups/7/deleted?since=${since}`);
    expect(readFileSync(files[1], 'utf8')).toMatch(/Quite different[^]*Mine/);
    expect(await zotero.take({ update: true })).toMatchObject({ written: 0, updated: 0, diagnostics: gone });

    await zotero.take({ update: true, prefer: 'here' });
    const settled = snapshot(zotero.to);
    expect(await zotero.take({ update: true })).toMatchObject({ read: 0, diagnostics: [] });
    expect(snapshot(zotero.to)).toEqual(settled);
    zotero.put('collections', 'HISTORY2', { name: 'The past' });
    expect(await zotero.take({ update: true })).toMatchObject({ written: 0, updated: 2 });
  });

  it('waits when it is told to, and starts again if the library changes meanwhile', async () => {
    const zotero = await library();
    zotero.book(keyOf(0), 'First');
    zotero.before = (_, response) => {
      if (zotero.log.length === 1) return response.writeHead(429, { 'Retry-After': '1' }).end();
      if (zotero.log.length === 2) response.setHeader('Backoff', '1');
      if (zotero.log.length === 3) zotero.book(keyOf(1), 'Second');
    };
    expect(await zotero.take()).toMatchObject({ written: 2 });
    const [first, second, third] = zotero.log.map(({ at }) => at);
    expect(Math.min(second - first, third - second)).toBeGreaterThanOrEqual(1000);
    expect(zotero.log).toHaveLength(5);
  });

  it('says what is wrong, and never takes its key to another server', async () => {
    const zotero = await library();
    await expect(zotero.take({}, 'zotero:mine')).rejects.toThrow('does not name a Zotero library');
    await expect(zotero.take({}, 'zotero:users/8')).rejects.toThrow('does not show the library users/8 (404)');
    const visits = [];
    const other = await loopback((request, response) => response.end(String(visits.push(request.url))));
    zotero.before = (_, response) => response.writeHead(200, { Link: `<${other}/next>; rel="next"` }).end('[]');
    await expect(zotero.take()).rejects.toThrow('not of the kind');
    zotero.before = (_, response) => response.writeHead(302, { Location: other }).end();
    await expect(zotero.take()).rejects.toThrow('error 302');
    expect(visits).toEqual([]);
    vi.stubEnv('ZOTERO_API_KEY', '');
    await expect(zotero.take()).rejects.toMatchObject({ remedy: expect.stringContaining('ZOTERO_API_KEY') });
  });
});
