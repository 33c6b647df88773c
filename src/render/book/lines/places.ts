import type { ParagraphPlan, TextStep } from '../tab/types.js';
import type { Face } from './face.js';
import { ADDRESS_BREAK, entityAt, KEEP_END, KEEP_START } from './markup.js';

/** How much text there is from the start of a paragraph to some point. */
export interface Extent {
  readonly width: number;
  /** The part of the width that is spaces between words. */
  readonly glue: number;
  readonly spaces: number;
  readonly letters: number;
}

/** A place where a line may end. Its extent includes the hyphen that would be printed, and no space. */
export interface Place extends Extent {
  readonly kind: 'space' | 'syllable' | 'hyphen' | 'joint' | 'end';
  /** In TeX's units, where an ordinary hyphen costs 50. */
  readonly penalty: number;
  /** The width of the space that the next line drops, or less that of the hyphen that it never had. */
  readonly dropped: number;
  readonly token: number;
  readonly offset: number;
}

const PENALTY = {
  syllable: 60,
  shortTail: 400,
  hyphen: 40,
  dash: 30,
  slash: 150,
  address: 20,
  besideMark: 200,
  withinAddress: 5000,
};

const [SPACE, NO_BREAK_SPACE, SOFT_HYPHEN, HYPHEN, AMPERSAND, SLASH] = [0x20, 0xa0, 0xad, 0x2d, 0x26, 0x2f];

/** Scripts that run from left to right, part their words by spaces, and give a letter one shape. */
const UNMEASURABLE =
  /[^\t\n\r -~\u00a0-\u058f\u10a0-\u10ff\u1c80-\u1cbf\u1d00-\u200a\u2010-\u2027\u202f-\u205f\u2070-\u2e7f\ua640-\ua7ff\ufb00-\ufb17\ufdd1-\ufdd3\p{Script=Inherited}]|[\u200c\u200d]/u;

const isAccent = (code: number): boolean =>
  code >= 0x300 && (code < 0x370 || (code >= 0x483 && code < 0x48a) || (code >= 0xfe00 && code < 0xfe30));

