import { join } from 'node:path';
import type { BuildOptions, BuildResult } from '../commands/build.js';
import { SecondThread } from '../commands/second-thread.js';
import { accountLines } from '../model/account.js';
import { UsageError } from '../model/diagnostic.js';
import { tuneForOneBuild } from './engine.js';
import { aborted, interruption } from './interruption.js';
import { progressBar } from './progress.js';
import { counted, EXIT, report, reportFailure, tally } from './report.js';
import { say, tell } from './say.js';

function reportBuild(
  { written, entries, documents, diagnostics, missingTool, accounts }: BuildResult,
  out: string,
): number {
  report(diagnostics);
  if (!written) {
    tell(`${tally(diagnostics)}. Nothing was written.`);
    return EXIT.content;
  }
  for (const line of accountLines(accounts)) tell(line);
  say(
    `${counted(entries, 'entry', 'entries')}: ${['index.html', ...documents].map((name) => join(out, name)).join(', ')}`,
  );
  return missingTool ? reportFailure(missingTool) : EXIT.done;
}

export async function runBuild(flags: BuildOptions & { out: string; watch?: boolean }): Promise<number> {
  const thread = new SecondThread();
  const { progress, clear } = progressBar();
  const signal = interruption();
  const onWait = (): void => tell(`Another build is writing into ${flags.out}. Waiting for it to end.`);
  const options = { ...flags, progress, signal, onWait };
  const onBuild = (result: BuildResult): number => {
    clear();
    return reportBuild(result, flags.out);
  };
  try {
    // The thread starts while this one loads the rest.
    if (!flags.watch) thread.start();
    const { buildWith, isFile } = await import('../commands/build.js');
    const { DOCUMENTS } = await import('../commands/documents.js');
    if (!flags.watch) tuneForOneBuild(DOCUMENTS.some(({ isWanted }) => isWanted(flags)));
    if (isFile(flags.content)) {
      const next = `pinakes import "${flags.content}" --to content`;
      if (flags.watch)
        throw new UsageError('--watch follows a folder, not one file', `Make a folder of it first: ${next}`);
      const status = onBuild(await buildWith(thread, options));
      if (status === EXIT.done) say(`To correct the entries or choose settings, make a folder of them: ${next}`);
      return status;
    }
    if (!flags.watch) return onBuild(await buildWith(thread, options));
    const { watch } = await import('../commands/watch.js');
    const watching = await watch({ ...options, onBuild, onFailure: (cause) => signal.aborted || reportFailure(cause) });
    say('Following your edits. Press Ctrl-C to stop.');
    await aborted(signal);
    await watching.close();
    return EXIT.done;
  } catch (cause) {
    clear();
    if (!signal.aborted) throw cause;
    tell('Stopped. The previous output is unchanged.');
    return EXIT.interrupted;
  } finally {
    await thread.close();
  }
}
