// Correcting a recurring value in all the entries that have it.
import type { FieldPath } from '../../model/diagnostic.js';
import type { Entry, Person, Raw, RawMap } from '../../model/record/index.js';
import { partNames } from '../../names/list.js';
import { fullName } from '../../names/order.js';
import { parsePerson } from '../../names/read.js';
import { isList, isMap } from '../../schema/index.js';
import { vocabularyOf, type Vocabulary } from '../vocabulary.js';
import { checkEntry } from './checked.js';
import type { Call } from './desk.js';
import { rowOf, type Row } from './list.js';
import { changeAll } from './records.js';
import { isPath, termsIn } from './terms.js';
import type { View } from './view.js';

/** Where the reader parts a line of subjects. */
const BETWEEN_PATHS = /;(?![^(«„]*[)»“])/;

/** A value as it is counted, however it was typed. */
function canonical(vocabulary: Vocabulary, typed: string): string {
  const tidy = typed.replace(/\s{2,}|\n/g, ' ').trim();
  if (vocabulary === 'person') return fullName(parsePerson(tidy));
  return isPath(vocabulary) ? tidy.split(/ +\/ *| *\/ +/).join(' / ') : tidy;
}

export interface Correction {
  readonly vocabulary: Vocabulary;
  readonly from: string;
  /** Empty to remove the value. */
  readonly to: string;
}

function having(view: View, { vocabulary, from }: Omit<Correction, 'to'>): Entry[] {
  const [own, wanted] = [termsIn(view, vocabulary), [from, canonical(vocabulary, from)]];
  return view.ordered().filter((entry) => own(entry).some((value) => wanted.includes(value)));
}

export async function likeEntries(
  input: Omit<Correction, 'to'>,
  { desk }: Call,
): Promise<{ total: number; rows: Row[] }> {
  const view = await desk.view();
  const entries = having(view, input);
  return { total: entries.length, rows: entries.slice(0, 20).map((entry) => rowOf(view, entry)) };
}

/** A line of several values with one of them put right. Each is looked for after the last, as one may be part of another. */
function correctedLine(line: string, values: readonly string[], isIt: (value: string) => boolean, to: string): Raw {
  const all = values.map((value) => value.trim());
  if (!all.some(isIt)) return line;
  if (!to) return all.filter((value) => !isIt(value)).join('; ') || undefined;
  let [head, rest] = ['', line.replace(/\s+/g, ' ')];
  for (const value of all) {
    const at = rest.indexOf(value);
    if (at < 0) continue;
    head += rest.slice(0, at) + (isIt(value) ? to : value);
    rest = rest.slice(at + value.length);
  }
  return head + rest;
}

/** Fields with one whole value put for another, wherever in them its vocabulary stands. */
function corrected(fields: RawMap, { vocabulary, from, to }: Correction): RawMap {
  const isIt = (typed: string): boolean =>
    typed === from || canonical(vocabulary, typed) === canonical(vocabulary, from);
  const walk = (raw: Raw, path: FieldPath, isItem = false): Raw => {
    const isOwn = path.length > 0 && vocabularyOf(path) === vocabulary;
    if (isList(raw)) {
      const items = raw.map((item) => walk(item, path, true));
      if (items.every((item, index) => item === raw[index])) return raw;
      const kept = [...new Set(items.filter((item) => item !== undefined))];
      return kept.length > 0 ? kept : undefined;
    }
    if (isMap(raw) && isOwn && vocabulary === 'person') {
      const { family, given, particle, name, qualifiers, dates, ...rest } = raw;
      const person = { family, given, particle, name, dates, qualifiers: [qualifiers ?? []].flat() } as Person;
      return isIt(fullName(person)) ? ((to ? { ...parsePerson(to), ...rest } : undefined) as Raw) : raw;
    }
    if (isMap(raw)) {
      const pairs = Object.entries(raw).map(([key, value]) => [key, walk(value, [...path, key])] as const);
      return pairs.every(([key, value]) => value === raw[key]) ? raw : Object.fromEntries(pairs);
    }
    if (typeof raw !== 'string' || !isOwn) return raw;
    if (isIt(raw)) return to || undefined;
    if (isPath(vocabulary)) return isItem ? raw : correctedLine(raw, raw.split(BETWEEN_PATHS), isIt, to);
    const { names = [] } = vocabulary === 'person' ? partNames(raw) : {};
    // A remark such as "(ed.)" may speak of several names, so none can be taken from under it.
    if (!to && names.some(({ role }) => role)) return raw;
    const texts = names.map(({ text }) => text);
    return correctedLine(raw, texts, isIt, to);
  };
  return walk(fields, []) as RawMap;
}

/** Returns how many entries were changed. */
export const correctAll = (correction: Correction, { desk, language }: Call): Promise<number> =>
  desk.change({ word: 'didCorrect', values: { from: correction.from, to: correction.to } }, (files, view) =>
    changeAll(files, view, having(view, correction), (fields) => {
      const next = corrected(fields, { ...correction, to: correction.to.trim() });
      checkEntry(next, language);
      return next;
    }),
  );
