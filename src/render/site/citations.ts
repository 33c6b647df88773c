import type { Entry } from '../../model/record/index.js';
import { bibLaTeXRecord } from '../export/biblatex.js';
import { cslItemOf } from '../export/csl-json.js';
import { flatten } from '../export/flatten.js';
import { risRecord } from '../export/ris.js';
import type { CitationFormat, CitationFormatId } from './client/citation-formats.js';
import { coins, highwireTags, jsonLd, schemaOrg } from './metadata.js';

export interface Citations extends Readonly<Record<CitationFormatId, string>> {
  /** HTML for the head of the entry's page. */
  readonly metadata: string;
  readonly coins: string;
}

export const downloadPath = ({ extension }: CitationFormat): string => `downloads/bibliography.${extension}`;

/**
 * One entry as other programs read it. Its page, the whole list and the search results are all put together from
 * these. `address` is that of its page.
 */
export function citationsOf(record: Entry, address: string | undefined): Citations {
  const flat = flatten(record);
  const item = cslItemOf(flat);
  const isCorporate = !record.author && record.body !== undefined;
  return {
    bibtex: bibLaTeXRecord(flat),
    ris: risRecord(flat),
    'csl-json': JSON.stringify(item),
    metadata: highwireTags(item) + jsonLd(schemaOrg(item, isCorporate, address)),
    coins: coins(item),
  };
}
