import { basename, dirname, extname } from 'node:path';
import {
  changeSettings,
  headingsIn,
  insertHeading,
  moveHeading,
  NO_ENTRIES,
  type Doc,
  type Heading,
} from '../../edit/index.js';
import { definitionsFor, withoutOrphans } from '../../edit/footnotes.js';
import { ENTRY_FENCE } from '../../read/entry-blocks.js';
import { UNPRINTED_NUMBER } from '../../read/folder.js';
import { Refusal, type SectionPath } from '../protocol.js';
import { carried, inFile } from './addresses.js';
import type { Call } from './desk.js';
import { addFolder, folderOf, homesOf, lastPathIn, lineOf, renumber, stemFor, type Home } from './places.js';
import type { SectionNode } from './section-tree.js';
import { followSection, freeTitle } from './sections.js';
import type { Transaction } from './transaction.js';
import type { View } from './view.js';

type HeadingHome = Home & { readonly kind: 'heading' };

/** A heading, and the line on which the next one begins that is not inside it. */
function stretchOf(doc: Doc, { place }: HeadingHome): Heading & { readonly end: number } {
  const [own, ...later] = headingsIn(doc).slice(place);
  if (!own) throw new Refusal('sectionGone');
  return { ...own, end: later.find(({ depth }) => depth <= own.depth)?.line ?? Infinity };
}

/** One part of a file as a file of its own: with the footnotes that it cites, and still read as a file of many entries. */
function standingAlone(part: string, whole: string): string {
  const definitions = definitionsFor(part, whole);
  const text = withoutOrphans(
    definitions.length > 0 ? `${[part.trimEnd(), ...definitions].join('\n\n')}\n` : part,
    whole,
  );
  return ENTRY_FENCE.test(text) ? text : `${text.trimEnd()}\n\n${NO_ENTRIES}`;
}

/** Takes a heading with all under it out of its file, and makes it a file of its own in a folder. */
function carryHeading(files: Transaction, view: View, home: HeadingHome, folder: string): void {
  const doc = files.doc(home.path);
  const { title, line, end } = stretchOf(doc, home);
  const lines = doc.text.split(/(?<=\n)/);
  const isUnderlined = !/^ {0,3}#/.test(lines[line - 1] ?? '');
  const inner = lines.slice(line + Number(isUnderlined), end - 1).join('');
  const rest = lines.toSpliced(line - 1, end - line).join('');
  const file = lastPathIn(files, folder, stemFor(title), '.md');
  const text = standingAlone(`${changeSettings({ file, text: '' }, { title })}\n${inner.trim()}\n`, doc.text);
  files.write(file, inFile({ file, text }, carried(files.folder, home.path, file)));
  files.write(home.path, rest.trim() && standingAlone(rest, doc.text));

  const asRead = stretchOf(files.original(home.path), home);
  for (const { id, origin } of view.inFile(home.path)) {
    if (origin.line > asRead.line && origin.line < asRead.end) files.redirects.set(id, { file, id });
  }
}

export const moveSection = (
  { path, above }: { path: SectionPath; above: SectionPath },
  { desk }: Call,
): Promise<SectionPath> =>
  desk.change({ word: 'didMoveSection', values: { title: path.at(-1) ?? '' } }, (files, view) => {
    const [node, parent] = [view.sections().get(path), view.sections().get(above)];
    if (node.above === parent) return node.path;
    if (node.contains(parent)) throw new Refusal('intoItself');
    const next = [...parent.path, freeTitle(view, parent, node.title)];
    followSection(files, view, node, next);
    const [homes, targets] = [homesOf(files, node), homesOf(files, parent)];
    for (const home of homes.toReversed()) {
      const target = homes.length === 1 ? targets.find((other) => other.path === home.path) : undefined;
      if (home.kind !== 'heading') {
        const extension = home.kind === 'file' ? extname(home.path) : '';
        const stem = basename(home.path, extension).replace(UNPRINTED_NUMBER, '');
        files.rename(home.path, lastPathIn(files, folderOf(files, parent), stem, extension));
      } else if (target) {
        files.edit(home.path, (doc) => moveHeading(doc, lineOf(files, home), { under: lineOf(files, target) }).text);
      } else carryHeading(files, view, home, folderOf(files, parent));
    }
    return next;
  });

/** Sections print in the order in which they are first declared, so each needs a heading in the file that declares them first. */
function orderHeadings(files: Transaction, parent: Home, order: readonly SectionNode[]): void {
  const ownOf = (): { title: string; line: number }[] => {
    const all = headingsIn(files.doc(parent.path));
    const depth = parent.kind === 'heading' ? (all[parent.place]?.depth ?? 0) : 0;
    const after = all.slice(parent.kind === 'heading' ? parent.place + 1 : 0);
    const end = after.findIndex((heading) => heading.depth <= depth);
    const inside = end < 0 ? after : after.slice(0, end);
    return inside.filter((heading, index) => inside.slice(0, index).every((before) => before.depth >= heading.depth));
  };
  order.forEach((node, index) => {
    const titles = node.declared.map(({ path }) => path.at(-1)).concat(node.title);
    const find = (): { line: number } | undefined => ownOf().find(({ title }) => titles.includes(title));
    if (!find())
      files.edit(parent.path, (doc) => insertHeading(doc, { under: lineOf(files, parent) }, node.title).text);
    const [own, holder] = [find(), ownOf()[index]];
    if (own && holder && own.line > holder.line) {
      files.edit(parent.path, (doc) => moveHeading(doc, own, { before: holder }).text);
    }
  });
}

/** Gives each section a numbered folder or file of its own, ahead of the files that only have a heading for it. */
function orderFiles(files: Transaction, parent: SectionNode, order: readonly SectionNode[]): void {
  const folder = folderOf(files, parent);
  const homes = order.map((node) => homesOf(files, node).filter(({ path }) => dirname(path) === folder));
  const own = order.map(
    (node, index) => homes[index]?.find(({ kind }) => kind !== 'heading')?.path ?? addFolder(files, folder, node.title),
  );
  const others = homes
    .flat()
    .map(({ path }) => path)
    .filter((path) => UNPRINTED_NUMBER.test(basename(path)));
  renumber(files, [...new Set([...own, ...others.sort()])]);
}

/** Moves a section one place up or down among its neighbours. */
export const shiftSection = ({ path, by }: { path: SectionPath; by: -1 | 1 }, { desk }: Call): Promise<void> =>
  desk.change({ word: 'didMoveSection', values: { title: path.at(-1) ?? '' } }, (files, view) => {
    const node = view.sections().get(path);
    const siblings = node.above?.children ?? [];
    const place = siblings.indexOf(node);
    const other = siblings[place + by];
    if (!node.above || !other) return;
    const order = siblings.with(place, other).with(place + by, node);
    const [earlier, later] = (by < 0 ? [other, node] : [node, other]).map((one) => homesOf(files, one)[0]);
    const [parent] = homesOf(files, node.above);
    if (earlier?.kind === 'heading' && later?.kind === 'heading' && earlier.path === later.path) {
      files.edit(later.path, (doc) => moveHeading(doc, lineOf(files, later), { before: lineOf(files, earlier) }).text);
    } else if (parent && parent.kind !== 'folder') orderHeadings(files, parent, order);
    else orderFiles(files, node.above, order);
  });
