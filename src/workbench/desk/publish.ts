import { siteFiles } from '../../commands/build.js';
import { DOCUMENTS } from '../../commands/documents.js';
import { reported } from '../../commands/project.js';
import type { Diagnostic } from '../../model/diagnostic.js';
import type { FileContent } from '../../model/output.js';
import { noticeOf } from '../notices.js';
import { Refusal, type Notice } from '../protocol.js';
import type { Call, Desk } from './desk.js';

export interface Made {
  readonly bytes: number;
  readonly notices: readonly Notice[];
}

const MOST_NOTICES = 50;

/** Makes the book, the Word file or the cards. They stay in memory until they are downloaded. */
export async function makeDocument({ file }: { file: string }, { desk, language }: Call): Promise<Made> {
  const { bibliography, theme, content } = (await desk.view()).loaded;
  const kind = DOCUMENTS.find((document) => document.file === file);
  if (!bibliography || !kind) throw new Refusal('errorsFirst');
  const diagnostics: Diagnostic[] = [];
  const progress = (_: string, done: number, total: number): void =>
    desk.tell({ kind: 'progress', file, share: done / (total || 1) });
  const making = kind.make({ bibliography, theme, diagnostics, progress, signal: desk.closing.signal }, content);
  desk.documents.set(file, making);
  const { length: bytes } = await making;
  const shown = reported(diagnostics, content).slice(0, MOST_NOTICES);
  return { bytes, notices: shown.map((one) => noticeOf(one, desk.folder, language)) };
}

/** The preview shows the entries that could be read, whatever errors the others have. */
export async function siteFile(desk: Desk, path: string): Promise<FileContent | undefined> {
  const view = await desk.current();
  const site = view?.once('site', () => siteFiles(view.loaded.proof, view.loaded.theme, { downloads: [] }));
  return site?.files.get(path)?.();
}
