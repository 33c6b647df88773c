import type { RawMap } from '../model/record/index.js';
import { unlessFaulty, unsafe, type At, type Doc } from './document.js';
import { entriesIn } from './entries.js';
import { definitionsFor } from './footnotes.js';
import { lineEnd, lineStart, marginAt } from './members.js';
import { spliced, withoutSpan, withParagraphs, withProse, type Span } from './outline.js';
import { holdsMany, isEntangled, proseAt, recordAt, spotAt, spotsIn, type Spot } from './spots.js';
import { isSame, withChanges } from './values.js';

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
export function itemSpan(text: string, { member }: Spot): Span {
  const line = lineStart(text, member.start);
  const comments = member.lead === 0 ? '' : (/(?<=^|\n)(?: *#.*\n)*$/.exec(text.slice(member.lead, line))?.[0] ?? '');
  return { start: line - comments.length, end: Math.min(text.length, member.end + 1) };
}

function yamlAt({ text }: Doc, spot: Spot): string | undefined {
  const { form, member } = spot;
  if (form === 'keyed' || isEntangled(text, spot.document)) return undefined;
  if (form !== 'item') return text.slice(member.start, member.end).trimEnd();
  const own = (marginAt(text, member.value) + text.slice(member.value, member.end)).replace(/^ *\n/, '');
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
