import {
  changeHeading,
  changesBetween,
  changeSettings,
  entriesIn,
  headingsIn,
  insertHeading,
  isSame,
  removeHeading,
  settingsIn,
} from '../../edit/index.js';
import type { Entry, RawMap } from '../../model/record/index.js';
import { sectionShape } from '../../schema/settings/index.js';
import { Refusal, type SectionPath } from '../protocol.js';
import { checkForm } from './checked.js';
import type { Call } from './desk.js';
import { addFolder, folderOf, homesOf, indexesIn, indexIn, lineOf, type Home } from './places.js';
import { changeAll } from './records.js';
import type { SectionNode } from './section-tree.js';
import type { Transaction } from './transaction.js';
import type { View } from './view.js';

/** A title as typed, tidied. It is refused if it is empty or a neighbour's. */
export function freeTitle(view: View, above: SectionNode, typed: unknown, self?: SectionNode): string {
  const title = typeof typed === 'string' ? typed.replace(/\s+/g, ' ').trim() : '';
  if (title === '') throw new Refusal('needsTitle');
  const namesake = view.sections().find([...above.path, title]);
  if (namesake && namesake !== self) throw new Refusal('sectionExists', { title });
  return title;
}

export const addSection = (
  { above, title: typed }: { above: SectionPath; title: string },
  { desk }: Call,
): Promise<SectionPath> =>
  desk.change({ word: 'didAddSection', values: { title: typed } }, (files, view) => {
    const parent = view.sections().get(above);
    const title = freeTitle(view, parent, typed);
    const home = homesOf(files, parent).at(-1);
    if (!home || home.kind === 'folder') addFolder(files, folderOf(files, parent), title);
    else files.edit(home.path, (doc) => insertHeading(doc, { under: lineOf(files, home) }, title).text);
    return [...parent.path, title];
  });

/** Makes the `section` and `alsoIn` fields follow a section to its new path. */
export function followSection(files: Transaction, view: View, node: SectionNode, path: SectionPath): void {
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

export async function openSection({ path }: { path: SectionPath }, { desk }: Call): Promise<SectionText> {
  const view = await desk.view();
  return sectionText(view.files(), view.sections().get(path));
}

function changeHome(files: Transaction, home: Home, changes: RawMap, body?: string): void {
  const title = changes['title'] as string | undefined;
  if (home.kind !== 'heading') files.edit(settingsFile(files, home), (doc) => changeSettings(doc, changes, body));
  else files.edit(home.path, (doc) => changeHeading(doc, lineOf(files, home), { title, introduction: body }));
}

export const saveSection = (
  input: { path: SectionPath; base: SectionText; text: SectionText },
  call: Call,
): Promise<SectionPath> =>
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

/** Only an empty section is deleted, so that no entry goes unseen. */
export const deleteSection = ({ path }: { path: SectionPath }, { desk }: Call): Promise<void> =>
  desk.change({ word: 'didDeleteSection', values: { title: path.at(-1) ?? '' } }, (files, view) => {
    const node = view.sections().get(path);
    if (!node.above || node.all().some(({ entries }) => entries.length > 0)) throw new Refusal('sectionNotEmpty');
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
