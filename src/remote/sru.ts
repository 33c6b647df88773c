import { childOf, descendantsOf, parseXml, textOf, XmlError, type XmlElement } from '../formats/common/xml.js';
import { decodeText } from '../formats/common/decode.js';
import { importerOf, type Draft } from '../formats/index.js';
import { UsageError } from '../model/diagnostic.js';
import { addressOf, Client, refused, SOMEONE_WAITS, unexpected } from './http.js';

const weighed = (digits: string, weight: (place: number) => number): number =>
  [...digits].reduce((sum, digit, place) => sum + (digit === 'X' ? 10 : Number(digit)) * weight(place), 0);

const long = (twelve: string): string =>
  `${twelve}${(10 - (weighed(twelve, (place) => (place % 2 ? 3 : 1)) % 10)) % 10}`;
const short = (nine: string): string => nine + '0123456789X'.charAt(weighed(nine, (place) => place + 1) % 11);

/** An ISBN without its hyphens, and in its other length (ISO 2108, annex F). A catalogue may have either. */
export function isbnForms(typed: string): string[] {
  const isbn = typed
    .toUpperCase()
    .replace(/^\s*ISBN(?:-1[03])?:?|[\s\p{Pd}]/gu, '')
    .replace('Х', 'X');
  if (/^\d{9}[\dX]$/.test(isbn)) return [isbn, long(`978${isbn.slice(0, 9)}`)];
  if (/^978\d{10}$/.test(isbn)) return [isbn, short(isbn.slice(3, 12))];
  return /^979\d{10}$/.test(isbn) ? [isbn] : [];
}

/** What catalogues call the index of ISBNs, beginning with the Bath profile. The last is the server's own choice. */
const INDEXES = ['bath.isbn=', 'dc.isbn=', 'dc.identifier=', 'alma.isbn=', 'isbn=', ''];

/** SRU's diagnostics for a query, a context set, an index or a relation that the server does not support. */
const UNKNOWN_INDEX = /\/(?:10|15|16|19|22)$/;

function responseOf(bytes: Uint8Array, host: string): XmlElement {
  try {
    const root = parseXml(decodeText({ file: host, bytes }, { diagnostics: [] }) ?? '');
    if (root.name === 'searchRetrieveResponse' || root.name === 'diagnostics') return root;
  } catch (cause) {
    if (!(cause instanceof XmlError)) throw cause;
  }
  throw unexpected(host);
}

/**
 * Searches a library's catalogue by SRU, and gives the records that bear the ISBN. What the address says of `version`
 * or `recordSchema` is kept.
 */
export async function lookUpIsbn(typed: string, catalogue: string | undefined): Promise<Draft[]> {
  const forms = isbnForms(typed);
  if (forms.length === 0) throw new UsageError(`"${typed}" is not an ISBN`, 'An ISBN has ten or thirteen digits.');
  if (!catalogue) {
    throw new UsageError(
      'no library is named to look an ISBN up in',
      'Give its SRU address in the "catalogue" setting.',
    );
  }
  const url = addressOf(catalogue, '"catalogue"');
  const defaults = { version: '1.1', recordSchema: 'marcxml', maximumRecords: '10' };
  for (const [name, value] of Object.entries(defaults))
    if (!url.searchParams.has(name)) url.searchParams.set(name, value);
  url.searchParams.set('operation', 'searchRetrieve');
  const client = new Client({ Accept: 'application/xml, text/xml' }, 'follow', SOMEONE_WAITS);
  let fault = '';
  for (const index of INDEXES) {
    url.searchParams.set('query', forms.map((form) => index + form).join(' or '));
    const { status, bytes } = await client.get(url);
    if (status !== 200) throw refused(url.host, status);
    const response = responseOf(bytes, url.host);
    const [diagnostic] = descendantsOf(response, 'diagnostic');
    const source = { file: 'catalogue.xml', bytes };
    const hasRecords = descendantsOf(response, 'recordData').some((data) => !childOf(data, 'diagnostic'));
    if (hasRecords) {
      const drafts = (await (await importerOf(source)?.load())?.([source], { diagnostics: [] })) ?? [];
      if (drafts.length === 0) throw unexpected(url.host);
      const bears = ({ fields }: Draft): boolean => {
        const text = JSON.stringify(fields)
          .replace(/\p{Pd}|(?<=\d) (?=[\dXx])/gu, '')
          .toUpperCase();
        return forms.some((form) => text.includes(form));
      };
      return drafts.filter(bears);
    }
    if (!diagnostic) return [];
    fault = ['message', 'details']
      .map((name) => textOf(childOf(diagnostic, name)).trim())
      .filter(Boolean)
      .join(': ');
    if (!UNKNOWN_INDEX.test(textOf(childOf(diagnostic, 'uri')).trim())) break;
  }
  throw new UsageError(
    `the catalogue at ${url.host} refused the search: ${fault}`,
    'Ask the library for its SRU address. If it names MARCXML otherwise, end the address with "?recordSchema=" and that name.',
  );
}
