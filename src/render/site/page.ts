import type { Settings } from '../../model/settings/index.js';
import type { siteWords } from '../../words/site.js';
import type { Words } from '../../words/table.js';
import { escapeHtml } from '../html.js';
import type { Render } from '../templates.js';

/** Also the name of the template that fills the page. */
export type PageKind =
  'home' | 'contents' | 'list' | 'entry' | 'index' | 'reference-list' | 'search' | 'numbers' | 'further-text';

export interface Page {
  readonly kind: PageKind;
  /** Without the bibliography's title. */
  readonly title?: string;
  readonly summary?: string;
  /** HTML for the head. */
  readonly metadata?: string;
  readonly variables: object;
  /** Its counterpart in each language, its own among them. Absent on a site in one language. */
  readonly versions?: readonly Version[] | undefined;
}

export interface Version {
  readonly lang: string;
  readonly href: string;
  /** What search engines are told. Absent where that language has no such page, and `href` is the nearest. */
  readonly alternate?: string | undefined;
}

/** Stands in a header, which many pages share, for the address of the page in another language. */
export const versionMark = (lang: string): string => `\ufdd0${lang}\ufdd0`;

export interface Link {
  readonly title: string;
  readonly href: string;
  readonly current?: boolean;
  /** The language of its title and of where it leads, in the switch between languages. */
  readonly lang?: string;
}

/** The links to what comes before and after a page, where there is anything. */
export function neighbours(previous: Link | undefined, next: Link | undefined): object[] {
  const links = [];
  if (previous) links.push({ relation: 'prev', title: previous.title, href: previous.href });
  if (next) links.push({ relation: 'next', title: next.title, href: next.href });
  return links;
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
  const { kind, title, summary, metadata = '', variables, versions } = page;
  const alternates = versions?.map(({ lang, alternate }) =>
    alternate ? `<link rel="alternate" hreflang="${lang}" href="${escapeHtml(alternate)}">\n` : '',
  );
  return render('layout', {
    settings,
    words,
    root,
    kind,
    dir,
    title: title ? `${title} · ${siteTitle}` : siteTitle,
    summary,
    canonical,
    metadata: alternates ? alternates.join('') + metadata : metadata,
    hasCustomStyle,
    header:
      versions?.reduce((html, { lang, href }) => html.replaceAll(versionMark(lang), escapeHtml(href)), header) ??
      header,
    content: render(kind, Object.assign(variables, { settings, words, root, kind })),
    footer,
  });
}
