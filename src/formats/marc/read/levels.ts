import { isDeepStrictEqual } from 'node:util';
import { DESIGNATIONS, type RawMap } from '../../../model/record/index.js';
import { groupBy } from '../../../text/collect.js';
import { listOf, omit, textIn, type Fields } from '../../common/fields.js';
import { designationOf, numberedLevels } from './designation.js';
import type { Mapped, Parent } from './mapped.js';
import { compact, distinct } from './values.js';

/** A record with the volumes that name it as their set. */
export interface Joined<T> {
  readonly record: T;
  readonly fields: Fields;
  readonly summary: readonly string[];
  /** The records that it holds, itself included. */
  readonly members: readonly T[];
}

const DEEPEST = 8;

const LEVELS = [...DESIGNATIONS, 'label'] as const;

// Only a whole entry has these, so a volume's are added to the set's.
const GATHERED = ['about', 'subjects', 'localities', 'classes', 'doubt'];

// What a volume does not repeat when the set says the same.
const INHERITED = [
  'type',
  'lang',
  'author',
  'body',
  'heading',
  'byline',
  'place',
  'publisher',
  'imprint',
  'size',
  'series',
];

const HOST_FIELDS = [
  'title',
  'dependent',
  'subtitle',
  'responsibility',
  'edition',
  'place',
  'publisher',
  'imprint',
  'issn',
  'isbn',
];

const pick = (fields: RawMap, keys: readonly string[]): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([key]) => keys.includes(key)));

/** A volume's own fields with its designation. MARC 21 repeats the set's title, and puts the volume's in $n and $p. */
function asVolume(fields: Fields, set: RawMap, { designation }: Parent): Fields {
  const [part, ...deeper] = listOf(fields['dependent']).map((item) =>
    typeof item === 'string' ? { title: item } : (item as RawMap),
  );
  const title = textIn(fields['title']);
  const isRepeated = title !== undefined && title === set['title'];
  const isOwn = title !== undefined && !isRepeated && title !== designation && !numberedLevels(title);
  const worded =
    (isRepeated ? textIn(part?.['label']) : undefined) ?? designation ?? (isOwn || isRepeated ? undefined : title);
  const levels = LEVELS.some((key) => key in fields) ? pick(fields, LEVELS) : worded ? designationOf(worded) : {};
  if (isOwn || !part) return { ...levels, ...fields, title: isOwn ? title : undefined };
  const rest = omit(fields, ['title', 'dependent']);
  if (isRepeated) return { ...levels, ...omit(part, ['label']), dependent: deeper, ...rest };
  // `Т. 2, кн. 4: Title` is a designation of two levels and a title.
  const inner = numberedLevels(textIn(part['label']) ?? '');
  if (inner && deeper.length === 0) return { ...levels, ...inner, ...omit(part, ['label']), ...rest };
  const volumes = [part, ...deeper].map(({ label, ...own }) => ({
    ...(typeof label === 'string' && designationOf(label)),
    ...own,
  }));
  return { ...levels, ...rest, volumes };
}

/** A volume whose set is not at hand goes under the set's title, as one volume of it. */
function underSetTitle(fields: Fields, parent: Parent): Fields {
  if (!parent.fields['title']) return fields;
  const { title, ...own } = compact(asVolume(fields, parent.fields, parent));
  const set = parent.fields;
  const texts = (from: RawMap, ...keys: string[]): string[] =>
    keys.flatMap((key) => listOf(from[key]).flatMap((raw) => textIn(raw) ?? []));
  // What the volume says after its title must not displace what the set says after its own.
  const [subtitles, ownSubtitles] = [texts(set, 'subtitle'), texts(own, 'subtitle')];
  const [stated, ownStated] = [texts(set, 'byline', 'responsibility'), texts(own, 'byline', 'responsibility')];
  const isFolded = subtitles.length > 0 && title !== undefined;
  const isSaid = (statement: string): boolean => ownStated.some((other) => other.includes(statement));
  const isPlain = own['author'] !== undefined && own['byline'] === undefined;
  return {
    ...omit(set, ['isbn', 'pages', 'extent']),
    ...own,
    title: set['title'],
    subtitle: isFolded ? subtitles : [...subtitles, ...ownSubtitles],
    ...(stated.length > 0 &&
      ownStated.length > 0 &&
      !isPlain && {
        byline: (own['author'] ?? set['author']) ? false : undefined,
        responsibility: [...stated.filter((statement) => !isSaid(statement)), ...ownStated],
      }),
    volumeTitle: isFolded ? [textIn(title), ...ownSubtitles].join(' : ') : title,
  };
}

