import { setFlagsFromString } from 'node:v8';

const EVERY_VERSION = [
  // These optimisations take longer to compile than they save.
  '--no-turbo-inlining',
  '--no-turbo-escape',
  // Each core has a thread of ours already.
  '--no-parallel-scavenge',
];

/** By V8's version: optimise only what has run ten times as long as usual. It complains of a flag that it does not know. */
const PATIENCE: Readonly<Record<string, string>> = {
  11: '--interrupt-budget=700000',
  12: '--invocation-count-for-turbofan=30000',
  13: '--invocation-count-for-turbofan=30000',
};

/** Nearly all that a site keeps for a while it keeps to the end, so looking for old garbage finds none. A book leaves much. */
const SITE_ALONE = '--heap-growing-percent=1000';

/**
 * V8 is tuned for programs that run long. Call after loading: under other flags, it refuses bytecode. The second thread is
 * running by then, so a flag must be safe to change under it. `--no-regexp-tier-up` is not, and can crash the process.
 */
export function tuneForOneBuild(hasDocuments: boolean): void {
  const patience = PATIENCE[parseInt(process.versions.v8)];
  if (patience) setFlagsFromString([...EVERY_VERSION, patience, ...(hasDocuments ? [] : [SITE_ALONE])].join(' '));
}
