import { readCslJson } from '../formats/csl/read.js';
import type { Draft } from '../formats/index.js';
import { UsageError } from '../model/diagnostic.js';
import type { Raw } from '../model/record/index.js';
import { isList, isMap } from '../schema/index.js';
import { addressOf, Client, jsonOf, refused, SOMEONE_WAITS, unexpected } from './http.js';

/** The DOI in `10.1000/x`, `doi:10.1000/x` or a resolver's address. */
export function doiIn(typed: string): string | undefined {
  const doi = /\b10\.\d{4,9}(?:\.\d+)*(?:\/|%2F)\S+/i.exec(typed)?.[0].replace(/[.,;]$/, '');
  try {
    return /^\s*https?:/i.test(typed) ? doi && decodeURIComponent(doi) : doi;
  } catch {
    return doi;
  }
}

// What a description uses. Registration agencies add much about the deposit and the works that it cites.
const WANTED =
  `type title subtitle original-title author editor translator container-title collection-title volume issue page
  issued edition edition-number publisher publisher-place publisher-location event ISBN ISSN DOI language abstract`.split(
    /\s+/,
  );

const RENAMED = new Map([
  ['edition-number', 'edition'],
  ['publisher-location', 'publisher-place'],
]);

/** Crossref departs from CSL-JSON: it lists titles, has a subtitle, and marks an abstract up in JATS. */
function asCsl(name: string, value: Raw): Raw {
  if (name === 'abstract' && typeof value === 'string') {
    return value
      .replace(/<jats:title>.*?<\/jats:title>/gs, '')
      .replace(/<\/jats:p>/g, '\n\n')
      .replace(/<\/?jats:[^>]*>/g, '')
      .trim();
  }
  if (name === 'event' && isMap(value)) return value['name'];
  return /title$/.test(name) && isList(value) ? value[0] : value;
}

/** Asks the DOI resolver for a record by content negotiation. The list is empty if it knows none. */
export async function lookUpDoi(typed: string, env = process.env): Promise<Draft[]> {
  const doi = doiIn(typed);
  if (!doi) throw new UsageError(`"${typed}" is not a DOI`, 'A DOI begins with "10.", as in 10.1000/182.');
  const base = addressOf(env['PINAKES_DOI_URL'] || 'https://doi.org', 'PINAKES_DOI_URL');
  // A slash beside a dot is escaped, so that the address keeps every character of the DOI.
  const path = encodeURIComponent(doi).replace(/(?<!\.)%2F(?!\.)/g, '/');
  const url = new URL(`${base.href.replace(/\/$/, '')}/${path}`);
  const client = new Client({ Accept: 'application/vnd.citationstyles.csl+json' }, 'follow', SOMEONE_WAITS);
  const answer = await client.get(url);
  // An agency that offers no metadata sends the publisher's page.
  const isPage = answer.status === 200 && /html/.test(answer.headers.get('content-type') ?? '');
  if (isPage || [204, 404, 406].includes(answer.status)) return [];
  if (answer.status !== 200) throw refused(url.host, answer.status);
  const item = jsonOf(answer, url.host);
  if (!isMap(item)) throw unexpected(url.host);
  const { title, subtitle, ...others } = Object.fromEntries(
    WANTED.map((name) => [RENAMED.get(name) ?? name, asCsl(name, item[name])] as const).filter(([, value]) => value),
  );
  const csl = { DOI: doi, ...others, title: [title, subtitle].filter((part) => typeof part === 'string').join(' : ') };
  const drafts = await readCslJson([{ file: doi, bytes: Buffer.from(JSON.stringify(csl)) }], { diagnostics: [] });
  return drafts.map((draft) => ({ ...draft, fields: { ...draft.fields, extra: undefined } }));
}
