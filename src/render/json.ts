import type { Bibliography, IndexLine, Section } from '../model/bibliography.js';
import { descriptionText } from '../model/description.js';
import { plainText } from '../model/part.js';
import { proseText } from '../model/prose.js';
import { DEFAULT_INDEXES } from '../model/settings/index.js';

/** Nested lines are listed flat, as `Term / subterm`. */
const flatLines = ({ heading: own, numbers, about, see, seeAlso, lines }: IndexLine, above?: string): object[] => {
  const heading = above === undefined ? own : `${above} / ${own}`;
  return [{ heading, numbers, about, see, seeAlso }, ...lines.flatMap((line) => flatLines(line, heading))];
};

const flatSections = ({ sections }: Section, above: readonly string[] = []): object[] =>
  sections.flatMap((section) => {
    const { title, label, entries, seeAlso } = section;
    const path = [...above, title];
    const numbers = entries.map(({ number }) => number);
    return [{ path, label, numbers, seeAlso: seeAlso && plainText(seeAlso) }, ...flatSections(section, path)];
  });

/** The text of `bibliography.json`. An index that is asked for is there even when it is empty. */
export function renderJson({ settings, root, entries, indexes, lists, legend }: Bibliography): string {
  const linesOf = (kind: string): object[] =>
    indexes
      .find((index) => index.kind === kind)
      ?.groups.flatMap(({ lines }) => lines.flatMap((line) => flatLines(line))) ?? [];
  return JSON.stringify({
    title: settings.title,
    language: settings.language,
    style: settings.style,
    legend,
    entries: entries.map(({ number, id, url, section, listed, annotation, seeAlso }) => ({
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
}
