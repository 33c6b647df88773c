import type { NumberedEntry, Section } from '../model/bibliography.js';
import type { Content, DeclaredSection } from '../model/content.js';
import { warning, type Diagnostic } from '../model/diagnostic.js';
import type { EntryNumber } from '../model/numbers.js';
import { reference } from '../model/part.js';
import { hasReferences, mapProse, type FurtherText, type Prose } from '../model/prose.js';
import { getOrAdd, lazy } from '../text/collect.js';
import { entryPath, slugify, uniqueNames } from '../text/slug.js';
import type { Apparatus } from './apparatus.js';
import { Division, lettersOf, type Branch } from './divide.js';
import type { Filed } from './filed.js';
import { seeAlsoSentence } from './locators.js';
import { numberEntries } from './numbering.js';
import { Outline } from './outline.js';
import { withDash } from './repeated.js';
import { TitleReferences } from './title-references.js';
import { Wording } from './wording.js';

export { apparatusFor, type Apparatus } from './apparatus.js';

export interface Arrangement {
  readonly root: Section;
  readonly preface: Prose;
  readonly pages: readonly FurtherText[];
  /** In the order of their numbers. */
  readonly entries: readonly NumberedEntry[];
}

/** An entry that shows nothing of other entries or files, with all that it was made from. Later stages know it again. */
interface Numbered {
  readonly filed: Filed;
  readonly number: EntryNumber;
  readonly isRepeated: boolean;
  readonly section: readonly string[];
  readonly entry: NumberedEntry;
}

const unprinted = ({ origin, path }: DeclaredSection): Diagnostic =>
  warning(origin, {
    code: 'unprinted-introduction',
    message: `the introduction to "${path.join(' / ')}" is not printed, because that section is not`,
    remedy: 'Put "section" in the "group" setting above it, or move the text to the preface.',
  });

/** Groups, files and numbers the entries. Numbers are given here and nowhere else. */
export function arrange(
  content: Content,
  apparatus: Apparatus,
  sourceNumbers: ReadonlyMap<string, number>,
  diagnostics: Diagnostic[],
): Arrangement {
  const { settings, filing, memo } = apparatus;
  const wording = new Wording(apparatus, sourceNumbers);
  const typedPlaces = lazy(() => new Map(content.entries.map((entry, place) => [entry, place])));
  const references = new TitleReferences(apparatus);
  const tree = new Division({
    apparatus,
    filing,
    outline: new Outline(content, apparatus, diagnostics),
    typedPlace: (entry) => typedPlaces().get(entry) ?? 0,
    within: ({ record }, said) => wording.filed(record, said),
  }).tree(references.with(wording.all(content.entries)));
  references.takeFrom(tree);

  const { inOrder, locate } = numberEntries(tree, content.published, apparatus, diagnostics);
  const resolve = (prose: Prose): Prose =>
    hasReferences(prose)
      ? mapProse(prose, ({ tag, ref }) => {
          const target = ref === undefined || tag === 'link' ? undefined : locate(ref);
          return target && reference(target.id, target.number);
        })
      : prose;
  const seeAlso = (ids: readonly string[]): Pick<Section, 'seeAlso'> => ({
    seeAlso: seeAlsoSentence(
      ids.flatMap((id) => locate(id) ?? []),
      apparatus,
    ),
  });

  const dashed = memo.cached('arrange.dash', ({ description }: Filed) => withDash(description));
  const reusable = memo.kept('arrange.numbered', [], (): (Numbered | undefined)[] => []);
  reusable.length = inOrder.length;
  const entries: NumberedEntry[] = [];
  function numbered(filed: Filed, isRepeated: boolean, section: readonly string[]): NumberedEntry {
    const place = entries.length;
    const number = inOrder[place]?.number ?? 0;
    const last = reusable[place];
    if (last?.filed === filed && last.number === number && last.isRepeated === isRepeated && last.section === section) {
      entries.push(last.entry);
      return last.entry;
    }
    const { record } = filed;
    const enclosures = content.enclosures?.get(record.id);
    const entry = {
      number,
      place,
      id: record.id,
      url: entryPath(record.id),
      record,
      section,
      description: wording.alone(filed),
      listed: isRepeated ? dashed(filed) : filed.description,
      annotation: resolve(record.annotation),
      ...enclosures,
      ...(record.seeAlso && seeAlso(record.seeAlso)),
    };
    const standsAlone = !enclosures && !record.seeAlso && !hasReferences(record.annotation);
    reusable[place] = standsAlone ? { filed, number, isRepeated, section, entry } : undefined;
    entries.push(entry);
    return entry;
  }

  const paths = memo.kept('arrange.sectionPaths', [], () => new Map<string, readonly string[]>());
  const shared = (path: readonly string[]): readonly string[] => getOrAdd(paths, JSON.stringify(path), () => path);
  const unique = uniqueNames();
  const waiting = new Set(content.sections.filter(({ introduction }) => introduction.length > 0));
  function section(branch: Branch, path: readonly string[], numbers: readonly number[]): Section {
    const repeats = (filed: Filed, before?: Filed): boolean =>
      filed.headingText !== '' && filed.headingText === before?.headingText && filed.identity === before.identity;
    return {
      slug: unique(slugify(path.join(' ')) || 'section'),
      title: branch.title,
      ...(settings.numberSections && numbers.length > 0 && { label: numbers.join('.') }),
      depth: path.length,
      declared: branch.declared,
      letters: lazy(() => lettersOf(branch, apparatus)),
      // A section that recurs, as under each year, is introduced once.
      introduction: branch.declared.flatMap((own) => (waiting.delete(own) ? resolve(own.introduction) : [])),
      entries: branch.entries.map((filed, index) =>
        numbered(filed, branch.hasDashes && repeats(filed, branch.entries[index - 1]), path),
      ),
      ...references.of(branch, locate),
      ...(branch.referred.length > 0 && seeAlso(branch.referred.map(({ record }) => record.id))),
      sections: branch.branches.map((below, index) =>
        section(below, shared([...path, below.title]), [...numbers, index + 1]),
      ),
    };
  }
  const root = section(tree, shared([]), []);
  for (const declared of waiting) diagnostics.push(unprinted(declared));
  const pages = (content.pages ?? []).map((page) => ({ ...page, prose: resolve(page.prose) }));
  return { root, preface: resolve(content.preface), pages, entries };
}
