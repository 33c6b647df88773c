import type { Diagnostic } from '../../model/diagnostic.js';
import { groupBy } from '../../text/collect.js';
import { noticeOf, withLabels } from '../notices.js';
import { Refusal, type Notice } from '../protocol.js';
import { confined } from './confine.js';
import type { Call } from './desk.js';
import { rowOf, type Row } from './list.js';
import { isOwnFile } from './records.js';
import type { View } from './view.js';

/** These have screens of their own. */
const REVIEWED = new Set(['doubt', 'duplicate', 'similar-names']);

/** That the folder has no entries yet is plain from the list, and nothing to review. */
export const isProblem = ({ folder }: View, { code, file }: Diagnostic): boolean =>
  !REVIEWED.has(code) && !(code === 'no-entry' && file === folder);

export interface Problem {
  readonly notice: Notice;
  readonly row?: Row;
  /** Whether its file can be opened as text. */
  readonly isEditable: boolean;
}

const MOST_SHOWN = 200;

/** Errors first. `code` keeps to one kind, while any of it is left. */
export async function listProblems(
  { code = '' }: { code?: string },
  { desk, language }: Call,
): Promise<{ kinds: [string, number][]; problems: Problem[] }> {
  const view = await desk.view();
  const all = [...view.findings()].flatMap(([entry, findings]) =>
    findings.filter((finding) => isProblem(view, finding)).map((finding) => ({ entry, finding })),
  );
  const byCode = groupBy(all, ({ finding }) => finding.code);
  const kinds = Array.from(byCode, ([kind, { length }]): [string, number] => [kind, length]);
  const problems = (byCode.get(code) ?? all)
    .toSorted((a, b) => Number(b.finding.severity === 'error') - Number(a.finding.severity === 'error'))
    .slice(0, MOST_SHOWN)
    .map(({ entry, finding }) => {
      const [notice, isEditable] = [noticeOf(finding, view.folder, language), isOwnFile(finding.file)];
      return entry
        ? { notice: withLabels(notice, language), row: rowOf(view, entry), isEditable }
        : { notice, isEditable };
    });
  return { kinds: kinds.sort((a, b) => b[1] - a[1]), problems };
}

/** Only what the reader reads as Markdown or YAML, and nothing hidden. */
function textFile({ folder }: View, file: string): string {
  if (!isOwnFile(file) || /(?:^|[/\\])\./.test(file)) throw new Refusal('outsideFolder', { file });
  return confined(folder, file);
}

/** A file that cannot be read as entries can still be mended as text. */
export async function openText({ file }: { file: string }, { desk }: Call): Promise<string> {
  const view = await desk.view();
  return view.files().doc(textFile(view, file)).text;
}

/** If the file has changed since `base` was read, returns its text and writes nothing. */
export const saveText = (
  { file, base, text }: { file: string; base: string; text: string },
  { desk }: Call,
): Promise<string | null> =>
  desk.change({ word: 'didChange', values: { title: file } }, (files, view) => {
    const path = textFile(view, file);
    if (files.doc(path).text !== base) return files.doc(path).text;
    files.write(path, text);
    return null;
  });
