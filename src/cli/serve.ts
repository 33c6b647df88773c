import { serve } from '../commands/serve.js';
import { UsageError } from '../model/diagnostic.js';
import { aborted, interruption } from './interruption.js';
import { counted, EXIT, report, reportFailure, tally } from './report.js';
import { say } from './say.js';

export interface ServeFlags {
  readonly content?: string;
  readonly style?: string;
  readonly port?: string;
}

export function portOf(port: string | undefined): number | undefined {
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) < 2 ** 16)) {
    throw new UsageError(`"${port}" is not a port`, 'Give a number from 1024 to 65535.');
  }
  return port === undefined ? undefined : Number(port);
}

export async function runServe({ port, ...options }: ServeFlags): Promise<number> {
  const signal = interruption();
  const preview = await serve({
    ...options,
    port: portOf(port),
    onFailure: reportFailure,
    onUpdate({ entries, diagnostics }) {
      report(diagnostics);
      say(`${counted(entries, 'entry', 'entries')}: ${tally(diagnostics)}.`);
    },
  });
  say(`The preview is at ${preview.url} and follows your edits. Press Ctrl-C to stop.`);
  await aborted(signal);
  await preview.close();
  return EXIT.done;
}
