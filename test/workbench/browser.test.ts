import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import axe from 'axe-core';
import type { Browser, KeyInput, Page } from 'puppeteer-core';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { launchBrowser } from '../../src/render/browser/index.js';
import { extractText } from 'unpdf';
import { folderWith, snapshot, writeFiles } from '../support/folders.js';
import { loopback } from '../support/loopback.js';
import { hasZebra, startZebra } from '../support/zebra.js';
import { codesIn, printed, workbenchAt, workbenchWith } from './support.js';

const PATIENCE = 60_000;

let browser: Browser;
let page: Page;
let faults: string[];

beforeAll(async () => void (browser = await launchBrowser()));
afterAll(() => browser.close());
beforeEach(async () => {
  faults = [];
  page = await browser.newPage();
  page.setDefaultTimeout(PATIENCE);
  await page.setViewport({ width: 1366, height: 900 });
  page.on('pageerror', (cause) => faults.push(String(cause)));
  page.on('request', (request) => /^(http:\/\/127\.0\.0\.1:|data:)/.test(request.url()) || faults.push(request.url()));
});
afterEach(async () => {
  await page.close();
  vi.unstubAllEnvs();
  expect(faults).toEqual([]);
});

const eventually = (read: () => unknown) => expect.poll(read, { timeout: PATIENCE, interval: 25 });

const texts = (selector: string) =>
  page.$$eval(selector, (all) => all.map(({ textContent }) => textContent.replace(/\s+/g, ' ').trim()));

const sees = (selector: string, words: string) =>
  eventually(async () => (await texts(selector)).join('\n')).toContain(words);

/** Clicks what has these words, or this name for a screen reader. */
async function click(words: string, selector = 'button') {
  const found = await page.waitForFunction(
    (wanted, among) =>
      [...(document.querySelector('dialog') ?? document).querySelectorAll<HTMLButtonElement>(among)].find(
        (one) => !one.disabled && (one.ariaLabel ?? one.textContent).includes(wanted),
      ),
    { polling: 25 },
    words,
    selector,
  );
  await found.asElement()!.click();
}

async function press(...keys: KeyInput[]) {
  for (const key of keys) await page.keyboard.down(key);
  for (const key of keys.toReversed()) await page.keyboard.up(key);
}

/** Types into one box after another, as a cataloguer does, with Enter between. */
async function fill(...values: string[]) {
  for (const value of values) {
    if (value) await page.keyboard.sendCharacter(value);
    await press('Enter');
  }
}

async function choose(label: string, option: string) {
  const select = await page.waitForSelector(`::-p-xpath(//label[span="${label}"]/select[option="${option}"])`);
  const value = await select!.$$eval('option', (all, words) => all.find(({ text }) => text === words)!.value, option);
  await select!.select(value);
}

async function expectAccessible() {
  if (!(await page.evaluate('"axe" in window'))) await page.evaluate(axe.source);
  const { violations } = (await page.evaluate(
    'axe.run({ iframes: false, resultTypes: ["violations"] })',
  )) as axe.AxeResults;
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0]?.html}`)).toEqual([]);
}

const isNewForm = () =>
  eventually(() => page.evaluate('document.activeElement.ariaLabel + document.activeElement.value')).toBe('Author');

const TYPED_LIST = `ЯЗЫКОЗНАНИЕ

