import type { Citation, Entry, Item } from '../../model/record/index.js';
import { getOrAdd } from '../../text/collect.js';
import { unmarked } from '../../text/markup.js';
import { LEVELS, levels, rangeOfVolumes, yearsOf } from './designation.js';
import { located } from './extent.js';
import { isSameHost, sameHost, settledInHost, withHosts } from './hosts.js';
import { imprint } from './imprint.js';
import { headingOf, identities } from './names.js';
import { runOn } from './publication.js';
import type { Scope } from './scope.js';
import { commas, enclosed, opening, sentences, tagged, type Piece } from './signs.js';
import { titleArea } from './title.js';

/** The record with the place cited put where its own volume and pages stand. */
export function atCitedPlace<T extends Item>(typed: T): T {
  if (!typed.cite) return typed;
  const item = settledInHost(typed);
  const [host] = item.in ?? [];
  const { pages, form: _, ...designation } = typed.cite;
  if (host) {
    const place = pages && { pages, columns: undefined, instalments: undefined, illustrations: undefined };
    const instalment =
      pages &&
      host.instalments?.find((one) => LEVELS.every((key) => [undefined, one[key]].includes(typed.cite?.[key])));
    return { ...item, in: [{ ...host, ...instalment, ...designation, ...place }] };
  }
  const levelsCited = LEVELS.filter((key) => designation[key] !== undefined);
  if (levelsCited.length === 0) return item;
  const volume = item.volumes?.find((one) => levelsCited.every((key) => one[key] === designation[key]));
  const isOther = levelsCited.some((key) => item[key] !== designation[key]);
  return {
    ...item,
    ...designation,
    year: volume?.year ?? yearsOf(item),
    volumes: undefined,
    ...(isOther && { volumeTitle: undefined }),
  };
}

const titleOf = (item: Item): string | undefined => item.title ?? (item.reviewOf ?? item.abstractOf)?.title;

function opener(item: Item, scope: Scope, title: Piece): Piece {
  return sentences(scope.options.headings && tagged('heading', headingOf(item, scope).part), title);
}

const titled = (item: Item, scope: Scope): Piece =>
  opener(
    item,
    scope,
    titleArea(item, scope, { title: tagged('title', scope.text(titleOf(item))), heading: {}, designated: false }),
  );

/** What is left to say of a work that the text has named: `«Октябрь», 1967, № 6`, `(М., 1959, с. 33)` (§§ 146.5-6, 148). */
function remainder(item: Item, cite: Citation, scope: Scope): Piece {
  const place = located({ pages: cite.pages }, scope);
  if (cite.form === 'place') return enclosed('(', commas(...levels(cite, scope), place), ')');
  const [host] = item.in ?? [];
  const periodical = host && host.type !== 'works' && host.type !== 'book' && !host.place;
  if (cite.form === 'imprint') {
    return enclosed(
      '(',
      periodical ? withHosts(undefined, item, scope) : commas(imprint(host ?? item, scope), place),
      ')',
    );
  }
  if (periodical) return withHosts(undefined, item, scope);
  const { form: _, ...rest } = cite;
  const book = host && { author: host.type === 'works' ? item.author : undefined, ...host, pages: undefined };
  return firstFootnote({ ...(book ?? item), cite: { ...rest, pages: cite.pages ?? host?.pages } }, scope);
}

/** `Author. Title, т. 1. М., 1945, с. 48` (1970 rules, § 146). */
export function firstFootnote(item: Item, scope: Scope): Piece {
  if (item.cite?.form) return remainder(item, item.cite, scope);
  const volumes = item.volumes && rangeOfVolumes(item.volumes, scope);
  const own = levels(item, scope);
  const lead = own.length > 0 ? commas(titled(item, scope), ...own) : sentences(titled(item, scope), volumes);
  // A footnote gives the page cited or none, never the extent.
  const cited = item.in
    ? item
    : { ...item, pages: undefined, leaves: undefined, columns: undefined, extent: undefined };
  return runOn(cited, scope, { lead, heading: {}, hosts: item.in && ((before) => withHosts(before, item, scope)) });
}

/** The opening words of a long title, not ending in a preposition (1970 rules, § 147.1). */
function shortTitle(title: string): string {
  const words = unmarked(title).split(' ');
  if (words.length < 5) return title;
  const isClosed = (text: string): boolean => text.split(/[«„“([]/).length <= text.split(/[»“”)\]]/).length;
  const last = words.findIndex(
    (word, index) => index >= 2 && word.length > 3 && isClosed(words.slice(0, index + 1).join(' ')),
  );
  if (last < 0 || last === words.length - 1) return title;
  const kept = words.slice(0, last + 1).join(' ');
  return `${kept.replace(/[.,;:]+$/, '')}...`;
}

/** One text for one work, whichever of its volumes is cited. */
function workKey(item: Item): string {
  const [host] = item.in ?? [];
  const year = (item.volume ?? item.part ?? item.book ?? item.volumes) ? undefined : yearsOf(item);
  return JSON.stringify([
    identities(item.author),
    titleOf(item),
    item.edition,
    year,
    host?.title,
    host && yearsOf(host),
  ]);
}

const citedPlace = (item: Item): Citation => (item.in ? { ...item.cite } : { ...item, pages: item.cite?.pages });

/** Footnotes in their order, with repeats shortened (1970 rules, § 147). */
export function footnotes(entries: readonly Entry[], scopeOf: (entry: Entry) => Scope): Piece[] {
  const keys = entries.map(workKey);
  const worksBy = new Map<string, Set<string>>();
  const authorsOf = (item: Item): string => identities(item.author).join();
  entries.forEach((entry, index) => getOrAdd(worksBy, authorsOf(entry), () => new Set()).add(keys[index] ?? ''));
  const items = entries.map(atCitedPlace);
  const cited = new Set<string>();

  return items.map((item, index) => {
    const scope = scopeOf(item);
    const { repeats, ibid, headings } = scope.options;
    const key = keys[index] ?? '';
    const previous = ibid && !items[index - 1]?.verbatim ? items[index - 1] : undefined;
    const place = citedPlace(item);
    const isRepeat = cited.has(key);
    cited.add(key);

    if (item.cite?.form) return firstFootnote(item, scope);
    if (previous && key === keys[index - 1]) {
      const last = citedPlace(previous);
      const isSameVolume = LEVELS.every((level) => place[level] === last[level]);
      const pages = !(isSameVolume && place.pages === last.pages) && located({ pages: place.pages }, scope);
      return commas(opening(scope.noteTerms.sameHost), ...(isSameVolume ? [] : levels(place, scope)), pages);
    }
    if (isRepeat && repeats !== 'full') {
      const isOnlyWork = headings && headingOf(item, scope).part && worksBy.get(authorsOf(item))?.size === 1;
      const standIn = repeats === 'citedWork' && opening(scope.noteTerms.citedWork);
      const title =
        isOnlyWork && repeats !== 'shortTitle' ? standIn : tagged('title', scope.text(shortTitle(titleOf(item) ?? '')));
      return commas(opener(item, scope, title), ...levels(place, scope), located({ pages: place.pages }, scope));
    }
    const [host, lastHost] = [item.in?.[0], previous?.in?.at(-1)];
    if (host?.title && lastHost && isSameHost(host, lastHost, scope))
      return scope.dashed([titled(item, scope), sameHost(host, lastHost, scope)]);
    return firstFootnote(item, scope);
  });
}
