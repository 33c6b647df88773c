import type { Published } from '../../model/numbers.js';

export const NUMBERS_FILE = '_numbers.yaml';

const OPENING = `# The published numbers, which "pinakes freeze" keeps up to date. Keep this file with the entries.
# The line of a withdrawn entry stays, so that its number is never given again.
`;

const quoted = (text: string): string =>
  /^\p{L}[\p{L}\d-]*$/u.test(text) && !/^null$/i.test(text) ? text : JSON.stringify(text);
const listed = (texts: readonly string[]): string => `[${texts.map((text) => JSON.stringify(text)).join(', ')}]`;

/** The text of `_numbers.yaml`, for numbers in their order. */
export function numbersFile(published: readonly Published[]): string {
  const lines = published.map(({ number, id, section, marks }, at) => {
    const opens = at === 0 || listed(section) !== listed(published[at - 1]?.section ?? []);
    const line = `    ${number}: ${marks ? listed([id, ...marks]) : quoted(id)}\n`;
    return opens ? `- section: ${listed(section)}\n  numbers:\n${line}` : line;
  });
  return OPENING + lines.join('');
}
