import type { Bibliography, IndexLine } from '../model/bibliography.js';
import { descriptionText } from '../model/description.js';
import { proseText } from '../model/prose.js';

/** Nested lines are listed flat, as `Term / subterm`. */
const flatLines = ({ heading: own, numbers, about, see, seeAlso, lines }: IndexLine, above?: string): object[] => {
  const heading = above === undefined ? own : `${above} / ${own}`;
  return [{ heading, numbers, about, see, seeAlso }, ...lines.flatMap((line) => flatLines(line, heading))];
};

/** The text of `bibliography.json`. */
export function renderJson({ settings, entries, indexes }: Bibliography): string {
  return JSON.stringify({
    title: settings.title,
    language: settings.language,
    style: settings.style,
    entries: entries.map(({ number, id, url, section, listed, annotation }) => ({
      number,
      id,
      url,
      section,
      text: descriptionText(listed),
      annotation: proseText(annotation),
    })),
    indexes: Object.fromEntries(
      indexes.map(({ kind, groups }) => [
        kind,
        groups.flatMap(({ lines }) => lines.flatMap((line) => flatLines(line))),
      ]),
    ),
  });
}
