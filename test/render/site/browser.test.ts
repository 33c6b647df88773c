import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
import type { Browser, Page } from 'puppeteer-core';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { launchBrowser } from '../../../src/render/browser/index.js';
import { toRis } from '../../../src/formats/ris/write.js';
import { folderWith } from '../../support/folders.js';
import { serveFiles, siteOf } from '../../support/site.js';
import { fixture, manyEntries } from './fixture.js';

let browser: Browser;
let page: Page;
let site: Awaited<ReturnType<typeof siteOf>>;
let server: Awaited<ReturnType<typeof serveFiles>>;
let faults: string[];

beforeAll(async () => {
  [browser, site] = await Promise.all([launchBrowser(), siteOf(fixture())]);
  server = await serveFiles(site.files);
});
afterAll(async () => {
  server.close();
  await browser.close();
});
beforeEach(async () => {
  faults = [];
  page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  await page.setViewport({ width: 1280, height: 900 });
  page.on('pageerror', (cause) => faults.push(String(cause)));
  page.on('response', (response) => response.status() === 404 && faults.push(`missing ${response.url()}`));
  page.on('request', (request) => {
    if (!/^(http:\/\/127\.0\.0\.1:|file:|data:|blob:)/.test(request.url())) faults.push(`foreign ${request.url()}`);
  });
});
afterEach(async () => {
  await page.close();
  expect(faults).toEqual([]);
});

const searchReady = () => page.waitForSelector('[data-search="ready"]');

async function open(path: string, root = server.url) {
  await page.goto(root + path);
  if (path.startsWith('search/')) await searchReady();
}

const texts = (selector: string) => page.$$eval(selector, (all) => all.map(({ textContent }) => textContent.trim()));

const found = async () =>
  (await page.$$eval('a.number', (links) => links.map(({ href }) => /(\w+)\.html/.exec(href)![1]))).sort();

const follow = (selector: string) => Promise.all([page.waitForNavigation(), page.click(selector)]);

async function submit(selector: string, text: string) {
  await page.type(selector, text);
  await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
}

const tick = (facet: string, label: string) => page.click(`[data-facet="${facet}"] bdi::-p-text(${label})`);

/** The name and text of the file that a button saves. */
async function savedBy(selector: string) {
  const waiting = await page.evaluateHandle(() => ({
    file: new Promise<string[]>((resolve) => {
      HTMLAnchorElement.prototype.click = function () {
        void fetch(this.href).then(async (response) => resolve([this.download, await response.text()]));
      };
    }),
  }));
  await page.click(selector);
  return waiting.evaluate(({ file }) => file);
}

const records = (...ids: string[]) => ids.map((id) => site.bibliography.entriesById.get(id)!.record);

describe('the search page', () => {
  it('answers in Georgian as the letters are typed, and marks the words', async () => {
    await open('search/index.html');
    expect(await found()).toHaveLength(8);
    await page.type('[name="q"]', 'ქართვ');
    expect(await found()).toEqual(['javakhishvili']);
    expect(await texts('mark')).toEqual(['ქართველი']);
    await page.waitForFunction(() => new URLSearchParams(location.search).get('q') === 'ქართვ');
  });

  it('takes a Russian query from any page, and leads to the entry', async () => {
    await open('index.html');
    await page.keyboard.press('/');
    await submit(':focus', 'мертвого каторг');
    await searchReady();
    expect(await texts('mark')).toEqual(['Мёртвого', 'каторге']);
    await follow('a.title');
    expect(page.url()).toBe(`${server.url}entries/dostoevsky.html`);
  });

  it('filters by facets, keeps them in the address, and undoes them with Back', async () => {
    await open('search/index.html');
    await tick('language', 'Georgian');
    expect(await found()).toEqual(['javakhishvili', 'rustaveli']);
    expect(await texts('[data-facet="section"] label')).toEqual(['1 Literature 1', '2 History 1']);
    await tick('section', 'Literature');
    await tick('section', 'Poetry');
    expect(new URL(page.url()).search).toBe('?section=literature-poetry&language=ka');
    await page.reload();
    await searchReady();
    expect(await found()).toEqual(['rustaveli']);
    await page.click('[data-part="clear"]');
    expect(await found()).toHaveLength(8);
    await page.goBack();
    await expect.poll(found).toEqual(['rustaveli']);
  });

  it('keeps the focus on a check box that the keyboard ticks', async () => {
    await open('search/index.html');
    await page.focus('[data-facet="type"] input[type="checkbox"]');
    await page.keyboard.press('Space');
    expect(await found()).toHaveLength(7);
    await page.keyboard.press('Space');
    expect(await found()).toHaveLength(8);
  });

  it('filters by a click or a drag on the chart, and by typed years', async () => {
    await open('search/index.html');
    await page.click('[data-year="1960"]');
    expect(await found()).toEqual(['ferdowsi', 'javakhishvili']);
    await page.hover('[data-year="1900"]');
    await page.mouse.down();
    await page.hover('[data-year="1940"]');
    await page.mouse.up();
    expect(await found()).toEqual(['marr', 'rustaveli']);
    await page.click('[data-part="from"]', { count: 3 });
    await page.keyboard.type('1800\n');
    expect(await found()).toEqual(['brosset', 'marr', 'rustaveli']);
    expect(new URL(page.url()).search).toBe('?from=1800&to=1941');
  });

  it('saves the result in the order shown', async () => {
    await open('search/index.html?language=ka&sort=newest');
    expect(await savedBy('[data-part="ris"]')).toEqual(['search.ris', toRis(records('javakhishvili', 'rustaveli'))]);
  });

  it('turns the pages of a long result, and finds one value among many', async () => {
    const { files } = await siteOf({ 'a.yaml': manyEntries(60, (number) => `title: T, subjects: Topic ${number}`) });
    const other = await serveFiles(files);
    await open('search/index.html?page=2', other.url).finally(other.close);
    await page.click('[data-part="next"]');
    expect(await texts('.number')).toEqual(Array.from({ length: 10 }, (_, at) => String(51 + at)));
    await page.type('[data-facet="subject"] [type="search"]', 'ic 47');
    await tick('subject', 'Topic 47');
    expect(await found()).toEqual(['e47']);
  });

  it('says so when its data cannot be loaded', async () => {
    const other = await serveFiles(new Map(site.files).set('data/search.js', () => ''));
    await page.goto(`${other.url}search/index.html`);
    await page.waitForSelector('[role="status"]::-p-text(could not be loaded)').finally(other.close);
    expect(faults.splice(0)).toEqual([expect.stringContaining('data/search.js')]);
  });
});

