import type { ParagraphKind } from '../../model/description.js';
import type { Part } from '../../model/part.js';
import type { Holding, Item, Level } from '../../model/record/index.js';
import { capitalise } from '../../text/case.js';
import { guessLanguage } from '../../text/script.js';
import { annotationTexts } from '../fields.js';
import { ledBy } from '../join.js';
import { capitalised, field } from '../text.js';
import { Areas, type Area } from './areas/area.js';
import { pagesIn } from './areas/location.js';
import { accompanying } from './areas/physical.js';
import { describeItem, headed } from './description.js';
import { headingOf } from './heading.js';
import { bracketed, designation, introduced, worded } from './phrases.js';
import type { Scope, Standing } from './scope.js';
import { asSet, withRunsCollapsed } from './sets.js';
import { namesStatement, typedStatements } from './statements.js';
import type { WordKey } from './words/index.js';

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
  return describeItem(own, scope, { lead: capitalised(designation(withRunsCollapsed(level), scope)) });
}

/** Georgian manual, ch. 20: a volume's line may shrink to its designation, with or without its number. */
function abridged(volume: Level, scope: Scope): Level {
  const detail = scope.options.volumeDetail;
  if (detail === 'full') return volume;
  const { volume: number, book, part, fascicle, issue, label, title, isbn, issn, ismn, volumes } = volume;
  const named = designation(volume, scope) ? { volume: number, book, part, fascicle, issue, label } : { title };
  return { ...named, volumes, ...(detail === 'isbn' && { isbn, issn, ismn }) };
}

/** A chapter or an article of a series is located, where a volume is measured. */
function partLine(part: Item, outer: Scope): Line {
  const scope = outer.within(part, 'level');
  const { pages, columns, ...rest } = part;
  if (part.in) return { kind: 'level', areas: levelAreas(part, scope) };
  return {
    kind: 'level',
    areas: new Areas(scope).append(levelAreas(rest, scope)).add('location', pagesIn({ pages, columns }, scope)).all,
  };
}

/** `2001, № 1—3 ; 2002, № 1—6` (GOST 7.1-2003, annex A) */
function holdingsLine(holdings: readonly Holding[], scope: Scope): Line {
  const runs = new Areas(scope);
  for (const holding of holdings) {
    const { text, year, title, note, covers, count, index, suspended, sponsor, within, original, author } = holding;
    const { added } = scope;
    const issues = scope.join([
      [', ', field(text && scope.range(text))],
      [', ', field(year && scope.range(year))],
      [' ', scope.enclosed(field(covers && scope.range(covers)))],
      [', ', designation(holding, scope)],
      [', ', count && worded(holding.volume ? added.issuesInVolume : added.issuesInYear, { count })],
      [', ', index && field(index === true ? added.annualIndex : index)],
      [', ', suspended && added.notPublished],
      [scope.marks.level, field(title)],
      ...ledBy(' / ', [
        ...namesStatement(author ?? [], 'author', scope),
        ...typedStatements(sponsor ? [sponsor] : [], scope),
      ]),
      [' ', scope.enclosed(field(within && `... ; ${scope.range(within)}`))],
      [' ', scope.enclosed(field(original && scope.range(original)))],
    ]);
    runs.append(new Areas(scope).add('location', issues).add('notes', field(note)).all, ' ; ');
  }
  return { kind: 'level', areas: runs.all };
}

const REMARKS = new Map<string, WordKey>([
  ['offprint', 'offprintRemark'],
  ['summary', 'summaryRemark'],
]);

/** `То же : remark. – 2-е изд. – М., 1970` */
function versionLine(version: Item, outer: Scope): Line {
  const scope = scopeOf(version, 'version', outer);
  const { title, subtitle = [] } = version;
  const keyword = REMARKS.get(version.remark ?? '');
  const remark = keyword ? outer.added[keyword] : version.remark;
  const same = outer.added.sameWork;
  if (title === undefined) {
    return {
      kind: 'attached',
      areas: describeItem({ ...version, title: same, subtitle: remark ? [remark, ...subtitle] : subtitle }, scope),
    };
  }
  const opening = new Areas(scope).add('title', scope.list(' : ', [same, field(remark)]));
  return { kind: 'attached', areas: opening.append(describeItem(version, scope)).all };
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
      ? new Areas(scope).append(describeItem(unpaged, scope, { heading })).add('location', pagesIn({ pages }, scope))
          .all
      : describeItem({ ...response, title }, scope, { heading });
  const [first, ...rest] = headed(heading, own, scope);
  const part = first && introduced(outer.added[`${kind}Line`], first.part);
  return { kind: 'attached', areas: first && part ? [{ ...first, part }, ...rest] : [] };
}

const noteLine = (note: Part | undefined, scope: Scope): Line => ({
  kind: 'level',
  areas: new Areas(scope).add('notes', note).all,
});

/** Everything that an item lists under its own description. */
export function linesUnder(item: Item, scope: Scope): Line[] {
  const { options } = scope;
  const lines: Line[] = [];
  const add = (line: Line, level: Level): void => {
    const inner = scope.within(level, 'level');
    lines.push(
      line,
      ...annotationTexts(level).map((text) => noteLine(field(text), inner)),
      ...linesUnder(level, inner),
    );
  };
  const addLevel = (level: Level): void =>
    add({ kind: 'level', areas: levelAreas(level, scope.within(level, 'level')) }, level);
  item.volumes?.forEach((volume) => addLevel(abridged(volume, scope)));
  if (item.holdings && options.volumes === 'full') lines.push(holdingsLine(item.holdings, scope));
  item.chapters?.forEach((chapter) => add(partLine(chapter, scope), chapter));
  item.articles?.forEach((article) => add(partLine(article, scope), article));
  item.supplements?.forEach(addLevel);
  if (options.accompanying === 'level' && scope.standing === 'entry' && !scope.omits('accompanying')) {
    item.accompanying?.forEach((one) => lines.push(noteLine(accompanying(one, scope), scope)));
  }
  item.versions?.forEach((typed) => {
    const version = asSet(typed, scope);
    lines.push(versionLine(version, scope), ...linesUnder(version, scopeOf(version, 'version', scope)));
  });
  item.reviews?.forEach((review) => lines.push(responseLine(review, 'review', scope)));
  item.abstracts?.forEach((abstract) => lines.push(responseLine(abstract, 'abstract', scope)));
  item.discussion?.forEach((response) => lines.push(responseLine(response, 'discussion', scope)));
  return lines;
}
