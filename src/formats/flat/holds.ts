const COMMON = `id type lang author editor translator body title subtitle dependent works originalTitle edition place publisher
  imprint year date volume fascicle issue pages series in isbn issn doi url accessed notes subjects shelfmark thesis standard patent
  verbatim annotation extra origin label source thesis.degree thesis.abstract standard.designation patent.number patent.inventor
  series.title series.dependent series.number isbn.number issn.number ismn.number place.name place.qualifier publisher.name
  edition.number edition.note edition.text dependent.label dependent.title works.title`;

// Of a host, a format holds only these, and only where it holds the entry's field of that name.
const OF_HOST =
  `type lang title subtitle dependent author editor edition place publisher imprint year date volume book part
  fascicle issue label volumeTitle pages columns series isbn issn ismn doi url source id origin`.split(/\s+/);

/** What every format of one level holds, with these further fields. */
export function holding(fields: string): ReadonlySet<string> {
  const own = new Set(`${COMMON} ${fields}`.split(/\s+/));
  return new Set([...own, ...OF_HOST.filter((field) => own.has(field)).map((field) => `in.${field}`)]);
}

export const MINOR_ROLES = 'compiler illustrator composer performer supervisor contributor sponsor';
