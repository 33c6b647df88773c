import type { Position } from './diagnostic.js';
import type { Part, Span } from './part.js';

/** A file of the content folder that is published with the site. */
export interface Attachment {
  /** Its place under the site's root, with `/` between names and nothing encoded. */
  readonly path: string;
  /** Where to read it from. */
  readonly source: string;
}

export interface PictureFile extends Attachment {
  /** Such as `image/png`. */
  readonly mediaType: string;
  /** In pixels of 1/96 inch, as the picture is seen: a photograph that its camera marked as turned is measured upright. */
  readonly width: number;
  readonly height: number;
  /** Whether it is stored turned or mirrored, with a mark (Exif) that says so. */
  readonly isTurned?: boolean;
}

export interface Picture {
  /** The address as typed. */
  readonly src: string;
  readonly at: Position;
  /** What the picture shows, for those who cannot see it. */
  readonly alt: string;
  /** May be empty. */
  readonly caption: readonly Part[];
  /** Set once the folder has been read. A picture whose file is missing is reported, and reaches no renderer. */
  readonly file?: PictureFile;
}

/** A picture as a field gives it. */
export interface PictureField {
  readonly file: string;
  readonly caption?: string;
  readonly alt?: string;
}

/** What an entry's `picture`, `files` and `links` come to. */
export interface Enclosures {
  readonly picture?: Picture;
  /** A `link` span for each file and address. */
  readonly links?: readonly Span[];
}
