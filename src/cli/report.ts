import { hasErrors, UsageError, type Diagnostic } from '../model/diagnostic.js';
import { gathered } from './gather.js';
import { spoken, spokenDiagnostic } from './say.js';

export const EXIT = { done: 0, content: 1, usage: 2, interrupted: 130 } as const;

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${count.toLocaleString('en')} ${count === 1 ? one : many}`;

export function tally(diagnostics: readonly Diagnostic[]): string {
  const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
  return `${counted(errors, 'error')}, ${counted(diagnostics.length - errors, 'warning')}`;
}

/** Prints diagnostics on standard error, gathered if a person reads it, and returns the exit status that they call for. */
export function report(diagnostics: readonly Diagnostic[], all = !process.stderr.isTTY): number {
  if (diagnostics.length > 0) console.error(all ? diagnostics.map(spokenDiagnostic).join('\n') : gathered(diagnostics));
  return hasErrors(diagnostics) ? EXIT.content : EXIT.done;
}

/** Explains a failure that is not in the content. Only `PINAKES_DEBUG` shows a stack trace. */
export function reportFailure(cause: unknown): number {
  const { message, syscall, code } = cause as NodeJS.ErrnoException;
  const remedy =
    cause instanceof UsageError
      ? cause.remedy
      : code === 'ENOSPC' && syscall !== 'watch'
        ? 'The disk is full. Make room on it, and run the command again.'
        : syscall
          ? 'Check that the folder can be written, that the disk has room, and that no other program holds the file.'
          : 'This is a fault in Pinakes, not in your files. Run again with PINAKES_DEBUG=1 and report what it prints.';
  console.error(
    `pinakes: ${spoken('error')}: ${spoken(String(message))}\n  ${spoken(remedy).replaceAll('\n', '\n  ')}`,
  );
  if (process.env['PINAKES_DEBUG']) console.error(cause);
  return EXIT.usage;
}
