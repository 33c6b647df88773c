import type { RawMap } from '../../../model/record/index.js';

export type Row = Readonly<Record<string, string | undefined>>;

const HOST_TYPES: Readonly<Record<string, string>> = {
  journalArticle: 'journal',
  magazineArticle: 'journal',
  newspaperArticle: 'newspaper',
  conferencePaper: 'proceedings',
  encyclopediaArticle: 'encyclopedia',
};

const split = (cell = ''): string[] => cell.split('; ').filter(Boolean);

/** A row of Zotero's CSV export. */
export function fromZotero(row: Row): RawMap {
  const own = {
    id: row['Key'],
    author: split(row['Author']),
    title: row['Title'],
    subjects: split(row['Manual Tags']),
  };
  const publication = {
    editor: split(row['Editor']),
    place: row['Place'],
    publisher: row['Publisher'],
    year: row['Publication Year'],
    volume: row['Volume'],
    issue: row['Issue'],
    pages: row['Pages'] || row['Num Pages'],
  };
  const title = row['Publication Title'];
  const type = HOST_TYPES[row['Item Type'] ?? ''] ?? 'book';
  return title ? { ...own, in: { type, title, ...publication } } : { ...own, ...publication };
}
