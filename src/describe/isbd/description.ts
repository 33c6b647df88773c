import { span, type Part } from '../../model/part.js';
import type { Host, Item } from '../../model/record/index.js';
import { declinedNoun } from '../../names/decline.js';
import { inOrder, type Placed } from '../order.js';
import { field } from '../text.js';
import { Areas, runOn, type Area } from './areas/area.js';
import { editionSteps } from './areas/edition.js';
import { imprintArea } from './areas/imprint.js';
import { dayOfIssue, locationAreas, pagesIn, yearOfIssue } from './areas/location.js';
import { doiArea, numberAreas } from './areas/numbers.js';
import { physicalArea } from './areas/physical.js';
import { seriesArea } from './areas/series.js';
import { specificAreas } from './areas/specific.js';
import { editionsInTitle, titleArea } from './areas/title.js';
import { pared } from './fullness.js';
import { headingOf, type Heading } from './heading.js';
import { withFirstYear, withHostFields, withoutOwnAuthors } from './host.js';
import { NOTE_KINDS, NOTES } from './notes/index.js';
import { designation, introduced, worded } from './phrases.js';
import type { NoteKind } from './profile.js';
import type { Scope } from './scope.js';
import { technicalLayout } from './technical.js';

/** What the caller knows of an item's opening: the heading before it, or a volume's designation. */
export interface Opening {
  readonly heading?: Heading;
  readonly lead?: Part | undefined;
}

