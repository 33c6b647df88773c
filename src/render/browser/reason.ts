import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Launcher } from './packaged.js';

const PATIENCE_MS = 5000;

/** Over a pipe, Puppeteer learns only that the browser has gone. Started once more, it says why. */
export async function ownReason(
  { executablePath, env }: Launcher,
  args: readonly string[],
): Promise<string | undefined> {
  if (!existsSync(executablePath)) return 'there is no such file';
  const profile = await mkdtemp(join(tmpdir(), 'pinakes-'));
  try {
    const all = [...args, '--headless', '--disable-background-networking', `--user-data-dir=${profile}`];
    const said = await new Promise<string>((resolve) => {
      execFile(executablePath, all, { env, timeout: PATIENCE_MS, killSignal: 'SIGKILL' }, (_cause, _output, errors) =>
        resolve(errors),
      );
    });
    const lines = said.split('\n').filter((line) => line.trim());
    const line = lines.find((one) => /FATAL|sandbox|shared librar/i.test(one)) ?? lines.at(-1);
    // Chromium opens a line with its process, the time and a place in its source.
    return line
      ?.replace(/^\[[^\]]*\] */, '')
      .replace(/(?<=!) .*/, '')
      .slice(0, 300);
  } catch {
    return undefined;
  } finally {
    await rm(profile, { recursive: true, force: true });
  }
}

/** What to do about the commonest reasons. */
export function remediesFor(reasons: string): string[] {
  return [
    /sandbox/i.test(reasons) &&
      'This system does not let the browser make its sandbox, as Ubuntu since 23.10 does not. Install Google Chrome from its .deb package, which is allowed to, or lift the rule until the next restart: sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0',
    /shared librar/i.test(reasons) &&
      "The browser needs a library that is not installed. Installing your system's own Chromium brings them all.",
  ].filter((remedy) => remedy !== false);
}
