import { brotliDecompressSync, inflateSync } from 'node:zlib';

/** What a font file says of itself. */
export interface FontFacts {
  /** Its family's name, in each form and language that it gives. */
  readonly families: readonly string[];
  /** As `@font-face` writes it: a variable font has a range. */
  readonly weight: string;
  readonly isItalic: boolean;
  /** In per cent of the normal: a family may have condensed faces. */
  readonly width: number;
}

type Tables = Map<string, Buffer>;

function sfntTables(file: Buffer, isWoff: boolean): Tables {
  const [count, start, size] = isWoff ? [file.readUInt16BE(12), 44, 20] : [file.readUInt16BE(4), 12, 16];
  const tables: Tables = new Map();
  for (let at = start; at < start + count * size; at += size) {
    const offset = file.readUInt32BE(at + (isWoff ? 4 : 8));
    const stored = file.subarray(offset, offset + file.readUInt32BE(at + (isWoff ? 8 : 12)));
    const isDeflated = isWoff && stored.length < file.readUInt32BE(at + 12);
    tables.set(file.toString('latin1', at, at + 4), isDeflated ? inflateSync(stored) : stored);
  }
  return tables;
}

/** The numbers that stand for tags (WOFF 2.0, 4.1). */
const KNOWN_TAGS: Readonly<Record<number, string>> = { 5: 'name', 6: 'OS/2', 10: 'glyf', 11: 'loca', 47: 'fvar' };

function woff2Tables(file: Buffer): Tables {
  let at = 48;
  const base128 = (): number => {
    let value = 0;
    do value = value * 128 + (file.readUInt8(at) & 127);
    while (file.readUInt8(at++) & 128);
    return value;
  };
  const directory = Array.from({ length: file.readUInt16BE(12) }, () => {
    const flags = file.readUInt8(at++);
    const tag = (flags & 63) === 63 ? file.toString('latin1', at, (at += 4)) : (KNOWN_TAGS[flags & 63] ?? '');
    const length = base128();
    const isTransformed = flags >> 6 !== (tag === 'glyf' || tag === 'loca' ? 3 : 0);
    return { tag, length: isTransformed ? base128() : length };
  });
  const data = brotliDecompressSync(file.subarray(at, at + file.readUInt32BE(20)));
  let end = 0;
  return new Map(directory.map(({ tag, length }) => [tag, data.subarray(end, (end += length))]));
}

const WIDTHS = [50, 62.5, 75, 87.5, 100, 112.5, 125, 150, 200];
const FAMILY_IDS = [1, 16];

function familiesIn(names: Buffer): string[] {
  const families = new Set<string>();
  for (let at = 6; at < 6 + 12 * names.readUInt16BE(2); at += 12) {
    if (!FAMILY_IDS.includes(names.readUInt16BE(at + 6))) continue;
    const start = names.readUInt16BE(4) + names.readUInt16BE(at + 10);
    const text = names.subarray(start, start + names.readUInt16BE(at + 8));
    // Only the Macintosh's names are in bytes.
    families.add(new TextDecoder(names.readUInt16BE(at) === 1 ? 'latin1' : 'utf-16be').decode(text));
  }
  return [...families];
}

/** Reads the `name` and `OS/2` tables of a TrueType, OpenType or WOFF file. Nothing, if it is no such file. */
export function fontFacts(bytes: Uint8Array | string): FontFacts | undefined {
  const file = Buffer.from(bytes);
  try {
    const signature = file.toString('latin1', 0, 4);
    const tables = signature === 'wOF2' ? woff2Tables(file) : sfntTables(file, signature === 'wOFF');
    const [names, metrics] = [tables.get('name'), tables.get('OS/2')];
    if (!names || !metrics) return undefined;
    const weight = tables.get('fvar')?.includes('wght') ? '1 1000' : String(metrics.readUInt16BE(4));
    const width = WIDTHS[metrics.readUInt16BE(6) - 1] ?? 100;
    return { families: familiesIn(names), weight, width, isItalic: (metrics.readUInt16BE(62) & 1) === 1 };
  } catch {
    // It ends before its tables do.
    return undefined;
  }
}
