import {
  named,
  type Edition,
  type Entry,
  type Host,
  type Item,
  type StandardNumber,
} from '../../model/record/index.js';
import { isoDate } from '../../text/date.js';
import { richOfField, richOfProse } from '../../text/rich-text.js';
import { readSeason } from '../../text/season.js';
import { joined } from '../common/text.js';
import type { FlatRecord } from './record.js';

const rich = (text: string | undefined): string | undefined => text && richOfField(text);

const richList = (texts: readonly (string | undefined)[] | undefined): string[] | undefined => {
  const present = texts?.filter((text) => text !== undefined);
  return present?.length ? present.map(richOfField) : undefined;
};

/** Section titles and further works have no field elsewhere, so they stay in the title as ISBD would print them. */
function fullTitle({ title, dependent = [], works = [] }: Pick<Item, 'title' | 'dependent' | 'works'>): string {
  if (dependent.length + works.length === 0) return richOfField(title ?? '');
  const sections = dependent.map((section) => joined(', ', section.label, section.title));
  const own = joined('. ', title, ...sections);
  return richOfField([own, ...works.map((work) => work.title)].join(' ; '));
}

function titleOf(entry: Entry): string {
  const reviewed = (entry.reviewOf ?? entry.abstractOf)?.title;
  return fullTitle(entry) || richOfField(entry.verbatim?.replace(/\s+/g, ' ') ?? (reviewed ? `[${reviewed}]` : ''));
}

const numbers = (all: readonly StandardNumber[] | undefined): string[] | undefined =>
  all && richList(all.map(({ number }) => number));

const editionText = ({ text, number, note }: Edition): string => text ?? joined(', ', number, note);

/** The number in an extent such as `5 vols.` */
export const volumeCount = ({ extent = '' }: Item): string | undefined =>
  /^(\d+) (?:vols?\.|v\.|Bde\.|т\.|ტ\.)$/.exec(extent)?.[1];

function hostTypeOf(host: Host): FlatRecord['hostType'] {
  if (host.type) return host.type;
  return host.place || host.publisher || host.imprint ? 'book' : host.date && !host.volume ? 'newspaper' : 'journal';
}

/** An entry as reference managers see it. Of several hosts, series or instalments they can hold only the first. */
export function flatten(entry: Entry): FlatRecord {
  const host = entry.in?.[0];
  // Where the item stands and who published it: the host says so first, then its first instalment, then the entry.
  const where: Item = host ? Object.assign({}, entry, host.instalments?.[0], host) : entry;
  const { date, accessed, edition } = where;
  const season = date && readSeason(date.text);
  const series = where.series?.[0];
  const places = where.place ?? where.imprint?.flatMap(({ place = [] }) => place);
  const publishers = where.publisher ?? where.imprint?.flatMap(({ publisher = [] }) => publisher);
  return {
    id: entry.id,
    type: entry.type,
    lang: entry.lang,
    title: titleOf(entry) || undefined,
    subtitle: richList(entry.subtitle),
    hostType: host && hostTypeOf(host),
    hostTitle: (host && fullTitle(host)) || undefined,
    hostSubtitle: richList(host?.subtitle),
    hostAuthor: host?.author,
    hostSection: rich(host?.section),
    volumeTitle: rich(where.volumeTitle),
    originalTitle: rich(entry.originalTitle),
    translatedTitle: rich(entry.translatedTitle),
    responsibility: richList(entry.responsibility),
    sponsor: richList(entry.sponsor),
    material: entry.material,
    edition: edition && editionText(edition),
    scale: entry.scale,
    place:
      places && richList(named(places).map(({ name, qualifier }) => (qualifier ? `${name} (${qualifier})` : name))),
    publisher: publishers && richList(named(publishers).map(({ name }) => name)),
    year:
      where.year ??
      where.imprint?.find(({ year }) => year)?.year ??
      season?.year ??
      (date?.year?.toString() || date?.text),
    date: date?.month || season ? date && isoDate(date) : undefined,
    volume: where.volume ?? where.label,
    book: where.book,
    part: where.part,
    fascicle: where.fascicle,
    issue: where.issue,
    pages: where.pages,
    columns: where.columns,
    extent: entry.extent,
    volumeCount: volumeCount(entry),
    size: entry.size,
    series: (series && fullTitle(series)) || undefined,
    seriesNumber: series?.number,
    number: entry.standard?.designation ?? entry.patent?.number,
    thesis: entry.thesis,
    patent: entry.patent,
    isbn: numbers(where.isbn),
    issn: numbers(where.issn),
    ismn: numbers(where.ismn),
    doi: entry.doi ?? host?.doi,
    url: entry.url ?? host?.url,
    accessed: accessed && isoDate(accessed),
    notes: richList(entry.notes),
    subjects: richList(entry.subjects?.map((steps) => steps.join(' / '))),
    shelfmark: entry.shelfmark,
    sortAs: entry.sortAs,
    annotation: richOfProse(entry.annotation) || undefined,
    author:
      entry.author ??
      entry.patent?.inventor ??
      entry.body?.map(({ units }) => ({ name: units.map(({ name }) => name).join('. ') })),
    editor: host?.editor ?? entry.editor,
    foreword: entry.foreword,
    compiler: entry.compiler,
    translator: entry.translator,
    illustrator: entry.illustrator,
    composer: entry.composer,
    performer: entry.performer,
    supervisor: entry.supervisor,
    contributor: entry.contributor,
    editorialBoard: entry.editorialBoard,
    collaborator: entry.collaborator,
  };
}

/** For an export. `extra` may be private, and is therefore left out of what a site offers. */
export const flattenWithExtra = (entry: Entry): FlatRecord => ({ ...flatten(entry), extra: entry.extra });

/** For formats with one title field. The spaced colon of ISBD tells a subtitle from a colon inside the title. */
export const withSubtitle = (title: string | undefined, subtitle: readonly string[] = []): string | undefined =>
  title && [title, ...subtitle].join(' : ');

/** The kind of a thesis in the words that reference managers print. */
export function thesisGenre({ thesis }: FlatRecord): string | undefined {
  if (!thesis?.degree && !thesis?.abstract) return undefined;
  const { degree, abstract } = thesis;
  const kind = degree === 'candidate' ? 'Candidate thesis' : degree === 'doctor' ? 'Doctoral thesis' : degree;
  return abstract ? `${kind ?? 'Thesis'} (abstract)` : kind;
}

/** The first and last year of `1958-1959` or `1967-`. */
export const yearEnds = (year: string): string[] | undefined => /^(\d{4}) ?\p{Pd} ?(\d{4}|)$/u.exec(year)?.slice(1);
