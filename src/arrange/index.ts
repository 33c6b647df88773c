import type { NumberedEntry, Section } from '../model/bibliography.js';
import type { Content, DeclaredSection } from '../model/content.js';
import { warning, type Diagnostic } from '../model/diagnostic.js';
import { reference } from '../model/part.js';
import { mapProse, type FurtherText, type Prose } from '../model/prose.js';
import type { Entry } from '../model/record/index.js';
import { lazy } from '../text/collect.js';
import { entryPath, slugify, uniqueNames } from '../text/slug.js';
import type { Apparatus } from './apparatus.js';
import { Division, lettersOf, type Branch } from './divide.js';
import type { Filed } from './filed.js';
import { seeAlsoSentence, type Locator } from './locators.js';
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

function hasReferences(prose: Prose): boolean {
  let found = false;
  mapProse(prose, ({ ref }) => void (found ||= ref !== undefined));
  return found;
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
  }).tree(references.with(content.entries.map((entry) => wording.filed(entry))));
  references.takeFrom(tree);

  const locators = numberEntries(tree, content.published ?? [], settings, diagnostics);
  const locate = (id: string): Locator | undefined => locators.get(id) ?? locators.get(id.normalize('NFC'));
  const refers = memo.cached('arrange.refers', hasReferences);
  const resolve = (prose: Prose): Prose =>
    prose.length > 0 && refers(prose)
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

  const urlOf = memo.cached('arrange.url', ({ id }: Entry) => entryPath(id));
  const dashed = memo.cached('arrange.dash', ({ description }: Filed) => withDash(description));
  const entries: NumberedEntry[] = [];
  function numbered(filed: Filed, isRepeated: boolean, section: readonly string[]): NumberedEntry {
    const { record } = filed;
    const entry = {
      number: locators.get(record.id)?.number ?? 0,
      id: record.id,
      url: urlOf(record),
      record,
      section,
      description: wording.alone(filed),
      listed: isRepeated ? dashed(filed) : filed.description,
      annotation: resolve(record.annotation),
      ...content.enclosures?.get(record.id),
      ...(record.seeAlso && seeAlso(record.seeAlso)),
    };
    entries.push(entry);
    return entry;
  }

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
      sections: branch.branches.map((below, index) => section(below, [...path, below.title], [...numbers, index + 1])),
    };
  }
  const root = section(tree, [], []);
  for (const declared of waiting) diagnostics.push(unprinted(declared));
  const pages = (content.pages ?? []).map((page) => ({ ...page, prose: resolve(page.prose) }));
  return { root, preface: resolve(content.preface), pages, entries };
}
