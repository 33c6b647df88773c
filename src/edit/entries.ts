import { scalarOf } from '../formats/native/markdown.js';
import type { Raw, RawMap } from '../model/record/index.js';
import { isMap } from '../schema/index.js';
import { isMarkdown, lineCounter, lineOf, unlessFaulty, unsafe, type At, type Doc } from './document.js';
import { definitionsIn } from './footnotes.js';
import { contentAt, lineStart, marginAt, withinValue } from './members.js';
import { isPlainProse, spliced, trimmed, withProse, type Span } from './outline.js';
import { MANNERS, patched, type Manner } from './patch.js';
import { fieldsAt, isEntangled, kindOf, proseAt, rawAt, recordAt, spotAt, spotsIn, type Spot } from './spots.js';
import { asTyped, changesBetween, isSame, shapeOf, withChanges } from './values.js';

export interface TypedEntry {
  readonly line: number;
  /** As typed, under the schema's names. The Markdown after them is `annotation`. */
  readonly fields: RawMap;
}

export function entriesIn(doc: Doc): TypedEntry[] {
  const lineAt = lineCounter(doc.text);
  return spotsIn(doc).map((spot) => ({ line: lineAt(startOfSpot(doc, spot)), fields: recordAt(doc, spot) }));
}

/** Where each entry begins, without reading any. */
export function entryPlaces(doc: Doc): At[] {
  const lineAt = lineCounter(doc.text);
  return spotsIn(doc).map((spot) => ({ line: lineAt(startOfSpot(doc, spot)) }));
}

