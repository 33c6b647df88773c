import { createDescriber, type Describer, type StyleChoice } from '../describe/index.js';
import type { Content } from '../model/content.js';
import { isCslFile, type CitationStyle, type CslFile } from '../model/csl.js';
import { startOf, UsageError, type Diagnostic } from '../model/diagnostic.js';
import type { RawMap } from '../model/record/index.js';
import { readCslFile } from '../read/csl.js';
import { languageTag, Reading } from '../schema/index.js';
import { describerFor } from './describer.js';

/** ISBD stands behind a CSL style: it words the headings of the indexes, and whatever that style cannot print. */
const inCslStyle = (style: CitationStyle | undefined): Pick<StyleChoice, 'style' | 'describe'> => ({
  style: 'isbd',
  describe(entry) {
    const children = style?.cite(entry) ?? [];
    return children.length > 0 ? [{ kind: 'main', children }] : undefined;
  },
});

function languageIn(options: RawMap | undefined): string | undefined {
  const typed = options?.['language'];
  return typeof typed === 'string' ? languageTag(typed) : undefined;
}

/** The same for a file named as an argument, where a faulty one is a `UsageError`. */
export async function cslArgument(
  path: string,
  options: RawMap | undefined,
  diagnostics: Diagnostic[],
): Promise<ReturnType<typeof inCslStyle>> {
  const file = readCslFile(path, startOf(path), diagnostics);
  const style = file && (await import('../csl/style.js')).loadCslStyle(file, languageIn(options) ?? 'en', diagnostics);
  const fault = diagnostics.find(({ severity }) => severity === 'error');
  if (fault) throw new UsageError(`${fault.file}: ${fault.message}`, fault.remedy);
  return inCslStyle(style);
}

interface Prepared {
  readonly style: CitationStyle | undefined;
  /** Found in making it ready. */
  readonly faults: readonly Diagnostic[];
  /** Found in the records since they were last asked for. */
  readonly later: Diagnostic[];
}

/** The styles of a folder. A CSL style is slow to make ready, so it is kept while its text and its language stay. */
export class Styles {
  private kept = new Map<string, Prepared>();
  private main: Prepared | undefined;

  /** What the descriptions depend on, beyond the settings. */
  basis = '';

  async settle(
    content: Content,
    diagnostics: Diagnostic[],
  ): Promise<{ describer: Describer; citeAs: CitationStyle[] }> {
    const { style, options, language, terms, citeAs = [], origin } = content.settings;
    const tag = languageIn(options) ?? language;
    const earlier = this.kept;
    this.kept = new Map();
    const prepare = async (file: CslFile | undefined, isMain: boolean): Promise<CitationStyle | undefined> => {
      if (!file) return undefined;
      const key = JSON.stringify([file, tag, isMain]);
      const later: Diagnostic[] = [];
      const { loadCslStyle } = await import('../csl/style.js');
      const prepared = earlier.get(key) ?? { style: loadCslStyle(file, tag, later), faults: later.splice(0), later };
      this.kept.set(key, prepared);
      diagnostics.push(...prepared.faults);
      if (isMain) [this.basis, this.main] = [key, prepared];
      return prepared.style;
    };
    [this.basis, this.main] = ['', undefined];
    const chosen = isCslFile(style) ? inCslStyle(await prepare(content.cslFiles?.get(style), true)) : { style };
    const describer = createDescriber({ options, language, terms, ...chosen }, new Reading(origin, diagnostics));
    const offered: CitationStyle[] = [];
    for (const name of new Set(citeAs))
      offered.push(...[await prepare(content.cslFiles?.get(name), false)].filter((one) => one !== undefined));
    return { describer: describer ?? describerFor({ style: 'isbd' }), citeAs: offered };
  }

  /** Call after compiling: the records that the main style could not print. */
  failures(): Diagnostic[] {
    return this.main?.later.splice(0) ?? [];
  }
}
