import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { openFile, type OpenFile } from '../../edit/save.js';
import { jsonIn } from '../../formats/common/json.js';
import { startOf, warning, type Diagnostic } from '../../model/diagnostic.js';
import type { Raw, RawMap } from '../../model/record/index.js';
import { isMap } from '../../schema/index.js';
import { byCodePoint } from '../../text/collect.js';

/** One imported record: the entry that it became, and a digest of what its source last said. */
export interface Row {
  readonly id: string;
  /** A file's name, or a library's address. */
  readonly source: string;
  readonly format: string;
  readonly key?: string | undefined;
  readonly fields: RawMap;
}

const NAME = join('.pinakes', 'imports.jsonl');

const has = (line: Raw, ...names: string[]): line is RawMap =>
  isMap(line) && names.every((name) => typeof line[name] === 'string');

const sorted = (raw: Raw): Raw =>
  isMap(raw)
    ? Object.fromEntries(
        Object.keys(raw)
          .sort()
          .map((name) => [name, sorted(raw[name])]),
      )
    : raw;

/** The nearest one from `folder` up to `root`, as a folder may have been imported into before it became a section. */
function fileFor(folder: string, root: string): string {
  const isTop = resolve(folder) === resolve(root) || dirname(resolve(folder)) === resolve(folder);
  return isTop || existsSync(join(folder, NAME)) ? join(folder, NAME) : fileFor(join(folder, '..'), root);
}

/** What earlier imports took from where. It has a line for each record, so that version control can merge it. */
export class Ledger {
  readonly rows = new Set<Row>();
  /** How far each library has been followed. */
  readonly marks = new Map<string, string>();
  readonly file: OpenFile;

  constructor(folder: string, root: string, diagnostics: Diagnostic[]) {
    this.file = openFile(fileFor(folder, root));
    const rows = new Map<string, Row>();
    let damaged: number | undefined;
    this.file.text.split('\n').forEach((text, index) => {
      const line = jsonIn(text);
      if (has(line, 'id', 'source', 'format') && isMap(line['fields'])) {
        const row = line as unknown as Row;
        rows.set(`${row.id}\n${row.format}\n${row.key ?? ''}`, row);
      } else if (has(line, 'source', 'version')) this.marks.set(line['source'] as string, line['version'] as string);
      else if (text.trim() !== '') damaged ??= index + 1;
    });
    for (const row of rows.values()) this.rows.add(row);
    if (damaged === undefined) return;
    diagnostics.push(
      warning(startOf(this.file.file, damaged), {
        code: 'import',
        message: 'the record of earlier imports is damaged here, and such lines are left out',
        remedy: 'Nothing need be done. Entries whose lines are lost are recognised by their words.',
      }),
    );
  }

  get text(): string {
    const marks = [...this.marks].map(([source, version]) => ({ source, version }));
    const rows = [...this.rows].map(({ id, source, format, key, fields }) => ({
      id,
      source,
      format,
      key,
      fields: sorted(fields),
    }));
    return [marks, rows]
      .flatMap((lines) => lines.map((line) => `${JSON.stringify(line)}\n`).sort(byCodePoint))
      .join('');
  }
}
