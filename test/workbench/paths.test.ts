import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { Project } from '../../src/commands/project.js';
import { mapAllProse } from '../../src/model/content.js';
import { mapProse } from '../../src/model/prose.js';
import { snapshot } from '../support/folders.js';
import { deskWith } from './support.js';

const drawing = (name: string) => `<svg width="9" height="9"><title>${name}</title></svg>`;
const block = (id: string, more = '') => `\`\`\`entry\nid: ${id}\ntitle: Title ${id}\n${more}\`\`\`\n`;

/** Every way of typing a path, into each section and out of it. */
const LINKED = {
  '_index.md': `---
sort: manual
ignore: 01-art/private*
cover: 01-art/icon.svg
frontispiece: { file: /01-art/inner/deep.svg, caption: Deep }
checks: { missing-element: false, address: false }
---

![Namesake](<02-Old books/top.svg>)

[An entry](01-art/alone.md), [another](03-list.md#under) and \`[code](01-art/icon.svg)\`.
`,
  '_index.ru.md': '---\ntitle: Указатель\ncover: 01-art/icon.svg\n---\n',
  '_pages/about.md': '---\ntitle: About\n---\n\n![Icon](../01-art/icon.svg "A title")\n',
  'top.svg': drawing('top'),
  'shared/my scan (1).pdf': '%PDF shared',
  '01-art/_index.md': '---\ntitle: Art\n---\n\n![Top](../top.svg)\n',
  '01-art/_index.ru.md': '---\ntitle: Искусство\n---\n\n![Верх](../top.svg)\n',
  '01-art/icon.svg': drawing('icon'),
  '01-art/inner/deep.svg': drawing('deep'),
  '01-art/alone.md': `---
title: Title alone
picture: icon.svg  # checked
files:
  - ../shared/my scan (1).pdf
  - { file: 01-art/inner/deep.svg, title: icon.svg }
links: { url: ../top.svg }
annotations: { ru: "См. [скан](../shared/my%20scan%20%281%29.pdf#page=2)." }
---

![From the top](top.svg)

[Loose](../shared/my scan (1).pdf), [strict](<../shared/my scan (1).pdf>), [beside](other.md) and [named][it].

[it]: ../top.svg
`,
  '01-art/other.md': '---\ntitle: Title other\npicture: ..\\top.svg\n---\n',
  '01-art/private.md': '---\ntitle: Not for print\npicture: icon.svg\n---\n',
  '01-art/draft.md': '---\ntitle: A sketch\ndraft: true\n---\n\n![Top](../top.svg)\n',
  '02-Old books/top.svg': drawing('a namesake'),
  '02-Old books/list.yaml': '- id: first\n  title: Title first\n  annotation: See [it](../01-art/alone.md).\n',
  '03-list.md': `# Left

${block('left')}
A note.[^b]

## Under

${block('under', 'picture: top.svg\n')}
![Icon][icon] and [its neighbour](03-list.md#left).[^a]

[^b]: Of the left one.

# Right

${block('right')}
[^a]: With [a scan](<shared/my scan (1).pdf>).

[icon]: 01-art/icon.svg
`,
};

/** What each link and picture leads to: an entry's id, or the content of a file. */
async function targets(folder: string) {
  const { content, diagnostics } = await new Project({ content: folder }).load();
  const found = diagnostics.map(({ message }) => message);
  const note = (label, { ref, path, file }) => {
    const source = file?.source ?? content.attachments!.get(decodeURIComponent(path ?? '').split('#')[0]!)?.source;
    found.push(`${label} → ${ref ?? readFileSync(source, 'utf8')}${/#.*/.exec(path) ?? ''}`);
  };
  mapAllProse(content, (prose) => {
    for (const each of prose) if (each.kind === 'picture') note(each.alt, each as never);
    return mapProse(prose, (span) => void (span.tag === 'link' && note(span.children.join(), span as never)));
  });
  for (const [id, { picture, links = [] }] of content.enclosures!) {
    for (const each of [picture ?? [], links].flat()) note(id, each as never);
  }
  for (const each of [content.cover, content.frontispiece, content.translations![0]!.cover])
    note('plate', each as never);
  return found.sort();
}

describe('paths to pictures, files and entries', () => {
  const entry = (id: string) => ({ id, file: '', line: 1 });

  it.each([
    ['moveSection', { path: ['Art'], above: ['Old books'] }],
    ['moveSection', { path: ['Old books'], above: ['Art'] }],
    ['moveSection', { path: ['Left', 'Under'], above: ['Old books'] }],
    ['moveSection', { path: ['Right'], above: ['Art'] }],
    ['shiftSection', { path: ['Art'], by: 1 }],
    ['shiftEntry', { ref: entry('other'), by: -1 }],
    ['moveEntries', { refs: [entry('alone'), entry('under')], section: ['Old books'] }],
    ['moveEntries', { refs: [entry('alone'), entry('other')], section: ['Right'] }],
    ['moveEntries', { refs: [entry('under'), entry('first')], section: ['Art'] }],
  ])('lead where they did after %s %j, which can be undone', async (action, input) => {
    const { folder, ask } = deskWith(LINKED);
    const before = await targets(folder);
    expect(before.filter((line) => !line.includes(' → '))).toEqual([]);
    await ask(action, input);
    expect(snapshot(folder)).not.toEqual(LINKED);
    expect(await targets(folder)).toEqual(before);
    await ask('undo');
    expect(snapshot(folder)).toEqual(LINKED);
  });

  it('change only where they must, in the way that they were typed', async () => {
    const { folder, ask } = deskWith(LINKED);
    await ask('moveSection', { path: ['Art'], above: ['Old books'] });
    const files = snapshot(folder);
    expect(files['_index.md']).toBe(
      LINKED['_index.md']
        .replace('ignore: 01-art', 'ignore: 02-Old books/01-art')
        .replace('cover: 01-art', 'cover: 02-Old books/01-art')
        .replace('/01-art/inner', '/02-Old books/01-art/inner')
        .replace('(01-art/alone', '(02-Old%20books/01-art/alone'),
    );
    expect(files['02-Old books/01-art/alone.md']).toBe(
      LINKED['01-art/alone.md'].replaceAll('../', '../../').replace('01-art/inner', 'inner'),
    );
    expect(files['02-Old books/01-art/draft.md']).toContain('(../../top.svg)');
  });

  it('stay as they are when a section is given another heading', async () => {
    const { folder, ask } = deskWith(LINKED);
    const base = await ask('openSection', { path: ['Art'] });
    await ask('saveSection', { path: ['Art'], base, text: { ...base, fields: { title: 'Painting' } } });
    const index = LINKED['01-art/_index.md'].replace('Art', 'Painting');
    expect(snapshot(folder)).toEqual({ ...LINKED, '01-art/_index.md': index });
  });

  it('follow a new id and a merge', async () => {
    const { folder, ask, open, change } = deskWith(LINKED);
    await change('Title under', { id: 'below' });
    const [keep, drop] = [await open('Title first'), await open('Title alone')];
    await ask('mergeEntries', { keep, drop, fields: { title: 'Title first', picture: 'icon.svg' } });
    const files = snapshot(folder);
    expect(files['_index.md']).toContain('[An entry](02-Old%20books/list.yaml#first), [another](03-list.md#below)');
    expect(files['02-Old books/list.yaml']).toContain('picture: ../01-art/icon.svg');
  });
});
