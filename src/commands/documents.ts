import { folderOf, type Bibliography } from '../model/bibliography.js';
import type { Content } from '../model/content.js';
import { UsageError } from '../model/diagnostic.js';
import type { FileContent } from '../model/output.js';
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

/** Each path of a document, with the edition there. The top of the site always has one, whatever the language. */
export function pathsOf(file: string, editions: readonly Bibliography[]): Map<string, Bibliography> {
  const own = editions.map((edition) => [folderOf(edition) + file, edition] as const);
  return new Map([...own.slice(0, 1).map(([, first]) => [file, first] as const), ...own]);
}

export interface Made {
  readonly documents: ReadonlyMap<string, () => FileContent>;
  /** Why some are missing. */
  readonly missingTool?: UsageError | undefined;
}

export async function makeDocuments(
  kinds: readonly DocumentKind[],
  editions: readonly Bibliography[],
  job: Omit<RenderJob, 'bibliography'>,
  content: Content,
): Promise<Made> {
  const documents = new Map<string, () => FileContent>();
  let missingTool: UsageError | undefined;
  for (const { file, make } of kinds) {
    const made = new Map<Bibliography, Uint8Array>();
    try {
      for (const [path, bibliography] of pathsOf(file, editions)) {
        const bytes = made.get(bibliography) ?? (await make({ ...job, bibliography }, content));
        made.set(bibliography, bytes);
        documents.set(path, () => bytes);
      }
    } catch (cause) {
      if (!(cause instanceof UsageError)) throw cause;
      missingTool = cause;
    }
  }
  return { documents, missingTool };
}
