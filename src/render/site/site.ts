import type { Bibliography, NumberedEntry } from '../../model/bibliography.js';
import type { Prose } from '../../model/prose.js';
import type { Settings } from '../../model/settings/index.js';
import type { Theme } from '../../model/theme.js';
import { lazy } from '../../text/collect.js';
import { unmarked } from '../../text/markup.js';
import { isRightToLeft, scriptOfLanguage } from '../../text/script.js';
import { siteWords } from '../../words/site.js';
import { wordsOf, type Words } from '../../words/table.js';
import { descriptionHtml, type HtmlContext } from '../html.js';
import { createRenderer, type Render } from '../templates.js';
import { accessPoints } from './access-points.js';
import { citeAhead } from './citations-ahead.js';
import { citationsOf } from './citations.js';
import { DeferredFiles } from './deferred-files.js';
import { layOutIndex, type IndexLayout } from './index-layout.js';
import { ListLayout } from './list-layout.js';
import { onceEach } from './once.js';
import { annotatedHtml } from './prose.js';
import { HOME, indexPath, rootOf, SEARCH } from './routes.js';

const ENTRIES_PER_PAGE = 100;

/** Also the name of the template that fills the page. */
export type PageKind = 'home' | 'contents' | 'list' | 'entry' | 'index' | 'reference-list' | 'search' | 'numbers';

export interface Page {
  readonly kind: PageKind;
  /** Without the bibliography's title. */
  readonly title?: string;
  readonly summary?: string;
  /** HTML for the head. */
  readonly metadata?: string;
  readonly variables: object;
}

export interface Link {
  readonly title: string;
  readonly href: string;
  readonly current?: boolean;
}

const MENU_ITEMS: Readonly<Record<PageKind, string>> = {
  home: 'contents',
  contents: 'contents',
  list: '',
  entry: '',
  index: 'indexes',
  'reference-list': 'indexes',
  search: 'search',
  numbers: '',
};

/** One rendering of a bibliography: the files listed so far, and what their pages share. */
export class Site {
  readonly files = new DeferredFiles();
  readonly settings: Settings;
  readonly title: string;
  readonly words: Words<typeof siteWords>;
  readonly list: ListLayout;
  readonly indexes: readonly IndexLayout[];
  readonly accessPoints = lazy(() => accessPoints(this.indexes));
  readonly citations = onceEach(
    ({ number, record, url }: NumberedEntry) =>
      this.citedAhead?.(number - (this.bibliography.entries[0]?.number ?? 1)) ?? citationsOf(record, this.address(url)),
  );
  private citedAhead?: ReturnType<typeof citeAhead>;
  private readonly render: Render;
  private readonly frames = new Map<string, { readonly header: string; readonly footer: string }>();

  constructor(
    readonly bibliography: Bibliography,
    private readonly theme: Theme,
    readonly downloads: readonly string[],
  ) {
    const { settings, root, indexes } = bibliography;
    this.settings = settings;
    this.title = unmarked(settings.title);
    this.words = wordsOf(siteWords, settings);
    this.render = createRenderer(theme);
    this.list = new ListLayout(root, settings.site?.entriesPerPage ?? ENTRIES_PER_PAGE);
    this.indexes = indexes.map(layOutIndex);
  }

  /** Links to entries from a page that lies `root` below the top. */
  readonly context = onceEach((root: string): HtmlContext => ({
    entryHref: (id) => root + (this.bibliography.entriesById.get(id)?.url ?? HOME),
  }));

  prose(prose: Prose, root: string, anchor: string, level: number): string {
    return annotatedHtml(prose, this.context(root), { anchor, level, backLabel: this.words.backToText });
  }

  /** The public address of a file, when the `url` setting gives the site's. */
  address(path: string): string | undefined {
    const { url } = this.settings;
    return url && url + (path === HOME ? '' : path);
  }

  /** Starts on every entry's citations in the background, for a site that will be rendered whole. */
  citeAll(): void {
    this.citedAhead = citeAhead(this.bibliography.entries.map(({ record, url }) => [record, this.address(url)]));
  }

  addPage(path: string, make: (root: string) => Page): void {
    this.files.set(path, () => this.pageHtml(path, make(rootOf(path))));
  }

  private pageHtml(path: string, { kind, title, summary, metadata, variables }: Page): string {
    const { settings, words } = this;
    const root = rootOf(path);
    const { header, footer } = this.frame(kind, root);
    return this.render('layout', {
      settings,
      words,
      root,
      kind,
      dir: isRightToLeft(scriptOfLanguage(settings.language)) ? 'rtl' : 'ltr',
      title: title ? `${title} · ${this.title}` : this.title,
      summary,
      canonical: this.address(path),
      metadata,
      hasCustomStyle: this.theme.files.has('custom.css'),
      header,
      content: this.render(kind, Object.assign(variables, { settings, words, root, kind })),
      footer,
    });
  }

  /** The header and footer are alike on all pages of a kind, so they are rendered once for each. */
  private frame(kind: PageKind, root: string): { readonly header: string; readonly footer: string } {
    const kept = this.frames.get(root + kind);
    if (kept) return kept;
    const { settings, words } = this;
    const items = [
      ['contents', words.contentsLink, HOME],
      ['indexes', words.indexesLink, this.indexes[0] && indexPath(this.indexes[0].index.kind)],
      ['search', words.search, SEARCH],
      ['book', words.downloadBook, this.downloads.find((name) => name === 'bibliography.pdf')],
    ] as const;
    const menu = items.flatMap(([name, title, path]): Link[] =>
      path ? [{ title, href: root + path, current: MENU_ITEMS[kind] === name }] : [],
    );
    const common = { settings, words, root, kind };
    const colophon = descriptionHtml(this.bibliography.colophon, this.context(root));
    const frame = {
      header: this.render('header', { ...common, title: this.title, menu, isSearch: kind === 'search' }),
      footer: this.render('footer', { ...common, colophon }),
    };
    this.frames.set(root + kind, frame);
    return frame;
  }
}
