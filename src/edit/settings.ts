import type { RawMap } from '../model/record/index.js';
import { isMap } from '../schema/index.js';
import { settingsShape } from '../schema/settings/index.js';
import { unlessFaulty, unsafe, type Doc } from './document.js';
import { checkIntroduction } from './headings.js';
import { isBlock, outlineOf, spliced, trimmed, withProse, type Span } from './outline.js';
import { MANNERS, patched } from './patch.js';
import { readYaml } from './spots.js';
import { asTyped, isSame, withChanges } from './values.js';

function partsOf({ text }: Doc): { front: Span | undefined; prose: Span; hasEntries: boolean } {
  const { front, body, marks } = outlineOf(text);
  const hasEntries = marks.some(isBlock);
  return { front, prose: { start: body, end: (hasEntries ? marks[0]?.start : undefined) ?? text.length }, hasEntries };
}

/** The front matter of an `_index.md` or a file of many entries, as typed, and its preface or introduction. */
export function settingsIn(doc: Doc): { fields: RawMap; body: string } {
  const { front, prose } = partsOf(doc);
  const fields = front && asTyped(readYaml(doc, front), settingsShape);
  return { fields: isMap(fields) ? fields : {}, body: trimmed(doc.text.slice(prose.start, prose.end)) };
}

/** As `changeEntry`, for settings. Front matter is added if there is none. */
export function changeSettings(doc: Doc, changes: RawMap, body?: string): string {
  const { front, prose, hasEntries } = partsOf(doc);
  const old = settingsIn(doc).fields;
  const next = withChanges(old, changes);
  if (hasEntries && body !== undefined) checkIntroduction(doc, 1, body);
  const text = body === undefined ? doc.text : withProse(doc.text, prose, body);
  if (isSame(old, next) && (front || !/^\s*---/.test(text))) return text;
  for (const manner of MANNERS) {
    const yaml = patched(front ? text.slice(front.start, front.end) : '', old, next, settingsShape, manner);
    if (yaml === undefined) continue;
    const lines = yaml.trim() === '' ? '' : yaml.replace(/(?<!\n)$/, '\n');
    const changed = front ? spliced(text, front, lines) : `---\n${lines}---\n${text && '\n'}${text}`;
    if (unlessFaulty(() => isSame(settingsIn({ ...doc, text: changed }).fields, next))) return changed;
  }
  throw unsafe(doc, 1);
}
