import type { Bibliography, IndexLine, Section } from '../model/bibliography.js';
import { descriptionText } from '../model/description.js';
import { plainText } from '../model/part.js';
import { proseText } from '../model/prose.js';
import { DEFAULT_INDEXES } from '../model/settings/index.js';
import { bytesOf, jsonPieces, Rows } from './large-files.js';

/** Nested lines are listed flat, as `Term / subterm`. */
function addLines(lines: readonly IndexLine[], above: string, flat: object[]): object[] {
  for (const { heading, numbers, about, see, seeAlso, lines: below } of lines) {
    flat.push({ heading: above + heading, numbers, about, see, seeAlso });
    if (below.length > 0) addLines(below, `${above}${heading} / `, flat);
  }
  return flat;
}

const flatSections = ({ sections }: Section, above: readonly string[] = []): object[] =>
  sections.flatMap((section) => {
    const { title, label, entries, seeAlso } = section;
    const path = [...above, title];
    const numbers = entries.map(({ number }) => number);
    return [{ path, label, numbers, seeAlso: seeAlso && plainText(seeAlso) }, ...flatSections(section, path)];
  });

/** The bytes of `bibliography.json`. An index that is asked for is there even when it is empty. */
export function renderJson({ settings, root, entries, indexes, lists, legend }: Bibliography): Buffer {
  const linesOf = (kind: string): object[] =>
    indexes.find((index) => index.kind === kind)?.groups.flatMap(({ lines }) => addLines(lines, '', [])) ?? [];
  const pieces = jsonPieces({
    title: settings.title,
    language: settings.language,
    style: settings.style,
    legend,
    entries: Rows.of(entries, ({ number, id, url, section, listed, annotation, seeAlso }) => ({
      number,
      id,
      url,
      section,
      text: descriptionText(listed),
      annotation: proseText(annotation),
      seeAlso: seeAlso && plainText(seeAlso),
    })),
    sections: flatSections(root),
    indexes: Object.fromEntries((settings.indexes ?? DEFAULT_INDEXES).map((kind) => [kind, linesOf(kind)])),
    lists: Object.fromEntries(lists.map(({ kind, lines }) => [kind, lines.map(({ text }) => plainText(text))])),
  });
  return bytesOf(pieces);
}