1. Шаумян С. К. Структурная лингвистика. М., «Наука», 1965. 395 с.
2. Шаумян С. Проблемы теоретической фонологии. М., 1962. 194 с.
3. Марр Н. Я. Грамматика древнелитературного грузинского языка. Л., 1925. 216 с.
4. Марр Н. Я. Грамматика древнелитературного грузинского языка. Л., 1925. 216 с. 500 экз.
5. Иванов И. И. Очерки по истории без выходных данных
`;

describe('the workbench in a browser', () => {
  it('takes a bibliographer from an empty folder to the book, with no file touched by hand', async () => {
    const { url, folder } = await workbenchAt(join(folderWith(), 'mine'));
    await page.goto(url);
    await page.locator('[name=title]').fill('Three Scripts');
    await expectAccessible();
    await click('Start');
    await sees('h1', 'Three Scripts');
    expect(await texts('.badge, .toast')).toEqual([]);
    await expectAccessible();

    // A book, whose description follows the keys.
    await press('Alt', 'KeyN');
    await isNewForm();
    await page.keyboard.type('კიკვიძე, ა.');
    await sees('.description', 'კიკვიძე, ა.');
    await fill('', 'დავით აღმაშენებელი', '', '', 'თბილისი', 'სახელგამი', '1942', '55');
    await sees('.description', 'დავით აღმაშენებელი / ა. კიკვიძე. – თბილისი : სახელგამი, 1942. – 55');
    await expectAccessible();
    await press('Control', 'Enter');
    await isNewForm();

    // Two articles. The second takes over its journal, and its author is completed.
    await choose('Kind', 'Journal article');
    await fill('Павлюк, Н.', 'Юбилейная конференция', '', 'Русская литература', '1961', '', '4', '235-239');
    await press('Control', 'Enter');
    await isNewForm();
    await page.keyboard.type('пав');
    await sees('.suggest [role=option]', 'Павлюк, Н.');
    await expectAccessible();
    await press('ArrowDown');
    await fill('', 'Вторая статья', '', '', '', '', '', '240-241');
    await sees('.description', 'Павлюк, Н. Вторая статья / Н. Павлюк // Русская литература. – 1961. – № 4');
    await press('Control', 'KeyS');
    await sees('.status', 'Saved');

    // A set.
    await click('New entry');
    await isNewForm();
    await choose('Kind', 'Set of volumes');
    await fill('Dickens, Charles', 'Works', '', '', 'London', 'Chapman', '1900', '1', '', '', 'Pickwick');
    await page.focus('[data-path="volumes.title"] .box');
    await press('Shift', 'Enter');
    await page.waitForSelector('[data-path="volumes.1.volume"] .box:focus');
    await fill('2', '', '', 'Oliver Twist');
    await sees('.description', 'Oliver Twist');
    await expectAccessible();
    await click('Save');
    await sees('.total', 'Entries: 4');

    // A typed list is shown before it is written.
    const before = snapshot(folder);
    const [chooser] = await Promise.all([page.waitForFileChooser(), click('Import…')]);
    await chooser.accept([join(folderWith({ 'list.txt': TYPED_LIST }), 'list.txt')]);
    await sees('.outline', 'ЯЗЫКОЗНАНИЕ');
    expect(snapshot(folder)).toEqual(before);
    await expectAccessible();
    await click('Import');
    await sees('.total', 'Entries: 9');

    await click('Review');
    await sees('.original', 'без выходных данных');
    await expectAccessible();
    await click('Mend the wording');
    await page.locator('[name=wording]').fill('Иванов И. И. Очерки по истории. М., 1968. 372 с.');
    await click('Fill the fields');
    await sees('.description', '1968. – 372');
    await click('Use the fields');
    await sees('.empty', 'No entry is in doubt');

    await click('Duplicates');
    await sees('.merge .description', 'Грамматика');
    await expectAccessible();
    await click('Merge');
    await sees('.empty', 'No entry seems to repeat');

    await click('Names');
    await click('One person');
    await expectAccessible();
    await click('Save the decisions');
    await sees('.variant', 'Шаумян, С.');
    expect(await codesIn(folder)).not.toEqual(
      expect.arrayContaining([expect.stringMatching(/doubt|duplicate|similar/)]),
    );

    // An entry moves into a new section, is deleted, and both are undone.
    await click('Entries');
    await click('New section');
    await page.locator('dialog [name=title]').fill('Fiction');
    await expectAccessible();
    await click('Add');
    await sees('.sections [aria-current=true]', 'Fiction');
    const unmoved = snapshot(folder);
    await click('All entries');
    await click('Dickens', '.row');
    await sees('.description', 'Pickwick');
    await choose('Section', 'Fiction');
    await sees('.toast', 'Moved');
    expect(await printed(folder)).toContain('Fiction: dickens-1900-works');
    await click('Delete');
    await sees('.total', 'Entries: 7');
    await click('Undo', '.toast button');
    await sees('.total', 'Entries: 8');
    await click('Undo: Moved');
    await eventually(() => snapshot(folder)).toEqual(unmoved);

    await click('Settings');
    await click('Preface');
    await page.locator('.prose textarea').fill('Compiled with care.');
    await expectAccessible();

    // Leaving the settings saves them.
    const downloads = folderWith();
    await (
      await page.createCDPSession()
    ).send('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath: downloads });
    await click('Publish');
    await click('Make and download');
    await page.waitForSelector('progress');
    await expectAccessible();
    await eventually(() => readdirSync(downloads)).toEqual(['bibliography.pdf']);
    const { text } = await extractText(new Uint8Array(readFileSync(join(downloads, 'bibliography.pdf'))), {
      mergePages: true,
    });
    for (const words of ['Compiled with care', 'კიკვიძე', 'Вторая статья', 'Oliver Twist', 'Очерки по истории'])
      expect(text).toContain(words);
    expect(existsSync(join(folder, '..', '_site'))).toBe(false);
  });

  it('follows an outside edit, shows both versions of a clash, and offers a correction to like entries', async () => {
    const entry = (fields: string) => `---\n${fields}\n---\n`;
    const { url, folder } = await workbenchWith({
      'a.md': entry('title: Alpha\nplace: Tiflis'),
      'b.md': entry('title: Beta\nplace: Tiflis'),
    });
    await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'dark' }]);
    await page.goto(url);
    await click('Alpha', '.row');
    await sees('.description', 'Alpha');
    writeFiles(folder, { 'a.md': entry('title: Alpha\nplace: Tiflis\nyear: 1901') });
    await sees('.description', '1901');

    await page.locator('[data-path=place] .box').fill('Tbilisi');
    const theirs = entry('title: Alpha\nplace: Tiflis\nyear: 1902');
    writeFiles(folder, { 'a.md': theirs });
    await press('Control', 'KeyS');
    await eventually(() => texts('dialog td label')).toEqual(['Tbilisi', 'Tiflis', 'Both', '1901', '1902']);
    expect(snapshot(folder)['a.md']).toBe(theirs);
    await expectAccessible();
    await click('Save what is chosen');
    await click('Correct them');
    await eventually(() => snapshot(folder)).toEqual({
      'a.md': entry('title: Alpha\nplace: Tbilisi\nyear: 1902'),
      'b.md': entry('title: Beta\nplace: Tbilisi'),
    });

    await page.select('[name=interface]', 'ka');
    await sees('.field > label', 'სათაური');
    await click('შემოწმება');
    await sees('.problem', 'Beta');
    await expectAccessible();
  });

  it('fills forms from pasted text, a DOI and an ISBN, and asks the network only when told to', async () => {
    const asked: string[] = [];
    const resolver = await loopback(({ url = '' }, response) => {
      asked.push(url);
      response.setHeader('content-type', 'application/json');
      response.end(JSON.stringify({ type: 'book', title: 'Found by its DOI', DOI: '10.1000/182' }));
    });
    vi.stubEnv('PINAKES_DOI_URL', resolver);
    const { url, folder } = await workbenchWith({ '_index.md': '---\ntitle: T\n---\n' });
    await page.goto(url);
    await click('Paste…');
    await page.keyboard.sendCharacter(
      '@book{a, title = {First pasted}, year = 1990}\n@book{b, title = {Second pasted}}',
    );
    await expectAccessible();
    await click('Fill the forms');
    await sees('.description', 'First pasted');
    await click('Save and go on');
    await sees('.description', 'Second pasted');
    await click('Discard');

    await click('Paste…');
    await page.type('[name=number]', '10.1000/182');
    expect(asked).toEqual([]);
    await click('Look it up');
    await sees('.description', 'Found by its DOI');
    await click('Discard');
    expect(Object.keys(snapshot(folder))).toEqual(['_index.md', 'first-pasted-1990.md']);
    if (!hasZebra) return;

    const field = (tag: string, text: string) =>
      `<datafield tag="${tag}" ind1="1" ind2="0"><subfield code="a">${text}</subfield></datafield>`;
    const record = `<record><leader>00000nam a2200000 i 4500</leader>${field('020', '0306406152')}${field('245', 'ქართლის ცხოვრება')}</record>`;
    const zebra = await startZebra([record], 'bath.isbn');
    onTestFinished(zebra.stop);
    await click('Paste…');
    await page.type('[name=number]', '0-306-40615-2');
    await page.locator('[name=catalogue]').fill(zebra.address);
    await click('Look it up');
    await sees('.description', 'ქართლის ცხოვრება');
    expect(snapshot(folder)['_index.md']).toContain(`catalogue: ${zebra.address}`);
  });
});
