import { typedLinks } from '../link/links.js';
import { referencesIn } from '../link/references.js';
import type { Entry } from '../model/record/index.js';
import { REFERENCE } from '../read/prose.js';

/** The ids that an entry names: in its links, and in its annotation in any language. */
export const idsNamedBy = (entry: Entry): string[] => [
  ...typedLinks(entry).map(({ id }) => id),
  ...(entry.seeAlso ?? []),
  ...referencesIn(entry.annotation).flatMap(({ ref }) => ref ?? []),
  ...Object.values(entry.annotations ?? {}).flatMap((text) =>
    Array.from(text.matchAll(REFERENCE), ([, id = '']) => id),
  ),
];
