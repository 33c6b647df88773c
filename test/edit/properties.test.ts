import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import {
  changeEntries,
  changeEntry,
  cutEntry,
  entriesIn,
  entryAt,
  holdsMany,
  insertEntry,
  moveEntry,
  removeEntry,
} from '../../src/edit/index.js';
import { editedBytes, opened, openFile, saveFile } from '../../src/edit/save.js';
import { readEntry } from '../../src/read/entry.js';
import { folderWith } from '../support/folders.js';
import { FORM_NAMES, read, said, typedFile, WORDS } from './support.js';

const RUNS = { seed: 16, numRuns: Number(process.env['RUNS'] ?? 25) };

const words = fc.constantFrom(
  ...WORDS,
  'ends with # hash',
  '"quoted"',
  '- dash',
  'yes: no',
  "it's, [so]",
  '&a *a',
  '$& $1',
);
const person = fc.constantFrom('Muir, Percy', 'კიკვიძე, ა.', 'Carter', { family: 'Ли', given: 'Бо' });
const change = fc.oneof(
  fc.tuple(fc.constantFrom('title', 'subtitle', 'place', 'publisher'), words),
  fc.tuple(fc.constantFrom('place', 'notes'), fc.array(words, { minLength: 1, maxLength: 3 })),
  fc.tuple(fc.constantFrom('author', 'editor'), fc.oneof(person, fc.array(person, { minLength: 1, maxLength: 3 }))),
  fc.tuple(
    fc.constant('in'),
    fc.record({ title: words, issue: words }, { requiredKeys: ['title'], noNullPrototype: true }),
  ),
  fc.tuple(fc.constantFrom('author', 'place', 'year', 'notes', 'in', 'annotation'), fc.constant(null)),
  fc.tuple(
    fc.constant('annotation'),
    fc.constantFrom('New.', 'One.\n\nTwo.', '# Heading\n\nText.', 'A[^1]\n\n[^1]: B.'),
  ),
);

