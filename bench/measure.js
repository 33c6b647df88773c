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

/** Runs a command to its end, and returns its wall time in seconds and its peak memory in MB. */
export async function measure([command, ...args], cwd) {
  const started = performance.now();
  const child = spawn(command, args, { cwd, stdio: ['ignore', 'ignore', 'pipe'] });
  let errors = '';
  child.stderr.on('data', (text) => (errors = (errors + text).slice(-2000)));
  let memory = 0;
  let timer;
  // Sampling a browser costs time, so a long run is sampled more seldom.
  const sample = () => {
    memory = Math.max(memory, memoryOf(child.pid));
    timer = setTimeout(sample, Math.min(1000, 20 + (performance.now() - started) / 20));
  };
  sample();
  const [status] = await once(child, 'close').finally(() => clearTimeout(timer));
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${errors}`);
  return { seconds: (performance.now() - started) / 1000, memory };
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
