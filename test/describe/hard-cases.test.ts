import { describe, expect, it } from 'vitest';
import { printer } from './support/describe.js';
import { docsExamples, docsPage } from './support/docs.js';

const ROW = /^\| `((?:\{ )?\w+: [^`]+)` +\| `([^`]+)`/gm;

describe.each([
  ['hard-cases.md', 'book'],
  ['hard-cases-serials.md', 'serial'],
])('%s', (page, type) => {
  docsExamples(page, 'ussr-1970');

  const rows = [...docsPage(page).matchAll(ROW)].map(([, fields = '', text = '']) => ({ fields, text }));
  it('has tables of examples', () => expect(rows.length).toBeGreaterThan(15));
  it.each(rows)('prints $fields', ({ fields, text }) => {
    const record = `{ type: ${type}, title: Заря, place: Москва, year: 1960, ${fields.replace(/^\{ (.*) \}$/, '$1')} }`;
    expect(
      printer('ussr-1970')(record)
        .split(/\n|(?<=Заря\.|1960\.) (?=\p{Lu}|«)/u)
        .join('\n'),
    ).toContain(`\n${text}`);
  });
});
