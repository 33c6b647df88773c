import { spawn } from 'node:child_process';
import { edit } from '../workbench/index.js';
import { aborted, interruption } from './interruption.js';
import { EXIT } from './report.js';
import { say } from './say.js';
import { portOf } from './serve.js';

export interface EditFlags {
  readonly content?: string;
  readonly port?: string;
  readonly open?: boolean;
}

const OPENERS: Partial<Record<NodeJS.Platform, readonly [string, ...string[]]>> = {
  darwin: ['open'],
  win32: ['rundll32', 'url.dll,FileProtocolHandler'],
};

/** Where there is no browser to open, the printed address is all that is needed. */
function openInBrowser(url: string): void {
  const [command, ...args] = OPENERS[process.platform] ?? ['xdg-open'];
  spawn(command, [...args, url], { stdio: 'ignore', detached: true })
    .on('error', () => undefined)
    .unref();
}

export async function runEdit({ content, port, open }: EditFlags): Promise<number> {
  const signal = interruption();
  const workbench = await edit({ content, port: portOf(port), language: process.env['PINAKES_LANGUAGE'] });
  say(`The workbench is at ${workbench.url}\nKeep this window open while you work. Press Ctrl-C to stop.`);
  if (open) openInBrowser(workbench.url);
  await aborted(signal);
  await workbench.close();
  return EXIT.done;
}
