#!/usr/bin/env node
import { run } from './program.js';

// `print` reports a result that could not be written. A lost word on progress is no reason to fail.
process.stdout.on('error', () => undefined);

process.exitCode = await run(process.argv.slice(2));
