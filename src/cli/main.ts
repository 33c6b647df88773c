#!/usr/bin/env node
import { run } from './program.js';

// A reader such as `head` may close the pipe before the output ends.
process.stdout.on('error', (cause: NodeJS.ErrnoException) => {
  if (cause.code !== 'EPIPE') throw cause;
});

process.exitCode = await run(process.argv.slice(2));
