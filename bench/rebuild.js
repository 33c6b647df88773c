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
const times = [];
const heaps = [];

for (let edit = 0; edit < WARM_UP + Number(edits); edit++) {
  const index = (edit * 37) % 100;
  const file = fileOf(content, index, Number(sections));
  const original = readFileSync(file, 'utf8');
  const mark = `Edition${edit}x`;
  await setTimeout(100);
  const started = performance.now();
  writeFileSync(file, original.replace(/^title: (Edition\d+x )?/m, `title: ${mark} `));
  while (!(await (await fetch(`${preview.url}entries/e${index}.html`)).text()).includes(mark)) {
    if (performance.now() - started > 60_000) throw new Error('the edit was never served');
    await setTimeout(2);
  }
  if (edit >= WARM_UP) times.push(performance.now() - started);
  if (edit === WARM_UP - 1 || edit === WARM_UP + Number(edits) - 1) {
    globalThis.gc();
    heaps.push(process.memoryUsage().heapUsed / 2 ** 20);
  }
}
await preview.close();
console.log(JSON.stringify({ seconds: median(times) / 1000, memory: memoryOf(process.pid), heaps }));
