import { romanValue } from '../text/roman.js';
import type { Fault } from './finding.js';
import { citation, type Standard } from './standards.js';

const PAIRS = ['()', '[]', '«»'] as const;

/** How many marks of a pair are left open and how many close nothing, in one text. */
function unpaired(text: string, [opening, closing]: string): { open: number; stray: number } {
  let [open, stray] = [0, 0];
  for (let index = 0; index < text.length; index++) {
    if (text[index] === opening) open++;
    else if (text[index] !== closing) continue;
    else if (open > 0) open--;
    // An item of a list, `а)` or `1)`, closes nothing.
    else if (closing !== ')' || !/(?:^|[\s:;,])(?:\p{L}|\d\d?)$/u.test(text.slice(Math.max(0, index - 3), index)))
      stray++;
  }
  return { open, stray };
}

export function bracketFault(text: string): Fault | undefined {
  if (!/[()[\]«»]/.test(text)) return undefined;
  for (const pair of PAIRS) {
    const { open, stray } = unpaired(text, pair);
    // Russian closes nested quotations with one mark, and German points its guillemets inwards.
    const isSound = pair === '«»' ? (open > 0 && text.includes('»')) || open === stray : open + stray === 0;
    if (isSound) continue;
    const fault = open > 0 ? `"${pair[0]}" is never closed` : `"${pair[1]}" closes nothing`;
    const remedy = 'Add the other mark, or remove this one. Each field has its own pair; the style merges neighbours.';
    return { code: 'brackets', message: `${fault} in "${excerpt(text)}"`, remedy };
  }
  return undefined;
}

const excerpt = (text: string): string => (text.length > 70 ? `${text.slice(0, 33)} … ${text.slice(-33)}` : text);

/** A sign left at either end of a field, as when it is copied from a catalogue. */
export function strayMarkFault(text: string): Fault | undefined {
  const mark = /^(?:[,;:=]|\/\/?)(?= )|(?:[,;:]| =| \/\/?)$/.exec(text)?.[0].trim();
  if (mark === undefined) return undefined;
  const message = `"${excerpt(text)}" has a stray "${mark}"`;
  return { code: 'stray-mark', message, remedy: 'Remove it: the style puts the marks between elements.' };
}

const PAGE = String.raw`(?:с|стр|pp?|s|გვ)\.`;

const TERMS: Readonly<Record<string, RegExp>> = {
  pages: new RegExp(String.raw`^${PAGE}(?= ?\d)|(?<=[\d\]] ?)${PAGE}?$`, 'i'),
  leaves: /(?<=[\d\]] ?)(?:л|l|ფ|ფურც)\.$/i,
  columns: /^(?:стл?б|col|სვ)\.|(?:стл?б|col|სვ)\.$/i,
  volume: /^(?:(?:т|t|vol|v|ტ)\.|том|bd\.?|volume)(?= ?\d)/i,
  book: /^(?:кн|წ)\.(?= ?\d)/i,
  part: /^(?:ч|pt|ნაწ)\.(?= ?\d)/i,
  fascicle: /^(?:вып|fasc|ნაკვ)\.(?= ?\d)/i,
  issue: /^(?:№|#|no\.|nr\.)(?= ?\d)/i,
  year: /(?<=^\d{4} ?)(?:гг?|წ)\.?$/,
  isbn: /^ISBN/i,
  issn: /^ISSN/i,
  ismn: /^ISMN/i,
};

/** A fixed word typed into a field that the style words itself. */
export function typedTermFault(field: string, text: string): Fault | undefined {
  const term = TERMS[field]?.exec(text)?.[0];
  if (term === undefined) return undefined;
  const remedy = `Type only "${text.replace(term, '').replace(/^:/, '').trim()}": the style adds whatever word its rules ask for.`;
  return { code: 'typed-term', message: `"${field}" has the word "${term}" typed into it`, remedy };
}

export function romanNumeralFault(field: string, text: string, standard: Standard): Fault | undefined {
  if (standard.arabicNumbers === undefined || !/^[IVXL]+$/.test(text) || !romanValue(text)) return undefined;
  const message = `"${field}" is the Roman numeral ${text}${citation(standard, standard.arabicNumbers)}`;
  return { code: 'roman-numeral', message, remedy: `Type ${romanValue(text)}.` };
}
