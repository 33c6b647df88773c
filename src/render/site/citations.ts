import type { Entry } from '../../model/record/index.js';
import { bibLaTeXRecord } from '../export/biblatex.js';
import { cslItemOf } from '../export/csl-json.js';
import { flatten } from '../export/flatten.js';
import { risRecord } from '../export/ris.js';
import type { CitationFormat, CitationFormatId } from './client/citation-formats.js';
import type { CslItem } from './metadata.js';

export type Citations = Readonly<Record<CitationFormatId, string>> & { readonly item: CslItem };

export const downloadPath = ({ extension }: CitationFormat): string => `downloads/bibliography.${extension}`;

/** One entry in each format. Its page, the whole list and the search results are all put together from these. */
export function citationsOf(record: Entry): Citations {
  const flat = flatten(record);
  const item = cslItemOf(flat);
  return { item, bibtex: bibLaTeXRecord(flat), ris: risRecord(flat), 'csl-json': JSON.stringify(item) };
}
