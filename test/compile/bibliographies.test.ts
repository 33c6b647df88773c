import { join } from 'node:path';
import { expect, it } from 'vitest';
import { Project } from '../../src/commands/project.js';
import { diagnosticText } from '../../src/model/diagnostic.js';
import { renderJson } from '../../src/render/json.js';
import { compiled, wholeText } from '../arrange/support/text.js';
import { ROOT } from '../support/project.js';

it.each(['personal', 'subject', 'chronological'])('prints a whole %s bibliography', async (kind) => {
  const folder = join(ROOT, 'test/fixtures/bibliographies', kind);
  const { bibliography, diagnostics } = await new Project({ content: join(folder, 'content') }).load();
  const text = bibliography ? wholeText(bibliography) : diagnostics.map(diagnosticText).join('\n');
  await expect(text).toMatchFileSnapshot(join(folder, 'expected.txt'));
});

it('writes bibliography.json with both default indexes, even an empty one', async () => {
  const entries = [
    { id: 'b', title: 'B', section: 'History / 1954', annotation: 'See *No.* [[a]].' },
    { id: 'a', title: 'A' },
  ];
  expect(JSON.parse(renderJson(await compiled(entries)))).toMatchObject({
    entries: [
      { number: 1, id: 'a', url: 'entries/a.html', section: [], text: 'A.', annotation: '' },
      { number: 2, id: 'b', section: ['History', '1954'], annotation: 'See No. 1.' },
    ],
    sections: [
      { path: ['History'], numbers: [] },
      { path: ['History', '1954'], numbers: [2] },
    ],
    indexes: {
      names: [],
      titles: [
        { heading: 'A', numbers: [1] },
        { heading: 'B', numbers: [2] },
      ],
    },
  });
});
