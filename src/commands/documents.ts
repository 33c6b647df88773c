import type { Bibliography } from '../model/bibliography.js';
import type { Content } from '../model/content.js';
import { UsageError } from '../model/diagnostic.js';
import type { RenderJob } from '../render/job.js';
import { languageTag } from '../schema/index.js';

export interface DocumentChoice {
  /** Default: `true`. */
  readonly pdf?: boolean;
  readonly docx?: boolean;
  readonly cards?: boolean;
}

export interface DocumentKind {
  readonly file: string;
  readonly isWanted: (choice: DocumentChoice) => boolean;
  readonly make: (job: RenderJob, content: Content) => Promise<Uint8Array>;
}

/** The large files that a build can put beside the site. Each renderer is loaded on first use. */
export const DOCUMENTS: readonly DocumentKind[] = [
  {
    file: 'bibliography.pdf',
    isWanted: ({ pdf }) => pdf !== false,
    make: async (job) => (await import('../render/book/index.js')).renderBook(job),
  },
  {
    file: 'bibliography.docx',
    isWanted: ({ docx }) => docx === true,
    make: async (job) => (await import('../render/docx/index.js')).renderDocx(job),
  },
  {
    file: 'cards.pdf',
    isWanted: ({ cards }) => cards === true,
    make: async (job, content) => (await import('./cards.js')).makeCards(job, content),
  },
];

/** The bibliography in each of the languages named, such as `ka,en`. */
export function editionsIn(main: Bibliography, languages = main.settings.language): Bibliography[] {
  const all = [main, ...main.translations];
  const wanted = languages.split(',').map((typed) => {
    const found = all.find(({ settings }) => settings.language === languageTag(typed.trim()));
    if (found) return found;
    throw new UsageError(
      `the bibliography has no edition in "${typed}"`,
      `Use one of: ${all.map(({ settings }) => settings.language).join(', ')}. A file such as _index.en.md beside _index.md adds a language.`,
    );
  });
  return [...new Set(wanted)];
}
