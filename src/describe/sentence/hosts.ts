import { span, type Part } from '../../model/part.js';
import { isSerial, type Host, type Item } from '../../model/record/index.js';
import { fill } from '../../words/table.js';
import { areFew } from '../fields.js';
import { dayAndMonth, monthName } from '../terms/index.js';
import { designation, isDesignated, LEVELS, levels, yearsOf } from './designation.js';
import { illustrated, located } from './extent.js';
import { imprint, publishers } from './imprint.js';
import { areSamePersons, identities, invertedNames } from './names.js';
import type { Scope } from './scope.js';
import { commas, labelled, list, opening, sentences, tagged, words, type Piece } from './signs.js';
import { dependentTitles, editionStatements, responsibility, statements, subtitles } from './title.js';

function isPeriodical(host: Host, scope: Scope): boolean {
  if (host.type === 'proceedings') return scope.profile.isContinuing(host);
  if (host.type && host.type !== 'electronic') return isSerial(host);
  return (
    !(host.author ?? host.edition ?? host.isbn) &&
    Boolean(host.issue ?? !(host.place ?? host.publisher ?? host.imprint))
  );
}

/** A periodical's name in quotation marks, or in italics where the typeface sets it off. */
export function periodicalName(name: string, scope: Scope): Part {
  return scope.options.hostQuotes ? scope.quoted(name) : span('emphasis', scope.bare(name));
}

/** `24 апр.`, or the date as typed when its parts cannot be told. */
export function dayOf({ date, year }: Host, scope: Scope): Piece {
  if (!date || (date.year !== undefined && date.month === undefined)) return undefined;
  return dayAndMonth(date, scope.terms) ?? ((date.year !== undefined || year !== undefined) && scope.text(date.text));
}

/** `веч. вып.`: the edition of a newspaper (1970 rules, § 104д). */
export const issueEdition = ({ edition }: Host, scope: Scope): Piece =>
  edition && (scope.words(edition.text) ?? commas(...editionStatements(edition, scope)));

/** The year of one issue, unless the list has given it. */
export const yearOfIssue = (host: Host, scope: Scope): Piece =>
  !scope.surroundings.yearUnderstood && scope.range(yearsOf(host));

const LOCATING = ['year', 'date', ...LEVELS, 'series', 'section', 'pages', 'leaves', 'columns'] as const;

/** Each place where the article stands. The year and volume are given only when they change (1970 rules, § 106). */
function instalmentsOf(host: Host): Host[] {
  if (!host.instalments) return [host];
  const common = Object.fromEntries(LOCATING.map((key) => [key, host[key]])) as Host;
  const isLocation = Boolean(host.pages ?? host.columns ?? (host.issue && host.instalments[0]?.issue));
  const all = isLocation ? [common, ...host.instalments] : host.instalments;
  const known: { year?: string; volume?: string } = {};
  return all.map((typed, index) => {
    const own = index === 0 ? { ...host, ...typed } : typed;
    const [year, volume] = [yearsOf(own), own.volume];
    const changed = {
      ...own,
      year: year === known.year ? '' : year,
      volume: volume === known.volume ? undefined : volume,
    };
    known.year = year ?? known.year;
    known.volume = volume ?? known.volume;
    return changed;
  });
}

const isBareDate = (issue: Host): boolean =>
  issue.date?.day !== undefined && !isDesignated(issue) && !(issue.pages ?? issue.columns ?? issue.section);

/** Newspaper issues of one month that have only a date, as `29, 31 марта` (1970 rules, § 106.1). */
function withDaysGrouped(issues: Host[], scope: Scope): Host[] {
  if (issues.length < 2) return issues;
  const groups: Host[][] = [];
  for (const issue of issues) {
    const last = groups.at(-1)?.[0];
    const continues = last && !issue.year && [last, issue].every(isBareDate) && last.date?.month === issue.date?.month;
    if (continues) groups.at(-1)?.push(issue);
    else groups.push([issue]);
  }
  return groups.map(([first = {}, ...rest]) => {
    const month = rest.length > 0 && monthName(scope.terms.months, first.date?.month ?? 0);
    if (!month) return first;
    const day = [first, ...rest].map(({ date }) => date?.day).join(', ');
    return { ...first, year: first.year ?? '', date: { text: fill('{day} {month}', { day, month }) } };
  });
}

function periodicalPlaces(host: Host, scope: Scope): Part | undefined {
  const places = withDaysGrouped(instalmentsOf(host), scope).map((issue, index) =>
    commas(
      // The list can only have given the year in which the article began.
      scope.profile.issue(issue, index > 0 ? scope.beside({}) : scope),
      labelled(
        /^(?:отд|разд|განყ)/i.test(issue.section ?? '') ? '' : scope.noteTerms.hostSection,
        scope.text(issue.section),
      ),
      located(issue, scope),
    ),
  );
  return tagged('location', list('; ', places));
}

function bookPlaces(host: Host, scope: Scope): Part | undefined {
  const place = (own: Host): Piece => commas(scope.text(own.section), located(own, scope));
  const further = (host.instalments ?? []).map((own) =>
    commas(...levels(own, scope), scope.range(yearsOf(own)), place(own)),
  );
  return tagged('location', list('; ', [place(host), ...further]));
}

