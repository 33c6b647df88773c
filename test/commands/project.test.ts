import { existsSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { siteFiles } from '../../src/commands/build.js';
import { freeze } from '../../src/commands/freeze.js';
import { Project, type Loaded } from '../../src/commands/project.js';
import { diagnosticText } from '../../src/model/diagnostic.js';
import { folderWith, writeFiles } from '../support/folders.js';

/** Few values, so that entries often share a name, repeat each other and point at each other. */
const FIELDS = {
  title: ['Мосты', 'Паромы', 'ხიდები', 'Bridges'],
  author: ['Бианки, В.', 'Бианки, Виталий', 'ლომიძე, ნ.', 'Heine, H.', ''],
  year: ['1956', '1971'],
  more: [
    ...['', '', '', 'responsibility: Рис. В. Бианки', 'draft: true', 'unseen: true', 'seeAlso: e0', 'in: e0'],
    ...['about: Heine, H.', 'alsoIn: Part0', 'section: Part11', 'doi: 10.1000/1', 'formerIds: old', 'isbn: 5-02-1'],
    ...[
      'annotations: { en: In English. }',
      'links: notes.pdf',
      'subjects: Реки',
      'scale: 1 : 100',
      'year: [',
      'id: e0',
    ],
  ],
  prose: ['', 'Слова.', 'См. [[e0]].', '[Файл](../notes.pdf)'],
};
const text = fc
  .tuple(...Object.values(FIELDS).map((values) => fc.constantFrom(...values)))
  .map(([title, author, year, more, prose]) =>
    ['---', `title: ${title}`, author && `author: ${author}`, `year: ${year}`, more, '---', prose].join('\n'),
  );
const nameOf = (n: number) => `part${n % 2}/e${n}.md`;

function outcome({ proof, theme, diagnostics, files }: Loaded) {
  const site = [...siteFiles(proof, theme, { downloads: [] }).files].filter(
    ([path]) => !/^(?:theme|scripts)|\/(?:theme|scripts)\//.test(path),
  );
  const isSound = diagnostics.every(({ severity }) => severity !== 'error');
  return {
    diagnostics: diagnostics.map(diagnosticText),
    files: files(),
    numbers: proof.entries.map(({ id, number }) => `${number} ${id}`),
    site: isSound && Object.fromEntries(site.map(([path, make]) => [path, String(make())])),
  };
}

test.each([
  ['style: gost-2003\nindexes: [names, artists, titles, subjects]', false],
  ['style: ussr-1970\ngroup: [year]\nomit: [year]\nrepeatedHeading: dash\nsort: [title]', false],
  ['sort: manual\nexclude: { year: 1971, lang: ka }', false],
  ['indexRoles: true', true],
])('reading only the touched files gives what a new reading gives: %j', async (settings, isFrozen) => {
  const first = Array.from({ length: 10 }, (_, n) => [nameOf(n), `---\ntitle: Книга ${n}\nyear: 1956\n---\n`]);
  const content = folderWith({
    '_index.md': `---\nlanguage: ru\n${settings}\n---\n`,
    '_index.en.md': '---\ntitle: Bridges\n---\n',
    'notes.pdf': '%PDF-1.4',
    ...Object.fromEntries(first),
  });
  if (isFrozen) await freeze({ content });
  const project = new Project({ content }, true);
  await project.load();
  const edit = fc.tuple(fc.integer({ min: 1, max: 11 }), fc.option(text, { freq: 12 }));
  let sound = 0;
  for (const edits of fc.sample(fc.array(edit, { minLength: 1, maxLength: 2 }), 40)) {
    const touched = edits.map(([n, typed]) => {
      if (typed === null) rmSync(join(content, nameOf(n)), { force: true });
      else writeFiles(content, { [nameOf(n)]: typed });
      return join(content, nameOf(n));
    });
    const clean = outcome(await new Project({ content }).load());
    expect(outcome(await project.load({ touched }))).toEqual(clean);
    if (clean.site) sound++;
    else {
      // An error is mended at once, or it would hide the site from all later rounds.
      for (const [n] of edits.filter(([n]) => existsSync(join(content, nameOf(n)))))
        writeFiles(content, { [nameOf(n)]: `---\ntitle: Исправлено ${n}\n---\n` });
      await project.load({ touched });
    }
  }
  expect(sound).toBeGreaterThan(15);
});

/** The warnings after one file is saved anew, which must be those of a new reading. */
async function warningsAfter(files: Record<string, string>, name: string, typed: string): Promise<string[]> {
  const content = folderWith(files);
  const project = new Project({ content }, true);
  await project.load();
  writeFiles(content, { [name]: typed });
  const { diagnostics } = await project.load({ touched: [join(content, name)] });
  expect(diagnostics.map(diagnosticText)).toEqual(
    (await new Project({ content }).load()).diagnostics.map(diagnosticText),
  );
  return diagnostics.map(({ message }) => message);
}

const bookBy = (author: string, title: string) =>
  `---\nauthor: ${author}\ntitle: ${title}\nplace: М.\nyear: 1956\n---\n`;

test('a warning quotes a name as it is typed now', async () => {
  const files = { 'a.md': bookBy('БИАНКИ, Виталий', 'Мосты'), 'b.md': bookBy('Бианки, В.', 'Паромы') };
  expect(await warningsAfter(files, 'a.md', bookBy('Бианки, Виталий', 'Мосты'))).toEqual([
    expect.stringContaining('"Бианки, Виталий"'),
  ]);
});

test('an entry that a CSL style cannot print is still reported after another is edited', async () => {
  const files = {
    '_index.md': '---\nstyle: volumes.csl\n---\n',
    'volumes.csl': `<style xmlns="http://purl.org/net/xbiblio/csl" class="in-text" version="1.0">
      <info><title>Volumes</title></info><citation><layout><text variable="volume"/></layout></citation></style>`,
    'a.md': bookBy('Бианки, В.', 'Мосты'),
    'b.md': bookBy('Heine, H.', 'Паромы'),
  };
  const warnings = await warningsAfter(files, 'a.md', bookBy('Бианки, В.', 'Броды'));
  expect(warnings.filter((message) => message.includes('cannot describe this entry'))).toHaveLength(2);
});

test('a touched file is read again however its path is spelt', async () => {
  const content = folderWith({ 'a.md': bookBy('Бианки, В.', 'Мосты'), 'b.md': bookBy('Heine, H.', 'Паромы') });
  const project = new Project({ content }, true);
  await project.load();
  writeFiles(content, { 'a.md': bookBy('Бианки, В.', 'Броды') });
  const { proof } = await project.load({ touched: [`${content}/./a.md`] });
  expect(proof.entriesById.get('a')?.record.title).toBe('Броды');
});

test('a link is read as soon as there is something for it to lead to', async () => {
  const content = folderWith({ 'a.md': bookBy('Бианки, В.', 'Мосты') });
  symlinkSync('later.txt', join(content, 'link.md'));
  const project = new Project({ content }, true);
  expect((await project.load()).bibliography).toBeUndefined();
  writeFiles(content, { 'later.txt': bookBy('Heine, H.', 'Паромы') });
  expect((await project.load({ touched: [join(content, 'later.txt')] })).bibliography?.entries).toHaveLength(2);
});
