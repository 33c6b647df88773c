import type { Apparatus } from '../arrange/apparatus.js';
import { adjoin, locatorRuns, type Locator } from '../arrange/locators.js';
import { span, type Part } from '../model/part.js';
import type { Occurrence } from './tree.js';

/** Neighbouring locators that are printed alike. */
interface Stretch {
  readonly isAbout: boolean;
  readonly roles: string;
  readonly locators: Locator[];
}

/** Adds a reference to a line. Each target is a part of its own, which a renderer can link. */
function refer(line: Part[], word: string, targets: readonly string[]): void {
  const listed = targets.flatMap((target, index) => [index > 0 ? '; ' : ' ', target]);
  line.push(line.length > 1 ? '; ' : ' ', span('see', span('emphasis', word), ...listed));
}

/** `12—15, (17, 18), 40 (ed.)` */
function locators(occurrences: readonly Occurrence[], { describer, words }: Apparatus): Part {
  if (occurrences.every(({ isAbout, role, id }, at) => !isAbout && !role && id !== occurrences[at - 1]?.id)) {
    return { tag: 'locators', children: locatorRuns(occurrences, describer.rangeDash) };
  }
  const children: Part[] = [];
  for (const { isAbout, roles, locators } of stretches(occurrences, words.roleAuthor)) {
    if (children.length > 0) children.push(', ');
    if (isAbout) children.push('(');
    for (const part of locatorRuns(locators, describer.rangeDash)) children.push(part);
    if (isAbout) children.push(')');
    if (roles) children.push(` (${roles})`);
  }
  return { tag: 'locators', children };
}

/** An author's role goes unsaid unless the person has another too. A role follows one number or one run only. */
function stretches(occurrences: readonly Occurrence[], unsaid: string): Stretch[] {
  const found: Stretch[] = [];
  for (let start = 0, end = 0; start < occurrences.length; start = end) {
    while (end < occurrences.length && occurrences[end]?.number === occurrences[start]?.number) end++;
    const ofEntry = occurrences.slice(start, end);
    for (const isAbout of [false, true]) {
      const locator = ofEntry.find((occurrence) => Boolean(occurrence.isAbout) === isAbout);
      if (!locator) continue;
      const said = locator.role && [...new Set(ofEntry.flatMap(({ role }) => role ?? []))].join(', ');
      const roles = said === undefined || said === unsaid ? '' : said;
      const last = found.at(-1);
      const continues = !roles || adjoin(last?.locators.at(-1), locator);
      if (last?.isAbout === isAbout && last.roles === roles && continues) last.locators.push(locator);
      else found.push({ isAbout, roles, locators: [locator] });
    }
  }
  // Two numbers in a row are parted by a comma, so each needs its own role.
  return found.flatMap((stretch) =>
    stretch.roles && stretch.locators.length === 2
      ? stretch.locators.map((locator) => ({ ...stretch, locators: [locator] }))
      : stretch,
  );
}

/** What a line says. `see` and `seeAlso` are the headings that it refers to. */
export interface Said {
  readonly heading: string;
  readonly occurrences: readonly Occurrence[];
  readonly see: readonly string[];
  readonly seeAlso: readonly string[];
}

export function lineText({ heading, occurrences, see, seeAlso }: Said, apparatus: Apparatus): Part[] {
  // After a heading that ends in a number or a date, a space alone would run the two together.
  const sign = /\d[^)]{0,9}$/.test(heading) ? ' — ' : ' ';
  const term = span('term', heading);
  const parts: Part[] = occurrences.length > 0 ? [term, sign, locators(occurrences, apparatus)] : [term];
  if (see.length > 0) refer(parts, apparatus.words.see, see);
  if (seeAlso.length > 0) refer(parts, apparatus.words.seeAlso, seeAlso);
  return parts;
}
