import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import type { Enclosures, Picture, PictureField } from '../model/attachment.js';
import { mapAllProse, type Content } from '../model/content.js';
import { positionOf, warning, type Diagnostic, type Origin, type Position } from '../model/diagnostic.js';
import type { Memo } from '../model/memo.js';
import { mapSpans, span, type Part, type Span } from '../model/part.js';
import { furtherTextPath, mapBlocks, mapTexts, type Block, type Prose } from '../model/prose.js';
import type { Entry } from '../model/record/index.js';
import type { Translation } from '../model/translation.js';
import { groupBy, lazy } from '../text/collect.js';
import { markup, unmarked } from '../text/markup.js';
import { entryPath } from '../text/slug.js';
import { decoded, encodedPath, isRelative, safeHref } from '../text/url.js';
import { Attachments } from './attachments.js';
import { pictureAsLink } from './prose.js';

/** The site's own pages and downloads, whose names are known only when it is made. */
const MADE =
  /^(?:index\.html|(?:search|numbers)(?:\/|\/index\.html)?|(?:sections|list|lists|indexes|contents)\/[\w.-]+\.html|(?:bibliography|cards)(?:\.[a-z]+)+)$/;

/** Addresses that were typed without their scheme, and cannot be taken for a file's name. */
const SCHEMES = [
  ['https://', /^(?:www\.|(?:[a-z\d-]+\.)+(?:com|org|net|edu|gov|info|ge|ru)(?:\/|$))/i],
  ['mailto:', /^[\w.+-]+@(?![\dx]+\.)[a-z\d-]+(?:\.[a-z\d-]+)+$/i],
] as const;

const isLocalLink = (part: Part): boolean =>
  typeof part !== 'string' && ((part.tag === 'link' && part.at !== undefined) || part.children.some(isLocalLink));

const mayNameFiles = (block: Block): boolean => !('children' in block) || block.children.some(isLocalLink);

/** Follows each relative address in the content to a file, an entry or a page. */
class Addresses {
  readonly files: Attachments;

  constructor(
    private readonly content: Content,
    folder: string,
    private readonly diagnostics: Diagnostic[],
  ) {
    this.files = new Attachments(folder, diagnostics);
  }

  /** Prose that names no file keeps its identity. */
  prose(prose: Prose): Prose {
    if (!prose.some(mayNameFiles)) return prose;
    return mapBlocks(prose, (block) => {
      const shown = block.kind === 'picture' ? this.pictureBlock(block) : [block];
      return shown.map((each) => mapTexts(each, (parts) => this.parts(parts)));
    });
  }

  pictureField(field: PictureField | undefined, origin: Origin, name: string): Picture | undefined {
    if (!field) return undefined;
    const { file: src, caption, alt = unmarked(caption ?? '') } = field;
    return this.picture({ src, at: positionOf(origin, [name]), alt, caption: caption ? [markup(caption)] : [] });
  }

  enclosures({ picture, files = [], links = [], origin }: Entry): Enclosures {
    const all = [
      ...files.map(({ file, title = basename(file) }, index) =>
        this.link({ ...span('link', markup(title)), href: file, at: positionOf(origin, ['files', index]) }),
      ),
      ...links.map(({ url, title }, index) => {
        const at = positionOf(origin, ['links', index]);
        const link = { ...span('link', title ? markup(title) : url), href: url };
        // Most people leave the scheme off.
        const isHost = /^[\p{L}\d-]+(?:\.[\p{L}\d-]+)*\.\p{L}{2,}(?:\/|$)/u.test(url) && !this.files.find(url, at);
        return this.link(isHost ? { ...link, href: `https://${url}` } : { ...link, at });
      }),
    ];
    return { picture: this.pictureField(picture, origin, 'picture'), links: all.filter(({ tag }) => tag === 'link') };
  }

  private parts(parts: readonly Part[]): readonly Part[] {
    return mapSpans(parts, (each) =>
      each.tag === 'link' && each.at ? this.link({ ...each, children: this.parts(each.children) }) : undefined,
    );
  }

  private pictureBlock(block: Block & Picture): Prose {
    const picture = this.picture(block);
    if (picture) return [{ ...picture, kind: 'picture' }];
    if (/^https?:/i.test(block.src)) return [pictureAsLink(block)];
    return block.caption.length > 0 ? [{ kind: 'paragraph', children: block.caption }] : [];
  }

  private picture(picture: Picture): Picture | undefined {
    const { src, at } = picture;
    if (/^(?:https?:|data:|\/\/)/i.test(src)) {
      this.diagnostics.push(
        warning(at, {
          code: 'remote-picture',
          message: 'this picture is not a file of the content folder, so it is not shown',
          remedy: 'Save the picture in the content folder, and give its path here.',
        }),
      );
      return undefined;
    }
    const found = this.files.find(src, at) ?? this.files.find(decoded(src), at) ?? this.inTheme(src);
    const file = found ? this.files.picture(found, src, at) : this.files.reportMissing(decoded(src), at);
    return file && { ...picture, file };
  }

