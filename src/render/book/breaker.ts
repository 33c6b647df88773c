import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { JSHandle, Page } from 'puppeteer-core';
import { pageClasses, type Flow } from './flow.js';
import type { Gauge, LineSetter } from './lines/index.js';
import { fixColumns } from './tab/columns.js';
import { cutBlock } from './tab/cut.js';
import { finishPage } from './tab/finish.js';
import { createFootnotes } from './tab/footnotes.js';
import { settleHyphens } from './tab/hyphens.js';
import { createLedger } from './tab/ledger.js';
import { paginate, type Tools } from './tab/paginate.js';
import { measure, survey } from './tab/survey.js';
import { avoidDividedWord, fitPicture, releaseOverfull } from './tab/turn.js';
import type { Batch, Fault, Instalment, PageKind, Survey } from './tab/types.js';

const pagedJs = (): string =>
  readFileSync(join(createRequire(import.meta.url).resolve('pagedjs'), '../../dist/paged.min.js'), 'utf8');

const OWN_TOOLS: Omit<Tools, 'Chunker'> = {
  avoidDividedWord,
  releaseOverfull,
  fitPicture,
  cutBlock,
  createFootnotes,
  createLedger,
  finishPage,
  fixColumns,
  settleHyphens,
};

const BLOCKS_AT_ONCE = 300;

/** Instalments that wait in the tab, so that it has work while this thread binds a slice. */
const MOST_AHEAD = 8;

/** A flow's blocks with their lines broken, a few hundred at a time. */
async function* instalments(
  { blocks }: Flow,
  page: PageKind,
  setter: LineSetter,
): AsyncGenerator<Instalment, undefined> {
  for (let at = 0; at < blocks.length; at += BLOCKS_AT_ONCE) {
    const some = blocks.slice(at, at + BLOCKS_AT_ONCE).map(({ html }) => html);
    const set = await setter.set(some, { page, isFootnote: false }, blocks[at - 1]?.html);
    yield { blocks: set, isLast: at + BLOCKS_AT_ONCE >= blocks.length };
  }
}

/** Calls a function in the tab. Its arguments and result cross as strings, much faster than as trees of objects. */
const inTab = async <Given extends unknown[], Result>(
  tab: Page,
  task: (...given: Given) => Result,
  ...given: Given
): Promise<Result> =>
  JSON.parse(
    (await tab.evaluate(`JSON.stringify((${task.toString()})(...${JSON.stringify(given)}))`)) as string,
  ) as Result;

export const gaugeOf = (tab: Page): Gauge => ({
  survey: (specimens, faces): Promise<Survey> => inTab(tab, survey, specimens, faces),
  measure: (questions) => inTab(tab, measure, questions),
});

/** Breaks each flow into pages in a tab that has the book's styles, and hands them over a few at a time. */
export async function* breakPages(
  tab: Page,
  flows: readonly Flow[],
  setter: LineSetter,
): AsyncGenerator<Batch & { flow: Flow }> {
  await tab.emulateMediaType('print');
  const own = Object.entries(OWN_TOOLS).map(([name, tool]) => `${name}: ${tool.toString()}`);
  const script = `${pagedJs()}\n;({ Chunker: PagedModule.Chunker, ${own.join(', ')} })`;
  const tools = (await tab.evaluateHandle(script)) as JSHandle<Tools>;
  for (const flow of flows) {
    const page = { classes: pageClasses(flow), columns: flow.columns };
    const notes = flow.footnotes.map(({ html }) => html);
    const footnotes = await setter.set(notes, { page, isFootnote: true });
    const run = await tools.evaluateHandle(paginate, {
      page,
      footnotes,
      isStretched: flow.kind === 'entries' && flow.columns === 1,
    });
    await run.evaluate(async (batches) => void (await batches.next()));
    // As strings, which cross much faster than trees of objects.
    const ask = (more?: Instalment): Promise<string> =>
      run.evaluate(
        async (batches, json) => JSON.stringify((await batches.next(JSON.parse(json) as Instalment | null)).value),
        JSON.stringify(more ?? null),
      );
    const coming = instalments(flow, page, setter);
    // Lines are broken here while the tab breaks pages. If anything fails, nobody waits for the later answers.
    const order = (): Promise<string> => {
      const answer = coming.next().then(({ value }) => ask(value));
      answer.catch(() => undefined);
      return answer;
    };
    const count = Math.ceil(flow.blocks.length / BLOCKS_AT_ONCE);
    const answers = Array.from({ length: Math.min(count, MOST_AHEAD) }, order);
    for (let taken = 1, isLast = false; !isLast; taken++) {
      const batch = JSON.parse(await (answers.shift() ?? order())) as Batch;
      ({ isLast } = batch);
      if (!isLast) answers.push(order());
      const untaken = isLast && taken < count ? flow.blocks.slice(-1) : [];
      yield { ...batch, faults: [...batch.faults, ...untaken.map(({ id }): Fault => ({ id, kind: 'lost' }))], flow };
    }
    await Promise.all(answers);
    await run.dispose();
  }
}
