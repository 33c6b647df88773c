import type { Describer } from '../describe/index.js';
import type { NumberedEntry, Section } from '../model/bibliography.js';
import type { Content } from '../model/content.js';
import { error, type Diagnostic } from '../model/diagnostic.js';
import { findSpan, plainText, reference } from '../model/part.js';
import { mapProse, type Prose } from '../model/prose.js';
import type { Entry } from '../model/record/index.js';
import { safeName, slugify, uniqueNames } from '../text/slug.js';
import { yearOf } from '../text/year.js';
import { listWords } from '../words/lists.js';
import { wordsOf } from '../words/table.js';
import { Filing } from './filing.js';

interface Branch {
  readonly entries: Entry[];
  readonly branches: Map<string, Branch>;
  introduction: Prose;
}

const newBranch = (): Branch => ({ entries: [], branches: new Map(), introduction: [] });

/** Groups, files and numbers the entries. Numbers are given here and nowhere else. */
export function arrange(
  content: Content,
  describer: Describer,
  diagnostics: Diagnostic[],
): { root: Section; preface: Prose } {
  const { settings } = content;
  const filing = new Filing(settings);
  const top = newBranch();
  const branchAt = (path: readonly string[]): Branch =>
    path.reduce((branch, title) => {
      const below = branch.branches.get(title) ?? newBranch();
      branch.branches.set(title, below);
      return below;
    }, top);

  const byYear = settings.group?.includes('year');
  if (!byYear) for (const { path, introduction } of content.sections) branchAt(path).introduction = introduction;
  const filed = content.entries
    .map((entry) => {
      const description = describer.describe(entry);
      const parts = description.flatMap(({ children }) => children);
      const opening = [findSpan(parts, 'heading'), findSpan(parts, 'title')]
        .map((part) => plainText(part ?? ''))
        .join(' ');
      return { entry, description, key: filing.key(entry.sortAs ?? opening), year: yearOf(entry) ?? 9999 };
    })
    .sort(
      (a, b) => (byYear ? a.year - b.year : 0) || filing.compare(a.key, b.key) || (a.entry.id < b.entry.id ? -1 : 1),
    );
  const { undated } = wordsOf(listWords, settings);
  for (const { entry } of filed)
    branchAt(byYear ? [String(yearOf(entry) ?? undated)] : entry.section).entries.push(entry);

  const inOrder = (branch: Branch): Entry[] => [...branch.entries, ...[...branch.branches.values()].flatMap(inOrder)];
  const numbers = new Map(inOrder(top).map(({ id }, index) => [id, index + 1]));
  const resolve = (prose: Prose): Prose =>
    mapProse(prose, ({ ref, at = settings.origin }) => {
      if (ref === undefined) return undefined;
      const number = numbers.get(ref);
      if (number !== undefined) return reference(ref, number);
      diagnostics.push(
        error(at, { code: 'unknown-id', message: `no entry has the id "${ref}"`, remedy: 'Correct the id.' }),
      );
      return undefined;
    });

  const descriptions = new Map(filed.map(({ entry, description }) => [entry, description]));
  const unique = uniqueNames();
  const section = (branch: Branch, path: readonly string[]): Section => ({
    slug: unique(slugify(path.join(' ')) || 'section'),
    title: path.at(-1) ?? '',
    depth: path.length,
    introduction: resolve(branch.introduction),
    entries: branch.entries.map((record): NumberedEntry => {
      const { id } = record;
      const description = descriptions.get(record) ?? [];
      const url = `entries/${safeName(id)}.html`;
      return {
        number: numbers.get(id) ?? 0,
        id,
        url,
        record,
        section: path,
        description,
        listed: description,
        annotation: resolve(record.annotation),
      };
    }),
    sections: [...branch.branches].map(([title, below]) => section(below, [...path, title])),
  });
  return { root: section(top, []), preface: resolve(content.preface) };
}