/** `В кн.: Authors. Title. Edition. Т. 1. Place, Year` */
function book(host: Host, item: Item, scope: Scope): Part | undefined {
  const isOwnWorks = host.type === 'works' && areSamePersons(host.author, item.author);
  const isEncyclopedia = host.type === 'encyclopedia';
  // `Ленинский сб., 24` (1970 rules, § 109)
  const isBareNumber = /^\d+$/.test(host.label ?? '');
  const title = statements(
    [
      areFew(host.author) && !isOwnWorks && invertedNames(host.author, scope),
      commas(scope.text(host.title), isBareNumber && host.label),
      ...dependentTitles(host.dependent, scope),
      ...subtitles(host.subtitle, scope),
      ...responsibility(host.responsibility, scope),
      isEncyclopedia && publishers(host.publisher, {}, scope),
      ...editionStatements(host.edition, scope),
      designation(isBareNumber ? { ...host, label: undefined } : host, scope),
      scope.text(host.volumeTitle),
    ],
    scope,
  );
  const published = isEncyclopedia
    ? yearOfIssue(host, scope)
    : imprint(host.sponsor ? { ...host, sponsor: undefined } : host, scope, {
        namesPublisher: scope.options.hostPublisher,
      });
  const label = item.type === 'standard' ? scope.noteTerms.inCollection : scope.terms.inBook;
  return words(scope.profile.isIntroduced(host, item) && opening(label), sentences(title, published));
}

/** Whether two hosts are the same periodical, or the same volume of one book. A host with no title repeats the last. */
export function isSameHost(host: Host, previous: Host | undefined, scope: Scope): boolean {
  if (!previous || host.title === undefined) return previous !== undefined;
  const key = (one: Host): string =>
    JSON.stringify([
      one.title,
      one.dependent,
      ...(isPeriodical(one, scope) ? [] : [identities(one.author), one.edition, yearsOf(one)]),
    ]);
  return key(host) === key(previous);
}

/** `Там же, 1905, № 2, с. 55—63` */
export function sameHost(host: Host, previous: Host, outer: Scope): Part | undefined {
  const scope = outer.within(previous);
  const isSameIssue =
    [...LEVELS, 'year' as const].every((key) => host[key] === previous[key]) && host.date?.text === previous.date?.text;
  const ibid = opening(scope.noteTerms.sameHost);
  if (isSameIssue) return illustrated(commas(ibid, bookPlaces(host, scope)), host, scope);
  const places = isPeriodical(previous, scope)
    ? [periodicalPlaces(host, scope)]
    : [...levels(host, scope), bookPlaces(host, scope)];
  return illustrated(commas(ibid, ...places), host, scope);
}

/** Whether a host is itself an article, which a note names (1970 rules, § 120.5). */
export const isArticle = (host: Host): boolean =>
  host.in !== undefined && (host.type === 'article' || !(host.place ?? host.imprint));

/** A host that is itself part of a publication. An article leaves only its own host, with the pages of the piece. */
function throughHost(host: Host, outer: Scope): Part | undefined {
  const scope = outer.within(host);
  const { in: further = [], ...own } = settledInHost({ ...host, pages: undefined, columns: undefined });
  const { pages, columns } = host;
  const narrowed = (pages ?? columns) ? { pages, columns, instalments: undefined } : {};
  const places = list(
    '; ',
    further.map((one, index) => hostOf(index === 0 ? { ...one, ...narrowed } : one, host, scope)),
  );
  return isArticle(host) ? places : scope.dashed([hostOf(own, {}, outer), places]);
}

/** One host, and the place of `item` in it. */
export function hostOf(host: Host, item: Item, outer: Scope): Part | undefined {
  if (host.in) return throughHost(host, outer);
  const scope = outer.within(host);
  const number = host.source === undefined ? undefined : scope.surroundings.sourceNumber?.(host.source);
  // A standard's host is a collection unless it says otherwise.
  const periodical = (item.type !== 'standard' || host.type !== undefined) && isPeriodical(host, scope);
  const name =
    number === undefined
      ? periodical
        ? scope.profile.periodical(host, scope)
        : book(host, item, scope)
      : commas(String(number), ...(periodical ? [] : levels(host, scope)));
  const places = periodical ? periodicalPlaces(host, scope) : bookPlaces(host, scope);
  return tagged('host', illustrated(commas(name, places, scope.range(host.extent)), host, scope));
}

const LENT = ['year', 'date', 'pages', 'columns', 'illustrations', 'plates'] as const;

/**
 * The item with what locates it moved to a host that lacks it, as an article's illustrations follow its pages. A year
 * that both have is the host's.
 */
export function settledInHost<T extends Item>(item: T): T {
  const host = item.in?.at(-1);
  if (!host || !item.in || item.patent || item.place || item.imprint) return item;
  const hostYear = yearsOf(host) ?? yearsOf(host.instalments?.[0] ?? {});
  const keys = LENT.filter(
    (key) => item[key] !== undefined && host[key] === undefined && !(hostYear && (key === 'year' || key === 'date')),
  );
  const repeatsYear = item.year !== undefined && item.year === hostYear;
  if (keys.length === 0 && !repeatsYear) return item;
  const lent = Object.fromEntries(keys.map((key) => [key, item[key]]));
  const cleared = Object.fromEntries(keys.map((key) => [key, undefined]));
  return { ...item, ...cleared, ...(repeatsYear && { year: undefined }), in: item.in.with(-1, { ...host, ...lent }) };
}

/** `before`, then the item's hosts. A number in the list of sources follows without the dash (1970 rules, § 103). */
export function withHosts(before: Piece, item: Item, scope: Scope): Part | undefined {
  if (!item.in) return before || undefined;
  const hosts = list(
    '; ',
    item.in.map((host) => hostOf(host, item, scope)),
  );
  const source = item.in[0]?.source;
  const isNumbered = source !== undefined && scope.surroundings.sourceNumber?.(source) !== undefined;
  return isNumbered ? sentences(before, hosts) : scope.dashed([before, hosts]);
}
