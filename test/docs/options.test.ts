import { describe, expect, it, vi } from 'vitest';
import { run } from '../../src/cli/program.js';
import * as library from '../../src/index.js';
import { filesIn, read } from './pages.js';

const commands = read('docs/commands.md');
const found = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map(([, name]) => name!);
const sorted = (names: string[]) => [...new Set(names)].sort();

async function helpOf(...command: string[]) {
  const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  try {
    await run([...command, '--help']);
    return write.mock.calls.map(([text]) => text).join('');
  } finally {
    write.mockRestore();
  }
}

describe('the manual', () => {
  it('has exactly the commands, and the options of each, that the help has', async () => {
    const names = found(await helpOf(), /^ {2}(\w+) \[options\]/gm);
    expect(sorted(found(commands, /^\| `pinakes (\w+)/gm))).toEqual(sorted(names));
    const rows = [...commands.matchAll(/^\| `(--[\w-]+)[^|]*\|([^|]*)/gm)];
    for (const name of names) {
      const documented = rows.filter(([, , of]) => of!.includes(`\`${name}\``)).map(([, flag]) => flag!);
      expect(sorted(documented), name).toEqual(sorted(found(await helpOf(name), /^ {2}(--[\w-]+)/gm)));
    }
  });

  it('has exactly the environment variables that the source reads', () => {
    const source = filesIn('src', /\.tsx?$/)
      .map(read)
      .join('\n');
    // These only say where the system keeps its programs and libraries.
    const system = /^(PATH|LD_LIBRARY_PATH|LOCALAPPDATA|PROGRAMFILES)$/;
    const names = found(source, /\benv(?:\['|\.)([A-Z_]{2,})/g).filter((name) => !system.test(name));
    expect(sorted(found(commands, /^\| `([A-Z_]+)` /gm))).toEqual(sorted(names));
  });

  it('names every export of the library', () => {
    const named = found(read('docs/library.md'), /`(\w+)/g);
    expect(Object.keys(library).filter((name) => !named.includes(name))).toEqual([]);
  });

  it('names every template', () => {
    const page = read('docs/templates.md');
    expect(filesIn('templates', /\.hbs$/).filter((file) => !page.includes(file.split('/')[1]!))).toEqual([]);
  });
});
