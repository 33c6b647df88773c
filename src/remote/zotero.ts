import { mapsIn } from '../formats/common/fields.js';
import type { Draft } from '../formats/index.js';
import { UsageError } from '../model/diagnostic.js';
import type { RawMap } from '../model/record/index.js';
import { isList, isMap } from '../schema/index.js';
import { fingerprint } from '../text/slug.js';
import { addressOf, Client, jsonOf, refused, unexpected, type Answer } from './http.js';
import { draftOfItem, pathsOf, textOf } from './zotero-items.js';

export interface Library {
  readonly drafts: Draft[];
  /** What to give as `since` next time. */
  readonly version: string;
  /** If the drafts are only those that have changed: the keys of the items that were deleted or put in the trash. */
  readonly deleted?: Set<string>;
}

const MOST_STARTS = 4;

/** `groups/123` from `zotero:groups/123`. */
export function zoteroLibrary(address: string): string {
  const library = /^zotero:((?:groups|users)\/\d+)\/?$/i.exec(address)?.[1];
  if (library) return library.toLowerCase();
  throw new UsageError(
    `"${address}" does not name a Zotero library`,
    'Write zotero:groups/ID or zotero:users/ID. A group has its number in the address of its page; yours is at zotero.org/settings/keys.',
  );
}

/** One reading of a library, by the Zotero Web API v3. */
class Reading {
  /** More than one means that the library changed while it was being read. */
  readonly versions = new Set<string>();

  constructor(
    private readonly base: URL,
    private readonly library: string,
    private readonly client: Client,
  ) {}

  private async get(url: URL): Promise<Answer> {
    const answer = await this.client.get(url);
    if ([401, 403, 404].includes(answer.status)) {
      throw new UsageError(
        `Zotero does not show the library ${this.library} (${answer.status})`,
        'Check its number. For a private library, put a key that may read it in the environment variable ZOTERO_API_KEY.',
      );
    }
    if (answer.status !== 200) throw refused(url.host, answer.status);
    const version = answer.headers.get('last-modified-version');
    if (version !== null) this.versions.add(version);
    return answer;
  }

  private url(path: string): URL {
    return new URL(`${this.base.href.replace(/\/$/, '')}/${this.library}/${path}`);
  }

  /** The `data` of every object in a list, over all its pages. */
  async all(path: string): Promise<RawMap[]> {
    const found: RawMap[] = [];
    const seen = new Set<string>();
    for (let url: URL | undefined = this.url(path); url;) {
      const answer: Answer = await this.get(url);
      const page = jsonOf(answer, url.host);
      if (!isList(page) || seen.has(url.href)) throw unexpected(url.host);
      seen.add(url.href);
      for (const { key, data } of mapsIn(page)) if (isMap(data)) found.push({ key, ...data });
      const next = /<([^>]+)>\s*;\s*rel="?next\b/.exec(answer.headers.get('link') ?? '')?.[1];
      url = next === undefined ? undefined : new URL(next, url);
      // The key is for this service alone.
      if (url && url.origin !== this.base.origin) throw unexpected(this.base.host);
    }
    return found;
  }

  async deletedSince(version: string): Promise<string[]> {
    const keys = jsonOf(await this.get(this.url(`deleted?since=${version}`)), this.base.host);
    return isMap(keys) && isList(keys['items']) ? keys['items'].map(textOf) : [];
  }
}

const isRecord = ({ itemType, parentItem }: RawMap): boolean =>
  !parentItem && !['note', 'attachment', 'annotation'].includes(textOf(itemType));

async function readOnce(reading: Reading, file: string, since = ''): Promise<Library> {
  const paths = pathsOf(await reading.all('collections?limit=100'));
  // An item does not change when its collection is renamed, so then all are read again.
  const tree = fingerprint(JSON.stringify([...paths].sort()));
  const from = new RegExp(`^(\\d+) ${tree}$`).exec(since)?.[1];
  const changes = from === undefined ? '' : `&since=${from}`;
  const items = await reading.all(`items/top?limit=100&includeTrashed=1&sort=dateAdded&direction=asc${changes}`);
  const [trashed, kept] = [items.filter((data) => data['deleted']), items.filter((data) => !data['deleted'])];
  const gone = from === undefined ? undefined : await reading.deletedSince(from);
  return {
    drafts: kept.filter(isRecord).map((data, index) => ({ ...draftOfItem(data, paths), file, line: index + 1 })),
    version: `${[...reading.versions].join()} ${tree}`,
    ...(gone && { deleted: new Set([...gone, ...trashed.map(({ key }) => textOf(key))]) }),
  };
}

/** The records of a library such as `groups/123`, or with the `version` of an earlier reading what has changed since. */
export async function readZotero(library: string, since?: string): Promise<Library> {
  const { env } = process;
  const base = addressOf(env['PINAKES_ZOTERO_URL'] || 'https://api.zotero.org', 'PINAKES_ZOTERO_URL');
  const key = env['ZOTERO_API_KEY']?.trim();
  const client = new Client({ 'Zotero-API-Version': '3', ...(key && { 'Zotero-API-Key': key }) }, 'manual');
  for (let starts = 0; starts < MOST_STARTS; starts++) {
    const reading = new Reading(base, library, client);
    const read = await readOnce(reading, `zotero:${library}`, since);
    if (reading.versions.size <= 1) return read;
  }
  throw new UsageError(
    `the library ${library} kept changing while it was read`,
    'Nothing was changed. Try again later.',
  );
}
