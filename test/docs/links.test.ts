import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ROOT } from '../support/project.js';
import { filesIn, PAGES, read } from './pages.js';

const proseOf = (page: string) => read(page).replace(/^ *(`{3,})[^]*?^ *\1$/gm, '');

/** As GitHub makes them. */
const anchorsOf = (page: string) =>
  [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading!
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-'),
  );

const LINKS = PAGES.flatMap((page) =>
  [
    ...proseOf(page)
      .replace(/`[^`]*`/g, '')
      .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g),
  ].map(([, path, anchor]) => ({ page, file: path ? posix.join(posix.dirname(page), path) : page, anchor })),
);

describe("the manual's links", () => {
  it('lead to files and headings that exist', () => {
    const broken = LINKS.filter(
      ({ file, anchor }) => !existsSync(join(ROOT, file)) || (anchor && !anchorsOf(file).includes(anchor)),
    );
    expect(broken).toEqual([]);
  });

  it('reach every page and picture from the README, or from the page of styles', () => {
    const reached = LINKS.filter(({ page }) => ['README.md', 'docs/styles.md'].includes(page)).map(({ file }) => file);
    expect(filesIn('docs', /\.(md|png)$/).filter((file) => !reached.includes(file))).toEqual([]);
  });
});
