import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import * as edit from '../../src/edit/index.js';
import { ChangedOutside, openFile, saveFile } from '../../src/edit/save.js';
import { folderWith } from '../support/folders.js';
import { read } from './support.js';

const block = (yaml) => `\`\`\`entry\n${yaml}\n\`\`\`\n`;
const change = (file, text, changes, line = 1) => edit.changeEntry({ file, text }, { line }, changes);

describe('changing fields', () => {
  it('keeps the spelling of a key, its comment and the order, and puts a new field where it reads', () => {
    const text = '---\nAuthor: Muir, P.\nTitle: Old # 2\nCity: Paris # sic\nyear: 1968\n---\n';
    expect(change('a.md', text, { place: 'Lyon', publisher: 'Seuil', author: null, annotation: 'Good.' })).toBe(
      '---\nTitle: Old # 2\nCity: Lyon  # sic\npublisher: Seuil\nyear: 1968\n---\n\nGood.\n',
    );
  });

  it('changes one member inside a host or a list', () => {
    const text = '- title: A\n  author:\n    - One  # first\n    - Two\n  in: { title: B, issue: 1 }\n';
    expect(
      change('a.yaml', text, { author: ['One', 'Three', 'Two'], in: { title: 'B', issue: '2', pages: '3, 5' } }),
    ).toBe(
      '- title: A\n  author:\n    - One  # first\n    - Three\n    - Two\n  in: { title: B, issue: 2, pages: "3, 5" }\n',
    );
  });

  it('fills empty front matter', () => {
    expect(change('a.md', '---\n---\n', { title: 'A' })).toBe('---\ntitle: A\n---\n');
  });

  it('puts an annotation that would open a section into the field', () => {
    expect(change('a.md', block('title: A'), { annotation: '# No\n\nYes' })).toBe(
      block('title: A\nannotation: |-\n  # No\n\n  Yes'),
    );
  });

  it('keeps annotations in other languages when the main one changes, and the other way round', () => {
    const text = '---\ntitle: A\nannotation:\n  ka: ძველი\n---\n\nOld.\n';
    const fields = { title: 'A', annotation: 'Old.', annotations: { ka: 'ძველი' } };
    expect(edit.entryAt({ file: 'a.md', text }, { line: 1 }).fields).toEqual(fields);
    expect(change('a.md', text, { annotation: 'New.' })).toBe(text.replace('Old', 'New'));
    expect(change('a.md', text, { annotations: { ka: 'ახალი' } })).toBe(text.replace('ძველი', 'ახალი'));
    expect(change('a.yaml', '- title: A\n  annotation: { ka: ძველი }\n', { annotation: 'New.' })).toMatch(
      /annotations:\n +ka: ძველი\n[^]*annotation: New/,
    );
  });

  it.each([
    ['a.md', '—\ntitle: B\n—\n'],
    ['a.md', `${block('title: A')}\n<!-- never closed\n\n${block('title: B')}`],
    ['a.yaml', '- title: A\n-\n- title: B\n- title: C\n'],
    ['a.yaml', '• title: A\n• title: B\n'],
  ])('finds the entry where the reader does, in a file that it has to mend: %s %j', (file, text) => {
    const { origin } = read(file, text).entries.find(({ title }) => title === 'B');
    expect(edit.changeEntry({ file, text }, origin, { title: 'Z' })).toBe(text.replace('B', 'Z'));
  });

  it('reads an alias, and refuses to change what another entry shares', () => {
    const doc = {
      file: 'a.yaml',
      text: '- title: A\n  place: &p Paris\n- title: B\n  place: *p\n- title: C\n  place: *p\n',
    };
    expect(edit.entryAt(doc, { line: 3 }).fields).toEqual({ title: 'B', place: 'Paris' });
    expect(edit.changeEntry(doc, { line: 3 }, { place: 'Lyon' })).toContain('&p Paris\n- title: B\n  place: Lyon');
    expect(() => edit.changeEntry(doc, { line: 1 }, { place: 'Lyon' })).toThrow('without altering something else');
    expect(() => edit.removeEntry(doc, { line: 1 })).toThrow('without altering something else');
  });

  it('names the line of a fault in the entry, and edits a sound entry beside it', () => {
    const text = `${block('title: A')}\n${block('title: B\ntitle: C')}`;
    expect(() => change('a.md', text, { year: '1' }, 6)).toThrow('a.md:7:1');
    expect(change('a.md', text, { year: '1' })).toContain('title: A\nyear: 1\n');
  });
});

describe('placing entries', () => {
  it('keeps a file of sections one when its last entry goes, and fills it again', () => {
    const doc = { file: 'a.md', text: `---\ntitle: Part\n---\n\n# One\n\n${block('title: A')}\n# Two\n` };
    const text = edit.removeEntry(doc, { line: 8 });
    expect(text).toBe(doc.text.replace('title: A', '[]'));
    expect(edit.insertEntry({ ...doc, text }, { under: { line: 5 } }, { title: 'A' })).toEqual({
      text: doc.text,
      line: 7,
    });
    expect(edit.insertEntry({ ...doc, text }, 'end', { title: 'A' }).text).toBe(
      `---\ntitle: Part\n---\n\n# One\n\n# Two\n\n${block('title: A')}`,
    );
  });

  it('carries comments, the id from the file name and the annotation', () => {
    const { text, piece } = edit.cutEntry(
      { file: 'x/muir.md', text: '---\nTitle: A  # sic\n---\n\nGood.\n' },
      { line: 1 },
    );
    expect(text).toBe('');
    expect(edit.insertEntry({ file: 'a.yaml', text: '' }, 'end', piece).text).toBe(
      '- id: muir\n  Title: A  # sic\n  annotation: Good.\n',
    );
    expect(edit.entryFile({ annotation: 'Good.', year: 1968, title: 'A: b' })).toBe(
      '---\ntitle: "A: b"\nyear: 1968\n---\n\nGood.\n',
    );
  });

  it('takes footnotes along, and leaves those that others cite', () => {
    const doc = { file: 'a.md', text: `${block('title: A')}\nSee[^1].\n\n${block('title: B')}\n[^1]: Here.\n` };
    expect(edit.cutEntry(doc, { line: 1 }).piece.fields['annotation']).toBe('See[^1].\n\n[^1]: Here.');
    expect(edit.removeEntry(doc, { line: 8 })).toBe(`${block('title: A')}\nSee[^1].\n\n[^1]: Here.\n`);
  });
});

