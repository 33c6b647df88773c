import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { STYLES } from '../../../src/describe/index.js';
import { printer } from './describe.js';

export const docsPage = (path: string) => readFileSync(new URL(`../../../docs/${path}`, import.meta.url), 'utf8');

const EXAMPLE = /^```yaml\n((?:(?!```).*\n)+)```\n\n```text\n((?:(?!```).*\n)+)```/gm;

/**
 * Checks each `yaml` block that a `text` block follows. Comments in the record choose the rest:
 * `# style: isbd` and `# options: {layout: card}`.
 */
export function docsExamples(path: string, style = 'isbd') {
  const examples = [...docsPage(path).matchAll(EXAMPLE)].map(([, record = '', text = '']) => ({ record, text }));
  describe(`docs/${path}`, () => {
    it('has examples', () => expect(examples.length).toBeGreaterThan(0));
    it.each(examples)('prints $text', ({ record, text }) => {
      const comment = (key: string) => new RegExp(`^# ${key}: (.+)$`, 'm').exec(record)?.[1];
      expect(printer(comment('style') ?? style)(record, comment('options'))).toBe(text.trimEnd());
    });
  });
}

/** Checks a style's page: its examples, and that it or one of the general pages names every option. */
export function styleDocs(style: string, generalPages = ['styles.md']) {
  const path = `styles/${style}.md`;
  docsExamples(path, style);
  it(`documents every option of ${style}`, () => {
    const text = [path, ...generalPages].map(docsPage).join('\n');
    const options = Object.keys(STYLES.find(({ id }) => id === style)!.options);
    expect(options.filter((name) => !new RegExp(`^\\| \`${name}\` `, 'm').test(text))).toEqual([]);
  });
}
