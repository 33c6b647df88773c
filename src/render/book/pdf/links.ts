import { PDFArray, PDFDict, PDFName, PDFString, type PDFNumber, type PDFRef } from 'pdf-lib';
import { ORIGIN } from '../../browser/index.js';
import { LINK_PREFIX } from '../flow.js';
import { rounded } from './sheet.js';

const [ACTION, URI, RECT] = ['A', 'URI', 'Rect'].map((key) => PDFName.of(key)) as [PDFName, PDFName, PDFName];

export interface LinkOptions {
  /** The site's public address. Without one, a relative address leads nowhere. */
  readonly site: string | undefined;
  readonly destination: (anchor: string) => PDFRef;
}

function targetOf(address: string, { site, destination }: LinkOptions): string | undefined {
  if (address.startsWith(LINK_PREFIX)) return `/Dest ${destination(address.slice(LINK_PREFIX.length)).tag}`;
  const base = site && URL.canParse(site) && new URL(site).href.replace(/\/?$/, '/').replace(/[()\\]/g, '\\$&');
  const outside = address.startsWith(ORIGIN) ? base && base + address.slice(ORIGIN.length) : address;
  return outside ? `/A<</S/URI/URI(${outside})>>` : undefined;
}

/** The entries of a link that Chromium printed, as it stands in the bound book (ISO 32000-1, 12.5.6.5). */
export function linkEntries(link: PDFDict, options: LinkOptions): string | undefined {
  const target = targetOf(link.lookupMaybe(ACTION, PDFDict)?.lookupMaybe(URI, PDFString)?.asString() ?? '', options);
  const corners = (link.lookup(RECT, PDFArray).asArray() as PDFNumber[]).map((corner) => rounded(corner.asNumber()));
  return target && `/Type/Annot/Subtype/Link/Border[0 0 0]/Rect[${corners.join(' ')}]${target}`;
}
