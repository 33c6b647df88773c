import type { SiteSettings } from '../../model/settings/index.js';
import { text, type Fields } from '../index.js';

export const siteFields: Fields<SiteSettings> = {
  url: [text, "The site's public address."],
};
