import { folderOf } from '../model/bibliography.js';
import { ContentError, diagnosticText, hasErrors, UsageError, type Diagnostic } from '../model/diagnostic.js';
import type { FileContent, Progress } from '../model/output.js';
import { PreviewServer } from '../serve/server.js';
import { siteFiles } from './build.js';
import { DOCUMENTS } from './documents.js';
import type { Loaded, ProjectOptions } from './project.js';
import { follow, type FailureListener, type Watching } from './watch.js';

export interface ServeOptions extends ProjectOptions, FailureListener {
  /** Default: the first free one from 4000 on. 0 takes any. */
  readonly port?: number;
  /** Hears of each reading of the folder. With errors, the last good site stays up. */
  readonly onUpdate?: (update: { readonly entries: number; readonly diagnostics: readonly Diagnostic[] }) => void;
  readonly progress?: Progress;
}

export interface Preview extends Watching {
  readonly url: string;
}

type Site = (path: string) => FileContent | Promise<FileContent> | undefined;

const explain = (cause: unknown): string =>
  cause instanceof UsageError ? `${cause.message}\n  ${cause.remedy}` : (cause as Error).message;

/** Pages are rendered, and the book is printed, only when they are asked for. */
function lazySite({ bibliography, theme, content }: Required<Loaded>, signal: AbortSignal, progress?: Progress): Site {
  const editions = [bibliography, ...bibliography.translations];
  const { files } = siteFiles(bibliography, theme, {
    downloads: editions.map((each) => `${folderOf(each)}bibliography.pdf`),
  });
  const documents = new Map<string, Promise<FileContent>>();
  return (path) => {
    const edition = editions.findLast((each) => path.startsWith(folderOf(each))) ?? bibliography;
    const kind = DOCUMENTS.find(({ file }) => folderOf(edition) + file === path);
    if (!kind) return files.get(path)?.();
    const made =
      documents.get(path) ?? kind.make({ bibliography: edition, theme, diagnostics: [], signal, progress }, content);
    documents.set(path, made);
    made.catch(() => documents.delete(path));
    return made;
  };
}

const overridesOf = ({ theme }: Loaded): string =>
  JSON.stringify([...theme.templates.values()].filter(({ isOverride }) => isOverride));

/** Shows a content folder's site on this machine, and follows every change. */
export async function serve(options: ServeOptions = {}): Promise<Preview> {
  const closing = new AbortController();
  const started = Date.now();
  let site: Site | undefined;
  let provenOverrides = '[]';
  let version = 0;
  let errors: readonly string[] = [];

  const server = new PreviewServer({
    state: () => ({ version: `${started}-${version}`, errors }),
    explain,
    async file(path) {
      await watching.settled();
      if (!site) throw new Error('The site will appear here when the errors in its files are mended.');
      return site(path);
    },
  });

  function update(loaded: Loaded): void {
    const { bibliography, content } = loaded;
    const diagnostics = [...loaded.diagnostics];
    try {
      if (bibliography) {
        const next = lazySite({ ...loaded, bibliography }, closing.signal, options.progress);
        // A changed template must first render, or it would take the place of the last good site.
        const overrides = overridesOf(loaded);
        if (overrides !== provenOverrides)
          for (const path of ['index.html', bibliography.entries[0]?.url]) void next(path ?? '');
        [site, provenOverrides] = [next, overrides];
      }
    } catch (cause) {
      if (!(cause instanceof ContentError)) throw cause;
      diagnostics.push(...cause.diagnostics);
    }
    if (!hasErrors(diagnostics)) version++;
    errors = diagnostics.filter(({ severity }) => severity === 'error').map(diagnosticText);
    server.announce();
    options.onUpdate?.({ entries: bibliography?.entries.length ?? content.entries.length, diagnostics });
  }

  function onFailure(cause: unknown): void {
    errors = [explain(cause)];
    server.announce();
    options.onFailure?.(cause);
  }

  const watching = await follow({ ...options, onFailure }, update);
  const close = async (): Promise<void> => {
    closing.abort();
    await Promise.all([watching.close(), server.close()]);
  };
  try {
    return { url: await server.listen(options.port), settled: () => watching.settled(), close };
  } catch (cause) {
    await close();
    throw cause;
  }
}
