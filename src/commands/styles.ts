import { createDescriber, type Describer, type StyleChoice } from '../describe/index.js';
import type { Content } from '../model/content.js';
import { isCslFile, type CitationStyle, type CslFile } from '../model/csl.js';
import { startOf, UsageError, type Diagnostic } from '../model/diagnostic.js';
import type { Entry, RawMap } from '../model/record/index.js';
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
  /** Why it could not print a record. A description is kept between builds, and this lasts as long. */
  readonly failures: WeakMap<Entry, readonly Diagnostic[]>;
}

async function prepared(file: CslFile, language: string): Promise<Prepared> {
  const { loadCslStyle } = await import('../csl/style.js');
  const found: Diagnostic[] = [];
  const failures = new WeakMap<Entry, readonly Diagnostic[]>();
  const loaded = loadCslStyle(file, language, found);
  const style: CitationStyle | undefined = loaded && {
    ...loaded,
    cite(record) {
      const parts = loaded.cite(record);
      if (found.length > 0) failures.set(record, found.splice(0));
      return parts;
    },
  };
  return { style, faults: found.splice(0), failures };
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
      const ready = earlier.get(key) ?? (await prepared(file, tag));
      this.kept.set(key, ready);
      diagnostics.push(...ready.faults);
      if (isMain) [this.basis, this.main] = [key, ready];
      return ready.style;
    };
    [this.basis, this.main] = ['', undefined];
    const chosen = isCslFile(style) ? inCslStyle(await prepare(content.cslFiles?.get(style), true)) : { style };
    const describer = createDescriber({ options, language, terms, ...chosen }, new Reading(origin, diagnostics));
    const offered: CitationStyle[] = [];
    for (const name of new Set(citeAs))
      offered.push(...[await prepare(content.cslFiles?.get(name), false)].filter((one) => one !== undefined));
    return { describer: describer ?? describerFor({ style: 'isbd' }), citeAs: offered };
  }

  /** Call after compiling: a warning for each of these records that the main style could not print. */
  failures(records: readonly Entry[]): Diagnostic[] {
    const { main } = this;
    return main ? records.flatMap((record) => main.failures.get(record) ?? []) : [];
  }
}
