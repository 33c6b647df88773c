import { proofread } from '../../check/index.js';
import { reported } from '../../commands/project.js';
import { compile, linked } from '../../compile/index.js';
import { Styles } from '../../commands/styles.js';
import { unprintedWarnings } from '../../commands/unprinted.js';
import type { Describer } from '../../describe/index.js';
import { typedLinks } from '../../link/links.js';
import type { Content } from '../../model/content.js';
import { descriptionText } from '../../model/description.js';
import type { Diagnostic } from '../../model/diagnostic.js';
import { Memo } from '../../model/memo.js';
import type { Entry, RawMap } from '../../model/record/index.js';
import { readEntry } from '../../read/entry.js';
import { descriptionHtml, escapeHtml, proseHtml, type HtmlContext } from '../../render/html.js';
import { getOrAdd } from '../../text/collect.js';
import { translated } from '../../translate/index.js';
import type { Lender } from '../desk/messages.js';
import { idsNamedBy } from '../named-ids.js';
import { FormOrigin, OF_THE_WHOLE } from '../notices.js';
import type { Language, Notice } from '../protocol.js';

/** An entry as it would print. */
export interface Composed {
  readonly html: string;
  readonly text: string;
  readonly lang: string;
  readonly annotation: string;
  readonly doubts: readonly string[];
  readonly notices: readonly Notice[];
}

interface Ground {
  readonly content: Content;
  readonly describer: Describer;
  readonly memo: Memo;
}

const TYPED_ID = 'the entry being typed';

/** Sets the entry being typed as a bibliography of its own, so that it is worded and checked as a build would. */
export class Compositor {
  private settle: (ground: Promise<Ground>) => void = () => undefined;
  private ground = new Promise<Ground>((resolve) => (this.settle = resolve));
  private readonly styles = new Styles();
  private readonly lenders = new Map<string, Promise<readonly Lender[]>>();

  constructor(private readonly fetchLenders: (id: string) => Promise<readonly Lender[]>) {}

  /** Takes the settings, names and sources of the bibliography. */
  restOn(basis: Content): void {
    const settings = { ...basis.settings, checks: { ...basis.settings.checks, 'similar-names': false } };
    const content = { ...basis, settings };
    this.ground = this.styles.settle(content, []).then(({ describer }) => ({ content, describer, memo: new Memo() }));
    this.settle(this.ground);
  }

  forgetLenders(): void {
    this.lenders.clear();
  }

  async compose({ fields }: { fields: RawMap }, language: Language): Promise<Composed> {
    const { content: basis, describer, memo } = await this.ground;
    const form = new FormOrigin(fields);
    const diagnostics: Diagnostic[] = [];
    const entry = readLeniently(fields, form, basis.settings.language, diagnostics);
    const lenders = entry ? await this.lendersOf(entry, basis) : [];
    const content = { ...basis, entries: [...(entry ? [entry] : []), ...lenders.map((lender) => lender.entry)] };
    const published = linked(content, diagnostics, memo);
    const bibliography = compile(published, describer, diagnostics, memo);
    diagnostics.push(
      ...this.styles.failures(published.entries),
      ...unprintedWarnings(content, published.entries, basis.settings, memo),
    );
    diagnostics.push(...proofread(content, { linked: published.entries, bibliography, memo }));

    const set = bibliography.entriesById.get(TYPED_ID);
    const description = set?.description ?? (entry ? describer.describe(entry) : []);
    const context: HtmlContext = {
      entryHref: () => '',
      span({ tag, ref }, inner) {
        if (ref === undefined) return tag === 'link' ? inner() : undefined;
        return escapeHtml(String(lenders.find((lender) => lender.entry.id === ref)?.number ?? '?'));
      },
    };
    const own = reported(diagnostics, content).filter(({ code }) => code !== 'doubt' && !OF_THE_WHOLE.has(code));
    return {
      html: descriptionHtml(description, context),
      text: descriptionText(description),
      lang: entry?.lang ?? basis.settings.language,
      annotation: proseHtml(entry?.annotation ?? [], context, 3),
      doubts: entry?.doubt?.map((doubt) => translated(doubt, language)) ?? [],
      notices: form.notices(own, language),
    };
  }

  private async lendersOf(entry: Entry, { sources }: Content): Promise<Lender[]> {
    const needsDesk = (id: string): boolean => {
      const source = sources.find((candidate) => candidate.id === id);
      return !source || typedLinks(source).length > 0;
    };
    const found = idsNamedBy(entry)
      .filter(needsDesk)
      .map((id) => getOrAdd(this.lenders, id, () => this.fetchLenders(id)));
    return [...new Map((await Promise.all(found)).flat().map((lender) => [lender.entry.id, lender])).values()];
  }
}

/** Half-typed fields still make a description: a field with an error is left out, and dots stand for the title. */
function readLeniently(fields: RawMap, form: FormOrigin, language: string, found: Diagnostic[]): Entry | undefined {
  const read = (raw: RawMap, diagnostics: Diagnostic[]): Entry | undefined =>
    readEntry(
      { raw: { ...raw, id: TYPED_ID, draft: null }, origin: form.origin },
      { language, section: [] },
      diagnostics,
    );
  const entry = read(fields, found);
  if (entry) return entry;
  const faulty = found.filter(({ severity }) => severity === 'error').map((error) => form.pathOf(error)[0]);
  const sound = Object.fromEntries(Object.entries(fields).filter(([name]) => !faulty.includes(name)));
  return read(sound, []) ?? read({ ...sound, title: '…' }, []);
}
