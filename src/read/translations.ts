import { basename } from 'node:path';
import type { DecodeContext } from '../formats/common/decode.js';
import type { Content, DeclaredSection } from '../model/content.js';
import { positionOf, startOf, warning, type Diagnostic, type Origin } from '../model/diagnostic.js';
import type { FurtherText, Prose } from '../model/prose.js';
import type { Entry } from '../model/record/index.js';
import type { Settings } from '../model/settings/index.js';
import { TRANSLATED_SETTINGS, type Translation } from '../model/translation.js';
import { languageTag } from '../schema/index.js';
import { sectionShape, translationShape } from '../schema/settings/index.js';
import { getOrAdd } from '../text/collect.js';
import { isLanguage } from '../text/language-names.js';
import { placeOfAnnotation } from './annotation.js';
import { readProse } from './prose.js';
import { readIndexFile } from './settings.js';

/** A translated page that names no place stands where the original does. */
export type PageFile = Omit<FurtherText, 'place'> & Partial<Pick<FurtherText, 'place'>>;

/** The language in a name such as `_index.en.md`. `_index.old.md` has none. */
export function languageOfFile(file: string): string | undefined {
  const code = /\.([a-z]{2,3}(?:[-_][a-z\d]+)*)\.(?:md|markdown)$/i.exec(file)?.[1];
  const tag = code && languageTag(code);
  return tag && isLanguage(tag) ? tag : undefined;
}

export const isTranslatedIndex = (name: string): boolean =>
  /^_index\.[^.]+\.md$/i.test(name) && languageOfFile(name) !== undefined;

/** Reads a file, or gives what it held last time. */
type Read = <T>(file: string, reader: (context: DecodeContext) => T) => T;

type Gathered = { -readonly [Key in keyof Translation]: Translation[Key] } & { annotations: Map<string, Prose> };

/** Gathers what the folder says in further languages. */
export class Translations {
  private readonly gathered = new Map<string, Gathered>();

  constructor(
    private readonly settings: Settings,
    private readonly read: Read,
    private readonly diagnostics: Diagnostic[],
  ) {}

  /** An `_index.LANG.md` at the top of the folder. */
  addSettings(file: string): void {
    const translation = this.of(file);
    if (!translation) return;
    const { fields, prose, origin } = this.read(file, (context) => readIndexFile(file, translationShape, context));
    const { headings = {}, language, ...given } = fields ?? {};
    const isOwn = ([key]: [string, unknown]): boolean => (TRANSLATED_SETTINGS as readonly string[]).includes(key);
    const pairs = Object.entries(given);
    this.reportShared(
      pairs.filter((pair) => !isOwn(pair)),
      this.settings,
      origin,
    );
    Object.assign(translation, { settings: Object.fromEntries(pairs.filter(isOwn)), headings, preface: prose, origin });
  }

  addSection(file: string, { path, settings }: DeclaredSection): void {
    const translation = this.of(file);
    if (!translation) return;
    const { fields, prose, origin } = this.read(file, (context) => readIndexFile(file, sectionShape, context));
    const { title, ...given } = fields ?? {};
    this.reportShared(Object.entries(given), settings, origin);
    translation.sections = [...translation.sections, { path, title, prose }];
  }

  /** Takes the translated ones among the files of `_pages`, and returns the others. */
  addPages(pages: readonly PageFile[]): FurtherText[] {
    const languageOf = ({ origin }: PageFile): string => languageOfFile(origin.file) ?? this.settings.language;
    const own: FurtherText[] = [];
    for (const page of pages) {
      const isMain = languageOf(page) === this.settings.language;
      const translation = isMain ? undefined : this.of(page.origin.file);
      const siblings = translation?.pages ?? own;
      const original = pages.find((other) => other.slug === page.slug && !languageOfFile(other.origin.file));
      const text = { ...page, place: page.place ?? original?.place ?? 'back' };
      if (siblings.some(({ slug }) => slug === page.slug)) {
        this.diagnostics.push(
          warning(startOf(page.origin.file), {
            code: 'skipped-file',
            message: 'this page is left out, because another in the same language has its name',
            remedy: 'Rename one of the two.',
          }),
        );
      } else if (translation) translation.pages = [...translation.pages, text];
      else own.push(text);
    }
    return own;
  }

  /** Call last, when every language is known. */
  withAnnotations(entries: readonly Entry[], diagnostics: Diagnostic[]): Content['translations'] {
    const own = (each: Gathered): Gathered => ({ ...each, annotations: new Map() });
    const all = new Map(Array.from(this.gathered, ([language, each]) => [language, own(each)]));
    const unprinted = new Set<string>();
    for (const { id, annotations, origin, draft } of entries) {
      if (!annotations || draft) continue;
      for (const [language, text] of Object.entries(annotations)) {
        const at = placeOfAnnotation(origin, language);
        const translation = all.get(language);
        if (translation) translation.annotations.set(id, readProse(text, at, diagnostics));
        else if (!unprinted.has(language)) {
          unprinted.add(language);
          diagnostics.push(
            warning(at, {
              code: 'unprinted-language',
              message: `annotations are given in "${language}", but the bibliography has no edition in that language`,
              remedy: `Add _index.${language}.md beside _index.md, with the title in that language.`,
            }),
          );
        }
      }
    }
    return [...all.values()];
  }

  private of(file: string): Gathered | undefined {
    const language = languageOfFile(file) ?? this.settings.language;
    if (language !== this.settings.language) {
      const texts = { preface: [], sections: [], pages: [], annotations: new Map<string, Prose>() };
      return getOrAdd(this.gathered, language, () => ({
        language,
        settings: {},
        headings: {},
        origin: startOf(file),
        ...texts,
      }));
    }
    this.diagnostics.push(
      warning(startOf(file), {
        code: 'skipped-file',
        message: `${basename(file)} is not read, because "${language}" is the bibliography's main language`,
        remedy: 'Put the main language in _index.md, and name it there with a line such as "language: ka".',
      }),
    );
    return undefined;
  }

  /** A translation usually starts as a copy, so a setting that it repeats is no fault. */
  private reportShared(pairs: readonly [string, unknown][], main: object, origin: Origin): void {
    for (const [key, value] of pairs) {
      if (JSON.stringify(value) === JSON.stringify((main as Record<string, unknown>)[key])) continue;
      this.diagnostics.push(
        warning(positionOf(origin, [key]), {
          code: 'shared-setting',
          message: `"${key}" is ignored here, because it is the same in every language`,
          remedy: 'Set it in _index.md, and remove it from this file.',
        }),
      );
    }
  }
}
