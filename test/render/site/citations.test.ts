import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { Project } from '../../../src/commands/project.js';
import { renderSite } from '../../../src/render/site/index.js';
import { folderWith } from '../../support/folders.js';
import { pinakes } from '../../support/project.js';

it('writes the same pages when a second thread helps with a large list', async () => {
  const entries = Array.from(
    { length: 2000 },
    (_, n) => `- {id: e${n}, author: Heine H., title: Том ${n}, date: 1956-02-0${1 + (n % 9)}, annotation: "*A* ${n}"}`,
  );
  const content = folderWith({
    '_index.md': '---\nurl: https://example.org/\nfirstNumber: 501\n---\n',
    'all.yaml': entries.join('\n'),
  });
  const out = folderWith();
  expect(pinakes(['build', content, '--out', out, '--no-pdf']).status).toBe(0);
  const { bibliography, theme } = await new Project({ content }).load();
  const alone = renderSite(bibliography!, theme, { downloads: [] });
  const differing = [...alone].filter(([name, make]) => !readFileSync(join(out, name)).equals(Buffer.from(make())));
  expect(alone.size).toBeGreaterThan(2000);
  expect(differing.map(([name]) => name)).toEqual([]);
});
