import type { Entry } from '../../model/record/index.js';
import { toBibLaTeX } from '../export/biblatex.js';
import { cslItem } from '../export/csl-json.js';
import { toRis } from '../export/ris.js';
import type { CitationFormat, CitationFormatId } from './client/citation-formats.js';
import type { CslItem } from './metadata.js';

export type Citations = Readonly<Record<CitationFormatId, string>> & { readonly item: CslItem };

export const downloadPath = ({ extension }: CitationFormat): string => `downloads/bibliography.${extension}`;

/** One entry in each format. Its page, the whole list and the search results are all put together from these. */
export function citationsOf(record: Entry): Citations {
  const item = cslItem(record);
  return { item, bibtex: toBibLaTeX([record]), ris: toRis([record]), 'csl-json': JSON.stringify(item) };
}
