// Lists the messages that locales/*.json do not translate yet, and fails if there are any.
// With --prune it also drops the translations of sentences that are no longer said.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { extract } from './messages/extract.js';
import { FOREIGN } from './messages/foreign.js';

const said = new Map([...FOREIGN.map((sentence) => [sentence, 'scripts/messages/foreign.js']), ...extract()]);
for (const name of readdirSync('locales')) {
  const file = `locales/${name}`;
  const catalogue = JSON.parse(readFileSync(file, 'utf8'));
  const missing = [...said].filter(([sentence]) => !Object.hasOwn(catalogue.sentences, sentence));
  const kept = Object.entries(catalogue.sentences).filter(([sentence]) => said.has(sentence));
  const stale = Object.keys(catalogue.sentences).length - kept.length;
  for (const [sentence, place] of missing) console.log(`${file}: ${place}: ${JSON.stringify(sentence)}`);
  console.log(`${file}: ${kept.length} of ${said.size} sentences translated, ${stale} no longer said`);
  if (missing.length > 0) process.exitCode = 1;
  if (process.argv.includes('--prune')) {
    writeFileSync(file, `${JSON.stringify({ ...catalogue, sentences: Object.fromEntries(kept) }, null, 2)}\n`);
  }
}
