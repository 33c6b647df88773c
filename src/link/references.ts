import { mapAllProse, type Content } from '../model/content.js';
import { error, positionOf, type Diagnostic, type Position } from '../model/diagnostic.js';
import type { Memo } from '../model/memo.js';
import type { Span } from '../model/part.js';
import { hasReferences, mapProse, type Prose } from '../model/prose.js';
import type { Ids } from './ids.js';

export function referencesIn(prose: Prose): Span[] {
  const found: Span[] = [];
  mapProse(prose, (span) => void (span.ref !== undefined && found.push(span)));
  return found;
}

/** Checks the ids that are printed as entry numbers: `seeAlso`, and `[[id]]` in prose. They may be mutual. */
export function checkReferences(content: Content, ids: Ids, diagnostics: Diagnostic[], memo: Memo): void {
  const references = memo.cached('link.references', referencesIn);
  const checkProse = (prose: Prose): Prose => {
    for (const { ref = '', at = content.settings.origin } of references(prose)) ids.entry(ref, () => at);
    return prose;
  };
  const entries = memo.all('link.referring', content.entries, (entry) =>
    entry.seeAlso || hasReferences(entry.annotation) ? [entry] : [],
  );
  mapAllProse({ ...content, entries }, checkProse);
  for (const entry of entries) {
    entry.seeAlso?.forEach((id, index) => {
      const at = (): Position => positionOf(entry.origin, ['seeAlso', index]);
      if (ids.entry(id, at) !== entry) return;
      const remedy = 'Name another entry here, or remove the link.';
      diagnostics.push(error(at(), { code: 'loop', message: `"${id}" points at itself`, remedy }));
    });
  }
}
