import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { JSHandle, Page } from 'puppeteer-core';
import { pageClasses, type Flow } from './flow.js';
import { fixColumns } from './tab/columns.js';
import { cutBlock } from './tab/cut.js';
import { finishPage } from './tab/finish.js';
import { createFootnotes } from './tab/footnotes.js';
import { settleHyphens } from './tab/hyphens.js';
import { createLedger } from './tab/ledger.js';
import { paginate, type Tools } from './tab/paginate.js';
import type { Batch, FlowText } from './tab/types.js';

const pagedJs = (): string =>
  readFileSync(join(createRequire(import.meta.url).resolve('pagedjs'), '../../dist/paged.min.js'), 'utf8');

const OWN_TOOLS: Omit<Tools, 'Chunker'> = {
  cutBlock,
  createFootnotes,
  createLedger,
  finishPage,
  fixColumns,
  settleHyphens,
};

const flowText = (flow: Flow): FlowText => ({
  page: { classes: pageClasses(flow), columns: flow.columns },
  isStretched: flow.kind === 'entries' && flow.columns === 1,
  blocks: flow.blocks.map(({ html }) => html),
  footnotes: flow.footnotes.map(({ html }) => html),
});

/** Breaks each flow into pages in a tab that has the book's styles, and hands them over a few at a time. */
export async function* breakPages(tab: Page, flows: readonly Flow[]): AsyncGenerator<Batch & { flow: Flow }> {
  await tab.emulateMediaType('print');
  const own = Object.entries(OWN_TOOLS).map(([name, tool]) => `${name}: ${tool.toString()}`);
  const script = `${pagedJs()}\n;({ Chunker: PagedModule.Chunker, ${own.join(', ')} })`;
  const tools = (await tab.evaluateHandle(script)) as JSHandle<Tools>;
  for (const flow of flows) {
    const run = await tools.evaluateHandle(paginate, flowText(flow));
    // As one string, which crosses to Node much faster than a tree of objects.
    const ask = (): Promise<string> => run.evaluate(async (batches) => JSON.stringify((await batches.next()).value));
    for (let next: Promise<string> | undefined = ask(); next;) {
      const batch = JSON.parse(await next) as Batch;
      // The tab works on while this batch is dealt with. If that fails, nobody waits for the answer.
      next = batch.isLast ? undefined : ask();
      next?.catch(() => undefined);
      yield { ...batch, flow };
    }
    await run.dispose();
  }
}
