import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { hasErrors, startOf, warning, type Diagnostic } from '../../model/diagnostic.js';
import type { Entry } from '../../model/record/index.js';
import { readContent } from '../../read/content.js';
import { fingerprint, slugify } from '../../text/slug.js';
import { Ledger } from './ledger.js';
import { NewFiles } from './new-files.js';
import type { Incoming } from './records.js';

/** The content folder that `folder` is part of: the outermost one with an `_index.md`. */
function rootOf(folder: string): string | undefined {
  const above = dirname(folder) === folder ? undefined : rootOf(dirname(folder));
  return above ?? (existsSync(join(folder, '_index.md')) ? folder : undefined);
}

const PORTABLE_NAME = /^[\p{L}\p{N}](?:[\p{L}\p{N}_.-]{0,78}[\p{L}\p{N}])?$/u;
const RESERVED_NAME = /^(?:con|prn|aux|nul|com\d|lpt\d|readme|licen[cs]e)(?:\.|$)/i;

/** The folder that an import writes into, and what its bibliography holds already. */
export class Target {
  private constructor(
    readonly files: NewFiles,
    readonly settings: { readonly language: string; readonly encoding?: string; readonly sort?: readonly string[] },
    /** Whether the folder lies inside a content folder. */
    readonly isSection: boolean,
    private readonly ids: Set<string>,
    /** Those in Markdown and YAML. An exported file that is read in place may be about to be moved out. */
    readonly entries: readonly Entry[],
    readonly ledger: Ledger,
    readonly hasErrors: boolean,
  ) {}

  static async open(folder: string, sources: readonly string[], diagnostics: Diagnostic[]): Promise<Target> {
    const files = new NewFiles(folder);
    const root = rootOf(resolve(folder)) ?? folder;
    const ledger = new Ledger(folder, root, diagnostics);
    if (!existsSync(root)) return new Target(files, { language: 'en' }, false, new Set(), [], ledger, false);
    const { content, diagnostics: faults } = await readContent(root);
    const inside = sources.filter((file) =>
      content.entries.some(({ origin }) => resolve(origin.file) === resolve(file)),
    );
    for (const file of inside) {
      const message = 'this file lies in the content folder, so each of its records will now print twice';
      const remedy = 'Move it out of the folder.';
      diagnostics.push(warning(startOf(file), { code: 'import', message, remedy }));
    }
    const others = content.entries.filter(
      ({ origin }) => !inside.some((file) => resolve(file) === resolve(origin.file)),
    );
    const ids = new Set([...others, ...content.sources].map(({ id }) => id));
    const typed = others.filter(({ origin }) => /\.(?:md|markdown|ya?ml)$/i.test(origin.file));
    const isSection = resolve(root) !== resolve(folder);
    return new Target(files, content.settings, isSection, ids, typed, ledger, hasErrors(faults));
  }

  /** Gives each record an id that nothing else has. Ids that came with the records go before made-up ones. */
  assignIds(records: readonly Incoming[], diagnostics: Diagnostic[]): Map<Incoming, string> {
    const assigned = new Map<Incoming, string>();
    // The id of an entry that was deleted is not given to another, which an update would take for it.
    for (const { id } of this.ledger.rows) this.ids.add(id);
    const repeats = new Map<string, number>();
    const byPrecedence = records.toSorted((a, b) => Number(!a.fields.id) - Number(!b.fields.id));
    for (const record of byPrecedence) {
      const wanted = record.entry.id;
      let [id, count] = [wanted, repeats.get(wanted) ?? 1];
      while (this.ids.has(id) || (!record.fields.id && !this.files.isFree(`${id}.md`))) id = `${wanted}-${++count}`;
      repeats.set(wanted, count);
      this.ids.add(id);
      assigned.set(record, id);
      if (id !== wanted && record.fields.id) {
        const message = `the id "${wanted}" is taken, so this record became "${id}"`;
        const remedy = 'If both describe the same item, keep one of them.';
        diagnostics.push(warning(record.at, { code: 'duplicate-id', message, remedy }));
      }
    }
    return assigned;
  }

  /** The id itself where every system allows it as a file name. */
  fileNameFor(id: string): string {
    if (PORTABLE_NAME.test(id) && !RESERVED_NAME.test(id) && this.files.isFree(`${id}.md`)) return `${id}.md`;
    const slug = slugify(id) || 'entry';
    const isUsable = !RESERVED_NAME.test(slug) && !this.ids.has(slug) && this.files.isFree(`${slug}.md`);
    return this.files.freeName(isUsable ? slug : `${slug}-${fingerprint(id)}`, '.md');
  }
}
