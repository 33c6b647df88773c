import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';

function read(file) {
  try {
    return readFileSync(file, 'utf8');
  } catch {
    return '';
  }
}

function family(pid) {
  try {
    const children = readdirSync(`/proc/${pid}/task`).flatMap((task) =>
      read(`/proc/${pid}/task/${task}/children`).split(' '),
    );
    return [pid, ...children.filter(Boolean).flatMap(family)];
  } catch {
    return [];
  }
}

const megabytes = (text, field) => Number(new RegExp(`^${field}:\\s+(\\d+)`, 'm').exec(text)?.[1] ?? 0) / 1024;

/** The process's own peak, or what it and its browser hold now with shared pages counted once. Linux only. */
export function memoryOf(pid) {
  const pids = family(pid);
  const together =
    pids.length > 1 ? pids.reduce((sum, one) => sum + megabytes(read(`/proc/${one}/smaps_rollup`), 'Pss'), 0) : 0;
  return Math.max(together, megabytes(read(`/proc/${pid}/status`), 'VmHWM'));
}

async function finished(child) {
  let errors = '';
  child.stderr.on('data', (text) => (errors = (errors + text).slice(-2000)));
  const [status] = await once(child, 'close');
  if (status !== 0) throw new Error(`${child.spawnargs.join(' ')} failed:\n${errors}`);
}

const started = ([command, ...args], cwd) => spawn(command, args, { cwd, stdio: ['ignore', 'ignore', 'pipe'] });

/** A command's wall time in seconds. */
export async function timeOf(command, cwd) {
  const start = performance.now();
  await finished(started(command, cwd));
  return (performance.now() - start) / 1000;
}

/** A command's peak memory in MB. Sampling a browser takes much of a core, so such a run is not timed. */
export async function peakOf(command, cwd) {
  const child = started(command, cwd);
  let memory = 0;
  const timer = setInterval(() => (memory = Math.max(memory, memoryOf(child.pid))), 50);
  await finished(child).finally(() => clearInterval(timer));
  return memory;
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
