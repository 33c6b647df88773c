import { error, positionOf, warning, type Diagnostic, type Origin, type Problem } from '../model/diagnostic.js';
import type { Raw, RawMap } from '../model/record/index.js';

export type JsonSchema = Readonly<Record<string, unknown>>;

/** The shared definitions of a JSON Schema, gathered while it is built. */
export type Definitions = Record<string, JsonSchema>;

/** What a value may look like: how to read it, and how to explain it to people and to editors. */
export interface Shape<T> {
  /** Returns nothing for an empty value, or after reporting a wrong one. */
  read(raw: Raw, reading: Reading): T | undefined;
  json(definitions: Definitions): JsonSchema;
  /** A few words for messages and the field reference, such as "text, or a list of them". */
  readonly summary: string;
  /** The fields of the long form, for the field reference. */
  readonly fields?: (() => Readonly<Record<string, Field<unknown>>> | undefined) | undefined;
}

/** A named value's shape and explanation, side by side. */
export type Field<T> = readonly [shape: Shape<T>, explanation: string];

export type Fields<T> = { readonly [Key in keyof T]-?: Field<Exclude<T[Key], undefined>> };

/** Follows one record through its shape and gathers what is wrong with it. */
export class Reading {
  readonly path: (string | number)[] = [];

  constructor(
    readonly origin: Origin,
    readonly diagnostics: Diagnostic[],
  ) {}

  /** The name of the field being read. */
  get field(): string {
    return this.path.findLast((step) => typeof step === 'string') ?? 'entry';
  }

  at<T>(step: string | number, shape: Shape<T>, raw: Raw): T | undefined {
    this.path.push(step);
    const value = raw === null || raw === undefined ? undefined : shape.read(raw, this);
    this.path.pop();
    return value;
  }

  fail(problem: Problem, ...below: string[]): undefined {
    this.diagnostics.push(error(positionOf(this.origin, [...this.path, ...below]), problem));
    return undefined;
  }

  warn(problem: Problem, ...below: string[]): void {
    this.diagnostics.push(warning(positionOf(this.origin, [...this.path, ...below]), problem));
  }
}

export const isList = (raw: Raw): raw is readonly Raw[] => Array.isArray(raw);

export const isMap = (raw: Raw): raw is RawMap => typeof raw === 'object' && raw !== null && !isList(raw);

/** Where the YAML reader leaves the wording of what may have been meant as text: `[1968]`, `- Essays : a study`. */
export const AS_TYPED = Symbol('as typed');

export const typedWording = (raw: Raw): string | undefined =>
  typeof raw === 'object' && raw !== null ? (raw as { readonly [AS_TYPED]?: string })[AS_TYPED] : undefined;

/** Reports a value of the wrong kind. */
export function mismatch(raw: Raw, reading: Reading, summary: string): undefined {
  const found = isList(raw) ? 'a list' : isMap(raw) ? 'a set of fields' : `"${String(raw)}"`;
  return reading.fail({
    code: 'wrong-value',
    message: `"${reading.field}" cannot be ${found}`,
    remedy: `Give it ${summary}.${typeof raw === 'object' ? ' If this is meant as text, put it in quotation marks.' : ''}`,
  });
}
