import { fstatSync, writeSync } from 'node:fs';
import { UsageError } from '../model/diagnostic.js';

/** Node's own stream takes a short write to a file for a whole one. */
function writeToFile(text: string): void {
  const bytes = Buffer.from(text);
  for (let at = 0; at < bytes.length;) at += writeSync(1, bytes, at);
}

const writeToStream = (text: string): Promise<void> =>
  new Promise((resolve, reject) => process.stdout.write(text, (cause) => (cause ? reject(cause) : resolve())));

/** Writes a command's result on standard output, all of it, or fails. */
export async function print(text: string): Promise<void> {
  try {
    if (fstatSync(1).isFile()) writeToFile(text);
    else await writeToStream(text);
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    // A reader such as `head` may close the pipe before the output ends.
    if (code === 'EPIPE') return;
    throw new UsageError(
      `the output could not be written in full (${message})`,
      'Do not use what was written. Make room on the disk, or send the output elsewhere, and run the command again.',
    );
  }
}
