import type { Entry, Raw, RawMap } from '../../../model/record/index.js';
import { isList } from '../../../schema/index.js';
import { unlessEmpty } from '../../common/fields.js';
import { controlField, parseFieldLine, type MarcField } from '../field.js';
import { digestOf, OWN_SOURCE, type Rider } from '../rider.js';
import { areaHolders } from './areas.js';
import { codedHolders, leaderOf } from './coded.js';
import { divided } from './divide.js';
import { linkHolders } from './links.js';
import { nameHolders } from './names.js';
import { noteHolders } from './notes.js';
import { typedFields } from './typed.js';

const HOLDERS = [...codedHolders, ...nameHolders, ...areaHolders, ...noteHolders, ...linkHolders];

const HELD = new Set<string>(['id', 'origin', 'extra', ...HOLDERS.flatMap(({ keys }) => keys)]);

// Fields that importing leaves whole under `extra` and that no holder writes, so they can go back as they came.
const RETURNABLE =
  /^(?:01[0-25-9]|02[579]|03\d|04[02-9]|0[5-7]\d|08[68]|09\d|33[6-8]|59\d|655|75\d|776|8[0-3]\d|9\d\d) /;

/** Divides `extra` into the MARC fields that an import kept there, and the rest. */
function divideExtra({ extra }: Entry): { returned: MarcField[]; rest: RawMap | undefined } {
  const { marc21, ...others } = extra ?? {};
  if (!isList(marc21)) return { returned: [], rest: extra };
  const fieldOf = (line: Raw): MarcField | undefined =>
    typeof line === 'string' && RETURNABLE.test(line) ? parseFieldLine(line) : undefined;
  const kept = marc21.filter((line) => !fieldOf(line));
  const rest = kept.length > 0 ? { ...others, marc21: kept } : others;
  return { returned: marc21.flatMap((line) => fieldOf(line) ?? []), rest: unlessEmpty(rest) };
}

function riderField(rider: Rider): MarcField {
  // Escaped, these characters survive both XML and the tidying of subfields.
  const json = JSON.stringify(rider).replace(/[\p{C}\u2028\u2029]|(?<= ) |[^\S ]/gu, (found) =>
    found
      .split('')
      .map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
      .join(''),
  );
  return {
    tag: '887',
    indicators: '  ',
    subfields: [
      { code: 'a', value: json },
      { code: '2', value: OWN_SOURCE },
    ],
  };
}

const byTag = (a: MarcField, b: MarcField): number => Number(a.tag) - Number(b.tag);

function fieldsOf(entry: Entry, entries: ReadonlyMap<string, Entry>): MarcField[] {
  const { returned, rest } = divideExtra(entry);
  const identity = [controlField('001', entry.id), controlField('003', OWN_SOURCE)];
  const whole = [...identity, ...HOLDERS.flatMap(({ write }) => write(entry, entries)), ...returned].sort(byTag);
  const written = whole.flatMap(divided);
  // Contents are joined again when they are read, and other notes are not.
  const cut = whole.filter((field) => field.tag !== '505' && !written.includes(field)).map(({ tag }) => tag);
  const riders = HOLDERS.filter(({ isExact, tags }) => !isExact(entry) || tags.some((tag) => cut.includes(tag))).map(
    ({ keys, tags }): Rider => {
      const fields = typedFields(entry, keys);
      const without = keys.filter((key) => !(key in fields));
      return {
        fields,
        ...(without.length > 0 && { without }),
        ...(tags.length > 0 && { tags, digest: digestOf(written, tags) }),
      };
    },
  );
  const unheld = (Object.keys(entry) as (keyof Entry)[]).filter((key) => !HELD.has(key));
  const fields = { ...typedFields(entry, unheld), ...(rest && { extra: rest }) };
  if (Object.keys(fields).length > 0) riders.push({ fields });
  return [...written, ...riders.map(riderField).flatMap(divided)].sort(byTag);
}

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/** XML cannot hold control characters at all, even as references. */
const escaped = (text: string): string =>
  text.replace(/[&<>]|[\p{Cc}\p{Cs}\ufffe\uffff]/gu, (found) => ENTITIES[found] ?? ' ');

function fieldXml({ tag, indicators, subfields }: MarcField): string {
  if (indicators === '') return `    <controlfield tag="${tag}">${escaped(subfields[0]?.value ?? '')}</controlfield>\n`;
  const inner = subfields.map(({ code, value }) => `      <subfield code="${code}">${escaped(value)}</subfield>\n`);
  return `    <datafield tag="${tag}" ind1="${indicators.charAt(0)}" ind2="${indicators.charAt(1)}">\n${inner.join('')}    </datafield>\n`;
}

/** The entries as MARC 21 records. What MARC has no exact place for rides along in field 887. */
export function toMarcXml(entries: readonly Entry[]): string {
  const byId = new Map(entries.map((entry) => [entry.id, entry]));
  const records = entries.map((entry) => {
    const fields = fieldsOf(entry, byId);
    return `  <record>\n    <leader>${leaderOf(entry)}</leader>\n${fields.map(fieldXml).join('')}  </record>\n`;
  });
  const root = `<collection xmlns="http://www.loc.gov/MARC21/slim">\n${records.join('')}</collection>\n`;
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root}`;
}
