import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import type { Attachment, PictureFile } from '../model/attachment.js';
import { warning, type Diagnostic, type Position } from '../model/diagnostic.js';
import { remembered } from '../text/collect.js';
import { portableName } from '../text/slug.js';
import { didYouMean } from '../text/suggest.js';
import { unreadable } from './files.js';
import { isWithin, leadsOutside, realPath } from './inside.js';

const MEDIA_TYPES = new Map([
  ['png', 'image/png'],
  ['jpg', 'image/jpeg'],
  ['gif', 'image/gif'],
  ['svg', 'image/svg+xml'],
  ['webp', 'image/webp'],
]);

/** What browsers give a drawing that states no size. */
const UNSIZED = { mediaType: 'image/svg+xml', width: 300, height: 150 };

type Measure = Omit<PictureFile, keyof Attachment>;

function measure(bytes: Buffer): Measure | undefined {
  const opening = bytes.toString('latin1', 0, 4096);
  // The library knows many more formats, which neither a browser nor Word would show.
  if (!/^(?:\x89PNG|\xff\xd8|GIF8|RIFF[^]{4}WEBP|(?:\xef\xbb\xbf)?\s*<)/.test(opening)) return undefined;
  const drawing = /^(?:\xef\xbb\xbf)?\s*</.test(opening) ? bytes.indexOf('<svg') : undefined;
  if (drawing === -1) return undefined;
  try {
    const { imageSize } = createRequire(import.meta.url)('image-size') as typeof import('image-size');
    const { type = '', width, height, orientation = 1 } = imageSize(bytes.subarray(drawing));
    const mediaType = MEDIA_TYPES.get(type);
    // Exif orientations 5 to 8 turn the picture on its side.
    const upright = orientation > 4 ? { width: height, height: width } : { width, height };
    if (mediaType && width > 0 && height > 0)
      return { mediaType, ...upright, ...(orientation > 1 && { isTurned: true }) };
  } catch {
    // A damaged file has no size.
  }
  return drawing === undefined ? undefined : UNSIZED;
}

function namesBeside(path: string): string[] {
  try {
    return readdirSync(dirname(path));
  } catch {
    return [];
  }
}

/** Finds the files that the content names, and keeps the list of those to publish. None may lie outside the folder. */
export class Attachments {
  readonly published = new Map<string, Attachment>();
  private readonly measured = remembered((source) => measure(readFileSync(source)));

  constructor(
    readonly folder: string,
    private readonly diagnostics: Diagnostic[],
  ) {}

  /** The absolute path of what exists under this name, beside the file that names it or from the folder's top. */
  find(name: string, { file }: Position): string | undefined {
    const steps = name.replaceAll('\\', '/');
    const bases = [...(steps.startsWith('/') ? [] : [dirname(file)]), this.folder];
    const paths = bases.map((base) => resolve(join(base, steps)));
    return paths.find(existsSync) ?? paths.map((path) => this.inAnyCase(path)).find(Boolean);
  }

  reportMissing(name: string, at: Position): undefined {
    const guess = didYouMean(basename(name), namesBeside(join(dirname(at.file), name)));
    this.diagnostics.push(
      warning(at, {
        code: 'missing-file',
        message: `there is no file "${name}"`,
        remedy: `${guess}Put the file in the content folder, and give its path from the file that names it. An address on the web begins with https://.`,
      }),
    );
    return undefined;
  }

  /** Publishes what `find` gave for `name`. Returns nothing after reporting why it cannot be. */
  publish(found: string, name: string, at: Position): Attachment | undefined {
    const attachment = this.allowed(found, name, at);
    if (attachment) this.published.set(attachment.path, attachment);
    return attachment;
  }

  picture(found: string, name: string, at: Position): PictureFile | undefined {
    const attachment = this.allowed(found, name, at);
    if (!attachment) return undefined;
    const { path, source } = attachment;
    let size: Measure | undefined;
    try {
      size = this.measured(source);
    } catch (cause) {
      this.diagnostics.push(unreadable(source, cause));
      return undefined;
    }
    if (size) this.published.set(path, attachment);
    else {
      this.diagnostics.push(
        warning(at, {
          code: 'unusable-picture',
          message: `"${name}" is not a picture that can be shown`,
          remedy: 'Save it as JPEG, PNG, GIF, WebP or SVG.',
        }),
      );
    }
    return size && { ...attachment, ...size };
  }

  /** Windows and macOS find a file whatever the case and the composition of its letters, so every system must. */
  private inAnyCase(path: string): string | undefined {
    if (existsSync(path)) return path;
    const above = dirname(path);
    const folder = above !== path && isWithin(this.folder, above) ? this.inAnyCase(above) : undefined;
    if (folder === undefined) return undefined;
    const plain = (name: string): string => name.normalize('NFC').toLowerCase();
    const found = namesBeside(join(folder, basename(path))).find((name) => plain(name) === plain(basename(path)));
    return found && existsSync(join(folder, found)) ? join(folder, found) : undefined;
  }

  private allowed(found: string, name: string, at: Position): Attachment | undefined {
    const steps = relative(this.folder, found);
    if (!isWithin(this.folder, found) || leadsOutside(this.folder, found)) {
      this.diagnostics.push(
        warning(at, {
          code: 'outside-folder',
          message: `"${name}" lies outside the content folder, so it is not published`,
          remedy: 'Copy the file itself into the content folder, and link to the copy.',
        }),
      );
      return undefined;
    }
    const isHidden = [steps, relative(realPath(this.folder), realPath(found))].some((path) =>
      path.split(sep).some((step) => /^\.(?!\.$)/.test(step)),
    );
    if (isHidden || !statSync(found).isFile()) {
      this.diagnostics.push(
        warning(at, {
          code: 'unpublished-file',
          message: `"${name}" is a folder or a hidden file, so it is not published`,
          remedy: 'Link to a file, and let no name in its path begin with a full stop.',
        }),
      );
      return undefined;
    }
    return {
      path: `files/${steps.normalize('NFC').split(sep).map(portableName).join('/')}`,
      source: join(this.folder, steps),
    };
  }
}
