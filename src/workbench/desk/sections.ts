import { basename, dirname, extname } from 'node:path';
import {
  changeHeading,
  changesBetween,
  changeSettings,
  entriesIn,
  headingsIn,
  insertHeading,
  isSame,
  moveHeading,
  NO_ENTRIES,
  removeHeading,
  settingsIn,
} from '../../edit/index.js';
import { definitionsFor } from '../../edit/footnotes.js';
import type { Entry, RawMap } from '../../model/record/index.js';
import { sectionShape } from '../../schema/settings/index.js';
import { Refusal } from '../protocol.js';
import { checkForm } from './checked.js';
import type { Call } from './desk.js';
import {
  addFolder,
  folderOf,
  homesOf,
  indexesIn,
  indexIn,
  lastPathIn,
  LEADING_NUMBER,
  lineOf,
  renumber,
  stemFor,
  type Home,
} from './places.js';
import { changeAll } from './records.js';
import type { SectionNode } from './section-tree.js';
import type { Transaction } from './transaction.js';
import type { View } from './view.js';

type Path = readonly string[];

export interface SectionOutline {
  readonly path: Path;
  /** With those of the sections inside it. */
  readonly count: number;
  readonly isManual: boolean;
  readonly sections: readonly SectionOutline[];
}

export function outlineOf(view: View, node = view.sections().root): SectionOutline {
  const sections = node.children.map((child) => outlineOf(view, child));
  const count = sections.reduce((sum, inner) => sum + inner.count, node.entries.length);
  return { path: node.path, count, isManual: view.sections().isManual(node), sections };
}

function freeTitle(view: View, above: SectionNode, typed: unknown, self?: SectionNode): string {
  const title = typeof typed === 'string' ? typed.replace(/\s+/g, ' ').trim() : '';
  if (title === '') throw new Refusal('needsTitle');
  const namesake = view.sections().find([...above.path, title]);
  if (namesake && namesake !== self) throw new Refusal('sectionExists', { title });
  return title;
}

export const addSection = ({ above, title: typed }: { above: Path; title: string }, { desk }: Call): Promise<Path> =>
  desk.change({ word: 'didAddSection', values: { title: typed } }, (files, view) => {
    const parent = view.sections().get(above);
    const title = freeTitle(view, parent, typed);
    const home = homesOf(files, parent).at(-1);
    if (!home || home.kind === 'folder') addFolder(files, folderOf(files, parent), title);
    else files.edit(home.path, (doc) => insertHeading(doc, { under: lineOf(files, home) }, title).text);
    return [...parent.path, title];
  });

/** Makes the `section` and `alsoIn` fields follow a section to its new path. */
function followSection(files: Transaction, view: View, node: SectionNode, path: Path): void {
  const tree = view.sections();
  const moved = (inner: SectionNode): string => [...path, ...inner.path.slice(node.path.length)].join(' / ');
  const refers = ({ alsoIn }: Entry): boolean => alsoIn?.some((other) => node.contains(tree.named(other))) === true;
  // An entry whose path is the very one that a folder or a heading declares has no field for it.
  const declared = new Set(view.content.sections.map((section) => section.path));
  const mayName = (entry: Entry): boolean => node.contains(tree.of(entry)) && !declared.has(entry.section);
  changeAll(
    files,
    view,
    view.content.entries.filter((entry) => refers(entry) || mayName(entry)),
    (fields, entry) => {
      const alsoIn = entry.alsoIn?.map((other) => {
        const meant = tree.named(other);
        return meant && node.contains(meant) ? moved(meant) : other.join(' / ');
      });
      return {
        ...fields,
        ...(fields['section'] !== undefined && mayName(entry) && { section: moved(tree.of(entry)) }),
        ...(refers(entry) && { alsoIn: alsoIn?.length === 1 ? alsoIn[0] : alsoIn }),
      };
    },
  );
}

export interface SectionText {
  readonly fields: RawMap;
  readonly body: string;
}

const settingsFile = (files: Transaction, { kind, path }: Home): string =>
  kind === 'folder' ? indexIn(files, path) : path;

function textOf(files: Transaction, home: Home): SectionText {
  if (home.kind !== 'heading') return settingsIn(files.doc(settingsFile(files, home)));
  return { fields: {}, body: headingsIn(files.doc(home.path))[home.place]?.introduction ?? '' };
}

/** A section's settings from all its homes, and the first introduction. */
function sectionText(files: Transaction, node: SectionNode): SectionText {
  const texts = homesOf(files, node).map((home) => textOf(files, home));
  const fields = Object.fromEntries(texts.flatMap((text) => Object.entries(text.fields)));
  return { fields: { ...fields, title: node.title }, body: texts.find(({ body }) => body)?.body ?? '' };
}

export async function openSection({ path }: { path: Path }, { desk }: Call): Promise<SectionText> {
  const view = await desk.view();
  return sectionText(view.files(), view.sections().get(path));
}

