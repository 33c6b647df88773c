export type CitationFormatId = 'bibtex' | 'ris' | 'csl-json';

export interface CitationFormat {
  readonly id: CitationFormatId;
  readonly name: string;
  readonly extension: string;
  readonly mediaType: string;
  /** What a file has before its records, between them and after them. */
  readonly frame: readonly [opening: string, between: string, closing: string];
}

/** Shared by the build, which writes the whole list, and the browser, which saves one entry or a search result. */
export const CITATION_FORMATS: readonly CitationFormat[] = [
  {
    id: 'bibtex',
    name: 'BibTeX',
    extension: 'bib',
    mediaType: 'application/x-bibtex',
    frame: ['', '\n', ''],
  },
  {
    id: 'ris',
    name: 'RIS',
    extension: 'ris',
    mediaType: 'application/x-research-info-systems',
    frame: ['', '\r\n', ''],
  },
  {
    id: 'csl-json',
    name: 'CSL-JSON',
    extension: 'csl.json',
    mediaType: 'application/vnd.citationstyles.csl+json',
    frame: ['[\n', ',\n', '\n]\n'],
  },
];

/** The pieces of a file of entries that are already in the format. */
export function filePieces({ id, frame }: CitationFormat, records: readonly string[]): string[] {
  const pieces = [frame[0]];
  records.forEach((text, at) => {
    // RIS ends its lines with CR LF, and text taken from a page has lost the CR.
    pieces.push(at > 0 ? frame[1] : '', id === 'ris' && !text.includes('\r') ? text.replaceAll('\n', '\r\n') : text);
  });
  pieces.push(frame[2]);
  return pieces;
}

export const citationFile = (format: CitationFormat, records: readonly string[]): string =>
  filePieces(format, records).join('');
