import type { CitationFormatId } from './citation-formats.js';

export type SearchEntry = readonly [
  number: number | string,
  url: string,
  lang: string,
  dir: string,
  descriptionHtml: string,
  annotation: string,
  annotationLang: string,
  /** Variant names, subjects and other words that lead to the entry although it does not print them. */
  hiddenWords: string,
  year: number | null,
  /** What `title:` and `author:` search. */
  titles: string,
  authors: string,
];

/** `key` stands in the page's address; `parent` is the position of the broader value, or -1. */
export type FacetValue = readonly [key: string, parent: number, label?: string];

export interface Facet {
  /** Its parameter in the page's address. */
  readonly name: string;
  readonly title: string;
  /** Whether the values keep their order, instead of the commonest coming first. */
  readonly isOrdered: boolean;
  readonly values: readonly FacetValue[];
  /** For each entry, the positions of its values and of all broader ones. */
  readonly entries: readonly (readonly number[])[];
}

export type SearchWord =
  | 'entryCount'
  | 'oneEntry'
  | 'nothingFound'
  | 'similarSpellings'
  | 'otherForms'
  | 'otherScripts'
  | 'otherLayout'
  | 'exactCount'
  | 'goToEntry'
  | 'showMore'
  | 'findValue'
  | 'removeFilter';

export interface SearchData {
  readonly words: Readonly<Record<SearchWord, string>>;
  readonly entries: readonly SearchEntry[];
  readonly facets: readonly Facet[];
}

/** What each data file holds. Citations go by the entry's address, so that a stale file cannot give the wrong ones. */
export type DataFiles = {
  readonly search: SearchData;
  readonly numbers: Readonly<Record<string, string>>;
} & Readonly<Record<CitationFormatId, readonly (readonly [url: string, text: string])[]>>;

export const dataPath = (name: keyof DataFiles): string => `data/${name}.js`;

/** Loads a data file from a page that lies one folder deep. */
export function loadData<Name extends keyof DataFiles>(name: Name): Promise<DataFiles[Name]> {
  return new Promise((resolve, reject) => {
    const script: HTMLScriptElement & { pinakesData?: DataFiles[Name] } = document.createElement('script');
    script.src = `../${dataPath(name)}`;
    script.onload = script.onerror = () => {
      script.remove();
      if (script.pinakesData) resolve(script.pinakesData);
      else reject(new Error(`${script.src} could not be loaded`));
    };
    document.head.append(script);
  });
}
