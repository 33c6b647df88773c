import type { Raw } from '../../model/record/index.js';
import { creditingOf } from '../../names/credit-words.js';
import { isMap } from '../../schema/index.js';
import { exact } from '../../text/pattern.js';
import { filled, listOf, picked, textIn, type Fields } from '../common/fields.js';
import { SAME_HOST, SAME_WORK } from './vocabulary.js';

export const IS_SAME_WORK = exact`^${SAME_WORK}$`;
const IS_SAME_HOST = exact`^${SAME_HOST}$`;
const OF_WORK = ['author', 'heading', 'byline', 'title', 'subtitle'];

const rolesOf = (statement: Raw): readonly string[] => creditingOf(textIn(statement) ?? '')?.roles ?? [];

/** Spells out `То же` and `Там же`, which would lose their sense when entries are added or sorted. */
export function resolved(fields: Fields, above: Fields): Fields | undefined {
  const [title, host, hostAbove] = [fields['title'], fields['in'], above['in']];
  if (typeof title === 'string' && IS_SAME_WORK.test(title)) {
    if (!('title' in above)) return undefined;
    const imprint =
      'place' in fields || 'imprint' in fields || host ? {} : picked(above, 'place', 'publisher', 'imprint');
    const own = filled({ ...fields, title: undefined, byline: fields['byline'] || undefined });
    const year = 'date' in fields || host ? {} : picked(above, 'year');
    const stated = listOf(fields['responsibility']);
    const restated = new Set(stated.flatMap(rolesOf));
    // Another artist leaves the translator as he was.
    const kept = listOf(above['responsibility']).filter(
      (statement) => !rolesOf(statement).some((role) => restated.has(role)),
    );
    const work = picked(above, ...OF_WORK);
    return filled({
      ...work,
      ...imprint,
      ...year,
      ...own,
      ...picked(above, 'author'),
      responsibility: [...kept, ...stated],
    });
  }
  if (!isMap(host) || typeof host['title'] !== 'string' || !IS_SAME_HOST.test(host['title'])) return fields;
  if (!isMap(hostAbove)) return undefined;
  const isSameIssue = !('year' in host || 'date' in host);
  const shared = isSameIssue
    ? { ...hostAbove, instalments: undefined }
    : picked(hostAbove, 'title', 'subtitle', 'place');
  return { ...fields, in: filled({ ...shared, ...host, ...picked(hostAbove, 'type', 'title') }) };
}
