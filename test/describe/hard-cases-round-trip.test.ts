import { expect, it } from 'vitest';
import { toMarcXml } from '../../src/formats/marc/write/index.js';
import { toCsv } from '../../src/formats/table/write-csv.js';
import type { RawMap } from '../../src/model/record/index.js';
import { read } from '../formats/marc/support.js';
import { readDrafts } from '../formats/support/drafts.js';
import { entryOf } from './support/describe.js';
import { docsPage } from './support/docs.js';

const EXAMPLE = /^```yaml\n((?:(?!```).*\n)+)```|^\| `((?:\{ )?\w+: [^`]+)` +\| `/gm;

const entries = ['hard-cases.md', 'hard-cases-serials.md']
  .flatMap((page) => [...docsPage(page).matchAll(EXAMPLE)])
  .map(([, block, row = ''], index) =>
    entryOf(block ? `id: e${index}\n${block}` : `{id: e${index}, title: Заря, ${row.replace(/^\{ (.*) \}$/, '$1')}}`),
  );

/** Without the places where things were typed. */
const substance = (value: unknown): unknown =>
  JSON.parse(JSON.stringify(value, (key, inner: unknown) => (['origin', 'at'].includes(key) ? undefined : inner)));

it('gives back every hard case of the manual from MARCXML', async () => {
  const { records } = await read(toMarcXml(entries));
  expect(substance(records.map((raw: RawMap) => entryOf(raw)))).toEqual(substance(entries));
});

it('gives back every hard case of the manual from CSV', async () => {
  const { drafts } = await readDrafts({ 'a.csv': toCsv(entries) });
  expect(substance(drafts.map(({ fields }) => entryOf(fields as RawMap)))).toEqual(substance(entries));
});
