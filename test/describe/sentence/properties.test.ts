import { ROLES, type Raw, type RawMap } from '../../../src/model/record/index.js';
import { properties } from '../support/faults.js';

const isMap = (raw: Raw): raw is RawMap => typeof raw === 'object' && raw !== null;

/** The maps at a path such as `volumes.author`, through any lists. */
const at = (raw: Raw, [key, ...rest]: string[]): RawMap[] =>
  ([raw].flat() as Raw[]).filter(isMap).flatMap((inner) => (key ? at(inner[key], rest) : inner));

const isSerial = ({ type }: RawMap) => ['serial', 'journal', 'newspaper'].includes(String(type));

const ALWAYS =
  /^(byline|material|contentType|contributor)|\.(dates|qualifiers|function|keyTitle)$|(place|publisher|edition|numbering|series)\.parallel|(series|related)\.issn/;

function omitsFromHost(field: string, host: RawMap) {
  if (/^(notes|isbn|issn|url|publisher)/.test(field) || field.endsWith('.printed')) return true;
  if (field === 'date') return 'year' in host || 'instalments' in host || !isSerial(host);
  if (isSerial(host) || host['type'] === 'proceedings') {
    return /^(author|subtitle|responsibility|edition|series)/.test(field) || 'instalments' in host;
  }
  const authors = [host['author']].flat();
  if (field.startsWith('author')) return authors.length > 3 || authors.includes('others');
  return field === 'series' || (field.startsWith('place') && host['type'] === 'encyclopedia');
}

// These rules are the rows of "What is left out on purpose" in docs/styles/sentence-family.md.
function omitsInFamily(path: string, record: RawMap) {
  const keys = path.split('.');
  const [first = ''] = keys;
  if (ALWAYS.test(path)) return true;
  const listed = keys.findIndex((key) => key === 'place' || key === 'publisher');
  const lists = listed < 0 ? [] : at(record, keys.slice(0, listed)).map((owner) => [owner[keys[listed]!]].flat());
  if (lists.some((list) => list.length > 2)) return true;
  const host = keys.indexOf('in') + 1;
  if (host) return at(record, keys.slice(0, host)).some((one) => omitsFromHost(keys.slice(host).join('.'), one));
  if (path.endsWith('.family') && at(record, keys.slice(0, -1)).some((person) => 'printed' in person)) return true;
  if (['body', 'uniformTitle', 'territory'].includes(first)) return record['heading'] !== first;
  if (first !== 'author' && (ROLES as readonly string[]).includes(first)) return 'responsibility' in record;
  if (first === 'printer')
    return (
      isSerial(record) || ['publisher', 'imprint', 'place', 'year', 'date', 'volumes'].some((key) => key in record)
    );
  if (first === 'date') return 'year' in record || 'in' in record;
  if (path.startsWith('related.from')) return !isSerial(record);
  return /^(imprint\.)?publisher/.test(path) && isSerial(record);
}

const OWN = { 'ussr-1970': /^$/, 'georgia-1954': /size$|\.printed$/ };

for (const [style, own] of Object.entries(OWN)) {
  properties(style, { omits: (path, record) => own.test(path) || omitsInFamily(path, record) });
}
