import { relative } from 'node:path';
import { proseText } from '../../src/model/prose.js';
import { readContent } from '../../src/read/content.js';
import { folderWith } from './folders.js';

export const entryFile = (fields: string, body = '') => `---\n${fields}\n---\n${body}`;
export const entryBlock = (fields: string) => `\`\`\`entry\n${fields}\n\`\`\`\n`;

/** What the reader makes of a folder, or of one with these files. Paths are from its top. */
export async function readFolder(files: string | Record<string, string | Uint8Array>) {
  const folder = typeof files === 'string' ? files : folderWith(files);
  const { content, diagnostics, files: uses } = await readContent(folder);
  const inside = (file: string) => relative(folder, file).replaceAll('\\', '/');
  return {
    ...content,
    diagnostics,
    titles: content.entries.map(({ title }) => title),
    annotations: content.entries.map(({ annotation }) => proseText(annotation)),
    faults: diagnostics.map(({ file, line, severity, code }) => `${inside(file)}:${line} ${severity} ${code}`),
    statuses: Object.fromEntries(uses().map(({ file, status }) => [inside(file), status])),
  };
}