const SHORT_TAIL = /\u00ad\p{L}\p{L}(?![\p{L}\u00ad])/uy;
const AFTER_HYPHEN = /(?<=[\p{L}\p{N}]\p{M}*[\p{L}\p{N}.]\p{M}*[-‐])[\p{L}\u00ad]{3}/uy;
const AFTER_SLASH = /(?<=[\p{L}\u00ad]{3}\/)[\p{L}\u00ad]{3}/uy;
/** Not in a range, be it `XII–XIV`, `12a–14` or `S1–S5`. */
const AFTER_DASH = /(?<=[^\s\d][–—]\ufdd2?)(?![IVXLCDM]+\b)\p{L}{2}/uy;
/** Never after an address's own hyphen, which would leave the reader in doubt whether to type it. */
const BESIDE_MARK = /(?<=[._~,:+#?%)])\w\w|(?<=\w)[/=(.]\ufdd3?\w/y;
const WITHIN_ADDRESS = /(?<=[\p{L}\p{N}]{2})(?<!\bht|\bhtt)[\p{L}\p{N}]{3}/uy;
const ADDRESS = /[^ \u00a0\ufdd3]*\ufdd3[^ \u00a0]*/g;

function isAt(pattern: RegExp, text: string, at: number): boolean {
  pattern.lastIndex = at;
  return pattern.test(text);
}

/** Goes through a paragraph, adding up its widths and noting where it may be broken. */
class Scanner {
  readonly places: Place[] = [];
  private width = 0;
  private glue = 0;
  private spaces = 0;
  private letters = 0;
  private before = 0;
  private isLineStart = true;

  constructor(private readonly faces: readonly Face[]) {}

  note(kind: Place['kind'], penalty: number, token: number, offset: number, dropped = 0): void {
    const { glue, spaces, letters } = this;
    const width = this.width - Math.min(0, dropped);
    this.places.push({ width, glue, spaces, letters, kind, penalty, dropped, token, offset });
  }

  box(width: number): void {
    this.width += width;
    this.before = 0;
  }

  /** Ends the paragraph, or a line that ends at a `<br>`. */
  end(token: number): void {
    const last = this.places.at(-1);
    if (this.before === SPACE && last?.kind === 'space') {
      this.places.pop();
      [this.width, this.glue, this.spaces] = [last.width, last.glue, last.spaces];
    }
    this.note('end', 0, token, 0);
    this.before = 0;
    this.isLineStart = true;
  }

  /** False if the text cannot be measured. */
  text(text: string, { token, face: faceIndex, size, letterSpacing, wordSpacing, wraps }: TextStep): boolean {
    if (UNMEASURABLE.test(text)) return false;
    const face = this.faces[faceIndex] as Face;
    const addresses = text.includes('\ufdd3') ? [...text.matchAll(ADDRESS)] : [];
    let isKept = !wraps;
    if (this.before !== SPACE) this.before = 0;
    for (let at = 0; at < text.length; at++) {
      let code = text.charCodeAt(at);
      const { before } = this;
      if (code <= SPACE) {
        if (before === SPACE || this.isLineStart) continue;
        code = SPACE;
      } else if (code === SOFT_HYPHEN) {
        if (isKept) continue;
        const penalty = isAt(SHORT_TAIL, text, at) ? PENALTY.shortTail : PENALTY.syllable;
        this.note('syllable', penalty, token, at, -face.advance(0, HYPHEN) * size - letterSpacing);
        continue;
      } else if (code === KEEP_START || code === KEEP_END) {
        isKept = !wraps || code === KEEP_START;
        continue;
      } else if (code === ADDRESS_BREAK) {
        if (wraps) this.note('joint', PENALTY.address, token, at);
        continue;
      } else if (isAccent(code)) {
        continue;
      } else if (isKept) {
        // No line ends here.
      } else if (addresses.length > 0 && addresses.some(({ index, 0: all }) => at > index && at < index + all.length)) {
        if (isAt(BESIDE_MARK, text, at)) this.note('joint', PENALTY.besideMark, token, at);
        else if (isAt(WITHIN_ADDRESS, text, at)) this.note('joint', PENALTY.withinAddress, token, at);
      } else if (before === HYPHEN || before === 0x2010) {
        if (isAt(AFTER_HYPHEN, text, at)) this.note('hyphen', PENALTY.hyphen, token, at);
      } else if (before === SLASH) {
        if (isAt(AFTER_SLASH, text, at)) this.note('joint', PENALTY.slash, token, at);
      } else if (before === 0x2013 || before === 0x2014) {
        if (isAt(AFTER_DASH, text, at)) this.note('joint', PENALTY.dash, token, at);
      }
      if (code === AMPERSAND) {
        const entity = entityAt(text, at);
        if (!entity) return false;
        code = entity.code;
        at += entity.length - 1;
      }
      let advance = face.advance(before, code) * size + letterSpacing;
      if (code === SPACE || code === NO_BREAK_SPACE) {
        advance += wordSpacing;
        if (code === SPACE && !isKept) this.note('space', 0, token, at, advance);
        this.glue += advance;
        this.spaces++;
      }
      this.width += advance;
      this.letters++;
      this.before = code;
      this.isLineStart = false;
    }
    return true;
  }
}

/** Every place where a line of a paragraph may end. The widths are NaN if a face has yet to learn some of its letters. */
export function placesIn(tokens: readonly string[], plan: ParagraphPlan, faces: readonly Face[]): Place[] | undefined {
  const scanner = new Scanner(faces);
  for (const step of plan.steps) {
    if (step.kind === 'text') {
      if (!scanner.text(tokens[step.token] ?? '', step)) return undefined;
    } else if (step.kind === 'break') {
      scanner.end(step.token);
    } else {
      const inner = new Scanner(faces);
      if (step.content && !inner.text(tokens[step.content.token] ?? '', step.content)) return undefined;
      inner.end(0);
      scanner.box(Math.max(step.least, step.width + (inner.places.at(-1)?.width ?? 0)));
    }
  }
  scanner.end(tokens.length);
  return scanner.places;
}
