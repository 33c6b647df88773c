// Times Pinakes and the installed peers on synthetic bibliographies. docs/performance.md explains the method.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { PDFDocument } from 'pdf-lib';
import { records, write, writeCorpus } from './corpus.js';
import { median, peakOf, timeOf } from './measure.js';
import { PEERS } from './peers.js';
import { measureSearch } from './search.js';
import { measureWorkbench } from './workbench.js';

const { values: flags } = parseArgs({
  options: {
    sizes: { type: 'string', default: '1000,10000,50000' },
    jobs: { type: 'string', default: 'start,site,book,translated,rebuild,search,workbench' },
    sections: { type: 'string', default: '20' },
    runs: { type: 'string', default: '5' },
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
  const time = seconds < 1 ? `${Math.round(seconds * 1000)} ms` : `${seconds.toFixed(seconds < 10 ? 2 : 1)} s`;
  console.log(
    `| ${size.toLocaleString('en')} | ${job} | ${tool} | ${time} | ${memory ? `${Math.round(memory)} MB` : ''} | ${note} |`,
  );
}

let outputs = 0;

const newOutput = () => join(scratch, `out-${outputs++}`);

/**
 * For each tool its peak memory and its folder from one run, and then the median time of several, each into a new folder.
 * The tools take turns, so that a slow spell of the machine falls on all of them.
 */
async function compare(runs, tools) {
  const results = [];
  for (const { command, folder = scratch } of tools) {
    const out = newOutput();
    results.push({ out, memory: await peakOf(command(out), folder), times: [] });
  }
  for (let run = 0; run < runs; run++) {
    for (const [index, { command, folder = scratch }] of tools.entries())
      results[index].times.push(await timeOf(command(newOutput()), folder));
  }
  return results.map(({ times, ...result }) => ({ ...result, seconds: median(times) }));
}

const repeat = async (runs, command) => (await compare(runs, [{ command }]))[0];

function peersFor(job, size, list) {
  return PEERS.filter((peer) => peer.job === job && size <= Number(flags['peers-up-to'])).flatMap((peer) => {
    const folder = join(scratch, `${peer.name}-${size}`);
    const command = peer.prepare(folder, list);
    if (!command) console.error(`${peer.name} is not installed.`);
    return command ? { name: peer.name, folder, command } : [];
  });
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
  const runs = size <= Number(flags['peers-up-to']) ? Number(flags.runs) : 1;

  const builds = {};
  for (const [job, extra] of Object.entries({ site: ['--no-pdf'], book: [] })) {
    if (!wanted(job)) continue;
    const own = { command: (out) => [...pinakes, 'build', content, '--out', out, ...extra] };
    const peers = peersFor(job, size, list);
    const [ours, ...theirs] = await compare(runs, [own, ...peers]);
    builds[job] = ours;
    row(size, job, 'Pinakes', ours, job === 'book' ? await bookNote(ours.out) : siteNote(ours.out));
    for (const [index, result] of theirs.entries())
      row(
        size,
        job,
        peers[index].name,
        result,
        `Pinakes takes ${(ours.seconds / result.seconds).toFixed(2)} times this`,
      );
  }
  if (wanted('book') && size <= Number(flags['paged-up-to'])) {
    row(
      size,
      'book',
      'Paged.js, unmodified',
      await repeat(1, (out) => [process.execPath, here('paged.js'), content, `${out}.pdf`]),
    );
  }
  if (wanted('translated')) {
    const second = join(content, '_index.ka.md');
    write(second, '---\ntitle: ბიბლიოგრაფია\n---\n');
    row(
      size,
      'site in two languages',
      'Pinakes',
      await repeat(1, (out) => [...pinakes, 'build', content, '--out', out, '--no-pdf']),
    );
    rmSync(second);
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
    for (const [job, seconds] of Object.entries(result.others)) row(size, `${job} served`, 'Pinakes', { seconds });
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
