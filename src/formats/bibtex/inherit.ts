import { lookup } from '../../text/lookup.js';
import { LIMITS } from '../../model/limits.js';
import { ExpansionExceeded, type Budget } from './budget.js';

/** A record whose abbreviations are spelt out. Values are TeX. */
export interface Expanded {
  readonly type: string;
  readonly key: string;
  readonly fields: ReadonlyMap<string, string>;
  /** The further values of a field that is given twice. */
  readonly repeats: readonly (readonly [name: string, value: string])[];
  readonly doubts: string[];
  /** Whether it dates itself as BibTeX does, by `year`, and has none of biblatex's own fields. */
  readonly isClassic: boolean;
}

const PART = /^(?:in|supp|bookinbook$|conference$|article$)/;

const TITLES = ['title', 'subtitle', 'titleaddon'];

// biblatex passes on nearly every field (manual, appendix B). Here a part takes only what describes its host, since a
// book's annotation, keywords, address or number of pages would be untrue of a chapter.
const INHERITED = new Set(
  `author translator editor editortype editora editoratype editorb editorbtype editorc editorctype bookauthor booktitle
  booksubtitle booktitleaddon maintitle mainsubtitle maintitleaddon journaltitle journalsubtitle issuetitle edition location
  publisher organization institution date year month day volume book part number issue series isbn issn ismn langid language
  eventtitle eventdate venue`.split(/\s+/),
);

// A field is not inherited where the record has one that it belongs with.
const COMPANIONS = lookup({
  date: ['year'],
  'year month day': ['date', 'year'],
  editortype: ['editor'],
  editoratype: ['editora'],
  editorbtype: ['editorb'],
  editorctype: ['editorc'],
  langid: ['language'],
});

function inherited(child: Expanded, parent: Expanded, fields: ReadonlyMap<string, string>): Map<string, string> {
  const isPart = PART.test(child.type);
  const level = parent.type.startsWith('mv') ? 'main' : !isPart ? '' : child.type === 'article' ? 'journal' : 'book';
  const passed = new Map([...fields].filter(([name]) => INHERITED.has(name)));
  const rename = (from: string, to: string): void => {
    if (fields.has(from) && !passed.has(to)) passed.set(to, fields.get(from) ?? '');
  };
  if (!PART.test(parent.type)) for (const name of TITLES) rename(name, level + name);
  if (isPart && /book$/.test(parent.type)) rename('author', 'bookauthor');
  // The years of a periodical's run, its place and its publisher say nothing of one article.
  if (parent.type === 'periodical' && /\/|-$/.test(fields.get('date') ?? ''))
    for (const name of ['date', 'location', 'publisher']) passed.delete(name);
  return passed;
}

/** Resolves `xdata` and `crossref` over all the files. */
export class Inheritance {
  private readonly byKey = new Map<string, Expanded>();
  private readonly resolved = new Map<Expanded, ReadonlyMap<string, string>>();

  constructor(
    records: readonly Expanded[],
    private readonly budget: Budget,
  ) {
    const aliases = records.flatMap((record) =>
      (record.fields.get('ids')?.split(',') ?? []).map((key) => [key, record] as const),
    );
    for (const [key, record] of [...records.map((each) => [each.key, each] as const), ...aliases]) {
      const folded = key.trim().toLowerCase();
      if (!this.byKey.has(folded)) this.byKey.set(folded, record);
    }
  }

  /** A record's own fields with those that it inherits. */
  fieldsOf(record: Expanded, trail: readonly Expanded[] = []): ReadonlyMap<string, string> {
    if (!record.fields.has('xdata') && !record.fields.has('crossref')) return record.fields;
    if (trail.length > LIMITS.nesting) throw new ExpansionExceeded();
    const known = this.resolved.get(record);
    if (known) return known;
    const fields = new Map(record.fields);
    for (const link of ['xdata', 'crossref']) {
      const value = record.fields.get(link);
      let isResolved = true;
      for (const key of (link === 'xdata' ? value?.split(',').reverse() : value && [value]) || []) {
        const parent = this.byKey.get(key.trim().toLowerCase());
        if (parent && parent !== record && !trail.includes(parent)) {
          const theirs = this.fieldsOf(parent, [...trail, record]);
          this.fill(fields, link === 'xdata' ? theirs : inherited(record, parent, theirs));
        } else {
          isResolved = false;
          const why = parent ? 'leads back to this record' : 'is in none of the files read with this one';
          record.doubts.push(`its ${link} "${key.trim()}" ${why}`);
        }
      }
      if (isResolved) fields.delete(link);
    }
    this.resolved.set(record, fields);
    return fields;
  }

  private fill(fields: Map<string, string>, offered: ReadonlyMap<string, string>): void {
    const wanted = [...offered].filter(
      ([name]) => name !== 'ids' && !fields.has(name) && !COMPANIONS.get(name)?.some((other) => fields.has(other)),
    );
    this.budget.spend(wanted.reduce((sum, [, value]) => sum + value.length, offered.size * 20));
    for (const [name, value] of wanted) fields.set(name, value);
  }
}
