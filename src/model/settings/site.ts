import type { PictureField } from '../attachment.js';
import type { ItemType } from '../record/index.js';

export interface SitePageSettings {
  readonly entriesPerPage?: number;
}

/** Entries by what they are. A field holds when any of its values does. */
export interface Selection {
  readonly subject?: readonly (readonly string[])[];
  readonly type?: readonly ItemType[];
  readonly language?: readonly string[];
  readonly year?: readonly { readonly from?: number; readonly to?: number }[];
  readonly section?: readonly (readonly string[])[];
  readonly name?: readonly string[];
}

export interface SiteSettings {
  /** Only the entries for which every field holds are published. */
  readonly include?: Selection;
  /** The entries for which any field holds are left out. */
  readonly exclude?: Selection;
  /** CSL styles, by their files. */
  readonly citeAs?: readonly string[];
  /** The site's public address, ending with a slash. */
  readonly url?: string;
  readonly cover?: PictureField;
  readonly frontispiece?: PictureField;
  readonly site?: SitePageSettings;
}
