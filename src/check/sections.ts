import type { Content } from '../model/content.js';
import { positionOf, warning, type Diagnostic, type Position } from '../model/diagnostic.js';
import type { Memo } from '../model/memo.js';
import type { Entry } from '../model/record/index.js';
import { getOrAdd, groupBy } from '../text/collect.js';
import { isSlip } from '../text/suggest.js';

interface Named {
  readonly title: string;
  readonly key: string;
  readonly at: () => Position;
  readonly isDeclared: boolean;
  readonly below: Map<string, Named>;
  entries: number;
}

/** Numbers, numerals and single letters tell sections apart on purpose, as short words do: `Iran`, `Iraq`. */
function differsByASlip(a: string, b: string): boolean {
  if (!isSlip(a, b)) return false;
  const [first, second] = [a.split(' '), b.split(' ')];
  const words = [...first, ...second].filter((word) => !first.includes(word) || !second.includes(word));
  return words.some((word) => word.length > 4) && !words.some((word) => /\d|^[ivxlcхі\P{L}]+$/u.test(word));
}

/** `Iceland` and `Ireland` may both be meant, if each has its own folder or heading, or several entries. */
function isMeant(minor: Named, major: Named): boolean {
  const changed = [...minor.key].filter((letter, index) => letter !== major.key[index]).length;
  const isOtherLetter = minor.key.length === major.key.length && changed === 1;
  return isOtherLetter && (minor.isDeclared || (minor.entries > 2 && !major.isDeclared));
}

function slipsAmong(siblings: readonly Named[], found: Diagnostic[]): void {
  // Two names one slip apart are alike once a letter is dropped, which spares comparing every pair.
  const byStub = new Map<string, Named[]>();
  const ranked = siblings.toSorted((a, b) => Number(b.isDeclared) - Number(a.isDeclared) || b.entries - a.entries);
  for (const minor of ranked) {
    const { key } = minor;
    const stubs = new Set([key, ...Array.from(key.slice(0, 200), (_, at) => key.slice(0, at) + key.slice(at + 1))]);
    const major = [...stubs]
      .flatMap((stub) => byStub.get(stub) ?? [])
      .find((other) => differsByASlip(key, other.key) && !isMeant(minor, other));
    if (major) {
      found.push(
        warning(minor.at(), {
          code: 'similar-sections',
          message: `"${minor.title}" makes a section of its own beside "${major.title}"`,
          remedy: 'If they are one section, spell both alike. If not, switch off "similar-sections" under "checks".',
        }),
      );
    }
    for (const stub of stubs) getOrAdd(byStub, stub, () => []).push(minor);
    slipsAmong([...minor.below.values()], found);
  }
}

/** Sections side by side whose names differ by one slip of the hand. */
export function similarSections({ sections, entries }: Content, memo: Memo): Diagnostic[] {
  const top = new Map<string, Named>();
  function add(path: readonly string[], isDeclared: boolean, at: () => Position): Named[] {
    let siblings = top;
    return path.map((title) => {
      const key = title.toLowerCase().replaceAll('ё', 'е');
      const named = getOrAdd(siblings, key, () => ({ title, key, at, isDeclared, below: new Map(), entries: 0 }));
      siblings = named.below;
      return named;
    });
  }
  for (const { path, origin } of sections) add(path, true, () => origin);
  const paths = memo.each('check.sections', entries, ({ section, draft }) => (draft ? undefined : section));
  const placesByPath = memo.kept('check.placesByPath', [paths], () => groupBy(paths.keys(), (at) => paths[at]));
  for (const [path, places] of placesByPath) {
    const { origin } = entries[places[0] ?? 0] as Entry;
    for (const named of add(path ?? [], false, () => positionOf(origin, ['section']))) named.entries += places.length;
  }
  const found: Diagnostic[] = [];
  slipsAmong([...top.values()], found);
  return found;
}
