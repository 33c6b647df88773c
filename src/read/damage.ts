import { error, startOf, warning, type Diagnostic } from '../model/diagnostic.js';
import { CONTROL, controlProblem, withoutControls } from '../text/controls.js';

/** Reports each merge that version control left unfinished. Nothing in such a file can be trusted. */
export function hasConflicts(text: string, file: string, diagnostics: Diagnostic[]): boolean {
  if (!text.includes('<<<<<<<') && !text.includes('>>>>>>>')) return false;
  const before = diagnostics.length;
  let isOpen = false;
  text.split('\n').forEach((line, index) => {
    const mark = /^(<{7}|>{7})(?: \S|\s*$)/.exec(line)?.[1];
    if (mark && !isOpen) {
      diagnostics.push(
        error(startOf(file, index + 1), {
          code: 'conflict',
          message: 'this is the mark of a merge conflict: two versions of the text stand here',
          remedy: 'Keep one version, and delete the lines that start with <<<<<<<, ======= and >>>>>>>.',
        }),
      );
    }
    if (mark) isOpen = mark.startsWith('<');
  });
  return diagnostics.length > before;
}

/** The text of a Markdown or YAML file without control characters, which are reported. Nothing if it has a conflict. */
export function undamaged(text: string | undefined, file: string, diagnostics: Diagnostic[]): string | undefined {
  if (text === undefined || hasConflicts(text, file, diagnostics)) return undefined;
  if (!CONTROL.test(text)) return text;
  text.split('\n').forEach((line, index) => {
    const at = line.search(CONTROL);
    if (at >= 0) diagnostics.push(warning({ file, line: index + 1, column: at + 1 }, controlProblem(line, at)));
  });
  return withoutControls(text);
}
