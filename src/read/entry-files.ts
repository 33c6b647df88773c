import { basename, extname } from 'node:path';
import type { Root, RootContent } from 'mdast';
import type { Account } from '../model/account.js';
import type { DeclaredSection } from '../model/content.js';
import { error, startOf, warning, type Diagnostic, type Problem } from '../model/diagnostic.js';
import { plainText } from '../model/part.js';
import type { Entry } from '../model/record/index.js';
import { fieldSpelt } from '../schema/field-names.js';
import { isList, isMap } from '../schema/index.js';
import { entryShape } from '../schema/record/item.js';
import { sectionShape, settingsFields } from '../schema/settings/index.js';
import type { Amendment } from './amendments.js';
import { readEntry, readFields, typedId, type EntryDefaults } from './entry.js';
import { ENTRY_FENCE, isEntryBlock, parseEntryBlocks } from './entry-blocks.js';
import { splitFrontMatter, type MarkdownFile } from './front-matter.js';
import { countLines } from './lines.js';
import { ProseReader, readProse } from './prose.js';
import { strayEntries, withoutComments } from './stray-fields.js';
import { languageOfFile } from './translations.js';
import { itemsOf, parseYaml, type Located } from './yaml.js';

/** What one file adds to the bibliography. */
export interface Harvest {
  readonly entries: Entry[];
  readonly sections: DeclaredSection[];
  readonly diagnostics: Diagnostic[];
  /** Ids of the records that failed their check. */
  readonly unreadIds: string[];
  amendments?: Amendment[];
  /** Of an exported file. */
  account?: Account;
}

export const emptyHarvest = (): Harvest => ({ entries: [], sections: [], diagnostics: [], unreadIds: [] });

/** Checks a record and adds it to the harvest. */
export function gather(record: Located, defaults: EntryDefaults, harvest: Harvest): void {
  const entry = readEntry(record, defaults, harvest.diagnostics);
  const fields = entry?.amends === undefined ? undefined : readFields(entryShape, record, []);
  if (entry && fields) (harvest.amendments ??= []).push({ fields, entry });
  else if (entry) harvest.entries.push(entry);
  else harvest.unreadIds.push(...typedId(record));
}

const idOf = (file: string): string => basename(file, extname(file)).normalize('NFC');

/** Cuts a file before each heading and each entry block. */
function stretches({ children }: Root): RootContent[][] {
  const found: RootContent[][] = [[]];
  for (const node of children) {
    if (node.type === 'heading' || isEntryBlock(node)) found.push([]);
    found.at(-1)?.push(node);
  }
  return found;
}

function readManyEntries({ front, body, bodyStart }: MarkdownFile, defaults: EntryDefaults, harvest: Harvest): void {
  const { diagnostics } = harvest;
  const root = parseEntryBlocks(body, bodyStart, diagnostics);
  const reader = new ProseReader(root, bodyStart, diagnostics);
  const { title, ...settings } = (front && readFields(sectionShape, front, diagnostics)) ?? {};
  const base = title === undefined ? defaults.section : [...defaults.section, title];
  const [opening = [], ...rest] = stretches(root);
  const introduction = reader.blocks(opening);
  if (front?.raw || introduction.length > 0) {
    harvest.sections.push({ path: base, introduction, settings, origin: front?.origin ?? bodyStart });
  }

  let headings: { depth: number; title: string }[] = [];
  const path = (): string[] => [...base, ...headings.map((heading) => heading.title)];
  for (const [first, ...prose] of rest) {
    if (first?.type === 'heading') {
      const heading = { depth: first.depth, title: plainText(reader.inline(first.children)).trim() };
      headings = [...headings.filter(({ depth }) => depth < first.depth), ...(heading.title ? [heading] : [])];
      harvest.sections.push({
        path: path(),
        introduction: reader.blocks(prose),
        settings: {},
        origin: reader.positionOf(first),
      });
    } else if (isEntryBlock(first) && !ENTRY_FENCE.test(first.value)) {
      const at = reader.positionOf(first);
      const documents = parseYaml(`\n${first.value}`, at, diagnostics);
      const records = documents?.flatMap(itemsOf) ?? [];
      const annotation = reader.blocks(prose);
      if (documents && records.length === 0) records.push({ raw: null, origin: at });
      for (const record of records) {
        gather(
          record,
          { ...defaults, section: path(), annotation: record === records.at(-1) ? annotation : [] },
          harvest,
        );
      }
    }
  }
  reader.reportUnusedFootnotes();
}

