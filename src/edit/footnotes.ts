const FOOTNOTE = /^\[(\^[^\]\s]+)\]:.*(?:\n(?!\[\^|```|~~~|#).*\S.*|\n+(?: {4}|\t).*\S.*)*/;
const ADDRESS = /^\[([^\]\n]+)\]: *(?:<.*>|\S+)(?: +["'(].*)? *$/;
const DEFINITION = new RegExp(`${FOOTNOTE.source}|${ADDRESS.source}`, 'gm');

/** The footnotes and the addresses of links that some Markdown defines, by their labels as cited: `[^a]`, `[a]`. */
export const definitionsIn = (markdown: string): Map<string, string> =>
  new Map(
    markdown.includes(']:')
      ? Array.from(markdown.matchAll(DEFINITION), ([text, note, link]) => [`[${note ?? link}]`.toLowerCase(), text])
      : [],
  );

/** Tells whether a text cites a label, elsewhere than in its definition. */
function citing(markdown: string): (label: string) => boolean {
  const text = markdown.toLowerCase().replace(/^\[[^\]\n]+\]:/gm, '');
  return (label) => text.includes(label);
}

/** The definitions in `from` that `user` cites and lacks. A file's footnotes may stand far from their entries. */
export function definitionsFor(user: string, from: string): string[] {
  const [own, cites] = [definitionsIn(user), citing(user)];
  return [...definitionsIn(from)].filter(([label]) => !own.has(label) && cites(label)).map(([, text]) => text);
}

/** A text without the definitions that only what has left it cited. `before` is the text as it was. */
export function withoutOrphans(text: string, before: string): string {
  const [cites, cited] = [citing(text), citing(before)];
  return [...definitionsIn(text)]
    .filter(([label]) => cited(label) && !cites(label))
    .reduce((rest, [, definition]) => {
      const at = rest.indexOf(`\n${definition}`);
      if (at < 0) return rest;
      const [head, tail] = [rest.slice(0, at), rest.slice(at + 1 + definition.length)];
      return (/^(?:\n\n|\n?$)/.test(tail) ? head.replace(/\n$/, '') : head) + tail;
    }, text);
}
