/** English sentences with their blanks, `{0}` or for a number `{#0}`, and how another language says each. */
export type Sentences = Readonly<Record<string, string>>;

interface Template {
  readonly pattern: RegExp;
  /** Its longest stretch of words, which is quicker to look for than the pattern. */
  readonly clue: string;
  readonly weight: number;
  /** The blanks that stand in quotation marks. They hold the user's own words. */
  readonly quoted: readonly boolean[];
  /** So few words beside a blank could be the end of any sentence. */
  readonly isLoose: boolean;
  readonly wording: string;
}

const BLANK = /\{#?\d+\}/g;
/** Where a sentence may end. `ch.` only leads to a chapter's number. */
const BREAK = /(\n\s*|(?<=[^.][.?!])(?<!\bch\.) +(?=\S)| {2,})/;
/** Where phrases are joined, from the loosest joint to the closest. */
const JOINTS = [/(; |\.$)/, /(, |: )/, /( and | or | \(|\)$)/];
const SAMPLE = /^(?:- )?[\p{L}\d]+: /u;
const LONGEST_SENTENCE = 2000;
const MOST_PIECES = 12;

function templateOf(english: string, wording: string): Template {
  const [words, blanks] = [english.split(BLANK), english.match(BLANK) ?? []];
  const source = words.map((text, at) => {
    const blank = blanks[at] === undefined ? '' : blanks[at].includes('#') ? '(-?\\d(?:[\\d,.]*\\d)?)' : '([^]*?)';
    return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&') + blank;
  });
  return {
    pattern: new RegExp(`^${source.join('')}$`),
    clue: words.reduce((a, b) => (b.length > a.length ? b : a)),
    weight: words.join('').length,
    quoted: blanks.map((_, at) => /["'`]$/.test(words[at] ?? '')),
    isLoose: /^\{\d|\{\d+\}\.?$/.test(english) && (words.join(' ').match(/[a-z]+/gi) ?? []).length < 3,
    wording,
  };
}

/** What follows a colon on a line of its own is for the user to type. */
const isSample = (pieces: readonly string[], at: number): boolean =>
  SAMPLE.test(pieces[at] ?? '') && pieces[at - 2]?.endsWith(':') === true && pieces[at - 1]?.includes('\n') === true;

/** Translates finished English text, sentence by sentence. What it does not know stays in English. */
export class Catalogue {
  private readonly plain = new Map<string, string>();
  private readonly templates: Template[] = [];
  private readonly plurals: Intl.PluralRules;

  constructor(
    private readonly language: string,
    sentences: Sentences,
  ) {
    for (const [english, wording] of Object.entries(sentences)) {
      if (english.search(BLANK) < 0) this.plain.set(english, wording);
      else this.templates.push(templateOf(english, wording));
    }
    this.templates.sort((a, b) => b.weight - a.weight);
    this.plurals = new Intl.PluralRules(language);
  }

  text(english: string): string {
    const [, margin = '', body = ''] = /^(\s*)([^]*)/.exec(english) ?? [];
    // Sentences stand at the even places, and what parts them at the odd ones.
    const pieces = body.split(BREAK);
    let said = margin;
    for (let from = 0; from < pieces.length;) {
      const piece = pieces[from] ?? '';
      const [wording, last] = isSample(pieces, from)
        ? [piece, from]
        : (this.sentenceFrom(pieces, from) ?? [this.list(piece), from]);
      said += wording + (pieces[last + 1] ?? '');
      from = last + 2;
    }
    return said;
  }

  /**
   * The known sentence that begins with a piece, and the piece with which it ends. A full stop in a title or a name
   * looks like the end of a sentence, so the next pieces are tried with it.
   */
  private sentenceFrom(pieces: readonly string[], from: number): [wording: string, last: number] | undefined {
    for (let to = from; to < Math.min(pieces.length, from + MOST_PIECES * 2); to += 2) {
      const english = pieces.slice(from, to + 1).join('');
      const endsInQuotation =
        english.split('"').length % 2 === 0 && pieces.slice(to + 1).some((piece) => piece.includes('"'));
      if (endsInQuotation) continue;
      const wording = this.sentence(english);
      if (wording !== undefined) return [wording, to];
      if (pieces[to + 1]?.includes('\n')) break;
    }
    return undefined;
  }

  private sentence(english: string): string | undefined {
    const plain = this.plain.get(english);
    if (plain !== undefined || english.length > LONGEST_SENTENCE) return plain;
    for (const { pattern, clue, quoted, isLoose, wording } of this.templates) {
      const values = english.includes(clue) ? pattern.exec(english)?.slice(1) : undefined;
      if (!values) continue;
      const filled = values.map((value, at) => (quoted[at] ? this.names(value) : this.inner(value)));
      const isStillEnglish = (value: string, at: number): boolean =>
        !quoted[at] &&
        value === filled[at] &&
        !value.startsWith('"') &&
        (at === 0 && values.length > 1 ? /^[a-z]+\b/ : /[a-z] [a-z]/).test(value);
      if (isLoose && values.some(isStillEnglish)) continue;
      return wording.replace(/\{(\d+)(?:\|([^}]*))?\}/g, (_, at: string, forms?: string) =>
        forms === undefined ? (filled[Number(at)] ?? '') : this.form(values[Number(at)] ?? '', forms.split('|')),
      );
    }
    return undefined;
  }

  /** `{0|one|few|many}` is the form of a noun that goes with the number in blank 0. */
  private form(number: string, [one = '', few = one, many = few]: readonly string[]): string {
    const kind = this.plurals.select(Number(number.replaceAll(',', '')));
    return kind === 'one' ? one : kind === 'few' ? few : many;
  }

  /** Several names in one blank: `a" or "b`. */
  private names(value: string): string {
    return value.replace(/" (?:and|or) "|", "/g, (joint) => this.plain.get(joint) ?? joint);
  }

  private inner(value: string): string {
    if (/^\d{1,3}(?:,\d{3})+$/.test(value)) return Number(value.replaceAll(',', '')).toLocaleString(this.language);
    return /[a-z]{2}/.test(value) ? this.text(value) : value;
  }

  /** Phrases that were joined. A lone word among them may be a field's name, and stays. */
  private list(english: string, [joint, ...closer]: readonly RegExp[] = JOINTS): string {
    if (!joint) return english;
    const pieces = english.split(joint);
    if (pieces.length === 1) return this.list(english, closer);
    const said = pieces.map((piece, at) =>
      at % 2 === 1 || !piece.includes(' ') ? piece : (this.sentence(piece) ?? this.list(piece, closer)),
    );
    const isWhole = pieces.every((piece, at) => at % 2 === 1 || piece !== said[at] || !/^[a-z]/i.test(piece));
    return said.map((piece, at) => (at % 2 === 1 && isWhole ? (this.plain.get(piece) ?? piece) : piece)).join('');
  }
}
