// Measures the workbench in a real browser, from a key's event until the page is laid out with its result.
// Usage: node bench/workbench.js CONTENT. It changes some titles in that folder, and prints JSON in milliseconds.
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { edit } from '../dist/index.js';
import { launchBrowser } from '../dist/render/browser/index.js';

/* global document, window, MutationObserver -- the functions given to `evaluate` run in the browser */

const ENTRIES = 10;
const LETTERS = 'qwertyuiop';
/** A quick typist's pause between keys. */
const PAUSE_MS = 60;

function spread(times) {
  const sorted = times.toSorted((a, b) => a - b);
  const at = (share) => Math.round(sorted[Math.floor(share * (sorted.length - 1))]);
  return { median: at(0.5), p95: at(0.95), slowest: at(1), count: times.length };
}

/** Leaves a promise of the time from the next key until an element has these words. */
function watchFor(selector, words) {
  window.timed = new Promise((done) => {
    let start;
    const onKey = ({ key, timeStamp }) => key !== 'Control' && (start ??= timeStamp);
    window.addEventListener('keydown', onKey, true);
    const observer = new MutationObserver(() => {
      if (start === undefined || !document.querySelector(selector)?.textContent.includes(words)) return;
      document.body.getBoundingClientRect();
      done(performance.now() - start);
      observer.disconnect();
      window.removeEventListener('keydown', onKey, true);
    });
    observer.observe(document.body, { subtree: true, childList: true, characterData: true });
  });
}

/** Scrolls the list this far, and gives the index of a row that will be in sight. */
function scrollTo(list, share) {
  list.scrollTop = list.scrollHeight * share;
  return Math.ceil(list.scrollTop / list.querySelector('.row').offsetHeight) + 1;
}

export async function measureWorkbench(content) {
  const browser = await launchBrowser();
  const page = await browser.newPage();
  page.setDefaultTimeout(300_000);
  await page.setViewport({ width: 1366, height: 768 });
  const started = performance.now();
  const workbench = await edit({ content, port: 0, language: 'en' });
  async function time(selector, words, act) {
    await page.evaluate(watchFor, selector, words);
    await act();
    return page.evaluate(() => window.timed);
  }
  async function save() {
    await page.keyboard.down('Control');
    await page.keyboard.press('KeyS');
    await page.keyboard.up('Control');
  }
  try {
    await page.goto(workbench.url);
    await page.waitForSelector('.row');
    const ready = Math.round(performance.now() - started);
    const [keys, saves, searches] = [[], [], []];
    const marks = [];
    for (let entry = 0; entry < ENTRIES; entry++) {
      const index = await page.$eval('.rows', scrollTo, entry / ENTRIES);
      await page.locator(`#row-${index}`).click();
      await page.waitForSelector(`#row-${index}[aria-selected=true]`);
      await sleep(500);
      await page.focus('[data-path=title] .box');
      await page.keyboard.press('End');
      let mark = ` ${entry}z`;
      await page.keyboard.type(mark);
      const type = async () => {
        for (const letter of LETTERS) {
          mark += letter;
          keys.push(await time('.description', mark, () => page.keyboard.press(letter)));
          await sleep(PAUSE_MS);
        }
      };
      await type();
      saves.push(await time('.status', 'Saved', save));
      // These keys fall while the folder is being read again.
      await type();
      saves.push(await time('.status', 'Saved', save));
      marks.push(mark.trim());
      // The next entry is chosen once the list has the change.
      await page.evaluate(() =>
        fetch('api/overview', { method: 'POST', headers: { 'content-type': 'application/json' }, body: '{}' }),
      );
      await sleep(500);
    }
    for (const mark of marks) {
      await page.focus('input[type=search]');
      await page.$eval('input[type=search]', (box, text) => (box.value = text), mark.slice(0, -1));
      searches.push(await time('.rows .row', mark, () => page.keyboard.press(mark.at(-1))));
    }
    return { ready, key: spread(keys), save: spread(saves), search: spread(searches) };
  } finally {
    await browser.close();
    await workbench.close();
  }
}

if (import.meta.url === pathToFileURL(process.argv[1]).href)
  console.log(JSON.stringify(await measureWorkbench(process.argv[2])));
