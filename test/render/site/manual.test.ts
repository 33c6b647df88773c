import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readState, writeState } from '../../../src/render/site/client/state.js';
import { WordIndex } from '../../../src/render/site/client/word-index.js';
import { parseQuery } from '../../../src/render/site/client/query.js';
import { ROOT } from '../../support/project.js';
import { siteOf, stemmersFor } from '../../support/site.js';
import { manyEntries } from './fixture.js';

const manual = readFileSync(`${ROOT}docs/site.md`, 'utf8');

it('finds what the manual says it finds', () => {
  const table = /^\| Typed[^]*?\n\n/m.exec(manual)![0];
  const examples = [...table.matchAll(/^\| `(.*?)` +\| (.*?) +\|/gm)];
  expect(examples).toHaveLength(16);
  for (const [, typed, text] of examples) {
    const index = new WordIndex(stemmersFor());
    index.add(text!);
    expect(index.search(parseQuery(typed!)).scores[0], typed).toBeGreaterThan(0);
  }
});

it('reads every parameter of the address in the manual', () => {
  const search = /`search\/index.html(\?.*?)`/.exec(manual)![1]!;
  expect(decodeURI(writeState(readState(search, ['language'])))).toBe(search);
});

it('follows the settings in the manual', async () => {
  const { text } = await siteOf({
    '_index.md': `---\n${/```yaml\n([^]*?)```/.exec(manual)![1]}---\n`,
    'a.yaml': manyEntries(51, () => 'title: T'),
  });
  expect(text('list/index.2.html').match(/<article/g)).toHaveLength(1);
  expect(text('sitemap.xml')).toContain('https://example.org/bibliography/list/index.2.html');
  expect(text('search/index.html')).toContain('Author, title or village');
});
