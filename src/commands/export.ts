import { linkEntries } from '../link/index.js';
import { hasErrors, UsageError, type Diagnostic } from '../model/diagnostic.js';
import type { Entry, Host, Item } from '../model/record/index.js';
import { defaultFolder, readContent } from '../read/content.js';
import { EXPORTERS } from '../formats/index.js';
import { omittedFields } from '../formats/flat/omitted.js';
import { isItemList, NESTING } from '../text/items.js';
import { didYouMean } from '../text/suggest.js';
import { reported } from './project.js';

export interface ExportRecordsOptions {
  /** The content folder. Default: `content`. */
  readonly content?: string;
  /** `csl-json`, `biblatex`, `ris`, `csv` or `marcxml`. */
  readonly format: string;
}

export interface ExportResult {
  /** Absent when the content has errors. */
  readonly text?: string;
  /** How many entries were written, and how many drafts were not. */
  readonly entries: number;
  readonly drafts: number;
  /** The fields in use that the format has no place for, each with the number of entries that have it. */
  readonly omitted: Readonly<Record<string, number>>;
  readonly diagnostics: readonly Diagnostic[];
}

/** An item as typed, except that what it takes from `_sources.yaml` is written out, since that file stays behind. */
function standalone(typed: Host, linked: Host, shared: ReadonlySet<string>): Item {
  const isBorrowed = typed.source !== undefined && shared.has(typed.source);
  const item: Record<string, unknown> = isBorrowed
    ? { ...linked, source: undefined, id: undefined, origin: undefined }
    : { ...typed };
  for (const field of NESTING) {
    const [own, filled] = [isBorrowed ? (typed[field] ?? linked[field]) : typed[field], linked[field]];
    if (!own || !filled) continue;
    item[field] = isItemList(own)
      ? own.map((inner, index) => standalone(inner, (filled as readonly Item[])[index] ?? inner, shared))
      : standalone(own, filled as Item, shared);
  }
  return item;
}

/** A folder's entries in another program's format, in the order of their files. Drafts are left out, as in a build. */
export async function exportRecords({
  content: folder = defaultFolder(),
  format,
}: ExportRecordsOptions): Promise<ExportResult> {
  const exporter = EXPORTERS.get(format.toLowerCase());
  if (!exporter) {
    const remedy = `${didYouMean(format, EXPORTERS.keys())}Use one of: ${[...EXPORTERS.keys()].join(', ')}.`;
    throw new UsageError(`unknown format "${format}"`, remedy);
  }
  const { content, diagnostics: found } = await readContent(folder);
  const linked = linkEntries(content, found).filter(({ draft }) => !draft);
  const diagnostics = reported(found, content);
  const drafts = content.entries.filter(({ draft }) => draft).length;
  if (hasErrors(diagnostics)) return { entries: 0, drafts, omitted: {}, diagnostics };

  const typed = new Map(content.entries.map((entry) => [entry.id, entry]));
  const shared = new Set(content.sources.map(({ id }) => id));
  const asTyped = (entry: Entry): Entry =>
    standalone((typed.get(entry.id) ?? entry) as Item, entry as Item, shared) as Entry;
  const entries = exporter.keepsLinks ? linked.map(asTyped) : linked;
  const omitted = exporter.holds ? omittedFields(entries, exporter.holds) : {};
  return { text: (await exporter.load())(entries), entries: entries.length, drafts, omitted, diagnostics };
}
