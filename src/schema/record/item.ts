import {
  DESIGNATIONS,
  ITEM_TYPES,
  ORDERED,
  type Level,
  type AccessFields,
  type Host,
  type Item,
} from '../../model/record/index.js';
import type { Dictionary } from '../../model/settings/index.js';
import {
  anyFields,
  asField,
  convert,
  flag,
  language,
  lines,
  list,
  map,
  oneOf,
  path,
  paths,
  shared,
  text,
  type Fields,
  type Reading,
  type Shape,
} from '../index.js';
import { enclosureFields } from '../attachment.js';
import { annotationShape, byLanguage } from './annotation.js';
import { areaFields } from './areas.js';
import { levelFields } from './levels.js';
import { nameFields, persons } from './names.js';
import { noteFields } from './notes.js';
import { withStatedRoles } from './person-list.js';
import { technicalFields } from './technical.js';

interface HostShorthand {
  readonly journal?: string;
  readonly newspaper?: string;
}

export const LOCATING = ['year', 'date', ...DESIGNATIONS, 'label', 'pages', 'columns'] as const;

/** Turns `journal` or `newspaper` into a host, and moves the fields that locate the article into it. */
function expandHost<T extends Item>(item: T & HostShorthand, reading: Reading): T | undefined {
  const title = item.journal ?? item.newspaper;
  if (title === undefined) return item;
  const given = (['journal', 'newspaper', 'in'] as const).filter((key) => item[key] !== undefined);
  if (given.length > 1) {
    return reading.fail(
      {
        code: 'two-hosts',
        message: `"${given.join('" and "')}" cannot be used together`,
        remedy: 'To give several hosts, list them all under "in".',
      },
      given[0] ?? 'in',
    );
  }
  const host: Record<string, unknown> = { type: given[0], title };
  const article: Record<string, unknown> = { in: [host] };
  for (const [key, value] of Object.entries(item)) {
    if (key !== given[0]) ((LOCATING as readonly string[]).includes(key) ? host : article)[key] = value;
  }
  return article as T;
}

const advice = 'Put fields of your own under "extra".';

/** A record's shape from its fields; `short` reads one that is typed as plain text. */
function record<T extends Item>(fields: Fields<T & HostShorthand>, short?: Shape<T>): Shape<T> {
  return convert(map<T & HostShorthand>(fields, { advice, short }), (item, reading) =>
    expandHost(withStatedRoles(item), reading),
  );
}

const titled: Shape<Item> = shared('item', 'a partial entry', () => record<Item>(itemFields, asField('title', text)));

const level: Shape<Level> = shared('level', 'a partial entry', () =>
  record<Level>(
    { ...itemFields, annotation: [lines, 'The annotation in Markdown.'], shelfmark: accessFields.shelfmark },
    asField('title', text),
  ),
);

const linked: Shape<Item> = shared('linkedItem', "an entry, or an entry's id", () =>
  record<Item>(itemFields, asField('entry', text)),
);

const host: Shape<Host> = shared('host', 'a host', () => record<Host>(hostFields, asField('title', text)));

const identityFields = {
  type: [oneOf(ITEM_TYPES), 'The kind of item. Default: `article` when there is a host, otherwise `book`.'],
  lang: [language, "The language of the description. Default: by the title's script."],
  genre: [text, 'What kind of work it is, such as `повесть`, for the notes that a review or a sequel makes on it.'],
  order: [
    list(oneOf(ORDERED)),
    'Fields whose statements or notes change places, in the order in which they should print.',
  ],
  unseen: [flag, 'Not examined de visu; the entry is starred.'],
  entry: [text, 'In a review or abstract, the id of the entry that it stands for.'],
  extra: [anyFields, 'Fields of your own, passed to templates untouched.'],
} as const;

const shorthandFields: Fields<HostShorthand> = {
  journal: [text, "Short for `in` a journal. The entry's own year, designation and pages locate the article."],
  newspaper: [text, 'Short for `in` a newspaper.'],
};

const notes = noteFields(titled, host);
const levels = { ...levelFields({ titled, level, linked, host }), ...shorthandFields };

const itemFields: Fields<Item & HostShorthand> = {
  ...identityFields,
  ...nameFields,
  ...areaFields,
  ...notes,
  ...technicalFields,
  ...levels,
};

const hostOnlyFields = {
  section: [text, "The part of the host, such as a newspaper's column."],
  instalments: [list(host), 'The location of each instalment.'],
  source: [text, 'The id of a shared source or another entry, which supplies the other fields.'],
} as const;

const hostFields: Fields<Host & HostShorthand> = { ...itemFields, ...hostOnlyFields };

const accessFields: Fields<AccessFields & { annotation?: string | Dictionary }> = {
  id: [text, "A stable name for links and the entry's address. Default: the file name."],
  formerIds: [list(text), 'Ids of entries that were merged into this one. Their addresses on the site lead here.'],
  differsFrom: [list(text), 'Ids of entries that look like this one but are not duplicates of it.'],
  amends: [text, 'The id of a record in an exported file, which these fields add to or correct.'],
  without: [list(text), 'With `amends`, the fields to take away from that record.'],
  draft: [flag, 'Leaves the entry out of the build.'],
  section: [path, "The path of headings. Default: the entry's folder, or the Markdown heading above it."],
  alsoIn: [list(path), 'Other sections, which get a "see also" reference.'],
  seeAlso: [list(text), 'Ids of related entries.'],
  about: [persons, 'Persons written about.'],
  subjects: [paths, 'Terms for the subject index.'],
  localities: [paths, 'Terms for the index of localities.'],
  sortAs: [text, 'The form to file the entry under.'],
  shelfmark: [text, 'The shelf mark, for catalogue cards.'],
  classes: [list(text), 'Class numbers, for catalogue cards.'],
  accessions: [list(text), 'Accession numbers, for catalogue cards.'],
  gather: [flag, 'Makes this the record of a series, which lists every entry whose `series` has its title.'],
  annotation: [
    annotationShape,
    'The annotation in Markdown, for YAML lists and spreadsheets. It may be given by language.',
  ],
  annotations: [byLanguage, 'The annotation in further languages, where `annotation` gives the main one.'],
  ...enclosureFields,
  verbatim: [lines, 'A finished description, printed in place of the one that the style would make.'],
  doubt: [list(text), 'Why the entry needs a second look. `check` lists it until the field is removed.'],
};

/** An entry as typed, before its defaults are filled in. */
export type EntryFields = Item & AccessFields & { readonly annotation?: string | Dictionary };

export const entryShape: Shape<EntryFields> = record<EntryFields>({ ...itemFields, ...accessFields });

export const sourceShape = map<Host & HostShorthand & { id: string }>(
  { ...hostFields, id: [text, 'The name by which entries cite this source.'] },
  { advice, required: ['id'] },
);

/** The fields by topic, for the field reference. */
export const fieldTopics = {
  Identity: identityFields,
  'Names and heading': nameFields,
  Description: areaFields,
  Notes: notes,
  'Theses, standards and patents': technicalFields,
  'Parts, hosts and attached records': levels,
  'Only in a host': hostOnlyFields,
  'Arrangement and access': accessFields,
};
