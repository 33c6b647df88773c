import type { Apparatus } from '../../arrange/apparatus.js';
import type { NumberedEntry, ReferenceList } from '../../model/bibliography.js';
import type { Content } from '../../model/content.js';
import type { ListKind } from '../../model/settings/index.js';
import { abbreviationLines } from './abbreviations.js';
import { citedSources, sourceLines } from './sources.js';

/** The number of each shared source that is cited; none unless the settings number them. */
export function sourceNumbers(content: Content, apparatus: Apparatus): Map<string, number> {
  const sources = apparatus.settings.numberSources ? citedSources(content, apparatus) : [];
  return new Map(sources.map(({ record }, index) => [record.id, index + 1]));
}

/** The generated lists that have something in them. Sources that are cited by number are always listed. */
export function compileLists(
  content: Content,
  entries: readonly NumberedEntry[],
  apparatus: Apparatus,
): ReferenceList[] {
  const { settings, words } = apparatus;
  const lines: Readonly<Record<ListKind, () => ReferenceList['lines']>> = {
    sources: () => sourceLines(content, apparatus),
    abbreviations: () => abbreviationLines(entries, apparatus),
  };
  const usual: ListKind[] = content.sources.length > 0 ? ['sources', 'abbreviations'] : ['abbreviations'];
  const needed: ListKind[] = settings.numberSources ? ['sources'] : [];
  return [...new Set([...(settings.lists ?? usual), ...needed])]
    .map((kind) => ({ kind, title: words[`${kind}List`], lines: lines[kind]() }))
    .filter((list) => list.lines.length > 0);
}