  private inTheme(name: string): string | undefined {
    const path = resolve(join(this.files.folder, name.replace(/^(?:\.{1,2}\/)*theme\//, '_theme/')));
    return existsSync(path) ? path : undefined;
  }

  /** A link that leads nowhere is reported, and only its words are kept. */
  private link(link: Span): Span {
    const { href = '', at, children } = link;
    if (!at || (!isRelative(href) && safeHref(href))) return link;
    const scheme = SCHEMES.find(([, form]) => form.test(href))?.[0];
    if (scheme && !this.files.find(href, at)) return { tag: 'link', href: scheme + href, children };
    const target = this.target(href, at);
    return target ? { ...link, ...target } : span('group', ...children);
  }

  private target(href: string, at: Position): Pick<Span, 'ref' | 'path'> | undefined {
    const { files } = this;
    const whole = files.find(href, at);
    const [, address = '', rest = ''] = whole ? ['', href] : (/^([^?#]*)(.*)$/s.exec(href) ?? []);
    const name = whole ? href : decoded(address);
    const route = name.replace(/^(?:\.{0,2}\/)*/, '');
    const found = whole ?? files.find(name, at);
    if (found && route !== '') return this.fileTarget(found, name, rest, at);
    const isPage = route === '' || MADE.test(route) || this.pagePaths().has(route);
    if (isPage || (route.startsWith('theme/') && this.inTheme(route)))
      return { path: encodedPath(route || 'index.html') + rest };
    // The rest of the server is not ours to check.
    return href.startsWith('/') ? {} : files.reportMissing(name, at);
  }

  private fileTarget(found: string, name: string, rest: string, at: Position): Pick<Span, 'ref' | 'path'> | undefined {
    const { settings, pages = [], translations = [] } = this.content;
    const isAt = ({ origin }: { origin: Origin }): boolean => resolve(origin.file) === found;
    const page = [...pages, ...translations.flatMap((each) => each.pages)].find(isAt);
    if (page) return { path: furtherTextPath(page.slug) };
    if ([settings, ...translations].some(isAt)) return { path: 'index.html' };
    if (!/\.(?:md|markdown|ya?ml)$/i.test(found)) {
      const attachment = this.files.publish(found, name, at);
      return attachment && { path: encodedPath(attachment.path) + rest };
    }
    const held = this.entriesByFile().get(found) ?? [];
    const entry = held.length === 1 ? held[0] : held.find(({ id }) => `#${id}` === decoded(rest));
    if (entry) return { ref: entry.id };
    this.diagnostics.push(
      warning(at, {
        code: 'unpublished-file',
        message: `"${name}" is not the file of one entry or of one page, so the link leads nowhere`,
        remedy: 'To refer to an entry, put its id in double square brackets: [[id]].',
      }),
    );
    return undefined;
  }

  private readonly pagePaths = lazy(() => {
    const { entries, pages = [] } = this.content;
    return new Set([...entries.map(({ id }) => entryPath(id)), ...pages.map(({ slug }) => furtherTextPath(slug))]);
  });

  private readonly entriesByFile = lazy(() => groupBy(this.content.entries, ({ origin }) => resolve(origin.file)));
}

/** The content with its pictures measured and its links followed. The files of a draft are not published. */
export function withAddresses(content: Content, folder: string, diagnostics: Diagnostic[], memo: Memo): Content {
  const addresses = new Addresses(content, folder, diagnostics);
  const plates = (settings: Translation['settings'], origin: Origin): Pick<Content, 'cover' | 'frontispiece'> => ({
    cover: addresses.pictureField(settings.cover, origin, 'cover'),
    frontispiece: addresses.pictureField(settings.frontispiece, origin, 'frontispiece'),
  });
  const enclosing = memo.all('addresses.enclosing', content.entries, (entry) =>
    !entry.draft && (entry.picture ?? entry.files ?? entry.links) ? [entry] : [],
  );
  const naming = memo.each('addresses.naming', content.entries, ({ annotation }) => annotation.some(mayNameFiles));
  const followed = mapAllProse(content, (prose) => addresses.prose(prose), naming);
  return {
    ...followed,
    ...plates(content.settings, content.settings.origin),
    translations: followed.translations?.map((each) => ({ ...each, ...plates(each.settings, each.origin) })),
    enclosures: new Map(enclosing.map((entry) => [entry.id, addresses.enclosures(entry)])),
    attachments: addresses.files.published,
  };
}
