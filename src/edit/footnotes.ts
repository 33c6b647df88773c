const DEFINITION = /^\[\^([^\]\s]+)\]:.*(?:\n(?!\[\^|```|~~~|#).*\S.*|\n+(?: {4}|\t).*\S.*)*/gm;

/** The footnotes that some Markdown defines, by label. */
export const definitionsIn = (markdown: string): Map<string, string> =>
  new Map(markdown.includes('[^') ? [...markdown.matchAll(DEFINITION)].map(([text, label = '']) => [label, text]) : []);

/** The definitions in `from` that `user` cites and lacks. A file's footnotes may stand far from their entries. */
export function definitionsFor(user: string, from: string): string[] {
  const own = definitionsIn(user);
  return [...definitionsIn(from)]
    .filter(([label]) => !own.has(label) && user.includes(`[^${label}]`))
    .map(([, text]) => text);
}
