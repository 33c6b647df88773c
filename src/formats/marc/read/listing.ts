import { lookup } from '../../../text/lookup.js';
import { controlField, type MarcField } from '../field.js';
import { subfieldOf, type MarcRecord } from './record.js';

// MARC written out as text, a field to a line: MarcEdit's `=245  10$aTitle`, Aleph's `000000001 24510 L $$aTitle`,
// and the `245 10 $a Title` or `200: 1 $aTitle` of catalogues' displays.

const LEADER =
  /^(?:\d{9} )?=?(?:LDR|LEADER|000|marker|маркер):?(?: {3}L)?\s+(.*)$|^(\d{5}[a-z]{3}[ a-z\d#]{2}22.{10,12})$/i;
const ALEPH = /^(\d{9}) (\w{3})(..) L (.*)$/;
const FIELD = /^(=?)(\d{3}):?(?:\s(.*))?$/;
const DATA = /^\s*?([^\s$‡|]?[ \t]?[^\s$‡|]?)\s*(\$\$|[$‡|])([a-zA-Z\d].*)$/;

const ESCAPES = lookup({
  dollar: '$',
  lcub: '{',
  rcub: '}',
  bsol: '\\',
  copy: '©',
  aelig: 'æ',
  oslash: 'ø',
  lstrok: 'ł',
});

// MarcEdit names the accents of MARC-8, each before its letter.
const ACCENTS = lookup({
  grave: '\u0300',
  acute: '\u0301',
  circ: '\u0302',
  tilde: '\u0303',
  macr: '\u0304',
  breve: '\u0306',
  dot: '\u0307',
  uml: '\u0308',
  ring: '\u030a',
  dblac: '\u030b',
  caron: '\u030c',
  dotb: '\u0323',
  cedil: '\u0327',
  ogon: '\u0328',
});

const unescaped = (text: string): string =>
  text
    .replace(/\{([a-z]+)\}(\p{L})/gu, (whole, name: string, letter: string) =>
      ACCENTS.has(name) ? letter + ACCENTS.get(name) : whole,
    )
    .replace(/\{([a-z]+)\}/g, (whole, name: string) => ESCAPES.get(name) ?? whole);

const blanks = (text: string): string => text.replace(/[\\#_^]/g, ' ');

function fieldOf(tag: string, data: string, stated?: string): MarcField {
  if (tag.startsWith('00') || tag === 'FMT')
    return controlField(tag, tag === '008' ? blanks(data) : data.replaceAll('\\ ', ' ').trim());
  const [, head = '', delimiter, rest] = DATA.exec(data) ?? [];
  if (!delimiter || !rest) return { tag, indicators: '  ', subfields: [subfieldOf('a', data)] };
  const marks = head.length === 3 ? head.replace(/\s/, '') : head;
  const subfields = rest
    .split(delimiter)
    .filter(Boolean)
    .map((piece) => subfieldOf(piece.charAt(0), unescaped(piece.slice(1))));
  return { tag, indicators: blanks(stated ?? marks).padEnd(2), subfields };
}

/** The records of a listing. One starts at its leader, after an empty line, or with Aleph's next number. */
export function readListing(text: string): MarcRecord[] {
  const records: {
    leader: string;
    line: number;
    key?: string;
    lines: [tag: string, data: string, indicators?: string][];
  }[] = [];
  let open: (typeof records)[number] | undefined;
  text.split('\n').forEach((typed, index) => {
    const line = typed.trimEnd();
    const [, named, bare = named] = LEADER.exec(line) ?? [];
    const [, key, alephTag, indicators, alephData] = ALEPH.exec(line) ?? [];
    const [, equals, tag = alephTag, data = alephData ?? ''] = key ? [] : (FIELD.exec(line) ?? []);
    const last = open?.lines.at(-1);
    if (line === '') open = undefined;
    else if (bare === undefined && tag === undefined) {
      if (last) last[1] += ` ${line.trim()}`;
    } else {
      if (!open || open.key !== key || (bare !== undefined && open.leader))
        records.push((open = { leader: '', line: index + 1, key, lines: [] }));
      if (bare !== undefined) open.leader = blanks(bare);
      else if (tag) open.lines.push([tag, equals ? data.replace(/^ /, '') : data, indicators]);
    }
  });
  return records
    .filter(({ lines }) => lines.length > 0)
    .map(({ leader, line, lines }, index) => ({
      leader,
      fields: lines.map((parts) => fieldOf(...parts)),
      number: index + 1,
      line,
      faults: [],
    }));
}
