// Compares search libraries on a built bibliography. Times are CPU milliseconds in Node, but for Pagefind's indexer,
// which is another process and is timed by the clock.
// Usage: npm install --prefix LIBRARIES flexsearch pagefind
//        node bench/search-libraries.js SITE/bibliography.json LIBRARIES
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import MiniSearch from 'minisearch';
import { WordIndex } from '../dist/render/site/client/word-index.js';
import { queryWords, textWords, wordForms } from '../dist/text/search-words.js';

const [file, libraries] = process.argv.slice(2).map((path) => resolve(path));
const PROBES = [
  ['ისტორია', 'ისტო'],
  ['ისტორია', 'ᲘᲡᲢᲝ'],
  ['рукописи', 'рукоп'],
  ['Ёлкин', 'елки'],
  ['Étienne', 'etien'],
];
const QUERIES = ['ქ', 'ქა', 'ქართ', 'ძველი ქართ', 'и', 'ис', 'истор', 'история рук', 'm', 'ma', 'history man'];

// A synthetic corpus has few words. Endings drawn with a fixed seed give it the vocabulary of inflected languages.
let seed = 1;
const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
const inflected = (word) =>
  word + [...Math.floor(2000 ** random()).toString(5)].map((digit) => word.at(-1 - Number(digit))).join('');
const texts = JSON.parse(readFileSync(file, 'utf8')).entries.map(({ text, annotation }) =>
  `${text} ${annotation}`.replace(/\p{L}{5,}/gu, inflected),
);
const firstProbe = texts.length;
texts.push(...PROBES.map(([text]) => text));

async function timed(work) {
  const before = process.cpuUsage();
  const result = await work();
  const { user, system } = process.cpuUsage(before);
  return [Math.round((user + system) / 1000), result];
}

// Every library that runs in the browser gets the site's own folding, done once for each word as the site does it.
const known = new Map();
const forms = (text) =>
  textWords(text).flatMap((word) => known.get(word) ?? known.set(word, wordForms(word)).get(word));
const textSize = Buffer.byteLength(JSON.stringify(texts));

function miniSearch() {
  const index = new MiniSearch({ fields: ['text'], tokenize: forms, processTerm: (term) => term });
  index.addAll(texts.map((text, id) => ({ id, text })));
  return (query) => index.search(queryWords(query).join(' '), { prefix: true, combineWith: 'AND' }).map(({ id }) => id);
}

function searchableMap() {
  const index = new WordIndex();
  for (const text of texts) index.add(text);
  return (query) => {
    const { scores } = index.search(queryWords(query));
    return [...scores.keys()].filter((id) => scores[id] > 0).sort((a, b) => scores[b] - scores[a]);
  };
}

function flexSearch() {
  const { Index } = createRequire(join(libraries, 'index.js'))('flexsearch');
  const index = new Index({ tokenize: 'forward', encode: forms });
  texts.forEach((text, id) => index.add(id, text));
  return (query) => index.search(query, { limit: texts.length });
}

async function pagefind(folder) {
  const library = await import(pathToFileURL(join(libraries, 'node_modules/pagefind/lib/index.js')));
  const started = performance.now();
  const { index } = await library.createIndex();
  for (const [id, content] of texts.entries()) await index.addCustomRecord({ url: `/${id}`, content, language: 'en' });
  await index.writeFiles({ outputPath: folder });
  await library.close();
  const build = Math.round(performance.now() - started);
  const files = readdirSync(folder, { recursive: true })
    .map((name) => statSync(join(folder, name)))
    .filter((stats) => stats.isFile());
  writeFileSync(join(folder, 'package.json'), '{"type":"module"}');
  globalThis.fetch = async (url) => new Response(readFileSync(String(url).replace(/^file:\/\/|\?.*/g, '')));
  const [load, client] = await timed(async () => {
    const module = await import(pathToFileURL(join(folder, 'pagefind.js')));
    await module.options({ basePath: `${folder}/`, baseUrl: '/' });
    await module.init();
    return module;
  });
  const search = async (query) => (await client.search(query)).results;
  const idsOf = (results) => Promise.all(results.map(async ({ data }) => Number((await data()).url.slice(1))));
  return { build, files: files.length, bytes: files.reduce((sum, { size }) => sum + size, 0), load, search, idsOf };
}

async function inBrowser(create) {
  known.clear();
  const [load, search] = await timed(create);
  return { build: 0, files: 1, bytes: textSize, load, search, idsOf: (ids) => ids };
}

async function report({ search, idsOf, ...figures }) {
  const times = [];
  for (const query of QUERIES) times.push((await timed(() => search(query)))[0]);
  const missed = [];
  for (const [position, [, query]] of PROBES.entries())
    if (!(await idsOf(await search(query))).includes(firstProbe + position)) missed.push(query);
  times.sort((a, b) => a - b);
  return { ...figures, median: times[times.length >> 1], slowest: times.at(-1), missed: missed.join(' ') };
}

const folder = mkdtempSync(join(tmpdir(), 'pinakes-pagefind-'));
try {
  console.log(`${texts.length} entries, ${new Set(texts.flatMap(forms)).size} distinct words`);
  console.table({
    'MiniSearch, prefix tree only': await report(await inBrowser(searchableMap)),
    MiniSearch: await report(await inBrowser(miniSearch)),
    FlexSearch: await report(await inBrowser(flexSearch)),
    Pagefind: await report(await pagefind(folder)),
  });
} finally {
  rmSync(folder, { recursive: true });
}
