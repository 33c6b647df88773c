import { error, startOf, warning, type Diagnostic } from '../../model/diagnostic.js';
import { inEachText, noRecords } from '../common/files.js';
import { withDistinctIds } from '../flat/drafts.js';
import { draftOfFlat } from '../flat/fields.js';
import type { ReadDrafts } from '../format.js';
import { Budget, ExpansionExceeded } from './budget.js';
import { Inheritance, type Expanded } from './inherit.js';
import { parseBibtex, type BibRecord } from './parse.js';
import { flatOfBibtex } from './record.js';
import { Strings } from './strings.js';
import { ALIASES } from './tables.js';
import { commandsIn } from './tex.js';

// A set only groups other records, and these only serve them.
const NOT_ITEMS = new Set(['xdata', 'set']);
const DEFINITIONS = new Set(['string', 'preamble']);

/** In TeX a line end is a space, and only an empty line ends a paragraph. */
const reflowed = (source: string): string =>
  source
    .replace(/[ \t\n]{2,}|[\t\n]/g, (space) => (space.indexOf('\n') < space.lastIndexOf('\n') ? '\n\n' : ' '))
    .trim();

function expanded(record: BibRecord, strings: Strings): Expanded {
  const doubts = [...record.faults];
  const unknown = (name: string): void =>
    void doubts.push(`no @string defines "${name}" in the files read with this one`);
  const fields = new Map<string, string>();
  const repeats: [string, string][] = [];
  for (const [typed, value] of record.fields) {
    const name = ALIASES.get(typed) ?? typed;
    const source = reflowed(strings.expand(value, record, unknown));
    if (!fields.get(name)) fields.set(name, source);
    else if (fields.get(name) !== source) repeats.push([name, source]);
  }
  const isClassic = !record.fields.some(([name]) => /^(?:date|location|langid|journaltitle)$/.test(name));
  return { type: record.type, key: record.key, fields, repeats, doubts, isClassic };
}

function reportFaults({ type, faults, file, line }: BibRecord, diagnostics: Diagnostic[]): void {
  if (faults.length === 0 || !(DEFINITIONS.has(type) || NOT_ITEMS.has(type))) return;
  const problem = {
    code: 'bibtex',
    message: `in this @${type}, ${faults[0] ?? ''}`,
    remedy: 'Check its braces, quotation marks and commas.',
  };
  diagnostics.push(warning(startOf(file, line), problem));
}

function recordsIn(text: string, file: string, diagnostics: Diagnostic[]): BibRecord[] {
  const records = parseBibtex(text, file);
  if (records.length === 0) {
    const uncommented = text.replace(/^[ \t]*(?:%|@comment).*/gim, '');
    const remedy = 'Export it again as BibTeX or BibLaTeX, in which each record starts like "@book{key,".';
    diagnostics.push(noRecords(file, uncommented, 'this file holds no BibTeX records', remedy));
  }
  return records;
}

/** BibTeX and BibLaTeX. The files share their abbreviations, commands and cross-references. */
export const readBibtex: ReadDrafts = (files, context) => {
  const { diagnostics } = context;
  const records = inEachText(files, context, recordsIn);
  for (const record of records) reportFaults(record, diagnostics);

  const budget = new Budget();
  const strings = new Strings(records, budget);
  /** One record that multiplies beyond the limits is refused, and the others are still read. */
  const bounded = <T>({ file, line }: BibRecord, read: () => T): T[] => {
    try {
      return [read()];
    } catch (cause) {
      if (!(cause instanceof ExpansionExceeded)) throw cause;
      const message =
        'the abbreviations, commands or cross-references of this record nest or multiply beyond the limit';
      const remedy = 'Write its values out plainly; no real record needs this much.';
      diagnostics.push(error(startOf(file, line), { code: 'limit', message, remedy }));
      return [];
    }
  };
  const read = records
    .filter(({ type }) => type !== 'string')
    .flatMap((record) => bounded(record, () => ({ record, own: expanded(record, strings) })));
  const commands = commandsIn(
    read.flatMap(({ own }) => (own.type === 'preamble' ? [...own.fields.values()] : [])).join(' '),
  );
  const items = read.filter(({ own }) => own.type !== 'preamble');
  const inheritance = new Inheritance(
    items.map(({ own }) => own),
    budget,
  );
  const drafts = items
    .filter(({ own }) => !NOT_ITEMS.has(own.type))
    .flatMap(({ record, own }) =>
      bounded(record, () => {
        const flat = flatOfBibtex(own, inheritance.fieldsOf(own), { commands, budget });
        return { ...draftOfFlat(flat), file: record.file, line: record.line };
      }),
    );
  return withDistinctIds(drafts, diagnostics);
};
