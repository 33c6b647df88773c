import type { IndexGroup, IndexLine, ReferenceList } from '../../../model/bibliography.js';
import { plainText, type Part } from '../../../model/part.js';
import { groupBy } from '../../../text/collect.js';
import { scriptOf, type Script } from '../../../text/script.js';
import { escapeHtml, partsHtml, withSpans, type HtmlContext } from '../../html.js';
import { rowPath, type IndexLayout, type IndexRow } from '../index-layout.js';
import { directionOf } from '../language.js';
import { appendixLinks, pager, pageTitle } from '../navigation.js';
import { paginate, partsWeight } from '../paginate.js';
import { indexPath, letterAnchor, lineAnchor, referenceListPath } from '../routes.js';
import type { Page } from '../page.js';
import type { Site } from '../site.js';

const PER_LIST_LINE = 60;

/** The facet of the search page that holds the same terms as an index. */
const FACETS: Readonly<Record<string, string>> = { names: 'name', subjects: 'subject' };

/** The page where each letter begins. */
function letterPaths({ pages }: IndexLayout): Map<IndexGroup, string> {
  const paths = new Map<IndexGroup, string>();
  for (const { path, rows } of pages()) for (const { group } of rows) if (!paths.has(group)) paths.set(group, path);
  return paths;
}

/** The digits file before the letters of their alphabet. */
const alphabetAt = (letters: readonly (readonly [IndexGroup, string])[], at: number): Script | undefined =>
  scriptOf((letters[at]?.[0].letter ?? '') + (letters[at + 1]?.[0].letter ?? ''));

/** Turns the headings that a line refers to into links. */
function lineContext(site: Site, layout: IndexLayout, { see, seeAlso }: IndexLine, root: string): HtmlContext {
  const context = site.context(root);
  if (see === undefined && seeAlso === undefined) return context;
  const linked = (part: Part): string => {
    const target = typeof part === 'string' ? layout.rowCalled(part) : undefined;
    const html = partsHtml([part], context);
    return target ? `<a href="${escapeHtml(root + rowPath(target))}">${html}</a>` : html;
  };
  return withSpans(context, ({ tag, children }) =>
    tag === 'see' ? `<span class="see">${children.map(linked).join('')}</span>` : undefined,
  );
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
    ...rows.map(({ line, parents, piece, isContinued }) => {
      const html = partsHtml(piece ?? line.text, lineContext(site, layout, line, root));
      if (isContinued) return view(line, parents.length, repeated(line) + html);
      return view(line, parents.length, html, lineAnchor(line));
    }),
  ];
}

function indexPage(
  site: Site,
  layout: IndexLayout,
  letters: Map<IndexGroup, string>,
  position: number,
  root: string,
): Page {
  const { index } = layout;
  const pages = layout.pages();
  const groups = groupBy(pages[position]?.rows ?? [], ({ group }) => group);
  return {
    kind: 'index',
    title: pageTitle(site, index.title, position),
    variables: {
      title: index.title,
      name: index.kind,
      note: index.note,
      facet: FACETS[index.kind],
      appendices: appendixLinks(site, root, indexPath(index.kind)),
      letters: [...letters]
        .filter(([{ letter }]) => letter !== '')
        .map(([group, path], at, all) => ({
          title: group.letter,
          opensAlphabet: at > 0 && alphabetAt(all, at) !== alphabetAt(all, at - 1),
          href: `${root}${path}#${letterAnchor(group)}`,
          current: pages.length > 1 && groups.has(group),
        })),
      groups: Array.from(groups, ([group, rows]) => ({
        letter: group.letter,
        anchor: letterAnchor(group),
        isContinued: letters.get(group) !== pages[position]?.path,
        lines: lineViews(site, layout, rows, root),
      })),
      pager: pager(pages, position, root),
    },
  };
}

export function addIndexPages(site: Site): void {
  for (const layout of site.indexes) {
    site.files.defer(`indexes/${layout.index.kind}.`, () => {
      const letters = letterPaths(layout);
      for (const [position, { path }] of layout.pages().entries())
        site.addPage(path, (root) => indexPage(site, layout, letters, position, root));
    });
  }
}

function addReferenceList(site: Site, { kind, title, lines }: ReferenceList): void {
  const weighed = lines.map((line) => ({ ...line, weight: PER_LIST_LINE + partsWeight(line.text) }));
  const pages = paginate(weighed).map((rows, position) => ({ path: referenceListPath(kind, position), rows }));
  for (const [position, { path, rows }] of pages.entries()) {
    site.addPage(path, (root) => ({
      kind: 'reference-list',
      title: pageTitle(site, title, position),
      variables: {
        title,
        name: kind,
        appendices: appendixLinks(site, root, referenceListPath(kind)),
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

/** The generated lists, such as the sources and the abbreviations. */
export function addReferenceLists(site: Site): void {
  site.files.defer('lists/', () => {
    for (const list of site.bibliography.lists) addReferenceList(site, list);
  });
}
