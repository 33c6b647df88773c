import type { Content } from '../../model/content.js';
import type { Entry } from '../../model/record/index.js';
import { getOrAdd } from '../../text/collect.js';
import { entryPath } from '../../text/slug.js';
import { bibLaTeXRecord } from '../../formats/bibtex/write.js';
import { cslItemOf } from '../../formats/csl/write.js';
import { flatten } from '../../formats/flat/flatten.js';
import { risRecord } from '../../formats/ris/write.js';
import type { CitationFormat, CitationFormatId } from './client/citation-formats.js';
import { coins, highwireTags, jsonLd, schemaOrg } from './metadata.js';
import { addressOf } from './routes.js';

export interface Citations {
  readonly record: Entry;
  readonly formats: Readonly<Record<CitationFormatId, string>>;
  /** HTML for the head of the entry's page. */
  readonly metadata: string;
  readonly coins: string;
}

export const downloadPath = ({ extension }: CitationFormat): string => `downloads/bibliography.${extension}`;

/**
 * One entry as other programs read it. Its page, the whole list and the search results are all put together from
 * these. `address` is that of its page.
 */
function citationsOf(record: Entry, address: string | undefined): Citations {
  const flat = flatten(record);
  const item = cslItemOf(flat);
  const isCorporate = !record.author && record.body !== undefined;
  return {
    record,
    formats: { bibtex: bibLaTeXRecord(flat), ris: risRecord(flat), 'csl-json': JSON.stringify(item) },
    metadata: highwireTags(item) + jsonLd(schemaOrg(item, isCorporate, address)),
    coins: coins(item),
  };
}

/** The published records, with their links followed. */
export type Citable = Pick<Content, 'settings' | 'entries'>;

/** Cites entries by id, each once. */
export class Citer {
  private readonly cited = new Map<string, Citations>();

  constructor(
    /** The site's public address, if it has one. */
    private readonly url: string | undefined,
    private readonly find: (id: string) => Entry | undefined,
  ) {}

  recordOf(id: string): Entry {
    const record = this.find(id);
    if (!record) throw new Error(`no entry has the id "${id}"`);
    return record;
  }

  cite(id: string): Citations {
    return getOrAdd(this.cited, id, () => citationsOf(this.recordOf(id), addressOf({ url: this.url }, entryPath(id))));
  }
}
