import { distance } from 'fastest-levenshtein';
import type { Entry, Item } from '../../model/record/index.js';
import { familyOf } from '../../names/order.js';
import { lazy } from '../../text/collect.js';
import { yearOf } from '../../text/year.js';

/** What tells one publication from another, spelt so that two programs' records of it agree. */
export interface Profile {
  readonly title: string;
  readonly facts: Readonly<Record<string, string | undefined>>;
  /** All the words of its description. */
  readonly words: () => ReadonlySet<string>;
}

const wordsOf = (text: string): string[] =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}|<\/?su[bp]>/gu, '')
    .match(/[\p{L}\p{N}]+/gu) ?? [];

const folded = (text: string | undefined): string | undefined => wordsOf(text ?? '').join('') || undefined;

const ASIDE = new Set(
  'id type lang origin section annotation annotations extra doubt subjects localities shelfmark accessed'.split(' '),
);

function textsIn(value: unknown): string[] {
  if (typeof value !== 'object' || value === null) return typeof value === 'string' ? [value] : [];
  return Object.entries(value).flatMap(([name, inner]) => (ASIDE.has(name) ? [] : textsIn(inner)));
}

const figure = (value: unknown): string | undefined => {
  const text = typeof value === 'object' ? JSON.stringify(value) : (value as string | undefined);
  return /\d+/.exec(text ?? '')?.[0] ?? (typeof value === 'string' ? folded(value) : undefined);
};

export function profileOf(entry: Entry): Profile {
  const place: Item = entry.in?.[0] ?? entry;
  const person = (entry.author ?? entry.editor ?? entry.compiler)?.[0];
  const title = entry.title ?? entry.verbatim ?? entry.reviewOf?.title ?? '';
  return {
    title: wordsOf([title, ...(entry.subtitle ?? []), ...textsIn(entry.dependent)].join(' ')).join(' '),
    facts: {
      name: folded(person && familyOf(person)),
      year: yearOf(entry)?.toString(),
      place: folded(place.place?.[0]?.name)?.slice(0, 1),
      publisher: entry.in ? undefined : folded(entry.publisher?.[0]?.name),
      host: entry.in && folded(place.title),
      volume: figure(place.volume),
      part: figure(place.part),
      issue: figure(place.issue),
      day: place.date?.day?.toString(),
      pages: figure(place.pages),
      edition: figure(entry.edition),
      number: folded(entry.doi ?? entry.isbn?.[0]?.number ?? entry.issn?.[0]?.number),
      url: folded(entry.url?.toString()),
    },
    words: lazy(() => new Set(wordsOf(textsIn(entry).join(' ')))),
  };
}

const figuresIn = ({ title }: Profile): string[] => title.match(/(?<=^| )(?:\d+|[ivx]+)(?= |$)/g) ?? [];

/** Reports and yearbooks differ only in the figures of their titles. */
export const hasSameFigures = (a: Profile, b: Profile): boolean => figuresIn(a).join() === figuresIn(b).join();

/** One program may keep a subtitle that another drops, and a slip may have been corrected. */
export function hasLikeTitle(one: Profile, other: Profile): boolean {
  const [a, b] = [one.title, other.title];
  if (a === '' || b === '') return false;
  if (`${a} `.startsWith(`${b} `) || `${b} `.startsWith(`${a} `)) return true;
  return hasSameFigures(one, other) && distance(a, b) <= Math.max(a.length, b.length) / 12;
}

/** The facts that both state: how many agree, and which do not. */
export function compared(a: Profile, b: Profile): { agreed: number; differing: string[] } {
  const stated = Object.keys(a.facts).filter((name) => a.facts[name] && b.facts[name]);
  const differing = stated.filter((name) => {
    const [mine = '', theirs = ''] = [a.facts[name], b.facts[name]];
    return /^(?:name|host|publisher)$/.test(name) ? !mine.includes(theirs) && !theirs.includes(mine) : mine !== theirs;
  });
  return { agreed: stated.length - differing.length, differing };
}

/** The share of two sets that they have in common, from 0 to 1. */
export function overlap(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  let shared = 0;
  for (const item of a) if (b.has(item)) shared++;
  return (2 * shared) / (a.size + b.size || 1);
}
