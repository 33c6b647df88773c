// While a block is being set, noncharacters stand for the typesetter's own elements, so that its text stays in one piece.
export const KEEP_START = 0xfdd1;
export const KEEP_END = 0xfdd2;
export const ADDRESS_BREAK = 0xfdd3;

const OWN_ELEMENT = /<span class="unbroken">([^<]*)<\/span>|<wbr>/g;
const ELEMENTS: Readonly<Record<string, string>> = {
  '\ufdd1': '<span class="unbroken">',
  '\ufdd2': '</span>',
  '\ufdd3': '<wbr>',
};

/** A block's HTML as text and tags by turns. Text has the even places, and may be empty. */
export const tokensOf = (html: string): string[] =>
  html
    .replace(OWN_ELEMENT, (_, kept?: string) => (kept === undefined ? '\ufdd3' : `\ufdd1${kept}\ufdd2`))
    .split(/(<[^>]*>)/);

/** Text that was left to the browser gets its elements back. */
export const joinTokens = (tokens: readonly string[]): string =>
  tokens.join('').replace(/[\ufdd1-\ufdd3]/g, (mark) => ELEMENTS[mark] ?? '');

/** Text whose lines are known has no more use for the places where it might have been broken. */
export const withoutMarks = (text: string): string => text.replace(/[\u00ad\ufdd1-\ufdd3]/g, '');

const PARTICULARS = / (?:href|data-(?:ref|call|footnote|above|within))="[^"]*"/g;

/** What a stylesheet can know of a block. Blocks of one shape are set in the same type, to the same width. */
export function shapeOf(tokens: readonly string[]): string {
  let shape = '';
  for (const [index, token] of tokens.entries()) shape += index % 2 === 1 ? token : token && '.';
  return shape.replace(PARTICULARS, '');
}

/** The block with each text and each opening tag labelled by its place among the tokens. */
export const specimenOf = (tokens: readonly string[]): string =>
  tokens
    .map((token, index) => {
      if (index % 2 === 1) return token.replace(/^<[a-z][^\s/>]*/i, `$& data-token="${index}"`);
      return /[^ \t\r\n]/.test(token) ? `[${index}]` : token && `<!--${index}-->`;
    })
    .join('');

const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', nbsp: '\u00a0' };

/** The character that the reference at `at` stands for, and the reference's length. */
export function entityAt(text: string, at: number): { code: number; length: number } | undefined {
  const [whole, digits, name = ''] = /^&(?:#(x[\da-f]+|\d+)|(\w+));/i.exec(text.slice(at, at + 10)) ?? [];
  const code = digits ? Number(`0${digits}`) : ENTITIES[name]?.charCodeAt(0);
  return whole && code && code >= 0x20 && code < 0x590 ? { code, length: whole.length } : undefined;
}
