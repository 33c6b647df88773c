import { relative, sep } from 'node:path';
import { ContentError, UsageError, type Diagnostic, type FieldPath, type Origin } from '../model/diagnostic.js';
import type { Raw, RawMap } from '../model/record/index.js';
import { translate } from '../translate/index.js';
import { Refusal, type Failure, type Language, type Notice, type Reply } from './protocol.js';
import { FIELD_WORDS } from './words/fields.js';

/** A file as the page names it: from the top of the folder, with slashes. */
export const shortName = (folder: string, file: string): string => relative(folder, file).replaceAll(sep, '/');

export function noticeOf(diagnostic: Diagnostic, folder: string, language: Language): Notice {
  const { severity, code, message, remedy, file, line } = translate(diagnostic, language);
  const shorten = (text: string): string => text.replaceAll(folder + sep, '');
  return {
    severity,
    code,
    message: shorten(message),
    remedy: shorten(remedy),
    file: shorten(file).replaceAll(sep, '/'),
    line,
  };
}

/** A message names fields as a file has them, in quotation marks. Whoever uses a form knows them by their labels. */
export function withLabels(notice: Notice, language: Language): Notice {
  const label = (name: string): string => FIELD_WORDS.get(name)?.label[language] ?? name;
  return {
    ...notice,
    message: notice.code === 'wrong-value' ? notice.message.replace(/(?<=["„«])\w+/, label) : notice.message,
    remedy: notice.remedy.replace(/(?<=["„«])\w+(?=["“»])/g, label),
  };
}

/** Only the whole bibliography can tell these. The page shows those of its last reading. */
export const OF_THE_WHOLE = new Set([
  'duplicate',
  'similar-names',
  'unknown-section',
  'duplicate-id',
  'frozen-place',
  'missing-file',
]);

/** Errors in a form, which keep it from being saved. */
export class Faults extends Error {
  override readonly name = 'Faults';

  constructor(readonly notices: readonly Notice[]) {
    super(notices[0]?.message);
  }
}

function failureOf(cause: unknown, folder: string, language: Language): Failure {
  if (cause instanceof Refusal) return { word: cause.word, values: cause.values };
  if (cause instanceof Faults) return { word: 'mendFirst', notices: cause.notices };
  if (cause instanceof ContentError)
    return { notices: cause.diagnostics.map((one) => noticeOf(one, folder, language)) };
  if (cause instanceof UsageError) {
    const { message, remedy } = cause;
    const problem = { severity: 'error', code: 'usage', message, remedy, file: '', line: 1, column: 1 } as const;
    return { notices: [noticeOf(problem, folder, language)] };
  }
  const { message, syscall } = cause as NodeJS.ErrnoException;
  return { word: syscall ? 'diskFault' : 'ownFault', values: { reason: message } };
}

/** What an action gives, or why it failed. */
export async function replyOf(action: () => unknown, folder: string, language: Language): Promise<Reply> {
  try {
    return { value: (await action()) ?? null };
  } catch (cause) {
    return { failure: failureOf(cause, folder, language) };
  }
}

const FORM = '\0form';

/** Stands for a file while a form is checked. Each field gets a line of its own, which then leads back to it. */
export class FormOrigin {
  readonly origin: Origin;
  private readonly paths: FieldPath[] = [[]];

  constructor(private readonly fields: RawMap) {
    const at = (line: number): Origin => ({ file: FORM, line, column: 1 });
    this.origin = { ...at(0), locate: (path) => at(this.lineOf(this.existing(path))) };
  }

  pathOf({ line }: Diagnostic): FieldPath {
    return this.paths[line] ?? ['annotation'];
  }

  notices(diagnostics: readonly Diagnostic[], language: Language): Notice[] {
    return diagnostics
      .filter(({ file }) => file === FORM)
      .map((diagnostic) => {
        const { severity, code, message, remedy } = translate(diagnostic, language);
        return withLabels({ severity, code, message, remedy, path: this.pathOf(diagnostic) }, language);
      });
  }

  /** A path as far as the form has it. One value may stand where the schema has a list of one. */
  private existing(path: FieldPath): FieldPath {
    const found: (string | number)[] = [];
    let value: Raw = this.fields;
    for (const step of path) {
      if (step === 0 && !Array.isArray(value)) continue;
      value = typeof value === 'object' ? (value as RawMap | null)?.[step] : undefined;
      if (value === undefined) break;
      found.push(step);
    }
    return found;
  }

  private lineOf(path: FieldPath): number {
    const known = this.paths.findIndex((other) => other.join() === path.join());
    return known >= 0 ? known : this.paths.push(path) - 1;
  }
}