const mayBeSettings = ({ raw }: Located): boolean =>
  Object.keys(raw ?? {}).every((key) => fieldSpelt(key, settingsFields));

const MEANT_AS_INDEX: Problem = {
  code: 'stray-text',
  message: 'this file is read as an entry, not as settings',
  remedy:
    'If it holds the title and settings of its folder, rename it "_index.md". If it is an entry, give it another name.',
};

const MEANT_AS_PAGE: Problem = {
  code: 'stray-text',
  message: 'this file is read as an entry, not as a further text',
  remedy: 'Move it into the folder _pages, at the top of the content folder.',
};

const mayBePage = ({ raw }: Located): boolean =>
  isMap(raw) && typeof raw.place === 'string' && /^(?:front|back)$/.test(raw.place);

/** A Markdown file: one entry in its front matter, or many in fenced `entry` blocks under headings. */
export function readMarkdownFile(text: string, file: string, defaults: EntryDefaults, harvest: Harvest): void {
  const { diagnostics } = harvest;
  const parsed = splitFrontMatter(text, file, diagnostics);
  if (!parsed) return;
  if (/```|~~~/.test(parsed.body) && ENTRY_FENCE.test(parsed.body)) return readManyEntries(parsed, defaults, harvest);
  const second = parsed.body.includes('---') && /^---[ \t]*\n(?:\w+:.*\n(?:[ -] .*\n)*)*title:/im.exec(parsed.body);
  if (second) {
    const at = startOf(file, parsed.bodyStart.line + countLines(parsed.body.slice(0, second.index)));
    const remedy = 'Front matter must open its file. Give each entry its own file, or put each in an ```entry block.';
    diagnostics.push(error(at, { code: 'front-matter', message: 'these fields stand after other text', remedy }));
  }
  if (parsed.front) {
    const annotation = readProse(parsed.body, parsed.bodyStart, diagnostics);
    if (!second && /[:`'’]/.test(parsed.body)) {
      const lines = withoutComments(parsed.body).split('\n');
      for (const stray of strayEntries(lines, entryShape.fields?.() ?? {}, parsed.bodyStart)) diagnostics.push(stray);
    }
    if (/[/\\]index\.md$/i.test(`/${file}`) && mayBeSettings(parsed.front))
      diagnostics.push(warning(startOf(file), MEANT_AS_INDEX));
    if (mayBePage(parsed.front)) diagnostics.push(warning(startOf(file), MEANT_AS_PAGE));
    gather(
      parsed.front,
      { language: defaults.language, section: defaults.section, id: idOf(file), annotation },
      harvest,
    );
  } else if (!second) {
    const report = text.trim() === '' ? warning : error;
    const remedy = languageOfFile(file)
      ? 'An entry has one file for all languages. Give its annotations there, under "annotation", each after its language code.'
      : /^\W*(?:```|ёёё|entry\s*$)/m.test(text)
        ? 'Start every block with ```entry and end it with ```, each at the left margin on a line of its own.'
        : 'Start the file with a "---" line, then the fields such as "title: …", then another "---" line.';
    diagnostics.push(report(startOf(file), { code: 'no-entry', message: 'this file holds no entry', remedy }));
  }
}

/** A YAML file: a list of entries, or one entry. */
export function readYamlFile(text: string, file: string, defaults: EntryDefaults, harvest: Harvest): void {
  if (text.trim() === '') {
    const remedy = 'Add entries to it, each opening with "- title: …", or remove it.';
    harvest.diagnostics.push(warning(startOf(file), { code: 'no-entry', message: 'this file is empty', remedy }));
  }
  const documents = parseYaml(text, startOf(file), harvest.diagnostics) ?? [];
  const isAlone = documents.length === 1 && !isList(documents[0]?.raw);
  for (const record of documents.flatMap(itemsOf)) {
    gather(record, isAlone ? { ...defaults, id: idOf(file) } : defaults, harvest);
  }
}
