import type { Entry } from '../../model/record/index.js';

export interface Exporter {
  /** Whether links between entries stay as typed, rather than being filled in. */
  readonly keepsLinks?: boolean;
  /** The fields of an entry that the format has a place for, where that is only some of them. */
  readonly holds?: ReadonlySet<string>;
  readonly load: () => Promise<(entries: readonly Entry[]) => string>;
}

const COMMON = `id type lang author editor translator body title subtitle dependent works originalTitle edition place publisher
  imprint year date volume fascicle issue pages series in isbn issn doi url accessed notes subjects shelfmark thesis standard patent
  verbatim annotation extra origin label source thesis.degree thesis.abstract standard.designation patent.number patent.inventor
  series.title series.dependent series.number isbn.number issn.number ismn.number place.name place.qualifier publisher.name
  edition.number edition.note edition.text dependent.label dependent.title works.title`;

// Of a host, a format holds only these, and only where it holds the entry's field of that name.
const OF_HOST =
  `type lang title subtitle dependent author editor edition place publisher imprint year date volume book part
  fascicle issue label volumeTitle pages columns series isbn issn ismn doi url source id origin`.split(/\s+/);

function holding(fields: string): ReadonlySet<string> {
  const own = new Set(`${COMMON} ${fields}`.split(/\s+/));
  return new Set([...own, ...OF_HOST.filter((field) => own.has(field)).map((field) => `in.${field}`)]);
}

const ROLES = 'compiler illustrator composer performer supervisor contributor sponsor';
const PATENT =
  'patent.kind patent.holder patent.country patent.application patent.filed patent.published patent.bulletin patent.ipc';
const WHOLE = { extra: true };

/** Every format that can be exported, by its id. Each is loaded on first use. */
export const EXPORTERS: ReadonlyMap<string, Exporter> = new Map(
  Object.entries<Exporter>({
    'csl-json': {
      holds: holding(`${ROLES} material scale size part volumeTitle in.section`),
      load: () =>
        import('./csl-json.js').then(
          ({ toCslJson }) =>
            (entries) =>
              toCslJson(entries, WHOLE),
        ),
    },
    biblatex: {
      holds: holding(
        `${ROLES} responsibility material book part volumeTitle ismn sortAs columns thesis.field thesis.speciality ${PATENT}`,
      ),
      load: () =>
        import('./biblatex.js').then(
          ({ toBibLaTeX }) =>
            (entries) =>
              toBibLaTeX(entries, WHOLE),
        ),
    },
    ris: {
      holds: holding('supervisor translatedTitle scale in.section'),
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
