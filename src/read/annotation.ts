import { positionOf, type Diagnostic, type Origin, type Position } from '../model/diagnostic.js';
import type { Prose } from '../model/prose.js';
import type { Entry } from '../model/record/index.js';
import type { EntryFields } from '../schema/record/item.js';
import { readProse } from './prose.js';

/** Where the annotation in this language was typed, under either of its two fields. */
export function placeOfAnnotation(origin: Origin, language: string): Position {
  const [short, long] = ['annotation', 'annotations'].map((field) => positionOf(origin, [field, language]));
  const hasLong = long?.line !== positionOf(origin, []).line;
  return (hasLong ? long : short) ?? origin;
}

/** The annotation in the main language, and the others as yet unread. An entry with only others shows the first. */
export function readAnnotation(
  { annotation, annotations }: EntryFields,
  origin: Origin,
  { language, annotation: body = [] }: { readonly language: string; readonly annotation?: Prose },
  diagnostics: Diagnostic[],
): Pick<Entry, 'annotation' | 'annotations'> {
  const typed =
    typeof annotation === 'string' ? readProse(annotation, positionOf(origin, ['annotation']), diagnostics) : [];
  if (typeof annotation !== 'object' && !annotations)
    return { annotation: typed.length > 0 ? typed.concat(body) : body };
  const { [language]: own = '', ...others } = { ...(typeof annotation === 'object' && annotation), ...annotations };
  const prose = [...typed, ...readProse(own, placeOfAnnotation(origin, language), diagnostics), ...body];
  const [[other, text] = ['', '']] = Object.entries(others);
  // Its faults are reported with its own language.
  return {
    annotation: prose.length > 0 ? prose : readProse(text, placeOfAnnotation(origin, other), []),
    annotations: others,
  };
}
