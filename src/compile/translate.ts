import type { Apparatus } from '../arrange/index.js';
import { worded } from '../arrange/locators.js';
import type { Bibliography, NumberedEntry, Section } from '../model/bibliography.js';
import { Memo } from '../model/memo.js';
import { findSpan, plainText, reference, type Part } from '../model/part.js';
import { mapBlocks, mapProse, mapTexts, type FurtherText, type Prose } from '../model/prose.js';
import { ITEM_TYPES } from '../model/record/index.js';
import type { Settings } from '../model/settings/index.js';
import type { Translation } from '../model/translation.js';
import { mainScriptOf, primaryLanguage, scriptOfLanguage } from '../text/script.js';
import { languageName, typeName } from '../words/kinds.js';
import { listWords } from '../words/lists.js';
import { fill, wordsOf } from '../words/table.js';

/** The parts of a bibliography that are not generated from the others. */
export type Texts = Pick<Bibliography, 'cover' | 'frontispiece' | 'preface' | 'pages' | 'root' | 'entries'>;

/** The user's own words belong to the main language, and so does the default title. */
export function translatedSettings(main: Settings, { language, settings }: Translation): Settings {
  const isUntitled = main.title === wordsOf(listWords, main).bibliography;
  const title = isUntitled ? wordsOf(listWords, { ...settings, language }).bibliography : main.title;
  const subtitle = settings.title === undefined ? main.subtitle : undefined;
  const print = (main.print ?? settings.print) ? { ...main.print, ...settings.print } : undefined;
  return {
    ...main,
    title,
    subtitle,
    words: undefined,
    ...settings,
    print,
    language,
    url: main.url && `${main.url}${language}/`,
  };
}

/** Describes and files as the main language does, and speaks the other. */
export function translatedApparatus(apparatus: Apparatus, settings: Settings): Apparatus {
  const words = wordsOf(listWords, settings);
  const memo = apparatus.memo.kept(`translate ${settings.language}`, [JSON.stringify(words)], () => new Memo());
  return { ...apparatus, words, memo };
}

/** Translates a heading that grouping made: a type, a language, a decade, "Undated". */
function generatedHeadings(from: Settings, to: Settings, entries: readonly NumberedEntry[]): (title: string) => string {
  const [source, target] = [wordsOf(listWords, from), wordsOf(listWords, to)];
  const languages = new Set(entries.map(({ record }) => primaryLanguage(record.lang)));
  const known = new Map([
    ...(['undated', 'noSubject', 'noAuthor'] as const).map((key) => [source[key], target[key]] as const),
    ...ITEM_TYPES.map((type) => [typeName(type, from), typeName(type, to)] as const),
    ...Array.from(languages, (lang) => [languageName(lang, from), languageName(lang, to)] as const),
  ]);
  return (title) => {
    const year = /\d+/.exec(title)?.[0] ?? '';
    return known.get(title) ?? (title === fill(source.decade, { year }) ? fill(target.decade, { year }) : title);
  };
}

/** Lays a translation over what is already arranged, so that no entry can move or take another number. */
export function translatedTexts(main: Bibliography, translation: Translation, settings: Settings): Texts {
  const { language } = main.settings;
  const words = wordsOf(listWords, settings);
  const numbered = (prose: Prose): Prose =>
    mapProse(prose, ({ tag, ref = '' }) => {
      const target = tag === 'reference' && (main.entriesById.get(ref) ?? main.entriesById.get(ref.normalize('NFC')));
      return target ? reference(target.id, target.number) : undefined;
    });
  const inMainLanguage = (children: readonly Part[]): readonly Part[] =>
    mainScriptOf(plainText(children)) === scriptOfLanguage(language)
      ? [{ tag: 'group', lang: language, children }]
      : children;
  const chosen = (own: Prose | undefined, original: Prose): Prose =>
    own?.length ? numbered(own) : mapBlocks(original, (block) => mapTexts(block, inMainLanguage));
  const seeAlso = (sentence: Part | undefined): Part | undefined => {
    const locators = sentence && findSpan([sentence], 'locators');
    return locators ? worded(locators, words) : undefined;
  };

  const generated = generatedHeadings(main.settings, settings, main.entries);
  const headings = new Map(Object.entries(translation.headings));
  const byPath = new Map(translation.sections.map((section) => [section.path.join('\n'), section]));
  const introduced = new Set<object>();
  const entries = new Map<NumberedEntry, NumberedEntry>();
  function section(original: Section, above: readonly string[]): Section {
    const own = original.declared?.map(({ path }) => byPath.get(path.join('\n'))).find(Boolean);
    const title = own?.title ?? headings.get(original.title) ?? generated(original.title);
    const path = original.depth === 0 ? [] : [...above, title];
    // A section that recurs, as under each year, is introduced once.
    const prose = own && !introduced.has(own) ? own.prose : undefined;
    if (own) introduced.add(own);
    const translatedEntry = (entry: NumberedEntry): NumberedEntry => {
      const annotation = translation.annotations.get(entry.id);
      const made = {
        ...entry,
        section: path,
        seeAlso: seeAlso(entry.seeAlso),
        ...(annotation && { annotation: numbered(annotation) }),
      };
      entries.set(entry, made);
      return made;
    };
    return {
      ...original,
      title,
      introduction: chosen(prose, original.introduction),
      entries: original.entries.map(translatedEntry),
      seeAlso: seeAlso(original.seeAlso),
      sections: original.sections.map((inner) => section(inner, path)),
    };
  }

  const pages = new Map<string, FurtherText>();
  for (const page of main.pages) pages.set(page.slug, { ...page, prose: chosen(undefined, page.prose) });
  for (const page of translation.pages) pages.set(page.slug, { ...page, prose: numbered(page.prose) });
  return {
    cover: translation.cover ?? main.cover,
    frontispiece: translation.frontispiece ?? main.frontispiece,
    preface: chosen(translation.preface, main.preface),
    pages: [...pages.values()],
    root: section(main.root, []),
    entries: main.entries.map((entry) => entries.get(entry) ?? entry),
  };
}
