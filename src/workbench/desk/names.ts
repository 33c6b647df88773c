import { join } from 'node:path';
import { authoritiesOf, cachedMentions } from '../../arrange/apparatus.js';
import { nameKey } from '../../arrange/forms.js';
import { areKnownApart, speller, type Heading } from '../../check/names.js';
import { changeEntry, entryAt, insertEntry } from '../../edit/index.js';
import type { Authority } from '../../model/authority.js';
import type { Entry, Person, Raw, RawMap } from '../../model/record/index.js';
import { likenesses } from '../../names/likeness.js';
import { nameLine } from '../../names/list.js';
import { fullName } from '../../names/order.js';
import { getOrAdd } from '../../text/collect.js';
import { fold } from '../../text/search-words.js';
import { Refusal } from '../protocol.js';
import type { Call } from './desk.js';
import { rowOf } from './list.js';
import type { Transaction } from './transaction.js';
import type { View } from './view.js';

/** A heading of the name index. */
export interface Name {
  readonly key: string;
  readonly text: string;
  readonly count: number;
  /** One entry that has it, to tell who is meant. */
  readonly example?: string;
  /** The forms that `_names.yaml` joins to it. */
  readonly variants: readonly string[];
}

interface Used {
  readonly heading: Heading;
  readonly entries: Set<Entry>;
  readonly item?: Authority;
  readonly variants: readonly Person[];
}

function headingsOf(view: View): Map<string, Used> {
  return view.once('headings', () => {
    const { content, loaded } = view;
    const authorities = authoritiesOf(content, loaded.memo);
    const [headingOf, mentions] = [speller(authorities, loaded.memo), cachedMentions(loaded.memo)];
    const headingsIn = loaded.memo.cached('workbench.names', (record: Entry) =>
      mentions(record).map(({ person }) => headingOf(person)),
    );
    const used = new Map<string, Used>();
    for (const { form, item, variants } of authorities.headings) {
      if (form.kind !== 'name') continue;
      const heading = headingOf(form.person);
      const persons = variants.flatMap((variant) => (variant.kind === 'name' ? variant.person : []));
      used.set(heading.key, { heading, entries: new Set(), item, variants: persons });
    }
    for (const { record } of loaded.proof.entries) {
      for (const heading of headingsIn(record)) {
        getOrAdd(used, heading.key, () => ({ heading, entries: new Set<Entry>(), variants: [] })).entries.add(record);
      }
    }
    return used;
  });
}

function nameOf(view: View, { heading, entries, variants }: Used): Name {
  const [record] = entries;
  const example = record && rowOf(view, record).text;
  return {
    key: heading.key,
    text: fullName(heading.person),
    count: entries.size,
    example,
    variants: variants.map(fullName),
  };
}

/** The groups of headings that may be one person. In each, the form to prefer comes first. */
export function clustersOf(view: View): Used[][] {
  return view.once('clusters', () => {
    const used = headingsOf(view);
    const clusters = new Map<Heading, Set<Heading>>();
    for (const [a, b] of likenesses([...used.values()].map(({ heading }) => heading))) {
      if (areKnownApart(a, b)) continue;
      const joined = new Set([...(clusters.get(a) ?? [a]), ...(clusters.get(b) ?? [b])]);
      for (const heading of joined) clusters.set(heading, joined);
    }
    const fullness = ({ heading }: Used): number =>
      (heading.person.given ?? '').replace(/\p{L}{1,2}\.|\P{L}/gu, '').length;
    const byMerit = (a: Used, b: Used): number =>
      Number(b.heading.isListed) - Number(a.heading.isListed) ||
      Math.sign(fullness(b)) - Math.sign(fullness(a)) ||
      b.entries.size - a.entries.size;
    return [...new Set(clusters.values())].map((cluster) =>
      [...cluster].flatMap(({ key }) => used.get(key) ?? []).sort(byMerit),
    );
  });
}

const MOST_SHOWN = 100;

export async function nameClusters(_: object, { desk }: Call): Promise<Name[][]> {
  const view = await desk.view();
  return clustersOf(view)
    .slice(0, MOST_SHOWN)
    .map((cluster) => cluster.map((used) => nameOf(view, used)));
}

/** Without a query, the names that have been joined. */
export async function findNames({ query }: { query: string }, { desk }: Call): Promise<Name[]> {
  const view = await desk.view();
  const wanted = fold(query.trim());
  const fits = ({ heading, variants }: Used): boolean =>
    wanted
      ? [heading.person, ...variants].some((person) => fold(fullName(person)).includes(wanted))
      : variants.length > 0;
  return [...headingsOf(view).values()]
    .filter(fits)
    .slice(0, MOST_SHOWN)
    .map((used) => nameOf(view, used));
}

