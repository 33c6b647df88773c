// Writes the pages of the manual that come from the source. With --check, only says whether they are current.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { ISBD_WORDS } from '../dist/describe/isbd/words/index.js';
import { FAMILY_WORDS } from '../dist/describe/sentence/words.js';
import { lexicon } from '../dist/describe/terms/index.js';
import { LIMITED_LISTS, OMISSIONS } from '../dist/describe/unprinted/omissions.js';
import { authorityShape } from '../dist/schema/authority.js';
import { fieldTopics } from '../dist/schema/record/item.js';
import { sectionShape, settingsFields } from '../dist/schema/settings/index.js';
import { bookWords } from '../dist/words/book.js';
import { cardWords } from '../dist/words/cards.js';
import { typeWords } from '../dist/words/kinds.js';
import { listWords } from '../dist/words/lists.js';
import { siteWords } from '../dist/words/site.js';

const cell = (text) => text.replaceAll('|', '\\|');

/** Shared by the pages, so that a long form is described once in the manual. */
const seen = new Set();

/** A table of fields, then a table for each long form that has not had one yet. */
function tables(fields, prefix = '') {
  const entries = Object.entries(fields);
  const rows = entries.map(
    ([name, [shape, explanation]]) => `| \`${name}\` | ${cell(shape.summary)} | ${cell(explanation)} |`,
  );
  const inner = entries.flatMap(([name, [shape]]) => {
    const own = shape.fields?.();
    // A partial entry has the fields of an entry.
    if (!own || seen.has(own) || 'volumes' in own) return [];
    seen.add(own);
    return `### Inside \`${prefix}${name}\`\n\n${tables(own, `${prefix}${name}.`)}`;
  });
  return [`| Name | Takes | Meaning |\n|---|---|---|\n${rows.join('\n')}`, ...inner].join('\n\n');
}

function page(opening, topics) {
  const sections = Object.entries(topics).map(([topic, fields]) => `## ${topic}\n\n${tables(fields)}`);
  return ['<!-- Made from the schema by "npm run reference". -->', opening, ...sections].join('\n\n');
}

const LANGUAGES = { en: 'English', ru: 'Russian', ka: 'Georgian' };

/** The words that a family of styles adds to the common ones; with no family, the common ones. */
function termTable(title, languages, ...family) {
  const wordsIn = lexicon({}, ...family);
  const common = family.length > 0 ? lexicon({})('en') : {};
  const word = (text) => (text ? `\`${cell(text)}\`` : '');
  const rows = Object.keys(wordsIn('en'))
    .filter((name) => !(name in common))
    .map((name) => [word(name), ...languages.map((lang) => word(wordsIn(lang)[name]))]);
  const head = ['Name', ...languages.map((lang) => LANGUAGES[lang])];
  return `### ${title}\n\n${[head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n')}`;
}

/** The page of terms keeps what is written above its tables. */
const termsPage = () =>
  [
    readFileSync(new URL('../docs/terms.md', import.meta.url), 'utf8').split('\n### Every style')[0],
    termTable('Every style', ['en', 'ru', 'ka']),
    termTable('`ussr-1970` and `georgia-1954`', ['ru', 'ka'], FAMILY_WORDS),
    termTable('The other styles', ['en', 'ru', 'ka'], ISBD_WORDS),
    "A style may spell a word in its own way, as the 1954 rules do `илл.` Your word wins over the style's.",
  ].join('\n\n');

const named = (names) => (names ? `\`${names.trim().split(/\s+/).join('`, `')}\`` : 'any');

const omissions = `<!-- Made from src/describe/unprinted/omissions.ts by "npm run reference". -->

# What styles leave out

Every field of an entry, at any depth, is printed, or is used to word, file or index it, or stands on this page. Any other
earns an \`unprinted-field\` warning. What is left out here still goes to exports and templates.

Besides the table, these are left out on purpose:

- Whatever an [option](styles.md#options-of-every-style) such as \`fullness\`, \`omit\` or \`hostPublisher\` leaves out.
- Items beyond the style's limit in ${named([...LIMITED_LISTS].join(' '))}.
- A value that the description gives already, such as an article's year beside its host's, or a person whom a typed
  \`responsibility\` names, or may name in a script that cannot be compared.
- Every field beside \`verbatim\`, and whatever a CSL style has no place for.
- The fields under "Arrangement and access" in [Fields](fields.md), and \`extra\`.

In the table, \`*.dates\` means \`dates\` inside any other field.

| Field | In a record under | Style | When, or why |
|---|---|---|---|
${OMISSIONS.map(({ fields, within, styles, reason }) => `| ${named(fields)} | ${named(within)} | ${named(styles)} | ${cell(reason)} |`).join('\n')}
`;

const wordTable = (title, table) =>
  [
    `## ${title}\n\n| Name | In English |\n|---|---|`,
    ...Object.entries(table).map(([name, { en }]) => `| \`${name}\` | ${cell(en)} |`),
  ].join('\n');

const words = `<!-- Made from src/words by "npm run reference". -->

# Words of the site and the book

Headings, labels and references are in English, Georgian or Russian, by the \`language\` setting. Any other language starts
from the English. Replace a word under \`words\` in \`_index.md\`, by its name:

\`\`\`yaml
language: de
words:
  namesIndex: Personenregister
  seeAlsoNumbers: Siehe auch Nr. {numbers}.
\`\`\`

\`{name}\` marks a gap that Pinakes fills, and a text that starts with one needs quotation marks round it. The words inside a
description are its [terms](terms.md).

${wordTable('The list and its indexes', listWords)}

${wordTable('Kinds of publication', typeWords)}

${wordTable('The book', bookWords)}

${wordTable('The cards', cardWords)}

${wordTable('The site', siteWords)}
`;

const PAGES = {
  'omissions.md': omissions,
  'words.md': words,
  'terms.md': termsPage(),
  'fields.md': page(
    `# Fields

Every field of an entry. [Entries](entries.md) explains how to write them. A long form that several fields share, such
as a person, is described under the first of them. A partial entry and a host take the same fields as an entry, except
those under "Arrangement and access".`,
    fieldTopics,
  ),
  'settings.md': page(
    `# Settings

Settings stand in the front matter of \`_index.md\` at the top of the content folder, and the text below them is the
preface. All are optional. [Styles](styles.md) lists the \`options\`, [Terms](terms.md) the \`terms\`, [Words](words.md) the \`words\`,
and [Checking](checking.md#the-kinds) the \`checks\`. A [person](fields.md#inside-author), a [body](fields.md#inside-body) and a
[picture](fields.md#inside-picture) have the same long forms as in an entry.`,
    {
      'The bibliography': settingsFields,
      "A section's `_index.md`": sectionShape.fields(),
      '`_names.yaml`': authorityShape.fields(),
    },
  ),
};

for (const [name, draft] of Object.entries(PAGES)) {
  const filepath = fileURLToPath(new URL(`../docs/${name}`, import.meta.url));
  const text = await format(draft, { ...(await resolveConfig(filepath)), filepath });
  if (!process.argv.includes('--check')) writeFileSync(filepath, text);
  else if (readFileSync(filepath, 'utf8') !== text) {
    console.error(`docs/${name} is out of date. Run: npm run reference`);
    process.exitCode = 1;
  }
}
