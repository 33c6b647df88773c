import { LIMITS } from '../../model/limits.js';
import { ExpansionExceeded, type Budget } from './budget.js';
import { ACCENTS, ENCLOSURES, FACES, LIGATURES, SILENT, SWITCHES, symbolOf } from './tex-tables.js';

/** A command that a `@preamble` defines. */
export interface Command {
  readonly arity: number;
  readonly body: string;
}

export interface TexContext {
  readonly commands: ReadonlyMap<string, Command>;
  readonly budget: Budget;
  /** Hears of a command that nothing defines. */
  readonly unknown: (name: string) => void;
}

// Russian babel's shorthands start with a quotation mark, which anywhere else is only that.
const TOKEN =
  /\\([A-Za-z]+|[^])|(?<![^\s~])"(?:---|[<`])|(?<=\p{Script=Cyrillic})"(?:--~|[=~](?=\p{L})|>)|---|--|``|''|<<|>>|,,|[^\\{}$^_"`'<>,~-]+|[^]/uy;
const SPECIAL = /[\\{}$`~]|--|''|<<|>>|,,|"[=<>]/;
const FORMULA = /(?!\d)(?:[^$\\]|\\[^]){1,2000}\$|(?:[^$\\]|\\[^]){1,2000}\$(?!\d)/y;

/** The index of the brace that closes a group whose text starts at `from`; the end of the text if none does. */
export function groupEnd(text: string, from: number): number {
  for (let [index, depth] = [from, 0]; index < text.length; index++) {
    if (text[index] === '\\') index++;
    else if (text[index] === '{') depth++;
    else if (text[index] === '}' && depth-- === 0) return index;
  }
  return text.length;
}

/** Rich text has no index of an index, nor emphasis inside emphasis. */
const tagged = (tag: string, text: string): string =>
  tag && text ? `<${tag}>${text.replaceAll(`<${tag}>`, '').replaceAll(`</${tag}>`, '')}</${tag}>` : text;

const LENGTH = /[-+]?[\d.,]+ ?(?:e[mx]|p[tc]|[mc]m|in|mu|[bs]p) ?/y;

/** A term of more than one number or letter needs parentheses once its bar is gone. */
const grouped = (term: string): string =>
  /^(?:[\d.]+|\p{L}+|\([^()]*\))$/u.test(term.replace(/<(su[bp])>.*?<\/\1>/g, '')) ? term : `(${term})`;

class TexReader {
  private at = 0;

  constructor(
    private readonly source: string,
    private readonly context: TexContext,
    private readonly depth: number,
    private readonly isMath: boolean,
  ) {
    if (depth > LIMITS.nesting) throw new ExpansionExceeded();
  }

  read(): string {
    let text = '';
    while (this.at < this.source.length) text += this.next();
    return text;
  }

  private inner(source: string, isMath = this.isMath): string {
    return new TexReader(source, this.context, this.depth + 1, isMath).read();
  }

  private match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.source);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  private upTo(end: number, closerLength = 1): string {
    const text = this.source.slice(this.at, end);
    this.at = end + closerLength;
    return text;
  }

  /** The source of a command's next argument: a group, a command or one letter. */
  private argument(): string {
    const [, token = ''] = this.match(/\s*(\\[A-Za-z]+ ?|\\?[^])/uy) ?? [];
    return token === '{' ? this.upTo(groupEnd(this.source, this.at)) : token;
  }

  private next(): string {
    const [token = '', name] = this.match(TOKEN) ?? [];
    if (name !== undefined) return this.command(name);
    if (token === '{') return this.inner(this.upTo(groupEnd(this.source, this.at)));
    if (token === '}') return '';
    if (token === '$') {
      // A dollar with no partner is money.
      const formula = this.match(FORMULA)?.[0];
      return formula ? this.inner(formula.slice(0, -1), true) : token;
    }
    if (this.isMath && (token === '^' || token === '_'))
      return tagged(token === '^' ? 'sup' : 'sub', this.inner(this.argument()));
    return LIGATURES.get(token) ?? token;
  }

  private command(name: string): string {
    const space = /^[A-Za-z]/.test(name) ? (this.match(/\*?[ \t]*/y)?.[0].replace('*', '') ?? '') : '';
    const defined = this.context.commands.get(name);
    if (defined) {
      const given = Array.from({ length: defined.arity }, () => this.argument());
      const body = defined.body.replace(/#(\d)/g, (_, number: string) => given[Number(number) - 1] ?? '');
      // Each use counts for more than its letters, since an empty command costs time too.
      this.context.budget.spend(body.length + 1000);
      return this.inner(body) + (defined.arity === 0 ? space : '');
    }
    const accent = ACCENTS.get(name);
    if (accent) return this.accented(name, accent);
    const [face, switched, enclosure] = [FACES.get(name), SWITCHES.get(name), ENCLOSURES.get(name)];
    if (face !== undefined) return tagged(face, this.inner(this.argument()));
    if (switched) return tagged(switched, this.inner(this.upTo(this.source.length)));
    if (enclosure) return enclosure.join(this.inner(this.argument()));
    if (SILENT.has(name)) return (this.argument(), '');
    return this.special(name) ?? this.symbol(name, space);
  }

  private accented(name: string, accent: string): string {
    const [letter, ...rest] = this.inner(this.argument()).replace(/^ı/, 'i').replace(/^ȷ/, 'j');
    if (letter) return letter + rest.join('').replace(/^\p{M}*/u, `$&${accent}`);
    // Over nothing, as in `\~{}`, it is the sign itself.
    return /^\W$/.test(name) ? name : '';
  }

  private special(name: string): string | undefined {
    switch (name) {
      case 'url':
      case 'path':
      case 'nolinkurl':
      case 'doi':
        return verbatim(this.argument());
      case 'href': {
        const address = verbatim(this.argument());
        const words = this.inner(this.argument());
        return words === address ? words : `${words} (${address})`;
      }
      case 'ensuremath':
        return this.inner(this.argument(), true);
      case 'binom':
        return `C(${this.inner(this.argument())}, ${this.inner(this.argument())})`;
      case 'frac':
      case 'dfrac':
      case 'tfrac':
        return [this.argument(), this.argument()].map((term) => grouped(this.inner(term))).join('/');
      case 'sqrt':
        return `√${grouped(this.inner(this.argument()))}`;
      case 'not':
        return `${this.inner(this.argument()).trim()}\u0338`;
      case 'kern':
      case 'hskip':
      case 'raise':
      case 'lower':
        return (this.match(LENGTH), name === 'hskip' ? ' ' : '');
      case '(': {
        const formula = this.match(/[^]{0,2000}?\\\)/y)?.[0];
        return formula ? this.inner(formula.slice(0, -2), true) : name;
      }
      default:
        return undefined;
    }
  }

  private symbol(name: string, space: string): string {
    const symbol = symbolOf(name);
    // TeX swallows the space after a command. In a formula, or after a word or dots, its writer wanted it.
    if (symbol !== undefined)
      return symbol + (symbol.length > 1 || symbol === '…' || (this.isMath && symbol) ? space : '');
    if (!/^[A-Za-z]/.test(name)) return name;
    this.context.unknown(name);
    const groups: string[] = [];
    while (this.source[this.at] === '{') groups.push(this.argument());
    const isFace = groups.length === 1 && groups[0] !== '';
    return isFace ? this.inner(groups.join('')) : `\\${name}${space}${groups.map((group) => `{${group}}`).join('')}`;
  }
}

/** An address as it is meant, whether or not its writer escaped it for TeX. */
export const verbatim = (source: string): string =>
  source
    .replace(/^\\url\{(.*)\}$/, '$1')
    .replace(/\\(?:textasciitilde|~)(?:\{\})?/g, '~')
    .replace(/\\([_%&#$])/g, '$1')
    .replace(/[{}]/g, '');

/** TeX as rich text. */
export const richOfTex = (source: string, context: TexContext): string =>
  SPECIAL.test(source) ? new TexReader(source, context, 0, false).read().normalize('NFC') : source;

const DEFINITION =
  /\\(?:(?:re)?newcommand|providecommand|DeclareRobustCommand|def)\*?\s*\{?\\([A-Za-z]+)\}?\s*(?:\[(\d)\]|((?:#\d)*))\s*\{/g;

/** The commands that a preamble defines, but for those that are known already. */
export function commandsIn(preamble: string): Map<string, Command> {
  const commands = new Map<string, Command>();
  const pattern = new RegExp(DEFINITION);
  for (let found; (found = pattern.exec(preamble));) {
    const [, name = '', count, parameters = ''] = found;
    const end = groupEnd(preamble, pattern.lastIndex);
    const body = preamble.slice(pattern.lastIndex, end);
    pattern.lastIndex = end;
    const isKnown = FACES.has(name) || SILENT.has(name) || /^(?:url|href|doi)$/.test(name);
    if (!isKnown) commands.set(name, { arity: Number(count ?? parameters.length / 2), body });
  }
  return commands;
}
