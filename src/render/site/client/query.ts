export type QueryField = 'author' | 'title';

/** One thing that a reader asks for. */
export interface Term {
  /** As typed, since a wrong keyboard layout turns letters into marks and capitals. */
  readonly text: string;
  /** An `open` phrase is still being typed. */
  readonly phrase?: 'open' | 'closed' | undefined;
  readonly field?: QueryField | undefined;
}

export interface Query {
  /** An entry must answer to one term of each. */
  readonly wanted: readonly (readonly Term[])[];
  readonly unwanted: readonly Term[];
}

const FIELDS: Readonly<Record<string, QueryField>> = {
  author: 'author',
  автор: 'author',
  ავტორი: 'author',
  title: 'title',
  заглавие: 'title',
  название: 'title',
  სათაური: 'title',
};

const TERM = new RegExp(
  String.raw`(-(?=\S))?(?:(${Object.keys(FIELDS).join('|')}):\s*)?(?:["«„“]([^"»“”]*)(["»“”])?|(\S+)|$)`,
  'giu',
);
const OR = /^(?:OR|ИЛИ|ან|\|)$/;

/** Reads `"phrases"`, `OR`, `-word`, `author:` and `title:`. Nothing that a reader types is an error. */
export function parseQuery(typed: string): Query {
  const wanted: Term[][] = [];
  const unwanted: Term[] = [];
  let isAlternative = false;
  for (const [whole, minus, name = '', quoted, closing, bare] of typed.matchAll(TERM)) {
    const text = quoted ?? bare ?? '';
    const last = wanted.at(-1);
    if (last && OR.test(whole)) isAlternative = true;
    else if (whole !== 'AND' && /[\p{L}\p{N}]/u.test(text)) {
      const phrase = quoted === undefined ? undefined : closing ? 'closed' : 'open';
      const term: Term = { text, phrase, field: FIELDS[name.toLowerCase()] };
      if (minus) unwanted.push(term);
      else if (last && isAlternative) last.push(term);
      else wanted.push([term]);
      isAlternative = false;
    }
  }
  return { wanted, unwanted };
}
