import fc from 'fast-check';
import { decodeText } from '../../src/formats/common/decode.js';
import { emptyHarvest, readMarkdownFile, readYamlFile } from '../../src/read/entry-files.js';

/** What the product's own reader makes of a file. */
export function read(file: string, typed: string) {
  const harvest = emptyHarvest();
  const text = decodeText({ file, bytes: Buffer.from(typed) }, harvest) ?? '';
  (file.endsWith('.md') ? readMarkdownFile : readYamlFile)(text, file, { language: 'en', section: [] }, harvest);
  return harvest;
}

/** An entry's fields without what depends on its place. */
export const said = (entry) =>
  JSON.parse(JSON.stringify({ ...entry, origin: undefined, id: undefined, lang: undefined }));

export const WORDS = [
  'Очерки : монография',
  'Сборник #3',
  '[Стихи] и поэмы',
  '[Тбилиси]',
  '*Homo* sapiens',
  'დავით აღმაშენებელი',
  "L'été, suivi de Noces",
  '«Наука»',
  '010',
  'a {b} c',
];

// Each field in the ways that people type it.
const FIELDS = {
  title: [...WORDS.map((words) => `title: ${words}`), 'Title: "Quoted: yes"  # beside', 'title: A long\n  folded line'],
  author: [
    'author: Carter, John',
    'AUTHOR: [Muir, Carter]',
    'author:\n  - Шаумян С. К.  # the first\n  # between\n  - კიკვიძე, ა.',
    'author:\n- Muir, Percy\n- { family: Ли, given: Бо }',
  ],
  place: ['place: [Тбилиси]', 'Place:   Москва', 'place: [М., Л.]', 'place:\n\t- Paris\n\t- Lyon'],
  year: ['year: 1968  # on the cover', 'year: [1968]', '"year": 1968', 'year:'],
  notes: ['notes:\n  - Essays : a study\n  - Second', 'notes: |\n  # not a comment\n  more'],
  in: [
    'in: { title: Мнатоби, issue: 1, pages: 61-69 }',
    'in:\n  # the host\n  title: Проблемы\n  pages: 41-76',
    'in: {\n  title: "A, B",  # the host\n  issue: 2\n  }',
  ],
};

export const OWN_FIELDS = Object.keys(FIELDS);

/** One entry as its fields' own lines, some with a comment above. */
const typedEntry = fc
  .tuple(
    fc.shuffledSubarray(OWN_FIELDS.slice(1)),
    fc.nat(),
    fc.array(fc.nat(), { minLength: 6, maxLength: 6 }),
    fc.constantFrom('', 'An annotation.', 'Two *paragraphs*.\n\n- with\n- a list'),
  )
  .map(([names, place, picks, annotation]) => ({
    annotation,
    lines: names.toSpliced(place % (names.length + 1), 0, 'title').map((name, index) => ({
      name,
      above: index > 0 && picks[index] % 5 === 0 ? `# about ${name}\n` : '',
      text: FIELDS[name][picks[index] % FIELDS[name].length],
    })),
  }));

const yaml = ({ lines }) => lines.map(({ above, text }) => above + text).join('\n');
const item = (entry, margin = '') => `${margin}- ${yaml(entry).replaceAll('\n', `\n${margin}  `)}\n`;
const block = (inner, annotation) => `\`\`\`entry\n${inner}\`\`\`\n${annotation && `\n${annotation}\n`}`;
const flow = (index) => `{ title: "Flow, ${index}", Year: 19${index}0, author: [Muir, Carter] }`;

/** Every way of writing entries. */
const FORMS = {
  'front matter': ([entry]) => ['one.md', `---\n${yaml(entry)}\n---\n${entry.annotation && `\n${entry.annotation}\n`}`],
  'one entry in YAML': ([entry]) => ['one.yaml', `# A file.\n${yaml(entry)}\n`],
  blocks: (all) => [
    'many.md',
    `---\ntitle: Part\n---\n\n${all.map((entry, at) => `${['# One\n\nWords.\n\n', '', 'Two\n---\n\n'][at] ?? ''}${block(`${yaml(entry)}\n`, entry.annotation)}`).join('\n')}`,
  ],
  'a list in a block': (all) => ['many.md', `# One\n\n${block(all.map((each) => item(each)).join(''), 'The last.')}`],
  'a list': (all) => ['list.yaml', `# A file.\n${all.map((each) => item(each)).join('\n# Next.\n')}`],
  'an indented list with no last line end': (all) => [
    'list.yml',
    all
      .map((each) => item(each, '  '))
      .join('')
      .trimEnd(),
  ],
  documents: (all) => ['list.yaml', `${[...all, all[0]].map(yaml).join('\n---\n')}\n`],
  'flow maps': (all) => ['list.yaml', all.map((_, index) => `- ${flow(index)}  # ${'kept'}\n`).join('')],
  'a flow list': (all) => ['list.yaml', `[\n  ${all.map((_, index) => flow(index)).join(',\n  ')}\n]\n`],
  'a flow list on one line': (all) => ['list.yaml', `[${all.map((_, index) => flow(index)).join(', ')}]`],
};

export const FORM_NAMES = Object.keys(FORMS);

export const typedFile = (form: string) =>
  fc.array(typedEntry, { minLength: 1, maxLength: 4 }).map((entries) => {
    const [file, text] = FORMS[form](entries);
    return { file, text, entries };
  });
