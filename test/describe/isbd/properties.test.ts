import { ROLES, type Raw, type RawMap } from '../../../src/model/record/index.js';
import { properties } from '../support/faults.js';

/** The maps at a path such as `volumes.author`, through any lists. */
const at = (raw: Raw, keys: string[]): RawMap[] =>
  [raw].flat().flatMap((inner) => {
    if (typeof inner !== 'object' || !inner) return [];
    return keys[0] ? at((inner as RawMap)[keys[0]], keys.slice(1)) : [inner as RawMap];
  });

const isPeriodical = ({ type }: RawMap) => type === 'journal' || type === 'newspaper';

// These rules are the rows of "What is left out on purpose" in docs/styles/isbd-family.md.
function omitsInFamily(path: string, record: RawMap) {
  const keys = path.split('.');
  const [first = ''] = keys;
  if (first === 'contributor' || /\.(qualifiers|dates)$/.test(path)) return true;
  if (['body', 'uniformTitle', 'territory'].includes(first)) return record['heading'] !== first;
  if (path.endsWith('.family') && at(record, keys.slice(0, -1)).some((person) => 'printed' in person)) return true;
  if (first === 'author' || path.startsWith('patent.inventor')) return 'byline' in record;
  if (path === 'patent.holder' || (ROLES as readonly string[]).includes(first)) return 'responsibility' in record;
  const publisher = keys.findIndex((key) => key === 'publisher' || key === 'imprint');
  if (publisher < 0 || !keys.includes('publisher')) return false;
  const owners = at(record, keys.slice(0, publisher));
  return owners.some((owner) => isPeriodical(owner) || at(owner, ['in']).some(isPeriodical));
}

const OWN: Record<string, RegExp> = {
  isbd: /^contentType/,
  'isbd-g': /^contentType/,
  'georgia-2009': /^contentType|^patent\.(country|ipc|class)/,
  'gost-2003': /^contentType/,
  'gost-2018': /^material/,
};

for (const [style, own] of Object.entries(OWN)) {
  properties(style, {
    omits: (path, record) => own.test(path) || omitsInFamily(path, record),
    except: ['doubleStops', 'orphanSigns', 'punctuation'],
  });
}
