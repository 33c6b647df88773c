import type { Paragraph, ParagraphKind } from '../../model/description.js';
import { plainText, span, type Part } from '../../model/part.js';
import type { Step } from '../join.js';
import { opensRightToLeft } from '../text.js';
import { runOn, type Area, type AreaName } from './areas/area.js';
import type { Scope } from './scope.js';

const holdsRightToLeft = (part: Part): boolean =>
  typeof part !== 'string' && (part.tag === 'isolate' || part.children.some(holdsRightToLeft));

const isRightToLeft = ({ part }: Area): boolean => holdsRightToLeft(part) && opensRightToLeft(plainText(part));

/** A run takes its direction from its first letter, and a letter inside another isolate does not count. */
function unisolated(part: Part): Part {
  if (!holdsRightToLeft(part) || typeof part === 'string') return part;
  return { ...part, tag: part.tag === 'isolate' ? 'group' : part.tag, children: part.children.map(unisolated) };
}

/** Neighbouring areas in a right-to-left script are one run, so that they and their signs read in its direction. */
function joined(all: readonly Area[], scope: Scope): Part | undefined {
  if (!all.some(isRightToLeft)) return runOn(all, scope);
  const steps: Step[] = [];
  let run: Step[] = [];
  for (const [index, area] of all.entries()) {
    const step: Step = [area.sign ?? scope.marks.area, area.part];
    const next = all[index + 1];
    if (!isRightToLeft(area)) steps.push(step);
    else run.push([step[0], unisolated(area.part)]);
    if (run[0] && !(next && isRightToLeft(next))) {
      steps.push([run[0][0], scope.join(run, 'isolate')]);
      run = [];
    }
  }
  return scope.join(steps);
}

/** An open date at the very end needs no stop after its dash in ISBD, and takes a spaced one elsewhere. */
export function closed(part: Part, isStopped: boolean, scope: Scope): readonly Part[] {
  const children = typeof part !== 'string' && part.tag === 'group' ? part.children : [part];
  const stop = isStopped ? scope.rules.closer.close(part)[1] : undefined;
  return !stop || (stop === ' .' && !scope.profile.closesOpenDates) ? children : children.concat(stop);
}

const isNote = (name: AreaName | undefined): boolean => name === 'notes' || name === 'contents';

function startsParagraph({ name, sign }: Area, before: Area, { options }: Scope): boolean {
  const asked: readonly string[] = options.newLine;
  if (sign !== undefined) return false;
  if (isNote(name) && asked.includes('eachNote')) return true;
  if ((name === 'contents' || before.name === 'contents') && asked.includes('contents')) return true;
  return isNote(name) ? asked.includes('notes') && !isNote(before.name) : asked.includes(name) && before.name !== name;
}

const changesDirection = (area: Area, before: Area): boolean =>
  !area.sign && /\p{L}/u.test(plainText(area.part)) && isRightToLeft(area) !== isRightToLeft(before);

/** Areas as one paragraph, or as several where the options or a change of direction break them (ISBD 0.4.3, 0.4.11). */
export function paragraphs(kind: ParagraphKind, all: readonly Area[], scope: Scope): Paragraph[] {
  const { options, marks } = scope;
  if (all.length > 0 && options.newLine.length === 0 && !options.directionBreaks) {
    return [{ kind, children: closed(joined(all, scope) ?? '', options.finalStop, scope) }];
  }
  const groups: { kind: ParagraphKind; areas: Area[]; isTurned?: boolean }[] = [];
  for (const [index, area] of all.entries()) {
    const before = all[index - 1];
    if (!before) groups.push({ kind, areas: [area] });
    else if (options.directionBreaks && changesDirection(area, before)) {
      groups.push({ kind: kind === 'main' ? 'notes' : kind, areas: [area], isTurned: true });
    } else if (kind === 'main' && startsParagraph(area, before, scope)) {
      groups.push({ kind: area.name === 'extent' || area.name === 'series' ? 'extent' : 'notes', areas: [area] });
    } else groups.at(-1)?.areas.push(area);
  }
  return groups.map((group, index) => {
    const text = joined(group.areas, scope) ?? '';
    // The separator splits at a change of direction: its stop closes one line, and its dash opens the next.
    const opened = group.isTurned ? span('group', marks.area.replace(/^ ?\. /, ''), text) : text;
    return {
      kind: group.kind,
      children: closed(opened, options.finalStop || groups[index + 1]?.isTurned === true, scope),
    };
  });
}
