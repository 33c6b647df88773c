import { folderOf, pathInSite, type Bibliography } from '../../model/bibliography.js';
import type { FileContent } from '../../model/output.js';
import { furtherTextPath, type Prose } from '../../model/prose.js';
import type { Settings } from '../../model/settings/index.js';
import type { Theme } from '../../model/theme.js';
import { lazy, remembered } from '../../text/collect.js';
import { unmarked } from '../../text/markup.js';
import { bindMarks } from '../../text/no-break.js';
import { isRightToLeft, scriptOfLanguage } from '../../text/script.js';
import { languageName } from '../../words/kinds.js';
import { siteWords } from '../../words/site.js';
import { wordsOf, type Words } from '../../words/table.js';
import { descriptionHtml, type HtmlContext } from '../html.js';
import { bytesOf } from '../large-files.js';
import { createRenderer, type Render } from '../templates.js';
import { accessPoints } from './access-points.js';
import { Citer } from './citations.js';
import { DeferredFiles } from './deferred-files.js';
import type { Draft, DraftBasis, PageDraft } from './drafts.js';
import { Finisher, type Drafter } from './finisher.js';
import { layOutIndex, type IndexLayout } from './index-layout.js';
import { ListLayout } from './list-layout.js';
import { versionMark, type Frame, type Link, type Page, type PageKind, type Version } from './page.js';
import { annotatedHtml } from './prose.js';
import { addressOf, HOME, indexPath, rootOf, SEARCH, UP } from './routes.js';

const ENTRIES_PER_PAGE = 100;

/** Citations need no index, so a thread can be at them while the entries wait for one. Lists are made of the entries. */
const TURNS = ['citations', 'entries', 'lists'] as const;

const MENU_ITEMS: Readonly<Record<PageKind, string>> = {
  home: 'contents',
  contents: 'contents',
  list: '',
  entry: '',
  index: 'indexes',
  'reference-list': 'indexes',
  search: 'search',
  numbers: '',
  'further-text': '',
};

/** One rendering of a bibliography in one language: the files listed so far, and what their pages share. */
export class Site {
  readonly files = new DeferredFiles();
  /** For each of `TURNS`, by their paths. */
  readonly drafts = TURNS.map(() => new Map<string, () => Draft>());
  readonly settings: Settings;
  /** From the top of the whole site, with its closing slash. */
  readonly folder: string;
  readonly title: string;
  readonly words: Words<typeof siteWords>;
  readonly list: ListLayout;
  readonly indexes: readonly IndexLayout[];
  readonly accessPoints = lazy(() => accessPoints(this.indexes));
  private readonly finisher = lazy(() => {
    const citer = new Citer(this.settings.url, (id) => this.bibliography.entriesById.get(id)?.record);
    return new Finisher(citer, this.basis(), this.drafterOf(this));
  });
  private readonly render: Render;
  private readonly frames = new Map<string, Frame>();

  constructor(
    readonly bibliography: Bibliography,
    private readonly theme: Theme,
    /** By their paths from this site's root, which lead up to the main language's where this one has none. */
    readonly downloads: readonly string[],
    /** The site in every language, the main one first. */
    readonly family: readonly Site[],
    private readonly drafterOf: (site: Site) => Drafter,
  ) {
    const { settings, root, indexes } = bibliography;
    this.folder = folderOf(bibliography);
    this.settings = settings;
    this.title = unmarked(settings.title);
    this.words = wordsOf(siteWords, settings);
    this.render = createRenderer(theme);
    this.list = new ListLayout(root, settings.site?.entriesPerPage ?? ENTRIES_PER_PAGE);
    this.indexes = indexes.map(layOutIndex);
  }

  /** Links to entries from a page that lies `root` below the top. */
  readonly context = remembered((root: string): HtmlContext => ({
    entryHref: (id) => root + (this.bibliography.entriesById.get(id)?.url ?? HOME),
    pathHref: (path) => root + (this.downloads.includes(UP + path) ? UP + path : pathInSite(this.bibliography, path)),
    text: bindMarks,
    isLazy: true,
  }));

