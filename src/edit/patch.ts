import { byRank } from '../formats/native/fields.js';
import { scalarOf, yamlOf, type Quoting } from '../formats/native/markdown.js';
import type { Raw, RawMap } from '../model/record/index.js';
import { isList, isMap } from '../schema/index.js';
import { collectionOf, commentsIn, lineStart, marginAt, withinValue, type Member } from './members.js';
import { isSame, keyOf, namesOf, shapeOf, type AnyShape } from './values.js';

/** How a change is written. */
export interface Manner {
  readonly quoting: Quoting;
  /** How many levels are changed member by member. Below them, a value is written anew. */
  readonly depth: number;
}

/** From the least change to the surest. The first that reads back rightly is taken. */
export const MANNERS: readonly Manner[] = [
  { quoting: 'light', depth: Infinity },
  { quoting: 'light', depth: 1 },
  { quoting: 'strict', depth: Infinity },
  { quoting: 'strict', depth: 1 },
];

/** A member of the new value, and the one that it takes the place of. */
interface Step {
  readonly name?: string;
  readonly next: Raw;
  readonly member?: Member | undefined;
  readonly old?: Raw;
}

function fieldSteps(members: readonly Member[], old: RawMap, next: RawMap, shape: AnyShape): Step[] | undefined {
  const names = namesOf(
    members.map(({ key = '' }) => key),
    shape,
  );
  if (!names.every((name) => Object.hasOwn(old, name))) return undefined;
  const steps: Step[] = names
    .map((name, index) => ({ name, next: next[name], member: members[index], old: old[name] }))
    .filter((step) => Object.hasOwn(next, step.name) && step.next !== undefined);
  for (const [name, value] of Object.entries(next)) {
    if (names.includes(name) || value === undefined) continue;
    steps.splice(steps.findLastIndex((step) => byRank(step.name ?? '', name) <= 0) + 1, 0, { name, next: value });
  }
  return steps;
}

/** An item that stays keeps its text wherever it goes, and a new one takes the place of one that went. */
function itemSteps(members: readonly Member[], old: readonly Raw[], next: readonly Raw[]): Step[] {
  const unclaimed: (string | undefined)[] = old.map(keyOf);
  const claim = (index: number): number => {
    if (index >= 0) unclaimed[index] = undefined;
    return index;
  };
  const kept = next.map((item) => claim(unclaimed.indexOf(keyOf(item))));
  return next.map((item, place) => {
    const own = kept[place] ?? -1;
    const index = own >= 0 ? own : claim(unclaimed.findIndex(Boolean));
    return { next: item, member: members[index], old: old[index] };
  });
}

export function flowOf(raw: Raw, quoting: Quoting): string {
  if (isList(raw)) return `[${raw.map((item) => flowOf(item, raw.length > 1 ? quoting : 'strict')).join(', ')}]`;
  if (isMap(raw)) {
    const fields = Object.entries(raw).filter(([, value]) => value !== undefined);
    return `{ ${fields.map(([name, value]) => `${flowOf(name, 'light')}: ${flowOf(value, quoting)}`).join(', ')} }`;
  }
  const text = String(raw ?? '');
  return scalarOf(text, /[,[\]{}]/.test(text) ? 'strict' : quoting);
}

export const indented = (text: string, margin: string): string => text.replace(/\n(?=.)/g, `\n${margin}`);

/** A field, or without a name an item, as lines that begin in the first column. */
const blockOf = (name: string | undefined, value: Raw, quoting: Quoting): string =>
  name === undefined
    ? yamlOf({ list: [value] }, quoting).replace(/^.*\n {2}|(?<=\n) {2}/g, '')
    : yamlOf({ [name]: value }, quoting);

function patchedValue(text: string, step: Step, member: Member, shape: AnyShape, manner: Manner): string | undefined {
  if (isSame(step.old, step.next)) return text.slice(member.start, member.end);
  const inner = step.name === undefined ? shape : shapeOf(shape, step.name);
  const value = withinValue(text, member, (source) =>
    patched(source, step.old, step.next, inner, { ...manner, depth: manner.depth - 1 }),
  );
  return value && text.slice(member.start, member.value).replace(value.startsWith('\n') ? / $/ : /$/, '') + value;
}