describe('the other pages', () => {
  it('lead from a number in an index to its entry, and from a heading to all its entries', async () => {
    await open('indexes/names.html');
    await follow('[data-heading^="Brosset"] .reference');
    expect(await texts('.record .title')).toEqual(['Histoire de la Géorgie']);
    await open('indexes/subjects.html');
    await follow('[data-heading="Georgian"] .term a');
    await searchReady();
    expect(await found()).toEqual(['marr', 'rustaveli']);
  });

  it('go to an entry by its number, or say that there is none', async () => {
    await open('index.html');
    await page.type('[name="n"]', '4\n');
    await page.waitForSelector('.record');
    expect(page.url()).toBe(`${server.url}entries/dostoevsky.html`);
    await submit('[name="n"]', '99');
    await page.waitForSelector('.notice:not(:empty)');
    expect(await texts('.notice')).toEqual(['No entry has the number 99.']);
  });

  it('copy a description and save a citation', async () => {
    await browser
      .defaultBrowserContext()
      .overridePermissions(server.url, ['clipboard-read', 'clipboard-sanitized-write']);
    await open('entries/article.html');
    await page.click('[data-part="actions"] button');
    await page.waitForSelector('button::-p-text(Copied)');
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
      (await texts('.description p')).join('\n').replaceAll('\u00a0', ' '),
    );
    await page.click('summary::-p-text(RIS)');
    expect(await savedBy('[data-part="ris"] + p button + button')).toEqual(['article.ris', toRis(records('article'))]);
  });
});

describe('opened from a disk', () => {
  const onDisk = () =>
    `${pathToFileURL(folderWith(Object.fromEntries([...site.files].map(([path, make]) => [path, make()])))).href}/`;

  it('reads without JavaScript', async () => {
    await page.setJavaScriptEnabled(false);
    await open('index.html', onDisk());
    await follow('.outline a');
    await follow('[href$="marr.html"]');
    await follow('.access a');
    expect(await texts(':target')).toEqual([expect.stringContaining('Марр')]);
    await submit('[name="n"]', '2');
    await follow('.ranges a');
    expect(await texts(':target .number')).toEqual(['1']);
  });

  it('searches', async () => {
    await open('search/index.html?q=ᲕᲔᲤᲮ', onDisk());
    await tick('language', 'Georgian');
    expect(await found()).toEqual(['rustaveli']);
  });
});

describe.each(['classic', 'modern'])('the %s theme', (theme) => {
  const PAGES = [
    'index.html',
    'sections/literature.html',
    'sections/literature.2.html',
    'entries/dostoevsky.html',
    'indexes/names.html',
    'lists/sources.html',
    'numbers/index.html',
    'search/index.html?q=и&language=ru&from=1900',
  ];

  it.each([
    ['light', 1280],
    ['dark', 320],
  ])('has no fault that axe-core finds, and no sideways scrolling: %s, %i px', async (scheme, width) => {
    const other = await serveFiles((await siteOf(fixture(`theme: ${theme}\nsite: {entriesPerPage: 3}`))).files);
    await page.setViewport({ width, height: 800 });
    await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: scheme }]);
    try {
      for (const path of PAGES) {
        await open(path, other.url);
        await page.$$eval('details', (all) => all.forEach((details) => (details.open = true)));
        await page.evaluate(axe.source);
        const { violations } = (await page.evaluate('axe.run({ resultTypes: ["violations"] })')) as axe.AxeResults;
        expect
          .soft(
            violations.map(({ id, nodes }) => `${id}: ${nodes[0]?.html}`),
            path,
          )
          .toEqual([]);
        expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), path).toBeLessThanOrEqual(width);
      }
    } finally {
      other.close();
    }
  });
});
