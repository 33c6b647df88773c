import type { Authority } from '../model/authority.js';
import type { Source } from '../model/content.js';
import { startOf, type Origin } from '../model/diagnostic.js';
import type { Raw, RawMap } from '../model/record/index.js';
import { AUTHORITY_KINDS, authorityShape } from '../schema/authority.js';
import { isMap, type Shape } from '../schema/index.js';
import { sourceShape } from '../schema/record/item.js';
import type { DecodeContext } from '../formats/common/decode.js';
import { undamaged } from './damage.js';
import { readFields } from './entry.js';
import { readText } from './files.js';
import { inside, itemsOf, parseYaml } from './yaml.js';

/** Reads a file that is a list of records, or a set of `key: record` pairs that `keyed` turns into records. */
function readList<T>(
  file: string,
  shape: Shape<T>,
  keyed: (key: string, raw: Raw) => RawMap,
  context: DecodeContext,
): (T & { origin: Origin })[] {
  const { diagnostics } = context;
  const text = undamaged(readText(file, context), file, diagnostics);
  const documents = parseYaml(text ?? '', startOf(file), diagnostics) ?? [];
  const records = documents.flatMap((document) =>
    isMap(document.raw)
      ? Object.entries(document.raw).map(([key, raw]) => inside(document, key, keyed(key, raw)))
      : itemsOf(document),
  );
  return records.flatMap((record) => {
    const fields = readFields(shape, record, diagnostics);
    return fields ? [{ ...fields, origin: record.origin }] : [];
  });
}

export function keyedName(key: string, raw: Raw): RawMap {
  if (!isMap(raw)) return { name: key, variants: raw };
  return AUTHORITY_KINDS.some((kind) => kind in raw) ? { id: key, ...raw } : { name: key, ...raw };
}

export const keyedSource = (id: string, raw: Raw): RawMap => ({ id, ...(isMap(raw) ? raw : { title: raw }) });

export const readNames = (file: string, context: DecodeContext): Authority[] =>
  readList(file, authorityShape, keyedName, context);

export const readSources = (file: string, context: DecodeContext): Source[] =>
  readList(file, sourceShape, keyedSource, context);
