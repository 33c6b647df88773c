/** A word with the marks that cling to it, or a mark that stands alone. */
export interface Token {
  readonly text: string;
  readonly start: number;
}

const ADDRESS = /^[<([]?(?:https?:|ftp:|www\.|doi:?10\.|10\.\d{4,}\/)/i;

// Where careless typing leaves out a space. Figures stay together across a stop or a comma, as in `13.2`.
const JOINT = new RegExp(
  [
    String.raw`(?<=[;:)\]])(?=[\p{L}\d(«„“])`,
    String.raw`(?<=[\p{L}.)][.,])(?=[\p{L}\d(«„“№])`,
    String.raw`(?<=\d[.,])(?=[\p{L}(«„“№])`,
    String.raw`(?<=[\d.,])(?=\()`,
    String.raw`(?<=[.,])(?=[—–])|(?<=[.,][—–])(?=[^—–-])`,
    String.raw`(?<=[^/])(?=//)|(?<=//)(?=[^/])`,
    String.raw`(?<=[\p{Ll}.)\]])(?=/[А-ЯЁ])|(?<=/)(?=[А-ЯЁ])`,
  ].join('|'),
  'u',
);

export function tokensOf(text: string): Token[] {
  const tokens: Token[] = [];
  for (const { 0: word, index } of text.matchAll(/\S+/g)) {
    let start = index;
    for (const piece of ADDRESS.test(word) ? [word] : word.split(JOINT)) {
      tokens.push({ text: piece, start });
      start += piece.length;
    }
  }
  return tokens;
}
