import { error, startOf, warning, type Diagnostic } from '../../model/diagnostic.js';
import { decodeText, type DecodeContext, type SourceFile } from './decode.js';

/** What `read` finds in the text of each file. One that cannot be decoded is reported and passed over. */
export const inEachText = <T>(
  files: readonly SourceFile[],
  context: DecodeContext,
  read: (text: string, file: string, diagnostics: Diagnostic[]) => T[],
): T[] =>
  files.flatMap((source) => {
    const text = decodeText(source, context);
    return text === undefined ? [] : read(text, source.file, context.diagnostics);
  });

export const emptyFile = (file: string): Diagnostic =>
  warning(startOf(file), {
    code: 'no-records',
    message: 'this file is empty',
    remedy: 'Export it again, or remove it.',
  });

/** Reports a file that holds no record: an empty one mildly, and any other as an error. */
export const noRecords = (file: string, text: string, message: string, remedy: string): Diagnostic =>
  text.trim() === '' ? emptyFile(file) : error(startOf(file), { code: 'no-records', message, remedy });
