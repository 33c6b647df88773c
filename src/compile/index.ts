import { arrange } from '../arrange/index.js';
import type { Describer } from '../describe/index.js';
import { compileIndexes } from '../indexes/index.js';
import { Ids, linkEntries } from '../link/index.js';
import { allSections, type Bibliography } from '../model/bibliography.js';
import type { Content } from '../model/content.js';
import type { Diagnostic } from '../model/diagnostic.js';
import type { Memo } from '../model/memo.js';
import { colophonRecord } from './colophon.js';

/** The pure middle of the pipeline: link, describe, arrange, number, index. A memo lasts while the settings do. */
export function compile(content: Content, describer: Describer, diagnostics: Diagnostic[], memo: Memo): Bibliography {
  const { settings } = content;
  const published = { ...content, entries: content.entries.filter(({ draft }) => !draft) };
  const ids = new Ids({ ...published, drafts: content.entries.filter(({ draft }) => draft) }, diagnostics);
  const linked = linkEntries(published, diagnostics, memo, ids);
  const { root, preface } = arrange({ ...content, entries: linked }, describer, diagnostics);
  const entries = allSections(root).flatMap((section) => section.entries);
  return {
    settings,
    colophon: describer.describe(colophonRecord(settings)),
    preface,
    root,
    entries,
    entriesById: new Map(entries.map((entry) => [entry.id, entry])),
    indexes: compileIndexes(entries, settings, describer),
    lists: [],
  };
}
