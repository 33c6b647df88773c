import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { UsageError } from '../model/diagnostic.js';
import { defaultFolder } from '../read/content.js';
import { replyOf } from './notices.js';
import { LANGUAGES, type Language } from './protocol.js';
import { Compositor } from './server/compositor.js';
import { DeskLink } from './server/desk-link.js';
import { expanded, formsIn } from './server/forms.js';
import { GuardedServer } from './server/guarded.js';
import { Audience, siteRoutes, workbenchRoutes, type Backend } from './server/routes.js';

export interface EditOptions {
  /** The content folder, which need not exist yet. Default: `content`, or the current folder if that is a bibliography. */
  readonly content?: string;
  /** Default: the first free one from 4100 on. 0 takes any. */
  readonly port?: number;
  /** The language in which the page first opens: `en`, `ka` or `ru`. Default: the browser's, or the bibliography's. */
  readonly language?: string;
}

export interface Workbench {
  /** The address to open. Whoever has it can change the folder. */
  readonly url: string;
  close(): Promise<void>;
}

const USUAL_PORTS = Array.from({ length: 20 }, (_, step) => 4100 + step);

/** What the server answers itself, because it must not wait for the folder to be read. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the page's types are made from it
const ownActions = (compositor: Compositor, greeting: { language?: Language; siteUrl: string }) => ({
  greeting: () => greeting,
  forms: (_: object, language: Language) => formsIn(language),
  expand: expanded,
  compose: compositor.compose.bind(compositor),
});

export type OwnActions = ReturnType<typeof ownActions>;

/** Serves the workbench for a content folder on this machine. */
export async function edit({ content = defaultFolder(), port, language }: EditOptions = {}): Promise<Workbench> {
  const folder = resolve(content);
  if (statSync(folder, { throwIfNoEntry: false })?.isDirectory() === false) {
    throw new UsageError(`"${content}" is a file, not a folder`, 'Name a folder, and drop the file on the page.');
  }
  const audience = new Audience();
  const compositor = new Compositor((id) => desk.fetch('lenders', id));
  const desk: DeskLink = new DeskLink(folder, (news) => {
    if (news.kind === 'basis') return compositor.restOn(news.basis);
    if (news.kind === 'read') compositor.forgetLenders();
    audience.tell(news);
  });
  const greeting = { language: LANGUAGES.find((code) => language?.toLowerCase().startsWith(code)), siteUrl: '' };
  const own = new Map<string, (input: never, language: Language) => unknown>(
    Object.entries(ownActions(compositor, greeting)),
  );
  const backend: Backend = {
    ask(name, input, spoken) {
      const action = own.get(name);
      return action ? replyOf(() => action(input as never, spoken), folder, spoken) : desk.ask(name, input, spoken);
    },
    download: (file) => desk.fetch('document', file),
  };
  const server = new GuardedServer(workbenchRoutes(backend, audience));
  const site = new GuardedServer(siteRoutes((path) => desk.fetch('siteFile', path)));
  const close = async (): Promise<void> => void (await Promise.all([server.close(), site.close(), desk.close()]));
  try {
    greeting.siteUrl = await site.listen([0]);
    return { url: await server.listen(port === undefined ? USUAL_PORTS : [port]), close };
  } catch (cause) {
    await close();
    throw cause;
  }
}
