import { authoritiesOf, cachedMentions } from '../arrange/apparatus.js';
import { folded, formText, parseForm, unitTexts, type Form } from '../arrange/forms.js';
import type { Enclosures } from '../model/attachment.js';
import { mapAllProse, type Content } from '../model/content.js';
import { positionOf, warning, type Diagnostic } from '../model/diagnostic.js';
import type { Memo } from '../model/memo.js';
import { span, type Part, type Span } from '../model/part.js';
import { mapBlocks, mapProse, type Prose } from '../model/prose.js';
import type { Entry, Person } from '../model/record/index.js';
import type { Selection } from '../model/settings/index.js';
import { familyOf } from '../names/order.js';
import { parsePerson } from '../names/read.js';
import { markup } from '../text/markup.js';
import { primaryLanguage } from '../text/script.js';
import { didYouMean } from '../text/suggest.js';
import { yearOf } from '../text/year.js';

type Test = (entry: Entry) => boolean;
type Field = keyof Selection;

/** Whether the steps stand together in the path, at any depth. */
const holds = (path: readonly string[], steps: readonly string[]): boolean =>
  path.some((_, start) => steps.every((step, at) => folded(path[start + at] ?? '') === folded(step)));

const forenames = ({ given, initials }: Person): string[] =>
  folded(given ?? initials ?? '')
    .split(' ')
    .filter(Boolean);

/** A surname alone stands for all who bear it, and initials for the forenames that they begin. */
function isSamePerson(person: Person, wanted: Person): boolean {
  if (folded(familyOf(person)) !== folded(familyOf(wanted))) return false;
  const [own, asked] = [forenames(person), forenames(wanted)];
  const agree = (a: string, b = a): boolean =>
    Math.min(a.length, b.length) > 2 ? a === b : a.startsWith(b) || b.startsWith(a);
  return (own.length > 0 || asked.length === 0) && asked.every((name, at) => agree(name, own[at]));
}

/** A test for each value of each field. A form that `_names.yaml` lists stands for all its variants. */
function testsOf(selection: Selection, content: Content, memo: Memo): [Field, Test[]][] {
  const authorities = authoritiesOf(content, memo);
  const mentions = cachedMentions(memo);
  const spellings = (form: Form): Form[] => [form, authorities.find(form)?.form ?? form];
  const paths = (steps: readonly string[]): (readonly string[])[] =>
    spellings({ kind: 'subject', steps }).flatMap((form) => ('steps' in form ? [form.steps] : []));
  const persons = (person: Person): Person[] =>
    [person, ...(person.variants ?? [])]
      .flatMap((each) => spellings({ kind: 'name', person: each }))
      .flatMap((form) => ('person' in form ? form.person : []));
  const bodies = (form: Form): string[] => spellings(form).map((each) => folded(formText(each)));
  const tests: Record<Field, Test[] | undefined> = {
    subject: selection.subject?.map(paths).map(
      (wanted) =>
        ({ subjects = [] }) =>
          subjects.flatMap(paths).some((path) => wanted.some((steps) => holds(path, steps))),
    ),
    type: selection.type?.map((type) => (entry) => entry.type === type),
    language: selection.language?.map(
      (code) =>
        ({ lang }) =>
          lang === code || primaryLanguage(lang) === code,
    ),
    year: selection.year?.map(({ from = -Infinity, to = Infinity }) => (entry) => {
      const year = yearOf(entry);
      return year !== undefined && year >= from && year <= to;
    }),
    section: selection.section?.map(
      (steps) =>
        ({ section, alsoIn = [] }) =>
          [section, ...alsoIn].some((path) => holds(path, steps)),
    ),
    name: selection.name?.map((name) => {
      const [asPerson, asBody] = [persons(parsePerson(name)), bodies(parseForm('body', name))];
      return (entry) =>
        mentions(entry).some(
          ({ person, isOfHost }) =>
            !isOfHost && persons(person).some((own) => asPerson.some((wanted) => isSamePerson(own, wanted))),
        ) ||
        (entry.body ?? []).some((body) =>
          [...bodies({ kind: 'body', body }), ...unitTexts(body).map(folded)].some((own) => asBody.includes(own)),
        );
    }),
  };
  return Object.entries(tests).filter((pair): pair is [Field, Test[]] => pair[1] !== undefined);
}

/** What the entries have in a field whose values are typed freely, for a suggestion. */
const SPELT: Partial<Record<Field, (entry: Entry) => readonly string[]>> = {
  subject: ({ subjects = [] }) => subjects.flat(),
  section: ({ section }) => section,
  name: ({ author = [], about = [] }) => [...author, ...about].map(familyOf),
};