  prose(prose: Prose, root: string, anchor: string, level: number): string {
    return annotatedHtml(prose, this.context(root), { anchor, level, backLabel: this.words.backToText });
  }

  /** A page that shows no entry, or few. It gains nothing by crossing to another thread. */
  addPage(path: string, make: (root: string) => Page): void {
    this.files.set(path, () => this.finished(this.pageDraft(path, make)));
  }

  addList(path: string, make: (root: string) => Page): void {
    this.addDraft('lists', path, () => this.pageDraft(path, make));
  }

  addDraft(turn: (typeof TURNS)[number], path: string, draft: () => Draft): void {
    this.drafts[TURNS.indexOf(turn)]?.set(path, draft);
    this.files.set(path, () => this.finished(draft()));
  }

  /** Lists and indexes may break into pages differently in each language, so a later page may have no counterpart. */
  versions(path: string): Version[] | undefined {
    if (this.family.length < 2) return undefined;
    const top = rootOf(path) + (this.folder && UP);
    return this.family.map(({ files, folder, settings }) => {
      const nearest = files.has(path)
        ? path
        : [path.replace(/\.\d+\.html$/, '.html')].find((first) => files.has(first));
      const href = top + folder + (nearest ?? HOME);
      return {
        lang: settings.language,
        href,
        alternate: nearest === path ? (addressOf(settings, path) ?? href) : undefined,
      };
    });
  }

  basis(): DraftBasis {
    const { indexes, legend } = this.bibliography;
    return {
      templates: [...this.theme.templates],
      frame: this.frame('entry', UP),
      indexes: Object.fromEntries(indexes.map(({ kind, title }) => [kind, title])),
      legend,
    };
  }

  private pageDraft(path: string, make: (root: string) => Page): PageDraft {
    const root = rootOf(path);
    const page = { ...make(root), versions: this.versions(path) };
    const { header, footer } = this.frame(page.kind, root, page.kind === 'further-text' ? path : '');
    return { kind: 'page', page, frame: { root, header, footer }, address: addressOf(this.settings, path) };
  }

  private finished(draft: Draft): FileContent {
    const content = this.finisher().finish(draft);
    return typeof content === 'string' ? content : bytesOf(content);
  }

  /** The header and footer are alike on all pages of a kind, so they are rendered once for each. */
  private frame(kind: PageKind, root: string, ownItem = ''): Frame {
    const kept = this.frames.get(root + kind + ownItem);
    if (kept) return kept;
    const { settings, words } = this;
    const texts = (place: string): (readonly [string, string, string])[] =>
      this.bibliography.pages
        .filter((page) => page.place === place)
        .map(({ slug, title }) => [furtherTextPath(slug), unmarked(title), furtherTextPath(slug)]);
    const items = [
      ['contents', words.contentsLink, HOME],
      ...texts('front'),
      ...texts('back'),
      ['indexes', words.indexesLink, this.indexes[0] && indexPath(this.indexes[0].index.kind)],
      ['search', words.search, SEARCH],
      ['book', words.downloadBook, this.downloads.find((name) => name.endsWith('bibliography.pdf'))],
    ] as const;
    const menu = items.flatMap(([name, title, path]): Link[] =>
      path ? [{ title, href: root + path, current: (ownItem || MENU_ITEMS[kind]) === name }] : [],
    );
    // In the menu, the switch is also there under a header of the user's own.
    for (const { settings: other } of this.family) {
      const lang = other.language;
      if (other !== settings) menu.push({ title: languageName(lang, other), href: versionMark(lang), lang });
    }
    const common = { settings, words, root, kind };
    const colophon = descriptionHtml(this.bibliography.colophon, this.context(root));
    const frame: Frame = {
      settings,
      words,
      root,
      dir: isRightToLeft(scriptOfLanguage(settings.language)) ? 'rtl' : 'ltr',
      siteTitle: this.title,
      hasCustomStyle: this.theme.files.has('custom.css'),
      header: this.render('header', { ...common, title: this.title, menu, isSearch: kind === 'search' }),
      footer: this.render('footer', { ...common, colophon }),
    };
    this.frames.set(root + kind + ownItem, frame);
    return frame;
  }
}
