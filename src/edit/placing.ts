import { byRank } from '../formats/native/fields.js';
import { yamlOf } from '../formats/native/markdown.js';
import type { RawMap } from '../model/record/index.js';
import {
  isMarkdown,
  lineOf,
  offsetOf,
  refusal,
  unsafe,
  type At,
  type Doc,
  type Place,
  type Placed,
} from './document.js';
import { changeEntry, entriesIn, startOfSpot, unlessFaulty } from './entries.js';
import { definitionsFor } from './footnotes.js';
import { columnAt, lineEnd, lineStart } from './members.js';
import { isBlock, outlineOf, spliced, withoutSpan, withParagraphs, withProse, type Span } from './outline.js';
import { flowOf, indented } from './patch.js';
import { holdsMany, isEntangled, kindOf, proseAt, recordAt, spotAt, spotsIn, type Spot } from './spots.js';
import { changesBetween, isSame, withChanges } from './values.js';

/** An entry on its way to another place, with the wording and comments of its fields. */
export class Piece {
  constructor(
    readonly fields: RawMap,
    readonly yaml?: string,
  ) {}
}

/** What keeps a file of sections from being read as one entry while it has none. */
export const NO_ENTRIES = '```entry\n[]\n```\n';

/** An item with the comments that stand directly above it. Those at the head of a file are the file's. */
function itemSpan(text: string, { member }: Spot): Span {
  const line = lineStart(text, member.start);
  const comments = member.lead === 0 ? '' : (/(?<=^|\n)(?: *#.*\n)*$/.exec(text.slice(member.lead, line))?.[0] ?? '');
  return { start: line - comments.length, end: Math.min(text.length, member.end + 1) };
}

function yamlAt({ text }: Doc, spot: Spot): string | undefined {
  const { form, member } = spot;
  if (form === 'keyed' || isEntangled(text, spot.document)) return undefined;
  if (form !== 'item') return text.slice(member.start, member.end).trimEnd();
  const own = (' '.repeat(columnAt(text, member.value)) + text.slice(member.value, member.end)).replace(/^ *\n/, '');
  const margin = new RegExp(`^ {0,${/^ *(?=[^\s#])/m.exec(own)?.[0].length ?? 0}}`, 'gm');
  return (text.slice(itemSpan(text, spot).start, lineStart(text, member.start)) + own).replace(margin, '');
}

function without(doc: Doc, spot: Spot, spots: readonly Spot[]): string {
  const { text } = doc;
  const { form, member, block, document, prose } = spot;
  if (!block && form === 'alone' && spots.length === 1) return '';
  if (block && !spots.some((other) => other !== spot && other.block === block)) {
    const rest = withoutSpan(text, block);
    const kept = definitionsFor(rest, proseAt(doc, spot)).map((definition) => `\n${definition}\n`);
    if (rest.trim() === '') return '';
    return (
      (spots.length > 1 ? rest : withParagraphs(rest, Math.min(block.start, rest.length), NO_ENTRIES).text) +
      kept.join('')
    );
  }
  const bare = prose ? withProse(text, prose, '') : text;
  if (form === 'alone') {
    const above = lineStart(text, document.start - 1);
    const hasRule = /^(?:---|\.\.\.)/.test(text.slice(above, document.start));
    return spliced(
      bare,
      hasRule ? { ...document, start: above } : { ...document, end: lineEnd(text, document.end) + 1 },
      '',
    );
  }
  if (form === 'flow') {
    const comma = /^\s*,/.exec(text.slice(member.end, document.end))?.[0];
    const start = member.start - (/\s*$/.exec(text.slice(member.lead, member.start))?.[0].length ?? 0);
    return spliced(bare, { start, end: member.end + (comma?.length ?? 0) }, '');
  }
  const span = itemSpan(text, spot);
  const blank = /^\n*/.exec(text.slice(span.end, document.end))?.[0].length ?? 0;
  const isParted = span.start === document.start || text.startsWith('\n\n', span.start - 2);
  const rest = withoutSpan(bare, { start: span.start, end: span.end + (isParted ? blank : 0) });
  return rest.trim() === '' ? '' : rest;
}

/** Whether the records that a change of order should have left alone still say the same. */
function keepsOthers(before: Doc, after: Doc, index: number, spots: readonly Spot[]): boolean {
  if (spotsIn(after).length !== spots.length - 1) return false;
  const { document } = spots[index] ?? {};
  if (document && !isEntangled(before.text, document)) return true;
  const fieldsIn = (doc: Doc): RawMap[] => entriesIn(doc).map(({ fields }) => fields);
  return unlessFaulty(() => isSame(fieldsIn(before).toSpliced(index, 1), fieldsIn(after))) ?? false;
}

/** The text without an entry and its annotation. It is empty if nothing else was in the file. */
export function removeEntry(doc: Doc, at: At): string {
  const spots = spotsIn(doc);
  const spot = spotAt(doc, at, spots);
  const text = without(doc, spot, spots);
  if (!keepsOthers(doc, { ...doc, text }, spots.indexOf(spot), spots)) throw unsafe(doc, at.line);
  return text;
}

/** Removes an entry, and gives it for another place with the id and the footnotes that it had from this one. */
export function cutEntry(doc: Doc, at: At): { text: string; piece: Piece } {
  const spot = spotAt(doc, at);
  const fields = recordAt(doc, spot);
  const id = holdsMany(doc) ? undefined : doc.file.replace(/^.*[/\\]|\.[^.]*$/g, '').normalize('NFC');
  const notes = definitionsFor(proseAt(doc, spot), doc.text);
  const { annotation } = fields;
  const own = withChanges(fields, {
    id: fields['id'] ?? id,
    annotation: typeof annotation === 'string' ? [annotation, ...notes].join('\n\n') : annotation,
  });
  return { text: removeEntry(doc, at), piece: new Piece(own, yamlAt(doc, spot)) };
}

/** The ways to write an entry's YAML, from the nearest to how it was typed to the surest. */
function wordings({ fields: { annotation, ...fields }, yaml }: Piece): string[] {
  const pairs = Object.entries(withChanges({}, fields)).sort(([a], [b]) => byRank(a, b));
  const ordered = pairs.length > 0 ? Object.fromEntries(pairs) : { annotation };
  return [...(yaml ? [yaml] : []), yamlOf(ordered, 'light'), yamlOf(ordered, 'strict')];
}

/** A text with new YAML in it, and an offset within that. */
type Put = (yaml: string) => { text: string; at: number };

function beside(doc: Doc, spot: Spot, isAfter: boolean, fields: RawMap): Put {
  const { text } = doc;
  const { form, member, document } = spot;
  const put = (at: number, before: string, own: string, rest: string): ReturnType<Put> => ({
    text: spliced(text, { start: at, end: at }, before + own + rest),
    at: at + before.length + own.length - 1,
  });
  const margin = ' '.repeat(columnAt(text, member.start));
  if (form === 'flow') {
    const [own, comma] = [
      flowOf(fields, 'light'),
      text.slice(member.lead, member.start).includes('\n') ? `,\n${margin}` : ', ',
    ];
    return () => (isAfter ? put(member.end, comma, own, '') : put(member.start, '', own, comma));
  }
  if (form === 'alone') {
    const parting = text[document.end - 1] === '\n' ? '---\n' : '\n---\n';
    return (typed) => {
      // The reader takes a file that opens with a bracket for strict YAML.
      const yaml = /^\s*\{/.test(typed) ? yamlOf(fields, 'light') : typed;
      return isAfter ? put(document.end, parting, yaml, '\n') : put(document.start, '', yaml, '\n---\n');
    };
  }
  const span = itemSpan(text, spot);
  const isParted = text[span.end] === '\n' || (spot.index > 0 && text.startsWith('\n\n', span.start - 2));
  const parting = isParted ? '\n\n' : '\n';
  return (yaml) => {
    const own = margin + indented(form === 'keyed' ? keyedOf(fields) : itemOf(yaml), margin);
    return isAfter ? put(member.end, parting, own, '') : put(span.start, '', own, parting);
  };
}

function itemOf(yaml: string): string {
  const comments = /^(?:#.*\n)*/.exec(yaml)?.[0] ?? '';
  return `${comments}- ${indented(yaml.slice(comments.length), '  ')}`;
}

/** A record as `key: record`. One that has neither a name nor an id is given an id by its key. */
function keyedOf({ id, ...fields }: RawMap): string {
  const { name, variants = null, ...others } = fields;
  if (typeof id === 'string') return yamlOf({ [id]: fields }, 'light');
  if (typeof name !== 'string') {
    const heading = Object.values(others).find((value) => typeof value === 'string');
    return yamlOf({ [heading ?? 'item']: fields }, 'light');
  }
  const isShort = Object.keys(others).length === 0;
  return yamlOf({ [name]: isShort ? variants : withChanges(fields, { name: null }) }, 'light');
}

function inMarkdown(doc: Doc, place: Place, spots: readonly Spot[], fields: RawMap): Put {
  const { text } = doc;
  const { marks } = outlineOf(text);
  let span = { start: text.length, end: text.length };
  if (place !== 'end' && 'under' in place) {
    const from = place.under.line > 0 ? offsetOf(text, { line: place.under.line }) : -1;
    const start = marks.find((mark) => !isBlock(mark) && mark.start > from)?.start ?? text.length;
    span = { start, end: start };
  } else if (place !== 'end') {
    const isAfter = 'after' in place;
    const spot = spotAt(doc, isAfter ? place.after : place.before, spots);
    const isOutermost = spots[spots.indexOf(spot) + (isAfter ? 1 : -1)]?.block !== spot.block;
    if (!spot.block || !isOutermost) return beside(doc, spot, isAfter, fields);
    const start = isAfter ? spot.block.end : spot.block.start;
    span = { start, end: start };
  }
  const empty = spots.length === 0 ? marks.find(isBlock) : undefined;
  return (yaml) => {
    const placed = withParagraphs(text, span.start, `\`\`\`entry\n${yaml}\n\`\`\``);
    if (!empty) return placed;
    const shift = empty.start < span.start ? 0 : placed.text.length - text.length;
    const isBare = text.slice(empty.prose, empty.end).trim() === '';
    if (!isBare) return placed;
    const start = empty.start + shift;
    const end = start + (/^[^]*?\n *[`~]{3,}.*\n*/.exec(placed.text.slice(start))?.[0].length ?? 0);
    return { text: withoutSpan(placed.text, { start, end }), at: placed.at - (shift === 0 ? end - start : 0) };
  };
}

function inYaml(doc: Doc, place: Place, spots: readonly Spot[], fields: RawMap): Put {
  if (place !== 'end' && 'before' in place) return beside(doc, spotAt(doc, place.before, spots), false, fields);
  const last = place !== 'end' && 'after' in place ? spotAt(doc, place.after, spots) : spots.at(-1);
  if (last) return beside(doc, last, true, fields);
  const head = doc.text.replace(/^\s*(?:\[\s*\]|\{\s*\})\s*$/m, '').trimEnd();
  return (yaml) => {
    const text = `${head}${head && '\n'}${itemOf(yaml)}\n`;
    return { text, at: text.length - 2 };
  };
}

/** Writes the YAML where `put` says, and then whatever it lacks, such as the annotation. */
function placed(doc: Doc, piece: Piece, count: number, put: Put): Placed {
  for (const yaml of wordings(piece)) {
    const { text, at } = put(yaml);
    const result = unlessFaulty(() => {
      const next = { ...doc, text };
      const spots = spotsIn(next);
      const spot = spots.findLast(({ from }) => from <= at);
      if (!spot || spots.length !== count) return undefined;
      const start = startOfSpot(next, spot);
      const [line, written] = [lineOf(text, start), recordAt(next, spot)];
      const fields = spot.form === 'keyed' ? { id: written['id'], ...piece.fields } : piece.fields;
      const column = start - lineStart(text, start) + 1;
      return { text: changeEntry(next, { line, column }, changesBetween(written, fields)), line };
    });
    if (result) return result;
  }
  throw unsafe(doc, 1);
}

const pieceOf = (entry: RawMap | Piece): Piece => (entry instanceof Piece ? entry : new Piece(entry));

/** Adds an entry to a file of many, in the way that the file writes them. */
export function insertEntry(doc: Doc, place: Place, entry: RawMap | Piece): Placed {
  if (!holdsMany(doc) && !kindOf(doc).keyed) {
    throw refusal(doc, 1, {
      code: 'edit',
      message: 'this file holds one entry, and cannot take another',
      remedy: 'Give the new entry a file of its own.',
    });
  }
  return inserted(doc, place, pieceOf(entry));
}

function inserted(doc: Doc, place: Place, piece: Piece): Placed {
  const spots = spotsIn(doc);
  return placed(doc, piece, spots.length + 1, (isMarkdown(doc) ? inMarkdown : inYaml)(doc, place, spots, piece.fields));
}

/** The text of a Markdown file that holds just this entry. */
export const entryFile = (entry: RawMap | Piece): string =>
  placed({ file: 'entry.md', text: '' }, pieceOf(entry), 1, (yaml) => ({ text: `---\n${yaml}\n---\n`, at: 0 })).text;

/** Moves an entry within its file. `place` refers to the text as it is now. */
export function moveEntry(doc: Doc, at: At, place: Place): Placed {
  const spots = spotsIn(doc);
  const spot = spotAt(doc, at, spots);
  const { text, piece } = cutEntry(doc, at);
  const rest = { ...doc, text };
  if (place === 'end') return inserted(rest, place, piece);
  if ('under' in place) {
    const headings = (each: Doc): number[] =>
      outlineOf(each.text).marks.flatMap((mark) => (isBlock(mark) ? [] : mark.start));
    const offset = place.under.line > 0 ? offsetOf(doc.text, place.under) : -1;
    const start = headings(rest)[headings(doc).findLastIndex((each) => each <= offset)];
    return inserted(rest, { under: { line: start === undefined ? 0 : lineOf(text, start) } }, piece);
  }
  const target = spotAt(doc, 'after' in place ? place.after : place.before, spots);
  const moved = spotsIn(rest)[spots.filter((each) => each !== spot).indexOf(target)];
  if (!moved) return { text: doc.text, line: lineOf(doc.text, startOfSpot(doc, spot)) };
  const start = startOfSpot(rest, moved);
  const there = { line: lineOf(text, start), column: start - lineStart(text, start) + 1 };
  return inserted(rest, 'after' in place ? { after: there } : { before: there }, piece);
}
