import { ContentError, error, startOf, type Problem } from '../model/diagnostic.js';

/** A file's name, which tells its kind, and its text as the reader sees it: with `\n` line ends. */
export interface Doc {
  readonly file: string;
  readonly text: string;
}

/** A place within an entry or a heading, such as its `origin`. */
export interface At {
  readonly line: number;
  readonly column?: number;
}

/** Where something goes. `under` names a heading, or with line 0 the part of the file before any. */
export type Place = { readonly before: At } | { readonly after: At } | { readonly under: At } | 'end';

/** A changed text, and the line on which the thing that was placed now stands. */
export interface Placed {
  readonly text: string;
  readonly line: number;
}

export const isMarkdown = ({ file }: Doc): boolean => !/\.ya?ml$/i.test(file);

export function offsetOf(text: string, { line, column = 1 }: At): number {
  let at = 0;
  for (let count = 1; count < line; count++) {
    at = text.indexOf('\n', at) + 1;
    if (at === 0) return Infinity;
  }
  return at + column - 1;
}

/** Tells the line of each offset, counting on from the one before. */
export function lineCounter(text: string): (offset: number) => number {
  let [line, next] = [1, text.indexOf('\n')];
  return (offset) => {
    for (; next >= 0 && next < offset; next = text.indexOf('\n', next + 1)) line++;
    return line;
  };
}

export const lineOf = (text: string, offset: number): number => lineCounter(text)(offset);

export const refusal = ({ file }: Doc, line: number, problem: Problem): ContentError =>
  new ContentError([error(startOf(file, line), problem)]);

export const unsafe = (doc: Doc, line: number): ContentError =>
  refusal(doc, line, {
    code: 'edit',
    message: 'this change cannot be made without altering something else in the file',
    remedy: 'Make it in a text editor. If the file shares values with "&name" and "*name", write them out first.',
  });

/** What a function gives, or nothing if the text that it reads has a fault. */
export function unlessFaulty<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (cause) {
    if (cause instanceof ContentError) return undefined;
    throw cause;
  }
}
