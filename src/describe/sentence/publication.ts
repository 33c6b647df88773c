import type { ParagraphKind } from '../../model/description.js';
import type { Part } from '../../model/part.js';
import type { Item } from '../../model/record/index.js';
import { unitOf } from '../fields.js';
import { isRange } from '../text.js';
import { isLocatedByBibliography, titleCount } from './contents.js';
import { accompanying, extent, illustrated, located, overTitle, tradeData } from './extent.js';
import { relatedAt } from './related.js';
import { settledInHost, withHosts } from './hosts.js';
import { imprint, type ImprintForm } from './imprint.js';
import { headingOf, type Heading } from './names.js';
import { notesOf } from './notes.js';
import type { Scope } from './scope.js';
import { groupedChanges } from './serials.js';
import { commas, enclosed, introduced, list, sentences, type Piece } from './signs.js';
import { adoptionDate, parentPatent, patentHistory, patentNames, technicalCodes } from './technical.js';
import { titleArea } from './title.js';

/** A paragraph that has yet to be closed. One with no text is dropped. */
export interface Line {
  readonly kind: ParagraphKind;
  readonly text: Piece;
  /** It takes no closing stop. */
  readonly isOpen?: boolean;
}

export const linesOf = (kind: ParagraphKind, texts: readonly Piece[]): Line[] => texts.map((text) => ({ kind, text }));

/** What the place of an item in the entry decides about its description. */
export interface Form extends ImprintForm {
  /** All that stands before the imprint. */
  readonly lead: Piece;
  readonly heading: Heading;
  /** The extent opens a paragraph, as on a card. */
  readonly breaksExtent?: boolean;
  /** The set that the item is a volume of, for the over-title data. */
  readonly set?: Piece;
  /** Prints the hosts, where they are not simply the item's own. */
  readonly hosts?: (before: Piece) => Piece;
  /** A note that the place calls for, which opens the last group. */
  readonly note?: Piece;
}

/** A description in the stretches that a layout may part. */
export interface Stretches {
  readonly head: Piece;
  readonly physical: Piece;
  readonly notes: readonly (readonly Part[])[];
  /** What follows the notes where they run on, and the description where they do not. */
  readonly closing: (before: Piece) => Piece;
}

function supplements(item: Item, scope: Scope): Piece[] {
  if (!(item.supplements ?? item.accompanying) || !scope.shows('accompanying')) return [];
  return [
    ...(item.supplements ?? []).map((supplement) => inline(supplement, scope.within(supplement))),
    ...(item.accompanying ?? []).map((material) => accompanying(material, scope)),
  ];
}

export const supplementsNote = (item: Item, scope: Scope): Piece =>
  introduced(scope.noteTerms.supplement, list('; ', supplements(item, scope)));

/** Describes one publication: an entry, or a volume, an edition or a review inside one. */
export function stretchesOf(typed: Item, scope: Scope, form: Form): Stretches {
  const item = settledInHost(typed);
  const { profile, options } = scope;
  const hosts = form.hosts ?? ((before: Piece): Piece => withHosts(before, item, scope));
  // An offprint that keeps the paging of its source is located, not measured (1970 rules, § 67).
  const isOffprint = item.offprintFrom && !(item.leaves ?? item.columns ?? item.extent) && isRange(item.pages ?? '');
  const listed = isLocatedByBibliography(item, scope) && item.bibliography?.pages;
  const cited = !item.in && (item.cite?.pages ?? (listed || (isOffprint && item.pages)));
  const published = commas(
    !adoptionDate(item) && imprint(item, scope, form),
    cited &&
      illustrated(located({ [listed ? unitOf(item) : 'pages']: cited }, scope), item.cite || listed ? {} : item, scope),
  );
  const measured = listed ? enclosed('(', titleCount(item, scope), ')') : cited ? undefined : extent(item, scope);
  const codes = technicalCodes(item, scope);
  const gap = form.breaksExtent && options.gaps ? '.\u2003' : '. ';
  const titled = sentences(options.technicalCodes === 'first' && codes, form.lead, patentHistory(item.patent, scope));
  const head = list(gap, [titled, published]);
  const over = sentences(enclosed('(', scope.text(item.headline), ')'), overTitle(item, scope, form.set));
  const last = options.technicalCodes !== 'first' && codes;

  const hasOwnParagraphs = scope.setsApart(item);
  const added = profile.runsOnSupplements && !hasOwnParagraphs ? supplements(item, scope) : [];
  const notes = notesOf(item, scope, form.heading);
  if (form.note) notes.at(-1)?.unshift(form.note);
  const appended = !profile.runsOnSupplements && supplementsNote(item, scope);
  if (appended) notes.at(-1)?.push(appended);
  if (hasOwnParagraphs && scope.shows('notes')) {
    for (const change of groupedChanges(item.changes, scope)) if (change) notes.push([change]);
  }
  const joined = (before: Piece): Piece => scope.dashed([sentences(before, tradeData(item, scope)), ...added]);

  // A patent is described whole before the publication that holds it (1970 rules, § 155).
  if (item.patent) {
    const described = sentences(
      scope.dashed([sentences(head, measured, over), patentNames(item, scope)]),
      parentPatent(item, scope),
    );
    return { head: described, physical: undefined, notes, closing: (before) => hosts(sentences(joined(before), last)) };
  }
  const closing = (before: Piece): Piece => sentences(joined(before), last, ...relatedAt('imprint', item, scope));
  if (item.in ?? form.hosts)
    return { head: sentences(hosts(sentences(head, measured)), over), physical: undefined, notes, closing };
  return { head, physical: list(gap, [measured, over]), notes, closing };
}

/** The groups of notes as running text, in one paragraph or in one for each. */
export function runningNotes(groups: Stretches['notes'], scope: Scope): Piece[] {
  const texts = groups.map((group) => sentences(...group)).filter(Boolean);
  const { noteGroups } = scope.options;
  return noteGroups === 'line' ? texts : [noteGroups === 'dash' ? scope.dashed(texts) : sentences(...texts)];
}

/** The paragraphs of one publication, the first of them of this kind. */
export function publication(kind: ParagraphKind, item: Item, scope: Scope, form: Form): Line[] {
  const { head, physical, notes, closing } = stretchesOf(item, scope, form);
  const { noteLayout, footnotes } = scope.options;
  const isApart = noteLayout !== 'runOn' || scope.setsApart(item);
  const texts = noteLayout === 'each' && !footnotes ? ([] as Piece[]).concat(...notes) : runningNotes(notes, scope);
  const first = isApart && !footnotes ? undefined : texts.shift();
  const described: Line[] =
    form.breaksExtent && physical
      ? [
          { kind, text: head },
          { kind: 'extent', text: closing(sentences(physical, first)) },
        ]
      : [{ kind, text: closing(sentences(head, physical, first)) }];
  // The notes of a volume or an edition are set as its line is.
  return [...described, ...linesOf(kind === 'main' ? 'notes' : kind, texts)];
}

/** One publication with its notes, as a stretch of a paragraph. */
export function runOn(item: Item, scope: Scope, form: Form): Piece {
  const { head, physical, notes, closing } = stretchesOf(item, scope, form);
  return closing(sentences(head, physical, ...runningNotes(notes, scope)));
}

/** The heading and title area of a publication inside an entry, which nothing is filed by. */
export function innerForm(item: Item, scope: Scope, title: Piece = scope.text(item.title)): Form {
  const heading = headingOf(item, scope);
  return { heading, lead: sentences(heading.part, titleArea(item, scope, { title, heading })) };
}

export const inline = (item: Item, scope: Scope): Piece => runOn(item, scope, innerForm(item, scope));