/** What identifies a person, without what one item says about the name. */
function typedName({ family, given, particle, name, initials, qualifiers, dates }: Person): Raw {
  const person = JSON.parse(JSON.stringify({ family, given, particle, name, initials, qualifiers, dates })) as Person;
  return nameLine(person) ?? (person as RawMap);
}

const namesFile = (files: Transaction): string =>
  join(files.folder, [...files.namesIn(files.folder)].find((name) => /^_names\.ya?ml$/i.test(name)) ?? '_names.yaml');

/** Changes to `_names.yaml`, which are made from its foot upwards so that each item is still on its line. */
class NameList {
  private readonly changes = new Map<Authority, RawMap>();
  private readonly added: RawMap[] = [];

  constructor(private readonly files: Transaction) {}

  change(item: Authority, changes: RawMap): void {
    this.changes.set(item, { ...this.changes.get(item), ...changes });
  }

  add(person: Person, fields: RawMap = {}): void {
    this.added.push({ name: typedName(person), ...fields });
  }

  /** An item's variants as typed, where each stands for one person. */
  variantsOf(item: Authority): Raw[] {
    const typed = [entryAt(this.files.doc(item.origin.file), item.origin).fields['variants'] ?? []].flat<Raw[], 1>();
    const read = item.variants ?? [];
    return typed.length === read.length ? typed : read.map((one) => (typeof one === 'string' ? one : typedName(one)));
  }

  write(): void {
    for (const [{ origin }, changes] of [...this.changes].sort(([a], [b]) => b.origin.line - a.origin.line)) {
      this.files.edit(origin.file, (doc) => changeEntry(doc, origin, changes));
    }
    for (const item of this.added) this.files.edit(namesFile(this.files), (doc) => insertEntry(doc, 'end', item).text);
  }
}

export interface Verdict {
  /** The keys of headings that are one person, the preferred one first. */
  readonly same: readonly string[];
  /** The keys of headings that are other people. */
  readonly apart: readonly string[];
}

export const judgeNames = ({ verdicts }: { verdicts: readonly Verdict[] }, { desk }: Call): Promise<void> =>
  desk.change(
    { word: verdicts.some(({ same }) => same.length > 1) ? 'didJoinNames' : 'didPartNames' },
    (files, view) => {
      const list = new NameList(files);
      const usedOf = (key: string): Used => {
        const used = headingsOf(view).get(key);
        if (!used) throw new Refusal('namesChanged');
        return used;
      };
      // A heading that only a `see` refers to has no item of its own.
      const itemOf = ({ item }: Used): Authority | undefined => (item?.name ? item : undefined);
      for (const { same, apart } of verdicts) {
        const [preferred, ...others] = same.map(usedOf);
        for (const used of apart.map(usedOf)) if (!used.heading.isListed) list.add(used.heading.person);
        if (!preferred) continue;
        const [{ person }, item] = [preferred.heading, itemOf(preferred)];
        const variants = others.filter((used) => !itemOf(used)).map(({ heading }) => typedName(heading.person));
        for (const listed of others.flatMap((used) => itemOf(used) ?? []))
          list.change(listed, { see: person.id ?? fullName(person) });
        if (!item) list.add(person, variants.length > 0 ? { variants } : {});
        else if (variants.length > 0) list.change(item, { variants: [...list.variantsOf(item), ...variants] });
      }
      list.write();
    },
  );

/** Makes a form that was joined to a heading a person of its own again. */
export const partName = ({ key, variant }: { key: string; variant: string }, { desk }: Call): Promise<void> =>
  desk.change({ word: 'didPartNames' }, (files, view) => {
    const person = headingsOf(view)
      .get(key)
      ?.variants.find((one) => fullName(one) === variant);
    if (!person) throw new Refusal('namesChanged');
    const list = new NameList(files);
    const isIt = (other: Person | string | undefined): boolean =>
      typeof other === 'object' && nameKey(other) === nameKey(person);
    for (const item of view.content.names) {
      if (isIt(item.name) && item.see !== undefined) list.change(item, { see: null });
      if (!item.variants?.some(isIt)) continue;
      const rest = list.variantsOf(item).filter((_, index) => !isIt(item.variants?.[index]));
      list.change(item, { variants: rest.length > 0 ? rest : null });
    }
    if (!view.content.names.some((item) => isIt(item.name))) list.add(person);
    list.write();
  });