function changeHome(files: Transaction, home: Home, changes: RawMap, body?: string): void {
  const title = changes['title'] as string | undefined;
  if (home.kind !== 'heading') files.edit(settingsFile(files, home), (doc) => changeSettings(doc, changes, body));
  else files.edit(home.path, (doc) => changeHeading(doc, lineOf(files, home), { title, introduction: body }));
}

export const saveSection = (input: { path: Path; base: SectionText; text: SectionText }, call: Call): Promise<Path> =>
  call.desk.change({ word: 'didChangeSection', values: { title: input.path.at(-1) ?? '' } }, (files, view) => {
    const { base, text } = input;
    const node = view.sections().get(input.path);
    if (!node.above || !isSame({ ...sectionText(files, node) }, { ...base })) throw new Refusal('sectionChanged');
    checkForm(sectionShape, text.fields, call.language);
    const title = freeTitle(view, node.above, text.fields['title'], node);
    const { title: _, ...settings } = changesBetween(base.fields, text.fields);
    const homes = homesOf(files, node);
    const ownFolder = (): Home => {
      const home: Home = { kind: 'folder', path: folderOf(files, node) };
      if (!homes.some(({ path }) => path === home.path)) homes.push(home);
      return home;
    };
    const introduced = homes.find((home) => textOf(files, home).body) ?? homes[0];
    const path = [...node.above.path, title];
    if (title !== node.title) followSection(files, view, node, path);
    if (text.body !== base.body) changeHome(files, introduced ?? ownFolder(), {}, text.body);
    // A heading has nowhere to keep settings.
    if (Object.keys(settings).length > 0) {
      changeHome(files, homes.findLast(({ kind }) => kind !== 'heading') ?? ownFolder(), settings);
    }
    if (title !== node.title) for (const home of homes) changeHome(files, home, { title });
    return path;
  });

/** Takes a heading with all under it out of its file, and makes it a file of its own in a folder. */
function carryHeading(files: Transaction, home: Home & { kind: 'heading' }, folder: string): void {
  const doc = files.doc(home.path);
  const [headings, lines] = [headingsIn(doc), doc.text.split(/(?<=\n)/)];
  const own = headings[home.place];
  if (!own) throw new Refusal('sectionGone');
  const next = headings.slice(home.place + 1).find(({ depth }) => depth <= own.depth);
  const end = next ? next.line - 1 : lines.length;
  const isUnderlined = !/^ {0,3}#/.test(lines[own.line - 1] ?? '');
  const inner = lines
    .slice(own.line + Number(isUnderlined), end)
    .join('')
    .trim();
  const rest = [...lines.slice(0, own.line - 1), ...lines.slice(end)].join('');
  const withEntries = (text: string): string =>
    /^ {0,3}(?:`{3,}|~{3,})\s*entry\b/im.test(text) ? text : `${text.trimEnd()}\n\n${NO_ENTRIES}`;
  const body = [inner, ...definitionsFor(inner, rest)].join('\n\n');
  files.edit(lastPathIn(files, folder, stemFor(own.title), '.md'), (empty) =>
    withEntries(`${changeSettings(empty, { title: own.title })}\n${body}\n`),
  );
  files.write(home.path, rest.trim() && withEntries(rest));
}

export const moveSection = ({ path, above }: { path: Path; above: Path }, { desk }: Call): Promise<Path> =>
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
        const stem = basename(home.path, extension).replace(LEADING_NUMBER, '');
        files.rename(home.path, lastPathIn(files, folderOf(files, parent), stem, extension));
      } else if (target) {
        files.edit(home.path, (doc) => moveHeading(doc, lineOf(files, home), { under: lineOf(files, target) }).text);
      } else carryHeading(files, home, folderOf(files, parent));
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
    .filter((path) => LEADING_NUMBER.test(basename(path)));
  renumber(files, [...new Set([...own, ...others.sort()])]);
}

/** Moves a section one place up or down among its neighbours. */
export const shiftSection = ({ path, by }: { path: Path; by: -1 | 1 }, { desk }: Call): Promise<void> =>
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

/** Only an empty section is deleted, so that no entry goes unseen. */
export const deleteSection = ({ path }: { path: Path }, { desk }: Call): Promise<void> =>
  desk.change({ word: 'didDeleteSection', values: { title: path.at(-1) ?? '' } }, (files, view) => {
    const node = view.sections().get(path);
    if (!node.above || outlineOf(view, node).count > 0) throw new Refusal('sectionNotEmpty');
    const homes = node.all().flatMap((inner) => homesOf(files, inner));
    const placeOf = (home: Home): number => (home.kind === 'heading' ? home.place : -1);
    for (const home of homes.sort((a, b) => placeOf(b) - placeOf(a))) {
      if (home.kind === 'heading') files.edit(home.path, (doc) => removeHeading(doc, lineOf(files, home)));
      else if (home.kind === 'folder') for (const file of indexesIn(files, home.path)) files.write(file, '');
      // The file may hold entries that name another section, or that have an error.
      else if (entriesIn(files.doc(home.path)).length > 0) throw new Refusal('sectionNotEmpty');
      else files.write(home.path, '');
    }
  });
