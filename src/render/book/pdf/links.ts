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

/** A link that Chromium printed. Its address keeps the escapes of a PDF string. */
export interface PrintedLink {
  readonly address: string;
  readonly corners: readonly number[];
}

export const printedLink = (link: PDFDict): PrintedLink => ({
  address: link.lookupMaybe(ACTION, PDFDict)?.lookupMaybe(URI, PDFString)?.asString() ?? '',
  corners: (link.lookup(RECT, PDFArray).asArray() as PDFNumber[]).map((corner) => corner.asNumber()),
});

const PLAIN_LINK =
  /<<\/Type \/Annot\n\/Subtype \/Link\n\/F 4\n\/Border \[0 0 0\]\n\/Rect \[([-\d. ]+)\]\n\/A <<\/Type \/Action\n\/S \/URI\n\/URI \(([^()\\]*)\)>>>>(?=\nendobj)/g;

/**
 * A slice in which each link of the usual form is only its place in `links`. They are most of its objects, and pdf-lib is
 * slow to parse them. It finds objects by reading on, so the offsets that this spoils do not matter.
 */
export function withLinksApart(slice: Uint8Array): { readonly bytes: Uint8Array; readonly links: PrintedLink[] } {
  const links: PrintedLink[] = [];
  const text = Buffer.from(slice)
    .toString('latin1')
    .replace(PLAIN_LINK, (_, corners: string, address: string) =>
      String(links.push({ address, corners: corners.split(' ').map(Number) }) - 1),
    );
  return { bytes: Buffer.from(text, 'latin1'), links };
}

/** The entries of a link's dictionary in the bound book (ISO 32000-1, 12.5.6.5). */
export function linkEntries({ address, corners }: PrintedLink, options: LinkOptions): string | undefined {
  const target = targetOf(address, options);
  // Joined, so that the text is flat and does not keep the whole slice's.
  return (
    target && ['/Type/Annot/Subtype/Link/Border[0 0 0]/Rect[', corners.map(rounded).join(' '), ']', target].join('')
  );
}
