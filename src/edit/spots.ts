import { ContentError, startOf, type Diagnostic } from '../model/diagnostic.js';
import type { Raw, RawMap } from '../model/record/index.js';
import { keyedName, keyedSource } from '../read/shared-lists.js';
import { parseYaml } from '../read/yaml.js';
import { authorityShape } from '../schema/authority.js';
import { isList, isMap } from '../schema/index.js';
import { entryShape, sourceShape } from '../schema/record/item.js';
import { isMarkdown, lineOf, offsetOf, refusal, type At, type Doc } from './document.js';
import { collectionOf, lineEnd, lineStart, type Member } from './members.js';
import { isBlock, outlineOf, trimmed, type Mark, type Span } from './outline.js';
import { asTyped, withChanges, type AnyShape } from './values.js';

/** Where one record stands in its file. */
export interface Spot {
  /** `alone` fills its YAML document; the others are members of one. */
  readonly form: 'alone' | 'item' | 'flow' | 'keyed';
  readonly member: Member;
  readonly document: Span;
  readonly index: number;
  /** The first offset that counts as the record's. */
  readonly from: number;
  readonly block?: Mark;
  /** The Markdown that annotates it. */
  readonly prose?: Span;
}

interface Kind {
  readonly shape: AnyShape;
  /** Reads a record of a file that is a set of `key: record` pairs. */
  readonly keyed?: (key: string, raw: Raw) => RawMap;
}

export function kindOf({ file }: Doc): Kind {
  if (/(?:^|[/\\])_names\.ya?ml$/i.test(file)) return { shape: authorityShape, keyed: keyedName };
  if (/(?:^|[/\\])_sources\.ya?ml$/i.test(file)) return { shape: sourceShape, keyed: keyedSource };
  return { shape: entryShape };
}

const alone = (document: Span): Spot => {
  const { start, end } = document;
  return { form: 'alone', member: { lead: start, start, value: start, end }, document, index: 0, from: start };
};

