// Trains the tagger of typed lists. Usage, after a build: node scripts/tagger/train.js [--hold-out] DATA
// docs/tagger.md says what the folder DATA holds. With --hold-out, every tenth labelled reference is left out, for tuning.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { mended } from '../../dist/formats/common/mend.js';
import { importerOf } from '../../dist/formats/index.js';
import { WEIGHTS_FILE } from '../../dist/formats/typed/tagger/index.js';
import { learn } from '../../dist/formats/typed/tagger/learn.js';
import { packed } from '../../dist/formats/typed/tagger/weights.js';
import { readEntry } from '../../dist/read/entry.js';
import { cited } from './cited.js';
import { described } from './described.js';
import { labelledIn } from './labelled.js';
import { damaged } from './noise.js';

/** Files of records, with how many descriptions and how many Western references to make from each. */
const RECORDS = [
  ['csv/miletus-zotero.csv', 350, 900],
  ['csl-json/fink-law.json', 100, 400],
  ['marc/gpo-tangible-202603.utf8.mrc', 200, 150],
  ['marc/sciencespo-books.utf8.mrc', 100, 100],
  ['marc/loc-books-1899.mrc', 100, 100],
  ['marc/nlr.cp1251.iso', 300, 60],
  ['marc/zebra.koi8r.mrc', 70, 0],
  ['marc/irbis-demo.txt', 500, 100],
  ['bibtex/biblatex-gost-examples.bib', 900, 200],
];
const LONGEST = 450;

const {
  values,
  positionals: [folder],
} = parseArgs({ options: { 'hold-out': { type: 'boolean' } }, allowPositionals: true });
if (!folder) throw new Error('Name the folder with the data.');

let seed = 1;
const random = () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;

async function entriesIn(file) {
  const source = { file, bytes: readFileSync(file) };
  const drafts = await (await importerOf(source).load())([source], { diagnostics: [] });
  const origin = { file, line: 1, column: 1 };
  return drafts.flatMap(
    ({ fields }) => readEntry({ raw: mended(fields), origin }, { language: 'en', section: [] }, []) ?? [],
  );
}

const GEORGIAN = Object.fromEntries(
  [...'абвгдеёжзийклмнопрстуфхцчшщыэюя'].map((letter, at) => [letter, 'აბვგდეეჟზიიკლმნოპრსტუფხცჩშშიეუა'[at]]),
);

/** There are few Georgian records, so Russian ones in Georgian letters teach how a script without capitals looks. */
const inGeorgianLetters = (pieces) =>
  pieces.map(([label, text]) => [
    label,
    text
      .replace(/(?<!\p{L})(?:с|стр)\./giu, label === 'pages' ? 'გვ.' : '$&')
      .replace(/[а-яё]/gi, (letter) => GEORGIAN[letter.toLowerCase()] ?? ''),
  ]);

const labelled = labelledIn(join(folder, 'references/train.xml')).filter(
  (_, at) => !values['hold-out'] || at % 10 !== 0,
);
const examples = [...labelled, ...labelled.filter(() => random() < 0.15).map((pieces) => damaged(pieces, random))];
for (const [name, descriptions, references] of RECORDS) {
  const entries = await entriesIn(join(folder, name));
  const any = () => entries[Math.floor(random() * entries.length)];
  const made = (count, make) => Array.from({ length: count }, () => make(any(), random, any()));
  for (const pieces of [...made(descriptions, described), ...made(references, cited)]) {
    const text = pieces?.map(([, own]) => own).join('');
    if (!text || text.length > LONGEST) continue;
    const typed = random() < 0.6 ? damaged(pieces, random) : pieces;
    examples.push(/[а-я]{4}/.test(text) && random() < 0.2 ? inGeorgianLetters(typed) : typed);
  }
}

const file = packed(learn(examples, { rounds: 12, rate: 0.08, dropout: 0.4, leastSeen: 3, random }), 0.06);
writeFileSync(WEIGHTS_FILE, file);
console.log(`${examples.length} examples, ${Math.round(file.length / 1000)} kB of weights`);
