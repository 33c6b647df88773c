import { isOthers, isSerial, type Host, type Item, type Level, type Person } from '../../model/record/index.js';
import { annotationTexts, areFew } from '../fields.js';
import { designation, isDesignated, LEVELS, levels, runs, yearsOf } from './designation.js';
import { illustrated, located } from './extent.js';
import { hostOf, isSameHost, sameHost, settledInHost } from './hosts.js';
import { headingOf, runningNames, type Heading } from './names.js';
import { withRank } from './printed-names.js';
import { publication, runOn, type Line } from './publication.js';
import type { Scope } from './scope.js';
import { commas, enclosed, introduced, list, opening, sentences, words, type Piece } from './signs.js';
import { titleArea } from './title.js';

/** What a level that only holds others may have, and still be no more than the opening words of their lines. */
const GROUPING = new Set<string>([...LEVELS, 'title', 'volumes', 'chapters', 'year', 'lang']);

const onlyGroups = (level: Level): boolean => Object.keys(level).every((key) => GROUPING.has(key));

/** The lines that any record has under its description. */
export type Below = (item: Item, scope: Scope) => Line[];

const annotationOf = (level: Level, scope: Scope): Line[] =>
  annotationTexts(level).map((text) => ({ kind: 'level', text: scope.text(text) }));

const hasAuthorInNote = (volume: Item): boolean => !(volume.title ?? volume.volumeTitle) && volume.author !== undefined;

/** `Перед загл. авт.: ч. 1 — М. И. Гусев; ч. 2 — …`: the authors of volumes with no title (1954 rules, § 79). */
export function volumeAuthors(set: Item, scope: Scope): Piece {
  if (!set.volumes || scope.profile.untitledAuthors !== 'set' || !scope.shows('notes')) return undefined;
  const nameOf = (person: Person): Piece =>
    isOthers(person) ? scope.terms.others : scope.text(withRank(person, scope));
  const named = set.volumes
    .filter(hasAuthorInNote)
    .map((volume) => list(' — ', [commas(...levels(volume, scope)), commas(...(volume.author ?? []).map(nameOf))]));
  return introduced(scope.profile.authorsLabel(set, scope), list('; ', named));
}

interface Above {
  readonly lead?: Piece;
  readonly year?: string | undefined;
}

/** A line for each volume at the lowest level, which repeats the designations above it (1970 rules, § 61). */
export function volumeLines(set: Item, outer: Scope, below: Below): Line[] {
  const setYear = outer.profile.yearOfAllVolumes(set);
  const lines = (volumes: readonly Level[], above: Above): Line[] =>
    volumes.flatMap((typed, index) => {
      // A sub-series is a serial (§ 98).
      const volume = typed.holdings && isSerial(set) ? { type: set.type, ...typed } : typed;
      const scope = outer.within(volume);
      const opener = sentences(above.lead, designation(volume, scope));
      const year = volume.year ?? above.year;
      if (volume.volumes && !volume.chapters && onlyGroups(volume)) {
        return lines(volume.volumes, { lead: sentences(opener, scope.text(volume.title)), year });
      }
      const named = volume.title ?? volume.volumeTitle;
      const isRepeated = named !== undefined && named === volumes[index - 1]?.title;
      const title = isRepeated ? opening(scope.noteTerms.sameWork) : scope.text(named);
      const isInSet = volumes === set.volumes && scope.profile.untitledAuthors === 'set' && hasAuthorInNote(volume);
      const inNote = !title && scope.profile.untitledAuthors === 'volume' && areFew(volume.author);
      const heading: Heading = inNote || isInSet ? { role: 'author' } : headingOf(volume, scope);
      const own = publication('level', { ...volume, year }, scope, {
        lead: sentences(
          opener,
          heading.part,
          titleArea(volume, scope, { title, heading, designated: false }),
          headlined(volume, scope),
        ),
        heading,
        withoutYear: yearsOf({ ...volume, year }) === setYear && !volume.place && !isSerial(set),
        note: inNote && introduced(scope.noteTerms.volumeAuthor, runningNames(volume.author, scope)),
      });
      const lower = below({ ...volume, volumes: undefined }, scope);
      const [first, ...rest] = lower;
      const isOutside = volume.holdings && !opener && !title && first;
      return [
        ...own,
        ...annotationOf(volume, scope),
        ...(isOutside ? outsideSeries([first, ...rest], scope) : lower),
        ...lines(volume.volumes ?? [], { lead: opener, year }),
      ];
    });
  return lines(set.volumes ?? [], {});
}

/** `Вне серий: Т. 17. …` (§ 98.1) */
function outsideSeries(lines: readonly Line[], scope: Scope): Line[] {
  const first = lines.findIndex(({ text }) => text);
  const label = opening(scope.noteTerms.outsideSeries);
  return lines.map((line, index) => (index === first ? { ...line, text: words(label, line.text) } : line));
}