function documentsIn(text: string, { start, end }: Span): Span[] {
  const documents = [{ start, end }];
  for (const { 0: line, index } of text.slice(start, end).matchAll(/^(?:---|\.\.\.)(?:[ \t]+#.*|[ \t]*)(?:\n|$)/gm)) {
    documents.push({ start: documents.pop()?.start ?? start, end: start + index });
    documents.push({ start: start + index + line.length, end });
  }
  return documents;
}

function spotsInYaml(doc: Doc, span: Span): Spot[] {
  // A file may have tens of thousands of blocks, nearly all of them plain fields.
  const yaml = doc.text.slice(span.start, span.end);
  if (/^\p{L}/u.test(yaml) && !/\n(?:---|\.\.\.)/.test(yaml) && !kindOf(doc).keyed) return [alone(span)];
  return documentsIn(doc.text, span).flatMap((document): Spot[] => {
    const shift = document.start;
    const found = collectionOf(doc.text.slice(shift, document.end));
    if (found?.members.length === 0) return [];
    if (!found || !(found.isList || kindOf(doc).keyed)) return [alone(document)];
    const form = !found.isList ? 'keyed' : found.isFlow ? 'flow' : 'item';
    return found.members.flatMap(({ lead, start, value, end, key }, index) => {
      if (found.isList && value >= end) return [];
      const member = { lead: lead + shift, start: start + shift, value: value + shift, end: end + shift, key };
      const from = index > 0 && found.isFlow ? member.lead : lineStart(doc.text, member.start);
      return { form, member, document, index, from };
    });
  });
}

/** Whether a file is of a kind that takes more entries. */
export function holdsMany(doc: Doc): boolean {
  if (!isMarkdown(doc)) return !spotsIn(doc).some((spot, _, all) => spot.form === 'alone' && all.length === 1);
  const { front, marks } = outlineOf(doc.text);
  return !front || marks.some(isBlock);
}

export function spotsIn(doc: Doc): Spot[] {
  const end = doc.text.length;
  if (!isMarkdown(doc)) return spotsInYaml(doc, { start: 0, end });
  const { front, body, marks } = outlineOf(doc.text);
  const blocks = marks.filter(isBlock);
  if (blocks.length === 0) return front ? [{ ...alone(front), from: 0, prose: { start: body, end } }] : [];
  return blocks.flatMap((block) =>
    spotsInYaml(doc, block.inner).map(({ form, member, document, index, from }, place, all) => ({
      form,
      member,
      document,
      index,
      block,
      from: place === 0 ? block.start : from,
      prose: place === all.length - 1 ? { start: block.prose, end: block.end } : undefined,
    })),
  );
}

export function spotAt(doc: Doc, at: At, spots: readonly Spot[] = spotsIn(doc), offset = offsetOf(doc.text, at)): Spot {
  const found = spots.findLastIndex(({ from }) => from <= offset);
  // Without a column, a line on which a record begins means that record, whatever ends there.
  const next = spots[found + 1];
  const isOnLine = next && next.member.start <= lineEnd(doc.text, offset) && (spots[found]?.member.end ?? 0) <= offset;
  const spot = isOnLine ? next : (spots[found] ?? (spots[0]?.block ? undefined : spots[0]));
  if (spot && offset < (spot.block?.end ?? doc.text.length)) return spot;
  throw refusal(doc, at.line, {
    code: 'edit',
    message: 'there is no entry on this line',
    remedy: 'The file may have changed. Open it again.',
  });
}

/** Whether records take values from each other by YAML's aliases, so that none can be read by itself. */
export function isEntangled(text: string, { start, end }: Span): boolean {
  const yaml = text.slice(start, end);
  return (
    yaml.includes('&') &&
    [...yaml.matchAll(/(?<=[:\-[,]\s+)&([\w-]+)/g)].some(([, name]) => yaml.includes(`*${name ?? ''}`))
  );
}

export function readYaml({ file, text }: Doc, { start, end }: Span, wrap = (yaml: string): string => yaml): Raw {
  const diagnostics: Diagnostic[] = [];
  const documents = parseYaml(wrap(text.slice(start, end)), startOf(file), diagnostics);
  if (documents) return documents[0]?.raw ?? null;
  const above = lineOf(text, start) - 1;
  throw new ContentError(diagnostics.map((each) => ({ ...each, line: each.line + above })));
}

/** The value that stands at a spot, as parsed. */
export function rawAt(doc: Doc, { form, member, document, index }: Spot): Raw {
  if (form === 'alone') return readYaml(doc, document);
  const pick = (raw: Raw, place: number): Raw => (isList(raw) ? raw[place] : isMap(raw) ? raw[member.key ?? ''] : raw);
  if (member.key !== undefined || doc.text.slice(member.start, member.end).search(/[&*][\w-]/) >= 0) {
    const isInBrackets = /^(?:\s|#.*)*\{/.test(doc.text.slice(document.start, member.start));
    if (isInBrackets || isEntangled(doc.text, document)) return pick(readYaml(doc, document), index);
  }
  if (form === 'flow')
    return pick(
      readYaml(doc, member, (yaml) => `[${yaml}]`),
      0,
    );
  return pick(readYaml(doc, { start: lineStart(doc.text, member.start), end: member.end }), 0);
}

/** The fields in a spot's YAML, as typed. */
export function fieldsAt(doc: Doc, spot: Spot): RawMap {
  const { shape, keyed } = kindOf(doc);
  const raw = rawAt(doc, spot);
  const fields = asTyped(keyed && spot.form === 'keyed' ? keyed(spot.member.key ?? '', raw) : (raw ?? {}), shape);
  if (isMap(fields)) return fields;
  throw refusal(doc, lineOf(doc.text, spot.member.start), {
    code: 'wrong-value',
    message: 'fields such as "title: …" were expected here',
    remedy: 'Write each field on its own line as "name: value", with a space after the colon.',
  });
}

export const proseAt = ({ text }: Doc, { prose }: Spot): string =>
  prose ? trimmed(text.slice(prose.start, prose.end)) : '';

/** A record's fields, with the Markdown after them as the end of its annotation. */
export function recordAt(doc: Doc, spot: Spot): RawMap {
  const [fields, prose] = [fieldsAt(doc, spot), proseAt(doc, spot)];
  const { annotation, annotations } = fields;
  // Annotations by language may be typed under either name.
  if (isMap(annotation)) {
    return withChanges(fields, {
      annotation: prose,
      annotations: { ...annotation, ...(isMap(annotations) && annotations) },
    });
  }
  if (prose === '') return fields;
  return {
    ...fields,
    annotation: typeof annotation === 'string' && annotation ? `${annotation.trimEnd()}\n\n${prose}` : prose,
  };
}
