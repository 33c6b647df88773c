// Times edits against the preview server, from saving a file to receiving the page with the new words.
// Usage: node --expose-gc rebuild.js CONTENT SECTIONS EDITS. Prints JSON.
import { readFileSync, writeFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { serve } from '../dist/index.js';
import { fileOf } from './corpus.js';
import { median, memoryOf } from './measure.js';

const [content, sections, edits] = process.argv.slice(2);
const WARM_UP = 5;
const preview = await serve({ content, port: 0 });
const heaps = [];

/** Saves an entry's file with these words in it, and returns the seconds until its page has them. */
async function served(index, file, text, mark) {
  await setTimeout(100);
  const started = performance.now();
  writeFileSync(file, text);
  while (!(await (await fetch(`${preview.url}entries/e${index}.html`)).text()).includes(mark)) {
    if (performance.now() - started > 60_000) throw new Error('the edit was never served');
    await setTimeout(2);
  }
  return (performance.now() - started) / 1000;
}

function changed(edit, opening, mark) {
  const index = (edit * 37) % 100;
  const file = fileOf(content, index, Number(sections));
  return served(index, file, readFileSync(file, 'utf8').replace(opening, `$1${mark}`), mark);
}

const KINDS = {
  title: (edit) => changed(edit, /^(title: )(?:Edition\d+x )?/m, `Edition${edit}x `),
  // These two move entries, and so renumber others and change the index of names.
  'new author': (edit) => changed(edit, /^( {2}- )/m, `${String.fromCharCode(65 + edit)}uthor`),
  'new entry': (edit) => {
    const index = 1_000_000 + edit;
    return served(index, fileOf(content, index, Number(sections)), `---\ntitle: Added ${edit}\n---\n`, 'Added');
  },
};

async function medianOf(kind, from, count) {
  const times = [];
  for (let edit = from; edit < from + count; edit++) times.push(await kind(edit));
  return median(times);
}

function noteHeap() {
  globalThis.gc();
  heaps.push(process.memoryUsage().heapUsed / 2 ** 20);
}

await medianOf(KINDS.title, 0, WARM_UP);
noteHeap();
const seconds = await medianOf(KINDS.title, WARM_UP, Number(edits));
noteHeap();
const memory = memoryOf(process.pid);
const others = {};
for (const name of ['new author', 'new entry']) others[name] = await medianOf(KINDS[name], 0, WARM_UP);
await preview.close();
console.log(JSON.stringify({ seconds, memory, heaps, others }));
