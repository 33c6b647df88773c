import type { PictureField } from '../attachment.js';

export interface SitePageSettings {
  readonly entriesPerPage?: number;
}

export interface SiteSettings {
  /** The site's public address, ending with a slash. */
  readonly url?: string;
  readonly cover?: PictureField;
  readonly frontispiece?: PictureField;
  readonly site?: SitePageSettings;
}
