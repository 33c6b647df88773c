import { createRequire } from 'node:module';

/** A character's code point, and whether it is an accent, which these encodings put before its letter. */
type Character = readonly [codePoint: number, combining: number];
type CharacterSet = Readonly<Record<number, Character | undefined>>;

// The final bytes of the escape sequences that name the sets (MARC 21 Specifications, Character Sets, part 2).
const ASCII = 0x42;
const ANSEL = 0x45;
const EAST_ASIAN = 0x31;

// The Library of Congress's revisions of 2004 and 2005, which the package's tables predate. Zero prints nothing.
const ANSEL_REVISIONS: CharacterSet = {
  0xae: [0x2bc, 0],
  0xc7: [0xdf, 0],
  0xc8: [0x20ac, 0],
  0xeb: [0x361, 1],
  0xec: [0, 1],
  0xfa: [0x360, 1],
  0xfb: [0, 1],
};

// ISO 5426, the extended Latin set of UNIMARC, from 0xA0 on. A space stands for a free position.
const ISO_5426 = [
  ' ¡„£$¥†§′‘“«♭©℗®',
  'ʻʼ‚   ‡·″’”»♯ʹʺ¿',
  '\u0309\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u0308\u030a\u0315\u0313\u030b\u031b\u030c',
  '\u0327\u031c\u0326\u0328\u0325\u032e\u0323\u0324\u0332\u0333\u0329\u032d \u0360  ',
  ' ÆĐ   Ĳ ŁØŒ Þ   ',
  ' æđð ıĳ łøœßþ   ',
].join('');

const iso5426: CharacterSet = Object.fromEntries(
  [...ISO_5426].flatMap((character, index) =>
    character === ' ' ? [] : [[0xa0 + index, [character.charCodeAt(0), Number(/\p{Mn}/u.test(character))] as const]],
  ),
);

let marc8Sets: Readonly<Record<number, CharacterSet | undefined>> | undefined;

/** Only the package's tables are used: its decoder loses the set in force between subfields. */
function marc8Set(name: number): CharacterSet | undefined {
  if (!marc8Sets) {
    const { CODESETS } = createRequire(import.meta.url)('marc8/lib/marc8_mapping.js') as {
      CODESETS: Record<number, CharacterSet>;
    };
    marc8Sets = { ...CODESETS, [ANSEL]: { ...CODESETS[ANSEL], ...ANSEL_REVISIONS } };
  }
  return marc8Sets[name];
}

export type LibraryEncoding = 'marc-8' | 'iso-5426';

// eslint-disable-next-line no-control-regex
export const ESCAPE = /\x1b(?:([gbps])|(\$?[(,]|\$?[)-]|\$)!?([0-~]))/;
const ESCAPE_HERE = new RegExp(ESCAPE.source, 'y');

const UNREADABLE: Character = [0xfffd, 0];

// The oldest tables put East Asian characters that Unicode then lacked in the private area, or show them as a geta mark.
const isStandIn = (codePoint: number): boolean => codePoint === 0x3013 || (codePoint >= 0xe000 && codePoint < 0xf900);

/** Returns a decoder for the subfields of one field, between which the sets stay in force. What it cannot read is U+FFFD. */
export function libraryDecoder(encoding: LibraryEncoding): (bytes: string) => string {
  const working = [ASCII, ANSEL];

  function lookUp(bytes: string, at: number): [Character, length: number] {
    const byte = bytes.charCodeAt(at);
    if (byte <= 0x20 || byte === 0x88 || byte === 0x89) return [[byte, 0], 1];
    const name = (byte > 0x7f && byte < 0xa0 ? ANSEL : working[byte >> 7]) ?? ASCII;
    if (name === ASCII) return [[byte & 0x7f, 0], 1];
    if (name === EAST_ASIAN) {
      const code = ((byte << 16) | (bytes.charCodeAt(at + 1) << 8) | bytes.charCodeAt(at + 2)) & 0x7f7f7f;
      const found = marc8Set(name)?.[code];
      return [found && !isStandIn(found[0]) ? found : UNREADABLE, 3];
    }
    // A set may be called into either half of the code table.
    const set = name === ANSEL && encoding === 'iso-5426' ? iso5426 : marc8Set(name);
    return [set?.[byte] ?? set?.[byte ^ 0x80] ?? UNREADABLE, 1];
  }

  return (bytes) => {
    if (working[0] === ASCII && /^[ -%'-~]*$/.test(bytes)) return bytes;
    let text = '';
    let accents = '';
    for (let at = 0; at < bytes.length;) {
      ESCAPE_HERE.lastIndex = at;
      const [escape, short, half = '', final = ''] = bytes[at] === '\x1b' ? (ESCAPE_HERE.exec(bytes) ?? []) : [];
      if (escape) {
        working[/[)-]/.test(half) ? 1 : 0] = short === 's' ? ASCII : (short ?? final).charCodeAt(0);
        at += escape.length;
        continue;
      }
      const [[codePoint, combining], length] = bytes[at] === '\x1b' ? [UNREADABLE, 1] : lookUp(bytes, at);
      const character = codePoint === 0 ? '' : String.fromCodePoint(codePoint);
      if (combining) accents += character;
      else [text, accents] = [text + character + accents, ''];
      at += length;
    }
    // Lossless conversion writes a character that MARC-8 lacks, Georgian for one, as a numeric reference.
    return (text + accents).replace(/&#x([\da-f]{4,6});/gi, (whole, digits: string) =>
      parseInt(digits, 16) <= 0x10ffff ? String.fromCodePoint(parseInt(digits, 16)) : whole,
    );
  };
}