/** A value that no entry has is probably a slip, and under `exclude` it would publish what was to be left out. */
function conditions(setting: 'include' | 'exclude', content: Content, diagnostics: Diagnostic[], memo: Memo): Test[] {
  const { settings, entries } = content;
  const selection = settings[setting] ?? {};
  return testsOf(selection, content, memo).map(([field, tests]) => {
    for (const [index, test] of tests.entries()) {
      const spelt = SPELT[field];
      if ((!spelt && setting === 'exclude') || entries.some(test)) continue;
      const value = selection[field]?.[index];
      const typed = typeof value === 'string' ? value : Array.isArray(value) ? value.join(' / ') : '';
      diagnostics.push(
        warning(positionOf(settings.origin, [setting, field, index]), {
          code: 'empty-selection',
          message: `no entry has this ${field}, which "${setting}" names`,
          remedy: `${spelt ? didYouMean(typed, new Set(entries.flatMap(spelt))) : ''}Write it as the entries do, or remove it.${typed.includes(',') ? ' Put each of several values on a line of its own, after "- ".' : ''}`,
        }),
      );
    }
    return (entry) => tests.some((test) => test(entry));
  });
}

/** The paths of the files that the content still shows or links to. */
function filesInUse(content: Content): Set<string | undefined> {
  const paths = new Set<string | undefined>();
  const addLink = ({ path }: Span): undefined =>
    void (path && paths.add(decodeURIComponent(path.replace(/[?#].*/s, ''))));
  const add = ({ picture, links = [] }: Enclosures): void => {
    paths.add(picture?.file?.path);
    links.forEach(addLink);
  };
  for (const { cover, frontispiece } of [content, ...(content.translations ?? [])])
    for (const picture of [cover, frontispiece]) add({ picture });
  for (const { id } of content.entries) add(content.enclosures?.get(id) ?? {});
  mapAllProse(content, (prose) => {
    mapBlocks(mapProse(prose, addLink), (block) => {
      if (block.kind === 'picture') add({ picture: block });
      return block;
    });
    return prose;
  });
  return paths;
}

/** The part of linked content that `include` and `exclude` leave: its entries, their sections and their files. */
export function selected(content: Content, diagnostics: Diagnostic[], memo: Memo): Content {
  if (!content.settings.include && !content.settings.exclude) return content;
  const wanted = conditions('include', content, diagnostics, memo);
  const unwanted = conditions('exclude', content, diagnostics, memo);
  const isKept: Test = (entry) => wanted.every((test) => test(entry)) && !unwanted.some((test) => test(entry));
  const left = new Map(content.entries.filter((entry) => !isKept(entry)).map((entry) => [entry.id, entry]));
  const entries = content.entries.filter(({ id }) => !left.has(id));

  const sectionsOf = (all: Iterable<Entry>): Set<string> =>
    new Set(
      [...all].flatMap(({ section }) => section.map((_, depth) => folded(section.slice(0, depth + 1).join('/')))),
    );
  const [filled, emptied] = [sectionsOf(entries), sectionsOf(left.values())];
  const stays = ({ path }: { path: readonly string[] }): boolean =>
    path.every((_, depth) => {
      const key = folded(path.slice(0, depth + 1).join('/'));
      return filled.has(key) || !emptied.has(key);
    });

  const unlinked = ({ tag, ref = '', at = content.settings.origin, children }: Span): Part | undefined => {
    const target = left.get(ref) ?? left.get(ref.normalize('NFC'));
    if (!target) return undefined;
    if (tag === 'link') return span('group', ...children);
    diagnostics.push(
      warning(at, {
        code: 'excluded-reference',
        message: `"${ref}" is left out of this edition, so its title is printed in place of its number`,
        remedy: 'Reword the sentence, or change "include" or "exclude" so that the entry is published.',
      }),
    );
    return span('emphasis', markup(target.title ?? ref));
  };
  const part = mapAllProse(
    {
      ...content,
      entries,
      sections: content.sections.filter(stays),
      translations: content.translations?.map((each) => ({
        ...each,
        sections: each.sections.filter(stays),
        annotations: new Map([...each.annotations].filter(([id]) => !left.has(id))),
      })),
    },
    (prose): Prose => {
      let isChanged = false;
      const changed = mapProse(prose, (each) => {
        const other = unlinked(each);
        isChanged ||= other !== undefined;
        return other;
      });
      return isChanged ? changed : prose;
    },
  );
  const used = filesInUse(part);
  return { ...part, attachments: new Map([...(part.attachments ?? [])].filter(([path]) => used.has(path))) };
}
