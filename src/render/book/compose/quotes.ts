import type { Part } from '../../../model/part.js';
import { primaryLanguage } from '../../../text/script.js';

/** The opening and closing marks of a quotation, and of one inside it. */
const MARKS: Readonly<Record<string, string>> = Object.fromEntries(
  Object.entries({
    '„“«»': 'ka',
    '«»„“': 'ru uk be hy',
    '„“‚‘': 'de cs bg',
    '„”«»': 'pl',
    '«»“”': 'fr it es pt el grc',
  }).flatMap(([marks, languages]) => languages.split(' ').map((lang) => [lang, marks])),
);
const ENGLISH = '“”‘’';

const ADDRESS_OR_MARK = /(?:https?:\/\/|www\.)[^\s"]*[^\s"']|["']/g;
const OPENS_AFTER = /^$|[\s([{—–/“‘«„‚]/;
/** `'90s`, `'tis`, `rock 'n' roll`. */
const ELISION = /^(?:\d\d(?:s|\b(?!'))|(?:tis|twas|em|n|t)\b)/;

/** Turns a typewriter's quotation marks and apostrophes into a printer's. The text keeps its length. */
export function curlText(text: string, lang: string): string {
  const marks = MARKS[primaryLanguage(lang)] ?? ENGLISH;
  const open: { typed: string; closing: string }[] = [];
  let openedAt = -2;
  return text.replace(ADDRESS_OR_MARK, (typed, at: number) => {
    if (typed.length > 1) return typed;
    const [before, after] = [text.charAt(at - 1), text.slice(at + 1, at + 6)];
    const opens = (openedAt === at - 1 || OPENS_AFTER.test(before)) && /^[^\s,;:!?)]/.test(after);
    const innermost = open.at(-1);
    if (typed === "'") {
      // A single mark opens a quotation only if another can close it.
      const isQuote = opens
        ? !ELISION.test(after) && /\S'(?![\p{L}\p{N}])/u.test(text.slice(at + 1))
        : innermost?.typed === typed && !/^[\p{L}\p{N}]/u.test(after);
      // After a figure it is a sign of minutes or feet.
      if (!isQuote) return /\d/.test(before) && !/^\p{L}/u.test(after) ? typed : '’';
    }
    if (opens) {
      const isInner =
        marks === ENGLISH ? typed === "'" : open.length % 2 === 1 || (typed === "'" && marks.endsWith('‘'));
      open.push({ typed, closing: marks.charAt(isInner ? 3 : 1) });
      openedAt = at;
      return marks.charAt(isInner ? 2 : 0);
    }
    const opened = open.findLastIndex((each) => each.typed === typed);
    if (opened >= 0) return open.splice(opened)[0]?.closing ?? typed;
    // A mark that closes nothing of ours is a sign of inches, or ends what the author began with a printer's mark.
    if (/[\d\s]|^$/.test(before)) return typed;
    const begun = /[„«“](?=[^„«“»”]*$)/.exec(text.slice(0, at))?.[0];
    return begun === '«' ? '»' : begun === '“' ? '”' : begun && marks[0] !== begun ? '“' : marks.charAt(1);
  });
}

/** Footnotes are paragraphs of their own, and code is left as typed. */
const runningText = (part: Part): string => {
  if (typeof part === 'string') return part;
  if (part.tag === 'footnote') return '';
  return part.tag === 'break' ? '\n' : part.tag === 'code' ? 'x' : part.children.map(runningText).join('');
};

/** `curlText` for a paragraph, where a quotation may begin in one span and end in another. */
export function curlParts(paragraph: readonly Part[], lang: string): readonly Part[] {
  const curled = curlText(paragraph.map(runningText).join(''), lang);
  let end = 0;
  const refill = (part: Part): Part => {
    if (typeof part === 'string') return curled.slice(end, (end += part.length));
    if (part.tag === 'footnote') return { ...part, children: curlParts(part.children, lang) };
    if (part.tag !== 'code' && part.tag !== 'break') return { ...part, children: part.children.map(refill) };
    end++;
    return part;
  };
  return paragraph.map(refill);
}
