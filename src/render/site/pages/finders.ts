import type { Section } from '../../../model/bibliography.js';
import { bytesOf } from '../../large-files.js';
import { downloadPath } from '../citations.js';
import { CITATION_FORMATS } from '../client/citation-formats.js';
import { dataPath } from '../client/data.js';
import { dataScript } from '../data-script.js';
import type { SectionName } from '../drafts.js';
import { numberRange, sectionTitle } from '../navigation.js';
import { NUMBERS, SEARCH } from '../routes.js';
import type { Site } from '../site.js';

const MOST_RANGES = 200;

const idsOf = ({ bibliography }: Site): string[] => bibliography.entries.map(({ id }) => id);

/** Sections that stand side by side come together, before any that they hold. */
function trails({ sections }: Section, above: readonly SectionName[]): SectionName[][] {
  const own = sections.map((section) => [...above, { slug: section.slug, title: sectionTitle(section) }]);
  return own.concat(sections.flatMap((section, at) => trails(section, own[at] ?? [])));
}

export function addSearch(site: Site): void {
  site.addPage(SEARCH, () => ({
    kind: 'search',
    title: site.words.search,
    variables: { formats: CITATION_FORMATS.map(({ id, name }) => ({ id, name })) },
  }));
  // Deferred, so that it is listed after the entries whose drafts it is made of.
  site.files.defer(dataPath('search'), () =>
    site.addDraft('lists', dataPath('search'), () => ({
      kind: 'search',
      ids: idsOf(site),
      sections: trails(site.bibliography.root, []),
    })),
  );
}

/** Where "go to number" leads. A script goes on to the entry; without one, the page offers the numbers in ranges. */
export function addNumbers(site: Site): void {
  const { entries } = site.bibliography;
  site.addPage(NUMBERS, (root) => {
    let step = 10;
    while (entries.length > step * MOST_RANGES) step *= 10;
    const ranges = entries.flatMap((entry, position) =>
      position % step === 0
        ? { title: numberRange(entries.slice(position, position + step)), href: root + site.list.pathOf(entry) }
        : [],
    );
    return { kind: 'numbers', title: site.words.entriesByNumber, variables: { ranges } };
  });
  site.files.set(dataPath('numbers'), () =>
    bytesOf(dataScript('numbers', Object.fromEntries(entries.map(({ number, url }) => [number, url])))),
  );
}

/** The whole list in each format, as a file to download and as data from which the browser saves a search result. */
export function addCitations(site: Site): void {
  for (const format of CITATION_FORMATS) {
    site.addDraft('citations', downloadPath(format), () => ({ kind: 'download', format: format.id, ids: idsOf(site) }));
    site.addDraft('citations', dataPath(format.id), () => ({ kind: 'data', format: format.id, ids: idsOf(site) }));
  }
}
