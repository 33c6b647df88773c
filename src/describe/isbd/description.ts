import { span, type Part } from '../../model/part.js';
import type { Host, Item } from '../../model/record/index.js';
import { field } from '../text.js';
import { after, areas, runOn, type Area } from './areas/area.js';
import { editionSteps } from './areas/edition.js';
import { imprintArea } from './areas/imprint.js';
import { dayOfIssue, locationAreas, pagesArea } from './areas/location.js';
import { NOTES } from './areas/notes.js';
import { doiArea, numberAreas } from './areas/numbers.js';
import { physicalArea } from './areas/physical.js';
import { seriesArea } from './areas/series.js';
import { specificAreas } from './areas/specific.js';
import { editionsInTitle, titleArea, type TitleSetting } from './areas/title.js';
import { pared } from './fullness.js';
import { headingOf, type Heading } from './heading.js';
import { hostIdentity, withHostFields } from './host.js';
import { designation, introduced } from './phrases.js';
import type { NoteKind } from './profile.js';
import type { Scope } from './scope.js';
import { technicalLayout } from './technical.js';

/** What the caller knows about an item's opening. */
export type Setting = Partial<Pick<TitleSetting, 'heading' | 'lead'>>;

/** The works that an item reviews or abstracts, each with the words that introduce it. */
export function reviewedWorks(item: Item, { added }: Scope): (readonly [label: string, work: Item])[] {
  const { reviewOf, abstractOf } = item;
  return [
    ...(reviewOf ? [[reviewOf.in ? added.reviewOfArticle : added.reviewOfBook, reviewOf] as const] : []),
    ...(abstractOf ? [[abstractOf.in ? added.abstractOfArticle : added.abstractOfBook, abstractOf] as const] : []),
  ];
}

/** A work named in a note. One that is an entry of its own is only identified. */
function quoted(work: Item, outer: Scope): Part | undefined {
  const scope = outer.within(work, 'quoted');
  const all = describeItem(work, scope);
  const kept =
    work.entry === undefined ? all : all.filter(({ name }) => !['notes', 'contents', 'numbers'].includes(name));
  const text = runOn(kept, scope, scope.marks.quotedArea);
  return text && untagged(text);
}

const reviewNotes = (item: Item, scope: Scope): (Part | undefined)[] =>
  item.reviewOf || item.abstractOf
    ? reviewedWorks(item, scope).map(([label, work]) => introduced(label, quoted(work, scope)))
    : [];

const isReviewInTitle = ({ options, standing }: Scope): boolean =>
  options.reviews === 'subtitle' && standing === 'entry';

/** The notes without which an item could not be found, or that are elements of their own. */
const ALWAYS: readonly NoteKind[] = ['address', 'reviewed', 'contents', 'printRun', 'accompanying'];

function noteAreas(item: Item, scope: Scope): Area[] {
  const found: Area[] = [];
  for (const kind of scope.profile.notes) {
    if (scope.omits('notes') && !ALWAYS.includes(kind)) continue;
    const notes = kind === 'reviewed' ? !isReviewInTitle(scope) && reviewNotes(item, scope) : NOTES[kind](item, scope);
    for (const note of notes || []) {
      if (note) found.push(...areas(kind === 'contents' ? kind : 'notes', scope, span('note', note)));
    }
  }
  return found;
}

/** Areas 1 to 4, which tell one publication from another. */
function identifyingAreas(item: Item, scope: Scope, { heading = {}, lead }: Setting): Area[] {
  const technical = technicalLayout(item, scope, heading.isDesignation ?? false);
  const named = isReviewInTitle(scope) ? scope.list(' ; ', reviewNotes(item, scope)) : undefined;
  const supplied = named && span('subtitle', '[', named, ']');
  const edition = !editionsInTitle(item) && item.edition;
  return [
    ...areas('title', scope, titleArea(item, scope, { heading, technical, supplied, ...(lead && { lead }) })),
    ...areas('edition', scope, edition && scope.area('edition', editionSteps(edition, scope))),
    ...areas('specific', scope, ...specificAreas(item, technical, scope)),
    ...areas('imprint', scope, imprintArea(item, scope)),
  ];
}

/** The heading, run in before the areas. */
export function headed({ span: heading }: Heading, all: readonly Area[]): Area[] {
  return heading ? [{ name: 'title', part: heading }, ...after('. ', all)] : [...all];
}

