import type { IndexGroup, IndexLine } from '../../../model/bibliography.js';
import { plainText, type Part } from '../../../model/part.js';
import { slugify, uniqueNames } from '../../../text/slug.js';
import { fill } from '../../../words/table.js';
import { escapeHtml, partsHtml, type HtmlContext } from '../../html.js';
import type { IndexLayout, IndexRow } from '../index-layout.js';
import { directionOf } from '../language.js';
import { appendixLinks, pager } from '../navigation.js';
import { once } from '../once.js';
import { paginate, partsWeight } from '../paginate.js';
import { lineAnchor, pagePath } from '../routes.js';
import type { Page, Site } from '../site.js';

/** The facet of the search page that holds the same terms as an index. */
const FACETS: Readonly<Record<string, string>> = { names: 'name', subjects: 'subject' };

interface Letter {
  readonly anchor: string;
  /** The page where the letter begins. */
  readonly path: string;
}

function lettersOf({ pages }: IndexLayout): Map<IndexGroup, Letter> {
  const unique = uniqueNames();
  const letters = new Map<IndexGroup, Letter>();
  for (const { path, rows } of pages)
    for (const { group } of rows)
      if (!letters.has(group))
        letters.set(group, { anchor: unique(`letter-${slugify(group.letter) || 'other'}`), path });
  return letters;
}

/** Turns the headings that a line refers to into links. */
function lineContext(site: Site, layout: IndexLayout, { see, seeAlso = [] }: IndexLine, root: string): HtmlContext {
  const context = site.context(root);
  if (see === undefined && seeAlso.length === 0) return context;
  const linked = (part: Part): string => {
    const heading = plainText(part);
    const isTarget = heading === see || seeAlso.includes(heading);
    const html = partsHtml([part], context);
    for (const other of isTarget ? [layout, ...site.indexes] : []) {
      const target = other.lineCalled(heading);
      if (target) return `<a href="${escapeHtml(root + other.pathOf(target))}">${html}</a>`;
    }
    return html;
  };
  return {
    ...context,
    span: ({ tag, children }) =>
      tag === 'see' ? `<span class="see">${children.map(linked).join('')}</span>` : undefined,
  };
}

function lineViews(site: Site, layout: IndexLayout, rows: readonly IndexRow[], root: string): object[] {
  const view = (line: IndexLine, depth: number, text: string, anchor?: string): object => ({
    anchor,
    level: depth + 1,
    heading: layout.index.kind in FACETS ? line.heading : undefined,
    lang: line.lang,
    dir: directionOf(line.heading),
    text,
  });
  const repeated = ({ heading }: IndexLine): string =>
    `<span class="term">${escapeHtml(heading)}</span> <span class="continued">${escapeHtml(site.words.continuedMark)}</span> `;
  return [
    ...(rows[0]?.parents ?? []).map((line, depth) => view(line, depth, repeated(line))),
    ...rows.map(({ line, parents, text, isContinued }) => {
      const html = partsHtml(text, lineContext(site, layout, line, root));
      if (isContinued) return view(line, parents.length, repeated(line) + html);
      return view(line, parents.length, html, lineAnchor(line));
    }),
  ];
}

const titleAt = (site: Site, title: string, position: number): string =>
  position === 0 ? title : `${title}, ${fill(site.words.pageNumber, { number: position + 1 })}`;

function indexPage(
  site: Site,
  layout: IndexLayout,
  letters: Map<IndexGroup, Letter>,
  position: number,
  root: string,
): Page {
  const { index, pages } = layout;
  const rows = pages[position]?.rows ?? [];
  const groups = new Set(rows.map(({ group }) => group));
  return {
    kind: 'index',
    title: titleAt(site, index.title, position),
    variables: {
      title: index.title,
      name: index.kind,
      note: index.note,
      facet: FACETS[index.kind],
      appendices: appendixLinks(site, root, pages[0]?.path),
      letters: [...letters]
        .filter(([{ letter }]) => letter !== '')
        .map(([group, { anchor, path }]) => ({
          title: group.letter,
          href: `${root}${path}#${anchor}`,
          current: pages.length > 1 && groups.has(group),
        })),
      groups: [...groups].map((group) => ({
        letter: group.letter,
        anchor: letters.get(group)?.anchor,
        isContinued: letters.get(group)?.path !== pages[position]?.path,
        lines: lineViews(
          site,
          layout,
          rows.filter((row) => row.group === group),
          root,
        ),
      })),
      pager: pager(pages, position, root),
    },
  };
}

export function addIndexPages(site: Site): void {
  for (const layout of site.indexes) {
    const letters = once(() => lettersOf(layout));
    for (const [position, { path }] of layout.pages.entries())
      site.addPage(path, (root) => indexPage(site, layout, letters(), position, root));
  }
}

/** The generated lists, such as the sources and the abbreviations. */
export function addReferenceLists(site: Site): void {
  for (const { kind, title, lines } of site.bibliography.lists) {
    const weighed = lines.map((line) => ({ ...line, weight: 60 + partsWeight(line.text) }));
    const pages = paginate(weighed).map((rows, position) => ({ path: pagePath(`lists/${kind}`, position), rows }));
    for (const [position, { path, rows }] of pages.entries()) {
      site.addPage(path, (root) => ({
        kind: 'reference-list',
        title: titleAt(site, title, position),
        variables: {
          title,
          name: kind,
          appendices: appendixLinks(site, root, pages[0]?.path),
          lines: rows.map(({ lang, text }) => ({
            lang,
            dir: directionOf(plainText(text)),
            text: partsHtml(text, site.context(root)),
          })),
          pager: pager(pages, position, root),
        },
      }));
    }
  }
}