const entriesOf = (file, text) => {
  const { entries, diagnostics } = read(file, text);
  expect(
    diagnostics.filter(({ severity }) => severity === 'error'),
    text,
  ).toEqual([]);
  return entries;
};
const comments = (text) =>
  (text.match(/# (?:about \w+|beside|the \w+|between|on the cover|kept|A file|Next)/g) ?? []).sort();
const meaningOf = (fields) =>
  said(readEntry({ raw: fields, origin: { file: '', line: 1, column: 1 } }, { language: 'en', section: [] }, []));
const anywhere = (entry) => ({ ...said(entry), section: [] });

const ENCODINGS = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`),
  (text) => Buffer.from(text.replace(/\n(?=[a-m])/g, '\r\n').normalize('NFD')),
  (text) => iconv.encode(`\ufeff${text}`, 'utf-16be'),
  (text) => iconv.encode(text.replaceAll('\n', '\r'), 'utf-16le'),
];

describe.each(FORM_NAMES)('entries written as %s', (form) => {
  it('are given as the reader reads them, and saving them unchanged alters no byte', () => {
    fc.assert(
      fc.property(typedFile(form), fc.constantFrom(...ENCODINGS), ({ file, text }, encode) => {
        const bytes = encode(text);
        const doc = opened(file, bytes, undefined);
        const entries = entriesOf(file, text);
        expect(entriesIn(doc).map(({ line }) => line)).toEqual(entries.map(({ origin }) => origin.line));
        for (const entry of entries) {
          const fields = JSON.parse(JSON.stringify(entryAt(doc, entry.origin).fields));
          expect(meaningOf(fields)).toEqual(anywhere(entry));
          expect(editedBytes(file, bytes, changeEntry(doc, entry.origin, fields)).bytes).toEqual(bytes);
        }
      }),
      RUNS,
    );
  });

  it('have only the changed field altered', () => {
    fc.assert(
      fc.property(typedFile(form), fc.nat(), change, (doc, pick, [name, value]) => {
        const before = entriesOf(doc.file, doc.text);
        const index = pick % before.length;
        const { fields } = entryAt(doc, before[index].origin);
        const text = changeEntry(doc, before[index].origin, { [name]: value });
        const expected = before.map(anywhere).with(index, meaningOf({ ...fields, [name]: value }));
        const after = entriesOf(doc.file, text);
        expect(after.map(anywhere), text).toEqual(expected);
        expect(after.map(({ section }) => section)).toEqual(before.map(({ section }) => section));
        expect(comments(text), text).toEqual(comments(doc.text));

        // Every line that is not the field's own is still there, in its order.
        const bare = (line) => line.replace(/^\s*(?:- )?\s*/, '');
        const entry = doc.entries[index % doc.entries.length];
        const own =
          name === 'annotation' ? `${fields.annotation}` : entry.lines.find((each) => each.name === name)?.text;
        const free = new Set(['', ...(own ?? '').split('\n').map(bare)]);
        const kept = doc.text.split('\n').filter((line) => !free.has(bare(line)) && !line.includes(`Flow, ${index}`));
        const lines = text.split('\n').map(bare);
        let at = -1;
        for (const line of kept) expect((at = lines.indexOf(bare(line), at + 1)), `${line} in\n${text}`).not.toBe(-1);
      }),
      RUNS,
    );
  });

  it('are changed together as they would be one by one', () => {
    fc.assert(
      fc.property(typedFile(form), change, (doc, [name, value]) => {
        const edits = entriesOf(doc.file, doc.text).map(({ origin }) => ({ at: origin, changes: { [name]: value } }));
        const inTurn = edits.reduceRight(
          (text, { at, changes }) => changeEntry({ ...doc, text }, at, changes),
          doc.text,
        );
        expect(changeEntries(doc, edits)).toBe(inTurn);
      }),
      { ...RUNS, numRuns: RUNS.numRuns >> 1 },
    );
  });

  it('are removed, moved and taken to a file of any other form with nothing else changed', () => {
    const other = fc
      .constantFrom(...FORM_NAMES)
      .chain(typedFile)
      .filter(holdsMany);
    fc.assert(
      fc.property(typedFile(form), other, fc.nat(), fc.nat(), fc.boolean(), (doc, target, from, to, isAfter) => {
        const [before, there] = [entriesOf(doc.file, doc.text), entriesOf(target.file, target.text)];
        const entry = before[from % before.length];
        const others = before.filter((each) => each !== entry);
        const left = removeEntry(doc, entry.origin);
        if (others.length > 0) expect(entriesOf(doc.file, left).map(said), left).toEqual(others.map(said));
        else expect(entriesIn({ ...doc, text: left })).toEqual([]);

        const beside = (all) => ({ [isAfter ? 'after' : 'before']: all[to % all.length].origin });
        const inserted = (all) => all.toSpliced((to % all.length) + Number(isAfter), 0, entry).map(anywhere);
        const { text } = insertEntry(target, beside(there), cutEntry(doc, entry.origin).piece);
        expect(entriesOf(target.file, text).map(anywhere), text).toEqual(inserted(there));
        if (others.length === 0) return;
        const moved = moveEntry(doc, entry.origin, beside(others)).text;
        expect(entriesOf(doc.file, moved).map(anywhere), moved).toEqual(inserted(others));
      }),
      RUNS,
    );
  });
});

it('keeps the bytes of every other line when a change is saved', () => {
  let count = 0;
  fc.assert(
    fc.property(typedFile('blocks'), fc.constantFrom(...ENCODINGS), ({ text }, encode) => {
      const marked = text.replace('```entry\n', '```entry\nsize: 20\n');
      const file = join(folderWith({ [`${++count}.md`]: encode(marked) }), `${count}.md`);
      const doc = openFile(file);
      saveFile(file, doc.version, changeEntry(doc, entriesIn(doc)[0], { size: '22' }));
      const [now, expected] = [readFileSync(file), encode(marked.replace('size: 20', 'size: 22'))];
      // The changed line takes the file's usual line end.
      if (encode === ENCODINGS[2]) expect(String(now).replace(/22\r?/, '')).toBe(String(expected).replace(/22\r?/, ''));
      else expect(now).toEqual(expected);
    }),
    RUNS,
  );
});
