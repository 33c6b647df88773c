import type { ParagraphKind } from '../../model/description.js';
import type { Holding, Item } from '../../model/record/index.js';
import { capitalise } from '../../text/case.js';
import { guessLanguage } from '../../text/script.js';
import { capitalised, field } from '../text.js';
import { after, areas, type Area } from './areas/area.js';
import { pagesArea } from './areas/location.js';
import { accompanying } from './areas/physical.js';
import { describeItem, headed } from './description.js';
import { headingOf } from './heading.js';
import { bracketed, designation, introduced } from './phrases.js';
import type { Scope, Standing } from './scope.js';
import { asSet } from './sets.js';

/** A description below the main one, which starts a paragraph. */
export interface Line {
  readonly kind: ParagraphKind;
  readonly areas: readonly Area[];
}

/** An item that is no part of the entry may be in another language, which its script shows. */
function scopeOf(item: Item, standing: Standing, outer: Scope): Scope {
  const words = item.title ?? item.in?.[0]?.title ?? item.place?.[0]?.name ?? '';
  return outer.within({ lang: item.lang ?? guessLanguage(words, outer.lang) }, standing);
}

/** `Vol. 1: Title / statements. – year. – extent` */
function levelAreas(level: Item, scope: Scope): Area[] {
  const { volume, book, part, fascicle, issue, label, volumeTitle, ...rest } = level;
  const own = level.title === undefined ? { ...rest, title: volumeTitle } : { ...rest, volumeTitle };
  const lead = capitalised(designation(level, scope));
  return describeItem(own, scope, lead ? { lead: [scope.marks.level, lead] } : {});
}

/** Georgian manual, ch. 20: a volume's line may shrink to its designation, with or without its number. */
function abridged(volume: Item, scope: Scope): Item {
  const detail = scope.options.volumeDetail;
  if (detail === 'full') return volume;
  const { volume: number, book, part, fascicle, issue, label, title, isbn, issn, ismn, volumes } = volume;
  const named = designation(volume, scope) ? { volume: number, book, part, fascicle, issue, label } : { title };
  return { ...named, volumes, ...(detail === 'isbn' && { isbn, issn, ismn }) };
}

function levelLines(levels: readonly Item[] | undefined, outer: Scope): Line[] {
  return (levels ?? []).flatMap((level) => {
    const scope = outer.within(level, 'level');
    return [{ kind: 'level', areas: levelAreas(level, scope) }, ...linesUnder(level, scope)];
  });
}

/** A chapter or an article of a series is located, where a volume is measured. */
function partLine(part: Item, outer: Scope): Line {
  const scope = outer.within(part, 'level');
  const { pages, columns, ...rest } = part;
  const found = part.in
    ? levelAreas(part, scope)
    : [...levelAreas(rest, scope), ...pagesArea({ pages, columns }, scope)];
  return { kind: 'level', areas: found };
}

/** `2001, № 1—3 ; 2002, № 1—6` (GOST 7.1-2003, annex A) */
function holdingsLine(holdings: readonly Holding[], scope: Scope): Line {
  const runs = holdings.flatMap((holding) => {
    const { text, year, title, note } = holding;
    const issues = scope.join([
      [', ', field(text && scope.range(text))],
      [', ', field(year && scope.range(year))],
      [', ', designation(holding, scope)],
      [scope.marks.level, field(title)],
    ]);
    return after(' ; ', [...areas('location', scope, issues), ...areas('notes', scope, field(note))]);
  });
  return { kind: 'level', areas: runs };
}

/** `То же : remark. – 2-е изд. – М., 1970` */
function versionLine(version: Item, outer: Scope): Line {
  const scope = scopeOf(version, 'version', outer);
  const { remark, title, subtitle = [] } = version;
  const same = outer.added.sameWork;
  if (title === undefined) {
    return {
      kind: 'attached',
      areas: describeItem({ ...version, title: same, subtitle: remark ? [remark, ...subtitle] : subtitle }, scope),
    };
  }
  return {
    kind: 'attached',
    areas: [...areas('title', scope, scope.list(' : ', [same, field(remark)])), ...describeItem(version, scope)],
  };
}

/** The title that a review or an abstract is given when it has none (GOST 7.1-2003, 7.7). */
export const untitled = (kind: 'review' | 'abstract', { own }: Scope): string =>
  bracketed(capitalise(kind === 'review' ? own.untitledReview : own.untitledAbstract));

/** `Рец.: Heading. Title // host` */
export function responseLine(response: Item, kind: 'review' | 'abstract' | 'discussion', outer: Scope): Line {
  const scope = scopeOf(response, 'review', outer);
  const heading = headingOf(response, scope);
  const title = response.title ?? (kind === 'discussion' ? undefined : untitled(kind, scope));
  const { pages, ...unpaged } = response;
  const own =
    kind === 'discussion' && !response.in
      ? [...describeItem(unpaged, scope, { heading }), ...pagesArea({ pages }, scope)]
      : describeItem({ ...response, title }, scope, { heading });
  const [first, ...rest] = headed(heading, own);
  const part = first && introduced(outer.added[`${kind}Line`], first.part);
  return { kind: 'attached', areas: first && part ? [{ ...first, part }, ...rest] : [] };
}

/** Everything that an item lists under its own description. */
export function linesUnder(item: Item, scope: Scope): Line[] {
  const {
    volumes,
    holdings,
    chapters = [],
    articles = [],
    versions = [],
    reviews = [],
    abstracts = [],
    discussion = [],
  } = item;
  const companions =
    scope.options.accompanying === 'level' && scope.standing === 'entry' && !scope.omits('accompanying')
      ? (item.accompanying ?? [])
      : [];
  const withLines = (inner: Item, line: Line): Line[] => [
    line,
    ...linesUnder(asSet(inner, scope), scope.within(inner, 'version')),
  ];
  return [
    ...levelLines(
      volumes?.map((volume) => abridged(volume, scope)),
      scope,
    ),
    ...(holdings && scope.options.volumes === 'full' ? [holdingsLine(holdings, scope)] : []),
    ...[...chapters, ...articles].map((part) => partLine(part, scope)),
    ...levelLines(item.supplements, scope),
    ...companions.map((one): Line => ({ kind: 'level', areas: areas('notes', scope, accompanying(one, scope)) })),
    ...versions.flatMap((version) => withLines(version, versionLine(asSet(version, scope), scope))),
    ...reviews.map((review) => responseLine(review, 'review', scope)),
    ...abstracts.map((abstract) => responseLine(abstract, 'abstract', scope)),
    ...discussion.map((response) => responseLine(response, 'discussion', scope)),
  ];
}
