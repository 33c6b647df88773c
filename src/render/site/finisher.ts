import { entryPath } from '../../text/slug.js';
import { joined, Rows } from '../large-files.js';
import { createRenderer, type Render } from '../templates.js';
import type { Citer } from './citations.js';
import { CITATION_FORMATS, filePieces, type CitationFormat } from './client/citation-formats.js';
import { dataScript } from './data-script.js';
import type { Draft, DraftBasis, EntryDraft, ItemDraft, PageDraft } from './drafts.js';
import { entryPage } from './entry-page.js';
import { printedEntry, type EntryView } from './entry-view.js';
import { pageHtml } from './page.js';
import { addressOf } from './routes.js';
import { searchData } from './search-data.js';

/** Drafts an entry whose own page has not been finished. */
export interface Drafter {
  readonly view: (id: string) => EntryView;
  readonly draft: (id: string) => EntryDraft;
}

/** Makes files of drafts: a page as one text, and a file that holds the whole list in pieces. */
export class Finisher {
  private readonly render: Render;
  private readonly entries = new Map<string, EntryDraft>();

  /** Without a `drafter`, the entries' pages must be finished first. */
  constructor(
    private readonly citer: Citer,
    private readonly basis: DraftBasis,
    private readonly drafter?: Drafter,
  ) {
    this.render = createRenderer({ templates: new Map(basis.templates) });
  }

  finish(draft: Draft): string | Iterable<string> {
    const { citer, basis } = this;
    switch (draft.kind) {
      case 'entry': {
        const { id } = draft.view;
        this.entries.set(id, draft);
        const page = entryPage(draft, citer.cite(id), basis);
        return pageHtml(this.render, basis.frame, page, addressOf(basis.frame.settings, entryPath(id)));
      }
      case 'page':
        return this.page(draft);
      case 'search': {
        const entries = draft.ids.map((id) => ({ draft: this.draftOf(id), record: citer.recordOf(id) }));
        return dataScript('search', searchData(entries, draft.sections, basis));
      }
      case 'data':
        return dataScript(
          draft.format,
          Rows.of(draft.ids, (id) => [entryPath(id), citer.cite(id).formats[draft.format]] as const),
        );
      case 'download':
        return joined(
          filePieces(
            CITATION_FORMATS.find(({ id }) => id === draft.format) as CitationFormat,
            draft.ids.map((id) => citer.cite(id).formats[draft.format]),
          ),
        );
    }
  }

  private draftOf(id: string): EntryDraft {
    const draft = this.entries.get(id) ?? this.drafter?.draft(id);
    if (!draft) throw new Error(`the entry "${id}" has no draft`);
    return draft;
  }

  /** A list can be previewed without the indexes, which a whole draft needs. */
  private viewOf(id: string): EntryView {
    return this.drafter && !this.entries.has(id) ? this.drafter.view(id) : this.draftOf(id).view;
  }

  private page({ page, frame, address }: PageDraft): string {
    const { items } = page.variables as { readonly items?: readonly Partial<ItemDraft>[] };
    const finished = items?.map((item) => {
      if (item.entry === undefined) return item;
      const view = typeof item.entry === 'string' ? this.viewOf(item.entry) : item.entry;
      return { entry: printedEntry(view, this.citer.recordOf(view.id), true) };
    });
    const variables = items ? { ...page.variables, items: finished } : page.variables;
    return pageHtml(this.render, { ...this.basis.frame, ...frame }, { ...page, variables }, address);
  }
}
