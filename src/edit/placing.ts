import { byRank } from '../formats/native/fields.js';
import { yamlOf } from '../formats/native/markdown.js';
import type { RawMap } from '../model/record/index.js';
import {
  isMarkdown,
  lineOf,
  offsetOf,
  refusal,
  unlessFaulty,
  unsafe,
  type At,
  type Doc,
  type Place,
  type Placed,
} from './document.js';
import { changeEntry, placeOfSpot } from './entries.js';
import { marginAt } from './members.js';
import { isBlock, outlineOf, spliced, withoutSpan, withParagraphs } from './outline.js';
import { flowOf, indented } from './patch.js';
import { cutEntry, itemSpan, Piece } from './removing.js';
import { holdsMany, kindOf, recordAt, spotAt, spotsIn, type Spot } from './spots.js';
import { changesBetween, withChanges } from './values.js';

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
  const margin = marginAt(text, member.start);
  if (form === 'flow') {
    const own = flowOf(fields, 'light');
    const comma = text.slice(member.lead, member.start).includes('\n') ? `,\n${margin}` : ', ';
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
  let at = text.length;
  if (place !== 'end' && 'under' in place) {
    const from = place.under.line > 0 ? offsetOf(text, { line: place.under.line }) : -1;
    at = marks.find((mark) => !isBlock(mark) && mark.start > from)?.start ?? text.length;
  } else if (place !== 'end') {
    const isAfter = 'after' in place;
    const spot = spotAt(doc, isAfter ? place.after : place.before, spots);
    const isOutermost = spots[spots.indexOf(spot) + (isAfter ? 1 : -1)]?.block !== spot.block;
    if (!spot.block || !isOutermost) return beside(doc, spot, isAfter, fields);
    at = isAfter ? spot.block.end : spot.block.start;
  }
  // The block that kept the file's place gives way to its first entry.
  const empty = spots.length === 0 ? marks.find(isBlock) : undefined;
  return (yaml) => {
    const placed = withParagraphs(text, at, `\`\`\`entry\n${yaml}\n\`\`\``);
    if (!empty || text.slice(empty.prose, empty.end).trim() !== '') return placed;
    const shift = empty.start < at ? 0 : placed.text.length - text.length;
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
      const [there, written] = [placeOfSpot(next, spot), recordAt(next, spot)];
      const fields = spot.form === 'keyed' ? { id: written['id'], ...piece.fields } : piece.fields;
      return { text: changeEntry(next, there, changesBetween(written, fields)), line: there.line };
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
  if (!moved) return { text: doc.text, line: placeOfSpot(doc, spot).line };
  const there = placeOfSpot(rest, moved);
  return inserted(rest, 'after' in place ? { after: there } : { before: there }, piece);
}
