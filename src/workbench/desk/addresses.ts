// The paths to pictures and other files that stand in the texts. They must lead to the same files after a move.
import { existsSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import {
  changeEntries,
  changesBetween,
  changeSettings,
  entriesIn,
  holdsMany,
  isSame,
  settingsIn,
  unlessFaulty,
  type Doc,
} from '../../edit/index.js';
import { mapAllProse } from '../../model/content.js';
import { startOf } from '../../model/diagnostic.js';
import type { Span } from '../../model/part.js';
import { mapBlocks, mapProse, type Prose } from '../../model/prose.js';
import type { Raw, RawMap } from '../../model/record/index.js';
import { Attachments } from '../../read/attachments.js';
import { isList, isMap } from '../../schema/index.js';
import { decoded, isRelative } from '../../text/url.js';
import { isOwnFile } from './records.js';
import type { Transaction } from './transaction.js';
import type { View } from './view.js';

/** Gives an address anew. One in Markdown cannot hold every sign that a field can. */
type Change = (address: string, isInMarkdown: boolean) => string;

const IN_MARKDOWN = new RegExp(
  [
    // Code is matched only to be passed over.
    /(`[^`\n]+`)/,
    /(?<=\](?: ?\(|:) *<)[^<>\n]+(?=>)/,
    // As the reader does, this takes a space in the path and a word processor's marks round the caption.
    /(?<=\] ?\( *)(?! )(?:[^()<>\n]|\([^()<>\n]*\)){1,300}?(?= +["'«„“‘]| *\))/,
    /(?<=^ *\[[^^\]][^\]\n]*\]: *)[^\s<]+/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gm',
);

const inMarkdown = (text: string, change: Change): string =>
  text.includes(']') ? text.replace(IN_MARKDOWN, (found, code?: string) => code ?? change(found, true)) : text;

/** The fields that hold a path, in their short form or under `file` or `url`. */
const HOLDS_PATH = /^(?:picture|files|links|cover|frontispiece)(?:\.file|\.url)?$/i;
const HOLDS_MARKDOWN = /^annotations?(?:\.|$)/;

function mapTexts(fields: RawMap, change: (text: string, name: string) => string): RawMap {
  const walk = (raw: Raw, names: readonly string[]): Raw => {
    if (isList(raw)) return raw.map((item) => walk(item, names));
    if (!isMap(raw)) return typeof raw === 'string' ? change(raw, names.join('.')) : raw;
    return Object.fromEntries(Object.entries(raw).map(([name, value]) => [name, walk(value, [...names, name])]));
  };
  return walk(fields, []) as RawMap;
}

const inPathFields = (fields: RawMap, change: Change): RawMap =>
  mapTexts(fields, (text, name) => (HOLDS_PATH.test(name) ? change(text, false) : text));

/** An entry's fields with each address in them changed. */
export const inEntry = (fields: RawMap, change: Change): RawMap =>
  mapTexts(inPathFields(fields, change), (text, name) => (HOLDS_MARKDOWN.test(name) ? inMarkdown(text, change) : text));

/** The same for the addresses that the entry did not have in `base`, and has taken from another. */
export function withAdoptedPaths(fields: RawMap, base: RawMap, change: Change): RawMap {
  const own = new Set<string>();
  inEntry(base, (address) => {
    own.add(address);
    return address;
  });
  return inEntry(fields, (address, isInMarkdown) => (own.has(address) ? address : change(address, isInMarkdown)));
}

/** A file with each address in it changed. If its fields cannot be read, only its Markdown is changed. */
export function inFile({ file, text }: Doc, change: Change): string {
  const doc = { file, text: inMarkdown(text, change) };
  const changesTo = (fields: RawMap): RawMap => changesBetween(fields, inPathFields(fields, change));
  if (basename(file).startsWith('_index.')) {
    return changeSettings(doc, changesTo(unlessFaulty(() => settingsIn(doc).fields) ?? {}));
  }
  const edits = (unlessFaulty(() => entriesIn(doc)) ?? [])
    .map((entry) => ({ at: entry, changes: changesTo(entry.fields) }))
    .filter(({ changes }) => Object.keys(changes).length > 0);
  return edits.length > 0 ? changeEntries(doc, edits) : doc.text;
}

/** A file, and the `#…` or `?…` that follows its path. */
interface Target {
  readonly file: string;
  readonly rest: string;
}

const wayTo = (folder: string, file: string): string => relative(folder, file).replaceAll(sep, '/');

/** Signs that mean something in an address, in Markdown or in the YAML around it. */
const escaped = (step: string): string =>
  step.replace(/[ "#%'(),:<>?[\\\]{}]/g, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`);

/**
 * Changes the addresses of a text that goes from one file to another, while what they lead to goes where `after` says.
 * An address that still leads there stays as it is, and so does one that led nowhere.
 */
export function carried(folder: string, from: string, to: string, after = (target: Target): Target => target): Change {
  const attachments = new Attachments(folder, []);
  const find = (name: string, file: string): string | undefined => attachments.find(name, startOf(file));
  return (address, isInMarkdown) => {
    if (!isRelative(address)) return address;
    const typed = find(address, from) ? address : address.replace(/[?#].*/s, '');
    const name = find(typed, from) ? typed : decoded(typed);
    const found = find(name, from);
    if (!found || !statSync(found).isFile()) return address;
    const { file, rest } = after({ file: found, rest: address.slice(typed.length) });

    const isFromTop = name.startsWith('/');
    const way = isFromTop ? `/${wayTo(folder, file)}` : wayTo(dirname(to), file);
    const isAlongside = !isFromTop && existsSync(join(dirname(from), name)) && way === wayTo(dirname(from), found);
    if (isAlongside || (file === found && find(name, to) === found)) return typed + rest;
    const asTyped = (step: string): string | undefined => typed.split('/').find((own) => decoded(own) === step);
    const steps = way.split('/').map((step) => asTyped(step) ?? (isInMarkdown ? escaped(step) : step));
    return steps.join('/') + rest;
  };
}

/** The links and pictures that are given by a path, each with its place. */
function addressesIn({ content }: View): Pick<Span, 'at' | 'ref'>[] {
  const found: Pick<Span, 'at' | 'ref'>[] = [];
  const gather = (prose: Prose): Prose => {
    mapBlocks(prose, (block) => {
      if (block.kind === 'picture') found.push(block);
      return block;
    });
    return mapProse(prose, (span) => void (span.tag === 'link' && span.at && found.push(span)));
  };
  mapAllProse(content, gather);
  for (const { draft, annotation } of content.entries) if (draft) gather(annotation);
  for (const { picture, links = [] } of content.enclosures?.values() ?? []) found.push(...links, { at: picture?.at });
  return found;
}

/** The files that may hold a path. To open all the others would take long in a large folder. */
function filesWithAddresses(view: View): string[] {
  const { settings, translations = [], entries } = view.content;
  const enclosing = entries.filter(
    ({ picture, files, links, annotations = {} }) =>
      picture ?? files ?? links ?? Object.values(annotations).some((text) => text.includes(']')),
  );
  return [
    ...[settings, ...translations, ...enclosing].map(({ origin }) => origin.file),
    ...addressesIn(view).flatMap(({ at }) => at?.file ?? []),
  ];
}

/** The settings that hold paths from the top of the folder. One in `ignore` may end in wildcards. */
const HOLDS_SETTING_PATH = /^(?:ignore|style|citeAs)$/;

function followInSettings(files: Transaction, { folder, content }: View): void {
  const doc = files.doc(content.settings.origin.file);
  const fields = unlessFaulty(() => settingsIn(doc).fields) ?? {};
  const followed = mapTexts(fields, (text, name) => {
    const path = join(folder, text.replaceAll('\\', '/'));
    return HOLDS_SETTING_PATH.test(name) && files.pathAfter(path) !== path
      ? wayTo(folder, files.pathAfter(path))
      : text;
  });
  if (!isSame(fields, followed)) files.write(doc.file, changeSettings(doc, changesBetween(fields, followed)));
}

/** Makes every address in the folder follow the files that an action renames, and the entries that it moves. */
export function followMoves(files: Transaction, view: View): void {
  const { redirects } = files;
  const isRedirected = ({ ref = '' }: Pick<Span, 'ref'>): boolean => redirects.has(ref);
  if (!files.isRenaming && !(redirects.size > 0 && addressesIn(view).some(isRedirected))) return;

  function after({ file, rest }: Target): Target {
    const held = view.inFile(file);
    const entry = held.length === 1 ? held[0] : held.find(({ id }) => `#${id}` === decoded(rest));
    const next = entry && redirects.get(entry.id);
    if (!next) return { file: files.pathAfter(file), rest };
    return { file: files.pathAfter(next.file), rest: holdsMany(files.doc(next.file)) ? `#${escaped(next.id)}` : '' };
  }
  for (const file of new Set([...filesWithAddresses(view), ...files.written].filter(isOwnFile))) {
    const doc = files.doc(file);
    const text = inFile(doc, carried(view.folder, file, files.pathAfter(file), after));
    if (text !== doc.text) files.write(file, text);
  }
  followInSettings(files, view);
}
