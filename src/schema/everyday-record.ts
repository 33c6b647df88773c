import { DESIGNATIONS, HOST_FIELDS, type Raw, type RawMap } from '../model/record/index.js';
import { everydayField, everydayType } from './everyday.js';
import { fieldNamed } from './field-names.js';
import { isMap } from './shape.js';

/** With the host's title beside them, as in BibTeX, these fields are the host's. */
const OF_HOST = new Set([...DESIGNATIONS, ...'editor place publisher year date pages series isbn'.split(' ')]);

/** Keywords are parted by commas too, where our own `subjects` may have one inside a term. */
const keywords = (raw: Raw): Raw =>
  typeof raw === 'string' && !raw.includes(';') ? raw.split(/,(?![^(«„]*[)»“])/) : raw;

/** The record as it would be typed with our own type names, and with `booktitle` as a host. */
export function inOurWords(given: RawMap, fields: object): RawMap {
  let raw = given;
  let typeKey: string | undefined;
  let titleKey: string | undefined;
  let hostKey: string | undefined;
  for (const key in raw) {
    const name = fieldNamed(key, fields);
    if (name === 'type') typeKey ??= key;
    else if (name === 'subjects' && !/^subject|рубрики/i.test(key)) raw = { ...raw, [key]: keywords(raw[key]) };
    else if (name !== undefined && HOST_FIELDS.includes(name)) hostKey ??= key;
    else if (name === undefined && everydayField(key) === 'in.title' && typeof raw[key] === 'string') titleKey ??= key;
  }
  const typed = typeKey === undefined ? undefined : raw[typeKey];
  const [type, hostType] = (typeof typed === 'string' && everydayType(typed)) || [];
  const record = type && typeKey ? { ...raw, [typeKey]: type } : raw;
  if (hostKey === undefined && titleKey !== undefined) {
    const pairs = Object.entries(record).filter(([key]) => key !== titleKey);
    const isOfHost = ([key]: [string, Raw]): boolean => OF_HOST.has(fieldNamed(key, fields) ?? '');
    const host = { type: hostType ?? 'book', title: raw[titleKey], ...Object.fromEntries(pairs.filter(isOfHost)) };
    return { ...Object.fromEntries(pairs.filter((pair) => !isOfHost(pair))), in: host };
  }
  const host = hostType && hostKey?.toLowerCase() === 'in' ? raw[hostKey] : undefined;
  if (!hostKey || !isMap(host)) return record;
  const isSettled = Object.keys(host).some((key) => /^source$/i.test(key) || fieldNamed(key, fields) === 'type');
  return isSettled ? record : { ...record, [hostKey]: { type: hostType, ...host } };
}