/** Where the reader says that a record begins. */
function startOfSpot({ file, text }: Doc, { form, from, member, block, document }: Spot): number {
  if (form === 'keyed') return member.start;
  if (form === 'alone' && from === block?.start) return from;
  if (form === 'alone' && !block && isMarkdown({ file, text })) return text.search(/\S/);
  const isFirst = form === 'alone' && !block && /^(?:\s|#.*)*(?:---.*\n)?$/.test(text.slice(0, document.start));
  return isFirst ? 0 : contentAt(text, member.value);
}

/** The line and column on which a record begins. */
export function placeOfSpot(doc: Doc, spot: Spot): Required<At> {
  const start = startOfSpot(doc, spot);
  return { line: lineOf(doc.text, start), column: start - lineStart(doc.text, start) + 1 };
}

/** Reads one entry only, so it is quick in a file of any size. */
export function entryAt(doc: Doc, at: At): TypedEntry {
  const spot = spotAt(doc, at);
  return { line: placeOfSpot(doc, spot).line, fields: recordAt(doc, spot) };
}

/** `key: record` with new fields. The key is the record's name or id, and the short form stays where it can. */
function withKeyed(doc: Doc, spot: Spot, next: RawMap, manner: Manner): string | undefined {
  const { shape, keyed } = kindOf(doc);
  const { member } = spot;
  const { id, ...withoutId } = next;
  const { name, ...withoutName } = next;
  const forms: [Raw, Raw][] = [
    [name, next['variants'] ?? null],
    [id, next['title']],
    [name, withoutName],
    [id, withoutId],
    [member.key, next],
  ];
  const raw = rawAt(doc, spot);
  const fitting = forms.filter(
    ([key, value]) =>
      typeof key === 'string' && isSame({ variants: null, ...keyed?.(key, value) }, { variants: null, ...next }),
  );
  const [key, value] = fitting.find((form) => isMap(form[1]) === isMap(raw)) ?? fitting[0] ?? [];
  if (typeof key !== 'string') return undefined;
  const old = isMap(raw) ? asTyped(raw, shape) : asTyped(raw, shapeOf(shape, 'variants'), false);
  const typedKey = doc.text.slice(member.start, member.value).trimEnd();
  const opening = key === member.key ? typedKey : `${scalarOf(key, 'light')}:`;
  // Under a stand-in key, the value is a field like any other, with the record's own shape.
  const own = `${marginAt(doc.text, member.start)}key:${doc.text.slice(member.start + typedKey.length, member.end)}`;
  const holder = shape && { ...shape, fields: () => ({ key: [shape, ''] as const }) };
  const fresh = patched(own, { key: old }, { key: value }, holder, manner)?.replace(/(?<=^ *)key:/m, () => opening);
  return fresh && spliced(doc.text, { start: lineStart(doc.text, member.start), end: member.end }, fresh);
}

function withFields(doc: Doc, spot: Spot, old: RawMap, next: RawMap, manner: Manner): string | undefined {
  if (isSame(old, next)) return doc.text;
  if (spot.form === 'keyed') return withKeyed(doc, spot, next, manner);
  const { value, end } = spot.member;
  const fresh = withinValue(doc.text, spot.member, (yaml) => patched(yaml, old, next, kindOf(doc).shape, manner));
  const closing = spot.form === 'alone' && value === end ? '\n' : '';
  return fresh === undefined ? undefined : spliced(doc.text, { start: value, end }, fresh + closing);
}

/** Whether this Markdown can follow the fields without becoming a section or an entry, or taking another's footnote. */
function fitsAfter({ text }: Doc, spot: Spot, span: Span, prose: string): boolean {
  if (/^\s*(?:`{3,}|~{3,})\s*entry\b|^---[ \t]*\n\w+:/im.test(prose)) return false;
  if (!spot.block) return true;
  if (/^ {0,3}<(?:[?]|![A-Z[]|script|pre|style|textarea)/im.test(prose) || !isPlainProse(prose)) return false;
  const labels = [...definitionsIn(prose).keys()];
  const elsewhere = definitionsIn(labels.length > 0 ? spliced(text, span, '') : '');
  return !labels.some((label) => elsewhere.has(label));
}

/** The annotation's two homes, the field and the Markdown after the fields. It stays where it is if it can. */
function homesOf(doc: Doc, spot: Spot, field: Raw, annotation: Raw): { field: Raw; prose: string } {
  const hasField = typeof field === 'string' && field !== '';
  if (typeof annotation !== 'string' || !spot.prose || (hasField && proseAt(doc, spot) === ''))
    return { field: annotation, prose: '' };
  const opening = hasField && annotation.startsWith(`${field.trimEnd()}\n\n`) ? field.trimEnd().length : 0;
  const prose = trimmed(annotation.slice(opening));
  return fitsAfter(doc, spot, spot.prose, prose)
    ? { field: opening > 0 ? field : undefined, prose }
    : { field: annotation, prose: '' };
}

const lineEnds = (raw: Raw): Raw => (typeof raw === 'string' ? raw.replace(/\r\n?/g, '\n') : raw);

/**
 * Gives fields new values, and touches no other line. An empty value removes its field. The result is read back, and
 * a change that would alter anything else is refused with a `ContentError`.
 */
export function changeEntry(doc: Doc, at: At, changes: RawMap): string {
  return changeEntries(doc, [{ at, changes }]);
}

/** A stretch of the file that can be changed as if it were the whole. */
function ownSpan({ text }: Doc, { form, block, member }: Spot, changes: RawMap): Span | undefined {
  const { annotation } = changes;
  if (typeof annotation === 'string' && /\[\^|\]:/.test(annotation)) return undefined;
  return block ?? (form === 'item' ? { start: lineStart(text, member.start), end: member.end } : undefined);
}

/** `changeEntry` for many entries of a file, in one pass. Each place refers to the text as it is now. */
export function changeEntries(doc: Doc, edits: readonly { at: At; changes: RawMap }[]): string {
  const spots = spotsIn(doc);
  const lines = [0, ...Array.from(doc.text.matchAll(/\n/g), ({ index }) => index + 1)];
  const isWhole = isEntangled(doc.text, { start: 0, end: doc.text.length });
  const found = edits.map(({ at, changes }) => {
    const offset = (lines[at.line - 1] ?? Infinity) + (at.column ?? 1) - 1;
    return { line: at.line, changes, spot: spotAt(doc, at, spots, offset) };
  });
  // From the last to the first, so that what is still to be changed has not moved.
  let [head, tail] = [doc.text, ''];
  for (const { line, changes, spot } of found.sort((a, b) => b.spot.from - a.spot.from)) {
    const span = isWhole ? undefined : ownSpan(doc, spot, changes);
    if (span && span.end <= head.length && head.startsWith(doc.text.slice(span.start, span.end), span.start)) {
      const stop = spot.block && span.end < doc.text.length ? '# .\n' : '';
      const part = { ...doc, text: doc.text.slice(span.start, span.end) + stop };
      const index = spotsIn(part).findLastIndex(({ from }) => from <= spot.from - span.start);
      const text = unlessFaulty(() => changed(part, index, changes, line));
      if (text !== undefined) {
        tail = text.slice(0, text.length - stop.length) + head.slice(span.end) + tail;
        head = head.slice(0, span.start);
        continue;
      }
    }
    [head, tail] = [changed({ ...doc, text: head + tail }, spots.indexOf(spot), changes, line), ''];
  }
  return head + tail;
}

/** The fields and the Markdown after them that these changes call for. */
function wanted(doc: Doc, spot: Spot, old: RawMap, all: RawMap): { next: RawMap; prose: string } {
  const record = recordAt(doc, spot);
  const changes = changesBetween(record, withChanges(record, all));
  const { annotation, annotations } = withChanges(record, changes);
  const isByLanguage = isMap(old['annotation']);
  if (!('annotation' in changes) && !(isByLanguage && 'annotations' in changes)) {
    return { next: withChanges(old, changes), prose: proseAt(doc, spot) };
  }
  const { field, prose } = homesOf(doc, spot, old['annotation'], lineEnds(annotation));
  const staysThere = isByLanguage && field === undefined && !('annotations' in old);
  const homes = staysThere ? { annotation: annotations, annotations: null } : { annotation: field, annotations };
  return { next: withChanges(old, { ...changes, ...homes }), prose };
}

function changed(doc: Doc, place: number, changes: RawMap, line: number): string {
  const spots = spotsIn(doc);
  const spot = spots[place];
  if (!spot) throw unsafe(doc, line);
  const old = fieldsAt(doc, spot);
  const { next, prose } = wanted(doc, spot, old, changes);
  const annotated = spot.prose ? withProse(doc.text, spot.prose, prose) : doc.text;
  if (annotated === doc.text && isSame(old, next)) return doc.text;

  const sharers = isEntangled(doc.text, spot.document) ? spots.keys() : [place];
  const expected = [...sharers].map(
    (index) => [index, index === place ? next : fieldsAt(doc, spots[index] ?? spot)] as const,
  );
  const readsBack = (text: string): boolean => {
    const [after, now] = [{ ...doc, text }, spotsIn({ ...doc, text })];
    const same = (a: RawMap, b: RawMap): boolean => isSame(withChanges({}, a), withChanges({}, b));
    return (
      now.length === spots.length &&
      expected.every(([index, fields]) => same(fieldsAt(after, now[index] ?? spot), fields))
    );
  };
  for (const manner of MANNERS) {
    const text = withFields({ ...doc, text: annotated }, spot, old, next, manner);
    if (text !== undefined && unlessFaulty(() => readsBack(text))) return text;
  }
  throw unsafe(doc, line);
}
