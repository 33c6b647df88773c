import type { Entry } from '../../model/record/index.js';

export interface Exporter {
  /** Whether links between entries stay as typed, rather than being filled in. */
  readonly keepsLinks?: boolean;
  /** The fields of an entry that the format has a place for, where that is only some of them. */
  readonly holds?: ReadonlySet<string>;
  readonly load: () => Promise<(entries: readonly Entry[]) => string>;
}

const COMMON = `id type lang author editor translator body heading title subtitle dependent works originalTitle edition place publisher
  imprint year date volume fascicle issue pages series in isbn issn doi url accessed notes subjects shelfmark thesis standard patent
  verbatim annotation extra origin`;

const holding = (fields: string): ReadonlySet<string> => new Set(`${COMMON} ${fields}`.split(/\s+/));

const ROLES = 'compiler illustrator composer performer supervisor contributor sponsor';
const WHOLE = { extra: true };

/** Every format that can be exported, by its id. Each is loaded on first use. */
export const EXPORTERS: ReadonlyMap<string, Exporter> = new Map(
  Object.entries<Exporter>({
    'csl-json': {
      holds: holding(`${ROLES} material scale size part volumeTitle`),
      load: () =>
        import('./csl-json.js').then(
          ({ toCslJson }) =>
            (entries) =>
              toCslJson(entries, WHOLE),
        ),
    },
    biblatex: {
      holds: holding(`${ROLES} responsibility material book part volumeTitle ismn sortAs`),
      load: () =>
        import('./biblatex.js').then(
          ({ toBibLaTeX }) =>
            (entries) =>
              toBibLaTeX(entries, WHOLE),
        ),
    },
    ris: {
      holds: holding('supervisor translatedTitle scale'),
      load: () =>
        import('./ris.js').then(
          ({ toRis }) =>
            (entries) =>
              toRis(entries, WHOLE),
        ),
    },
    csv: { keepsLinks: true, load: async () => (await import('./csv.js')).toCsv },
    marcxml: { load: async () => (await import('./marcxml/index.js')).toMarcXml },
  }),
);
