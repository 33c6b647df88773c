// Installs the locked dependencies unless they are in place, so that `npm start` and `npm test` work in a new clone.
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';

const changedAt = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

// "prepare" runs in the middle of an install, when the lock file's time says nothing.
const isStale =
  process.env.npm_lifecycle_event !== 'prepare' &&
  changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json');

if (!changedAt('node_modules/typescript') || isStale) {
  // A global install from a git URL hands its own settings down to here.
  const local = '--global=false --location=project --prefix=.';
  const command = `npm ci ${local} --include=dev --ignore-scripts --no-audit --no-fund`;
  process.exitCode = spawnSync(command, { shell: true, stdio: 'inherit' }).status ?? 1;
}
