import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { GROUP_KEYS, INDEX_KINDS, SORT_FIELDS } from '../../src/model/settings/index.js';
import { arrangementFields } from '../../src/schema/settings/arrangement.js';
import { wholeText } from '../arrange/support/text.js';
import { cardText, catalogueOf } from '../cards/support.js';
import { bibliographyOf, ROOT } from '../support/project.js';

type Files = Record<string, string>;

const page = (name: string) => readFileSync(join(ROOT, 'docs', name), 'utf8');

/** `yaml` blocks that open with a file's name make a folder, and the next `text` block is part of its result. */
function examples(name: string) {
  const found: { files: Files; text: string }[] = [];
  let files: Files = {};
  for (const [, kind, file = '', text = ''] of page(name).matchAll(/^```(?:(yaml)\n# (\S+)|text)\n([^]*?)^```/gm)) {
    if (kind) files[file] = file === '_index.md' ? `---\n${text}---\n` : text;
    else {
      found.push({ files, text });
      files = {};
    }
  }
  return found;
}

const book = async (files: Files) => wholeText(await bibliographyOf(files));
const cards = async (files: Files) => `${(await catalogueOf(files)).cards.map(cardText).join('\n\n')}\n`;

describe.each([
  ['arrangement.md', book],
  ['indexes.md', book],
  ['cards.md', cards],
])('docs/%s', (name, print) => {
  it('has examples', () => expect(examples(name)).not.toEqual([]));
  it.each(examples(name))('prints $text', async ({ files, text }) => expect(await print(files)).toContain(text));
});

it('documents every setting, key and index', () => {
  const text = ['arrangement.md', 'indexes.md', 'cards.md'].map(page).join('\n');
  const names = [...Object.keys(arrangementFields), ...GROUP_KEYS, ...SORT_FIELDS, ...INDEX_KINDS];
  expect(names.filter((name) => !new RegExp(`\`${name}[\`:]`).test(text))).toEqual([]);
});