/** A host up to its notes, and its ISSN, which closes the part's description (GOST 7.1-2003, 7.1.5). */
function hostAreas(typed: Host, part: Item, outer: Scope): [opening: Area[], closing: Area[]] {
  const scope = outer.within(typed, 'host');
  const host = pared(typed, scope.rules.omitted);
  const identity = hostIdentity(host, part);
  const heading = headingOf(identity, scope);
  const number = host.source === undefined ? undefined : scope.surroundings.sourceNumber?.(host.source);
  const named =
    number === undefined
      ? headed(heading, identifyingAreas(identity, scope, { heading }))
      : [
          ...areas('title', scope, `[${number}]`),
          ...areas('imprint', scope, imprintArea({ year: identity.year }, scope)),
        ];
  const { isbn, issn, ...rest } =
    number === undefined ? host : { ...host, series: undefined, isbn: undefined, issn: undefined };
  const opening = [
    ...named.map((area) => (area.name === 'title' ? { ...area, part: span('host', untagged(area.part)) } : area)),
    ...areas('numbers', scope, ...numberAreas({ isbn }, scope)),
    ...locationAreas(host, scope),
    ...areas('series', scope, seriesArea(rest.series, scope)),
  ];
  const closing = [
    ...noteAreas(host, scope),
    ...areas('numbers', scope, ...numberAreas({ ...rest, issn }, scope), doiArea(host)),
  ];
  if (!host.in) return [opening, closing];
  const [outerHosts, outerClosing] = hostsAreas(host, scope);
  return [
    [...opening, ...outerHosts],
    [...closing, ...outerClosing],
  ];
}

/** A host's heading and title are not the entry's, which is set in bold and filed by them. */
export function untagged(part: Part): Part {
  if (typeof part === 'string') return part;
  const children = part.children.map(untagged);
  return part.tag === 'heading' || part.tag === 'title' ? { tag: 'group', children } : { ...part, children };
}

function linked(host: Host, [first, ...rest]: readonly Area[], scope: Scope): Area[] {
  if (!first) return [];
  if (host.title === undefined && first.name !== 'title') return [first, ...rest];
  if (scope.options.hostLink === 'slashes') return [{ ...first, sign: ' // ' }, ...rest];
  return [{ ...first, part: introduced(scope.added.hostLead, first.part) ?? '' }, ...rest];
}

function hostsAreas(part: Item, scope: Scope): [opening: Area[], closing: Area[]] {
  const opening: Area[] = [];
  let closing: Area[] = [];
  for (const host of part.in ?? []) {
    const [own, ownClosing] = hostAreas(host, part, scope);
    opening.push(...(opening.length === 0 ? linked(host, own, scope) : [...closing, ...after(' ; ', own)]));
    closing = ownClosing;
  }
  return [opening, closing];
}

/** A date that is all in words has been printed in place of the year. */
const dayArea = (item: Item, scope: Scope): Area[] =>
  (item.year ?? item.date?.year) === undefined ? [] : areas('location', scope, field(dayOfIssue(item, scope)));

function contentArea(item: Item, scope: Scope, stands: 'first' | 'last'): Area[] {
  const { content } = scope.profile;
  const isDue = content?.stands === stands && scope.options.material && scope.standing === 'entry';
  return isDue ? areas('content', scope, span('material', field(content.text(item, scope)))) : [];
}

/** A citation gives the place cited instead of the extent. */
function extentAreas(item: Item, scope: Scope): Area[] {
  const { cite } = item;
  if (!cite) return areas('extent', scope, physicalArea(item, scope));
  return [...areas('location', scope, designation(cite, scope)), ...pagesArea({ pages: cite.pages }, scope)];
}

const isNumber = ({ name }: Area): boolean => name === 'numbers';

/** All the areas of one item, without its heading. */
export function describeItem(typed: Item, scope: Scope, setting: Setting = {}): Area[] {
  const item = withHostFields(pared(typed, scope.rules.omitted));
  const own = [
    ...contentArea(item, scope, 'first'),
    ...identifyingAreas(item, scope, setting),
    ...dayArea(item, scope),
    ...extentAreas(item, scope),
  ];
  const series = areas('series', scope, seriesArea(item.series, scope));
  const notes = noteAreas(item, scope);
  const numbers = areas('numbers', scope, ...numberAreas(item, scope));
  const last = [...areas('numbers', scope, doiArea(item)), ...contentArea(item, scope, 'last')];
  if (!item.in) return [...own, ...series, ...notes, ...numbers, ...last];
  // The DOI and the content type belong to the part, and so precede its host (GOST R 7.0.100-2018, 7.2.1.7).
  const [hosts, closing] = hostsAreas(item, scope);
  return [
    ...own,
    ...last,
    ...hosts,
    ...series,
    ...closing.filter((area) => !isNumber(area)),
    ...notes,
    ...closing.filter(isNumber),
    ...numbers,
  ];
}
