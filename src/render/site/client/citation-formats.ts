export type CitationFormatId = 'bibtex' | 'ris' | 'csl-json';

export interface CitationFormat {
  readonly id: CitationFormatId;
  readonly name: string;
  readonly extension: string;
  readonly mediaType: string;
  /** Makes a file of entries that are already in the format. */
  readonly join: (records: readonly string[]) => string;
}

/** Shared by the build, which writes the whole list, and the browser, which saves one entry or a search result. */
export const CITATION_FORMATS: readonly CitationFormat[] = [
  {
    id: 'bibtex',
    name: 'BibTeX',
    extension: 'bib',
    mediaType: 'application/x-bibtex',
    join: (records) => records.join('\n'),
  },
  {
    id: 'ris',
    name: 'RIS',
    extension: 'ris',
    mediaType: 'application/x-research-info-systems',
    // RIS ends its lines with CR LF, and text taken from a page has lost the CR.
    join: (records) => records.map((text) => (text.includes('\r') ? text : text.replaceAll('\n', '\r\n'))).join('\r\n'),
  },
  {
    id: 'csl-json',
    name: 'CSL-JSON',
    extension: 'csl.json',
    mediaType: 'application/vnd.citationstyles.csl+json',
    join: (records) => `[\n${records.join(',\n')}\n]\n`,
  },
];
