import { mapsIn, scalarText } from '../formats/common/fields.js';
import { draftOfFlat, type Drafted } from '../formats/flat/fields.js';
import { flatOfColumns } from '../formats/table/foreign-row.js';
import type { Raw, RawMap } from '../model/record/index.js';
import { isList } from '../schema/index.js';
import { groupBy } from '../text/collect.js';
import { lookup } from '../text/lookup.js';

/** The API names a field by the item's type. Zotero's own table, which we read already, has it under its base name. */
const BASE_NAMES = lookup({
  'bookTitle proceedingsTitle encyclopediaTitle dictionaryTitle websiteTitle blogTitle forumTitle programTitle':
    'publicationTitle',
  'university institution label studio distributor network company repository': 'publisher',
  repositoryLocation: 'place',
  'thesisType reportType websiteType postType letterType manuscriptType mapType presentationType genre': 'type',
  'reportNumber patentNumber billNumber docketNumber episodeNumber publicLawNumber documentNumber archiveID identifier':
    'number',
  'artworkMedium audioRecordingFormat videoRecordingFormat interviewMedium audioFileType format': 'medium',
  'caseName nameOfAct subject': 'title',
  'dateDecided dateEnacted issueDate': 'date',
  'reporterVolume codeVolume': 'volume',
  'firstPage codePages': 'pages',
  versionNumber: 'version',
  'artist cartographer programmer inventor presenter podcaster interviewee director creator': 'author',
});

const NOT_FIELDS = new Set('version creators tags collections relations deleted inPublications parentItem'.split(' '));

export const textOf = (raw: Raw): string => scalarText(raw).trim();

/** `abstractNote` as the table's `Abstract Note`, so that either way of importing gives the same entry. */
const headerOf = (field: string): string =>
  (BASE_NAMES.get(field) ?? field).replace(/(?<=[a-z])(?=[A-Z])/g, ' ').replace(/^./, (first) => first.toUpperCase());

const nameOf = ({ name, lastName, firstName }: RawMap): string =>
  textOf(name) || [textOf(lastName), textOf(firstName)].filter(Boolean).join(', ');

/** An item's `data` as a draft. Its first collection is its section, and the others refer to it. */
export function draftOfItem(data: RawMap, paths: ReadonlyMap<string, string>): Drafted {
  const roles = groupBy(mapsIn(data['creators']), ({ creatorType }) => headerOf(textOf(creatorType) || 'author'));
  const tags = groupBy(mapsIn(data['tags']), ({ type }) => (textOf(type) === '1' ? 'Automatic Tags' : 'Manual Tags'));
  const { fields, ...draft } = draftOfFlat(
    flatOfColumns([
      ...Object.entries(data).flatMap(([name, value]) =>
        NOT_FIELDS.has(name) ? [] : [[headerOf(name), textOf(value)] as const],
      ),
      ...[...roles].map(([role, people]) => [role, people.map(nameOf).filter(Boolean).join('; ')] as const),
      ...[...tags].map(([kind, all]) => [kind, all.map(({ tag }) => textOf(tag)).join('; ')] as const),
    ]),
  );
  const keys = isList(data['collections']) ? data['collections'].map(textOf) : [];
  const all = [...new Set(keys.flatMap((key) => paths.get(key) ?? []))].sort();
  const [section, ...alsoIn] = all.filter((path) => !all.some((other) => other.startsWith(`${path} / `)));
  return {
    ...draft,
    sourceId: textOf(data['key']),
    fields: { ...fields, ...(section && { section }), ...(alsoIn.length > 0 && { alsoIn }) },
  };
}

/** Each collection's path of titles, by its key. One in the trash takes those inside it along. */
export function pathsOf(collections: readonly RawMap[]): Map<string, string> {
  const byKey = new Map(collections.map((data) => [textOf(data['key']), data]));
  const pathOf = (data: RawMap, depth: number): string[] | undefined => {
    const parent = depth < collections.length ? byKey.get(textOf(data['parentCollection'])) : undefined;
    const above = parent ? pathOf(parent, depth + 1) : [];
    // A slash with a space beside it would part the title into two levels.
    return data['deleted'] ? undefined : above && [...above, textOf(data['name']).replace(/\s*\/\s*/g, '/')];
  };
  return new Map(
    [...byKey].flatMap(([key, data]) => {
      const path = pathOf(data, 0);
      return path ? [[key, path.filter(Boolean).join(' / ')]] : [];
    }),
  );
}
