import type { Apparatus } from '../../arrange/apparatus.js';
import { knownAbbreviations } from '../../describe/terms/index.js';
import type { NumberedEntry, ReferenceList } from '../../model/bibliography.js';
import type { Description } from '../../model/description.js';
import { span, type Part, type Tag } from '../../model/part.js';
import type { Dictionary } from '../../model/settings/index.js';
import { capitalise } from '../../text/case.js';
import { byCodePoint, getOrAdd, remembered } from '../../text/collect.js';
import { guessLanguage } from '../../text/script.js';

interface Abbreviation {
  readonly short: string;
  readonly full: string;
  readonly lang: string;
}

/** A place such as `М.` could be an initial, and a capitalised `С.` too unless a number follows. */
function patternOf(form: string, isCapitalised: boolean): string {
  const literal = form.replace(/[.*+?^${}()|[\]\\]/g, '\\$&').replaceAll(' ', '\\s');
  if (/^\p{Lu}\.$/u.test(form))
    return (
      literal +
      (isCapitalised
        ? String.raw`(?=\s\[?[\dIVX])`
        : String.raw`(?=\]?(?:,\s\[?\d|\s?[:;—–-]|,\s«)|\]?,\s\P{Lu}|\]?,\s\p{Lu}[^\s]*,\s\[?\d)`)
    );
  return literal;
}

// Said once for all the forms, since each class of letters takes long to compile.
const NOT_INSIDE_A_WORD = String.raw`(?!(?<=[\p{L}\p{N}])[\p{L}\p{N}])`;

/** One kind of space may stand for another. */
const spaced = (form: string): string => form.replace(/\s/g, ' ');

/** Finds the abbreviations of one language in text. */
class Scanner {
  private readonly forms = new Map<string, Abbreviation>();
  private readonly pattern: RegExp;

  constructor(dictionary: Dictionary, lang: string) {
    const all = Object.entries(dictionary).map(([short, full]) => ({ short, full, lang: guessLanguage(short, lang) }));
    for (const item of all) this.forms.set(spaced(capitalise(item.short)), item);
    for (const item of all) this.forms.set(spaced(item.short), item);
    const patterns = [...this.forms]
      .sort(([a], [b]) => b.length - a.length)
      .map(([form, { short }]) => patternOf(form, form !== spaced(short)));
    this.pattern = new RegExp(
      String.raw`(?<![\p{L}\p{M}])(?:${patterns.join('|') || '(?!)'})${NOT_INSIDE_A_WORD}`,
      'gu',
    );
  }

  scan(text: string): Abbreviation[] {
    const found = text.match(this.pattern)?.map((form) => this.forms.get(spaced(form)));
    return found?.filter((item) => item !== undefined) ?? [];
  }
}

// An item's own title is never abbreviated, and a heading holds initials.
const UNABBREVIATED: readonly Tag[] = ['heading', 'title'];

function abbreviable(parts: readonly Part[], isInHost = false): string {
  let text = '';
  for (const part of parts) {
    if (typeof part === 'string') text += part;
    else if (UNABBREVIATED.includes(part.tag) && !(isInHost && part.tag === 'title')) text += '\n';
    else text += abbreviable(part.children, isInHost || part.tag === 'host' || part.tag === 'series');
  }
  return text;
}

/** The abbreviations that the descriptions print, each with its full form. */
export function abbreviationLines(entries: readonly NumberedEntry[], apparatus: Apparatus): ReferenceList['lines'] {
  const { settings, filing, memo } = apparatus;
  // A style words a description in its own language or in the bibliography's.
  const known = (lang: string): Dictionary => knownAbbreviations(lang, { terms: settings.terms });
  const scannerFor = memo.kept('lists.scanners', [], () =>
    remembered((lang) => new Scanner({ ...known(settings.language), ...known(lang), ...settings.abbreviations }, lang)),
  );
  const kept = memo.kept('lists.abbreviations', [], () => new WeakMap<Description, readonly Abbreviation[]>());
  const used = new Set<Abbreviation>();
  for (const { record, listed } of entries) {
    const scan = (): Abbreviation[] =>
      scannerFor(record.lang).scan(listed.map(({ children }) => abbreviable(children)).join('\n'));
    for (const item of getOrAdd(kept, listed, scan)) used.add(item);
  }
  const readings = new Map<string, { lang: string; full: Set<string> }>();
  for (const { short, full, lang } of [...used].sort((a, b) => byCodePoint(a.lang + a.full, b.lang + b.full))) {
    getOrAdd(readings, short, () => ({ lang, full: new Set<string>() })).full.add(full);
  }
  return [...readings]
    .map(([short, { lang, full }]) => ({ short, lang, full, key: filing.name([short], lang) }))
    .sort((a, b) => filing.compare(a.key, b.key) || byCodePoint(b.short, a.short))
    .map(({ short, lang, full }) => ({ lang, text: [span('term', short), ` — ${[...full].join('; ')}`] }));
}
