// Times Pinakes and the installed peers on synthetic bibliographies. docs/performance.md explains the method.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { PDFDocument } from 'pdf-lib';
import { records, writeCorpus } from './corpus.js';
import { measure, median } from './measure.js';
import { PEERS } from './peers.js';
import { measureSearch } from './search.js';
import { measureWorkbench } from './workbench.js';

const { values: flags } = parseArgs({
  options: {
    sizes: { type: 'string', default: '1000,10000,50000' },
    jobs: { type: 'string', default: 'start,site,book,rebuild,search,workbench' },
    sections: { type: 'string', default: '20' },
    runs: { type: 'string', default: '3' },
    edits: { type: 'string', default: '20' },
    'peers-up-to': { type: 'string', default: '10000' },
    'paged-up-to': { type: 'string', default: '1000' },
  },
});
const wanted = (job) => flags.jobs.split(',').includes(job);
const here = (name) => fileURLToPath(new URL(name, import.meta.url));
const pinakes = [process.execPath, here('../dist/cli/main.js')];
const scratch = mkdtempSync(join(tmpdir(), 'pinakes-bench-'));

function row(size, job, tool, { seconds, memory }, note = '') {
  const time = seconds < 1 ? `${Math.round(seconds * 1000)} ms` : `${seconds.toFixed(1)} s`;
  console.log(
    `| ${size.toLocaleString('en')} | ${job} | ${tool} | ${time} | ${memory ? `${Math.round(memory)} MB` : ''} | ${note} |`,
  );
}

let outputs = 0;

/** The median of several runs, each into a new folder. Returns the last folder too. */
async function repeat(runs, command, cwd = scratch) {
  const results = [];
  let out;
  for (let run = 0; run < runs; run++)
    results.push(await measure(command((out = join(scratch, `out-${outputs++}`))), cwd));
  return {
    out,
    seconds: median(results.map(({ seconds }) => seconds)),
    memory: Math.max(...results.map(({ memory }) => memory)),
  };
}

const jsonFrom = (...args) => JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));

function siteNote(out) {
  const pages = readdirSync(out, { recursive: true }).filter((name) => name.endsWith('.html'));
  const largest = pages.reduce((most, name) => Math.max(most, statSync(join(out, name)).size), 0);
  return `largest page ${Math.round(largest / 1000)} kB`;
}

async function bookNote(out) {
  const book = await PDFDocument.load(readFileSync(join(out, 'bibliography.pdf')));
  return `${book.getPageCount().toLocaleString('en')} pages, with the site`;
}

async function benchmark(size) {
  const list = records(size);
  const content = join(scratch, `content-${size}`);
  writeCorpus(content, list, Number(flags.sections));
  const runs = (job) => (job === 'site' || size <= 1000 ? Number(flags.runs) : 1);

  const builds = {};
  for (const [job, extra] of Object.entries({ site: ['--no-pdf'], book: [] })) {
    if (!wanted(job)) continue;
    builds[job] = await repeat(runs(job), (out) => [...pinakes, 'build', content, '--out', out, ...extra]);
    row(
      size,
      job,
      'Pinakes',
      builds[job],
      job === 'book' ? await bookNote(builds.book.out) : siteNote(builds.site.out),
    );
    for (const peer of PEERS.filter((peer) => peer.job === job && size <= Number(flags['peers-up-to']))) {
      const folder = join(scratch, `${peer.name}-${size}`);
      const command = peer.prepare(folder, list);
      if (command) row(size, job, peer.name, await repeat(runs(job), command, folder));
      else console.error(`${peer.name} is not installed.`);
    }
  }
  if (wanted('book') && size <= Number(flags['paged-up-to'])) {
    row(
      size,
      'book',
      'Paged.js, unmodified',
      await repeat(1, (out) => [process.execPath, here('paged.js'), content, `${out}.pdf`]),
    );
  }
  if (wanted('search') && builds.site) {
    const { load, median: typical, slowest, keystrokes } = await measureSearch(builds.site.out);
    const note = `slowest of ${keystrokes} keys ${Math.round(slowest)} ms; ready in ${(load / 1000).toFixed(1)} s`;
    row(size, 'search', 'Pinakes', { seconds: typical / 1000 }, note);
  }
  if (wanted('workbench')) {
    const { ready, ...timed } = await measureWorkbench(content);
    row(size, 'workbench ready', 'Pinakes', { seconds: ready / 1000 });
    for (const [job, { median: typical, p95, slowest, count }] of Object.entries(timed)) {
      const note = `95% within ${p95} ms; slowest of ${count} ${slowest} ms`;
      row(size, `workbench ${job}`, 'Pinakes', { seconds: typical / 1000 }, note);
    }
  }
  if (wanted('rebuild')) {
    const result = jsonFrom('--expose-gc', here('rebuild.js'), content, flags.sections, flags.edits);
    const [before, after] = result.heaps.map((heap) => heap.toFixed(1));
    row(size, 'edit served', 'Pinakes', result, `heap ${before} MB before and ${after} MB after ${flags.edits} edits`);
  }
}

try {
  console.log(
    `Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}, ${flags.sections} sections\n`,
  );
  console.log('| Entries | Job | Tool | Time | Peak memory | Note |\n| --: | --- | --- | --: | --: | --- |');
  if (wanted('start')) {
    row('', 'start', 'empty Node script', { seconds: (await repeat(21, () => [process.execPath, '-e', ''])).seconds });
    row('', 'start', 'pinakes --help', { seconds: (await repeat(21, () => [...pinakes, '--help'])).seconds });
  }
  for (const size of flags.sizes.split(',').map(Number)) await benchmark(size);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
