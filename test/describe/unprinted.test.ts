import { describe, expect, it } from 'vitest';
import { STYLES } from '../../src/describe/index.js';
import { FULLEST, unprintedFields } from '../../src/describe/unprinted/index.js';
import { OMISSIONS } from '../../src/describe/unprinted/omissions.js';
import { omissionsOf } from '../../src/describe/unprinted/omitted.js';
import { altered, STEERING } from '../../src/describe/unprinted/probe.js';
import { format } from '../../src/index.js';
import { descriptionText } from '../../src/model/description.js';
import { startOf, type FieldPath } from '../../src/model/diagnostic.js';
import { readEntry } from '../../src/read/entry.js';
import { folderWith } from '../support/folders.js';
import { load } from '../support/project.js';
import { describerOf } from './support/describe.js';
import { containers, markedValue, type Marker } from './support/markers.js';

/** Ids lead to other records, and `extra` passes to templates. */
const NOT_DESCRIBED = ['id', 'entry', 'source', 'extra'];

/** Where each marker of a record is, once the schema has read it. */
function placesIn(value: unknown, path: FieldPath = [], places = new Map<string, FieldPath>()) {
  if (typeof value === 'string') for (const marker of value.match(/Mk\w+km/g) ?? []) places.set(marker, path);
  else if (typeof value === 'object' && value !== null)
    for (const [key, inner] of Object.entries(value))
      placesIn(inner, [...path, Array.isArray(value) ? Number(key) : key], places);
  return places;
}

const CASES = containers().flatMap(({ path: above, fields, around }) =>
  Object.entries(fields).flatMap(([name, [shape]]) => {
    if (NOT_DESCRIBED.includes(name) || STEERING.has(name)) return [];
    const markers: Marker[] = [];
    const raw = around({ [name]: markedValue(shape, [name], markers) });
    const entry = readEntry({ raw, origin: startOf('a.yaml') }, { language: 'en', section: [] }, []);
    const texts = markers.filter(({ path, text }) => text?.startsWith('Mk') && !NOT_DESCRIBED.includes(path.at(-1)!));
    return { name: [...above, name].join('.'), above, entry, markers: texts, places: placesIn(entry) };
  }),
);

describe('a marker in every field of the schema, in every container', () => {
  it('is read', () => {
    expect(new Set(CASES.map(({ above }) => above.at(-1))).size).toBeGreaterThan(15);
    expect(
      CASES.filter(({ entry }) => !entry).map(({ name }) => name),
      'The schema refuses the made-up value for these fields. Teach "markedValue" in support/markers.ts their shape.',
    ).toEqual([]);
  });

  it.each(STYLES.map(({ id }) => id))('is printed, used, documented as omitted or reported in %s', (style) => {
    const [describer, find, isOmitted] = [describerOf(style, FULLEST), unprintedFields({ style }), omissionsOf(style)];
    const lost = CASES.flatMap(({ above, entry, markers, places }) => {
      if (!entry || markers.length === 0) return [];
      const print = (record: typeof entry) => descriptionText(describer.describe(record)).toLowerCase();
      const text = print(entry);
      let reported: FieldPath[] | undefined;
      const isAccounted = (marker: string, path = places.get(marker)) =>
        text.includes(marker.toLowerCase()) ||
        (path !== undefined &&
          (isOmitted(entry, path) ||
            (reported ??= find(entry, entry).map((found) => found.path)).some((outer) =>
              outer.every((step, index) => path[index] === step),
            ) ||
            print(altered(entry, path)) !== text));
      return markers.filter((marker) => !isAccounted(marker.text!)).map(({ path }) => [...above, ...path].join('.'));
    });
    expect(
      lost,
      'These values vanish without a word. Print them, or list them with a reason in src/describe/unprinted/omissions.ts and run "npm run reference". If the schema itself drops one, it must warn.',
    ).toEqual([]);
  });
});

it('lists as omitted only fields and styles that exist', () => {
  const fields = new Set(CASES.flatMap(({ name, markers }) => [name, ...markers.map(({ path }) => path.join('.'))]));
  const steps = new Set([...fields].flatMap((name) => name.split('.')));
  const styles = new Set(STYLES.map(({ id }) => id));
  const flags = ['printedAs', 'printedAt', 'unnamed', 'keepGiven', 'gender', 'kind'];
  const named = OMISSIONS.flatMap(({ fields, within }) => `${fields} ${within ?? ''}`.match(/\w+/g) ?? []);
  expect(named.filter((name) => !steps.has(name) && !flags.includes(name))).toEqual([]);
  expect(OMISSIONS.flatMap((rule) => rule.styles?.split(' ') ?? []).filter((id) => !styles.has(id))).toEqual([]);
});

describe('the warning', () => {
  async function warnings(fields: string, settings = '') {
    const { diagnostics } = await load({ '_index.md': `---\n${settings}\n---\n`, 'a.yaml': `title: Book\n${fields}` });
    return diagnostics
      .filter(({ code }) => code === 'unprinted-field')
      .map(({ line, message }) => `${line} ${/"(\w+)"/.exec(message)?.[1]}`);
  }

  it.each([
    ['in:\n  title: Host\n  reviews: [{ title: Lost }]', '4 reviews'],
    ['remark: Lost', '2 remark'],
    ['edition:\n  text: New edition\n  number: 7', '4 number'],
    ['editor: Smith, John; Brown, Ann\nresponsibility: edited by John Smith', '2 editor'],
    ['editor: Smith, John\nresponsibility: пер. И. Иванова', '2 editor'],
  ])('stands at the field in %j', async (fields, warning) => expect(await warnings(fields)).toEqual([warning]));

  it.each([
    ['size: 21\nseries: Library', 'options: { fullness: short }'],
    ['size: 21', 'style: georgia-1954'],
    ['author: [A. Adams, B. Brown, C. Clark, D. Dunn, Homer]', 'style: gost-2003'],
    ['year: 1950\nin: { type: journal, title: Host, year: 1950 }', ''],
    ['editor: Marx, Karl\nresponsibility: под ред. К. Маркса', ''],
    ['verbatim: Book. 1950.\nremark: Kept', ''],
  ])('spares %j with %j', async (fields, settings) => expect(await warnings(fields, settings)).toEqual([]));

  it('is given once for a shared source', async () => {
    const { diagnostics } = await load({
      '_sources.yaml': '- id: s\n  title: Host\n  remark: Lost',
      'a.yaml': '- { title: A, in: { source: s } }\n- { title: B, in: { source: s } }',
    });
    expect(diagnostics.filter(({ code }) => code === 'unprinted-field')).toMatchObject([{ line: 3 }]);
  });

  it('is given by format too', async () => {
    const { diagnostics } = await format([`${folderWith({ 'a.yaml': 'title: Book\nremark: Lost' })}/a.yaml`]);
    expect(diagnostics).toMatchObject([{ code: 'unprinted-field', line: 2 }]);
  });
});
