import type { FileContent } from '../../model/output.js';
import type { Entry } from '../../model/record/index.js';
import type { TemplateSource } from '../../model/theme.js';
import { entryPath } from '../../text/slug.js';
import { bytesOf, Rows } from '../large-files.js';
import { createRenderer, type Render } from '../templates.js';
import type { Citer } from './citations.js';
import {
  CITATION_FORMATS,
  citationFile,
  filePieces,
  type CitationFormat,
  type CitationFormatId,
} from './client/citation-formats.js';
import { dataScript } from './data-script.js';
import { pageHtml, type Frame, type Page } from './page.js';
import { addressOf } from './routes.js';

/** What all drafts of a site share. Like a draft, it survives JSON, and so can cross to a thread. */
export interface DraftBasis {
  readonly templates: readonly (readonly [name: string, template: TemplateSource])[];
  /** That of the entries' pages. */
  readonly frame: Frame;
}

/** An entry's page without its citations and its record. */
export interface EntryDraft extends Page {
  readonly kind: 'entry';
  readonly id: string;
  readonly variables: { readonly entry: object; readonly [name: string]: unknown };
}

/** The whole list in one format. */
interface ListDraft {
  readonly kind: 'download' | 'data';
  readonly format: CitationFormatId;
  /** In the order of the numbers. */
  readonly ids: readonly string[];
}

/** Any other page. The entries among its `items` lack their records. */
interface PageDraft {
  readonly kind: 'page';
  readonly page: Page;
  /** What differs from the frame of the entries' pages. */
  readonly frame: Pick<Frame, 'root' | 'header' | 'footer'>;
  readonly address: string | undefined;
}

export type Draft = EntryDraft | PageDraft | ListDraft;

const withRecord = (printed: object, record: Entry): object => Object.assign(printed, { extra: record.extra, record });

/** Quotation marks need no escape between tags, and JSON is full of them. */
const preformatted = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/** Finishes drafts: every page, and the list in each format. Citations and templates are over a third of a site's work. */
export class Finisher {
  private readonly render: Render;

  constructor(
    private readonly citer: Citer,
    private readonly basis: DraftBasis,
  ) {
    this.render = createRenderer({ templates: new Map(basis.templates) });
  }

  finish(draft: Draft): FileContent {
    if (draft.kind === 'entry') return this.entryPage(draft);
    if (draft.kind === 'page') return this.page(draft);
    const { kind, format, ids } = draft;
    const cited = (id: string): string => this.citer.cite(id).formats[format];
    if (kind === 'data')
      return dataScript(
        format,
        Rows.of(ids, (id) => [entryPath(id), cited(id)] as const),
      );
    return bytesOf(filePieces(CITATION_FORMATS.find(({ id }) => id === format) as CitationFormat, ids.map(cited)));
  }

  private page({ page, frame, address }: PageDraft): string {
    const { items = [] } = page.variables as {
      readonly items?: readonly { readonly entry?: { readonly id: string } }[];
    };
    for (const { entry } of items) if (entry) withRecord(entry, this.citer.recordOf(entry.id));
    return pageHtml(this.render, { ...this.basis.frame, ...frame }, page, address);
  }

  private entryPage({ kind, id, title, summary, variables, versions }: EntryDraft): string {
    const { frame } = this.basis;
    const { record, formats, coins, metadata } = this.citer.cite(id);
    withRecord(variables.entry, record);
    const citations = CITATION_FORMATS.map((format) => ({
      id: format.id,
      name: format.name,
      text: preformatted(citationFile(format, [formats[format.id]])),
    }));
    const page = {
      kind,
      title,
      summary,
      metadata,
      versions,
      variables: Object.assign(variables, { citations, coins }),
    };
    return pageHtml(this.render, frame, page, addressOf(frame.settings, entryPath(id)));
  }
}