/** A member with a new value, its key as it was typed, and its comments. */
function rewritten(text: string, step: Step, member: Member, margin: string, quoting: Quoting): string {
  const opening = text.slice(member.start, member.value);
  const fresh = blockOf(step.name && 'key', step.next, quoting).replace(/^(?:key:|-) ?/, '');
  const [head = '', ...below] = fresh.split('\n');
  const comments = commentsIn(text, member);
  const beside = comments.find(({ at }) => !text.slice(member.start, at).includes('\n') && !text.startsWith('#', at));
  const first = head ? (/\s$/.test(opening) ? opening : `${opening} `) + head : opening.trimEnd();
  // After one space, the reader may take a comment for part of a title.
  const lines = [first + (beside?.text.replace(/^\s#/, '  #') ?? ''), ...below];
  const others = comments.filter((comment) => comment !== beside).map((comment) => comment.text.trim());
  return indented([...others, ...lines].join('\n'), margin);
}

function patchedBlock(
  text: string,
  members: readonly Member[],
  steps: Step[],
  shape: AnyShape,
  manner: Manner,
): string {
  const last = members.at(-1);
  if (!last) {
    const fresh = steps.map(({ name, next }) => blockOf(name, next, manner.quoting));
    return [...(text.trim() === '' ? [] : [text.trimEnd()]), ...fresh].join('\n') + (text.endsWith('\n') ? '\n' : '');
  }
  const margin = marginAt(text, last.start);
  const above = (member: Member): string => text.slice(member.lead, lineStart(text, member.start));
  // What stands before the first member stays first, and the comments of a member that goes pass to the next.
  const leads = new Map<Member, string>();
  let orphans = '';
  for (const member of members) {
    orphans += member === members[0] ? '' : above(member);
    if (steps.some((step) => step.member === member)) {
      leads.set(member, orphans);
      orphans = '';
    } else for (const comment of commentsIn(text, member)) orphans += `${margin}${comment.text.trim()}\n`;
  }
  const lines = steps.map((step) => {
    const { member } = step;
    if (!member) return `${margin}${indented(blockOf(step.name, step.next, manner.quoting), margin)}\n`;
    const own =
      patchedValue(text, step, member, shape, manner) ?? rewritten(text, step, member, margin, manner.quoting);
    return `${leads.get(member) ?? ''}${text.slice(lineStart(text, member.start), member.start)}${own}\n`;
  });
  return `${above(members[0] ?? last)}${lines.join('')}${orphans}`.slice(0, -1) + text.slice(last.end);
}

function patchedFlow(text: string, members: readonly Member[], steps: Step[], shape: AnyShape, manner: Manner): string {
  const fresh = ({ name, next }: Step): string =>
    (name === undefined ? '' : `${flowOf(name, 'light')}: `) + flowOf(next, manner.quoting);
  const [first, last] = [members[0], members.at(-1)];
  if (!first || !last) return text.replace(/(?<=^(?:\s|#.*)*[[{])/, () => steps.map(fresh).join(', '));
  const leadOf = ({ lead, start }: Member): string => text.slice(lead, start);
  const space = /\n *$/.exec(leadOf(last))?.[0] ?? ' ';
  const pieces = steps.map((step, index) => {
    const { member } = step;
    const own = member
      ? (patchedValue(text, step, member, shape, manner) ??
        `${text.slice(member.start, member.value).replace(/:$/, ': ')}${flowOf(step.next, manner.quoting)}`)
      : fresh(step);
    return (index === 0 ? '' : member && member !== first ? leadOf(member) : space) + own;
  });
  const orphans = members
    .filter((member) => member !== first && !steps.slice(1).some((step) => step.member === member))
    .flatMap((member) => leadOf(member).match(/#.*/g) ?? []);
  const comments = orphans.map((comment) => `  ${comment}\n${marginAt(text, first.start)}`).join('');
  return text.slice(0, first.start) + pieces.join(',') + comments + text.slice(last.end);
}

/** YAML for `next` that differs as little as can be from `text`, which says `old`. Nothing if their kinds differ. */
export function patched(text: string, old: Raw, next: Raw, shape: AnyShape, manner: Manner): string | undefined {
  const found = manner.depth > 0 && typeof old === 'object' ? collectionOf(text) : undefined;
  if (!found || found.members.length !== Object.keys(old ?? {}).length) return undefined;
  const { members, isFlow } = found;
  let steps: Step[] | undefined;
  if (!found.isList && isMap(old) && isMap(next)) steps = fieldSteps(members, old, next, shape);
  // One word in square brackets is text that the compiler supplies.
  else if (found.isList && isList(old) && isList(next) && next.length > Number(isFlow))
    steps = itemSteps(members, old, next);
  return steps && (isFlow ? patchedFlow : patchedBlock)(text, members, steps, shape, manner);
}
