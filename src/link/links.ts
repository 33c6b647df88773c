import type { Source } from '../model/content.js';
import { error, placeName, positionOf, type Diagnostic, type FieldPath, type Position } from '../model/diagnostic.js';
import type { Entry, Related } from '../model/record/index.js';
import { groupBy } from '../text/collect.js';
import { itemsWithin } from '../text/items.js';
import { findLoops, type Edge } from '../text/loops.js';
import { direction } from './related.js';

export type Linked = Entry | Source;

/** An id as a record has it typed. */
export interface TypedLink {
  readonly id: string;
  readonly path: FieldPath;
  readonly kind: 'source' | 'item' | 'related';
  readonly note?: Related;
}

export interface Link extends TypedLink {
  readonly owner: Linked;
  readonly target: Linked;
}

export function typedLinks(record: Linked): TypedLink[] {
  const links: TypedLink[] = [];
  for (const { item, path } of itemsWithin(record)) {
    if (item.source !== undefined) links.push({ id: item.source, path: [...path, 'source'], kind: 'source' });
    if (item.entry !== undefined) links.push({ id: item.entry, path: [...path, 'entry'], kind: 'item' });
    item.related?.forEach((note, index) => {
      if (note.entry === undefined) return;
      links.push({ id: note.entry, path: [...path, 'related', index], kind: 'related', note });
    });
  }
  return links;
}

interface Step extends Edge<Linked> {
  readonly link: Link;
  /** Only links of one family can close a loop. */
  readonly family: string;
}

/** A work that lists its review, and the review that names the work, state one fact and make no loop. */
function stepOf(link: Link): Step {
  const { owner, target, note, path } = link;
  const step = (family: string, isReversed = false): Step =>
    isReversed ? { link, family, from: target, to: owner } : { link, family, from: owner, to: target };
  if (note) return step(direction(note.as).kind, direction(note.as).isReversed);
  if (path[0] === 'reviews' || path[0] === 'abstracts') {
    return link.kind === 'item' ? step('review', true) : step('apart');
  }
  if (path[0] === 'reviewOf' || path[0] === 'abstractOf') return step(link.kind === 'item' ? 'review' : 'apart');
  return step(path[0] === 'versions' || path[0] === 'discussion' ? 'apart' : 'part');
}

const placeOf = ({ owner, path }: Link): Position => positionOf(owner.origin, path);

function loopError(loop: readonly Link[], first: Link): Diagnostic {
  const steps = loop.map((link) => `"${link.owner.id}" (${placeName(placeOf(link))}) points at "${link.id}"`);
  return error(placeOf(first), {
    code: 'loop',
    message: loop.length === 1 ? `"${first.id}" points at itself` : `these links form a loop: ${steps.join(', and ')}`,
    remedy: loop.length === 1 ? 'Name another record here, or remove the link.' : 'Remove or correct one of the links.',
  });
}

/** Reports each loop once, and returns the records that stand in one. */
export function reportLoops(links: readonly Link[], diagnostics: Diagnostic[]): Set<Linked> {
  const looped = new Set<Linked>();
  const steps = links
    .map(stepOf)
    .filter(
      ({ family, from, to }) => family !== 'apart' && (!['mergedWith', 'issuedWith'].includes(family) || from === to),
    );
  for (const family of groupBy(steps, (step) => step.family).values()) {
    for (const found of findLoops(family)) {
      const loop = found.map(({ link }) => link);
      if (loop[0] && loop.some(({ owner }) => !looped.has(owner))) diagnostics.push(loopError(loop, loop[0]));
      for (const { owner } of loop) looped.add(owner);
    }
  }
  return looped;
}
