/** A line of a text file, or a paragraph of a Word document. */
export interface Line {
  /** With single spaces, and none at either end. Never empty. */
  readonly text: string;
  /** The line's number in its file, or the paragraph's. */
  readonly line: number;
  readonly isIndented: boolean;
  readonly followsBlank: boolean;
  /** From 1, when the document itself marks this as a heading; 0 for the document's title. */
  readonly level?: number;
  readonly italics?: readonly string[];
}

// These labels were printed spaced out, and scanning misreads their letters and marks.
const CONTENTS_LABEL =
  /(?<!\p{L})[СC] ?[оo] ?д ?[еe] ?[рp] ?(?:ж|\p{Ll}{1,2}(?=\.:))(?: ?[.,]? ?[:;]|[.,'’:]{1,3}(?= ?[\p{Lu}«]|$)|[аи]:?(?= См\.)) ?/u;
const REVIEW_LABEL = /(?<!\p{L})[РP] ?[еe] ?ц(?: ?[.,]? ?[:;]|[.,]{1,2}(?= \p{Lu}\p{Ll}+ \p{Lu}\.)) ?/u;

/** A stop and a hyphen between areas, in a line that has them beside a figure. Between abbreviations they make a compound. */
const CLOSED_UP = /(?<=\.) ?-(?=[\dN№A-ZА-Яა-ჰ(])(?<!(?<!\p{L})(?:\p{L}|\p{Lu}\p{Ll}{1,2}|авт|ავტ)\.-(?=\p{L}))/gu;
const IS_CLOSED_UP = /\d\. ?-[^\s-]|\.-[\d№]|\.-\p{L}{1,12}\.?, ?\d{4}/u;

/** Without what carries no meaning: runs of spaces, optional hyphens, and the specks of a scanned page. */
export function tidied(typed: string): string {
  const isClosedUp = IS_CLOSED_UP.test(typed) && !/[—–] /.test(typed);
  const text = typed
    .replace(/[\s\p{Cc}\u200b■▪•]+/gu, ' ')
    .trim()
    .replace(/^[.'’‘] /, '')
    .replace(/\u00ad(?!$)/g, '')
    .replace(/[‐‑]/g, '-')
    .replace(CONTENTS_LABEL, 'Содерж.: ')
    .replace(REVIEW_LABEL, 'Рец.: ')
    .replace(/(?<!\p{L})Т ?о ?ж ?е(?=[.,/]| ?—)/u, (found) => (found.includes(' ') ? 'То же' : found))
    .replace(CLOSED_UP, isClosedUp ? ' — ' : '$&')
    .replace(/(?<=[ა-ჰ]{4}\.) ?-(?=[\dა-ჰ])/g, ' — ')
    .replace(/(?<= )\/ \/(?= )/, '//')
    .trimEnd()
    .replace(/[―−]|(?<=[. ])(?:---?|—-|-—)(?=[ \p{L}\d])/gu, '—');
  const tail = text.slice(-12);
  return text.slice(0, -12) + tail.replace(/(?<=[^.]\.)(?: [-.,'’‘*]){1,3}$|(?<=экз\.)['’]$/, '');
}

export function linesOf(text: string): Line[] {
  let followsBlank = true;
  return text.split('\n').flatMap((typed, index) => {
    const line = { text: tidied(typed), line: index + 1, isIndented: /^\s/.test(typed), followsBlank };
    followsBlank = line.text === '';
    return followsBlank ? [] : line;
  });
}
