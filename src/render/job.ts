import type { Bibliography } from '../model/bibliography.js';
import type { Diagnostic } from '../model/diagnostic.js';
import type { Progress } from '../model/output.js';
import type { Theme } from '../model/theme.js';

/** What a renderer of one large file is given. It adds warnings to `diagnostics`, and throws a `ContentError` to fail. */
export interface RenderJob {
  readonly bibliography: Bibliography;
  readonly theme: Theme;
  readonly diagnostics: Diagnostic[];
  readonly progress?: Progress | undefined;
  /** Settles when another thread has been given its work, which should precede any long step in this one. */
  readonly othersBusy?: Promise<unknown>;
  /** On abort, the renderer closes its browser and rejects. */
  readonly signal?: AbortSignal | undefined;
}