/** An article takes its year and pages to the host, which the host's own record fills in where the link is brief. */
function withHosts(fields: Fields, hosts: readonly RawMap[]): Fields {
  const [first, ...others] = hosts;
  if (!first) return fields;
  const located = ['year', 'pages'].filter((key) => first[key] === undefined || first[key] === fields[key]);
  const moved = located.filter((key) => (key === 'year' ? !first['date'] : /\p{Pd}/u.test(textIn(fields[key]) ?? '')));
  return { ...omit(fields, moved), in: [{ ...first, ...pick(fields, moved) }, ...others] };
}

const collator = new Intl.Collator('en', { numeric: true });

const orderKey = (volume: RawMap): string =>
  [...DESIGNATIONS, 'year', 'label'].map((key) => textIn(volume[key])?.replace(/^\D+(?=\d)/, '') ?? '').join(' ');

/** Puts volumes under their sets and completes hosts, among all the records read together. */
export function joinLevels<T extends { readonly mapped: Mapped; readonly fields: Fields }>(
  records: readonly T[],
): Joined<T>[] {
  const key = (id: string): string => id.replace(/\s/g, '');
  const byId = new Map<string, T>();
  for (const record of records.toReversed()) {
    for (const id of record.mapped.ids) if (/[^)]$/.test(key(id))) byId.set(key(id), record);
  }
  const find = ({ ids }: Parent, own: T): T | undefined =>
    ids.map((id) => byId.get(key(id))).find((record) => record && record !== own && !record.fields['draft']);
  const linkToSet = (record: T): Parent | undefined => record.mapped.parents.find(({ kind }) => kind === 'set');
  const above = (record: T): T | undefined => {
    const link = linkToSet(record);
    return link && find(link, record);
  };
  // Links that run in a circle or implausibly deep are not followed.
  const endsInTop = (record: T | undefined, depth = 0): boolean =>
    !record || (depth < DEEPEST && endsInTop(above(record), depth + 1));

  const volumesOf = groupBy(records, (record) =>
    endsInTop(record) && !record.fields['draft'] ? above(record) : undefined,
  );

  function join(record: T): Joined<T> {
    const hosts = record.mapped.parents.flatMap((parent) => {
      if (parent.kind !== 'host') return [];
      const found = find(parent, record)?.fields ?? {};
      const keys = found['type'] === 'serial' ? ['title', 'dependent', 'issn'] : [...HOST_FIELDS, 'year'];
      return [{ ...pick(found, keys), ...compact(parent.fields) }];
    });
    const named = hosts.filter((host) => host['title']);
    const fields = { ...withHosts(record.fields, named) };
    if (named.length < hosts.length) {
      fields['doubt'] = [
        ...listOf(fields['doubt']),
        'the record links to a host that it does not name and that is not in the file',
      ];
    }
    const below = (volumesOf.get(record) ?? []).map(join);
    const volumes = below.map((volume) => {
      const link = linkToSet(volume.record) as Parent;
      const { shelfmark, extra, ...own } = omit(asVolume(volume.fields, fields, link), GATHERED);
      const isSame = (name: string): boolean => isDeepStrictEqual(own[name], fields[name]);
      // A volume with a publisher of its own keeps the place too.
      const repeated = INHERITED.filter(
        (name) => isSame(name) && (name !== 'place' || !own['publisher'] || isSame('publisher')),
      );
      for (const name of GATHERED) fields[name] = distinct([...listOf(fields[name]), ...listOf(volume.fields[name])]);
      fields['shelfmark'] ??= shelfmark;
      return { ...omit(own, repeated), extra };
    });
    if (volumes.length > 0) fields['volumes'] = volumes.sort((a, b) => collator.compare(orderKey(a), orderKey(b)));
    return {
      record,
      fields,
      summary: distinct([...record.mapped.summary, ...below.flatMap(({ summary }) => summary)]),
      members: [record, ...below.flatMap(({ members }) => members)],
    };
  }

  return (volumesOf.get(undefined) ?? []).map(join).map((joined) => {
    const link = linkToSet(joined.record);
    return link ? { ...joined, fields: underSetTitle(joined.fields, link) } : joined;
  });
}
