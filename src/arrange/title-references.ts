import type { SeeReference } from '../model/bibliography.js';
import { reference, span, type Part } from '../model/part.js';
import type { Entry } from '../model/record/index.js';
import { capitalise } from '../text/case.js';
import { unmarked, markup } from '../text/markup.js';
import { stopAfter } from '../text/stops.js';
import { otherTitles } from '../text/titles.js';
import type { Apparatus } from './apparatus.js';
import type { Branch } from './divide.js';
import { fileEntry, type Filed } from './filed.js';
import { folded } from './forms.js';
import type { Locator } from './locators.js';
import { DEFAULT_SORT, fieldOf } from './order.js';

const SERIALS: readonly Entry['type'][] = ['serial', 'journal', 'newspaper'];

/** The titles that lead to an entry in the list: a serial's former and other ones, and any that the record asks for. */
function leadingTitles(entry: Entry): readonly string[] {
  if (!SERIALS.includes(entry.type)) return entry.seeFrom ?? [];
  const titles = [...otherTitles(entry), ...(entry.parallel ?? []).flatMap(({ title }) => title ?? [])];
  return [...new Set(titles)].filter((title) => folded(title) !== folded(entry.title ?? ''));
}

/** `1957-1961` of `1957-1961 № 2` */
function yearsOf({ changes = [] }: Entry, title: string): string | undefined {
  const years = changes.flatMap(
    ({ of, span: typed, value }) => (of === 'title' && value === title && typed?.match(/\d{4}/g)) || [],
  );
  return [...new Set([years[0], years.at(-1)])].join('-') || undefined;
}

/**
 * The unnumbered references from other titles (1970 rules, §§ 77.4, 78.2, 79, 81.2). Each goes through the division of
 * the list as an entry would, and is taken out before the entries are numbered.
 */
export class TitleReferences {
  private readonly targets = new Map<Entry, Entry>();
  private readonly places = new Map<Branch, { readonly filed: Filed; readonly before: string | undefined }[]>();
  private readonly form;

  constructor(private readonly apparatus: Apparatus) {
    const { style, titleReferences, sort: [key = 'heading'] = DEFAULT_SORT } = apparatus.settings;
    const isByAlphabet = fieldOf(key) === 'heading' || fieldOf(key) === 'title';
    this.form = titleReferences ?? (style === 'ussr-1970' && isByAlphabet ? 'title' : 'none');
  }

  /** The entries, and a stand-in for each reference to them. */
  with(entries: readonly Filed[]): readonly Filed[] {
    if (this.form === 'none') return entries;
    const standIns = entries.flatMap(({ record: target, dating }) =>
      leadingTitles(target).map((title): Filed => {
        const { id, type, lang, section, origin, subjects, place } = target;
        const year = this.form === 'full' ? yearsOf(target, title) : undefined;
        const record: Entry = {
          id: `${id} ${title}`,
          type,
          lang,
          section,
          origin,
          annotation: [],
          title,
          subjects: subjects?.slice(0, 1),
          ...(year && { place, year }),
        };
        this.targets.set(record, target);
        return { ...fileEntry(record, undefined, this.apparatus), dating };
      }),
    );
    return standIns.length > 0 ? [...entries, ...standIns] : entries;
  }

  /** Leaves only entries in the tree, and remembers where the references stood. */
  takeFrom(branch: Branch): void {
    if (this.targets.size === 0) return;
    const isEntry = ({ record }: Filed): boolean => !this.targets.has(record);
    const all = branch.entries;
    const following = (index: number): Filed | undefined => all.find((filed, at) => at > index && isEntry(filed));
    this.places.set(
      branch,
      all.flatMap((filed, index) => (isEntry(filed) ? [] : { filed, before: following(index)?.record.id })),
    );
    branch.entries = all.filter(isEntry);
    for (const below of branch.branches) this.takeFrom(below);
  }

  of(branch: Branch, locate: (id: string) => Locator | undefined): { references?: SeeReference[] } {
    const { words } = this.apparatus;
    const references = (this.places.get(branch) ?? []).flatMap(({ filed: { record, description }, before }) => {
      const target = this.targets.get(record);
      const locator = target && locate(target.id);
      if (!target || !locator) return [];
      const title = record.title ?? '';
      const from: readonly Part[] = record.year
        ? (description[0]?.children ?? [])
        : [span('title', markup(title)), stopAfter(title)];
      const name = this.form === 'number' || !target.title ? undefined : unmarked(target.title);
      const to = name
        ? [reference(target.id, name), stopAfter(name)]
        : [`${words.seeNumber} `, reference(target.id, locator.number), '.'];
      return { before, lang: record.lang, text: span('group', ...from, ` ${capitalise(words.see)} `, ...to) };
    });
    return references.length > 0 ? { references } : {};
  }
}