/** The part with no `heading` or `title` span. Only the entry's own are tagged, since it is filed by them. */
export function untagged(part: Part): Part {
  if (typeof part === 'string' || part.tag === 'link') return part;
  return {
    tag: part.tag === 'heading' || part.tag === 'title' ? 'group' : part.tag,
    children: part.children.map(untagged),
  };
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

function reviewLabel({ genre, in: hosts }: Item, { added }: Scope): string {
  if (genre) return worded(added.reviewOfGenre, { genre: declinedNoun(genre, 'accusative') });
  return hosts ? added.reviewOfArticle : added.reviewOfBook;
}

/** `Рец. на кн.: Title / authors. – imprint` */
function reviewNotes({ reviewOf, abstractOf }: Item, scope: Scope): (Part | undefined)[] | undefined {
  if (!reviewOf && !abstractOf) return undefined;
  const { added } = scope;
  const works = reviewOf ? [reviewOf, ...(reviewOf.reviewedWith ?? [])].map((work) => quoted(work, scope)) : [];
  return [
    reviewOf && introduced(reviewLabel(reviewOf, scope), scope.list(' ; ', works)),
    abstractOf && introduced(abstractOf.in ? added.abstractOfArticle : added.abstractOfBook, quoted(abstractOf, scope)),
  ];
}

const isReviewInTitle = ({ options, standing }: Scope): boolean =>
  options.reviews === 'subtitle' && standing === 'entry';

/** The notes without which an item could not be found, or that are elements of their own. */
const ALWAYS: readonly NoteKind[] = ['address', 'reviewed', 'contents', 'printRun', 'accompanying'];

function addNotes(areas: Areas, item: Item, scope: Scope): Areas {
  const omitted = scope.omits('notes');
  const quote = (work: Item): Part | undefined => quoted(work, scope);
  const all: Placed<[NoteKind, Part]>[] = [];
  for (const kind of scope.profile.notes) {
    if (omitted && !ALWAYS.includes(kind)) continue;
    const notes =
      kind === 'reviewed' ? !isReviewInTitle(scope) && reviewNotes(item, scope) : NOTES[kind](item, scope, quote);
    if (notes) for (const note of notes) if (note) all.push([kind, [kind, note]]);
  }
  const order = item.order?.map((name) => NOTE_KINDS[name] ?? '');
  for (const [kind, note] of inOrder(all, order)) {
    areas.add(kind === 'contents' ? kind : 'notes', span('note', note));
  }
  return areas;
}

/** Areas 1 to 4, which tell one publication from another. */
function addIdentity(areas: Areas, item: Item, scope: Scope, { heading = {}, lead }: Opening): Areas {
  const technical = technicalLayout(item, scope, heading.isDesignation ?? false);
  const reviewed = isReviewInTitle(scope) ? scope.list(' ; ', reviewNotes(item, scope) ?? []) : undefined;
  const supplied = reviewed && span('subtitle', '[', reviewed, ']');
  return areas
    .add('title', titleArea(item, scope, { heading, technical, lead, supplied }))
    .add('edition', item.edition && !editionsInTitle(item) && scope.area('edition', editionSteps(item.edition, scope)))
    .addEach('specific', specificAreas(item, technical, scope))
    .add('imprint', imprintArea(item, scope));
}

/** The areas with the heading run in before them. */
export const headed = (heading: Heading, areas: readonly Area[], scope: Scope): readonly Area[] =>
  heading.span
    ? new Areas(scope).add('title', heading.span).append(areas, areas[0]?.name === 'location' ? undefined : '. ').all
    : areas;

/** A host's description. Its numbers close the whole of the part's, after the notes (GOST 7.1-2003, annex A). */
interface HostAreas {
  readonly place: Areas;
  readonly notes: Areas;
  readonly numbers: Areas;
}

function describeHost(typed: Host, part: Item, outer: Scope): HostAreas {
  const scope = outer.within(typed, 'host');
  const host = withoutOwnAuthors(withFirstYear(pared(typed, scope.rules.omitted)), part);
  const number = host.source === undefined ? undefined : scope.surroundings.sourceNumber?.(host.source);
  const [place, notes, numbers] = [new Areas(scope), addNotes(new Areas(scope), host, scope), new Areas(scope)];
  if (number !== undefined) {
    place.add('title', span('host', `[${number}]`)).add('imprint', imprintArea({ year: yearOfIssue(host) }, scope));
    return { place: place.append(locationAreas(host, scope)), notes, numbers };
  }
  const heading = headingOf(host, scope);
  const identity = addIdentity(new Areas(scope), host, scope, { heading }).all;
  for (const { name, part: text, sign } of headed(heading, identity, scope)) {
    place.all.push({ name, part: name === 'title' ? span('host', untagged(text)) : text, sign });
  }
  const { isbn, issn, ismn, tradeNumber, price } = host;
  if (isbn) place.addEach('numbers', numberAreas({ isbn }, scope));
  place.append(locationAreas(host, scope)).add('series', seriesArea(host, scope));
  numbers.addEach('numbers', numberAreas({ issn, ismn, tradeNumber, price }, scope)).add('numbers', doiArea(host));
  const further = host.in && addHosts(place, host, scope);
  return { place, notes: notes.append(further?.notes.all ?? []), numbers: numbers.append(further?.numbers.all ?? []) };
}

/** Adds the hosts, and returns what the last one leaves to close the description. */
function addHosts(areas: Areas, part: Item, scope: Scope): HostAreas | undefined {
  let last: HostAreas | undefined;
  for (const host of part.in ?? []) {
    const described = describeHost(host, part, scope);
    const place = described.place.all;
    if (last) areas.append(last.notes.all).append(last.numbers.all).append(place, ' ; ');
    else if (place[0]?.name !== 'title') areas.append(place);
    else if (scope.options.hostLink === 'slashes') areas.append(place, ' // ');
    else areas.add('title', introduced(scope.added.hostLead, place[0].part)).append(place.slice(1));
    last = described;
  }
  return last;
}

function contentArea(item: Item, scope: Scope, stands: 'first' | 'last'): Part | undefined {
  const { content } = scope.profile;
  const isDue = content?.stands === stands && scope.options.material && scope.standing === 'entry';
  return isDue ? span('material', field(content.text(item, scope))) : undefined;
}

/** All the areas of one item, without its heading. */
export function describeItem(typed: Item, scope: Scope, opening: Opening = {}): Area[] {
  const item = withHostFields(pared(typed, scope.rules.omitted));
  const { cite } = item;
  const areas = addIdentity(new Areas(scope).add('content', contentArea(item, scope, 'first')), item, scope, opening);
  areas.add('location', field(dayOfIssue(item, scope)));
  // A citation gives the place cited instead of the extent.
  if (cite) areas.add('location', designation(cite, scope)).add('location', pagesIn(cite, scope));
  else areas.add('extent', physicalArea(item, scope));
  // The DOI and the content type belong to a part, and so precede its host (GOST R 7.0.100-2018, 7.2.1.7).
  const addClosing = (): Areas => areas.add('numbers', doiArea(item)).add('content', contentArea(item, scope, 'last'));
  const host = item.in && addHosts(addClosing(), item, scope);
  areas.add('series', seriesArea(item, scope));
  if (host) areas.append(host.notes.all);
  addNotes(areas, item, scope);
  if (host) areas.append(host.numbers.all);
  areas.addEach('numbers', numberAreas(item, scope));
  return host ? areas.all : addClosing().all;
}
