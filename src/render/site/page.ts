import type { Settings } from '../../model/settings/index.js';
import type { siteWords } from '../../words/site.js';
import type { Words } from '../../words/table.js';
import type { Render } from '../templates.js';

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

/** What all pages of one kind and depth share. */
export interface Frame {
  readonly settings: Settings;
  readonly words: Words<typeof siteWords>;
  readonly root: string;
  readonly dir: 'ltr' | 'rtl';
  readonly siteTitle: string;
  readonly hasCustomStyle: boolean;
  readonly header: string;
  readonly footer: string;
}

/** `canonical` is the page's public address, if the site has one. */
export function pageHtml(render: Render, frame: Frame, page: Page, canonical: string | undefined): string {
  const { settings, words, root, dir, siteTitle, hasCustomStyle, header, footer } = frame;
  const { kind, title, summary, metadata, variables } = page;
  return render('layout', {
    settings,
    words,
    root,
    kind,
    dir,
    title: title ? `${title} · ${siteTitle}` : siteTitle,
    summary,
    canonical,
    metadata,
    hasCustomStyle,
    header,
    content: render(kind, Object.assign(variables, { settings, words, root, kind })),
    footer,
  });
}
