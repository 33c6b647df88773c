import type { Account } from './account.js';
import type { Attachment, Enclosures, Picture } from './attachment.js';
import type { Authority } from './authority.js';
import type { CitationStyle, CslFile } from './csl.js';
import type { Origin } from './diagnostic.js';
import type { Keyed } from './memo.js';
import type { Published } from './numbers.js';
import type { FurtherText, Prose } from './prose.js';
import type { Entry, Host } from './record/index.js';
import type { SectionSettings, Settings } from './settings/index.js';
import type { Translation } from './translation.js';

/** A section that a folder or a Markdown heading declares. */
export interface DeclaredSection {
  /** Titles from the outermost section to this one. */
  readonly path: readonly string[];
  readonly introduction: Prose;
  readonly settings: SectionSettings;
  readonly origin: Origin;
}

/** An item of `_sources.yaml`: a host that many entries share. */
export interface Source extends Host {
  readonly id: string;
  readonly origin: Origin;
}

/** Where the entry with `amends` stands, and the record as its own file has it. */
export interface Amended {
  readonly origin: Origin;
  readonly original: Entry;
}

/** A content folder, read and checked. Entries and sections stand in the order of their files, drafts included. */
export interface Content {
  readonly settings: Settings;
  readonly preface: Prose;
  readonly sections: readonly DeclaredSection[];
  readonly entries: readonly Entry[];
  /** By the entry's id. */
  readonly amended?: ReadonlyMap<string, Amended>;
  /** Ids of the records that failed their check, so that references to them raise no second error. */
  readonly unreadIds?: readonly string[];
  /** One for each exported file that is read where it lies. */
  readonly accounts?: readonly Account[];
  readonly names: readonly Authority[];
  readonly sources: readonly Source[];
  /** From `_numbers.yaml`, in the order of the numbers. */
  readonly published?: readonly Published[];
  readonly pages?: readonly FurtherText[];
  readonly translations?: readonly Translation[];
  /** By the names that `style` and `citeAs` give them. */
  readonly cslFiles?: ReadonlyMap<string, CslFile>;
  readonly citeAs?: readonly CitationStyle[];
  readonly cover?: Picture;
  readonly frontispiece?: Picture;
  /** By the entry's id. */
  readonly enclosures?: ReadonlyMap<string, Enclosures>;
  /** Every file that a link or a picture names, by its path in the site. */
  readonly attachments?: ReadonlyMap<string, Attachment>;
}

/** Rewrites every text of a folder, in every language. Drafts, and entries whose annotation stays, keep their identity. `concerned` tells which entries need a look. */
export function mapAllProse(
  content: Content,
  change: (prose: Prose) => Prose,
  concerned?: readonly boolean[],
): Content {
  const inside = <Text extends { readonly prose: Prose }>(text: Text): Text => ({ ...text, prose: change(text.prose) });
  return {
    ...content,
    preface: change(content.preface),
    pages: content.pages?.map(inside),
    sections: content.sections.map((section) => ({ ...section, introduction: change(section.introduction) })),
    entries: content.entries.map((entry, place) => {
      if (concerned?.[place] === false) return entry;
      const annotation = entry.draft || entry.annotation.length === 0 ? entry.annotation : change(entry.annotation);
      return annotation === entry.annotation ? entry : { ...entry, annotation };
    }),
    translations: content.translations?.map((translation) => ({
      ...translation,
      preface: change(translation.preface),
      pages: translation.pages.map(inside),
      sections: translation.sections.map(inside),
      annotations: new Map(Array.from(translation.annotations, ([id, prose]) => [id, change(prose)])),
    })),
  };
}

/** The record as it was typed, before its links were followed. */
export function typedAs(linked: Entry, typed: Keyed<Entry>): Entry {
  const isIt = (entry: Entry | undefined): boolean => entry?.origin === linked.origin;
  return [typed.get(linked.id)].find(isIt) ?? typed.repeats().find(isIt) ?? linked;
}
