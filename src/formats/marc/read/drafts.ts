import { startOf, type Diagnostic } from '../../../model/diagnostic.js';
import { ROLES, type Raw, type RawMap } from '../../../model/record/index.js';
import { isMap, Reading } from '../../../schema/index.js';
import { entryShape } from '../../../schema/record/item.js';
import { byCodePoint } from '../../../text/collect.js';
import { escapeMarkdown } from '../../../text/markdown-escape.js';
import { listOf, omit, unlessEmpty, UNTITLED, type Fields } from '../../common/fields.js';
import type { Draft } from '../../format.js';
import { OWN_SOURCE, type Rider } from '../rider.js';
import { joinLevels, type Joined } from './levels.js';
import type { Mapped } from './mapped.js';
import { mapMarc21 } from './marc21.js';
import { flavourOf, isGarbled, MarcFields, peek, type MarcRecord } from './record.js';
import { ridersIn, withRiders } from './riders.js';
import { pairScripts } from './scripts.js';
import { mapUnimarc } from './unimarc.js';
import { unprintedIn } from './unprinted.js';
import { compact } from './values.js';

export interface FiledRecord extends MarcRecord {
  readonly file: string;
}

interface ReadRecord {
  readonly source: FiledRecord;
  readonly mapped: Mapped;
  readonly fields: Fields;
  readonly riders: readonly Rider[];
  readonly unprinted: readonly string[];
}

const MAPPINGS = { marc21: mapMarc21, unimarc: mapUnimarc };

// Leader/06 of authority, holdings, classification and community records.
const NOT_BIBLIOGRAPHIC = /[quvwxyz]/;

function doubtsAbout({ leader, fields, faults, guessedEncoding }: MarcRecord): string[] {
  const garbled = fields.filter(isGarbled);
  return [
    ...faults.map((fault) => `the record ${fault}`),
    garbled.length > 0
      ? `characters that could not be read show as \ufffd, from field ${[...new Set(garbled.map(({ tag }) => tag))].join(', ')}`
      : '',
    fields.some(({ subfields }) => subfields.some(({ code }) => code === '?')) ? 'a subfield has no code' : '',
    guessedEncoding ? `the encoding was guessed to be ${guessedEncoding}` : '',
    leader[5] === 'd' ? 'the catalogue marks the record as deleted' : '',
  ];
}

const WORDED_ROLES = ROLES.filter((role) => role !== 'author' && role !== 'contributor');

/** A catalogue transcribes its statements of responsibility from the item, so the style must not make up others. */
function stated(fields: Fields, { isUntranscribed }: MarcRecord): Fields {
  if (isUntranscribed && listOf(fields['dependent']).length === 0) return { ...fields, byline: undefined };
  return WORDED_ROLES.some((role) => listOf(fields[role]).length > 0) ? { ...fields, printRoles: false } : fields;
}

function readRecord(source: FiledRecord): ReadRecord {
  const { leader } = source;
  const flavour = flavourOf(source.fields);
  const scripts = pairScripts(source.fields, flavour);
  const fields = new MarcFields(scripts.fields);
  const isForeign = NOT_BIBLIOGRAPHIC.test(leader.charAt(6)) && !fields.first(flavour === 'marc21' ? '245' : '210');
  const isOwn = peek(fields.first('003')) === OWN_SOURCE;
  const mapped: Mapped = isForeign
    ? { fields: {}, ids: [], parents: [], summary: [] }
    : MAPPINGS[flavour]({ leader, fields, romanised: scripts.romanised, isOwn, hasStops: source.hasStops });
  const riders = ridersIn(fields, source.fields);
  const [id] = isOwn ? ['001', '003', '008'].map((tag) => fields.one(fields.first(tag), '')) : [];
  const rest = fields.rest([...scripts.fields, ...scripts.romanised.values()]).sort(byTag);
  const own = compact(isOwn ? mapped.fields : stated(mapped.fields, source));
  const { aside } = source;
  const extra = {
    ...(rest.length > 0 && { [flavour]: rest }),
    ...(aside?.lines.length && { [aside.format]: aside.lines }),
  };
  const isEmpty = Object.keys(own).length === 0 && mapped.parents.length === 0 && riders.length === 0;
  const why = isForeign ? 'this is not a bibliographic record' : 'nothing of a description could be read in the record';
  const doubt = [...doubtsAbout(source), isEmpty ? `${why}, so it is left out of the build` : ''];
  return {
    source,
    mapped,
    riders,
    unprinted: [...unprintedIn(fields, flavour), ...(aside?.unprinted ?? [])],
    fields: compact({
      id,
      ...(isEmpty ? { title: `[Record ${source.number}]`, draft: true } : own),
      doubt,
      extra: unlessEmpty(extra),
    }),
  };
}

