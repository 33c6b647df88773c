// The script of the search page.
import { Catalogue } from './catalogue.js';
import { loadData } from './data.js';
import { part } from './dom.js';
import { announce, SearchPage } from './search-page.js';
import { readState } from './state.js';
import type { Stemmers } from './stems.js';

/** The build puts those of the bibliography's languages before this script. */
declare const pinakesStemmers: Stemmers;

const ENTRIES_PER_STEP = 500;

/** Lets the browser paint and take keys. A timer would be slowed down in a tab that is not in front. */
const pause = (): Promise<unknown> =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(null);
  });

async function start(): Promise<void> {
  const catalogue = new Catalogue(await loadData('search'), pinakesStemmers);
  const page = new SearchPage(catalogue);
  page.draw();
  while (!catalogue.isIndexed) {
    await pause();
    catalogue.indexMore(ENTRIES_PER_STEP);
  }
  if (part<HTMLInputElement>('query').value.trim()) page.draw();
  document.body.dataset['search'] = 'ready';
}

announce('loading');
part<HTMLInputElement>('query').value ||= readState(location.search, []).query;
// The filters are a column beside the results on a wide screen, and folded away above them on a narrow one.
const wide = matchMedia('(min-width: 48rem)');
const unfold = (): boolean => (part<HTMLDetailsElement>('filters').open = wide.matches);
wide.addEventListener('change', unfold);
unfold();
start().catch((cause: unknown) => {
  announce('failed');
  reportError(cause);
});
