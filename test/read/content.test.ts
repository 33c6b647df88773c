import { symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { startOf } from '../../src/model/diagnostic.js';
import { proseText } from '../../src/model/prose.js';
import { readContent } from '../../src/read/content.js';
import { parseMarkdown } from '../../src/read/markdown.js';
import { ProseReader, readProse } from '../../src/read/prose.js';
import { proseHtml } from '../../src/render/html.js';
import { folderWith } from '../support/folders.js';

const entry = (title: string, body = '') => `---\ntitle: ${title}\n---\n${body}`;
const block = (fields: string) => `\`\`\`entry\n${fields}\n\`\`\`\n`;

async function read(files: Record<string, string>) {
  const { content, diagnostics } = await readContent(folderWith(files));
  return {
    ...content,
    faults: diagnostics.map(({ file, line, severity, code }) => `${basename(file)}:${line} ${severity} ${code}`),
  };
}

describe('a content folder', () => {
  it('makes sections of folders and headings, in the order of their numbers', async () => {
    const { entries, sections, faults } = await read({
      '10-late_prints/a.md': entry('A'),
      '2-history/_index.md': entry('ისტორია', 'Introduction.'),
      '2-history/many.md': `# Old\n\nBefore.\n\n${block('id: b\ntitle: B')}Note.\n\n## Older\n${block('title: Cee')}# New\n${block('title: Dee')}`,
      '2-history/more.yaml': '- title: Eee\n  section: Elsewhere / Deep\n  annotation: "*Typed* here."',
      '.hidden.md': 'x',
    });
    expect(faults).toEqual([]);
    expect(entries.map(({ id, section, annotation }) => [id, section.join('/'), proseText(annotation)])).toEqual([
      ['b', 'ისტორია/Old', 'Note.'],
      ['cee', 'ისტორია/Old/Older', ''],
      ['dee', 'ისტორია/New', ''],
      ['eee', 'Elsewhere/Deep', 'Typed here.'],
      ['a', 'Late prints', ''],
    ]);
    expect(sections.map(({ introduction }) => proseText(introduction))).toEqual([
      'Introduction.',
      'Before.',
      '',
      '',
      '',
    ]);
  });

  it('gives a language by script, and ids that do not depend on order', async () => {
    const items = [
      '- {title: XIX век, year: 1968}',
      '- {title: XIX век, year: 1968, pages: 3}',
      '- title: ამბავი',
      '- title: Tale',
    ];
    const [forwards, backwards] = await Promise.all(
      [items, items.toReversed()].map((list) =>
        read({ '_index.md': '---\nlanguage: uk\n---', 'a.yaml': list.join('\n') }),
      ),
    );
    expect(forwards?.entries.map(({ lang }) => lang)).toEqual(['uk', 'uk', 'ka', 'en']);
    expect(new Set(forwards?.entries.map(({ id }) => id)).size).toBe(4);
    expect(forwards?.entries.map(({ id }) => id)).toEqual(backwards?.entries.map(({ id }) => id).reverse());
  });

  it('reports every broken file in one run, and runs no code', async () => {
    const { entries, faults } = await read({
      'a.md': '---js\n{ title: (globalThis.ran = "yes") }\n---\n',
      'b.md': '---\ntitle: Never closed\n',
      'c.md': 'title: No dashes\n',
      'd.md': '\n\n---\nyear: 1968\n---\n',
      'e.md': `Text.\n\n${block('title: Fine')}\n${block('title: Bad\ntype: bok')}`,
      'f.md': '```entry\ntitle: Open\n\n```entry\ntitle: Next\n```\n',
      'g.yaml': '- title: Fine too\n- year: 1968\n- just text\n',
      'h.txt': '1. A typed list',
      '_name.yaml': '',
    });
    expect('ran' in globalThis).toBe(false);
    expect(entries.map(({ title }) => title)).toEqual(['Fine', 'Fine too']);
    expect(faults.sort()).toEqual([
      '_name.yaml:1 warning skipped-file',
      'a.md:1 error front-matter',
      'b.md:1 error front-matter',
      'c.md:1 error no-entry',
      'd.md:3 error missing-field',
      'e.md:9 error wrong-value',
      'f.md:1 error entry-block',
      'g.yaml:2 error missing-field',
      'g.yaml:3 error wrong-value',
      'h.txt:1 warning skipped-file',
    ]);
  });

  it('reports the same fault again in an identical file', async () => {
    const broken = '---\ntitle: "Open\n---\n';
    expect((await read({ 'a.md': broken, 'b.md': broken })).faults).toHaveLength(2);
  });

  it('refuses a second front matter, which would lose an entry in an annotation', async () => {
    expect((await read({ 'a.md': entry('A', `Note.\n\n${entry('B')}`) })).faults).toEqual([
      'a.md:6 error front-matter',
    ]);
  });

  it('does not follow a link in circles', async () => {
    const folder = folderWith({ 'part/a.md': entry('A') });
    symlinkSync(folder, join(folder, 'part/loop'), 'junction');
    expect((await readContent(folder)).content.entries).toHaveLength(1);
  });
});

describe('prose', () => {
  const html = (text: string) => proseHtml(readProse(text, startOf('a.md'), []), { entryHref: (id) => `#${id}` });

  it('keeps raw HTML as text, but for subscripts and superscripts', () => {
    expect(html('H<sub>2</sub>O <img src=x onerror=alert(1)>')).toBe(
      '<p>H<sub>2</sub>O &lt;img src=x onerror=alert(1)&gt;</p>',
    );
    expect(html('<script>alert(1)</script>')).toBe('<p>&lt;script&gt;alert(1)&lt;/script&gt;</p>');
  });

  it.each(['javascript:alert(1)', 'JaVa&#x09;Script:alert(1)', 'data:text/html,x'])(
    'makes no link of %s',
    (address) => {
      expect(html(`[here](${address})`)).toBe('<p>here</p>');
    },
  );

  it('knows where a reference was typed', () => {
    expect(readProse('One.\nSee [[a_b]].', startOf('a.md', 5), [])).toMatchObject([
      { children: ['One. See ', { ref: 'a_b', at: { line: 6, column: 5 } }, '.'] },
    ]);
  });

  it('keeps a year that opens an annotation', () => {
    expect(proseText(readProse('1968. Второе издание.', startOf('a.md'), []))).toBe('1968. Второе издание.');
  });

  it('refuses absurd nesting', () => {
    for (const text of ['> '.repeat(5000), '['.repeat(50_000)]) {
      const diagnostics = [];
      readProse(text, startOf('a.md'), diagnostics);
      expect(diagnostics).toMatchObject([{ code: 'limit' }]);
    }
  });

  it('reads a plain line without the parser just as the parser does', () => {
    const pieces = fc.constantFrom('a', 'Я', 'ბ', ' ', ' *b*', ' *c d*', '*', '.', ',', '1', '-', '(', '«', '!', ':');
    fc.assert(
      fc.property(fc.array(pieces, { maxLength: 12 }), (parts) => {
        const text = `W${parts.join('')}`;
        const root = parseMarkdown(text, startOf('a.md'), []);
        expect(readProse(text, startOf('a.md'), [])).toEqual(
          new ProseReader(root, startOf('a.md'), []).blocks(root.children),
        );
      }),
      { numRuns: 1000 },
    );
  });
});
