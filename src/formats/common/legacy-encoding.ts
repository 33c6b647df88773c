import { createRequire } from 'node:module';
import type Iconv from 'iconv-lite';
import { countOf } from './text.js';

const require = createRequire(import.meta.url);
const iconv = (): typeof Iconv => require('iconv-lite') as typeof Iconv;

export const isKnownEncoding = (name: string): boolean => iconv().encodingExists(name);

export const decodeAs = (bytes: Uint8Array, encoding: string): string =>
  iconv().decode(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), encoding);

export const encodeAs = (text: string, encoding: string): Uint8Array =>
  iconv().encode(text, encoding, { addBOM: false });

// Letters from the most to the least frequent; a letter's share is taken to fall off geometrically with its rank.
const RUSSIAN = 'оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфіёъєїґў';
const GEORGIAN = 'აიესრმლოდნვბთუგტხკშცქწზფყპღძჩჯჭჰჟ';
const GREEK = 'αοιετνσρηυκπμςλίάόέωγδήύχθώφβξζψ';
const HEBREW = 'יוהלמארבתשנעםדחקכפסןטגצזךףץ';
const PUNCTUATION = '«»„“”‘’—–№…§°\u00a0';

const LEAST_MEAN_SCORE = -4.8;

const CANDIDATES = [
  ['windows-1251', RUSSIAN],
  ['koi8-r', RUSSIAN],
  ['cp866', RUSSIAN],
  ['georgian-ps', GEORGIAN],
  ['georgian-academy', GEORGIAN],
  ['windows-1253', GREEK],
  ['windows-1255', HEBREW],
] as const;

function likelihood(text: string, alphabet: string): number {
  let sum = 0;
  let previous = ' ';
  for (const character of text) {
    if (character > '\x7f') {
      const lower = character.toLowerCase();
      const rank = alphabet.indexOf(lower);
      sum += rank >= 0 ? -2.2 - rank * 0.1 : PUNCTUATION.includes(character) ? -6 : -10;
      if (lower !== character) sum -= /\p{Ll}/u.test(previous) ? 6 : 1.2;
    }
    previous = character;
  }
  return sum;
}

export interface Guess {
  readonly encoding: string;
  readonly certain: boolean;
}

/** Tells the Cyrillic code pages apart by letter frequency. No other is ever certain. */
export function guessEncoding(bytes: Uint8Array): Guess {
  const start = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - 1);
  const sample = bytes.subarray(start, start + 200_000);
  const raw = decodeAs(sample, 'latin1');
  // Accented letters stand among plain ones, whereas Cyrillic and Georgian fill whole words.
  if (
    countOf(raw, /[a-z][\xc0-\xff]|[\xc0-\xff][a-z]/gi) >= countOf(raw, /[\xc0-\xff]{2}/g) &&
    !/[\x80-\xff]{4}/.test(raw)
  ) {
    return { encoding: 'windows-1252', certain: false };
  }
  const [best, second] = CANDIDATES.map(([encoding, alphabet]) => ({
    encoding,
    alphabet,
    score: likelihood(decodeAs(sample, encoding), alphabet),
  })).sort((a, b) => b.score - a.score);
  const lead = (best?.score ?? 0) - (second?.score ?? 0);
  // The best of these is still wrong for a file in another encoding, so it must also read like real text.
  const isPlausible = (best?.score ?? 0) / countOf(raw, /[\x80-\xff]/g) > LEAST_MEAN_SCORE;
  return { encoding: best?.encoding ?? 'windows-1251', certain: best?.alphabet === RUSSIAN && lead > 3 && isPlausible };
}