describe('_names.yaml', () => {
  const doc = {
    file: 'c/_names.yaml',
    text: '# People\nTwain, Mark: Clemens, Samuel  # born\nun:\n  body: United Nations\n',
  };

  it('gives keyed items as records', () => {
    expect(edit.entriesIn(doc)).toEqual([
      { line: 2, fields: { name: 'Twain, Mark', variants: 'Clemens, Samuel' } },
      { line: 3, fields: { id: 'un', body: 'United Nations' } },
    ]);
  });

  it('changes, adds and removes them in that form', () => {
    expect(edit.changeEntry(doc, { line: 2 }, { name: 'Twain, M.', variants: ['A', 'B'] })).toBe(
      doc.text.replace(/Twain.*/, 'Twain, M.:  # born\n  - A\n  - B'),
    );
    expect(edit.changeEntry(doc, { line: 2 }, { dates: '1835-1910' })).toContain(
      'Twain, Mark:  # born\n  variants: Clemens, Samuel\n  dates: 1835-1910\n',
    );
    expect(edit.changeEntry(doc, { line: 4 }, { variants: 'UN' })).toBe(`${doc.text}  variants: UN\n`);
    expect(edit.insertEntry(doc, 'end', { name: 'Muir, P.', variants: ['X'] }).text).toBe(
      `${doc.text}Muir, P.:\n  - X\n`,
    );
    expect(edit.insertEntry(doc, 'end', { subject: 'War' }).text).toBe(`${doc.text}War:\n  subject: War\n`);
    expect(edit.removeEntry(doc, { line: 2 })).toBe('# People\nun:\n  body: United Nations\n');
  });
});

describe('settings', () => {
  it('changes the front matter and the preface, and makes them where there are none', () => {
    const doc = { file: '_index.md', text: '---\nTitle: A  # mine\nprint:\n  paper: A5\n---\n\n# Preface\n\nOld.\n' };
    expect(edit.settingsIn(doc)).toEqual({ fields: { title: 'A', print: { paper: 'A5' } }, body: '# Preface\n\nOld.' });
    expect(edit.changeSettings(doc, { title: 'B', style: 'isbd' }, 'New.')).toBe(
      '---\nTitle: B  # mine\nprint:\n  paper: A5\nstyle: isbd\n---\n\nNew.\n',
    );
    expect(edit.changeSettings({ ...doc, text: '' }, { title: 'B' }, 'New.')).toBe('---\ntitle: B\n---\n\nNew.\n');
  });
});

describe('saving', () => {
  const RUSSIAN = '---\r\ntitle: Основания порождающей грамматики русского языка\r\nplace: Москва\r\n---\r\n';

  it('keeps a code page, and turns to UTF-8 for a letter that it lacks', () => {
    const file = join(folderWith({ 'a.md': iconv.encode(RUSSIAN, 'windows-1251') }), 'a.md');
    const doc = openFile(file);
    const saved = saveFile(file, doc.version, edit.changeEntry(doc, { line: 1 }, { place: 'Киев' }));
    expect(iconv.decode(readFileSync(file), 'windows-1251')).toBe(RUSSIAN.replace('Москва', 'Киев'));
    expect(saveFile(file, saved.version, saved.text.replace('Киев', 'თბილისი')).recoded).toBe(true);
    expect(readFileSync(file, 'utf8')).toBe(RUSSIAN.replace('Москва', 'თბილისი'));
  });

  it('refuses a file that was changed, made or deleted meanwhile, and shows it', () => {
    const folder = folderWith({ 'a.md': 'one' });
    const [file, fresh] = [join(folder, 'a.md'), openFile(join(folder, 'b.md'))];
    const { version } = openFile(file);
    writeFileSync(file, 'two');
    writeFileSync(fresh.file, 'theirs');
    for (const text of ['mine', undefined]) {
      expect(() => saveFile(file, version, text)).toThrow(expect.objectContaining({ current: openFile(file) }));
    }
    expect(() => saveFile(fresh.file, fresh.version, 'mine')).toThrow(ChangedOutside);
    expect(() => saveFile(join(folder, 'gone.md'), version, 'mine')).toThrow(ChangedOutside);
    expect([readFileSync(file, 'utf8'), readFileSync(fresh.file, 'utf8')]).toEqual(['two', 'theirs']);
  });

  it.skipIf(process.platform === 'win32')('keeps a link and the mode, and leaves nothing behind', () => {
    const folder = folderWith({ 'a.md': 'one' });
    chmodSync(join(folder, 'a.md'), 0o640);
    symlinkSync('a.md', join(folder, 'b.md'));
    saveFile(join(folder, 'b.md'), openFile(join(folder, 'b.md')).version, 'two');
    expect(lstatSync(join(folder, 'b.md')).isSymbolicLink()).toBe(true);
    expect(statSync(join(folder, 'a.md')).mode & 0o777).toBe(0o640);
    expect([readFileSync(join(folder, 'a.md'), 'utf8'), readdirSync(folder)]).toEqual(['two', ['a.md', 'b.md']]);
  });
});
