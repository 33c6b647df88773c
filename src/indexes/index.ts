import { Filing } from '../arrange/filing.js';
import type { Describer } from '../describe/index.js';
import type { Index, IndexLine, NumberedEntry } from '../model/bibliography.js';
import { reference, span } from '../model/part.js';
import { named, ROLES, type Entry } from '../model/record/index.js';
import type { Settings } from '../model/settings/index.js';
import { upperCase } from '../text/case.js';
import { unmarked } from '../text/markup.js';
import { fingerprint } from '../text/slug.js';
import { listWords } from '../words/lists.js';
import { wordsOf } from '../words/table.js';

const HEADINGS = {
  names: (entry: Entry, describer: Describer): string[] =>
    ROLES.flatMap((role) => named(entry[role])).map((person) => describer.personHeading(person, entry.lang)),
  titles: ({ title }: Entry): string[] => (title ? [unmarked(title)] : []),
};

export function compileIndexes(entries: readonly NumberedEntry[], settings: Settings, describer: Describer): Index[] {
  const filing = new Filing(settings);
  return (['names', 'titles'] as const).map((kind) => {
    const found = new Map<string, NumberedEntry[]>();
    for (const entry of entries) {
      for (const heading of new Set(HEADINGS[kind](entry.record, describer)))
        found.set(heading, [...(found.get(heading) ?? []), entry]);
    }
    const groups = new Map<string, IndexLine[]>();
    const filed = [...found].map(([heading, under]) => ({ heading, under, key: filing.key(heading) }));
    for (const { heading, under, key } of filed.sort((a, b) => filing.compare(a.key, b.key))) {
      const locators = under.flatMap(({ id, number }) => [', ', reference(id, number)]).slice(1);
      const letter = upperCase(key.words.charAt(0));
      const lines = groups.get(letter) ?? [];
      groups.set(letter, lines);
      lines.push({
        slug: fingerprint(heading),
        heading,
        lang: under[0]?.record.lang ?? settings.language,
        text: [span('term', heading), ' ', span('locators', ...locators)],
        numbers: under.map(({ number }) => number),
        about: [],
        lines: [],
      });
    }
    return {
      kind,
      title: wordsOf(listWords, settings)[`${kind}Index`],
      groups: [...groups].map(([letter, lines]) => ({ letter, lines })),
    };
  });
}
