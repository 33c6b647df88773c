import fc from 'fast-check';
import { expect, it } from 'vitest';
import { STYLES } from '../../../src/describe/index.js';
import type { RawMap } from '../../../src/model/record/index.js';
import { printer } from './describe.js';
import { records, type Generated } from './records.js';

const FAULTS: Record<string, RegExp> = {
  'doubled stop': /(?<!\.)\.\.(?!\.)|\.{4}|\. \.(?!\.\.)/,
  'doubled sign': /[,;:=+] ?[,;:=+]|[,;:=+/] (?:\.(?!\.\.)|[,;:=+/])|[,;:]\.|\. ?[–—] [–—.,;:/=+](?!\.\.)/,
  'opening sign': /^[\s,;:/=+)\]]|^\.(?!\.\.)|[([] ?[,;:/=+ ]/,
  'dangling sign': /(?:[,;:=+]| \/| \/\/|\. ?[–—]|(?<!\S\p{Pd}) )\.?$|[,;=+] ?[)\]]|: ?\)|: \]/u,
  'doubled space': / {2}/,
  'empty brackets': /\(\s*\)|\[\s*\]|«»|„“/,
  'a missing value': /undefined|null|NaN|\[object|\{\w*\}|\bothers\b/i,
  Mtavruli: /[\u1c90-\u1cbf]/,
};

function isBalanced(text: string) {
  const brackets = text.replace(/[^()[\]]/g, '');
  const reduce = (rest: string): string => (/\(\)|\[\]/.test(rest) ? reduce(rest.replace(/\(\)|\[\]/g, '')) : rest);
  return reduce(brackets) === '';
}

/** What is wrong with the punctuation of a description. */
export const punctuationFaults = (text: string) =>
  text
    .split('\n')
    .flatMap((line) => [
      ...Object.entries(FAULTS).flatMap(([name, fault]) => (fault.test(line) ? `${name}: "${fault.exec(line)}"` : [])),
      ...(isBalanced(line) ? [] : ['unbalanced bracket']),
      ...(line === '' ? ['empty paragraph'] : []),
    ]);

/** The paths of the fields that left no trace in the text. */
export const droppedFields = ({ tokens }: Generated, text: string) =>
  tokens.filter(([, token]) => !text.toLowerCase().includes(token)).map(([path]) => path);

/** Any values of a style's options that are flags, counts or words. */
function anyOptions(style: string, except: string[]) {
  const options = Object.entries(STYLES.find(({ id }) => id === style)!.options);
  const values = options.flatMap(([name, { shape }]) => {
    const json = shape.json({}) as { enum?: string[]; type?: string };
    const choices = json.enum ?? { boolean: [true, false], integer: [1, 2, 4] }[String(json.type)];
    return choices && !except.includes(name) ? [[name, fc.constantFrom<unknown>(...choices)]] : [];
  });
  return fc.record(Object.fromEntries(values), { requiredKeys: [] }) as fc.Arbitrary<RawMap>;
}

export interface Properties {
  /** Whether the style leaves this field of this record out on purpose. */
  omits(path: string, record: RawMap): boolean;
  /** Options that double a mark on purpose. */
  except?: string[];
}

const numRuns = Number(process.env['RUNS'] ?? 200);

/** Formats generated records, and looks for doubled or dangling marks, unbalanced brackets and dropped fields. */
export function properties(style: string, { omits, except = [] }: Properties) {
  const print = printer(style);
  it(`${style} punctuates any record cleanly under any options`, () => {
    const property = fc.property(records, anyOptions(style, except), ({ record }, options) => {
      const text = print(record, options);
      expect(punctuationFaults(text), text).toEqual([]);
    });
    fc.assert(property, { numRuns });
  }, 120_000);
  it(`${style} drops no field in silence`, () => {
    const property = fc.property(records, (generated) => {
      const text = print(generated.record, { maxNames: 9 });
      const lost = droppedFields(generated, text).filter((path) => !omits(path, generated.record));
      expect(lost, text).toEqual([]);
    });
    fc.assert(property, { numRuns });
  }, 120_000);
}
