import type { Raw } from '../../../model/record/index.js';
import { isMap } from '../../../schema/index.js';
import { mapsIn, scalarText } from '../../common/fields.js';
import { controlField, type MarcField } from '../field.js';
import { subfieldOf, type MarcRecord } from './record.js';

function fieldOf(tag: string, raw: Raw): MarcField {
  if (!isMap(raw)) return controlField(tag, scalarText(raw));
  const pairs = mapsIn(raw['subfields'] ?? raw['subfield']).flatMap((each) =>
    'code' in each ? [[scalarText(each['code']), each['data'] ?? each['value']] as const] : Object.entries(each),
  );
  if (pairs.length === 0) return controlField(tag, scalarText(raw['data'] ?? raw['value']));
  const indicators =
    scalarText(raw['ind']) || [raw['ind1'], raw['ind2']].map((each) => scalarText(each).charAt(0) || ' ').join('');
  return {
    tag,
    indicators: indicators.padEnd(2),
    subfields: pairs.map(([code, value]) => subfieldOf(code.charAt(0) || '?', scalarText(value))),
  };
}

/** MARC-in-JSON, where a field is `{"245": {…}}`, and its kin, where it is `{"tag": "245", …}`. */
export const recordsInJson = (value: Raw): MarcRecord[] =>
  mapsIn(
    isMap(value) && !('leader' in value) ? (value['records'] ?? value['collection'] ?? value['record']) : value,
  ).map((record, index) => ({
    leader: scalarText(record['leader']),
    fields: ['fields', 'controlfield', 'datafield']
      .flatMap((key) => mapsIn(record[key]))
      .flatMap((field) =>
        'tag' in field
          ? fieldOf(scalarText(field['tag']).padStart(3, '0'), field)
          : Object.entries(field).map((pair) => fieldOf(...pair)),
      ),
    number: index + 1,
    line: index + 1,
    faults: [],
  }));
