import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { describe, expect, it } from 'vitest';
import { folderWith, writeFiles } from '../support/folders.js';
import { COMMAND, pinakes, ROOT } from '../support/project.js';
import { read } from './pages.js';

async function visitPreview(args: string[], cwd: string) {
  const server = spawn(process.execPath, [COMMAND, ...args, '--port', '0'], { cwd });
  let printed = '';
  while (!/http:\S+/.test(printed)) printed += await once(server.stdout, 'data');
  const { status } = await fetch(/http:\S+/.exec(printed)![0]);
  server.kill('SIGINT');
  await once(server, 'close');
  expect(status).toBe(200);
}

/**
 * Does what a page says. A block after "`some/file`:" is saved there, `sh` and `js` blocks are run, and a `text` block
 * is what the last command must have printed.
 */
async function follow(page: string) {
  const cwd = folderWith();
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(ROOT, join(cwd, 'node_modules/pinakes'), 'junction');
  const source = read(page);
  let printed = '';
  let compared = 0;
  for (const node of unified().use(remarkParse).parse(source).children) {
    if (node.type !== 'code') continue;
    const file = /`([^`\s]+\/[^`\s]+)`:\s*$/.exec(source.slice(0, node.position?.start.offset))?.[1];
    if (file) writeFiles(cwd, { [file]: `${node.value}\n` });
    else if (node.lang === 'text') {
      expect(printed.trimEnd()).toBe(node.value);
      compared++;
    } else if (node.lang === 'sh' || node.lang === 'js') {
      for (const line of node.lang === 'sh' ? node.value.split('\n') : [node.value]) {
        const args = line.split(' ').slice(1);
        if (args[0] === 'serve') {
          await visitPreview(args, cwd);
          continue;
        }
        const run =
          node.lang === 'sh'
            ? pinakes(args, { cwd })
            : spawnSync(process.execPath, ['--input-type=module', '-e', line], { cwd, encoding: 'utf8' });
        expect(run, line).toMatchObject({ status: 0, stderr: '' });
        printed = run.stdout;
      }
    }
  }
  expect(compared).toBeGreaterThan(0);
  return cwd;
}

describe('the manual', () => {
  it('has a tutorial that ends in a book', async () => {
    const site = join(await follow('docs/tutorial-files.md'), '_site');
    const { entries, indexes } = JSON.parse(readFileSync(join(site, 'bibliography.json'), 'utf8'));
    expect([entries.length, Object.keys(indexes).length]).toEqual([5, 3]);
    expect(readdirSync(site)).toEqual(expect.arrayContaining(['bibliography.pdf', 'bibliography.docx']));
  });

  it.each(['entries.md', 'library.md', 'quick-start.ka.md', 'quick-start.ru.md'])(
    'has true examples in %s',
    async (page) => {
      await follow(`docs/${page}`);
    },
  );

  it('has a reference that matches the schema', () => {
    expect(
      spawnSync(process.execPath, [join(ROOT, 'scripts/reference.js'), '--check'], { encoding: 'utf8' }),
    ).toMatchObject({ status: 0, stderr: '' });
  });
});