/** `Гл. 3. Title, с. 168—201.`, or `С. 258: annotation` for a passage with no title (§ 118). */
export function chapterLines(book: Item, outer: Scope, below: Below, above?: Piece): Line[] {
  return (book.chapters ?? []).flatMap((chapter) => {
    const scope = outer.within(chapter);
    const { pages, leaves, columns, illustrations, plates, ...rest } = chapter;
    const heading = headingOf(chapter, scope);
    const title = titleArea(chapter, scope, { title: scope.text(chapter.title), heading, designated: false });
    const named = sentences(above, designation(chapter, scope), heading.part, title);
    if (chapter.chapters && !chapter.volumes && onlyGroups(chapter)) return chapterLines(chapter, scope, below, named);
    const place = illustrated(located(chapter, scope), chapter, scope);
    const { chapterSign } = scope.profile;
    const [remark, ...further] = annotationOf(chapter, scope);
    const isPassage = !named && place && remark;
    const lead = isPassage
      ? list(': ', [opening(place), remark.text])
      : list(chapterSign, [named, named && chapterSign === ', ' ? place : opening(place)]);
    return [
      ...publication('level', rest, scope, { lead, heading }),
      ...(remark && !isPassage ? [remark] : []),
      ...further,
      ...below(chapter, scope),
    ];
  });
}

/** An article inside an entry: its authors in direct order, its title, and the host that `previous` may have named. */
function article(typed: Item, previous: Host | undefined, scope: Scope): Piece {
  const item = settledInHost(typed);
  const heading: Heading = { role: 'author' };
  const title = titleArea(item, scope, { title: scope.text(item.title), heading, designated: false });
  const lead = sentences(designation(item, scope), runningNames(item.author, scope), title);
  const place = (host: Host, index: number): Piece =>
    previous && index === 0 && isSameHost(host, previous, scope)
      ? sameHost(host, previous, scope)
      : hostOf(host, item, scope);
  if (item.in) {
    const places = list('; ', item.in.map(place));
    return runOn(item, scope, { lead, heading, hosts: (before) => scope.dashed([before, places]) });
  }
  const { pages, columns, illustrations, ...rest } = item;
  return runOn(rest, scope, { lead: list(', ', [lead, illustrated(located(item, scope), item, scope)]), heading });
}

/** The articles one by one, each knowing the last host that was named before it. */
function inTurn(items: readonly Item[], first: Host | undefined, scope: Scope): Piece[] {
  let previous = first;
  return items.map((item) => {
    const text = article(item, previous, scope.within(item));
    const host = item.in?.at(-1);
    if (host) previous = host.title === undefined ? { ...host, ...previous, ...issueOf(host) } : host;
    return text;
  });
}

const issueOf = (host: Host): Host =>
  Object.fromEntries([...LEVELS, 'year' as const, 'date' as const].map((key) => [key, host[key]]));

/** Articles run on: a dash between titled ones, a semicolon after a bare name or a host (1970 rules, § 115). */
function runOfArticles(items: readonly Item[], first: Host | undefined, scope: Scope): Piece {
  return inTurn(items, first, scope).reduce((run, text, index) => {
    const before = items[index - 1];
    return before?.title && !before.in ? scope.dashed([run, text]) : list('; ', [run, text]);
  }, undefined);
}

const areNumbered = ({ articles }: Item): boolean => articles?.some(isDesignated) ?? false;

/** What follows a common title: `[Статьи:]` and the articles under it, or the numbers of its parts. */
export function headlined(entry: Item, scope: Scope): Piece {
  if (!entry.articles) return undefined;
  if (areNumbered(entry)) {
    const numbers = entry.articles.map(({ label = '' }) => label);
    return numbers.every((label) => /^\d+$/.test(label)) && scope.range(runs(numbers));
  }
  const isIntroduced = /:\]?$/.test(entry.subtitle?.at(-1) ?? '') && scope.shows('subtitle');
  return words(
    !isIntroduced && enclosed('[', opening(entry.contentsLabel?.replace(/:?$/, ':') ?? scope.noteTerms.articles), ']'),
    runOfArticles(entry.articles, undefined, scope),
  );
}

/** Numbered parts and reports have a line each (1970 rules, §§ 106.2, 117). */
export function articleLines(entry: Item, scope: Scope, below: Below): Line[] {
  const { articles = [] } = entry;
  const texts = areNumbered(entry) ? inTurn(articles, entry.in?.at(-1), scope) : [];
  return articles.flatMap((item, index) => [{ kind: 'level', text: texts[index] }, ...below(item, scope.within(item))]);
}

/** `Дискус.: …`, or `Discuss., p. 79—81` (1970 rules, § 116). */
export function discussion(entry: Item, scope: Scope): Piece {
  if (!entry.discussion || !scope.shows('notes')) return undefined;
  const [first] = entry.discussion;
  const isBare = !(first?.author ?? first?.title ?? first?.in);
  return list(isBare ? ', ' : ': ', [
    opening(scope.terms.discussion),
    runOfArticles(entry.discussion, entry.in?.at(-1), scope),
  ]);
}
