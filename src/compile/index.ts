import { apparatusFor, arrange, type Apparatus } from '../arrange/index.js';
import type { Describer } from '../describe/index.js';
import { nameFaults } from '../indexes/faults.js';
import { compileIndexes } from '../indexes/index.js';
import { compileLists, sourceNumbers } from '../indexes/lists/index.js';
import { checkReferences, Ids, linkEntries } from '../link/index.js';
import type { Bibliography, NumberedEntry } from '../model/bibliography.js';
import type { Content } from '../model/content.js';
import { descriptionText } from '../model/description.js';
import type { Diagnostic } from '../model/diagnostic.js';
import type { Memo } from '../model/memo.js';
import { lazy } from '../text/collect.js';
import { fill } from '../words/table.js';
import { colophonRecord } from './colophon.js';
import { translatedApparatus, translatedSettings, translatedTexts, type Texts } from './translate.js';

/** The content without its drafts, and with every link followed. */
export function linked(content: Content, diagnostics: Diagnostic[], memo: Memo): Content {
  const drafts = memo.all('link.drafts', content.entries, (entry) => (entry.draft ? [entry] : []));
  const published =
    drafts.length > 0 ? { ...content, entries: content.entries.filter(({ draft }) => !draft) } : content;
  const ids = new Ids({ ...published, drafts }, diagnostics, memo);
  checkReferences(published, ids, diagnostics, memo);
  return { ...content, entries: linkEntries(published, diagnostics, memo, ids) };
}

/** The style chooses the sign for an item not examined, or none, so the legend takes it from the page. */
function legendFor(entries: readonly NumberedEntry[], { describer, words, memo }: Apparatus): string | undefined {
  const areUnseen = memo.each('compile.unseen', entries, (entry) => entry.record.unseen === true);
  const record = entries[areUnseen.indexOf(true)]?.record;
  if (!record) return undefined;
  const [marked = '', bare = ''] = [true, false].map((unseen) =>
    descriptionText(describer.describe({ ...record, unseen })),
  );
  const mark = marked.endsWith(bare) ? marked.slice(0, marked.length - bare.length).trim() : '*';
  return mark ? fill(words.unseenLegend, { mark }) : undefined;
}

/** The bibliography in one language, with all that is generated from its entries. */
function edition(content: Content, texts: Texts, apparatus: Apparatus): Bibliography {
  const { settings } = content;
  const { entries } = texts;
  const lists = lazy(() => compileLists(content, entries, apparatus));
  return {
    ...texts,
    settings,
    colophon: apparatus.describer.describe(colophonRecord(settings)),
    citeAs: content.citeAs ?? [],
    attachments: [...(content.attachments?.values() ?? [])],
    legend: legendFor(entries, apparatus),
    entriesById: apparatus.memo.keyed('compile.ids', entries, ({ id }) => id),
    indexes: compileIndexes(entries, apparatus),
    get lists() {
      return lists();
    },
    translations: [],
  };
}

/** The pure middle of the pipeline, for `linked` content: describe, arrange, number, index. A memo lasts while the settings do. */
export function compile(content: Content, describer: Describer, diagnostics: Diagnostic[], memo: Memo): Bibliography {
  const { settings } = content;
  const apparatus = apparatusFor(content, describer, memo);
  const { root, preface, pages, entries } = arrange(content, apparatus, sourceNumbers(content, apparatus), diagnostics);
  for (const fault of nameFaults(entries, apparatus)) diagnostics.push(fault);
  const texts = { cover: content.cover, frontispiece: content.frontispiece, preface, pages, root, entries };
  const main = edition(content, texts, apparatus);
  const translations = (content.translations ?? []).map((translation) => {
    const own = translatedSettings(settings, translation);
    const spoken = translatedApparatus(apparatus, own);
    const made = edition({ ...content, settings: own }, translatedTexts(main, translation, own), spoken);
    return Object.assign(made, { isTranslation: true });
  });
  return Object.assign(main, { translations });
}
