#!/usr/bin/env node
import { loadJoined } from '../commands/joined.js';

const { run } = loadJoined('program.cjs') as typeof import('./program.js');

// `print` reports a result that could not be written. A lost word on progress is no reason to fail.
process.stdout.on('error', () => undefined);

process.exitCode = await run(process.argv.slice(2));
