import { join } from 'node:path';
import { build, type BuildOptions, type BuildResult } from '../commands/build.js';
import { progressBar } from './progress.js';
import { counted, EXIT, report, reportFailure, tally } from './report.js';

function reportBuild({ written, entries, documents, diagnostics, missingTool }: BuildResult, out: string): number {
  report(diagnostics);
  if (!written) {
    console.error(`${tally(diagnostics)}. Nothing was written.`);
    return EXIT.content;
  }
  console.log(
    `${counted(entries, 'entry', 'entries')}: ${['index.html', ...documents].map((name) => join(out, name)).join(', ')}`,
  );
  return missingTool ? reportFailure(missingTool) : EXIT.done;
}

export async function runBuild(options: BuildOptions & { out: string }): Promise<number> {
  const { progress, clear } = progressBar();
  const interruption = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => interruption.abort());
  try {
    return reportBuild(await build({ ...options, progress, signal: interruption.signal }).finally(clear), options.out);
  } catch (cause) {
    if (!interruption.signal.aborted) throw cause;
    console.error('Stopped. The previous output is unchanged.');
    return EXIT.interrupted;
  }
}
