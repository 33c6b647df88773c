import { expect, it } from 'vitest';
import { Project } from '../../src/commands/project.js';
import { readFromEnd, sharedReading } from '../../src/commands/shared-reading.js';
import { folderWith } from '../support/folders.js';

const file = (fields: string, annotation = 'Об *одном*.') => `---\n${fields}\n---\n${annotation}\n`;

// The odd ones sort last, into the second thread's part.
const content = () =>
  folderWith({
    ...Object.fromEntries(
      Array.from({ length: 600 }, (_, n) => [`a${n}.md`, file(`author: Heine, H.\ntitle: Том ${n}\nyear: 1956`)]),
    ),
    'z-proofread.md': file('title: Стихи\nyear: 1956\nauthor:\n  - Гейне, Г.\n  - Иванoв, И.'),
    'z-warned.md': file('title: Ошибка\ntitel: x'),
    'z-faulty.md': file('year: 1956'),
    'z-linked.md': file('title: "Глава: первая"\nin: a7\nextra: {shelf: [4, 5]}\nseeAlso: nowhere', 'См. [[a9]].'),
    'z-amends.md': file('amends: a3\nyear: 1957', ''),
    'z-many.md': '# Раздел\n\n```entry\ntitle: Один\n```\n',
    'z-same.yaml': '- title: Один',
    'z-same-too.yaml': '- {title: Один, pages: 5}',
  });

/** Stands for the second thread. It takes three batches before the first takes any, and answers for `answered` of them. */
function threadThat(answered: number) {
  const answers: string[] = [];
  return {
    kept: [] as object[],
    start() {},
    send({ reading, left }) {
      this.kept = readFromEnd({ reading, left: new Int32Array([3]) }, (json) => answers.push(json));
      left[0] -= 3;
      answers.length = answered;
    },
    answer: async () => answers.shift(),
  };
}

it.each([
  ['does its part', 3],
  ['ends in the middle of it', 1],
])('reads what one thread reads, with every message on its line, when the second %s', async (_, answered) => {
  const options = { content: content() };
  const [thread, held] = [threadThat(answered), new Map()];
  const shared = await new Project(options).load({ readNatives: sharedReading(thread as never, held) });
  const alone = await new Project(options).load();

  expect(JSON.stringify(shared.content.entries)).toBe(JSON.stringify(alone.content.entries));
  expect(shared.diagnostics).toEqual(alone.diagnostics);
  expect(shared.diagnostics).toContainEqual(expect.objectContaining({ code: 'mixed-script', line: 6 }));
  expect(held.size).toBeGreaterThan(0);
  for (const [entry, place] of held) expect(thread.kept[place]).toEqual(JSON.parse(JSON.stringify(entry)));
});
