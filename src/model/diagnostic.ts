/** A place in a user's file. Lines and columns count from 1. */
export interface Position {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** The way from a record to one of its values, such as `['author', 1]`. */
export type FieldPath = readonly (string | number)[];

/** Where a record starts, and where each of its fields stands when the format can tell. */
export interface Origin extends Position {
  /** What an exported file calls the record. */
  readonly key?: string;
  readonly locate?: (path: FieldPath) => Position;
}

/** What is wrong and how to mend it. `code` names the kind of problem. */
export interface Problem {
  readonly code: string;
  readonly message: string;
  readonly remedy: string;
}

export interface Diagnostic extends Position, Problem {
  readonly severity: 'error' | 'warning';
}

export const startOf = (file: string, line = 1): Position => ({ file, line, column: 1 });

export const positionOf = (origin: Origin, path: FieldPath): Position => origin.locate?.(path) ?? origin;

/** `file:line`, for a message that names a second place. */
export const placeName = ({ file, line }: Position): string => `${file}:${line}`;

function diagnostic(severity: Diagnostic['severity'], { file, line, column }: Position, problem: Problem): Diagnostic {
  return { file, line, column, severity, ...problem };
}

export const error = (at: Position, problem: Problem): Diagnostic => diagnostic('error', at, problem);

export const warning = (at: Position, problem: Problem): Diagnostic => diagnostic('warning', at, problem);

export const hasErrors = (diagnostics: readonly Diagnostic[]): boolean =>
  diagnostics.some(({ severity }) => severity === 'error');

export const diagnosticText = ({ file, line, column, severity, message, remedy }: Diagnostic): string =>
  `${file}:${line}:${column}: ${severity}: ${message}\n  ${remedy.replaceAll('\n', '\n  ')}`;

/** A wrong argument or a missing tool, as opposed to a fault in the content. */
export class UsageError extends Error {
  override readonly name = 'UsageError';

  constructor(
    message: string,
    readonly remedy: string,
  ) {
    super(message);
  }
}

/** Carries faults in the content out of code that has no result to return them with, such as a template. */
export class ContentError extends Error {
  override readonly name = 'ContentError';

  constructor(readonly diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map(diagnosticText).join('\n'));
  }
}
