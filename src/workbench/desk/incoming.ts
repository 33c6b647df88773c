// Records from elsewhere: pasted, looked up, or in dropped files.
import { basename } from 'node:path';
import { draftFormatter } from '../../commands/draft-format.js';
import { planImport as plan } from '../../commands/import.js';
import { accept } from '../../commands/import/records.js';
import { changeSettings, withChanges } from '../../edit/index.js';
import type { SourceFile } from '../../formats/common/decode.js';
import { importerOf, type Draft } from '../../formats/index.js';
import { typedFields } from '../../formats/native/fields.js';
import type { Account } from '../../model/account.js';
import { ContentError, type Diagnostic } from '../../model/diagnostic.js';
import type { RawMap } from '../../model/record/index.js';
import { getOrAdd } from '../../text/collect.js';
import { noticeOf } from '../notices.js';
import { Refusal, type Notice } from '../protocol.js';
import { asFormValue } from '../values.js';
import type { Call } from './desk.js';
import { folderOf, indexIn } from './places.js';
import type { Transaction } from './transaction.js';

/** Drafts as a form has them. Their ids and places are the source's, and the bibliography gives its own. */
function formsOf(drafts: readonly Draft[], diagnostics: Diagnostic[]): RawMap[] {
  const forms = drafts.flatMap((draft): RawMap[] => {
    const fields = accept(draft, 'en', diagnostics)?.fields;
    if (!fields) return [];
    const isUsual = fields.type === (fields.in ? 'article' : 'book');
    const typed = withChanges(typedFields(fields), {
      id: null,
      section: null,
      // A description by other rules may lack the authors' statement that this bibliography's require.
      ...(fields.byline === false && { byline: null }),
      ...(isUsual && { type: null }),
    });
    return [asFormValue(typed)];
  });
  if (forms.length > 0) return forms;
  if (diagnostics.length === 0) throw new Refusal('nothingRead');
  throw new ContentError(diagnostics.map((diagnostic) => ({ ...diagnostic, file: '' })));
}

export interface Filled {
  readonly entries: readonly RawMap[];
  /** Such as records that could not be read beside those that could. */
  readonly notices: readonly Notice[];
}

const filled = (drafts: readonly Draft[], diagnostics: Diagnostic[], { desk, language }: Call): Filled => ({
  entries: formsOf(drafts, diagnostics),
  notices: diagnostics.map((diagnostic) => noticeOf({ ...diagnostic, file: '' }, desk.folder, language)),
});

/** Reads descriptions as a typed list has them, or records in any format that can be told from its text. */
export async function readPasted({ text }: { text: string }, call: Call): Promise<Filled> {
  const source = { file: 'pasted.txt', bytes: Buffer.from(text) };
  const read = await importerOf(source)?.load();
  const diagnostics: Diagnostic[] = [];
  return filled((await read?.([source], { diagnostics, format: draftFormatter() })) ?? [], diagnostics, call);
}

/** The only action that uses the network. A catalogue that has answered is kept in the settings. */
export async function lookUp(
  { number, catalogue }: { number: string; catalogue?: string },
  call: Call,
): Promise<Filled> {
  const drafts = await (await import('../../remote/look-up.js')).lookUp(number.trim(), catalogue);
  if (catalogue && catalogue !== (await call.desk.view()).content.settings.catalogue) {
    await call.desk.change({ word: 'didChangeSettings' }, (files) =>
      files.edit(indexIn(files, files.folder), (doc) => changeSettings(doc, { catalogue })),
    );
  }
  return filled(drafts, [], call);
}

export interface Dropped {
  /** Their bytes are in Base64. */
  readonly files: readonly { readonly name: string; readonly bytes: string }[];
  readonly section: readonly string[];
  readonly encoding?: string;
  /** Whether records that were imported before take the changes of their source. */
  readonly update?: boolean;
}

export interface ImportSummary {
  readonly counts: Readonly<Record<'read' | 'written' | 'volumes' | 'doubtful' | 'present' | 'updated', number>>;
  readonly unprinted: Account['unprinted'];
  readonly outline: readonly { readonly path: readonly string[]; readonly entries: number }[];
  readonly notices: readonly Notice[];
  readonly moreNotices: number;
}

/** A heading with no entries of its own still stands above its sections. */
function withOuterSections(outline: ImportSummary['outline']): ImportSummary['outline'] {
  const all = new Map<string, ImportSummary['outline'][number]>();
  for (const section of outline) {
    for (const path of section.path.map((_, level) => section.path.slice(0, level + 1))) {
      getOrAdd(all, path.join('\n'), () => ({ path, entries: 0 }));
    }
    all.set(section.path.join('\n'), section);
  }
  return [...all.values()];
}

const MOST_NOTICES = 30;

async function stage(files: Transaction, dropped: Dropped, { desk, language }: Call): Promise<ImportSummary> {
  const { section, encoding, update } = dropped;
  const sources = dropped.files.map(({ name, bytes }): SourceFile => ({
    file: basename(name),
    bytes: Buffer.from(bytes, 'base64'),
  }));
  const to = section.length > 0 ? folderOf(files, (await desk.view()).sections().get(section)) : desk.folder;
  const planned = await plan(sources, { to, encoding, update });
  const { writes, diagnostics, accounts = [], outline } = planned;
  const { read, written, volumes, doubtful, present, updated = 0 } = planned;
  for (const { file, version, text } of writes) {
    // A section that has just been given a folder keeps its title.
    if (files.doc(file).text !== files.original(file).text) continue;
    if (files.original(file).version !== version) throw new Refusal('changedSince', { file: basename(file) });
    files.write(file, text);
  }
  const errorsFirst = diagnostics.toSorted((a, b) => a.severity.localeCompare(b.severity, 'en'));
  return {
    counts: { read, written, volumes, doubtful, present, updated },
    unprinted: accounts.flatMap(({ unprinted }) => unprinted),
    outline: withOuterSections(outline),
    notices: errorsFirst.slice(0, MOST_NOTICES).map((diagnostic) => noticeOf(diagnostic, desk.folder, language)),
    moreNotices: Math.max(0, diagnostics.length - MOST_NOTICES),
  };
}

/** Says what an import would do, and writes nothing. */
export const planImport = async (dropped: Dropped, call: Call): Promise<ImportSummary> =>
  stage(await call.desk.files(), dropped, call);

export const importDropped = (dropped: Dropped, call: Call): Promise<ImportSummary> =>
  call.desk.write({ word: 'didImport', values: { title: dropped.files.map(({ name }) => name).join(', ') } }, (files) =>
    stage(files, dropped, call),
  );