const byTag = (a: string, b: string): number => byCodePoint(a.slice(0, 3), b.slice(0, 3));

// A paragraph of this length is within the limits on Markdown, whatever its marks.
const PARAGRAPH = /[^]{1,3500}(?= |$)|[^]{1,3500}/g;

const markdownOf = (summary: readonly string[]): string =>
  summary
    .flatMap((text) => text.match(PARAGRAPH) ?? [])
    .map((text) => escapeMarkdown(text.trim()))
    .join('\n\n');

function problemsWith(fields: RawMap): Diagnostic[] {
  const found: Diagnostic[] = [];
  entryShape.read(fields, new Reading(startOf(''), found));
  return found.filter(({ severity }) => severity === 'error');
}

/** Moves whatever the entry format would refuse under `extra`, so that no record can stop a build. */
function accepted(fields: Fields): Fields {
  if (problemsWith(fields).length === 0) return fields;
  const refused = Object.entries(fields).filter(([key, value]) => problemsWith({ [key]: value }).length > 0);
  const keys = refused.map(([key]) => key);
  const { doubt, extra, ...rest } = omit(fields, keys);
  return {
    ...rest,
    doubt: [...listOf(doubt), ...keys.map((key) => `"${key}" could not be read, and is kept under "extra"`)],
    extra: { ...(isMap(extra) && extra), ...Object.fromEntries(refused) },
  };
}

/** The MARC fields that an entry keeps may be partly in a rider and partly in the record. */
function mergedExtra(own: Raw, ridden: Raw): Raw {
  if (!isMap(own) || !isMap(ridden) || own === ridden) return ridden;
  const lines = [...listOf(ridden['marc21']), ...listOf(own['marc21'])].filter((line) => typeof line === 'string');
  return { ...own, ...ridden, ...(lines.length > 0 && { marc21: lines.sort(byTag) }) };
}

/** Field 001, after the code of the catalogue that gave it. */
function controlNumber({ fields }: MarcRecord): string | undefined {
  const [number, catalogue] = ['001', '003'].map((tag) => peek(fields.find((field) => field.tag === tag))?.trim());
  // In UNIMARC, field 003 is an address.
  return number && catalogue && !catalogue.includes('/') ? `(${catalogue})${number}` : number || undefined;
}

function draftOf({ record, fields, summary, members }: Joined<ReadRecord>): Draft {
  const own = compact({ ...fields, annotation: markdownOf(summary) });
  const { doubt, extra, ...described } = accepted(withRiders(own, record.riders));
  const isTitled = ['title', 'reviewOf', 'abstractOf', 'verbatim'].some((key) => described[key]);
  const closing = compact({
    doubt: [...listOf(doubt), isTitled ? '' : UNTITLED.doubt],
    extra: mergedExtra(own['extra'], extra),
  });
  const { file, line } = record.source;
  return {
    fields: { ...described, ...(!isTitled && { title: UNTITLED.title }), ...closing },
    file,
    line,
    records: members.length,
    unprinted: members.flatMap(({ unprinted }) => unprinted),
    sourceId: controlNumber(record.source),
  };
}

/** Every record becomes an entry, or a volume inside one. */
export const draftsOf = (records: readonly FiledRecord[]): Draft[] => joinLevels(records.map(readRecord)).map(draftOf);
