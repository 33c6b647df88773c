import { preferred, type AccessPoint } from '../../arrange/access-points.js';
import type { Apparatus } from '../../arrange/apparatus.js';
import { fileEntry, type Filed } from '../../arrange/filed.js';
import { entryOrder } from '../../arrange/order.js';
import type { ReferenceList } from '../../model/bibliography.js';
import type { Content, Source } from '../../model/content.js';
import { span, type Part } from '../../model/part.js';
import type { Entry, Host, Item } from '../../model/record/index.js';
import { itemsWithin } from '../../text/items.js';
import { guessLanguage } from '../../text/script.js';
import { stopAfter } from '../../text/stops.js';
import { fullTitle } from '../../text/titles.js';
import { isPeriodical } from '../periodicals.js';

const hostsIn = (entry: Entry): Host[] => itemsWithin(entry).flatMap(({ item }) => item.in ?? []);

/** A host as an item in its own right. */
function asEntry(item: Item, id: string, { settings }: Apparatus): Entry {
  const lang = item.lang ?? guessLanguage(item.title ?? '', settings.language);
  const type = item.type === 'newspaper' ? 'newspaper' : isPeriodical(item) || item.issn ? 'serial' : 'book';
  return { ...item, id, type, lang, section: [], annotation: [], origin: settings.origin };
}

const inOrder = (sources: Filed[], { filing }: Apparatus): Filed[] =>
  sources.sort(entryOrder(['heading'], { filing, typedPlace: () => 0 }));

/** The shared sources that entries cite, in filing order. */
export function citedSources({ entries, sources }: Content, apparatus: Apparatus): Filed[] {
  if (sources.length === 0) return [];
  const { memo } = apparatus;
  const hosts = memo.cached('lists.hosts', hostsIn);
  const cited = new Set<string | undefined>();
  for (const entry of entries) for (const { source } of hosts(entry)) cited.add(source);
  const filed = memo.cached('lists.source', (source: Source) =>
    fileEntry(asEntry(source, source.id, apparatus), undefined, apparatus),
  );
  return inOrder(sources.filter(({ id }) => cited.has(id)).map(filed), apparatus);
}

/** Periodicals that entries name themselves, and that are not among the shared sources. */
function namedPeriodicals(entries: readonly Entry[], shared: readonly Filed[], apparatus: Apparatus): Filed[] {
  const { memo, points } = apparatus;
  const pointOf = (item: Item, lang: string): AccessPoint[] => {
    const title = fullTitle(item);
    return title ? [...points.term('periodical', [title], lang)] : [];
  };
  const namedIn = memo.cached('lists.periodicals', (entry: Entry) =>
    hostsIn(entry).flatMap((host) =>
      host.source === undefined && isPeriodical(host) ? pointOf(host, entry.lang) : [],
    ),
  );
  const found = new Map<string, AccessPoint>();
  for (const point of entries.flatMap(namedIn)) found.set(point.key, preferred(found.get(point.key) ?? point, point));
  for (const { record } of shared) for (const { key } of pointOf(record, record.lang)) found.delete(key);
  return [...found.values()].map(({ key, heading, lang, filing }) => ({
    record: asEntry({ title: heading, lang }, key, apparatus),
    description: [{ kind: 'main', children: [span('title', heading), stopAfter(heading)] }],
    headingText: '',
    persons: [],
    identity: '',
    heading: filing,
    lead: filing,
    title: filing,
    dating: undefined,
  }));
}

/** The publications that the articles come from. A numbered list holds only what can be cited by number. */
export function sourceLines(content: Content, apparatus: Apparatus): ReferenceList['lines'] {
  const shared = citedSources(content, apparatus);
  const isNumbered = apparatus.settings.numberSources === true && shared.length > 0;
  const all = isNumbered
    ? shared
    : inOrder([...shared, ...namedPeriodicals(content.entries, shared, apparatus)], apparatus);
  return all.map(({ record, description }, index) => {
    const text = description.flatMap(({ children }, at): readonly Part[] => (at > 0 ? [' ', ...children] : children));
    return { lang: record.lang, text: isNumbered ? [`${index + 1}. `, ...text] : text };
  });
}
