import { draftFormatter } from '../../../src/commands/draft-format.js';
import type { Diagnostic } from '../../../src/model/diagnostic.js';
import { readTypedList } from '../../../src/formats/typed/read.js';

export const format = draftFormatter();

export async function readList(content: string | Uint8Array, file = 'list.txt') {
  const diagnostics: Diagnostic[] = [];
  const drafts = await readTypedList([{ file, bytes: Buffer.from(content) }], { diagnostics, format });
  return { drafts, entries: drafts.map(({ fields }) => fields), diagnostics };
}

export const entriesOf = async (...lines: string[]) => (await readList(lines.join('\n'))).entries;
