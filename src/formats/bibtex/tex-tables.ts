import { latex2unicode } from 'unicode2latex';
import { lookup } from '../../text/lookup.js';
import type { RichTag } from '../../text/rich-text.js';

const pairs = (names: string, signs: string): [string, string][] =>
  names.split(' ').map((name, index) => [name, signs.charAt(index)]);

/** Accent commands, and the combining marks that they stand for. */
export const ACCENTS = new Map(
  pairs(
    '` \' ^ ~ = u U . " h r H v C d c k b t grave acute hat tilde bar breve dot ddot check vec',
    '\u0300\u0301\u0302\u0303\u0304\u0306\u0306\u0307\u0308\u0309\u030a\u030b\u030c\u030f\u0323\u0327\u0328\u0331\u0361\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030c\u20d7',
  ),
);

/** Commands that set their argument in another face. */
export const FACES = lookup<RichTag | ''>({
  'emph textit textsl mkbibemph mkbibitalic': 'i',
  'textbf mkbibbold': 'b',
  textsubscript: 'sub',
  'textsuperscript mkbibsuperscript': 'sup',
  'text textrm textsf texttt textsc textup textnormal textmd mbox hbox underline uline NoCaseChange mkbibacro textcyr textcyrillic textlatin textgreek textenglish textrussian mathrm mathit mathbf mathsf mathtt mathcal mathbb mathfrak boldsymbol bm operatorname':
    '',
});

/** Commands that change the face until the end of their group. */
export const SWITCHES = lookup<RichTag>({ 'em it itshape sl slshape': 'i', 'bf bfseries': 'b' });

export const ENCLOSURES = lookup<readonly [string, string]>({
  'enquote mkbibquote': ['“', '”'],
  mkbibparens: ['(', ')'],
  'mkbibbrackets cite citep citet parencite textcite autocite': ['[', ']'],
});

/** Commands whose first argument is not printed. */
export const SILENT = new Set(
  'noopsort noop raisebox textcolor color vphantom hphantom hspace vspace label index selectlanguage foreignlanguage'.split(
    ' ',
  ),
);

const CYRILLIC = pairs(
  'a b v g d e yo zh z i ishrt k l m n o p r s t u f h c ch sh shch hrdsn ery sftsn erev yu ya ii yi ie gup ushrt yat',
  'абвгдеёжзийклмнопрстуфхцчшщъыьэюяіїєґўѣ',
).flatMap(([name, letter]) => [
  [`cyr${name}`, letter] as const,
  [`CYR${name.toUpperCase()}`, letter.toUpperCase()] as const,
]);

// What the library's table lacks, or maps to a look-alike that a search would not find.
const OWN = new Map([
  ...CYRILLIC,
  ...pairs(
    '& % $ # _ { } slash textquotesingle textasciigrave textasciicircum No flqq frqq glqq grqq',
    "&%$#_{}/'`^№«»„“",
  ),
  ...pairs('adddot addcomma addcolon addsemicolon hyphen bibrangedash', '.,:;-–'),
  ...'log ln exp min max sin cos tan lim TeX LaTeX BibTeX XeTeX XeLaTeX LuaTeX LuaLaTeX ConTeXt AmS METAFONT'
    .split(' ')
    .map((word) => [word, word] as const),
  ...[...' \n,;:\\', ...'space addspace addnbspace quad qquad newline newblock thinspace nobreakspace'.split(' ')].map(
    (name) => [name, ' '] as const,
  ),
  ...'- / ! @ relax protect isdot nopunct midsentence bibsentence unskip xspace allowbreak linebreak nobreak noindent rm sc sf tt cal upshape scshape normalfont small footnotesize cyr big Big left right'
    .split(' ')
    .map((name) => [name, ''] as const),
  ['LaTeXe', 'LaTeX2ε'],
  ['MF', 'METAFONT'],
  ['par', '\n\n'],
]);

/** The text of a command that takes no argument. */
export function symbolOf(name: string): string | undefined {
  if (OWN.has(name)) return OWN.get(name);
  const known = (latex2unicode as Readonly<Record<string, string | { text?: string; math?: string }>>)[`\\${name}`];
  const text = typeof known === 'object' ? (known.text ?? known.math) : known;
  // The library keeps the mathematical variants of Greek letters.
  return text?.replace(/[\u03d0-\u03f5\u{1d400}-\u{1d7ff}]/gu, (letter) => letter.normalize('NFKC'));
}

export const LIGATURES = new Map([
  ...pairs("--- -- `` '' << >> ,, ` ~", '—–“”«»„‘ '),
  ...pairs('"--- "--~ "= "~ "< "> "`', '——--«»„'),
]);
