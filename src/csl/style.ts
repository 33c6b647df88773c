import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { childOf, elementsOf, parseXml, textOf, XmlError, type XmlElement } from '../formats/common/xml.js';
import { cslItemOf } from '../formats/csl/write.js';
import { flatten } from '../formats/flat/flatten.js';
import type { CitationStyle, CslFile } from '../model/csl.js';
import { error, startOf, warning, type Diagnostic } from '../model/diagnostic.js';
import type { Part } from '../model/part.js';
import type { Entry, RawMap } from '../model/record/index.js';
import { teachLetters, withCapitals, withoutCapitals } from './georgian.js';
import { Locales } from './locale.js';
import { MARKED_FORMAT, partsOf } from './parts.js';

interface Engine {
  setOutputFormat(name: string): void;
  updateItems(ids: readonly string[]): void;
  makeBibliography(): [object, string[]] | false;
  makeCitationCluster(items: readonly { id: string }[]): string;
}

interface Citeproc {
  debug: (message: string) => void;
  readonly Output: { readonly Formats: Record<string, object> };
  readonly Engine: new (system: object, style: object, language: string, isForced: boolean) => Engine;
}

/** Its licence is not ours, so it is the user who installs it. */
function loadCiteproc(): Citeproc | undefined {
  try {
    const citeproc = createRequire(import.meta.url)('citeproc') as Citeproc & Record<string, unknown>;
    teachLetters(citeproc);
    citeproc.debug = () => undefined;
    citeproc.Output.Formats['marked'] = { ...citeproc.Output.Formats['text'], ...MARKED_FORMAT };
    return citeproc;
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code === 'MODULE_NOT_FOUND') return undefined;
    throw cause;
  }
}

const isNumbering = ({ name, attributes }: XmlElement): boolean =>
  (name === 'text' || name === 'number') && attributes['variable'] === 'citation-number';

/** The style as citeproc-js takes it, without its own numbers. Its reader of XML is less strict than ours. */
function treeOf(element: XmlElement): object {
  const { name, attributes } = element;
  const { lang, xmlns, 'second-field-align': alignment, ...attrs } = attributes;
  const inner = elementsOf(element).filter((child) => !isNumbering(child));
  const words = /^(?:term|single|multiple)$/.test(name) && textOf(element) ? [textOf(element)] : [];
  return {
    name,
    attrs: { ...attrs, ...(lang && { 'xml:lang': lang }) },
    children: inner.length > 0 ? inner.map(treeOf) : words,
  };
}

const reasonOf = (cause: unknown): string =>
  (cause instanceof Error ? cause.message : String(cause)).replace(/^citeproc-js error: /, '');

function parsed({ file, xml }: CslFile, diagnostics: Diagnostic[]): XmlElement | undefined {
  const remedy = 'Download the style again, as a .csl file, from https://www.zotero.org/styles.';
  try {
    const root = parseXml(xml);
    const parent = elementsOf(childOf(root, 'info'), 'link').find(
      ({ attributes }) => attributes['rel'] === 'independent-parent',
    );
    if (root.name === 'style' && childOf(root, 'citation', 'layout')) return root;
    diagnostics.push(
      parent
        ? error(startOf(file, parent.line), {
            code: 'csl-style',
            message: 'this style only gives another name to its parent style, and holds no rules',
            remedy: `Download the parent, ${parent.attributes['href'] ?? ''}, and name that file instead.`,
          })
        : error(startOf(file), { code: 'csl-style', message: 'this file is not a CSL style', remedy }),
    );
  } catch (cause) {
    if (!(cause instanceof XmlError)) throw cause;
    diagnostics.push(
      error(startOf(file, cause.line), {
        code: 'csl-style',
        message: `this style is damaged: ${cause.message}`,
        remedy,
      }),
    );
  }
  return undefined;
}

/**
 * Makes a style ready, or reports why it cannot be. Each record is set as if it were the only one, so that no dash or
 * letter after a year depends on an order that is not ours. Later faults go to `diagnostics` too.
 */
export function loadCslStyle(source: CslFile, language: string, diagnostics: Diagnostic[]): CitationStyle | undefined {
  const { file, at } = source;
  const citeproc = loadCiteproc();
  if (!citeproc) {
    diagnostics.push(
      error(at, {
        code: 'missing-citeproc',
        message: 'a CSL style needs citeproc-js, which has a licence of its own (CPAL or AGPL) and is not installed',
        remedy: 'Run "npm install citeproc" where Pinakes is installed. Add --global if you installed Pinakes with it.',
      }),
    );
  }
  const root = parsed(source, diagnostics);
  if (!citeproc || !root) return undefined;
  const locales = new Locales(source.locales);
  const wanted = root.attributes['default-locale'] ?? language;
  const tag = locales.nearest(wanted);
  if (!tag) {
    const { language: primary, region = '' } = new Intl.Locale(
      /^[a-z]{2,3}(?:-[A-Z]{2})?$/.test(wanted) ? wanted : 'und',
    ).maximize();
    diagnostics.push(
      warning(at, {
        code: 'csl-locale',
        message: `${basename(file)} has no words in the language "${wanted}", so it uses English ones`,
        remedy: `Save locales-${primary}-${region}.xml from https://github.com/citation-style-language/locales beside it.`,
      }),
    );
  }

  let item: RawMap = {};
  let count = 0;
  const system = {
    retrieveLocale: (lang: string) => locales.xml(lang),
    retrieveItem: () => structuredClone(withCapitals(item)),
  };
  const start = (): Engine => {
    const made = new citeproc.Engine(system, treeOf(root), tag ?? wanted, true);
    made.setOutputFormat('marked');
    return made;
  };
  let engine: Engine;
  try {
    engine = start();
  } catch (cause) {
    diagnostics.push(
      error(startOf(file), {
        code: 'csl-style',
        message: `citeproc-js cannot use this style: ${reasonOf(cause)}`,
        remedy: 'Check it and its locales at https://validator.citationstyles.org, or download them again.',
      }),
    );
    return undefined;
  }

  const hasBibliography = childOf(root, 'bibliography') !== undefined;
  function cite(record: Entry): readonly Part[] {
    // The engine remembers an item by its id, and an edited record keeps its own.
    const id = `item${++count}`;
    item = { ...cslItemOf(flatten(record)), id };
    let reason = 'it prints nothing of it';
    try {
      engine.updateItems([id]);
      const text = hasBibliography ? (engine.makeBibliography() || [])[1]?.[0] : engine.makeCitationCluster([{ id }]);
      if (text?.trim() && !/\[(?:CSL STYLE ERROR|NO_PRINTED_FORM)/.test(text))
        return partsOf(withoutCapitals(text, item), item);
    } catch (cause) {
      reason = reasonOf(cause);
      engine = start();
    }
    // The bibliography's own record has no id, and nothing for the user to mend.
    if (record.id === '') return [];
    diagnostics.push(
      warning(record.origin, {
        code: 'csl-style',
        message: `${basename(file)} cannot describe this entry (${reason}), so it is described by ISBD`,
        remedy: 'Give the entry another "type", or type its description under "verbatim".',
      }),
    );
    return [];
  }
  return { name: textOf(childOf(root, 'info', 'title')).trim() || basename(file), cite };
}
